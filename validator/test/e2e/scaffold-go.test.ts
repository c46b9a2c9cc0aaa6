import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { untilFileEnds } from './scaffold/processes.js';
import { startPostgres, startRedis } from './scaffold/servers.js';
import { edit, EVERY_CAPABILITY, expectToServe, GO, run, scratchFolder } from './scaffold/services.js';
import { specgraph, startService } from './scaffold/services.js';

const onEnd = untilFileEnds();
let scratch, postgres;

beforeAll(async () => {
  scratch = scratchFolder(onEnd);
  postgres = await startPostgres(onEnd);
});

async function create(name, ...flags) {
  await specgraph(scratch, 'scaffold', 'new', name, '--language', 'go', ...flags);
  return join(scratch, name);
}

async function expectClean(folder) {
  expect(await run(folder, 'gofmt -d .')).toBe('');
  await run(folder, 'go vet ./...');
}

test.each(['hexagonal', 'layered', 'clean', 'flat'])(
  'a %s service with every capability is formatted, vetted, tested and valid, and it serves',
  { timeout: 1_800_000 },
  async (architecture) => {
    // Made in two steps, so that the installs of both `new` and `add` are the real ones.
    const module = ['--module', 'example.com/shop/orders'];
    const folder = await create(architecture, '--arch', architecture, '--cap', 'rate-limiting', ...module);
    await specgraph(folder, 'scaffold', 'add', EVERY_CAPABILITY);
    await expectClean(folder);
    expect(await specgraph(folder, 'validate', '--strict')).toContain('PASS');

    const servers = {
      TEST_REDIS_URL: (await startRedis()).url,
      TEST_DATABASE_URL: await postgres.createDatabase(),
    };
    const report = await run(folder, 'go test -v -vet=off ./...', servers);
    expect(report.match(/^--- PASS/gm).length).toBeGreaterThan(35);
    expect(report).not.toContain('--- SKIP');
    await expectToServe(GO, folder, postgres);
  },
);

// `go vet` reports a use of the standard library that is newer than the go line, and `go mod tidy` would raise the line.
test.each([
  ['1.22', 'health,cors,auth-jwt'],
  ['1.23', 'kafka-consumer'],
  ['1.24', 'rate-limiting'],
  ['1.25', 'postgres'],
])('the oldest version that is let through, %s for %s, is new enough', async (version, capabilities) => {
  const folder = await create(`oldest-${version}`, '--arch', 'flat', '--go', version, '--cap', capabilities);
  await expectClean(folder);
  expect(readFileSync(join(folder, 'go.mod'), 'utf8')).toContain(`\ngo ${version}.0\n`);
});

test('a service with no capability runs, and still builds once its example gives way to its own code', async () => {
  const folder = await create('bare', '--arch', 'flat');
  await run(folder, 'make lint test build');
  expect(await run(folder, 'bin/bare Hello there')).toContain('"text":"Hello there"');

  const example = [
    'note',
    'notes',
    'notes_test',
    'note_service',
    'note_view',
    'note_repository',
    'memory_note_repository',
  ];
  for (const name of example) rmSync(join(folder, `${name}.go`));
  const main = 'package main\n\nimport "os"\n\nfunc main() {\n\tprintln("my own code")\n\tos.Exit(0)\n}\n';
  writeFileSync(join(folder, 'main.go'), main);
  const [, call] = /end main with (.+)\.$/m.exec(
    await specgraph(folder, 'scaffold', 'add', 'http-api', 'postgres'),
  );
  edit(join(folder, 'main.go'), 'os.Exit(0)', call);
  await expectClean(folder);

  const built = { folder, command: await GO.build(folder) };
  const service = await startService(built, { DATABASE_URL: await postgres.createDatabase() });
  expect(service.output).toContain('my own code');
  expect((await service.ask('/api/notes')).status).toBe(404);
  expect(await service.stop('SIGINT')).toBe(0);
});
