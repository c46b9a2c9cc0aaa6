import type { Command } from 'commander';
import { listSpecs, specLines } from '../check/list.js';
import { examples, formatOption, printResult, withinLimit } from './output.js';

export function register(program: Command): void {
  program
    .command('list')
    .description("list the project's specs, one a line, or find a spec or a document by its name")
    .argument('[words...]', 'what its path must hold; case and punctuation do not matter')
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples('specgraph list', 'specgraph list export', 'specgraph list technical-spec'),
    )
    .action(async (words: string[], { format }: { format: string }) => {
      const specs = await listSpecs({ wholeProject: true }, words);
      printResult(format, { specs }, () =>
        specs.length
          ? withinLimit(specLines(specs), 'give a word of the path')
          : 'No spec or document has that name; `specgraph list` shows them all.',
      );
    });
}
