import type { Command } from 'commander';
import { loadSpecs } from '../formats/load.js';
import { listOf, plural } from '../model/phrases.js';
import { safe } from '../report/terminal.js';
import { accept, type Acceptance } from '../features/trace/accept.js';
import { examples, formatOption, printResult } from './output.js';

function describe({ file, accepted, unlinked, links, written }: Acceptance): string[] {
  const outcome = written
    ? `${plural(links.added, 'link')} added to ${file}, ${links.removed} removed`
    : `${file} was already up to date`;
  const examples = listOf(unlinked, 'and', 3);
  return [
    `Accepted ${plural(accepted.length, 'item')} with ${plural(links.recorded, 'link')} to code; ${outcome}.`,
    ...(unlinked.length ? [`Not watched, for want of a stated link to code: ${examples}`] : []),
  ].map(safe);
}

export function register(program: Command): void {
  program
    .command('accept')
    .description('record in specgraph.lock that spec and code agree as they stand')
    .argument('[ids...]', 'items, specs or source files; by default the whole project')
    .addOption(formatOption())
    .option('--no-cache', 'neither read nor write the cache')
    .addHelpText('after', examples('specgraph accept', 'specgraph accept FR-007 src/export.ts'))
    .action(async (ids: string[], { format, cache }: { format: string; cache: boolean }) => {
      const { specs, project } = await loadSpecs({ cache, wholeProject: true });
      const result = await accept(ids, specs, project);
      printResult(format, result, () => describe(result));
    });
}
