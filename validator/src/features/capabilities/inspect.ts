import { indexOf } from '../../model/spec-index.js';
import { briefOf, describe, gapsAcross, type Brief, type Described, type GapSummary } from './describe.js';
import { capabilityNamed, damagedFiles, openMap, type MapOptions } from './open.js';

export interface InspectOptions extends MapOptions {
  /** An ID, the last part of one, or a title. */
  id: string;
}

export interface Inspection {
  capability: Described;
  /** What it directly relies on, and what directly relies on it. */
  prerequisites: Brief[];
  dependents: Brief[];
  gaps: GapSummary[];
  /** Files of the map that could not be read whole. */
  damaged: string[];
}

/** One capability and its relationships. Throws `CannotRun` if there is no map or no such capability. */
export async function inspectCapability(options: InspectOptions): Promise<Inspection> {
  const open = await openMap(options);
  const { map, project } = open;
  const capability = capabilityNamed(open, options.id);
  const item = map.items[map.capabilities.indexOf(capability)];
  const neighbours = (way: 'prerequisites' | 'dependents'): Brief[] => {
    const files = new Set((item ? indexOf(map)[way](item) : []).map(({ at }) => at.file));
    return map.capabilities.filter(({ file }) => files.has(file)).map((each) => briefOf(each, open));
  };
  return {
    capability: describe(capability, map, project.workspace.display),
    prerequisites: neighbours('prerequisites'),
    dependents: neighbours('dependents'),
    gaps: await gapsAcross([capability], open),
    damaged: damagedFiles(open),
  };
}
