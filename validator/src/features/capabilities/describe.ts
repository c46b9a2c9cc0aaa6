import type { Capability, CapabilityMap } from '../../formats/capabilities/capability.js';
import { gapsOf } from '../../formats/capabilities/gaps.js';
import { idMeantBy } from '../../formats/capabilities/references.js';
import type { OpenMap } from './open.js';

/** A capability as commands give it out: links are whole IDs, and nothing says where in its file a field is. */
export type Described = Omit<Capability, 'lines' | 'claimed' | 'partial' | 'store'>;

export type Brief = Pick<Capability, 'id' | 'title' | 'status' | 'file'>;

export interface GapSummary {
  capability: string;
  code: string;
  /** Follows the capability's name: "has no automated checks". */
  message: string;
  /** The reason, if the gap is accepted. */
  accepted?: string;
}

export const LINK_FIELDS = ['dependsOn', 'composes', 'enables'] as const;

/** `file` stays relative to the project root unless `display` says otherwise. */
export function describe(
  capability: Capability,
  map: CapabilityMap,
  display = (file: string): string => file,
): Described {
  const described: Described & Partial<Capability> = { ...capability, file: display(capability.file) };
  for (const key of ['lines', 'claimed', 'partial', 'store'] as const) Reflect.deleteProperty(described, key);
  for (const field of LINK_FIELDS)
    described[field] = capability[field].map((name) => idMeantBy(capability, name, map.capabilities));
  return described;
}

export function briefOf({ id, title, status, file }: Capability, { project }: OpenMap): Brief {
  return { id, title, status, file: project.workspace.display(file) };
}

export async function gapsAcross(
  capabilities: readonly Capability[],
  { map, project }: OpenMap,
): Promise<GapSummary[]> {
  const summaries: GapSummary[] = [];
  for (const capability of capabilities) {
    for (const { code, message, accepted } of await gapsOf(capability, map, project.workspace))
      summaries.push({ capability: capability.id, code, message, ...(accepted && { accepted }) });
  }
  return summaries;
}

/** The criteria that a saved review found nothing for. */
export function unmetIn({
  reviewed,
  acceptance,
  specRefs,
}: Pick<Capability, 'reviewed' | 'acceptance' | 'specRefs'>): string[] {
  return reviewed.flatMap(({ criterion, status }) =>
    status === 'uncovered' && (specRefs.length || acceptance.includes(criterion)) ? criterion : [],
  );
}
