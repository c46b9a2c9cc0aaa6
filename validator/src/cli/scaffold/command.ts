import type { Command } from 'commander';
import { commaList, examples, formatOption } from '../output.js';
import type { AddFlags, ListFlags, NewFlags } from './actions.js';

// `specgraph --help` registers every command, and should not pay for the template engine.
const actions = (): Promise<typeof import('./actions.js')> => import('./actions.js');

function withWriteOptions(command: Command): Command {
  return command
    .option('--node <version>', 'the Node version that the service will run on (default: this one)')
    .option(
      '--go <version>',
      'the Go version to write for (default: the one in go.mod, or the installed one)',
    )
    .option('--no-install', 'do not run npm install or go mod tidy')
    .option('--dry-run', 'show what would be written and run, and do none of it')
    .addOption(formatOption());
}

function registerNew(scaffold: Command): void {
  const command = scaffold
    .command('new')
    .description('create a service; on a terminal, asks for what the flags leave out')
    .argument('[name]', 'the folder to create, whose last part names the service')
    .option('--arch <name>', 'hexagonal (the default), layered, clean or flat')
    .option('--cap <names>', 'capabilities, with commas between', commaList)
    .option('--language <name>', 'typescript (the default) or go')
    .option('--module <path>', 'the module path of a Go service (default: example.com/NAME)')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--no-git', 'do not run git init');
  withWriteOptions(command)
    .addHelpText(
      'after',
      examples(
        'specgraph scaffold new',
        'specgraph scaffold new orders --arch layered --cap http-api,health',
        'specgraph scaffold new orders --language go --module example.com/shop/orders --cap postgres',
      ),
    )
    .action(async (name: string | undefined, flags: NewFlags) => (await actions()).runNew(name, flags));
}

export function register(program: Command): void {
  const scaffold = program
    .command('scaffold')
    .description('create a service from an architecture and capabilities, or add to one')
    .addHelpText(
      'after',
      examples('specgraph scaffold new orders --cap http-api', 'specgraph scaffold add auth-jwt'),
    );
  registerNew(scaffold);

  const add = scaffold
    .command('add')
    .description('add capabilities to the service in this folder, keeping your edits')
    .argument('<capabilities...>', 'their names, with spaces or commas between', commaList);
  withWriteOptions(add)
    .addHelpText('after', examples('specgraph scaffold add auth-jwt cors --dry-run'))
    .action(async (names: string[], flags: AddFlags) => (await actions()).runAdd(names, flags));

  scaffold
    .command('list')
    .description('list the architectures and capabilities, and mark those that this service has')
    .option(
      '--language <name>',
      'the language to list them for, outside a service: typescript (the default) or go',
    )
    .addOption(formatOption())
    .addHelpText('after', examples('specgraph scaffold list'))
    .action(async (flags: ListFlags) => (await actions()).runList(flags));
}
