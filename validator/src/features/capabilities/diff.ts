import { isDeepStrictEqual } from 'node:util';
import type { Capability, CapabilityMap, FieldName } from '../../formats/capabilities/capability.js';
import { KEYS } from '../../formats/capabilities/keys.js';
import { readMap } from '../../formats/capabilities/read.js';
import { CannotRun } from '../../model/cannot-run.js';
import { compareText, groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { branchPoint, explain, filesAt, readAt } from '../../workspace/git.js';
import type { Reading } from '../../workspace/read.js';
import { dependentsOf } from './dependents.js';
import { describe, LINK_FIELDS, type Described } from './describe.js';
import { MAP_FILE, openMap, type MapOptions, type OpenMap } from './open.js';

export interface FieldDiff {
  field: string;
  before?: string;
  after?: string;
  added?: unknown[];
  removed?: unknown[];
}

export interface CapabilityDiff {
  /** `unreadable`: its file has errors on one side, so its fields were not compared. */
  change: 'added' | 'changed' | 'moved' | 'removed' | 'unreadable';
  id: string;
  title: string;
  from?: string;
  side?: 'base' | 'working tree';
  fields: FieldDiff[];
  dependents: string[];
}

export interface DiffOptions extends MapOptions {
  ref?: string;
  includeReview?: boolean;
}

// Object.keys forgets the type of the keys.
const FIELDS = Object.keys(KEYS) as FieldName[];
const REVIEW: readonly FieldName[] = ['reviewed', 'acceptedFindings'];

function fieldDiffs(before: Described, after: Described, includeReview = false): FieldDiff[] {
  return FIELDS.filter((name) => includeReview || !REVIEW.includes(name)).flatMap((name): FieldDiff[] => {
    const [field, old, now] = [
      name === 'reviewed' ? 'review' : (KEYS[name][0]?.at(-1) ?? name),
      before[name],
      after[name],
    ];
    if (typeof old === 'string' || typeof now === 'string')
      return old === now ? [] : [{ field, before: String(old), after: String(now) }];
    const onlyIn = (one: unknown[], other: unknown[]): unknown[] =>
      one.filter((entry) => !other.some((each) => isDeepStrictEqual(each, entry)));
    const [added, removed] = [onlyIn(now, old), onlyIn(old, now)];
    return added.length || removed.length ? [{ field, added, removed }] : [];
  });
}

/** Pairs by ID, then what is left by title, by file name and by summary, where only one on each side has it. */
function pairUp(before: readonly Capability[], after: readonly Capability[]): Map<Capability, Capability> {
  const pairs = new Map<Capability, Capability>();
  const keys: ((each: Capability) => string)[] = [
    ({ id }) => id,
    ({ file }) => file,
    ({ title }) => title,
    ({ id }) => nameOf(id),
    ({ summary }) => summary,
  ];
  for (const key of keys) {
    const taken = new Set(pairs.values());
    const old = groupBy(
      before.filter((each) => !taken.has(each)),
      key,
    );
    for (const [value, [now, twin]] of groupBy(
      after.filter((each) => !pairs.has(each)),
      key,
    )) {
      const [was, other] = old.get(value) ?? [];
      if (value && !value.startsWith('TODO') && now && was && !twin && !other) pairs.set(now, was);
    }
  }
  return pairs;
}

async function mapAt(
  { map, project: { workspace, cache } }: OpenMap,
  ref: string | undefined,
): Promise<CapabilityMap> {
  const commit = branchPoint(workspace, ref ?? 'HEAD');
  const files = filesAt(workspace, commit, map.path).filter((file) => MAP_FILE.test(file));
  const readings = readAt(workspace, commit, files);
  const read = (file: string): Reading => {
    const reading = readings.get(file);
    if (!reading) throw new CannotRun(explain({ failure: 'missing-object', said: '' }));
    return reading;
  };
  return readMap({ path: map.path, files, read }, cache);
}

/** The map against the commit where this branch left `ref`; by default against the last commit. */
export async function diffMap(options: DiffOptions): Promise<{ base: string; changes: CapabilityDiff[] }> {
  const open = await openMap(options);
  const { map } = open;
  const base = await mapAt(open, options.ref);
  const pairs = pairUp(base.capabilities, map.capabilities);
  const newIds = new Map([...pairs].map(([now, was]) => [was.id, now.id]));
  const entry = (
    change: CapabilityDiff['change'],
    { id, title }: Capability,
    within = map,
  ): CapabilityDiff => {
    const { direct, transitive } = dependentsOf([id], within);
    return { change, id, title, fields: [], dependents: [...direct, ...transitive].map((each) => each.id) };
  };
  const current = map.capabilities.flatMap((now): CapabilityDiff[] => {
    const was = pairs.get(now);
    if (now.partial || was?.partial)
      return [{ ...entry('unreadable', now), side: now.partial ? 'working tree' : 'base' }];
    if (!was) return [entry('added', now)];
    // A link that only followed a move is no change.
    const old = describe(was, base);
    for (const field of LINK_FIELDS) old[field] = old[field].map((id) => newIds.get(id) ?? id);
    const fields = fieldDiffs(old, describe(now, map), options.includeReview);
    if (was.id !== now.id || was.file !== now.file)
      return [{ ...entry('moved', now), from: was.id === now.id ? was.file : was.id, fields }];
    return fields.length ? [{ ...entry('changed', now), fields }] : [];
  });
  const removed = base.capabilities
    .filter(({ id }) => !newIds.has(id))
    .map((was) => entry('removed', was, base));
  return {
    base: options.ref ?? 'HEAD',
    changes: [...current, ...removed].sort((a, b) => compareText(a.id, b.id)),
  };
}
