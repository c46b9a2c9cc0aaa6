import { Option, type Command } from 'commander';
import * as actions from './actions.js';
import { commaList, examples, formatOption } from '../output.js';

export function register(program: Command): void {
  const index = program
    .command('index')
    .description('keep an index of features, components and requirements in .workflow/.doc-index')
    .addHelpText('after', examples('specgraph index scan'));
  const add = (usage: string, description: string, example: string): Command =>
    index
      .command(usage)
      .description(description)
      .addOption(formatOption())
      .option('--no-cache', 'neither read nor write the cache')
      .addHelpText('after', examples(`specgraph index ${example}`));
  add('scan', 'index the code', 'scan --scope packages/api')
    .option('--scope <folder>', 'only this folder')
    .option('--from-scratch', 'forget what was inferred before; what someone wrote stays')
    .option('--dry-run', 'write nothing')
    .action(actions.scan);
  add('build', 'index the specs, and link them to the code', 'build --spec 004-export')
    .option('--spec <id>', 'only this spec: its folder, or the name of it')
    .option('--dry-run', 'write nothing')
    .action(actions.build);
  add('update', 'follow changed, new, renamed and deleted files', 'update --staged')
    .option('--files <paths>', 'only these, separated by commas', commaList)
    .addOption(new Option('--staged', 'only the staged files').conflicts('files'))
    .option('--check-only', 'show what is affected, and write nothing')
    .action(actions.update);
  add('refresh', 'bring the documents in step with the index', 'refresh --components tech-auth')
    .option('--components <ids>', 'only these, with their features', commaList)
    .option('--features <ids>', 'only these', commaList)
    .option('--minimal', 'only the front matter')
    .option('--dry-run', 'write nothing')
    .action(actions.refresh);
  add(
    'describe <file>',
    'store names, descriptions, merges and links from JSON or YAML, or from standard input for -',
    'describe names.json',
  ).action(actions.describeEntries);
}
