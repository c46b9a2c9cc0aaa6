import { text } from 'node:stream/consumers';
import { Argument, type Command } from 'commander';
import { HOOK_EVENTS, answerHook, type HookEvent } from './run-hook.js';
import { examples, formatOption } from '../output.js';

export function register(program: Command): void {
  program
    .command('hook')
    .description("answer one of Claude Code's hook events, read from stdin; the plugin runs this")
    .addArgument(new Argument('<event>', 'the event').choices(Object.keys(HOOK_EVENTS)))
    .addOption(formatOption().hideHelp())
    .addHelpText('after', `\nThe answer is JSON, or nothing.\n${examples('specgraph hook session-start')}`)
    .action(async (event: HookEvent) => {
      process.stdout.write(await answerHook(event, process.stdin.isTTY ? '' : await text(process.stdin)));
    });
}
