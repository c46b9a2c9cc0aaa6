import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { CannotRun } from '../model/cannot-run.js';
import { examples } from './output.js';

export function register(program: Command): void {
  program
    .command('mcp')
    .description('serve read-only tools to an MCP client, over standard input and output')
    .argument('[folder]', "the project's folder", '.')
    .addHelpText('after', examples('specgraph mcp'))
    .action(async (folder: string) => {
      const [{ serve }, { resolve }] = await Promise.all([import('../mcp/server.js'), import('node:path')]);
      if (!existsSync(folder)) throw new CannotRun(`${folder} does not exist; check the path.`);
      await serve(resolve(folder));
    });
}
