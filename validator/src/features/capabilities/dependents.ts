import { type Capability, type CapabilityMap } from '../../formats/capabilities/capability.js';
import { memoize } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';
import type { Item } from '../../model/spec.js';
import { reach } from '../../model/walks.js';

const byId = memoize((map: CapabilityMap) => new Map(map.capabilities.map((each) => [each.id, each])));

/** What depends on these capabilities, by the walk that `specgraph impact` makes over dependencies. */
export function dependentsOf(
  ids: readonly string[],
  map: CapabilityMap,
): Record<'direct' | 'transitive', Capability[]> {
  const graph = indexOf(map);
  const starts = ids.flatMap((id) => graph.find(id, ['capability']) ?? []);
  const reached = [...reach(starts, graph.dependents).keys()].filter((item) => !starts.includes(item));
  const direct = new Set(starts.flatMap(graph.dependents));
  const capabilities = (items: Item[]): Capability[] => items.flatMap(({ id }) => byId(map).get(id) ?? []);
  return {
    direct: capabilities(reached.filter((item) => direct.has(item))),
    transitive: capabilities(reached.filter((item) => !direct.has(item))),
  };
}
