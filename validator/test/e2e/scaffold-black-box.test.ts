// One suite for both languages. It knows a service only by its settings, its answers and its log.
import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { CODECS, startKafka } from './scaffold/kafka.js';
import { until, untilFileEnds } from './scaffold/processes.js';
import { startPostgres, startRedis } from './scaffold/servers.js';
import { edit, EVERY_CAPABILITY, GO, launchService, scratchFolder } from './scaffold/services.js';
import { specgraph, startService, tokenFor, TYPESCRIPT } from './scaffold/services.js';

const PAGE = 'https://app.example.com';
const SESSION_MS = 10_000;

/** Makes the generated handler say that it has begun, and work for as long as the file `event.type` exists. */
const SLOW_DOWN = {
  typescript(folder) {
    const handler = join(folder, 'src/adapter/kafka/handle-event.ts');
    edit(handler, /^/, "import { existsSync } from 'node:fs';\n");
    const work = `logger.info({ type: event.type }, 'event begun');
      while (existsSync(event.type)) await new Promise((done) => setTimeout(done, 50));`;
    edit(handler, 'logger.info(', `${work}\nlogger.info(`);
  },
  go(folder) {
    const handler = join(folder, 'internal/adapter/messaging/event_handler.go');
    edit(handler, 'import (', 'import (\n"os"\n"time"');
    const work = `h.logger.Info("event begun", "type", event.Type)
      for _, err := os.Stat(event.Type); err == nil; _, err = os.Stat(event.Type) { time.Sleep(50 * time.Millisecond) }`;
    edit(handler, 'h.logger.InfoContext(', `${work}\nh.logger.InfoContext(`);
  },
};

const onEnd = untilFileEnds();
const built = {};
let postgres, kafka;

beforeAll(async () => {
  const scratch = scratchFolder(onEnd);
  for (const { id, build } of [TYPESCRIPT, GO]) {
    await specgraph(scratch, 'scaffold', 'new', `${id}-orders`, '--language', id, '--cap', EVERY_CAPABILITY);
    const folder = join(scratch, `${id}-orders`);
    SLOW_DOWN[id](folder);
    built[id] = { folder, command: await build(folder) };
  }
  postgres = await startPostgres(onEnd);
  kafka = await startKafka(join(scratch, 'kafka'), built.typescript.folder, onEnd);
}, 1_800_000);

const problemOf = async (response) => `${response.status} ${(await response.json()).code}`;
const event = (type) => JSON.stringify({ type });
const typesIn = (service, message) => service.logged(message).map(({ type }) => type);

describe.each(['typescript', 'go'])('a service in %s', (language) => {
  const start = async (env) =>
    startService(built[language], { DATABASE_URL: await postgres.createDatabase(), ...env });

  test('names every setting that is missing, and does not start', async () => {
    const service = await launchService(built[language], { JWT_SECRET: '' });
    expect(await service.exited).toBe(1);
    expect(service.output).toMatch(/^Invalid settings \(see .env.example\). DATABASE_URL: must be set.*\n$/);
  });

  test('answers 401 with the cause, in a way that a listed page can read', async () => {
    const service = await start({ CORS_ORIGINS: PAGE });
    const withToken = (token) => service.ask('/api/me', { headers: { Authorization: `Bearer ${token}` } });
    const refusal = await service.ask('/api/notes', { headers: { Origin: PAGE } });
    expect(Object.fromEntries(refusal.headers)).toMatchObject({
      'access-control-allow-origin': PAGE,
      'content-type': 'application/problem+json; charset=utf-8',
      'www-authenticate': 'Bearer',
    });
    expect(await problemOf(refusal)).toBe('401 token_missing');
    expect(await problemOf(await withToken(tokenFor({ sub: 'alice', exp: 1 })))).toBe('401 token_expired');
    expect(await problemOf(await withToken(tokenFor({ sub: 'alice' }, 'forged')))).toBe('401 token_invalid');
    expect(await (await service.call('/api/me')).json()).toMatchObject({ sub: 'alice' });
  });

  test('answers a preflight before the limit and the token, and allows only a listed page', async () => {
    const service = await start({ CORS_ORIGINS: PAGE, RATE_LIMIT_MAX: '1' });
    const asks = {
      'Access-Control-Request-Method': 'POST',
      'Access-Control-Request-Headers': 'authorization',
    };
    const answers = [];
    for (const Origin of [PAGE, PAGE, `${PAGE}.example.org`]) {
      const { status, headers } = await service.ask('/api/notes', {
        method: 'OPTIONS',
        headers: { Origin, ...asks },
      });
      answers.push([
        status,
        headers.get('Access-Control-Allow-Origin'),
        headers.get('Access-Control-Allow-Headers'),
      ]);
    }
    expect(answers).toEqual([PAGE, PAGE, null].map((origin) => [204, origin, 'authorization']));
  });

  test('tells bad requests apart', async () => {
    const service = await start();
    const post = async (body) => problemOf(await service.call('/api/notes', body));
    expect(await post('{"text":')).toBe('400 invalid_request');
    expect(await post('{"text":7}')).toBe('400 invalid_request');
    expect(await post(JSON.stringify({ text: 'x'.repeat(110_000) }))).toBe('413 invalid_request');
    for (const text of [' ', 'a\0b', 'x'.repeat(501)])
      expect(await post(JSON.stringify({ text }))).toBe('422 invalid_note');
    for (const path of ['/nothing', '/api/notes/7', '/api/notes/%00', `/api/notes/${randomUUID()}`])
      expect(await problemOf(await service.call(path))).toBe('404 not_found');
  });

  describe('with Redis', () => {
    const FIVE = { RATE_LIMIT_MAX: '5', RATE_LIMIT_WINDOW_SECONDS: '36000' };
    const DOWN = 'the shared rate limit is down; limiting on our own';
    const burst = (service) => Array.from({ length: 10 }, () => service.ask('/api/me'));
    const passed = (responses) => responses.filter(({ status }) => status !== 429).length;

    test('two instances share one limit, and keep their own while it is down', async () => {
      const redis = await startRedis();
      const env = { REDIS_URL: redis.url, ...FIVE };
      const [first, second] = [await start(env), await start(env)];
      const responses = await Promise.all([...burst(first), ...burst(second)]);
      expect(passed(responses)).toBe(5);
      const refusal = responses.find(({ status }) => status === 429);
      expect(Object.fromEntries(refusal.headers)).toMatchObject({
        'x-ratelimit-limit': '5',
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': expect.stringMatching(/^\d{10}$/),
        'retry-after': expect.stringMatching(/^7[012]\d\d$/),
      });
      expect(await problemOf(refusal)).toBe('429 rate_limited');
      expect((await first.ask('/health')).status).toBe(200);

      await redis.stop();
      expect(passed(await Promise.all(burst(first)))).toBe(5);
      await startRedis({ port: redis.port });
      await until(async () => expect((await first.ask('/api/me')).status).toBe(401));
      expect(await Promise.all([first.stop(), second.stop()])).toEqual([0, 0]);
    });

    test('one request waits for a server that has stalled, and those after it do not', async () => {
      const redis = await startRedis();
      const service = await start({
        REDIS_URL: redis.url,
        REDIS_TIMEOUT_MS: '3000',
        RATE_LIMIT_MAX: '100000',
      });
      await service.ask('/api/me');
      redis.child.kill('SIGSTOP');
      for (let count = 0; count < 20; count++) expect((await service.ask('/api/me')).status).toBe(401);
      await service.logs(DOWN);
      // All twenty would wait out the timeout if each asked Redis. A few more than one allows for a busy machine.
      expect(service.logged('request').filter(({ ms }) => ms >= 2900).length).toBeLessThan(5);

      redis.child.kill('SIGCONT');
      await until(async () => {
        await service.ask('/api/me');
        expect(service.logged('the shared rate limit is back')).not.toEqual([]);
      });
    });

    test('a wrong password is logged as that, without the password, and the limit holds', async () => {
      const { port } = await startRedis({ password: 'right' });
      const service = await start({ REDIS_URL: `redis://:hunter2@127.0.0.1:${port}`, ...FIVE });
      expect(passed(await Promise.all(burst(service)))).toBe(5);
      expect((await service.logs(DOWN)).reason).toContain('WRONGPASS');
      expect(service.output).not.toContain('hunter2');
    });
  });

  describe('with PostgreSQL', () => {
    test('a note outlives a restart, and two instances that start together migrate once', async () => {
      const env = { DATABASE_URL: await postgres.createDatabase() };
      const instances = await Promise.all([start(env), start(env)]);
      expect(instances.flatMap((each) => each.logged('migration applied'))).toHaveLength(1);
      const created = await instances[0].call('/api/notes', '{"text":" Water the plants 🌱 "}');
      const note = await created.json();
      expect([created.status, note.text]).toEqual([201, 'Water the plants 🌱']);
      expect(note.createdAt).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
      expect(await Promise.all(instances.map((each) => each.stop()))).toEqual([0, 0]);

      const restarted = await start(env);
      expect(await (await restarted.call(created.headers.get('Location'))).json()).toEqual(note);
      expect(await (await restarted.call('/api/notes')).json()).toEqual([note]);
    });

    test('it does not start without the database, but outlasts an outage and says that it is not ready', async () => {
      const own = await startPostgres();
      const env = { DATABASE_URL: await own.createDatabase() };
      const service = await start(env);
      const isReady = async () => (await (await service.ask('/health/ready')).json()).components.postgres;
      expect(await isReady()).toBe(true);

      await own.stop();
      await until(async () => expect(await isReady()).toBe(false));
      expect(await problemOf(await service.call('/api/notes'))).toBe('500 internal_error');
      const late = await launchService(built[language], env);
      expect(await late.exited).toBe(1);
      expect(late.logged('failed to start')).toMatchObject([{ component: 'postgres' }]);

      await own.start();
      await until(async () => expect(await isReady()).toBe(true));
      await until(async () => expect((await service.call('/api/notes')).status).toBe(200));
      expect(await service.stop()).toBe(0);
    });
  });

  describe('with Kafka', () => {
    const settingsFor = (topic) => ({
      KAFKA_BROKERS: kafka.brokers,
      KAFKA_TOPICS: topic,
      KAFKA_GROUP_ID: topic,
      KAFKA_FROM_BEGINNING: 'true',
      KAFKA_SESSION_TIMEOUT_MS: String(SESSION_MS),
    });

    /** Gives the name of a new topic, which is also that of its group. */
    async function topicWith(...values) {
      const topic = randomUUID();
      await kafka.createTopic(topic);
      await kafka.produce(topic, values);
      return topic;
    }

    /** Keeps the handler at work on events of a type, until the function that this gives is called. */
    function hold(type) {
      const path = join(built[language].folder, type);
      writeFileSync(path, '');
      return () => rmSync(path);
    }

    test('it is alive but not ready while no broker answers, and stops cleanly', async () => {
      const service = await start();
      await service.logs('kafka is unavailable; trying again');
      expect((await service.ask('/health')).status).toBe(200);
      const readiness = await service.ask('/health/ready');
      expect(readiness.status).toBe(503);
      expect((await readiness.json()).components).toEqual({ http: true, kafka: false, postgres: true });
      expect(await service.stop()).toBe(0);
    });

    test('it reads every compression, as a C client and as the Java broker write it', async () => {
      const topics = [];
      for (const codec of CODECS) {
        for (const [onTopic, byProducer] of [
          ['producer', codec],
          [codec, 'none'],
        ]) {
          const topic = `${language}-${onTopic}-${byProducer}`;
          await kafka.createTopic(topic, { compression: onTopic });
          // Long enough to take several blocks.
          const padding = Array.from({ length: 30_000 }, (_, at) => at % 977).join(' ');
          await kafka.produce(topic, [JSON.stringify({ padding, type: topic })], { codec: byProducer });
          expect(kafka.storedCodec(topic)).toBe(codec);
          topics.push(topic);
        }
      }
      const service = await start({ ...settingsFor(language), KAFKA_TOPICS: topics.join() });
      for (const type of topics) await service.logs('event handled', { type });
      expect((await service.ask('/health/ready')).status).toBe(200);
      expect(await service.stop()).toBe(0);
      expect(service.entries().filter(({ level }) => level === 'error')).toEqual([]);
    });

    test('it retries a bad message, dead-letters it and goes on', async () => {
      const topic = await topicWith(event('before'), 'not JSON', event('after'));
      await kafka.createTopic(`${topic}.dlq`);
      const service = await start({ ...settingsFor(topic), KAFKA_MAX_RETRIES: '2' });
      await service.logs('event handled', { type: 'after' });
      expect(typesIn(service, 'event handled')).toEqual(['before', 'after']);
      expect(service.logged('message failed').map(({ attempt }) => attempt)).toEqual([1, 2, 3]);

      const letters = await kafka.read(`${topic}.dlq`);
      expect(letters).toMatchObject([{ key: 'key', payload: 'not JSON' }]);
      expect(letters[0].headers.join(' ')).toContain(
        `trace t1 dlq-topic ${topic} dlq-partition 0 dlq-offset 1 dlq-attempts 3 dlq-error `,
      );
    });

    test('of transactions it handles what was committed, and no marker', async () => {
      const topic = randomUUID();
      await kafka.createTopic(topic);
      const ends = ['commit', 'abort', 'commit'];
      await kafka.transact(
        topic,
        ends.map((end, at) => [event(`${end} ${at}`), end]),
      );
      await kafka.produce(topic, [event('last')]);
      const service = await start(settingsFor(topic));
      await service.logs('event handled', { type: 'last' });
      expect(typesIn(service, 'event handled')).toEqual(['commit 0', 'commit 2', 'last']);
      expect(service.logged('message failed')).toEqual([]);
    });

    test('it keeps the order of each partition, over several fetches and a restart of the broker', async () => {
      const topic = randomUUID();
      await kafka.createTopic(topic, { numPartitions: 3 });
      const offsets = Array.from({ length: 120 }, (_, at) => at);
      const events = offsets.map(() => JSON.stringify({ type: 'large', padding: 'x'.repeat(20_000) }));
      for (const partition of [0, 1, 2]) await kafka.produce(topic, events, { partition });
      const service = await start({ ...settingsFor(topic), KAFKA_COMMIT_EVERY: '7' });
      const handledIn = (partition) =>
        service
          .logged('event handled')
          .flatMap((entry) => (entry.partition === partition ? Number(entry.offset) : []));
      await until(() => expect([0, 1, 2].map(handledIn)).toEqual([offsets, offsets, offsets]));

      const status = async () => (await service.ask('/health/ready')).status;
      await kafka.whileDown(() => until(async () => expect(await status()).toBe(503)));
      await kafka.produce(topic, [event('after')]);
      await service.logs('event handled', { type: 'after' });
      expect(await status()).toBe(200);
      expect(await service.stop()).toBe(0);
    });

    test('a handler that outlasts the session runs once, also while another instance joins', async () => {
      const release = hold('slow');
      const topic = await topicWith(event('slow'), event('next'));
      const first = await start(settingsFor(topic));
      await first.logs('event begun');
      // That a session passes is the point, so these two wait on the clock.
      await sleep(SESSION_MS * 1.2);
      expect(await until(() => kafka.stateOf(topic))).toBe('Stable');
      const second = await start(settingsFor(topic));
      await until(async () => expect(await kafka.stateOf(topic)).toBe('PreparingRebalance'));
      await sleep(SESSION_MS * 1.3);
      release();

      await until(async () => expect(await kafka.committed(topic, topic)).toBe(2));
      const begun = () => [first, second].flatMap((each) => typesIn(each, 'event begun'));
      await until(() => expect(begun()).toContain('next'));
      expect(begun()).toEqual(['slow', 'next']);
    });

    test('on SIGTERM it finishes and commits the message in hand, and leaves the next', async () => {
      const release = hold('in-hand');
      const topic = await topicWith(event('in-hand'), event('next'));
      const first = await start({ ...settingsFor(topic), KAFKA_COMMIT_EVERY: '100' });
      await first.logs('event begun');
      const exit = first.stop();
      await first.logs('stopping');
      await until(async () => expect((await first.ask('/health/ready')).status).toBe(503));
      release();
      expect(await exit).toBe(0);
      expect([typesIn(first, 'event begun'), typesIn(first, 'event handled')]).toEqual([
        ['in-hand'],
        ['in-hand'],
      ]);

      const second = await start(settingsFor(topic));
      await second.logs('event handled', { type: 'next' });
      expect(typesIn(second, 'event handled')).toEqual(['next']);
    });

    test("it gets a message again after a crash, even a new group's first from the latest offset", async () => {
      const release = hold('fatal');
      const topic = await topicWith(event('old'));
      const env = { ...settingsFor(topic), KAFKA_FROM_BEGINNING: 'false' };
      const first = await start(env);
      await first.logs('kafka group joined');
      // The group settles on its starting offset a moment after it joins, and only what comes later is delivered.
      await until(async () => {
        if (!first.logged('event begun').length) await kafka.produce(topic, [event('fatal')]);
        expect(typesIn(first, 'event begun')).toEqual(['fatal']);
      });
      await first.stop('SIGKILL');
      release();

      const second = await start(env);
      expect((await second.logs('event handled')).type).toBe('fatal');
    });
  });
});
