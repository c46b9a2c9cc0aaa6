import type { Command } from 'commander';
import { tracingOf, type Tracing } from '../features/link/propose.js';
import { overviewLines, proposalLines, writtenLines } from '../features/link/text.js';
import { writeLinks, type Confirmed } from '../features/link/write.js';
import { relatedTo } from '../features/review/related.js';
import { formatNamed } from '../formats/index.js';
import { loadSpecs } from '../formats/load.js';
import { CannotRun } from '../model/cannot-run.js';
import {
  commaList,
  examples,
  formatOption,
  printResult,
  repeated,
  splitPair,
  withinLimit,
} from './output.js';

interface Flags {
  format: string;
  cite?: string[];
  apply?: string;
  dryRun?: boolean;
  strict?: boolean;
}

const WHOLE = '--format json has them all';

async function linksInFile(file: string): Promise<Confirmed> {
  const [z, { readData }] = await Promise.all([import('zod'), import('./input.js')]);
  const tasks = z.union([z.array(z.string()), z.string().transform((text) => commaList(text))]).nullable();
  const given = await readData(file, z.record(z.string(), tasks));
  return Object.entries(given).map(([id, own]) => [id, own ?? []]);
}

async function confirmedBy({ cite = [], apply }: Flags): Promise<Confirmed> {
  const typed = cite
    .map((pair) => splitPair(pair, '--cite'))
    .map(([id, tasks]) => [id, commaList(tasks)] as const);
  return [...typed, ...(apply === undefined ? [] : await linksInFile(apply))];
}

function setExitCode(specs: readonly Tracing[], { strict }: Flags): void {
  if (strict && specs.some(({ traced, required }) => traced < required)) process.exitCode = 1;
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const { format, dryRun } = flags;
  const loaded = await loadSpecs({ paths });
  const { workspace } = loaded.project;
  const chosen = loaded.specs.filter((spec) => !formatNamed(spec.format).isReference);
  const specs = chosen.map((spec) => {
    const beside = relatedTo(spec, loaded.project).filter(({ role }) => role === 'beside');
    return tracingOf(
      spec,
      workspace,
      beside.map(({ file }) => file),
    );
  });
  const [[spec], [only, other]] = [chosen, specs];
  if (!spec || !only) throw new CannotRun('No spec with tasks was found; `specgraph list` shows the specs.');
  const writes = flags.cite !== undefined || flags.apply !== undefined;
  if (flags.strict && specs.every(({ obstacle }) => obstacle))
    throw new CannotRun(`There is no coverage to check in ${only.path}. ${only.obstacle}.`);
  if (!writes) {
    setExitCode(specs, flags);
    const lines = other ? [...overviewLines(specs), 'Name one to see its proposals.'] : proposalLines(only);
    return printResult(format, { specs }, () => withinLimit(lines, WHOLE));
  }
  if (other)
    throw new CannotRun('Links are written to one spec at a time; give its path from `specgraph list`.');
  if (only.obstacle) throw new CannotRun(`Nothing was written to ${only.path}. ${only.obstacle}.`);
  const { citations, linked } = await writeLinks(loaded, spec, await confirmedBy(flags), { paths, dryRun });
  const after = tracingOf(linked, workspace);
  setExitCode([after], flags);
  printResult(format, { specs: [after], citations, written: !dryRun }, () =>
    withinLimit(writtenLines(after, citations, dryRun), WHOLE),
  );
}

export function register(program: Command): void {
  program
    .command('link')
    .description('propose the tasks that serve each requirement, and write the confirmed IDs into them')
    .argument('[paths...]', 'spec files or folders')
    .option('--cite <id=tasks>', 'a confirmed link, such as FR-001=T003,T004; may be repeated', repeated)
    .option(
      '--apply <file>',
      'the same as a JSON or YAML map of each ID to its tasks, or - for standard input',
    )
    .option('--dry-run', 'only show what would be written')
    .option('--strict', 'exit 1 while a requirement is cited by no task')
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(
        'specgraph link specs/004-export',
        'specgraph link specs/004-export --cite FR-001=T003,T004 --dry-run',
        'specgraph link specs/004-export --strict',
      ),
    )
    .action(run);
}
