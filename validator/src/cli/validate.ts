import type { Command } from 'commander';
import type { Mend } from '../check/fix.js';
import {
  check,
  outcomesOf,
  reportOf,
  type Checked,
  type Outcome,
  type ValidateOptions,
} from '../check/validate.js';
import { CannotRun } from '../model/cannot-run.js';
import type { Report } from '../model/finding.js';
import { plural } from '../model/phrases.js';
import { readAhead } from '../project/read-ahead.js';
import { exitCodeOf } from '../report/build.js';
import { examples, tell } from './output.js';
import { languageOption, printReport, reportFormatOption, type ReportFlags } from './print-report.js';

interface Flags extends ReportFlags, ValidateOptions {
  strict?: boolean;
  writeReport?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  fix?: boolean;
  dryRun?: boolean;
}

const USUAL_BASELINE = 'specgraph-baseline.json';

async function checkWith(flags: Flags): Promise<{ checked: Checked[]; mends?: Mend[] }> {
  if (!flags.fix) return { checked: await check(flags) };
  const result = await (await import('../check/fix.js')).checkAndFix(flags, flags.dryRun);
  for (const { location, before, after } of result.mends)
    tell(`${flags.dryRun ? 'Would fix' : 'Fixed'} ${location}: ${before.trim()} → ${after.trim()}`);
  if (!result.mends.length) tell('Nothing here has one right mend.');
  return result;
}

const countIn = (checked: readonly Outcome[]): number => checked.flatMap(({ findings }) => findings).length;

async function applyBaseline<T extends Outcome>(checked: T[], flags: Flags): Promise<T[]> {
  if (flags.baseline === undefined && !flags.updateBaseline) return checked;
  const { updateBaseline, withoutBaseline } = await import('../check/baseline.js');
  const file = flags.baseline ?? USUAL_BASELINE;
  if (flags.updateBaseline) await updateBaseline(checked, file);
  const fresh = withoutBaseline(checked, file);
  const known = plural(countIn(checked) - countIn(fresh), 'finding');
  tell(
    flags.updateBaseline
      ? `Recorded ${known}. Gate on new ones with --baseline ${file}`
      : `Left out ${known} in ${file}.`,
  );
  return fresh;
}

async function runOnSpecs(flags: Flags): Promise<{ report: Report; checked: Checked[] }> {
  const { checked: all, mends } = await checkWith(flags);
  const checked = await applyBaseline(all, flags);
  if (flags.writeReport) {
    const { writeReports } = await import('../check/write-reports.js');
    for (const path of await writeReports(checked, flags.lang)) tell(`Wrote ${path}`);
  }
  return { checked, report: { ...reportOf(checked), ...(mends && { fixes: mends }) } };
}

async function run(flags: Flags): Promise<void> {
  if (flags.dryRun && (!flags.fix || flags.updateBaseline || flags.writeReport))
    throw new CannotRun('--dry-run goes with --fix, and with no other flag that writes.');
  // These need the specs themselves; for the rest, kept findings will do.
  const { report, checked } =
    flags.fix || flags.writeReport || flags.format === 'markdown'
      ? await runOnSpecs(flags)
      : { checked: [], report: reportOf(await applyBaseline(await outcomesOf(flags, readAhead), flags)) };
  if (flags.since !== undefined && !report.specs.length) tell(`No spec has changed since ${flags.since}.`);
  process.exitCode = exitCodeOf(report, flags.strict);
  await printReport(report, checked, flags);
}

export function register(program: Command): void {
  program
    .command('validate')
    .description('check every spec found, or those that hold the paths')
    .argument('[paths...]', 'spec files or folders')
    .addOption(reportFormatOption())
    .option('--strict', 'exit 1 on a warning too')
    .option('--verbose', 'show notes, every repeat and the metrics of each spec')
    .option('--since <ref>', 'only the specs that changed or broke since the branch left this git ref')
    .option('--baseline <file>', 'leave out the findings that this file records')
    .option('--update-baseline', `record today's findings in the baseline (by default ${USUAL_BASELINE})`)
    .option('--fix', 'make the mends that have one right answer')
    .option('--dry-run', 'with --fix, only show them')
    .option('--write-report', 'save a markdown report for each spec')
    .addOption(languageOption())
    .option('--no-cache', 'neither read nor write the cache')
    .option(
      '--source-inputs <spec>',
      'the SPEC.md that a Silver Bullet design or manifest is checked against',
    )
    .addHelpText(
      'after',
      examples(
        'specgraph validate',
        'specgraph validate specs/004-export --strict',
        'specgraph validate --since main --format github',
      ),
    )
    .action((paths: string[], flags: Flags) => run({ ...flags, paths }));
}
