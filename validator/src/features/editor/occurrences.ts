// Where in the typed text a spec's items are defined and cited. The graph gives lines; this finds the columns.
import { foreignTest } from '../../formats/citations.js';
import { citationReader } from '../../formats/ids.js';
import { specsIn } from '../../formats/load.js';
import { patternLike } from '../../graph/links/citations.js';
import { specNodes, type Node } from '../../graph/nodes.js';
import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import { idKey, indexOf } from '../../model/spec-index.js';
import type { Item, Link, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { typedLine, typedLines, wholeLine, type Span } from './spans.js';

export interface Occurrence extends Span {
  node: Node;
  isDefinition: boolean;
  /** False where the ID is only implied, as inside a range or by a place in a list. */
  isWritten: boolean;
  /** Though it is not written whole, this is the text that stands for it. */
  isExact?: true;
}

export interface WrittenId {
  id: string;
  start: number;
  end: number;
}

/** The spec that a file is a document of. */
export const specHolding = query(async (project: Project, file: string): Promise<Spec | undefined> => {
  const { specs } = await specsIn(project, { paths: [file], lenient: true });
  return specs.find(({ documents }) => documents.some((document) => document.file === file));
});

/** An ID as against a name, such as an OpenSpec requirement has. */
export const hasId = ({ id, title }: Item): boolean => id !== '' && id !== title;
/** `FR-007` means the item wherever it stands; `2.1` does only where the reader took it so. */
const TELLING_ID = /^[A-Za-z]+-?[A-Za-z]*-?\d|\//;
const FIRST_NUMBER = /\d+(?:\.\d+)*/;

/** Makes a search for what looks like one of these IDs, the ends of ranges and short forms included. */
export function idFinder(ids: readonly string[]): (text: string) => WrittenId[] {
  const pattern = patternLike(ids);
  const read = pattern ? citationReader(pattern) : () => [];
  // `_` closes emphasis far more often than it continues an ID.
  return (text) =>
    read(text.replaceAll('_', ' ')).flatMap(({ id, through, start, end }) => {
      if (!through) return { id, start, end };
      const last = /[\w.]*(?:-\w+)?$/.exec(text.slice(start + id.length + 1, end))?.[0] ?? '';
      const length = last.endsWith(through) ? through.length : last.replace(/^\D+/, '').length;
      return [
        { id, start, end: start + id.length },
        { id: through, start: end - length, end },
      ];
    });
}

const finderOf = memoize((spec: Spec) => idFinder(spec.items.filter(hasId).map(({ id }) => id)));

function definitionOf(node: Node, project: Project): Occurrence {
  const { item, at, spec } = node;
  const text = typedLine(project, at);
  const written = item && finderOf(spec)(text).find(({ id }) => idKey(id) === idKey(item.id));
  const common = { ...at, node, isDefinition: true, isWritten: written !== undefined };
  if (written) return { ...common, start: written.start, end: written.end };
  const stands = (item && hasId(item) ? FIRST_NUMBER.exec(text)?.[0] : undefined) ?? node.title;
  const start = stands ? text.indexOf(stands) : -1;
  return { ...common, ...(start < 0 ? wholeLine(project, at) : { start, end: start + stands.length }) };
}

/** A link is placed on its own line, or on the first of the item that holds it. */
function linesOfLink({ at, from }: Link): number[] {
  const last = from?.at.file === at.file && from.at.line === at.line ? from.blocks[0]?.endLine : undefined;
  return Array.from({ length: Math.max(1, (last ?? 0) - at.line + 1) }, (_, step) => at.line + step);
}

/** A story's criterion may be cited by its last number alone: `(AC: 2)`. */
function impliedSpan({ at, to }: Link, project: Project): Span & { isExact?: true } {
  const number = /\d+$/.exec(to)?.[0] ?? '';
  const match = [...typedLine(project, at).matchAll(/(?<![\w.])\d+(?!\w|\.\d)/g)].findLast(
    ([typed]) => typed === number,
  );
  return match
    ? { ...at, start: match.index, end: match.index + number.length, isExact: true }
    : wholeLine(project, at);
}

function citationsIn(file: string, spec: Spec, project: Project): Occurrence[] {
  const [index, { nodeOf }] = [indexOf(spec), specNodes(spec)];
  const isForeign = foreignTest(spec.path, project);
  const links = spec.links.flatMap((link) => {
    const target = link.at.file === file && !link.inferred && index.target(link);
    const node = target && nodeOf.get(target);
    return node ? { link, node, lines: linesOfLink(link) } : [];
  });
  const byLine = groupBy(
    links.flatMap(({ link, node, lines }) => lines.map((line) => ({ line, node, key: idKey(link.to) }))),
    ({ line }) => line,
  );
  const kinds = [...new Set(spec.items.map(({ kind }) => kind))];
  const written = typedLines(project, file).flatMap((text, at) =>
    finderOf(spec)(text).flatMap((citation) => {
      const { id, start, end } = citation;
      const anywhere = TELLING_ID.test(id) && !isForeign(text, citation) && index.find(id, kinds);
      const node =
        byLine.get(at + 1)?.find(({ key }) => key === idKey(id))?.node ?? (anywhere && nodeOf.get(anywhere));
      return node ? { file, line: at + 1, start, end, node, isDefinition: false, isWritten: true } : [];
    }),
  );
  const byNode = groupBy(written, ({ node }) => node);
  const implied = links
    .filter(({ node, lines }) => !byNode.get(node)?.some(({ line }) => lines.includes(line)))
    .map(({ link, node }) => ({
      ...impliedSpan(link, project),
      node,
      isDefinition: false,
      isWritten: false,
    }));
  return [...written, ...implied];
}

const placeKey = ({ file, line, start, node }: Occurrence): string => `${file}:${line}:${start}:${node.name}`;

/** Definitions first. */
export const occurrencesIn = query((project: Project, spec: Spec): Occurrence[] => {
  const definitions = specNodes(spec).nodes.flatMap((node) => (node.item ? definitionOf(node, project) : []));
  const citations = spec.documents.flatMap(({ file }) => citationsIn(file, spec, project));
  return uniqueBy([...definitions, ...citations], placeKey);
});

export const definitionIn = (project: Project, node: Node): Span =>
  occurrencesIn(project, node.spec).find((each) => each.node === node) ?? wholeLine(project, node.at);
