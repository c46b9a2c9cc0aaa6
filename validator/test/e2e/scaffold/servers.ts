import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { debianProgram } from '../support/programs.js';
import { freePort, launch, succeed } from './processes.js';

const POSTGRES_VERSIONS = '/usr/lib/postgresql';
/** PostgreSQL refuses to run as root. */
const NOBODY = { uid: 65_534, gid: 65_534 };

/** A server that hangs up on everyone, to stand for one that is down. Gives its address. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => new Promise((done) => server.close(done)));
  return `127.0.0.1:${server.address().port}`;
}

export async function startRedis({ port, password = '' } = {}) {
  port ??= await freePort();
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--requirepass', password];
  const redis = launch(await debianProgram('redis-server'), args);
  await redis.said(/Ready to accept connections/);
  return Object.assign(redis, { port, url: `redis://127.0.0.1:${port}` });
}

/** Debian keeps the server's programs off the PATH. */
async function postgresPrograms() {
  const find = () =>
    (existsSync(POSTGRES_VERSIONS) ? readdirSync(POSTGRES_VERSIONS) : [])
      .map((version) => join(POSTGRES_VERSIONS, version, 'bin'))
      .find((folder) => existsSync(join(folder, 'initdb')));
  if (!find()) await debianProgram('initdb', 'postgresql');
  return find();
}

export async function startPostgres(onEnd = onTestFinished) {
  const [programs, port] = [await postgresPrograms(), String(await freePort())];
  // Not under TMPDIR, which may be closed to other users.
  const folder = mkdtempSync('/tmp/specgraph-postgres-');
  onEnd(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  const user = process.getuid() === 0 ? NOBODY : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { LC_ALL: 'C' } };
  await succeed(
    join(programs, 'initdb'),
    ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '-N'],
    options,
  );

  let server;
  const self = {
    async start() {
      const args = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-F'];
      server = launch(join(programs, 'postgres'), args, { ...options, onEnd: () => undefined });
      await server.said(/ready to accept connections/);
    },
    /** A fast shutdown, which also ends the server's own child processes. */
    stop: () => server?.stop('SIGINT'),
    /** Gives the URL of an empty database. */
    async createDatabase() {
      const name = randomUUID();
      await succeed(join(programs, 'createdb'), ['-h', '127.0.0.1', '-p', port, '-U', 'test', name], options);
      return `postgres://test@127.0.0.1:${port}/${name}`;
    },
  };
  onEnd(self.stop);
  await self.start();
  return self;
}
