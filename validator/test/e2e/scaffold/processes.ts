import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, onTestFinished, vi } from 'vitest';

/** Waits until `check` stops throwing and gives something true. The limit only ends a hung test. */
export const until = (check) => vi.waitFor(check, { timeout: 180_000, interval: 100 });

/** Starts a program that is killed at `onEnd`. Its two outputs are gathered as one text. */
export function launch(program, args, { onEnd = onTestFinished, ...options } = {}) {
  const child = spawn(program, args, options);
  const exited = new Promise((done) => child.on('close', (code, signal) => done(code ?? signal)));
  const self = {
    child,
    exited,
    output: '',
    /** The first match of a pattern in the output, once there is one. */
    said: (pattern) =>
      until(() => {
        const match = pattern.exec(self.output);
        if (!match) throw new Error(`${program} has not said ${pattern}, but:\n${self.output}`);
        return match;
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (self.output += text));
  onEnd(() => self.stop('SIGKILL'));
  return self;
}

/** Runs a program to its end and gives its output. Fails, showing the output, unless it exits 0. */
export async function succeed(program, args, { input = '', ...options } = {}) {
  const child = spawn(program, args, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  child.stdin.on('error', () => undefined).end(input);
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} exited ${code}:\n${output}`);
  return output;
}

/** Below the range that the system gives to outgoing connections, so that it is still free after a restart. */
export async function freePort() {
  for (;;) {
    const port = randomInt(20_000, 32_000);
    const server = createServer().listen(port, '127.0.0.1');
    const isFree = await once(server, 'listening').then(Boolean, () => false);
    if (isFree) return new Promise((done) => server.close(() => done(port)));
  }
}

/** Call it at the top of a file. Gives a function like `onTestFinished`, for what should last through the file. */
export function untilFileEnds() {
  const cleanUps = [];
  afterAll(async () => {
    for (const cleanUp of cleanUps.toReversed()) await cleanUp();
  });
  return (cleanUp) => void cleanUps.push(cleanUp);
}
