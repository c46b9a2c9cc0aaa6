import { createHmac, randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { BINARY } from '../../support/project.js';
import { launch, succeed, until } from './processes.js';
import { startDeadEnd } from './servers.js';

export const EVERY_CAPABILITY = 'health,cors,auth-jwt,rate-limiting,kafka-consumer,postgres';
const JWT_SECRET = randomBytes(32).toString('hex');

export const specgraph = (cwd, ...args) => succeed(process.execPath, [BINARY, ...args], { cwd });

/** Runs a command, written with spaces between its words, in a service's folder. */
export function run(cwd, command, env = {}) {
  const [program, ...args] = command.split(' ');
  return succeed(program, args, { cwd, env: { ...process.env, ...env } });
}

export function scratchFolder(onEnd) {
  const folder = mkdtempSync(join(tmpdir(), 'specgraph-scaffold-'));
  onEnd(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

/** Replaces a text in a generated file, as its owner might. */
export function edit(path, old, replacement) {
  const text = readFileSync(path, 'utf8');
  expect(text).toMatch(old);
  writeFileSync(path, text.replace(old, replacement));
}

export const TYPESCRIPT = {
  id: 'typescript',
  /** Gives the command that starts the service. */
  build: (folder) => run(folder, 'npm run build -- --noCheck').then(() => [process.execPath, 'dist/main.js']),
  printToken: 'npm run -s token -- alice',
};

export const GO = {
  id: 'go',
  build: (folder) => run(folder, 'go build -o bin/service .').then(() => [join(folder, 'bin/service')]),
  printToken: 'bin/service token alice',
};

/** Signed here, so that a service is not only checked against itself. */
export function tokenFor(claims, secret = JWT_SECRET) {
  const parts = [
    { alg: 'HS256', typ: 'JWT' },
    { exp: Math.floor(Date.now() / 1000) + 3600, ...claims },
  ];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
  return `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}`;
}

/** Launches a built service, with limits that a busy machine meets. Unless `env` names a broker, there is none. */
export async function launchService({ folder, command: [program, ...args] }, env = {}) {
  const patience = { REDIS_TIMEOUT_MS: '60000', DATABASE_TIMEOUT_MS: '60000', SHUTDOWN_TIMEOUT_MS: '120000' };
  const service = launch(program, args, {
    cwd: folder,
    env: { PORT: '0', JWT_SECRET, KAFKA_BROKERS: await startDeadEnd(), ...patience, ...env },
  });
  const entries = () =>
    service.output
      .split('\n')
      .slice(0, -1)
      .filter((line) => line.startsWith('{'))
      .map((line) => JSON.parse(line));
  const logged = (message) => entries().filter(({ msg }) => msg === message);
  /** The first entry with a message and these fields, once there is one. */
  const logs = (message, fields = {}) =>
    until(() => {
      const entry = logged(message).find((each) =>
        Object.keys(fields).every((key) => each[key] === fields[key]),
      );
      if (!entry) throw new Error(`No "${message}" with ${JSON.stringify(fields)} in:\n${service.output}`);
      return entry;
    });
  return Object.assign(service, { entries, logged, logs });
}

/** The same, once it has started. `ask` sends a request as it is, and `call` sends JSON with a token. */
export async function startService(built, env) {
  const service = await launchService(built, env);
  await service.logs('started');
  const { port } = await service.logs('listening');
  // With no connection kept, none can be closed by the server just as it is used again.
  const ask = (path, { headers, ...options } = {}) =>
    fetch(`http://127.0.0.1:${port}${path}`, { ...options, headers: { Connection: 'close', ...headers } });
  const headers = {
    Authorization: `Bearer ${tokenFor({ sub: 'alice' })}`,
    'Content-Type': 'application/json',
  };
  const call = (path, body) => ask(path, { method: body ? 'POST' : 'GET', headers, body });
  return Object.assign(service, { ask, call });
}

/** Builds a service that has every capability, keeps a note with a token that it printed, and stops it. */
export async function expectToServe({ build, printToken }, folder, postgres) {
  const built = { folder, command: await build(folder) };
  const service = await startService(built, { DATABASE_URL: await postgres.createDatabase() });
  const token = (await run(folder, printToken, { JWT_SECRET })).trim();
  expect((await service.call('/api/notes', '{"text":"Hello"}')).status).toBe(201);
  const notes = await service.ask('/api/notes', { headers: { Authorization: `Bearer ${token}` } });
  expect(await notes.json()).toMatchObject([{ text: 'Hello' }]);
  expect(await service.stop()).toBe(0);
  expect(service.logged('stopped')).toHaveLength(1);
  expect(service.entries().filter(({ level }) => level === 'error')).toEqual([]);
}
