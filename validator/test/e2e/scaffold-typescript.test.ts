import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/project.js';
import { succeed, untilFileEnds } from './scaffold/processes.js';
import { startPostgres, startRedis } from './scaffold/servers.js';
import { EVERY_CAPABILITY, expectToServe, run, scratchFolder } from './scaffold/services.js';
import { specgraph, startService, TYPESCRIPT } from './scaffold/services.js';

/** The release before `postgres` and Go. */
const EARLIER_RELEASE = 'ba204fe';

const onEnd = untilFileEnds();
let scratch, postgres;
const folderOf = (name) => join(scratch, name);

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

async function create(name, ...flags) {
  await specgraph(scratch, 'scaffold', 'new', name, '--no-install', ...flags);
  shareInstall(name);
  return folderOf(name);
}

async function expectToPassItsTests(folder) {
  const servers = {
    TEST_REDIS_URL: (await startRedis()).url,
    TEST_DATABASE_URL: await postgres.createDatabase(),
  };
  await run(folder, 'npm run typecheck');
  expect(await run(folder, 'npm test', servers)).toMatch(
    / pass [1-9]\d\n. fail 0\n. cancelled 0\n. skipped 0\n/,
  );
}

beforeAll(async () => {
  scratch = scratchFolder(onEnd);
  postgres = await startPostgres(onEnd);
  // The second `add` finds a service as an install that was cut short leaves it, and has to finish the job.
  await specgraph(scratch, 'scaffold', 'new', 'hexagonal', '--cap', 'health');
  await specgraph(folderOf('hexagonal'), 'scaffold', 'add', EVERY_CAPABILITY, '--no-install');
  await specgraph(folderOf('hexagonal'), 'scaffold', 'add', EVERY_CAPABILITY);
});

test.each(['hexagonal', 'layered', 'clean', 'flat'])(
  'a %s service with every capability type-checks, passes its tests and serves',
  async (name) => {
    if (name !== 'hexagonal') await create(name, '--arch', name, '--cap', EVERY_CAPABILITY);
    await expectToPassItsTests(folderOf(name));
    await expectToServe(TYPESCRIPT, folderOf(name), postgres);
  },
);

test('npm start builds, and runs what was built once the development packages are gone', async () => {
  await specgraph(scratch, 'scaffold', 'new', 'pruned');
  const folder = folderOf('pruned');
  expect(await run(folder, 'npm start -- Hello')).toContain('"text":"Hello"');
  await run(folder, 'npm prune --omit=dev --no-audit');
  expect(await run(folder, 'npm start -- Again')).toContain('"text":"Again"');
  rmSync(join(folder, 'dist'), { recursive: true });
  await expect(run(folder, 'npm start')).rejects.toThrow('Run `npm run build` before');
});

test('npm test finds tests in folders without the help of a shell', async () => {
  const folder = await create('nested', '--node', '20');
  cpSync(join(folder, 'test/notes.test.ts'), join(folder, 'test/more/not-a-test.ts'));
  writeFileSync(
    join(folder, 'test/more/mine.test.ts'),
    "import { test } from 'node:test';\ntest('mine', () => {});\n",
  );
  expect(await run(folder, 'npm test')).toMatch(/ pass 3\n. fail 0\n/);
});

test('a service still compiles once its example gives way to its own code', async () => {
  const folder = await create('bare', '--arch', 'flat');
  for (const file of [
    'src/note-service.ts',
    'src/note.ts',
    'src/notes.ts',
    'src/note-view.ts',
    'test/notes.test.ts',
  ])
    rmSync(join(folder, file));
  for (const file of ['note-repository', 'memory-note-repository']) rmSync(join(folder, `src/${file}.ts`));
  writeFileSync(join(folder, 'src/main.ts'), "console.log('my own code');\n");
  await specgraph(folder, 'scaffold', 'add', 'http-api', 'postgres', '--no-install');
  await run(folder, 'npm run typecheck');

  const built = { folder, command: await TYPESCRIPT.build(folder) };
  const service = await startService(built, { DATABASE_URL: await postgres.createDatabase() });
  expect(service.output).toContain('my own code');
  expect((await service.ask('/api/notes')).status).toBe(404);
  expect(await service.stop('SIGINT')).toBe(0);
});

test('a service made by an earlier release takes every other capability', async ({ skip }) => {
  const release = folderOf('release');
  const archive = [
    'archive',
    '-o',
    `${release}.tar`,
    EARLIER_RELEASE,
    'bin',
    'templates',
    'validator/dist',
    'package.json',
  ];
  await succeed('git', ['cat-file', '-e', EARLIER_RELEASE], { cwd: ROOT }).catch(() =>
    skip('this clone is shallow'),
  );
  await succeed('git', archive, { cwd: ROOT });
  mkdirSync(release);
  await succeed('tar', ['-xf', `${release}.tar`], { cwd: release });
  const make = ['scaffold', 'new', 'earlier', '--cap', 'http-api', '--no-install'];
  await succeed(process.execPath, [join(release, 'bin/specgraph'), ...make], { cwd: scratch });

  const folder = folderOf('earlier');
  await specgraph(folder, 'scaffold', 'add', EVERY_CAPABILITY, '--no-install');
  expect(readFileSync(join(folder, 'src/bootstrap.ts'), 'utf8')).toContain(
    'postgresNoteRepository(database)',
  );
  expect(await specgraph(folder, 'validate', '--strict')).toContain('PASS');
  shareInstall('earlier');
  await expectToPassItsTests(folder);
  await expectToServe(TYPESCRIPT, folder, postgres);
});
