import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { vi } from 'vitest';

function useEnvironment(env) {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
}

async function runAlone(args, { cwd, env, input = '' }) {
  const { run } = createRequire(import.meta.url)('../../dist/command-line.cjs');
  const before = { cwd: process.cwd(), env: { ...process.env } };
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
    ...Object.keys(printed).map((stream) =>
      vi.spyOn(process[stream], 'write').mockImplementation((text) => Boolean((printed[stream] += text))),
    ),
  ];
  try {
    process.chdir(cwd);
    useEnvironment(env);
    await run(args);
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
    useEnvironment(before.env);
    process.chdir(before.cwd);
  }
}

let last = Promise.resolve();

/** Lends this process's folder, environment and streams to the bundled command line, one run at a time. */
export function runInProcess(args, options) {
  const result = last.then(() => runAlone(args, options));
  last = result.catch(() => undefined);
  return result;
}
