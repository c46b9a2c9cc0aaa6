// Algorithms over any directed graph. None recurses, so a chain may be as long as memory allows.

export type Next<T> = (node: T) => readonly T[];

/** Every node that `starts` lead to, nearest first, each with the node it was reached from. */
export function reach<T>(starts: Iterable<T>, next: Next<T>): Map<T, T> {
  const cameFrom = new Map<T, T>();
  const queue = [...starts];
  for (const node of queue) {
    for (const neighbour of next(node)) {
      if (cameFrom.has(neighbour)) continue;
      cameFrom.set(neighbour, node);
      queue.push(neighbour);
    }
  }
  return cameFrom;
}

/** Tarjan's strongly connected components. Each comes after every component it leads to. */
function components<T>(nodes: readonly T[], next: Next<T>): T[][] {
  const marks = new Map<T, { index: number; low: number; open: boolean }>();
  const open: T[] = [];
  const found: T[][] = [];
  const enter = (node: T) => {
    const mark = { index: marks.size, low: marks.size, open: true };
    marks.set(node, mark);
    return { node, mark, depth: open.push(node) - 1, rest: next(node).values() };
  };
  for (const start of nodes) {
    const path = marks.has(start) ? [] : [enter(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.rest.next();
      if (!step.done) {
        const seen = marks.get(step.value);
        if (!seen) path.push(enter(step.value));
        else if (seen.open) top.mark.low = Math.min(top.mark.low, seen.index);
        continue;
      }
      path.pop();
      const above = path.at(-1);
      if (above) above.mark.low = Math.min(above.mark.low, top.mark.low);
      if (top.mark.low < top.mark.index) continue;
      const component = open.splice(top.depth);
      for (const node of component) marks.set(node, { index: 0, low: 0, open: false });
      found.push(component);
    }
  }
  return found;
}

/** One cycle for each knot: the shortest through its earliest node, which is listed first and once. */
export function cycles<T>(nodes: readonly T[], next: Next<T>): T[][] {
  const order = new Map(nodes.map((node, index) => [node, index]));
  const rank = (node: T): number => order.get(node) ?? Infinity;
  return components(nodes, next).flatMap((component) => {
    const members = new Set(component);
    const first = component.reduce((a, b) => (rank(b) < rank(a) ? b : a));
    const cameFrom = reach([first], (node) => next(node).filter((neighbour) => members.has(neighbour)));
    if (!cameFrom.has(first)) return [];
    const cycle: T[] = [];
    for (let node = cameFrom.get(first); node !== undefined && node !== first; node = cameFrom.get(node)) {
      cycle.push(node);
    }
    return [[first, ...cycle.reverse()]];
  });
}

/** The longest path, in the direction of `next`. Edges inside a cycle are left out. */
export function longestPath<T>(nodes: readonly T[], next: Next<T>): T[] {
  const best = new Map<T, { length: number; then?: T }>();
  const lengthFrom = (node: T | undefined): number =>
    node === undefined ? 0 : (best.get(node)?.length ?? 0);
  const longest = (candidates: readonly T[]): T | undefined =>
    candidates.reduce<T | undefined>((a, b) => (lengthFrom(b) > lengthFrom(a) ? b : a), undefined);
  for (const component of components(nodes, next)) {
    const steps = component.map((node) => ({ node, then: longest(next(node)) }));
    for (const { node, then } of steps) best.set(node, { length: lengthFrom(then) + 1, then });
  }
  const path: T[] = [];
  for (let node = longest(nodes); node !== undefined; node = best.get(node)?.then) path.push(node);
  return path;
}
