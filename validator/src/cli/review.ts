import type { Command } from 'commander';
import { listSpecs, specLines, type Listed } from '../check/list.js';
import { check, type ValidateOptions } from '../check/validate.js';
import { recordedRules } from '../features/knowledge/select.js';
import { formatNamed } from '../formats/index.js';
import { CannotRun } from '../model/cannot-run.js';
import { quote } from '../model/spec.js';
import { exitCodeOf } from '../report/build.js';
import { safe } from '../report/terminal.js';
import { briefingOf, renderBriefing } from '../features/review/briefing.js';
import { entriesIn } from '../features/review/claims.js';
import { verify, type Dropped } from '../features/review/verify.js';
import { readInput } from './input.js';
import { examples, print, printResult, tell, withinLimit } from './output.js';
import { languageOption, printReport, reportFormatOption, type ReportFlags } from './print-report.js';

interface Flags extends ReportFlags, ValidateOptions {
  verify?: string;
  strict?: boolean;
}

function droppedLine({ entry, file, quote: text, detail }: Dropped): string {
  return `Dropped finding ${entry}${file ? ` in ${file}` : ''}${text ? ` ${quote(text)}` : ''}: ${detail}.`;
}

async function runVerify(file: string, flags: Flags): Promise<void> {
  const entries = entriesIn(await readInput(file), file === '-' ? 'The input' : file);
  const all = await check(flags);
  const [checked, other] = all;
  if (!checked || other)
    throw new CannotRun('The paths lie in more than one project; verify one project at a time.');
  const review = verify(entries, checked, file === '-' ? undefined : file);
  process.exitCode = exitCodeOf(review, flags.strict);
  await printReport(review, all, flags);
  if (flags.format === 'json') return;
  for (const line of review.dropped.map(droppedLine)) {
    if (flags.format === 'text') print(safe(line));
    else tell(line);
  }
}

function choice(specs: readonly Listed[]): readonly string[] {
  const lines = [
    `There are ${specs.length} specs. Name the one to review: specgraph review PATH`,
    ...specLines(specs),
  ];
  return withinLimit(lines, '`specgraph list` with a word finds one');
}

async function run(flags: Flags): Promise<void> {
  if (flags.verify !== undefined) return runVerify(flags.verify, flags);
  if (!['text', 'json'].includes(flags.format))
    throw new CannotRun(`--format ${flags.format} needs --verify; a briefing is text or json.`);
  if (flags.format === 'text' && !flags.paths?.length) {
    const specs = (await listSpecs({})).filter(({ format }) => !formatNamed(format).isReference);
    if (specs.length > 1) return print(choice(specs));
  }
  const checked = await check(flags);
  const briefing = await briefingOf(checked, recordedRules);
  printResult(
    flags.format,
    briefing,
    () => renderBriefing(briefing) ?? choice(checked.flatMap(({ summaries }) => summaries)),
  );
}

export function register(program: Command): void {
  program
    .command('review')
    .description("give the facts for a model's review, or check and merge its findings")
    .argument('[paths...]', 'spec files or folders')
    .option('--verify <file>', "a JSON or YAML list of the model's findings, or - for standard input")
    .addOption(reportFormatOption())
    .addOption(languageOption())
    .option('--strict', 'with --verify, exit 1 on a warning too')
    .option('--verbose', "with --verify, show the binary's notes and every repeat")
    .option(
      '--source-inputs <spec>',
      'the SPEC.md that a Silver Bullet design or manifest is checked against',
    )
    .addHelpText(
      'after',
      examples(
        'specgraph review specs/004-export',
        'specgraph review specs/004-export --verify findings.json',
      ),
    )
    .action((paths: string[], flags: Flags) => run({ ...flags, paths }));
}
