import { capabilitiesOf } from '../formats/capabilities/capability.js';
import { memoize } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import type { Check } from './results.js';
import { refOf, type Node } from './nodes.js';

const byFile = memoize((spec: Spec) => new Map(capabilitiesOf(spec).map((each) => [each.file, each])));

/** The commands and manual steps that verify a capability. */
export function checksOf(node: Node): Check[] {
  const { automated = [], manual = [] } = byFile(node.spec).get(node.at.file) ?? {};
  const ref = refOf(node);
  return [
    ...automated.map(({ description = node.title, command }) => ({ ref, description, command })),
    ...manual.map((description) => ({ ref, description })),
  ];
}
