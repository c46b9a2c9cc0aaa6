import { linesIn, sectionsAt } from '../markdown/outline.js';
import { groupBy, memoize, uniqueBy } from '../model/collections.js';
import { indexOf } from '../model/spec-index.js';
import { label, type Item, type ItemKind, type Link, type Place, type Spec } from '../model/spec.js';
import type { Layer, Source } from './results.js';

export interface Edge {
  node: Node;
  source: Source;
  inferred: boolean;
}

/** An item, or a section that cites requirements without being one, with its links followed both ways. */
export interface Node {
  spec: Spec;
  item?: Item;
  /** Unique in its spec: `FR-001`, `task:2.1`, `scenario:Export/Empty report`. */
  name: string;
  kind: ItemKind | 'section';
  layer: Layer;
  label: string;
  title: string;
  at: Place;
  parent?: Node;
  parts: Node[];
  covers: Edge[];
  coveredBy: Edge[];
  prerequisites: Node[];
  dependents: Node[];
}

export interface SpecNodes {
  nodes: Node[];
  nodeOf: ReadonlyMap<Item, Node>;
}

const LAYERS: Record<ItemKind, Layer> = {
  requirement: 'requirement',
  criterion: 'requirement',
  scenario: 'requirement',
  story: 'requirement',
  constraint: 'requirement',
  component: 'design',
  entity: 'design',
  endpoint: 'design',
  decision: 'design',
  task: 'task',
  plan: 'task',
  track: 'task',
  phase: 'group',
  epic: 'group',
  capability: 'capability',
  group: 'group',
};

/** `FR-001` and `T012` say what they are; `2.1` and `Export` could be of several kinds. */
const TELLING_ID = /^[A-Za-z][A-Za-z-]*\d[\w.-]*$/;
const LONGEST_NAME = 80;
const LEADING_LABEL = /^[^:]{1,20}: */;

function nameOf({ kind, id, title, scope, parent }: Item): string {
  if (id && !scope && (kind === 'capability' || TELLING_ID.test(id))) return id;
  const isPart = !id && parent && LAYERS[kind] === 'requirement';
  const path = [scope, isPart && (parent.id || parent.title), id || title].filter(Boolean);
  return `${kind}:${path.map((step) => [...String(step)].slice(0, LONGEST_NAME).join('').trim()).join('/')}`;
}

/** For an item with a number and no title: the first thing that it says, such as its user story. */
function openingOf({ blocks }: Item): string {
  const first = blocks[0]?.children[0];
  return first?.kind === 'prose' ? first.text.replace(LEADING_LABEL, '') : '';
}

function withoutLinks(
  node: Pick<Node, 'spec' | 'item' | 'name' | 'kind' | 'layer' | 'label' | 'title' | 'at'>,
): Node {
  return { parts: [], covers: [], coveredBy: [], prerequisites: [], dependents: [], ...node };
}

/** Makes a function that gives the section of a design or a task list in which a link stands. */
function sectionFinder(spec: Spec, nodes: Node[]): (link: Link) => Node | undefined {
  const documents = new Map(spec.documents.map((document) => [document.file, document]));
  const known = new Map<string, Node>();
  return ({ at }) => {
    const document = documents.get(at.file);
    if (document?.role !== 'design' && document?.role !== 'tasks') return undefined;
    const { line = 1, text: title = at.file } = sectionsAt(document.outline, at.line).at(-1) ?? {};
    const key = `${at.file}:${line}`;
    let node = known.get(key);
    if (!node) {
      const layer = document.role === 'design' ? 'design' : 'task';
      const place = { file: at.file, line };
      node = withoutLinks({
        spec,
        name: `section:${title}`,
        kind: 'section',
        layer,
        label: title,
        title,
        at: place,
      });
      known.set(key, node);
      nodes.push(node);
    }
    return node;
  };
}

/** A stated link outranks a guess at the same one. */
const oncePerNode = (edges: Edge[]): Edge[] =>
  uniqueBy(
    edges.toSorted((a, b) => Number(a.inferred) - Number(b.inferred)),
    ({ node }) => node,
  );

export const specNodes = memoize((spec: Spec): SpecNodes => {
  const index = indexOf(spec);
  const nodeOf = new Map(
    spec.items.map((item) => {
      const { kind, at } = item;
      const title = item.title || openingOf(item);
      const name = nameOf(item);
      return [
        item,
        withoutLinks({
          spec,
          item,
          name,
          kind,
          layer: LAYERS[kind],
          label: kind === 'capability' ? item.id : label(item),
          title,
          at,
        }),
      ];
    }),
  );
  const nodes = [...nodeOf.values()];
  const sectionOf = sectionFinder(spec, nodes);

  for (const [item, node] of nodeOf) {
    node.parent = item.parent && nodeOf.get(item.parent);
    node.prerequisites = index.prerequisites(item).flatMap((other) => nodeOf.get(other) ?? []);
    node.dependents = index.dependents(item).flatMap((other) => nodeOf.get(other) ?? []);
  }
  for (const link of spec.links) {
    const target = index.target(link);
    if (!target || (link.kind !== 'covers' && link.kind !== 'part-of')) continue;
    const ends = [link.from ? nodeOf.get(link.from) : sectionOf(link), nodeOf.get(target)];
    const [from, to] = link.reversed ? ends.reverse() : ends;
    if (!from || !to || from === to) continue;
    const how = { source: link.inferred ? 'wording' : 'citation', inferred: link.inferred ?? false } as const;
    from.covers.push({ node: to, ...how });
    to.coveredBy.push({ node: from, ...how });
  }
  for (const node of nodes) {
    node.parent?.parts.push(node);
    node.covers = oncePerNode(node.covers);
    node.coveredBy = oncePerNode(node.coveredBy);
  }
  for (const namesakes of groupBy(nodes, ({ name }) => name).values()) {
    namesakes.forEach((node, at) => (node.name += at ? `~${at + 1}` : ''));
  }
  return { nodes, nodeOf };
});

export function nodesOf(specs: readonly Spec[]): Node[] {
  return specs.flatMap((spec) => specNodes(spec).nodes);
}

/** What a node's item says itself, without its parts. */
export function ownLines({ item, parts }: Node): string[] {
  if (item?.text !== undefined) return [item.title, ...item.text.split('\n')];
  const theirs = new Set(parts.flatMap((part) => linesIn(part.item?.blocks ?? [])));
  return linesIn(item?.blocks ?? []).flatMap((line) => (theirs.has(line) ? [] : line.text));
}

/** Names a node in a whole project, in output and on the command line: `specs/004-export#FR-007`. */
export function refOf({ spec, name }: { spec: Pick<Spec, 'path'>; name: string }): string {
  return `${spec.path || '.'}#${name}`;
}
