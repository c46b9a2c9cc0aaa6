// What serves a requirement. All of it follows from the requirement's own spec, and reads no file.
import { WORDING } from './links/wording.js';
import type { Edge, Node } from './nodes.js';
import { downstream, STATED, wholesOf } from './walk.js';

/** Each list is best first, stated before inferred. */
export interface Cover {
  design: Edge[];
  tasks: Edge[];
}

/** Whether coverage is counted for it. A criterion counts as part of its requirement, unless it stands alone. */
export function isTraced(node: Node): boolean {
  if (node.kind === 'criterion') return !wholesOf(node).length;
  return node.kind === 'requirement' || node.kind === 'story' || node.kind === 'capability';
}

/** What cites a node, one of its parts or what it is part of. It costs no search of the wording. */
export function statedCoverOf(node: Node): Cover {
  const edges = [...downstream([node], STATED)]
    .map(([other, { inferred, source = 'citation' }]): Edge => ({ node: other, inferred, source }))
    .sort((a, b) => Number(a.inferred) - Number(b.inferred) || a.node.at.line - b.node.at.line);
  const tasks = edges.filter((edge) => edge.node.layer === 'task');
  // A table that lists which tasks serve what is no task, and says nothing more where the tasks cite it too.
  const realTasks = tasks.filter((edge) => edge.node.item);
  return {
    design: edges.filter((edge) => edge.node.layer === 'design'),
    tasks: realTasks.length ? realTasks : tasks,
  };
}

/** The same and, where no task cites it, the three at most that say most nearly what it says. */
export function coverOf(node: Node): Cover {
  const { design, tasks } = statedCoverOf(node);
  const worded = tasks.some((edge) => edge.node.item) ? [] : WORDING.coveredBy(node);
  return { design, tasks: [...tasks, ...worded] };
}
