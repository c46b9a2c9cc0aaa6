import { stringify } from 'yaml';
import type { Capability } from './manifests.js';

const AREA = 'service';

/** The path and text of a capability's file in the new service's capability map. */
export function capabilityEntry(
  { id, title, summary, intent, acceptance, requires }: Capability,
  references: string[],
  command: string,
): [string, string] {
  const entry = {
    id: `${AREA}/${id}`,
    title,
    status: 'implemented',
    area: AREA,
    summary: `${summary}.`,
    intent,
    acceptance,
    agent: {
      depends_on: requires.length ? requires.map((other) => `${AREA}/${other}`) : undefined,
      implementation: { references },
      verification: {
        automated: [{ id: `${id}-tests`, description: `The tests that came with ${id}.`, command }],
        manual: ['After changing the referenced files, read each acceptance criterion against them.'],
      },
    },
  };
  return [`.capabilities/${AREA}/${id}.capability.yaml`, stringify(entry, { lineWidth: 0 })];
}
