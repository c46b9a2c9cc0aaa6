import { criteriaOf } from '../../graph/links/spec-refs.js';
import * as z from 'zod';
import { oneLine, type Capability } from '../../formats/capabilities/capability.js';
import { CannotRun } from '../../model/cannot-run.js';
import { quote } from '../../model/spec.js';
import type { Written } from '../../workspace/write-together.js';
import { changeEntry } from './change-entry.js';
import { briefOf, type Brief } from './describe.js';
import { changeMap } from './draft.js';
import { citedLines, keywordFinder, linkedCode, type Evidence } from './evidence.js';
import { capabilityNamed, damagedFiles, openMap, type MapOptions, type OpenMap } from './open.js';

const VERDICTS = ['covered', 'uncertain', 'uncovered'] as const;

export interface Judged {
  criterion: string;
  status: (typeof VERDICTS)[number];
  basis: 'review' | 'keywords' | 'links' | 'none';
  evidence: Evidence[];
  note?: string;
  /** The reason, where the map accepts that it has no evidence. */
  accepted?: string;
}

export interface Assessment extends Brief {
  criteria: Judged[];
}

/** What the saved review says of a criterion, as far as its evidence still stands. */
export function savedVerdict(criterion: string, { reviewed }: Capability, open: OpenMap): Judged | undefined {
  const saved = reviewed.find((entry) => entry.criterion === criterion);
  if (!saved) return undefined;
  const cited = saved.evidence.map((citation, at) => citedLines(citation, open, saved.evidence_hashes[at]));
  const evidence = cited.flatMap((each) =>
    typeof each === 'string' ? [] : { file: each.file, line: each.line, text: each.text },
  );
  const fallen = cited.find((each) => typeof each === 'string');
  const status = VERDICTS.find((verdict) => verdict === saved.status) ?? 'uncertain';
  const stands = status !== 'covered' || (!fallen && evidence.length > 0);
  return {
    criterion,
    status: stands ? status : 'uncertain',
    basis: 'review',
    evidence,
    note: stands ? saved.notes : (fallen ?? 'The review cites no line'),
  };
}

export function acceptedReason(
  { criterion, status }: Pick<Judged, 'criterion' | 'status'>,
  { acceptedFindings }: Capability,
): string | undefined {
  const entry = acceptedFindings.find(
    (each) =>
      (each.criterion ?? criterion) === criterion &&
      criterion.includes(each.criterion_contains ?? '') &&
      [status, '*', undefined].includes(each.status),
  );
  return entry && status !== 'covered' ? (entry.reason ?? 'Accepted') : undefined;
}

async function assessOne(capability: Capability, open: OpenMap): Promise<Assessment> {
  let find: ((criterion: string) => Evidence[]) | undefined;
  const criteria: Judged[] = [];
  for (const { text: criterion, node } of await criteriaOf(capability, open.map, open.project)) {
    let judged = savedVerdict(criterion, capability, open);
    if (!judged) {
      find ??= await keywordFinder(capability, open);
      const worded = find(node?.title ?? criterion);
      const evidence = worded.length || !node ? worded : await linkedCode(node, open);
      const basis = worded.length ? 'keywords' : evidence.length ? 'links' : 'none';
      judged = { criterion, evidence, status: evidence.length ? 'uncertain' : 'uncovered', basis };
    }
    criteria.push({ ...judged, accepted: acceptedReason(judged, capability) });
  }
  return { ...briefOf(capability, open), criteria };
}

export async function assess(
  options: MapOptions & { id?: string },
): Promise<{ capabilities: Assessment[]; damaged: string[] }> {
  const open = await openMap(options);
  const capabilities: Assessment[] = [];
  for (const capability of options.id === undefined
    ? open.map.capabilities
    : [capabilityNamed(open, options.id)])
    capabilities.push(await assessOne(capability, open));
  return { capabilities, damaged: damagedFiles(open) };
}

export const reviewSchema = z.object({
  criteria: z
    .array(
      z.object({
        /** Its text, or its number from 1. */
        criterion: z.string(),
        status: z.enum(VERDICTS),
        evidence: z.array(z.string()).default([]),
        notes: z.string().trim().optional(),
      }),
    )
    .min(1),
});

/** Checks each cited line and stores the review. Verdicts on criteria that it leaves out are kept. */
export function saveReview(
  id: string,
  review: z.output<typeof reviewSchema>,
  options: MapOptions,
): Promise<Written> {
  return changeMap(options, async (draft) => {
    const open = { map: await draft.map(), project: draft.project };
    const capability = capabilityNamed(open, id);
    const { reviewed, file } = capability;
    const acceptance = (await criteriaOf(capability, open.map, open.project)).map(({ text }) => text);
    const refuse = (why: string): never => {
      throw new CannotRun(`${why}, so the review was not saved.`);
    };
    const add = review.criteria.map(({ criterion: named, status, evidence, notes }) => {
      const criterion =
        (/^\d+$/.test(named)
          ? acceptance[Number(named) - 1]
          : acceptance.find((text) => text === oneLine(named))) ??
        refuse(`${quote(named)} is not an acceptance criterion of ${id}`);
      if (status === 'covered' && !evidence.length)
        refuse(`${quote(criterion)} is called covered with no evidence`);
      const hashes = evidence
        .map((citation) => citedLines(citation, open))
        .map((cited) => (typeof cited === 'string' ? refuse(cited) : cited.hash));
      return { criterion, status, evidence, evidence_hashes: hashes, ...(notes && { notes }) };
    });
    const remove = reviewed
      .map(({ criterion }) => criterion)
      .filter((old) => !acceptance.includes(old) || add.some(({ criterion }) => criterion === old));
    draft.put(file, await changeEntry(draft.text(file) ?? '', [{ field: 'reviewed', add, remove }], file));
    return {};
  });
}
