// What the search for links needs of a spec, which can be kept between runs so that the spec need not be read.
import { capabilitiesOf } from '../formats/capabilities/capability.js';
import type { Found } from '../formats/discover.js';
import { asData, asFound, readSpec, type FoundData } from '../formats/load.js';
import { memoize } from '../model/collections.js';
import type { Item, Spec } from '../model/spec.js';
import type { Project } from '../project/project.js';
import { keptQuery } from '../project/query.js';
import { specNodes, type Node } from './nodes.js';

export interface SketchedNode extends Pick<Node, 'name' | 'kind' | 'layer' | 'title' | 'at'> {
  spec: Sketch;
  /** Its place among the spec's nodes. */
  place: number;
  item?: Pick<Item, 'id' | 'title' | 'done'>;
  parent?: SketchedNode;
}

export interface Sketch extends Pick<Spec, 'format' | 'path'> {
  documents: string[];
  nodes: SketchedNode[];
  /** Whether links lead from its items to those of other specs. */
  refers: boolean;
  read(): Promise<Spec>;
  /** Set where the spec may not have been read, so that what it says is looked up. */
  kept?: { project: Project; found: FoundData };
}

/** Lists, since the names of the fields would be most of what is kept. */
type DrawnNode = [
  name: string,
  kind: Node['kind'],
  layer: Node['layer'],
  title: string,
  line: number,
  file: number,
  above: number,
  item?: DrawnItem,
];
/** A title of null is the node's. */
type DrawnItem = [id: string, title: string | null, done: boolean | null];

interface Drawn extends Omit<Sketch, 'nodes' | 'read' | 'kept'> {
  files: string[];
  nodes: DrawnNode[];
}

/** For each node of a spec, its place among them. */
export const placesIn = memoize(
  (spec: Spec): ReadonlyMap<Node | undefined, number> =>
    new Map(specNodes(spec).nodes.map((node, place) => [node, place])),
);

function draw(spec: Spec): Drawn {
  const { nodes } = specNodes(spec);
  const files = [...new Set(nodes.map(({ at }) => at.file))];
  return {
    format: spec.format,
    path: spec.path,
    documents: spec.documents.map(({ file }) => file),
    refers: capabilitiesOf(spec).some(({ specRefs }) => specRefs.length),
    files,
    nodes: nodes.map(({ name, kind, layer, title, at, item, parent }) => {
      const node: DrawnNode = [
        name,
        kind,
        layer,
        title,
        at.line,
        files.indexOf(at.file),
        placesIn(spec).get(parent) ?? -1,
      ];
      if (item) node[7] = [item.id, item.title === title ? null : item.title, item.done ?? null];
      return node;
    }),
  };
}

function sketchFrom({ files, nodes, ...rest }: Drawn, source: Pick<Sketch, 'read' | 'kept'>): Sketch {
  const spec: Sketch = { ...rest, ...source, nodes: [] };
  spec.nodes = nodes.map(([name, kind, layer, title, line, file, , item], place) => ({
    spec,
    place,
    name,
    kind,
    layer,
    title,
    at: { file: files[file] ?? '', line },
    item: item && { id: item[0], title: item[1] ?? title, done: item[2] ?? undefined },
    parent: undefined,
  }));
  for (const node of spec.nodes) node.parent = spec.nodes[nodes[node.place]?.[6] ?? -1];
  return spec;
}

export const sketchOf = memoize((spec: Spec) => sketchFrom(draw(spec), { read: async () => spec }));

const keptDrawing = keptQuery('sketch', async (project, found: FoundData) =>
  draw(await readSpec(project, asFound(found))),
);

/** The sketches of specs that are read only if they have changed. They record their reads in this project. */
export async function keptSketches(project: Project, all: readonly Found[]): Promise<Sketch[]> {
  const sketches: Sketch[] = [];
  for (const each of all) {
    const found = asData(each);
    const source = { read: () => readSpec(project, each), kept: { project, found } };
    sketches.push(sketchFrom(await keptDrawing(project, found), source));
  }
  return sketches;
}

/** A question that a spec answers by itself, in plain JSON data. It is kept if the sketch is. */
export function specQuery<V, Key = void>(
  name: string,
  answer: (spec: Spec, key: Key) => V,
): (sketch: Sketch, key: Key) => Promise<V> {
  const kept = keptQuery(name, async (project, { found, key }: { found: FoundData; key: Key }) =>
    answer(await readSpec(project, asFound(found)), key),
  );
  return async (sketch, key) =>
    sketch.kept
      ? kept(sketch.kept.project, { found: sketch.kept.found, key })
      : answer(await sketch.read(), key);
}

/** A node as the spec itself has it. */
export async function readNode({ spec, place }: SketchedNode): Promise<Node> {
  // The sketch was drawn from these nodes.
  return specNodes(await spec.read()).nodes[place] as Node;
}

export const sketchedNodes = (specs: readonly Sketch[]): SketchedNode[] =>
  specs.flatMap(({ nodes }) => nodes);
