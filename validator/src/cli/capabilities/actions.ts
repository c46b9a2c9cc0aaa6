// Each action loads its own code, so that a quick command does not wait for the others'.
import type { ChangeOptions } from '../../features/capabilities/draft.js';
import type { MapOptions } from '../../features/capabilities/open.js';
import type { ListOptions } from '../../features/capabilities/overview.js';
import type { Store } from '../../formats/capabilities/capability.js';
import { valueAt } from '../../formats/capabilities/keys.js';
import { CannotRun } from '../../model/cannot-run.js';
import { listOf } from '../../model/phrases.js';
import { exitCodeOf } from '../../report/build.js';
import { safe } from '../../report/terminal.js';
import { openWorkspace } from '../../workspace/workspace.js';
import type { Written } from '../../workspace/write-together.js';
import { changesIn } from './flags.js';
import { print, printResult, tell } from '../output.js';
import type { ReportFlags } from '../print-report.js';

export interface Flags extends ChangeOptions {
  format: string;
  area?: string;
  slug?: string;
  clear?: string[];
  remove?: string[];
}

const wording = (): Promise<typeof import('../../features/capabilities/text.js')> =>
  import('../../features/capabilities/text.js');

function show<T extends object>(
  { format }: Flags,
  result: T & { damaged?: string[] },
  text: (result: T) => string[],
): void {
  if (result.damaged?.length)
    tell(
      `${listOf(result.damaged, 'and', 3)} could not be read in full; \`specgraph capabilities validate\` says why.`,
    );
  printResult(format, result, () => text(result).map(safe));
}

function writtenText({ written, removed }: Written, { dryRun }: Flags): string[] {
  const lines = [
    ...written.map((file) => `${dryRun ? 'Would write' : 'Wrote'} ${file}`),
    ...removed.map((file) => `${dryRun ? 'Would remove' : 'Removed'} ${file}`),
  ];
  return lines.length ? lines : ['Nothing to change.'];
}

export async function init(flags: Flags & { store?: Store; name?: string }): Promise<void> {
  const { initMap } = await import('../../features/capabilities/create.js');
  show(flags, await initMap(flags), (result) => writtenText(result, flags));
}

const LINK_FLAGS = {
  features: 'feature',
  specRefs: 'spec-ref',
  decisionRefs: 'decision-ref',
  kbRefs: 'kb-ref',
};

export async function create(
  name: string,
  flags: Flags & { area: string; areaDescription?: string },
): Promise<void> {
  const { createCapability } = await import('../../features/capabilities/create.js');
  show(flags, await createCapability({ ...flags, name, changes: changesIn(flags) }, flags), (result) => [
    ...writtenText(result, flags),
    ...Object.entries(result.links).flatMap(([kind, names]) =>
      names.map((each) => `May be related: --${String(valueAt(LINK_FLAGS, [kind]))} ${each}`),
    ),
  ]);
}

export async function update(id: string, flags: Flags & { note?: string }): Promise<void> {
  const { updateCapability } = await import('../../features/capabilities/update.js');
  show(flags, await updateCapability({ ...flags, id, changes: changesIn(flags) }, flags), (result) =>
    writtenText(result, flags),
  );
}

export async function validateMap(flags: ReportFlags & MapOptions & { strict?: boolean }): Promise<void> {
  const [{ check, reportOf }, { requireMap }, { printReport }] = await Promise.all([
    import('../../check/validate.js'),
    import('../../features/capabilities/open.js'),
    import('../print-report.js'),
  ]);
  const workspace = openWorkspace(process.cwd());
  const checked = await check({ cache: flags.cache, paths: [workspace.display(requireMap(workspace))] });
  const report = reportOf(checked);
  process.exitCode = exitCodeOf(report, flags.strict);
  await printReport(report, checked, flags);
}

export async function compile(flags: Flags): Promise<void> {
  const { file, compiled } = await (
    await import('../../features/capabilities/overview.js')
  ).compileMap(flags);
  show(flags, compiled, () => [`Wrote ${file}`]);
}

export async function list(flags: Flags & ListOptions): Promise<void> {
  show(
    flags,
    await (await import('../../features/capabilities/overview.js')).listCapabilities(flags),
    (await wording()).listText,
  );
}

export async function status(flags: Flags): Promise<void> {
  show(
    flags,
    await (await import('../../features/capabilities/overview.js')).mapStatus(flags),
    (await wording()).statusText,
  );
}

export async function inspect(id: string, flags: Flags): Promise<void> {
  show(
    flags,
    await (await import('../../features/capabilities/inspect.js')).inspectCapability({ ...flags, id }),
    (await wording()).inspectionText,
  );
}

export async function search(words: string[], flags: Flags & { limit?: number }): Promise<void> {
  const { searchCapabilities } = await import('../../features/capabilities/search.js');
  show(
    flags,
    await searchCapabilities({ ...flags, question: words.join(' ') }),
    (await wording()).searchText,
  );
}

export async function diff(
  ref: string | undefined,
  flags: Flags & { includeReview?: boolean },
): Promise<void> {
  const result = await (await import('../../features/capabilities/diff.js')).diffMap({ ...flags, ref });
  const { diffText, diffMarkdown } = await wording();
  if (flags.format === 'markdown') print(diffMarkdown(result));
  else show(flags, result, diffText);
}

export async function impactOf(id: string, flags: Flags): Promise<void> {
  show(
    flags,
    await (await import('../../features/capabilities/impact.js')).capabilityImpact({ ...flags, id }),
    (await wording()).impactText,
  );
}

export async function assessMap(id: string | undefined, flags: Flags & { save?: string }): Promise<void> {
  const { assess, saveReview, reviewSchema } = await import('../../features/capabilities/assess.js');
  if (flags.save !== undefined) {
    if (id === undefined) throw new CannotRun('--save needs the ID of the capability that was reviewed.');
    const review = await (await import('../input.js')).readData(flags.save, reviewSchema);
    for (const line of writtenText(await saveReview(id, review, flags), flags)) tell(line);
  }
  const { assessmentText } = await wording();
  show(flags, await assess({ ...flags, id }), ({ capabilities }) => assessmentText(capabilities));
}

export async function backfillMap(
  flags: Flags & { write?: boolean; store?: Store; only?: string[]; plan?: string },
): Promise<void> {
  const { planSchema } = await import('../../features/capabilities/plan.js');
  const plan =
    flags.plan === undefined
      ? undefined
      : await (await import('../input.js')).readData(flags.plan, planSchema);
  const result = await (await import('../../features/capabilities/backfill.js')).backfill({ ...flags, plan });
  const { backfillText } = await wording();
  show(flags, { ...result, ...(!flags.write && { written: [], removed: [] }) }, () =>
    backfillText(result, flags.write),
  );
}
