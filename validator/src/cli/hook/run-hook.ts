import { readFileSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { mayBeSpec } from '../../formats/may-be-spec.js';

export const HOOK_EVENTS = { 'session-start': 'SessionStart', 'post-edit': 'PostToolUse' } as const;
export type HookEvent = keyof typeof HOOK_EVENTS;

/** The part of what Claude Code sends that the hooks read. Nothing in it is certain to be there. */
interface HookInput {
  cwd?: unknown;
  tool_input?: { file_path?: unknown };
}

function parseInput(text: string): HookInput {
  try {
    return (JSON.parse(text) as HookInput | null) ?? {};
  } catch {
    return {};
  }
}

async function contextFor(event: HookEvent, input: HookInput): Promise<string | undefined> {
  const cwd = typeof input.cwd === 'string' ? input.cwd : process.cwd();
  if (event === 'session-start') return (await import('./session-start.js')).sessionSummary(cwd);
  const file = input.tool_input?.file_path;
  if (typeof file !== 'string') return undefined;
  const path = resolve(cwd, file);
  if (!mayBeSpec(path.replaceAll('\\', '/'), () => readFileSync(path, 'utf8'))) return undefined;
  return (await import('./post-edit.js')).issuesAfterEdit(cwd, file);
}

/** What the hook has to say to the agent, as a line of JSON. It is silent on its own failure. */
export async function answerHook(event: HookEvent, sent: string): Promise<string> {
  const additionalContext = await contextFor(event, parseInput(sent)).catch(() => undefined);
  if (!additionalContext) return '';
  return `${JSON.stringify({ hookSpecificOutput: { hookEventName: HOOK_EVENTS[event], additionalContext } })}\n`;
}

/** The same on the bare descriptors, which spares loading Node's streams after every edit. */
export async function runHook(event: HookEvent): Promise<void> {
  const isTyped = event === 'session-start' && (await import('node:tty')).isatty(0);
  const answer = await answerHook(event, isTyped ? '' : readFileSync(0, 'utf8'));
  if (answer) writeSync(1, answer);
}
