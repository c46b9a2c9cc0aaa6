import { Option, type Command } from 'commander';
import { examples } from './output.js';

export function register(program: Command): void {
  program
    .command('lsp')
    .description('serve an editor, as a language server')
    .option('--stdio', 'talk over standard input and output, as it does by default')
    // Clients add this, and the protocol's library reads it, to exit when the editor has.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addHelpText('after', examples('specgraph lsp --stdio'))
    .action(async () => (await import('../lsp/server.js')).serve());
}
