import type { Command } from 'commander';
import { check, reportOf } from '../../check/validate.js';
import { exitCodeOf } from '../../report/build.js';
import { renderText } from '../../report/text.js';
import { examples, formatOption, paint, print, printJson } from '../output.js';

interface Flags {
  format: string;
  strict?: boolean;
  verbose?: boolean;
  cache: boolean;
  sourceInputs?: string;
}

export function register(program: Command): void {
  program
    .command('validate')
    .description('check every spec found, or those that hold the paths')
    .argument('[paths...]', 'spec files or folders')
    .addOption(formatOption())
    .option('--strict', 'exit 1 on a warning too')
    .option('--verbose', 'show notes, every repeat and the metrics of each spec')
    .option('--no-cache', 'neither read nor write the cache')
    .option(
      '--source-inputs <spec>',
      'the SPEC.md that a Silver Bullet design or manifest is checked against',
    )
    .addHelpText('after', examples('specgraph validate', 'specgraph validate specs/004-export --strict'))
    .action(async (paths: string[], flags: Flags) => {
      const report = reportOf(await check({ ...flags, paths }));
      process.exitCode = exitCodeOf(report, flags.strict);
      if (flags.format === 'json') printJson(report);
      else print(renderText(report, { verbose: flags.verbose, paint }));
    });
}
