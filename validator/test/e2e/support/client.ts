import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { text } from 'node:stream/consumers';
import { pinnedProgram } from '../../../scripts/pinned.js';
import { ROOT, UNHURRIED } from '../../support/project.js';
import { startMockApi } from './mock-api.js';

/** Turns of a script. */
export const bash = (command) => ({ name: 'Bash', input: { command } });
export const tool = (name, input) => ({ name, input });

/**
 * Runs the real Claude Code client in a scratch project, with the project's scratch home and an environment
 * built from nothing, against a loopback mock that plays `script`.
 */
export async function runClient(project, args, { script = [], path } = {}) {
  const claude = await pinnedProgram('claude');
  const api = await startMockApi(script);
  const env = {
    PATH: path ?? `${dirname(process.execPath)}:/usr/bin:/bin`,
    HOME: project.home,
    TMPDIR: project.home,
    ANTHROPIC_API_KEY: 'dummy-key',
    ANTHROPIC_BASE_URL: api.url,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    DISABLE_TELEMETRY: '1',
    DISABLE_AUTOUPDATER: '1',
    DISABLE_ERROR_REPORTING: '1',
    ...UNHURRIED,
  };
  const child = spawn(claude, args, {
    cwd: project.root,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 180_000,
  });
  try {
    const [[code], stdout, stderr] = await Promise.all([
      once(child, 'exit'),
      text(child.stdout),
      text(child.stderr),
    ]);
    return { code, stdout, stderr, requests: api.requests };
  } finally {
    api.stop();
  }
}

/** Every string in a value, so that a test can search a request without minding JSON escapes. */
function stringsIn(value) {
  return typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}

/**
 * One conversation with the plugin loaded (or, with `plugin: false`, as installed in the scratch home).
 * `opening` is all that the model was sent first and `seen` all by the end; `results` are what its tool calls
 * returned; `denied` are the calls that needed a permission that they lacked.
 */
export async function converse(project, prompt, { flags = [], plugin = ROOT, ...options } = {}) {
  const args = [
    '-p',
    prompt,
    '--output-format',
    'json',
    ...(plugin ? ['--plugin-dir', plugin] : []),
    ...flags,
  ];
  const { code, stdout, stderr, requests } = await runClient(project, args, options);
  if (!requests.length)
    throw new Error(`The client exited ${code} and asked the model nothing: ${stdout}${stderr}`);
  const sent = ({ system, messages }) => stringsIn([system, messages]).join('\n');
  const results = requests
    .at(-1)
    .messages.flatMap(({ content }) => content)
    .filter((block) => block.type === 'tool_result')
    .map(({ content }) => stringsIn(content).join('\n'));
  return {
    code,
    opening: sent(requests[0]),
    seen: sent(requests.at(-1)),
    results,
    denied: JSON.parse(stdout).permission_denials,
  };
}
