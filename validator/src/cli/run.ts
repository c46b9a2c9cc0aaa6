import { rmSync } from 'node:fs';
import { CommanderError } from 'commander';
import { CannotRun, messageOf } from '../model/cannot-run.js';
import { tell } from './output.js';
import { createProgram } from './program.js';

/** Where a skill leaves text for a command. Claude Code asks before a command that holds such text itself. */
const HANDED_OVER = /^(?!-)(?:.*[/\\])?\.specgraph-input\.yaml$/;

/** The file stays after a failure, so that it can be corrected. */
function removeHandedOver(args: readonly string[]): void {
  if (process.exitCode === 2) return;
  for (const file of args.filter((arg) => HANDED_OVER.test(arg))) rmSync(file, { force: true });
}

function usageMessage({ message }: CommanderError, command: string): string {
  const sentence = message.replace(/^error: /, '').replace(/\n\((.*)\)/, '. $1');
  return sentence.endsWith('?')
    ? sentence
    : `${sentence.replace(/\.$/, '')}; see \`specgraph ${command}--help\`.`;
}

/** Runs a command line. Whatever goes wrong ends in one sentence and exit 2. */
export async function run(args: string[]): Promise<void> {
  try {
    const program = await createProgram(args[0]);
    await program.parseAsync(args, { from: 'user' });
    removeHandedOver(args);
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    process.exitCode = 2;
    if (error instanceof CannotRun) tell(`specgraph: ${error.message}`);
    else if (!(error instanceof CommanderError))
      tell(`specgraph: stopped on an unexpected error (${messageOf(error)}); please report it.`);
    else if (error.code !== 'commander.help') {
      const isKnown = error.code !== 'commander.unknownCommand' && /^[a-z]+$/.test(args[0] ?? '');
      tell(`specgraph: ${usageMessage(error, isKnown ? `${args[0]} ` : '')}`);
    }
    if (process.env.SPECGRAPH_DEBUG) console.error(error);
  }
}
