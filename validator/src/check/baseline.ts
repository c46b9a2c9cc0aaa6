import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import * as z from 'zod';
import { CannotRun, messageOf } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import { SEVERITIES } from '../model/finding.js';
import type { Unnumbered } from '../report/build.js';
import { gistOf } from '../report/fingerprint.js';
import { outOfSight } from '../workspace/git.js';
import { readText } from '../workspace/read.js';
import { openWorkspace } from '../workspace/workspace.js';
import { editFile, writableTyped } from '../workspace/write.js';
import { mayBeReworded, readGist, subjectsOf } from './reworded.js';
import type { Outcome } from './validate.js';

const entrySchema = z.object({
  file: z.string(),
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  says: z.string(),
});
const baselineSchema = z.object({ version: z.literal(1), findings: z.array(entrySchema) });
type Entry = z.output<typeof entrySchema>;

const keyOf = ({ file, rule, severity, says }: Entry): string =>
  JSON.stringify({ file, rule, severity, says });
const MOST_BYTES = 64 * 2 ** 20;

/** Paths are kept from the baseline's own folder, so that it serves from any working folder. */
const storedPath = (file: string, baseline: string): string =>
  relative(dirname(resolve(baseline)), resolve(file)).replaceAll(sep, '/');

const entryOf = (finding: Unnumbered, baseline: string): Entry => ({
  ...finding,
  file: storedPath(finding.file, baseline),
  says: gistOf(finding),
});

function parse(text: string, baseline: string): Entry[] {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new CannotRun(
      `${baseline} is not JSON (${messageOf(error)}); mend it, or delete it and run --update-baseline.`,
    );
  }
  const parsed = baselineSchema.safeParse(data);
  if (!parsed.success)
    throw new CannotRun(`${baseline} is not a version 1 baseline; name another file, or upgrade specgraph.`);
  return parsed.data.findings;
}

const placeOf = ({ file, rule }: Entry): string => `${rule} ${file}`;

/** What has since become an ISSUE is news. */
const covers = (entry: Entry, finding: Entry): boolean =>
  finding.severity !== 'ISSUE' || entry.severity === 'ISSUE';

/** Of one rule's findings in one file, those that no entry records, in the same words or in others. */
function unrecorded<T extends Entry>(findings: readonly T[], entries: readonly Entry[]): T[] {
  const byWords = groupBy(entries, ({ says }) => says);
  const changed = findings.filter((finding) => {
    const same = byWords.get(finding.says) ?? [];
    const at = same.findLastIndex((entry) => covers(entry, finding));
    return at < 0 || !same.splice(at, 1).length;
  });
  // An entry answers once for each name in it, so one that listed three paths hides three findings.
  const left = [...byWords.values()].flat().map((entry) => ({ entry, gist: readGist(entry.says) }));
  const byName = groupBy(
    left.flatMap((each) => subjectsOf(each.gist).map((name) => ({ ...each, name }))),
    ({ name }) => name,
  );
  return changed.filter((finding) => {
    const gist = readGist(finding.says);
    const match = subjectsOf(gist)
      .flatMap((name) => byName.get(name) ?? [])
      .find((each) => covers(each.entry, finding) && mayBeReworded(each.gist, gist));
    if (!match) return true;
    for (const name of subjectsOf(gist))
      byName.set(
        name,
        (byName.get(name) ?? []).filter(({ entry }) => entry !== match.entry),
      );
    return false;
  });
}

/** Leaves out each finding that the baseline records, as many times as it records it. */
export function withoutBaseline<T extends Outcome>(checked: readonly T[], baseline: string): T[] {
  if (!existsSync(baseline))
    throw new CannotRun(`${baseline} does not exist; create it with --update-baseline.`);
  const { text, defect } = readText(resolve(baseline), MOST_BYTES);
  if (defect) throw new CannotRun(`${baseline} cannot be read. ${defect.description}.`);
  const known = groupBy(parse(text, baseline), placeOf);
  const now = checked.flatMap(({ findings }) =>
    findings.map((finding) => ({ finding, ...entryOf(finding, baseline) })),
  );
  const fresh = new Set(
    [...groupBy(now, placeOf)]
      .flatMap(([place, own]) => unrecorded(own, known.get(place) ?? []))
      .map(({ finding }) => finding),
  );
  return checked.map((each) => ({
    ...each,
    findings: each.findings.filter((finding) => fresh.has(finding)),
  }));
}

/** Records the findings, one a line. After a partial run, entries for the files that were not checked stay. */
export async function updateBaseline(checked: readonly Outcome[], baseline: string): Promise<void> {
  const now = checked.flatMap(({ findings }) => findings.map((finding) => entryOf(finding, baseline)));
  const read = checked
    .flatMap(({ summaries }) => summaries)
    .flatMap(({ files }) => files.map((file) => storedPath(file, baseline)));
  const replaced = new Set([...read, ...now.map(({ file }) => file)]);
  const isWhole = checked.every(({ isWhole }) => isWhole);
  const workspace = openWorkspace('.');
  const isOutOfSight = outOfSight(workspace);
  const wasNotChecked = (file: string): boolean => {
    const path = workspace.locate(resolve(dirname(baseline), file));
    return !isWhole || (path !== undefined && isOutOfSight(path));
  };
  await editFile(writableTyped(workspace, baseline), (text) => {
    const kept = (text?.trim() ? parse(text, baseline) : []).filter(
      ({ file }) => !replaced.has(file) && wasNotChecked(file),
    );
    const lines = [...kept, ...now].map((entry) => `\n    ${keyOf(entry)}`).sort();
    return `{\n  "version": 1,\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
  });
}
