import { CannotRun } from '../model/cannot-run.js';
import { idKey } from '../model/spec-index.js';
import { didYouMean } from '../text/nearest.js';
import { isWithin, nameOf } from '../model/paths.js';
import type { Spec } from '../model/spec.js';
import { listOf, plural } from '../model/phrases.js';
import type { Workspace } from '../workspace/workspace.js';
import { refOf, specNodes, type Node } from './nodes.js';
import { sketchedNodes, sketchOf, type Sketch, type SketchedNode } from './sketch.js';

/** `task:2.1`, or `Task 2.1` as a finding writes it. */
const KIND_AND_ID = /^([a-z]+)[: ]"?(.+?)"?$/i;

function specsNamed(typed: string, specs: readonly Sketch[], workspace: Workspace): Sketch[] {
  const paths = [typed === '.' ? '' : typed, workspace.locate(typed)];
  const exact = specs.filter(({ path }) => paths.includes(path));
  const isShortFor = ({ path }: Sketch): boolean => `${nameOf(path)}-`.startsWith(`${typed}-`);
  return exact.length ? exact : specs.filter(isShortFor);
}

function nodesNamed(name: string, nodes: readonly SketchedNode[]): SketchedNode[] {
  const [, kind = '', rest = ''] = KIND_AND_ID.exec(name) ?? [];
  const isCalled = (node: SketchedNode, id: string): boolean =>
    idKey(node.item?.id || node.title) === idKey(id);
  const isOfKind = (node: SketchedNode): boolean =>
    [node.kind, node.layer].some((own) => own === kind.toLowerCase());
  const tests = [
    (node: SketchedNode) => node.name === name,
    (node: SketchedNode) => node.item !== undefined && isCalled(node, name),
    (node: SketchedNode) => isOfKind(node) && isCalled(node, rest),
    (node: SketchedNode) => node.kind === 'capability' && node.name.endsWith(`/${name}`),
  ];
  return tests.map((test) => nodes.filter(test)).find((found) => found.length) ?? [];
}

/** The items that `[spec#][kind:]id` could mean. In a spec's folder, that spec's own come first. */
function candidatesFor(typed: string, specs: readonly Sketch[], workspace: Workspace): SketchedNode[] {
  const mark = typed.indexOf('#');
  const scope = mark > 0 ? specsNamed(typed.slice(0, mark), specs, workspace) : [];
  if (scope.length) return nodesNamed(typed.slice(mark + 1), sketchedNodes(scope));
  const all = nodesNamed(typed, sketchedNodes(specs));
  const here = workspace.locate('.') ?? '';
  const near = all.filter(({ spec }) => isWithin(spec.path, here) || isWithin(here, spec.path));
  return near.length ? near : all;
}

export interface Selection<N = Node> {
  nodes: N[];
  /** The arguments that name a file or a folder instead, relative to the root. */
  paths: string[];
}

/** Reads the IDs and paths of a command line. An ID that fits several items is refused, never guessed at. */
export function selectAmong(
  words: readonly string[],
  specs: readonly Sketch[],
  workspace: Workspace,
): Selection<SketchedNode> {
  const selection: Selection<SketchedNode> = { nodes: [], paths: [] };
  for (const typed of words) {
    const [node, ...others] = candidatesFor(typed, specs, workspace);
    const path = workspace.locate(typed);
    if (node && others.length) {
      const choices = listOf([node, ...others].map(refOf), 'or', 4);
      throw new CannotRun(
        `${typed} fits ${plural(others.length + 1, 'item')}; name one of them: ${choices}.`,
      );
    }
    if (node) selection.nodes.push(node);
    else if (path !== undefined && workspace.kindOf(path)) selection.paths.push(path);
    else {
      const known = sketchedNodes(specs).map((other) =>
        typed.includes('#') ? refOf(other) : other.item?.id || other.name,
      );
      const hint = didYouMean(typed, known) ?? '`specgraph trace` lists the IDs.';
      throw new CannotRun(`No item or file is called ${typed}. ${hint}`);
    }
  }
  return selection;
}

/** The same among specs that have been read. */
export function select(words: readonly string[], specs: readonly Spec[], workspace: Workspace): Selection {
  const read = new Map(specs.map((spec) => [sketchOf(spec), specNodes(spec).nodes]));
  const { nodes, paths } = selectAmong(words, [...read.keys()], workspace);
  return { nodes: nodes.flatMap(({ spec, place }) => read.get(spec)?.[place] ?? []), paths };
}

/** The items that are written in these files or folders. */
export function nodesIn(paths: readonly string[], specs: readonly Sketch[]): SketchedNode[] {
  return sketchedNodes(specs).filter(
    ({ item, layer, at }) => item && layer !== 'group' && paths.some((path) => isWithin(at.file, path)),
  );
}
