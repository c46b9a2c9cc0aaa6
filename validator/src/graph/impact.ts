import { sourceFileAt } from '../code/source-files.js';
import { compareText, uniqueBy } from '../model/collections.js';
import type { Project } from '../project/project.js';
import type { Change } from '../workspace/git.js';
import { matcher } from '../workspace/globs.js';
import { checksOf } from './checks.js';
import { graphOver, type Graph } from './graph.js';
import type { CodeLink, Found } from './links/link.js';
import { refOf, type Node } from './nodes.js';
import type { Impact, ImpactedItem, ImpactedSpec } from './results.js';
import { readNode, type Sketch } from './sketch.js';
import { ambiguousCitation, codeAndTests, summaryOf } from './summaries.js';
import type { Hit, TouchedCode } from './touched.js';
import { downstream, upstream, waitingOn, type Edges, type Walk } from './walk.js';

type Reach = Pick<ImpactedItem, 'relation' | 'via' | 'reason' | 'source' | 'inferred'>;
type Display = (path: string) => string;

interface Causes {
  /** Items that were named or whose text changed, each with the reason. */
  changed: ReadonlyMap<Node, string>;
  /** Items whose code changed, the surest first. */
  coded?: readonly [Node, Reach][];
}

function whatHappened({ link, change, isImporter }: Hit, display: Display): string {
  const [path, from] = [display(change.path), display(change.from ?? change.path)];
  const fate = change.from ? `was renamed to ${path}` : `was ${change.status}`;
  if (isImporter) return `${display(link.path)} imported ${from}, which ${fate}`;
  if (change.status !== 'changed') return `${from} ${fate}`;
  return link.symbol ? `${link.symbol} in ${path} changed` : `${path} changed`;
}

const reachBy = (hit: Hit, display: Display): Omit<ImpactedSpec, 'spec'> => ({
  via: display(hit.change.path),
  reason: whatHappened(hit, display),
  source: hit.link.source,
  inferred: hit.link.inferred || hit.isImporter === true,
});

function verbBelow(node: Node, from: Node): string {
  if (node.parent === from) return 'part of';
  return node.layer === 'capability' && node.spec === from.spec ? 'belongs to' : 'covers';
}

/** The one walk behind every kind of impact: each item that the causes reach, by its most direct way. */
export function reachOf({ changed, coded = [] }: Causes, edges: Edges): Map<Node, Reach> {
  const reached = new Map<Node, Reach>();
  const add = (node: Node, reach: Reach): void => {
    const known = reached.get(node);
    if (!known || (known.inferred && !reach.inferred)) reached.set(node, reach);
  };
  const addWalk = (
    walk: Walk,
    relation: Reach['relation'],
    verb: (node: Node, from: Node) => string,
  ): void => {
    for (const [node, { from, source, inferred }] of walk) {
      if (!from || node.layer === 'group') continue;
      add(node, {
        relation,
        via: refOf(from),
        reason: `${verb(node, from)} ${from.label}`,
        source,
        inferred,
      });
    }
  };
  const soFar = () => [...reached].map(([node, { source, inferred }]) => ({ node, source, inferred }));

  for (const [node, reason] of changed) add(node, { relation: 'changed', reason, inferred: false });
  for (const [node, reach] of coded) add(node, reach);
  const above = upstream(soFar(), edges);
  const below = downstream([...changed.keys()], edges);
  addWalk(below, 'downstream', verbBelow);
  addWalk(above, 'upstream', (node, from) => (from.parent === node ? 'holds' : 'covered by'));

  // A capability relies on what it depends on. A task is only ordered after it, which an edit to code leaves alone.
  const awaited = soFar().filter(({ node }) => node.kind === 'capability' || below.has(node));
  addWalk(waitingOn(awaited), 'dependent', () => 'depends on');
  return reached;
}

/** The code to read again, which is that of changed items, and the tests of all that was reached. */
function filesToRevisit(
  graph: Graph,
  changed: Causes['changed'],
  reached: ReadonlyMap<Node, Reach>,
): CodeLink[] {
  const verified = [...reached].flatMap(([node, { relation, inferred }]) =>
    !changed.size && !inferred && relation !== 'dependent' && node.layer === 'requirement' ? node : [],
  );
  const tested = [new Map(reached), downstream(verified, graph.edges)].flatMap(graph.linksOn);
  return [
    ...graph.linksOn(downstream([...changed.keys()], graph.edges)),
    ...tested.filter(({ isTest }) => isTest),
  ];
}

/** The hits that reach a spec through no item, once for each spec and file. */
function specsHit(hits: readonly Hit[], display: Display): ImpactedSpec[] {
  const keyOf = ({ link, change }: Hit): string => `${link.spec.path}\n${change.path}`;
  const known = new Set(hits.filter(({ link }) => link.node).map(keyOf));
  return uniqueBy(hits, keyOf)
    .filter((hit) => !known.has(keyOf(hit)))
    .map((hit) => ({ spec: display(hit.link.spec.path), ...reachBy(hit, display) }));
}

interface ImpactInput {
  /** All that the project has after the change, and their links. */
  specs: readonly Sketch[];
  found: Required<Found>;
  changed: Causes['changed'];
  changes: readonly Change[];
  touched: TouchedCode;
  project: Project;
}

/** Enough of the graph for any walk from what changed. A walk leaves its spec only where one refers to others. */
function graphAround(starts: readonly Node[], { specs, found }: ImpactInput): Promise<Graph> {
  const paths = new Set(starts.map(({ spec }) => spec.path));
  const isCrossed = paths.size > 0 && specs.some(({ refers }) => refers);
  return graphOver(isCrossed ? specs : specs.filter(({ path }) => paths.has(path)), found);
}

export async function impactOf(input: ImpactInput): Promise<Impact> {
  const { specs, changed, changes, touched, project } = input;
  const { workspace } = project;
  const { display } = workspace;
  const hits = touched.hits.toSorted((a, b) => Number(a.link.inferred) - Number(b.link.inferred));
  const coded: [Node, Reach][] = [];
  for (const hit of hits)
    if (hit.link.node)
      coded.push([await readNode(hit.link.node), { relation: 'code', ...reachBy(hit, display) }]);
  const graph = await graphAround([...changed.keys(), ...coded.map(([node]) => node)], input);
  const reached = reachOf({ changed, coded }, graph.edges);
  // A spec that was read before and after the change has two nodes for one item.
  const items = uniqueBy(reached, ([node]) => refOf(node)).sort(
    ([a], [b]) =>
      compareText(a.spec.path, b.spec.path) || compareText(a.at.file, b.at.file) || a.at.line - b.at.line,
  );
  const isIgnored = await matcher(project.config.ignore ?? []);
  const isUnclaimed = (change: Change): boolean =>
    sourceFileAt(change.path)?.isGenerated === false &&
    change.status !== 'removed' &&
    !isIgnored(change.path) &&
    !touched.claimed.has(change) &&
    !touched.cosmetic.has(change);
  const documents = new Set(specs.flatMap((spec) => spec.documents));
  const reworded = new Set([...changed.keys()].map(({ at }) => at.file));

  return {
    changes: changes.map((change) => ({
      path: display(change.path),
      status: change.status,
      ...(change.from && { from: display(change.from) }),
      cosmetic:
        change.status === 'changed' &&
        (documents.has(change.path) ? !reworded.has(change.path) : touched.cosmetic.has(change)),
    })),
    items: items.map(([node, reach]) => ({ ...summaryOf(node, workspace), ...reach })),
    specs: specsHit(hits, display),
    ...codeAndTests(filesToRevisit(graph, changed, reached), workspace),
    checks: items.flatMap(([node]) => checksOf(node)),
    unclaimed: changes.filter(isUnclaimed).map(({ path }) => display(path)),
    ambiguous: touched.ambiguous.map((citation) => ambiguousCitation(citation, workspace)),
  };
}
