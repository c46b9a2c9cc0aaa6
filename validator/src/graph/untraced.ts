import { groupBy, memoize } from '../model/collections.js';
import { listOf, plural, TRACED_NOUNS } from '../model/phrases.js';
import { indexOf } from '../model/spec-index.js';
import type { Item, Spec } from '../model/spec.js';
import { coverOf, isTraced } from './coverage.js';
import { specNodes, type Node } from './nodes.js';

/** A requirement that no task cites. A mention in a task list's notes or tables is no task. */
export interface Untraced {
  node: Node;
  item: Item;
  /** The tasks that say most nearly what it says, best first. */
  likely: Item[];
}

export function untracedIn(spec: Spec): Untraced[] {
  return specNodes(spec)
    .nodes.filter(isTraced)
    .flatMap((node) => {
      const tasks = coverOf(node).tasks.filter((edge) => edge.node.item);
      if (!node.item || node.item.optional || tasks.some(({ inferred }) => !inferred)) return [];
      return { node, item: node.item, likely: tasks.flatMap((edge) => edge.node.item ?? []) };
    });
}

/** `Tasks cite 0 of 8 requirements and 3 of 3 stories`. Nothing if it has none of them. */
export function citedInWords(spec: Spec): string | undefined {
  const left = new Set(untracedIn(spec).map(({ item }) => item));
  const traced = specNodes(spec).nodes.flatMap((node) => (isTraced(node) && node.item) || []);
  const counts = Object.entries(TRACED_NOUNS).flatMap(([kind, [one, many]]) => {
    const all = traced.filter((item) => item.kind === kind);
    const wanted = all.filter(({ optional }) => !optional);
    const cited = wanted.filter((item) => !left.has(item)).length;
    const aside = wanted.length < all.length ? ` (${all.length - wanted.length} more optional)` : '';
    return wanted.length ? `${cited} of ${plural(wanted.length, one, many)}${aside}` : [];
  });
  return counts.length ? `Tasks cite ${listOf(counts)}` : undefined;
}

const tasksById = memoize((spec: Spec) => groupBy(indexOf(spec).ofKind('task'), ({ id }) => id));

/** How a model names a task: by its ID or, where that is missing or not its alone, as `tasks.md:12`. */
export function handleOf(spec: Spec, { id, at }: Item): string {
  if (id && tasksById(spec).get(id)?.length === 1) return id;
  return `${at.file.slice(spec.path && at.file !== spec.path ? spec.path.length + 1 : 0)}:${at.line}`;
}
