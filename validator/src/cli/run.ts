import { CommanderError } from 'commander';
import { CannotRun, messageOf } from '../model/cannot-run.js';
import { tell } from './output.js';
import { createProgram } from './program.js';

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
