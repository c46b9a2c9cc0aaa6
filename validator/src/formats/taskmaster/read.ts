import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { unreadableOutline } from '../../markdown/outline.js';
import { LIMITS, nestedTooDeep, unreadable } from '../../model/limits.js';
import type { Defect } from '../../model/outline.js';
import type { Item, Link, Place, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { mergeConflict } from '../../workspace/conflict.js';
import type { Candidate } from '../format.js';
import { stepOf } from '../statuses.js';

const DEFAULT_TAG = 'master';
const STRING_OR_BRACKET = /"(?:[^"\\\n]|\\.)*"?|[[\]{}]/g;

type PlaceOf = (node: Pick<Node, 'offset'>) => Place;

const under = (node: Node | undefined, key: string): Node | undefined =>
  node?.type === 'object'
    ? node.children?.find(({ children }) => children?.[0]?.value === key)?.children?.[1]
    : undefined;
const membersOf = (node: Node | undefined): Node[] => (node?.type === 'array' ? (node.children ?? []) : []);
const textOf = (node: Node | undefined): string =>
  node?.type === 'string' || node?.type === 'number' ? String(node.value) : '';

function placesIn(file: string, text: string): PlaceOf {
  const lines = new Uint32Array(text.length + 1);
  let line = 1;
  for (let at = 0; at <= text.length; at++) lines[at] = text[at] === '\n' ? line++ : line;
  return ({ offset }) => ({ file, line: lines[offset] ?? 1 });
}

function parse(text: string, placeOf: PlaceOf): { root?: Node; defect?: Defect } {
  // The parser recurses on nesting.
  let depth = 0;
  for (const { 0: token, index: offset } of text.matchAll(STRING_OR_BRACKET)) {
    depth += '[{'.includes(token) ? 1 : ']}'.includes(token) ? -1 : 0;
    if (depth > LIMITS.nesting) return { defect: nestedTooDeep(placeOf({ offset }).line) };
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  const [error] = errors;
  if (!error) return { root };
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const invalid = unreadable(
    placeOf(error).line,
    `Invalid JSON: ${cause}`,
    'Mend the syntax on this line or the one above',
  );
  return { defect: mergeConflict(text.split('\n')) ?? invalid };
}

/** Each tag is a list of its own, numbered from 1. The oldest files have one list and no tag. */
function listsIn(root: Node | undefined): [tag: string, tasks: Node | undefined][] {
  if (under(root, 'tasks')?.type === 'array') return [[DEFAULT_TAG, under(root, 'tasks')]];
  const tags = root?.type === 'object' ? (root.children ?? []) : [];
  return tags.map(({ children = [] }) => [textOf(children[0]), under(children[1], 'tasks')]);
}

function readList(tag: string, tasks: Node | undefined, placeOf: PlaceOf): Pick<Spec, 'items' | 'links'> {
  const idIn = (id: string): string => (tag === DEFAULT_TAG ? id : `${id}@${tag}`);
  const items: Item[] = [];
  const links: Link[] = [];
  const tops = new Set(membersOf(tasks).map((task) => textOf(under(task, 'id'))));
  const read = (node: Node, above?: { item: Item; id: string; siblings: Set<string> }): void => {
    const text = (key: string): string => textOf(under(node, key));
    const id = above && !text('id').includes('.') ? `${above.id}.${text('id')}` : text('id');
    const status = under(node, 'status');
    const item: Item = {
      kind: 'task',
      id: text('id') && idIn(id),
      title: text('title'),
      text: ['title', 'description', 'details'].map(text).join('. ').replace(/\s+/g, ' '),
      at: placeOf(under(node, 'id') ?? node),
      blocks: [],
      fields: status ? [{ key: 'status', value: textOf(status), line: placeOf(status).line }] : [],
      parent: above?.item,
      done: stepOf(text('status')) === 'done',
      optional: stepOf(text('status')) === 'dropped',
    };
    items.push(item);
    for (const dependency of membersOf(under(node, 'dependencies'))) {
      const named = textOf(dependency);
      // In a subtask a bare number is a sibling, if there is one.
      const isSibling = above && !named.includes('.') && (above.siblings.has(named) || !tops.has(named));
      const to = isSibling && `${above.id}.${named}` !== id ? `${above.id}.${named}` : named;
      if (named)
        links.push({
          kind: 'depends-on',
          from: item,
          to: idIn(to),
          expects: ['task'],
          at: placeOf(dependency),
        });
    }
    const subtasks = above ? [] : membersOf(under(node, 'subtasks'));
    const siblings = new Set(subtasks.map((subtask) => textOf(under(subtask, 'id'))));
    for (const subtask of subtasks) read(subtask, { item, id, siblings });
  };
  for (const task of membersOf(tasks)) read(task);
  return { items, links };
}

export function readTaskmaster({ path }: Candidate, { workspace }: Project): Spec {
  const { text = '', defect: unread } = workspace.read(path);
  const placeOf = placesIn(path, text);
  const { root, defect } = unread ? { root: undefined, defect: unread } : parse(text, placeOf);
  const lists = listsIn(root).filter(([, tasks]) => tasks?.type === 'array');
  const read = lists.map(([tag, tasks]) => readList(tag, tasks, placeOf));
  const shapeless = lists.length
    ? undefined
    : unreadable(1, 'The file holds no list of tasks', 'Write it as { "master": { "tasks": [ … ] } }');
  const fault = defect ?? shapeless;
  const outline = fault ? unreadableOutline(fault) : { blocks: [], comments: [], defects: [] };
  return {
    format: 'taskmaster',
    path,
    documents: [{ file: path, role: 'data', outline }],
    items: read.flatMap(({ items }) => items),
    links: read.flatMap(({ links }) => links),
  };
}
