import type { Command } from 'commander';
import { CannotRun } from '../../model/cannot-run.js';
import { commaList, examples, formatOption, withOutput } from '../output.js';
import type { Flags } from './actions.js';

export function register(program: Command): void {
  withOutput(program.command('docs'))
    .description('list the documents that a kind of project needs, and check which ones this one has')
    .argument('[archetype]', 'the kind of project; leave it out to list them')
    .option('--features <a,b>', 'features of the archetype that the project has', commaList)
    .option(
      '--audit',
      'say which documents this project has and lacks; suggests an archetype if none is named',
    )
    .option('--write', 'create an outline for each missing document')
    .option('--dir <folder>', 'where outlines go (default: docs/ at the root of the project)')
    .option('--strict', 'with --audit, exit 1 if a P0 or P1 document is missing or unfinished')
    .addOption(formatOption('html'))
    .addHelpText(
      'after',
      examples(
        'specgraph docs backend_service --features gdpr,async_jobs',
        'specgraph docs --audit',
        'specgraph docs web_app --features auth --write',
        'specgraph docs --format html --output documents.html',
      ),
    )
    .action(async (type: string | undefined, flags: Flags) => {
      const readsProject = flags.audit || flags.write;
      if (readsProject && flags.format === 'html')
        throw new CannotRun(
          'The HTML page only lists documents; use --format text or json with --audit and --write.',
        );
      if (flags.output !== undefined && flags.format !== 'html')
        throw new CannotRun('--output saves a page; add --format html.');
      if (!readsProject && flags.dir !== undefined)
        throw new CannotRun('--dir needs --write or --audit; add one of them.');
      if (!flags.audit && flags.strict) throw new CannotRun('--strict needs --audit; add it.');
      if (!readsProject && type === undefined && flags.features?.length)
        throw new CannotRun('--features needs an archetype; run `specgraph docs` to list them.');
      // `specgraph --help` loads every command, and should not pay for the schemas.
      const { auditDocuments, listDocuments } = await import('./actions.js');
      await (readsProject ? auditDocuments : listDocuments)(type, flags);
    });
}
