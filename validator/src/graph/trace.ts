import { criticalPath } from '../model/metrics.js';
import type { Spec } from '../model/spec.js';
import { cycles } from '../model/walks.js';
import type { Workspace } from '../workspace/workspace.js';
import { coverOf, isTraced } from './coverage.js';
import type { Graph } from './graph.js';
import { refOf, specNodes, type Node } from './nodes.js';
import type { Column, Coverage, Trace, TracedItem, TracedSpec, TraceRow } from './results.js';
import { sketchOf } from './sketch.js';
import { ambiguousCitation, codeAndTests, itemLink, summaryOf } from './summaries.js';
import { downstream } from './walk.js';

function rowOf(node: Node, graph: Graph, workspace: Workspace): TraceRow {
  const { design, tasks } = coverOf(node);
  return {
    ...summaryOf(node, workspace),
    design: design.map(itemLink),
    tasks: tasks.map(itemLink),
    tasksDone: tasks.filter((edge) => edge.node.item?.done).length,
    ...codeAndTests(graph.linksOn(downstream([node], graph.edges)), workspace),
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

function traceSpec(spec: Spec, graph: Graph, workspace: Workspace): TracedSpec {
  const { nodes, nodeOf } = specNodes(spec);
  const requirements = nodes.filter(isTraced).map((node) => rowOf(node, graph, workspace));
  const itemOf = (node: Node): TracedItem => ({
    ...summaryOf(node, workspace),
    ...(node.parent && { parent: refOf(node.parent) }),
    covers: graph.edges.covers(node).map(itemLink),
    dependsOn: node.prerequisites.map(refOf),
    ...codeAndTests(graph.linksOf(node), workspace),
  });
  const ofItems = new Set(nodes.flatMap(graph.linksOf).map(({ path }) => path));
  return {
    format: spec.format,
    path: workspace.display(spec.path),
    coverage: coverageOf(requirements),
    requirements,
    items: nodes.map(itemOf),
    ...codeAndTests(
      graph.linksOf(spec).filter(({ path }) => !ofItems.has(path)),
      workspace,
    ),
    criticalPath: criticalPath(spec)
      .flatMap((item) => nodeOf.get(item) ?? [])
      .map(refOf),
    cycles: cycles(nodes, ({ prerequisites }) => prerequisites).map((cycle) => cycle.map(refOf)),
  };
}

/** Traces some of a graph's specs. */
export function traceOf(chosen: readonly Spec[], graph: Graph, workspace: Workspace): Trace {
  const specs = chosen.map((spec) => traceSpec(spec, graph, workspace));
  const sketches = new Set(chosen.map(sketchOf));
  return {
    coverage: coverageOf(specs.flatMap(({ requirements }) => requirements)),
    specs,
    ambiguous: graph.ambiguous
      .filter(({ candidates }) => candidates.some(({ spec }) => sketches.has(spec)))
      .map((citation) => ambiguousCitation(citation, workspace)),
  };
}
