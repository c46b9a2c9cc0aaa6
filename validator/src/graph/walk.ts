import { groupBy } from '../model/collections.js';
import { reach } from '../model/walks.js';
import type { Edge, Node } from './nodes.js';

/** The links between items that a walk may take. */
export interface Edges {
  covers(node: Node): readonly Edge[];
  coveredBy(node: Node): readonly Edge[];
}

/** Only those that a spec's reader found. */
export const STATED: Edges = { covers: ({ covers }) => covers, coveredBy: ({ coveredBy }) => coveredBy };

/** Links of one sort, each from what covers to what is covered, in the order given. */
export function edgesOf(pairs: readonly { from: Node; to: Node }[], how: Omit<Edge, 'node'>): Edges {
  const [byFrom, byTo] = [groupBy(pairs, ({ from }) => from), groupBy(pairs, ({ to }) => to)];
  return {
    covers: (node) => (byFrom.get(node) ?? []).map(({ to }) => ({ node: to, ...how })),
    coveredBy: (node) => (byTo.get(node) ?? []).map(({ from }) => ({ node: from, ...how })),
  };
}

export function together(...all: Edges[]): Edges {
  return {
    covers: (node) => all.flatMap((edges) => edges.covers(node)),
    coveredBy: (node) => all.flatMap((edges) => edges.coveredBy(node)),
  };
}

/** How a walk came to a node. A node that it started from has no `from`. */
export interface Step {
  from?: Node;
  /** Every way there takes a guessed link. */
  inferred: boolean;
  /** How that guess was made or, if there was none, how the last link is known. */
  source?: Edge['source'];
}

export type Walk = Map<Node, Step>;

type Way = Pick<Edge, 'node'> & Omit<Step, 'from'>;

const sure = (node: Node): Way => ({ node, inferred: false });

/** Follows stated links first, so that a guess is marked only where nothing else leads. */
function follow(starts: readonly Way[], next: (node: Node) => readonly Way[]): Walk {
  const walk: Walk = new Map();
  for (const mayGuess of [false, true]) {
    const take = ({ node, inferred, source }: Way, from?: Node): void => {
      if (walk.has(node) || (inferred && !mayGuess)) return;
      const before = from && walk.get(from);
      walk.set(node, { from, inferred: mayGuess, source: before?.inferred ? before.source : source });
    };
    for (const start of starts) take(start);
    // A map's iterator also visits what is added on the way.
    for (const node of walk.keys()) for (const way of next(node)) take(way, node);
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

/** A subtask that cites requirements of its own serves those, not the others that its parent cites. */
const citesItsOwn = (node: Node): boolean =>
  node.layer === 'task' &&
  node.parent?.layer === 'task' &&
  node.covers.some((edge) => !edge.inferred && edge.node.layer === 'requirement');

/** Towards the requirements: what these nodes cover or are part of. */
export function upstream(starts: readonly Way[], edges: Edges): Walk {
  const walk = follow(starts, (node) => [
    ...edges.covers(node),
    ...(citesItsOwn(node) ? [] : wholesOf(node).slice(0, 1).map(sure)),
  ]);
  for (const [node, step] of walk) {
    const [whole] = wholesOf(node);
    if (whole && !walk.has(whole)) walk.set(whole, { ...step, from: node });
  }
  return walk;
}

/** Towards the code: these nodes' parts, and what covers them. What covers a whole covers its parts too. */
export function downstream(starts: readonly Node[], edges: Edges): Walk {
  const isStart = new Set(starts);
  const throughWholes = (node: Node): Edge[] =>
    isStart.has(node) && node.layer === 'requirement'
      ? wholesOf(node).flatMap((whole) =>
          edges.coveredBy(whole).filter((edge) => edge.node.layer !== 'requirement'),
        )
      : [];
  return follow(starts.map(sure), (node) => [
    ...node.parts.filter((part) => isStart.has(node) || !citesItsOwn(part)).map(sure),
    ...edges.coveredBy(node),
    ...throughWholes(node),
  ]);
}

/** What waits for these nodes, however indirectly. */
export function waitingOn(starts: readonly Way[]): Walk {
  return follow(starts, ({ dependents }) => dependents.map(sure));
}
