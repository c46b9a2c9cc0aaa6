// What the editor says of an item: in a hover, and in a line above it.
import { sourceFileAt } from '../../code/source-files.js';
import { coverOf, isTraced } from '../../graph/coverage.js';
import { refOf, specNodes, type Edge, type Node } from '../../graph/nodes.js';
import type { FileLink } from '../../graph/results.js';
import { stageOf } from '../../graph/stage.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { listOf, plural } from '../../model/phrases.js';
import { quote, type Place } from '../../model/spec.js';
import { specHolding } from './occurrences.js';
import { savedLinksOf, type SavedLinks } from './saved-links.js';
import type { Session } from './session.js';

export interface Lens {
  line: number;
  title: string;
  /** Where a click offers to go. */
  places: Place[];
}

const MOST = { listed: 8, lines: 12, characters: 400, named: 5 };

/** Text from a spec stays text. */
const plain = (text: string): string => text.replace(/[\\`*_[\]<>#|~&!$]/g, '\\$&');
const isDone = ({ node }: Edge): boolean => node.item?.done === true;
const tasksOf = (node: Node): Edge[] => (node.layer === 'task' ? [] : coverOf(node).tasks);
const filesOf = (node: Node, tasks: readonly Edge[], saved: SavedLinks): ReturnType<SavedLinks['filesOf']> =>
  saved.filesOf(
    refOf(node),
    tasks.map((edge) => refOf(edge.node)),
  );

function stateOf(node: Node, tasks: readonly Edge[]): string {
  const { item, spec } = node;
  if (item?.optional) return 'optional or withdrawn';
  if (item?.done !== undefined) return item.done ? 'done' : 'open';
  const stated = tasks.filter(({ inferred }) => !inferred);
  if (stated.length) return `${stated.filter(isDone).length} of ${plural(stated.length, 'task')} done`;
  return `its spec is ${stageOf(spec).replace('-', ' ')}`;
}

function section(title: string, entries: readonly string[]): string[] {
  const rest = entries.length - MOST.listed;
  const shown = [...entries.slice(0, MOST.listed), ...(rest > 0 ? [`${rest} more`] : [])];
  return entries.length ? [[`**${title}**`, ...shown.map((entry) => `- ${plain(entry)}`)].join('\n')] : [];
}

const noting = (text: string, notes: (string | false)[]): string =>
  notes.some(Boolean) ? `${text} (${notes.filter(Boolean).join(', ')})` : text;

function edgeLine(edge: Edge): string {
  const { label, title } = edge.node;
  const name = !title || label.includes('"') || label === title ? label : `${label} ${quote(title)}`;
  return noting(name, [isDone(edge) && 'done', edge.inferred && 'inferred']);
}

const fileLine = ({ path, inferred }: FileLink): string => noting(path, [inferred && 'inferred']);

/** As markdown. */
export async function hoverText(session: Session, nodes: readonly Node[]): Promise<string> {
  const saved = await savedLinksOf(session);
  const describe = (node: Node): string => {
    const tasks = tasksOf(node);
    const { code, tests } = filesOf(node, tasks, saved);
    const lines = (node.item ? textOf(node.item) : node.title).split('\n').filter(Boolean);
    return [
      `**${plain(node.label)}** · ${stateOf(node, tasks)} · ${plain(node.spec.path || '.')}`,
      lines
        .slice(0, MOST.lines)
        .map((line) => `> ${plain(line.slice(0, MOST.characters))}`)
        .join('\n>\n'),
      ...section('Serves', node.covers.map(edgeLine)),
      ...section('Tasks', tasks.map(edgeLine)),
      ...section('Code', code.map(fileLine)),
      ...section('Tests', tests.map(fileLine)),
    ].join('\n\n');
  };
  return nodes.slice(0, MOST.named).map(describe).join('\n\n---\n\n');
}

function requirementLens(node: Node, saved: SavedLinks): Lens {
  const tasks = tasksOf(node);
  const { code, tests } = filesOf(node, tasks, saved);
  const files = [...code, ...tests];
  const noun = (links: readonly { inferred: boolean }[], word: string): string =>
    plural(links.length, links.length && links.every(({ inferred }) => inferred) ? `likely ${word}` : word);
  const done = tasks.length ? [`${tasks.filter(isDone).length} done`] : [];
  return {
    line: node.at.line,
    title: [noun(tasks, 'task'), ...done, noun(files, 'file')].join(', '),
    places: [
      ...tasks.map((edge) => edge.node.at),
      ...files.map(({ path, line = 1 }) => ({ file: path, line })),
    ],
  };
}

function sourceLenses(file: string, saved: SavedLinks): Lens[] {
  const bySpec = groupBy(saved.servedBy(file), ({ row }) => row.spec);
  return [...bySpec].slice(0, MOST.named).map(([spec, all]) => {
    const stated = all.filter(({ inferred }) => !inferred);
    const rows = (stated.length ? stated : all).map(({ row }) => row);
    const names = listOf(
      rows.map(({ label }) => label),
      'and',
      MOST.named,
    );
    return {
      line: 1,
      title: `${stated.length ? 'Serves' : 'Likely serves'} ${names} of ${nameOf(spec)}`,
      places: rows,
    };
  });
}

export async function lensesIn(session: Session, file: string): Promise<Lens[]> {
  if (sourceFileAt(file)) return sourceLenses(file, await savedLinksOf(session));
  const spec = await specHolding(await session.project(), file);
  const traced = spec ? specNodes(spec).nodes.filter((node) => node.at.file === file && isTraced(node)) : [];
  if (!traced.length) return [];
  const saved = await savedLinksOf(session);
  return traced.map((node) => requirementLens(node, saved));
}
