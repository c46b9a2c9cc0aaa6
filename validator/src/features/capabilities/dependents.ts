import { type Capability, type CapabilityMap } from '../../formats/capabilities/capability.js';
import { reachOf } from '../../graph/impact.js';
import { specNodes, type Node } from '../../graph/nodes.js';
import { STATED } from '../../graph/walk.js';
import { memoize } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';

const byId = memoize((map: CapabilityMap) => new Map(map.capabilities.map((each) => [each.id, each])));

/** What depends on these capabilities, by the walk of `specgraph impact`. */
export function dependentsOf(
  ids: readonly string[],
  map: CapabilityMap,
): Record<'direct' | 'transitive', Capability[]> {
  const { nodeOf } = specNodes(map);
  const items = ids.flatMap((id) => indexOf(map).find(id, ['capability']) ?? []);
  const starts = items.flatMap((item) => nodeOf.get(item) ?? []);
  const reached = reachOf({ changed: new Map(starts.map((node) => [node, 'named'])) }, STATED);
  const waiting = [...reached].flatMap(([node, { relation }]) => (relation === 'dependent' ? node : []));
  const direct = new Set(starts.flatMap(({ dependents }) => dependents));
  const capabilities = (nodes: Node[]): Capability[] =>
    nodes.flatMap(({ item }) => byId(map).get(item?.id ?? '') ?? []);
  return {
    direct: capabilities(waiting.filter((node) => direct.has(node))),
    transitive: capabilities(waiting.filter((node) => !direct.has(node))),
  };
}
