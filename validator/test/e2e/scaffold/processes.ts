import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { debianProgram } from '../support/programs.js';

/** Waits until `check` stops throwing and gives something true. The limit only ends a hung test. */
export const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 100 });

/** Starts a program that is killed when the test ends. Its two outputs are gathered as one text. */
export function launch(program, args, options = {}) {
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
  onTestFinished(() => self.stop('SIGKILL'));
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

/** A server that hangs up on everyone, to stand for one that is down. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((done) => server.close(done));
  onTestFinished(close);
  return { port: server.address().port, close };
}

export async function startRedis(port) {
  if (!port) {
    const placeholder = await startDeadEnd();
    await placeholder.close();
    return startRedis(placeholder.port);
  }
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', ''];
  const redis = launch(await debianProgram('redis-server'), args);
  await redis.said(/Ready to accept connections/);
  return { port, url: `redis://127.0.0.1:${port}`, stop: redis.stop };
}

/** librdkafka's mock cluster, which lives for as long as kcat waits for input. */
export async function startKafka() {
  const kcat = await debianProgram('kcat');
  const mock = launch(kcat, [
    '-P',
    '-b',
    'localhost',
    '-t',
    'idle',
    '-X',
    'test.mock.num.brokers=1',
    '-d',
    'mock',
  ]);
  const [, brokers] = await mock.said(/bootstrap\.servers=(127\.0\.0\.1:\d+)/);
  return {
    brokers,
    /** All to one partition, so that their order is known. */
    produce: (topic, ...values) =>
      succeed(kcat, ['-P', '-b', brokers, '-t', topic, '-p', '0', '-k', 'key', '-H', 'trace=t1'], {
        input: `${values.join('\n')}\n`,
      }),
    async read(topic) {
      const output = await succeed(kcat, [
        '-C',
        '-b',
        brokers,
        '-t',
        topic,
        '-o',
        'beginning',
        '-e',
        '-q',
        '-J',
      ]);
      return output
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    },
  };
}
