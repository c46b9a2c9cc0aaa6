import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { debianProgram } from '../support/programs.js';
import { freePort, launch, succeed, until } from './processes.js';

const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>test</groupId><artifactId>broker</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.apache.kafka</groupId><artifactId>kafka_2.13</artifactId><version>4.1.2</version>
  </dependency></dependencies>
</project>`;
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';
const SMALL_JVM = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
const WITH_JARS = [...SMALL_JVM, '-cp', 'jars/*'];

export const CODECS = ['gzip', 'snappy', 'lz4', 'zstd'];
/** The byte of a stored batch whose low bits number its codec, from 1. */
const CODEC_BYTE = 22;

/** One process as broker and controller, with patience for a machine that is busy. */
const settingsFor = (broker, controller) => `
  process.roles=broker,controller
  node.id=1
  controller.quorum.voters=1@${controller}
  controller.listener.names=CONTROLLER
  listeners=PLAINTEXT://${broker},CONTROLLER://${controller}
  advertised.listeners=PLAINTEXT://${broker}
  log.dirs=data
  log.cleaner.dedupe.buffer.size=2097152
  offsets.topic.replication.factor=1
  offsets.topic.num.partitions=1
  transaction.state.log.replication.factor=1
  transaction.state.log.min.isr=1
  transaction.state.log.num.partitions=1
  group.initial.rebalance.delay.ms=0
  broker.session.timeout.ms=120000
  initial.broker.registration.timeout.ms=300000
`;

async function prepareBroker(folder, onEnd) {
  const options = { cwd: folder };
  mkdirSync(folder);
  writeFileSync(join(folder, 'pom.xml'), POM);
  await succeed(await debianProgram('mvn', 'maven'), ['-q', '-B', COPY_JARS, '-DoutputDirectory=jars'], {
    ...options,
    env: { MAVEN_OPTS: SMALL_JVM.join(' '), ...process.env },
  });

  const port = await freePort();
  let controllerPort = port;
  while (controllerPort === port) controllerPort = await freePort();
  writeFileSync(join(folder, 'settings'), settingsFor(`127.0.0.1:${port}`, `127.0.0.1:${controllerPort}`));
  const java = await debianProgram('java', 'default-jre-headless');
  const format = ['format', '--config=settings', `--cluster-id=${randomBytes(16).toString('base64url')}`];
  await succeed(java, [...WITH_JARS, 'kafka.tools.StorageTool', ...format], options);
  const launchBroker = () => launch(java, [...WITH_JARS, 'kafka.Kafka', 'settings'], { ...options, onEnd });
  return { launchBroker, brokers: `127.0.0.1:${port}` };
}

/**
 * Apache Kafka, from Maven. Messages go in and out through kcat, which shares no code with either service.
 * Topics, groups and transactions are managed with the KafkaJS that is installed in the folder `withKafkaJs`.
 */
export async function startKafka(folder, withKafkaJs, onEnd) {
  const kcat = await debianProgram('kcat');
  const { launchBroker, brokers } = await prepareBroker(folder, onEnd);
  const { Kafka, logLevel } = createRequire(join(withKafkaJs, 'package.json'))('kafkajs');
  const client = {
    brokers: [brokers],
    logLevel: logLevel.NOTHING,
    connectionTimeout: 30_000,
    retry: { retries: 0 },
  };
  const admin = new Kafka(client).admin();
  onEnd(() => admin.disconnect());
  let broker;
  async function start() {
    broker = launchBroker();
    // A broker that is new refuses for a while, and again for each new topic and for its first group.
    await until(() => admin.connect().then(() => admin.describeGroups(['first']))).catch((cause) => {
      throw new Error(`The broker did not start:\n${broker.output}`, { cause });
    });
  }
  await start();

  return {
    brokers,
    /** Stops the broker for as long as `work` takes. */
    async whileDown(work) {
      await broker.stop();
      await admin.disconnect();
      await work().finally(start);
    },
    /** With one partition, the order is known. The broker applies the `compression` itself. */
    async createTopic(topic, { compression = 'producer', numPartitions = 1 } = {}) {
      const configEntries = [{ name: 'compression.type', value: compression }];
      const topics = [{ topic, numPartitions, configEntries }];
      await until(() => admin.createTopics({ topics, waitForLeaders: false }));
      await until(() => admin.fetchTopicOffsets(topic));
    },
    produce(topic, values, { codec = 'none', partition = 0 } = {}) {
      const args = ['-P', '-b', brokers, '-m', '60', '-t', topic, '-z', codec, '-k', 'key', '-H', 'trace=t1'];
      return succeed(kcat, [...args, '-p', String(partition)], { input: `${values.join('\n')}\n` });
    },
    /** Sends each value in a transaction of its own, which ends with `commit` or `abort`. */
    async transact(topic, steps) {
      const patient = { ...client, retry: { retries: 30, maxRetryTime: 2000 } };
      const producer = new Kafka(patient).producer({ transactionalId: topic, transactionTimeout: 600_000 });
      onEnd(() => producer.disconnect());
      await producer.connect();
      for (const [value, end] of steps) {
        const transaction = await producer.transaction();
        await transaction.send({ topic, messages: [{ value }] });
        await transaction[end]();
      }
    },
    async read(topic) {
      const args = ['-C', '-b', brokers, '-m', '60', '-t', topic, '-o', 'beginning', '-e', '-q', '-J'];
      const lines = (await succeed(kcat, args)).split('\n');
      return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
    },
    /** How the first batch of a topic lies on the broker's disk, which is how a consumer gets it. */
    storedCodec(topic) {
      const segment = readFileSync(join(folder, 'data', `${topic}-0`, `${'0'.repeat(20)}.log`));
      return CODECS[(segment[CODEC_BYTE] & 7) - 1];
    },
    committed: async (groupId, topic) =>
      Number((await admin.fetchOffsets({ groupId, topics: [topic] }))[0].partitions[0].offset),
    stateOf: async (groupId) => (await admin.describeGroups([groupId])).groups[0].state,
  };
}
