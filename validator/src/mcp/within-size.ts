import { SEVERITIES, type Report } from '../model/finding.js';
import { MOST_FOR_A_MODEL } from '../model/limits.js';
import { plural } from '../model/phrases.js';

/** A shorter form of a result, and what it lacks. */
export interface Cut<R> {
  result: R;
  lacks: string[];
}

const ROOM_FOR_THE_NOTICE = 500;

const sizeOf = (value: unknown): number => JSON.stringify(value).length;
const fits = (value: unknown): boolean => sizeOf(value) <= MOST_FOR_A_MODEL - ROOM_FOR_THE_NOTICE;

/** A report without its notes; then also without the tables and files of its specs; then with no specs, gravest first. */
export function reportCuts(report: Report): Cut<Report>[] {
  const findings = report.findings.filter(({ severity }) => severity !== 'INFO');
  const noteCount = report.findings.length - findings.length;
  const notes = noteCount ? [plural(noteCount, 'note')] : [];
  const specs = report.specs.map(({ format, path, metrics }) => ({ format, path, files: [], metrics }));
  const gravestFirst = SEVERITIES.flatMap((level) => findings.filter(({ severity }) => severity === level));
  return [
    { result: { ...report, findings }, lacks: notes },
    { result: { ...report, findings, specs }, lacks: [...notes, 'the files and tables of each spec'] },
    {
      result: { ...report, findings: gravestFirst, specs: [] },
      lacks: [...notes, `the list of ${plural(specs.length, 'spec')}`],
    },
  ];
}

/** Drops entries from the end of whichever list is longest, until the whole fits. */
function withShorterLists({ result, lacks }: Cut<object>): Cut<object> {
  const lists = Object.entries(result).flatMap(([key, value]: [string, unknown]) =>
    Array.isArray(value)
      ? { key, kept: value.slice() as unknown[], count: value.length, size: sizeOf(value) }
      : [],
  );
  for (let over = sizeOf(result) - MOST_FOR_A_MODEL + ROOM_FOR_THE_NOTICE; over > 0;) {
    const [longest] = lists.filter(({ kept }) => kept.length).sort((a, b) => b.size - a.size);
    if (!longest) break;
    const saved = sizeOf(longest.kept.pop());
    longest.size -= saved;
    over -= saved;
  }
  const dropped = lists.filter(({ kept, count }) => kept.length < count);
  return {
    result: { ...result, ...Object.fromEntries(lists.map(({ key, kept }) => [key, kept])) },
    lacks: [
      ...lacks,
      ...dropped.map(({ key, kept, count }) => `the last ${count - kept.length} of ${count} ${key}`),
    ],
  };
}

/** The result if a model may be sent it unasked; otherwise the first cut that fits, saying what it lacks. */
export function withinSize(whole: object, cuts: readonly Cut<object>[] = []): Record<string, unknown> {
  if (sizeOf(whole) <= MOST_FOR_A_MODEL) return { ...whole };
  const { result, lacks } =
    cuts.find((cut) => fits(cut.result)) ?? withShorterLists(cuts.at(-1) ?? { result: whole, lacks: [] });
  if (!lacks.length) return { ...whole };
  return {
    leftOut: `Left out for length: ${lacks.join('; ')}. Ask for less, or pass "all": true.`,
    ...result,
  };
}
