import type { Project } from '../project/project.js';
import { groupBy } from '../model/collections.js';
import { criticalPath } from '../model/metrics.js';
import type { Spec } from '../model/spec.js';
import { cycles } from '../model/walks.js';
import type { Workspace } from '../workspace/workspace.js';
import { linkCollector, type CodeLink } from './code-link.js';
import { codeLinks } from './links.js';
import type { Column, Coverage, FileLink, Trace, TracedItem, TracedSpec, TraceRow } from './results.js';
import { ambiguousCitation, fileLinks, itemLink, summaryOf } from './summaries.js';
import { downstream, wholesOf, type Walk } from './walk.js';
import { refOf, specNodes, type Node } from './nodes.js';

/** A criterion is traced as part of its requirement, unless it stands alone. */
export function hasRow(node: Node): boolean {
  if (node.kind === 'criterion') return !wholesOf(node).length;
  return node.kind === 'requirement' || node.kind === 'story' || node.kind === 'capability';
}

function codeAndTests(links: CodeLink[], workspace: Workspace): Record<'code' | 'tests', FileLink[]> {
  const byKind = groupBy(links, ({ isTest }) => isTest);
  return {
    code: fileLinks(byKind.get(false) ?? [], workspace),
    tests: fileLinks(byKind.get(true) ?? [], workspace),
  };
}

function rowOf(node: Node, linksOn: (walk: Walk) => CodeLink[], workspace: Workspace): TraceRow {
  const walk = downstream([node]);
  const ties = [...walk]
    .map(([other, { inferred }]) => ({ node: other, inferred }))
    .sort((a, b) => a.node.at.line - b.node.at.line);
  const tasks = ties.filter((tie) => tie.node.layer === 'task');
  // A table that lists which tasks serve what is no task, and says nothing more where the tasks cite it too.
  const realTasks = tasks.filter((tie) => tie.node.item);
  return {
    ...summaryOf(node, workspace),
    design: ties.filter((tie) => tie.node.layer === 'design').map(itemLink),
    tasks: (realTasks.length ? realTasks : tasks).map(itemLink),
    tasksDone: tasks.filter((tie) => tie.node.item?.done).length,
    ...codeAndTests(linksOn(walk), workspace),
  };
}

/** What is out of scope needs no cover, so it does not count. */
function coverageOf(rows: readonly TraceRow[]): Coverage {
  const counted = rows.filter(({ optional }) => !optional);
  const tally = (column: Column): Coverage[Column] => {
    const linked = counted.filter((row) => row[column].length);
    const inferred = linked.filter((row) => row[column].every((link) => link.inferred)).length;
    return { stated: linked.length - inferred, inferred };
  };
  return {
    requirements: counted.length,
    design: tally('design'),
    tasks: tally('tasks'),
    code: tally('code'),
    tests: tally('tests'),
  };
}

function traceSpec(spec: Spec, links: CodeLink[], workspace: Workspace): TracedSpec {
  const { nodes, nodeOf } = specNodes(spec);
  const linksOn = linkCollector(links);
  const requirements = nodes.filter(hasRow).map((node) => rowOf(node, linksOn, workspace));
  const itemOf = (node: Node): TracedItem => ({
    ...summaryOf(node, workspace),
    ...(node.parent && { parent: refOf(node.parent) }),
    covers: node.covers.map(itemLink),
    dependsOn: node.prerequisites.map(refOf),
    ...codeAndTests(linksOn(new Map([[node, { inferred: false }]])), workspace),
  });
  return {
    format: spec.format,
    path: workspace.display(spec.path),
    coverage: coverageOf(requirements),
    requirements,
    items: nodes.map(itemOf),
    criticalPath: criticalPath(spec)
      .flatMap((item) => nodeOf.get(item) ?? [])
      .map(refOf),
    cycles: cycles(nodes, ({ prerequisites }) => prerequisites).map((cycle) => cycle.map(refOf)),
  };
}

/** Traces the `chosen` specs. `all` must hold them, and tells which IDs in the code are ambiguous. */
export async function traceOf(
  chosen: readonly Spec[],
  all: readonly Spec[],
  project: Project,
): Promise<Trace> {
  const { workspace } = project;
  const { links, ambiguous } = await codeLinks(all, project);
  const bySpec = groupBy(links, ({ node }) => node.spec);
  const specs = chosen.map((spec) => traceSpec(spec, bySpec.get(spec) ?? [], workspace));
  return {
    coverage: coverageOf(specs.flatMap(({ requirements }) => requirements)),
    specs,
    ambiguous: ambiguous
      .filter(({ candidates }) => candidates.some(({ spec }) => chosen.includes(spec)))
      .map((citation) => ambiguousCitation(citation, workspace)),
  };
}
