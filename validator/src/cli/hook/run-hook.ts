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

function readInput(): HookInput {
  try {
    return (JSON.parse(readFileSync(0, 'utf8')) as HookInput | null) ?? {};
  } catch {
    return {};
  }
}

async function contextFor(event: HookEvent): Promise<string | undefined> {
  const isTyped = event === 'session-start' && (await import('node:tty')).isatty(0);
  const input = isTyped ? {} : readInput();
  const cwd = typeof input.cwd === 'string' ? input.cwd : process.cwd();
  if (event === 'session-start') return (await import('./session-start.js')).sessionSummary(cwd);
  const file = input.tool_input?.file_path;
  if (typeof file !== 'string') return undefined;
  const path = resolve(cwd, file);
  if (!mayBeSpec(path.replaceAll('\\', '/'), () => readFileSync(path, 'utf8'))) return undefined;
  return (await import('./post-edit.js')).issuesAfterEdit(cwd, file);
}

/** Tells the agent what the hook has to say, if anything. It is silent on its own failure. */
export async function runHook(event: HookEvent): Promise<void> {
  const additionalContext = await contextFor(event).catch(() => undefined);
  if (!additionalContext) return;
  writeSync(
    1,
    `${JSON.stringify({ hookSpecificOutput: { hookEventName: HOOK_EVENTS[event], additionalContext } })}\n`,
  );
}
