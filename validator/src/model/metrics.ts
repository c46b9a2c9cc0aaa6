import type { Metrics } from './finding.js';
import { indexOf } from './spec-index.js';
import type { Item, Spec } from './spec.js';
import { longestPath } from './walks.js';

const name = (item: Item): string => item.id || item.title;

/** The longest dependency chain, first step first; empty when the spec states no dependency. */
export function criticalPath(spec: Spec): Item[] {
  const graph = indexOf(spec);
  return graph.dependencies.length ? longestPath(spec.items, graph.prerequisites).reverse() : [];
}

export function metricsOf(spec: Spec): Metrics {
  const graph = indexOf(spec);
  const tasks = graph.ofKind('task');
  const path = criticalPath(spec);
  return {
    requirements: graph.ofKind('requirement').length,
    capabilities: graph.ofKind('capability').length,
    tasks: tasks.length,
    tasksDone: tasks.filter((task) => task.done).length,
    dependencies: graph.dependencies.length,
    maxDepth: Math.max(0, path.length - 1),
    rootTasks: path.length ? tasks.filter((task) => !graph.prerequisites(task).length).map(name) : [],
    criticalPath: path.map(name),
  };
}
