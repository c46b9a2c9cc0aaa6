import type { Command } from 'commander';

export function register(program: Command): void {
  program.command('scaffold', { hidden: true }).action(() => Promise.reject(new Error('not written yet')));
}
