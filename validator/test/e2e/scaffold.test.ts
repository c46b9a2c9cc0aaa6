import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BINARY } from '../support/project.js';
import { launch, startDeadEnd, startKafka, startRedis, succeed, until } from './scaffold/processes.js';

const ALL = 'health,cors,auth-jwt,rate-limiting,kafka-consumer';
const PAGE = 'https://app.example.com';
const JWT_SECRET = randomBytes(32).toString('hex');

let scratch;
const folderOf = (name) => join(scratch, name);
const scaffold = (cwd, ...args) => succeed(process.execPath, [BINARY, 'scaffold', ...args], { cwd });
const npm = (name, args, env = {}) =>
  succeed('npm', args, { cwd: folderOf(name), env: { ...process.env, ...env } });

function packagesOf(name) {
  const { dependencies, devDependencies } = JSON.parse(
    readFileSync(join(folderOf(name), 'package.json'), 'utf8'),
  );
  return { ...dependencies, ...devDependencies };
}

/** Services with the same packages share the one real install. */
function shareInstall(name) {
  expect(packagesOf('hexagonal')).toMatchObject(packagesOf(name));
  symlinkSync(join(folderOf('hexagonal'), 'node_modules'), join(folderOf(name), 'node_modules'));
}

async function start(name, env) {
  const service = launch(process.execPath, ['dist/main.js'], {
    cwd: folderOf(name),
    env: { PORT: '0', JWT_SECRET, KAFKA_FROM_BEGINNING: 'true', KAFKA_SESSION_TIMEOUT_MS: '8000', ...env },
  });
  const [, port] = await service.said(/"port":(\d+),"msg":"listening"/);
  const logs = () =>
    service.output
      .split('\n')
      .filter((line) => line.endsWith('}'))
      .map((line) => JSON.parse(line));
  return Object.assign(service, {
    ask: (path, options) => fetch(`http://127.0.0.1:${port}${path}`, options),
    logged: (message) => logs().filter(({ msg }) => msg === message),
  });
}

const noKafka = async () => ({ KAFKA_BROKERS: `127.0.0.1:${(await startDeadEnd()).port}` });

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'specgraph-scaffold-'));
  // Made in two steps, so that the installs of both `new` and `add` are the real ones.
  await scaffold(scratch, 'new', 'hexagonal', '--cap', 'health');
  await scaffold(folderOf('hexagonal'), 'add', ALL);
  for (const architecture of ['layered', 'clean', 'flat']) {
    await scaffold(scratch, 'new', architecture, '--arch', architecture, '--cap', ALL, '--no-install');
    shareInstall(architecture);
  }
  await npm('hexagonal', ['run', 'build']);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each(['hexagonal', 'layered', 'clean', 'flat'])('a %s service with every capability', (name) => {
  test('type-checks and passes its own tests, with none skipped', async () => {
    const redis = await startRedis();
    await npm(name, ['run', 'typecheck']);
    const report = await npm(name, ['test'], { TEST_REDIS_URL: redis.url });
    expect(report).toMatch(/ pass [1-9]\d\n. fail 0\n. cancelled 0\n. skipped 0\n/);
  });

  test('starts, answers HTTP, consumes and stops cleanly', async () => {
    const [kafka, redis] = await Promise.all([
      startKafka(),
      startRedis(),
      npm(name, ['run', 'build', '--', '--noCheck']),
    ]);
    await kafka.produce(`${name}.events`, '{"type":"order.placed"}');
    const service = await start(name, {
      KAFKA_BROKERS: kafka.brokers,
      REDIS_URL: redis.url,
      CORS_ORIGINS: PAGE,
    });
    const token = await npm(name, ['run', '-s', 'token', '--', 'alice'], { JWT_SECRET });
    const headers = { Authorization: `Bearer ${token.trim()}`, 'Content-Type': 'application/json' };

    const refusal = await service.ask('/api/notes', { headers: { Origin: PAGE } });
    expect([refusal.status, refusal.headers.get('Access-Control-Allow-Origin')]).toEqual([401, PAGE]);
    const preflight = await service.ask('/api/notes', {
      method: 'OPTIONS',
      headers: { Origin: PAGE, 'Access-Control-Request-Method': 'POST' },
    });
    expect([preflight.status, preflight.headers.get('Access-Control-Allow-Origin')]).toEqual([204, PAGE]);
    const created = await service.ask('/api/notes', { method: 'POST', headers, body: '{"text":"Hello"}' });
    expect(created.status).toBe(201);
    expect(await (await service.ask('/api/notes', { headers })).json()).toMatchObject([{ text: 'Hello' }]);
    expect(await (await service.ask('/api/me', { headers })).json()).toMatchObject({ sub: 'alice' });

    await service.said(/"type":"order.placed","msg":"event handled"/);
    expect((await service.ask('/health/ready')).status).toBe(200);
    expect(await service.stop()).toBe(0);
    expect(service.output).toMatch(/"msg":"stopped"}\n$/);
    expect(service.output).not.toMatch(/"level":"(?:warn|error)"/);
  });
});

test('a service with no capability runs, and still compiles once its example gives way to HTTP', async () => {
  await scaffold(scratch, 'new', 'bare', '--arch', 'flat', '--no-install');
  shareInstall('bare');
  expect(await npm('bare', ['start', '--', 'Hello', 'there'])).toContain('"text":"Hello there"');

  for (const file of ['src/note-service.ts', 'test/notes.test.ts']) rmSync(join(folderOf('bare'), file));
  writeFileSync(join(folderOf('bare'), 'src/main.ts'), "console.log('my own code');\n");
  await scaffold(folderOf('bare'), 'add', 'http-api', '--no-install');
  await npm('bare', ['run', 'build']);
  const service = await start('bare');
  expect(service.output).toContain('my own code');
  expect((await service.ask('/api/notes')).status).toBe(404);
  expect(await service.stop('SIGINT')).toBe(0);
});

test('a service does not start without a secret', async () => {
  const service = launch(process.execPath, ['dist/main.js'], {
    cwd: folderOf('hexagonal'),
    env: await noKafka(),
  });
  expect(await service.exited).toBe(1);
  expect(service.output).toBe('Invalid settings (see .env.example). JWT_SECRET: must be set\n');
});

test('with Kafka down, a service is alive but not ready, and stops cleanly', async () => {
  const service = await start('hexagonal', await noKafka());
  await service.said(/kafka is unavailable/);
  expect((await service.ask('/health')).status).toBe(200);
  const readiness = await service.ask('/health/ready');
  expect([readiness.status, (await readiness.json()).components]).toEqual([
    503,
    { http: true, kafka: false },
  ]);
  expect(await service.stop()).toBe(0);
});

test('two instances share one limit through Redis, and keep their own while it is down', async () => {
  const redis = await startRedis();
  const env = {
    ...(await noKafka()),
    REDIS_URL: redis.url,
    RATE_LIMIT_MAX: '5',
    RATE_LIMIT_WINDOW_SECONDS: '36000',
  };
  const [first, second] = await Promise.all([start('hexagonal', env), start('hexagonal', env)]);
  const burst = (service) => Array.from({ length: 10 }, () => service.ask('/api/me'));
  const passed = (responses) => responses.filter(({ status }) => status !== 429).length;

  const responses = await Promise.all([...burst(first), ...burst(second)]);
  expect(passed(responses)).toBe(5);
  expect(Object.fromEntries(responses.find(({ status }) => status === 429).headers)).toMatchObject({
    'x-ratelimit-limit': '5',
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': expect.stringMatching(/^\d{10}$/),
    'retry-after': expect.stringMatching(/^7[12]\d\d$/),
  });
  expect((await first.ask('/health')).status).toBe(200);

  await redis.stop();
  expect(passed(await Promise.all(burst(first)))).toBe(5);
  await startRedis(redis.port);
  await until(async () => expect((await first.ask('/api/me')).status).toBe(401));
  expect(await Promise.all([first.stop(), second.stop()])).toEqual([0, 0]);
});

describe('the consumer', () => {
  const TOPIC = 'hexagonal.events';
  const event = (type) => JSON.stringify({ type });
  const typesIn = (service, message) => service.logged(message).map(({ type }) => type);

  // A handler as a user might write one: slow enough to be under way when a signal comes.
  const WAITS_FOR_SIGTERM = `
    import { once } from 'node:events';
    import { setTimeout as sleep } from 'node:timers/promises';
    export const handleEvent = (logger) => async ({ value }) => {
      const { type } = JSON.parse(value);
      const signalled = type === 'slow' && once(process, 'SIGTERM');
      logger.info({ type }, 'event begun');
      if (await signalled) await sleep(500);
      logger.info({ type }, 'event handled');
    };`;

  beforeAll(() => {
    for (const path of ['dist', 'package.json'])
      cpSync(join(folderOf('hexagonal'), path), join(folderOf('slow'), path), { recursive: true });
    shareInstall('slow');
    writeFileSync(join(folderOf('slow'), 'dist/adapter/kafka/handle-event.js'), WAITS_FOR_SIGTERM);
  });

  test('retries a bad message, dead-letters it and goes on', async () => {
    const kafka = await startKafka();
    await kafka.produce(TOPIC, event('before'), 'not JSON', event('after'));
    const service = await start('hexagonal', { KAFKA_BROKERS: kafka.brokers, KAFKA_MAX_RETRIES: '2' });
    await service.said(/"type":"after"/);
    expect(typesIn(service, 'event handled')).toEqual(['before', 'after']);
    expect(service.logged('message failed').map(({ attempt }) => attempt)).toEqual([1, 2, 3]);

    const letters = await kafka.read(`${TOPIC}.dlq`);
    expect(letters).toMatchObject([{ key: 'key', payload: 'not JSON' }]);
    expect(letters[0].headers.join(' ')).toMatch(
      /^trace t1 dlq-topic hexagonal.events dlq-partition 0 dlq-offset 1 dlq-attempts 3 dlq-error SyntaxError/,
    );
  });

  test('on SIGTERM finishes and commits the message in hand, and leaves the next', async () => {
    const kafka = await startKafka();
    await kafka.produce(TOPIC, event('slow'), event('next'));
    const first = await start('slow', { KAFKA_BROKERS: kafka.brokers });
    await first.said(/event begun/);
    expect(await first.stop()).toBe(0);
    expect([typesIn(first, 'event begun'), typesIn(first, 'event handled')]).toEqual([['slow'], ['slow']]);

    const second = await start('hexagonal', { KAFKA_BROKERS: kafka.brokers });
    await second.said(/"type":"next"/);
    expect(typesIn(second, 'event handled')).toEqual(['next']);
  });

  test("gets a message again after a crash, even a new group's first from the latest offset", async () => {
    const kafka = await startKafka();
    await kafka.produce(TOPIC, event('old'));
    const env = { KAFKA_BROKERS: kafka.brokers, KAFKA_FROM_BEGINNING: 'false' };
    const first = await start('slow', env);
    await first.said(/kafka group joined/);
    // The group settles on its starting offset a moment after it joins, and only what comes later is delivered.
    await until(async () => {
      if (!first.logged('event begun').length) await kafka.produce(TOPIC, event('slow'));
      expect(typesIn(first, 'event begun')).toEqual(['slow']);
    });
    await first.stop('SIGKILL');

    const second = await start('hexagonal', env);
    await second.said(/event handled/);
    expect(typesIn(second, 'event handled')[0]).toBe('slow');
  });
});
