import { outsideCode } from '../../markdown/inline.js';
import type { Place } from '../../model/finding.js';
import { nearest } from '../../text/nearest.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { matcher } from '../../workspace/globs.js';
import type { Workspace } from '../../workspace/workspace.js';
import { placeOf, type Capability, type CapabilityMap, type GapCode } from './capability.js';
import { pathOfReference } from './references.js';

/** Something that keeps a reader from knowing whether a capability works. */
export interface Gap {
  code: GapCode;
  at: Place;
  /** Follows the capability's name: "has no automated checks". */
  message: string;
  suggestion: string;
  /** Usual for a capability that is only planned, so no more than a note. */
  early?: true;
  /** The reason, if the capability accepts this gap. */
  accepted?: string;
}

/** `TODO` alone or as a label; not "a TODO list". */
const PLACEHOLDER =
  /^(?:TODO|TBD|TBC|FIXME)(?:\.?$| - )|\b(?:TODO|TBD|FIXME)[:\]]|^<[^<>]{1,80}>$|\bLorem ipsum\b/;
const GLOB = /[*?{]/;

/** The files that a reference stands for: itself, or those in the folder or glob. Nothing if there is none. */
export async function filesAtPath(path: string, workspace: Workspace): Promise<string[] | undefined> {
  const kind = workspace.kindOf(path);
  if (kind) return kind === 'file' ? [path] : workspace.files(path === '.' ? '' : path);
  const folder = folderOf(path.slice(0, path.search(GLOB)));
  if (!GLOB.test(path) || workspace.kindOf(folder) !== 'folder') return undefined;
  const matches = workspace.files(folder).filter(await matcher([path]));
  return matches.length ? matches : undefined;
}

async function missingTargets(capability: Capability, base: string, workspace: Workspace): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const [entry, reference] of capability.references.entries()) {
    const path = pathOfReference(base, reference);
    if (path === undefined || workspace.kindOf(path) || (await filesAtPath(path, workspace))) continue;
    const meant = nearest(nameOf(path), workspace.names(folderOf(path)));
    const fault = workspace.absolute(path) ? 'does not exist' : 'lies outside the project';
    gaps.push({
      code: 'missing-implementation-reference-target',
      at: placeOf(capability, 'references', entry),
      message: `refers to ${reference}, which ${fault}`,
      suggestion: meant
        ? `Did you mean ${pathIn(folderOf(reference), meant)}?`
        : 'Point it at the file that holds the code now, or remove it',
      ...(capability.status === 'planned' && { early: true }),
    });
  }
  return gaps;
}

function* missingChecks(capability: Capability, { settings }: CapabilityMap): Iterable<Gap> {
  const { status, automated, manual } = capability;
  const at = placeOf(capability, 'status');
  const gap = (code: GapCode, message: string, suggestion: string): Gap => ({
    ...{ code, at, message, suggestion },
    ...(status === 'planned' && { early: true }),
  });
  const isRequired = settings.requireVerification && status !== 'deprecated';
  if (!automated.length && !manual.length) {
    if (!isRequired && status !== 'verified') return;
    const message = `${status === 'verified' ? 'is verified, but ' : ''}has no verification`;
    yield gap(
      'missing-verification',
      message,
      'Add automated checks and manual steps under agent.verification (update --check, --manual)',
    );
  } else if (isRequired && !automated.length) {
    const suggestion = 'Add a test command under agent.verification.automated (update --check)';
    yield gap('missing-automated-checks', 'has no automated checks', suggestion);
  } else if (isRequired && !manual.length) {
    const suggestion = 'Say what a reviewer should try, under agent.verification.manual (update --manual)';
    yield gap('missing-manual-review', 'has no manual review guidance', suggestion);
  }
}

function* unmetStatus(capability: Capability, { settings }: CapabilityMap): Iterable<Gap> {
  const { status, references, gaps, replacement } = capability;
  const at = placeOf(capability, 'status');
  const isRequired = settings.requireReferencesFor.includes(status);
  if (!references.length && (isRequired || (status === 'in-progress' && !gaps.length))) {
    yield {
      code: 'missing-implementation-references',
      at,
      message: `is ${status}, but has no agent.implementation.references`,
      suggestion: `List the files that implement it${isRequired ? '' : ', or what is left under agent.verification.gaps'}`,
    };
  }
  if (status === 'deprecated' && !replacement) {
    const [message, suggestion] = [
      'is deprecated, but names no replacement',
      'Say what to use under replacement',
    ];
    yield { code: 'missing-replacement-guidance', at, message, suggestion };
  }
}

function* placeholders(capability: Capability): Iterable<Gap> {
  const found = (['title', 'summary', 'intent', 'acceptance', 'guidance', 'manual'] as const).flatMap(
    (field) => {
      const entry = [capability[field]].flat().findIndex((text) => PLACEHOLDER.test(outsideCode(text)));
      return entry < 0 ? [] : [{ field, at: placeOf(capability, field, entry) }];
    },
  );
  if (!found[0]) return;
  yield {
    code: 'placeholder-content',
    at: found[0].at,
    message: `has placeholder text in its ${listOf(found.map(({ field }) => field))}`,
    suggestion: 'Replace it with the real content',
  };
}

function declared(capability: Capability): Gap[] {
  return capability.gaps.map((gap, entry) => ({
    code: 'declared-gap',
    at: placeOf(capability, 'gaps', entry),
    message: `declares a gap: ${quote(gap, Infinity)}`,
    suggestion:
      'Close it, or accept it with a reason under agent.verification.ignore_gaps (update --accept-gap)',
  }));
}

/** A capability's verification gaps, accepted ones included. The markdown store asks for no verification. */
export async function gapsOf(
  capability: Capability,
  map: CapabilityMap,
  workspace: Workspace,
): Promise<Gap[]> {
  const isHeldToStatus = capability.store === 'yaml' && !capability.partial;
  const gaps = [
    ...(isHeldToStatus ? [...missingChecks(capability, map), ...unmetStatus(capability, map)] : []),
    ...(await missingTargets(capability, map.base, workspace)),
    ...placeholders(capability),
    ...declared(capability),
  ];
  return gaps.map((gap) => {
    const accepted = capability.acceptedGaps.find(
      ({ code, message_contains: words = '' }) =>
        (code === gap.code || code === '*') && `${capability.id} ${gap.message}`.includes(words),
    );
    return accepted ? { ...gap, accepted: accepted.reason } : gap;
  });
}
