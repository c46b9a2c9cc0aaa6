import { dependentsOf } from './dependents.js';
import { briefOf, gapsAcross, type Brief, type GapSummary } from './describe.js';
import { capabilityNamed, damagedFiles, openMap, type MapOptions } from './open.js';

export interface CapabilityImpact {
  capability: Brief;
  direct: Brief[];
  transitive: Brief[];
  checks: { capability: string; description?: string; command?: string }[];
  manual: { capability: string; step: string }[];
  gaps: GapSummary[];
  damaged: string[];
}

/** What depends on a capability, and all that checks it and them. */
export async function capabilityImpact(options: MapOptions & { id: string }): Promise<CapabilityImpact> {
  const open = await openMap(options);
  const start = capabilityNamed(open, options.id);
  const { direct, transitive } = dependentsOf([start.id], open.map);
  const all = [start, ...direct, ...transitive];
  return {
    capability: briefOf(start, open),
    direct: direct.map((each) => briefOf(each, open)),
    transitive: transitive.map((each) => briefOf(each, open)),
    checks: all.flatMap(({ id, automated }) =>
      automated.map(({ description, command }) => ({ capability: id, description, command })),
    ),
    manual: all.flatMap(({ id, manual }) => manual.map((step) => ({ capability: id, step }))),
    gaps: await gapsAcross(all, open),
    damaged: damagedFiles(open),
  };
}
