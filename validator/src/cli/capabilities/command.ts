import { Option, type Command } from 'commander';
import * as actions from './actions.js';
import { withFieldFlags } from './flags.js';
import { commaList, examples, formatOption, repeated, wholeNumber } from '../output.js';

const storeOption = (): Option =>
  new Option('--store <store>', 'how a new map is kept; by default yaml').choices(['yaml', 'markdown']);

type Add = (usage: string, description: string, example: string, ...formats: string[]) => Command;

function registerWriting(add: Add): void {
  add('init', 'start a map in .capabilities', 'init --store markdown')
    .addOption(storeOption())
    .option('--name <name>', "the project's name")
    .action(actions.init);
  const create = add(
    'create <name>',
    'add a capability',
    'create "Export orders" --area billing --summary "Saves orders as CSV"',
  )
    .requiredOption('--area <area>', 'its area, which the markdown store calls a domain')
    .option('--area-description <text>', 'what a new domain is about, in the markdown store');
  const update = add(
    'update <id>',
    'change or move a capability',
    'update billing/export-orders --status implemented --reference src/export.ts',
  )
    .option('--area <area>', 'move it, and rewrite the links to it')
    .option('--remove <list=entry>', 'take an entry out of a list, such as tag=csv', repeated)
    .option('--clear <list>', 'empty a list', repeated)
    .option('--note <text>', "what changed and why, for the markdown store's Updates section");
  for (const command of [create, update])
    withFieldFlags(command.option('--slug <name>', 'its file name')).option('--dry-run', 'write nothing');
  create.action(actions.create);
  update.action(actions.update);
  add('compile', 'write the whole map as one JSON file', 'compile').action(actions.compile);
  add('backfill', 'propose capabilities from the specs, the README and the code', 'backfill --write')
    .option('--write', 'write the proposals')
    .option('--only <ids>', 'only these proposals, separated by commas', commaList)
    .option(
      '--plan <file>',
      'the proposals as merged, split and renamed, in YAML or JSON, or - for standard input',
    )
    .addOption(storeOption())
    .action(actions.backfillMap);
}

function registerReading(add: Add): void {
  add('validate', 'check the map', 'validate --strict', 'markdown', 'sarif', 'github')
    .option('--strict', 'exit 1 on a warning too')
    .option('--verbose', 'show notes and every repeat')
    .action(actions.validateMap);
  add('list', 'list the capabilities by area', 'list --status planned')
    .option('--area <area>', 'only this area')
    .option('--status <status>', 'only this status')
    .option('--tag <tag>', 'only this tag')
    .action(actions.list);
  add('search <question...>', 'find the capabilities that answer a question', 'search "do we export CSV?"')
    .option('--limit <count>', 'show at most this many', wholeNumber)
    .action(actions.search);
  add('inspect <id>', 'show one capability, with its links and gaps', 'inspect billing/export-orders').action(
    actions.inspect,
  );
  add('status', 'say which capabilities need action or review', 'status').action(actions.status);
  add(
    'diff [ref]',
    'compare the map with a git ref; by default HEAD',
    'diff main --format markdown',
    'markdown',
  )
    .option('--include-review', 'compare saved reviews too')
    .action(actions.diff);
  add(
    'impact <id>',
    'show what depends on a capability, and what checks them',
    'impact billing/export-orders',
  ).action(actions.impactOf);
  add(
    'assess [id]',
    'set each acceptance criterion beside its evidence',
    'assess billing/export-orders --save review.json',
  )
    .option('--save <file>', 'check and store a review in JSON or YAML, or - for standard input')
    .action(actions.assessMap);
}

export function register(program: Command): void {
  const capabilities = program
    .command('capabilities')
    .description('keep the map of what the system does, where, and how we know')
    .addHelpText('after', examples('specgraph capabilities search "do we export CSV?"'));
  const add: Add = (usage, description, example, ...formats) =>
    capabilities
      .command(usage)
      .description(description)
      .addOption(formatOption(...formats))
      .option('--no-cache', 'neither read nor write the cache')
      .addHelpText('after', examples(`specgraph capabilities ${example}`));
  registerWriting(add);
  registerReading(add);
}
