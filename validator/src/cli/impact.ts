import type { Command } from 'commander';
import { impact, type ImpactOptions } from '../check/impact.js';
import { renderImpact } from '../features/trace/impact-text.js';
import { commaList, examples, formatOption, paint, printResult } from './output.js';

export function register(program: Command): void {
  program
    .command('impact')
    .description('show what a change reaches; by default, all that is not yet committed')
    .argument('[ids...]', 'items to take as changed: FR-007, task:2.1, 004-export#FR-007')
    .option(
      '--files <paths...>',
      'files or folders to take as changed, with commas or spaces between',
      commaList,
    )
    .option('--staged', 'the changes that are staged in git')
    .option('--since <ref>', 'the changes since this branch left a branch, tag or commit')
    .addOption(formatOption())
    .option('--no-cache', 'neither read nor write the cache')
    .addHelpText(
      'after',
      examples(
        'specgraph impact FR-007',
        'specgraph impact --files src/export.ts',
        'specgraph impact --since main',
      ),
    )
    .action(async (ids: string[], flags: ImpactOptions & { format: string }) => {
      const result = await impact({ ...flags, ids });
      printResult(flags.format, result, () => renderImpact(result, paint));
    });
}
