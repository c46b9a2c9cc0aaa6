import { readFileSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { mayBeSpec } from '../../formats/may-be-spec.js';

export const HOOK_EVENTS = { 'session-start': 'SessionStart', 'post-edit': 'PostToolUse' } as const;
export type HookEvent = keyof typeof HOOK_EVENTS;

/** The part of what Claude Code sends that the hooks read. Nothing in it is certain to be there. */
interface HookInput {
  cwd?: unknown;
  session_id?: unknown;
  /** Set for a subagent, which shares the session but not what was said in it. */
  agent_id?: unknown;
  tool_input?: { file_path?: unknown; old_string?: unknown; new_string?: unknown };
  tool_response?: { originalFile?: unknown };
}

function parseInput(text: string): HookInput {
  try {
    return (JSON.parse(text) as HookInput | null) ?? {};
  } catch {
    return {};
  }
}

/** The client sends the earlier text, or null for a new file. Failing that, an edit that stands in one place is undone. */
function textBefore(
  { tool_input: edit, tool_response: result }: HookInput,
  path: string,
): string | null | undefined {
  const original = result?.originalFile;
  if (typeof original === 'string') return original;
  if (typeof edit?.old_string !== 'string' || typeof edit.new_string !== 'string')
    return original === null ? null : undefined;
  const parts = readFileSync(path, 'utf8').split(edit.new_string);
  return parts.length === 2 ? parts.join(edit.old_string) : undefined;
}

async function contextFor(
  event: HookEvent,
  input: HookInput,
  startedAt?: number,
): Promise<string | undefined> {
  const cwd = typeof input.cwd === 'string' ? input.cwd : process.cwd();
  if (event === 'session-start')
    return (await import('./session-start.js')).sessionSummary(cwd, startedAt ?? performance.now());
  const file = input.tool_input?.file_path;
  if (typeof file !== 'string') return undefined;
  const path = resolve(cwd, file);
  if (!mayBeSpec(path.replaceAll('\\', '/'), () => readFileSync(path, 'utf8'))) return undefined;
  const conversation = input.session_id ? JSON.stringify([input.session_id, input.agent_id]) : undefined;
  return (await import('./post-edit.js')).newsAfterEdit({
    cwd,
    file,
    conversation,
    before: textBefore(input, path),
  });
}

/** What the hook has to say to the agent, as a line of JSON. It is silent on its own failure. */
export async function answerHook(event: HookEvent, sent: string, startedAt?: number): Promise<string> {
  const additionalContext = await contextFor(event, parseInput(sent), startedAt).catch(() => undefined);
  if (!additionalContext) return '';
  return `${JSON.stringify({ hookSpecificOutput: { hookEventName: HOOK_EVENTS[event], additionalContext } })}\n`;
}

/** The same on the bare descriptors, which spares loading Node's streams after every edit. */
export async function runHook(event: HookEvent): Promise<void> {
  const isTyped = event === 'session-start' && (await import('node:tty')).isatty(0);
  const answer = await answerHook(event, isTyped ? '' : readFileSync(0, 'utf8'), 0);
  if (answer) writeSync(1, answer);
}
