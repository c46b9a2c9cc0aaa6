import { sourceFileAt } from '../code/source-files.js';
import type { Project } from '../project/project.js';
import { compareText, uniqueBy } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import { codebaseOf } from '../project/locate.js';
import type { Change } from '../workspace/git.js';
import { matcher } from '../workspace/globs.js';
import { checksOf } from './checks.js';
import type { CodeLink } from './links/link.js';
import { buildGraph } from './graph.js';
import type { Impact, ImpactedItem } from './results.js';
import { ambiguousCitation, codeAndTests, summaryOf } from './summaries.js';
import type { TouchedCode } from './touched.js';
import { downstream, STATED, upstream, waitingOn, type Walk } from './walk.js';
import { refOf, type Node } from './nodes.js';

export type Reach = Pick<ImpactedItem, 'relation' | 'via' | 'reason' | 'inferred'>;

export interface Causes {
  /** Items that were named or whose text changed, each with the reason. */
  changed: ReadonlyMap<Node, string>;
  hits: readonly { link: CodeLink; change: Change }[];
}

function whatHappened({ link, change }: Causes['hits'][number], display: (path: string) => string): string {
  const path = display(change.path);
  if (change.from) return `${display(change.from)} was renamed to ${path}`;
  if (change.status !== 'changed') return `${path} was ${change.status}`;
  return link.symbol ? `${link.symbol} in ${path} changed` : `${path} changed`;
}

/** The one walk behind every kind of impact: each item that the causes reach, by its most direct way. */
export function reachOf({ changed, hits }: Causes, display: (path: string) => string): Map<Node, Reach> {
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
    for (const [node, { from, inferred }] of walk) {
      if (!from || node.layer === 'group') continue;
      add(node, { relation, via: refOf(from), reason: `${verb(node, from)} ${from.label}`, inferred });
    }
  };
  const ties = () => [...reached].map(([node, { inferred }]) => ({ node, inferred }));

  for (const [node, reason] of changed) add(node, { relation: 'changed', reason, inferred: false });
  for (const hit of hits) {
    const { node, inferred } = hit.link;
    if (node)
      add(node, {
        relation: 'code',
        via: display(hit.change.path),
        reason: whatHappened(hit, display),
        inferred,
      });
  }
  const above = upstream(ties(), STATED);
  const below = downstream([...changed.keys()], STATED);
  addWalk(below, 'downstream', (node, from) =>
    node.parent === from ? 'part of' : node.layer === 'capability' ? 'belongs to' : 'covers',
  );
  addWalk(above, 'upstream', (node, from) => (from.parent === node ? 'holds' : 'covered by'));

  // A capability relies on what it depends on. A task is only ordered after it, which an edit to code leaves alone.
  const awaited = ties().filter(({ node }) => node.kind === 'capability' || below.has(node));
  addWalk(waitingOn(awaited), 'dependent', () => 'depends on');
  return reached;
}

/** The code to read again, which is that of changed items, and the tests of all that was reached. */
async function filesToRevisit(
  specs: readonly Spec[],
  project: Project,
  { changed }: Causes,
  reached: ReadonlyMap<Node, Reach>,
): Promise<CodeLink[]> {
  if (!reached.size) return [];
  const tests = codebaseOf(project)
    .files()
    .filter(({ isTest }) => isTest);
  const only = changed.size ? undefined : new Set(tests.map(({ path }) => path));
  const { linksOn } = await buildGraph(project, specs, only);
  const byCode = [...reached].filter(([, { relation, inferred }]) => !inferred && relation !== 'dependent');
  const verified = changed.size
    ? []
    : byCode.map(([node]) => node).filter(({ layer }) => layer === 'requirement');
  const own: Walk = new Map([...reached].map(([node, { inferred }]) => [node, { inferred }]));
  return [
    ...linksOn(downstream([...changed.keys()], STATED)),
    ...[...linksOn(own), ...linksOn(downstream(verified, STATED))].filter(({ isTest }) => isTest),
  ];
}

export interface ImpactInput {
  /** All the project's specs, as they are after the change. */
  specs: readonly Spec[];
  changed: Causes['changed'];
  changes: readonly Change[];
  touched: TouchedCode;
  project: Project;
}

export async function impactOf({ specs, changed, changes, touched, project }: ImpactInput): Promise<Impact> {
  const { workspace } = project;
  const { display } = workspace;
  const causes = { changed, hits: touched.hits };
  const reached = reachOf(causes, display);
  // A spec that was read before and after the change has two nodes for one item.
  const items = uniqueBy(reached, ([node]) => refOf(node)).sort(
    ([a], [b]) =>
      compareText(a.spec.path, b.spec.path) || compareText(a.at.file, b.at.file) || a.at.line - b.at.line,
  );
  const links = await filesToRevisit(specs, project, causes, reached);
  const isIgnored = await matcher(project.config.ignore ?? []);
  const isUnclaimed = (change: Change): boolean =>
    sourceFileAt(change.path)?.isGenerated === false &&
    change.status !== 'removed' &&
    !isIgnored(change.path) &&
    !touched.claimed.has(change) &&
    !touched.cosmetic.has(change);
  const documents = new Set(specs.flatMap((spec) => spec.documents.map(({ file }) => file)));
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
    ...codeAndTests(links, workspace),
    checks: items.flatMap(([node]) => checksOf(node)),
    unclaimed: changes.filter(isUnclaimed).map(({ path }) => display(path)),
    ambiguous: touched.ambiguous.map((citation) => ambiguousCitation(citation, workspace)),
  };
}
