import { INDEX_FOLDER } from '../../features/docindex/schema.js';
import type { Progress } from '../../features/docindex/sources.js';
import type { IndexOptions } from '../../features/docindex/store.js';
import type { IndexSummary } from '../../features/docindex/summary.js';
import { nameOf } from '../../model/paths.js';
import { listOf, plural } from '../../model/phrases.js';
import { columns, safe } from '../../report/terminal.js';
import type { Written } from '../../workspace/write-together.js';
import { printResult } from '../output.js';

type Flags = IndexOptions & { format: string };

const CLEAR_LINE = '\r\x1b[K';
const MOST_LISTED = 10;

const progress: Progress = (step, done, total) => {
  if (process.stderr.isTTY && (done % 50 === 0 || done === total))
    process.stderr.write(done < total ? `${CLEAR_LINE}${step} ${done}/${total}` : CLEAR_LINE);
};

const row = (title: string, ids: readonly string[]): string[] =>
  ids.length ? [`${title}: ${listOf(ids, 'and', MOST_LISTED)}`] : [];

function savedText({ written, removed }: Written, { dryRun }: Flags): string[] {
  if (!written.length && !removed.length) return ['The index and its documents are up to date.'];
  const lines = (verb: string, files: string[]): string[] =>
    files.length > MOST_LISTED
      ? [`${verb} ${files.length} files in ${INDEX_FOLDER}`]
      : files.map((file) => `${verb} ${file}`);
  return [
    ...lines(dryRun ? 'Would write' : 'Wrote', written),
    ...lines(dryRun ? 'Would remove' : 'Removed', removed),
  ];
}

function summaryText({ stack, counts, features }: IndexSummary): string[] {
  return [
    ...row('Stack', stack),
    ...columns(
      features.map(({ id, description, name, components }) => [
        id,
        plural(components.length, 'component'),
        description || name,
      ]),
    ),
    [
      plural(features.length, 'feature'),
      ...Object.entries(counts).map(([noun, count]) => plural(count, noun.slice(0, -1))),
    ].join(', '),
  ];
}

function show<T extends Written>(flags: Flags, result: T, text: (result: T) => string[]): void {
  printResult(flags.format, result, () => [...text(result), ...savedText(result, flags)].map(safe));
}

export async function scan(flags: Flags): Promise<void> {
  show(
    flags,
    await (await import('../../features/docindex/commands.js')).scanIndex({ ...flags, progress }),
    summaryText,
  );
}

export async function build(flags: Flags): Promise<void> {
  show(
    flags,
    await (await import('../../features/docindex/commands.js')).buildIndex({ ...flags, progress }),
    ({ coverage, orphans, ...summary }) => [
      ...summaryText(summary),
      `${coverage.linked} of ${plural(coverage.requirements, 'requirement')} from specs linked to code, ${coverage.inferred} by wording alone`,
      ...row('Requirements with no component', orphans.requirements),
      ...row('Components with no requirement', orphans.components),
      ...row('Features with no component', orphans.features),
    ],
  );
}

export async function update({ checkOnly, ...given }: Flags & { checkOnly?: boolean }): Promise<void> {
  const flags = { ...given, dryRun: checkOnly, progress };
  show(flags, await (await import('../../features/docindex/update.js')).updateIndex(flags), (result) => [
    ...columns(
      result.files.map(({ status, path, from, component, symbolsAdded, symbolsRemoved }) => [
        status,
        from ? `${from} → ${path}` : path,
        component,
        listOf(
          [...symbolsAdded.map((name) => `+${name}`), ...symbolsRemoved.map((name) => `-${name}`)],
          'and',
          5,
        ),
      ]),
    ),
    ...row('Features', result.features),
    ...row('Requirements', result.requirements),
    ...row('Components that depend on these', result.dependents),
    ...row(
      'In the specs',
      result.items.map(({ label, spec }) => `${label} of ${nameOf(spec)}`),
    ),
  ]);
}

export async function refresh(flags: Flags): Promise<void> {
  show(flags, await (await import('../../features/docindex/commands.js')).refreshIndex(flags), () => []);
}

export async function describeEntries(file: string, flags: Flags): Promise<void> {
  const { describeIndex, descriptionsSchema } = await import('../../features/docindex/describe.js');
  const given = await (await import('../input.js')).readData(file, descriptionsSchema);
  show(flags, await describeIndex(given, flags), summaryText);
}
