import { reach } from '../model/walks.js';
import type { Node, Edge } from './nodes.js';

/** How a walk came to a node. A node that it started from has no `from`. */
export interface Step {
  from?: Node;
  /** Every way there takes a guessed link. */
  inferred: boolean;
}

export type Walk = Map<Node, Step>;

const stated = (node: Node): Edge => ({ node, inferred: false });

/** Follows stated links first, so that a guess is marked only where nothing else leads. */
function follow(starts: readonly Edge[], next: (node: Node) => readonly Edge[]): Walk {
  const walk: Walk = new Map();
  for (const inferred of [false, true]) {
    const usable = (ties: readonly Edge[]): Node[] =>
      ties.filter((tie) => inferred || !tie.inferred).map(({ node }) => node);
    for (const node of usable(starts)) if (!walk.has(node)) walk.set(node, { inferred });
    for (const [node, from] of reach(usable(starts), (node) => usable(next(node)))) {
      if (!walk.has(node)) walk.set(node, { from, inferred });
    }
  }
  return walk;
}

/** The nodes that a node is part of, nearest first. Phases and groups only arrange things, so they are left out. */
export function wholesOf(node: Node): Node[] {
  const above = reach([node], ({ parent }) => (parent ? [parent] : []));
  return [...above.keys()].filter(({ layer }) => layer !== 'group');
}

export function withParts(node: Node): Node[] {
  return [node, ...reach([node], ({ parts }) => parts).keys()];
}

/** Towards the requirements: what these nodes cover or are part of. */
export function upstream(starts: readonly Edge[]): Walk {
  return follow(starts, (node) => [...node.covers, ...wholesOf(node).slice(0, 1).map(stated)]);
}

/** Towards the code: these nodes' parts, and what covers them. What covers a whole covers its parts too. */
export function downstream(starts: readonly Node[]): Walk {
  const isStart = new Set(starts);
  const throughWholes = (node: Node): Edge[] =>
    isStart.has(node) && node.layer === 'requirement'
      ? wholesOf(node).flatMap(({ coveredBy }) => coveredBy.filter((tie) => tie.node.layer !== 'requirement'))
      : [];
  return follow(starts.map(stated), (node) => [
    ...node.parts.map(stated),
    ...node.coveredBy,
    ...throughWholes(node),
  ]);
}

/** What waits for these nodes, however indirectly. */
export function waitingOn(starts: readonly Edge[]): Walk {
  return follow(starts, ({ dependents }) => dependents.map(stated));
}
