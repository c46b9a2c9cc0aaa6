import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LOCK_NAME } from '../../../src/workspace/real-path.js';
import { project } from '../../support/project.js';
import { contentsOf, EVERY_CAPABILITY, NPM_CANNOT_INSTALL, service } from './service.js';

const withHttp = () => service('--arch', 'layered', '--cap', 'http-api');

test('adding capabilities later gives the same service as asking for them at first', async () => {
  const p = await service();
  for (const names of ['platform', 'http-api', EVERY_CAPABILITY]) expect((await p.add(names)).code).toBe(0);
  expect(contentsOf(p)).toEqual(contentsOf(await service('--cap', EVERY_CAPABILITY)));
});

test('does nothing the second time, even if a file of the capability was removed since', async () => {
  const p = await withHttp();
  await p.add('cors');
  rmSync(p.path('test/cors.test.ts'));
  const before = contentsOf(p);
  expect(await p.add('cors')).toEqual({
    code: 0,
    stdout: 'project has cors already; nothing was changed.\n',
    stderr: '',
  });
  expect(contentsOf(p)).toEqual(before);
});

test('a second addition installs the packages if the first did not get that far', async () => {
  const p = await withHttp();
  await p.add('cors');
  const again = ['scaffold', 'add', 'cors', '--dry-run'];
  expect((await p.run(again)).stdout).toMatch(
    /has cors already, but not all of its packages[^]*would run +npm install/,
  );
  const installed = ['cors', 'express', 'pino', 'zod'].map((name) => `node_modules/${name}`);
  p.write({ 'node_modules/.package-lock.json': JSON.stringify(installed) });
  expect((await p.json(again)).steps).toEqual([]);
});

test('a second addition does not wait for a package that the service does without', async () => {
  const p = await service('--cap', 'platform');
  p.edit('package.json', (text) => text.replace(/.*"pino".*\n/, ''));
  p.write({ 'node_modules/.package-lock.json': '["node_modules/zod"]' });
  expect((await p.json(['scaffold', 'add', 'platform', '--dry-run'])).steps).toEqual([]);
});

test('an addition that was cut short before its last write is finished, with nothing wired twice', async () => {
  const p = await service();
  p.write({ 'src/main.ts': 'console.log(1);\n' });
  const record = p.read('.specgraph/scaffold.yaml');
  await p.add(EVERY_CAPABILITY);
  const whole = contentsOf(p);
  p.write({ '.specgraph/scaffold.yaml': record });
  expect((await p.add(EVERY_CAPABILITY)).stderr).toBe('');
  expect(contentsOf(p)).toEqual(whole);
});

test.each([
  ['after', ['http-api', 'postgres']],
  ['before', ['postgres', 'http-api']],
])('postgres, added %s http-api, takes the place of the memory repository', async (_, order) => {
  const p = await service();
  for (const name of order) await p.add(name);
  expect(p.read('src/bootstrap.ts')).toMatch(
    /const database = [^]*noteService\(postgresNoteRepository\(database\)\)/,
  );
  expect(p.read('src/bootstrap.ts')).not.toMatch(/memory/i);
});

test('postgres goes above a statement that a formatter has wrapped, and leaves a repository of the user alone', async () => {
  const [wrapped, own] = [await withHttp(), await withHttp()];
  wrapped.edit('src/bootstrap.ts', (text) => text.replace('memoryNoteRepository()', '\n    $&,\n  '));
  own.edit('src/bootstrap.ts', (text) =>
    text.replace('memoryNoteRepository()', 'memoryNoteRepository(seed)'),
  );
  await wrapped.add('postgres');
  expect((await own.add('postgres')).stdout).toContain('no longer has memoryNoteRepository()');
  expect(wrapped.read('src/bootstrap.ts')).toContain(
    'database);\n  const notes = noteService(\n    postgresNote',
  );
  expect(own.read('src/bootstrap.ts')).not.toContain('postgresNote');
});

test('--dry-run tells new files from edited ones, and touches neither', async () => {
  const p = await withHttp();
  const before = contentsOf(p);
  const { files, steps } = await p.json(['scaffold', 'add', 'health', '--dry-run']);
  expect(files.map(({ change, path }) => `${change} ${path}`)).toEqual([
    'create .capabilities/service/health.capability.yaml',
    'edit .specgraph/scaffold.yaml',
    'edit docs/PROJECT.md',
    'edit src/bootstrap.ts',
    'create src/handler/http/health-routes.ts',
    'create test/health.test.ts',
  ]);
  expect(steps).toEqual([]);
  expect(contentsOf(p)).toEqual(before);
});

test("keeps the user's code, indentation and line ends in the wiring", async () => {
  const p = await withHttp();
  p.edit('src/bootstrap.ts', (text) =>
    text
      .replace('  return app;', "  logger.info('mine');\n  return app;")
      .replace(/^ {2}/gm, '\t')
      .replaceAll('\n', '\r\n'),
  );
  const before = p.read('src/bootstrap.ts');
  expect((await p.run(['scaffold', 'add', 'health'], { cwd: 'src/model' })).code).toBe(0);
  const after = p.read('src/bootstrap.ts');
  expect(after).toContain(
    "\r\n\thttp.mount('probes', healthRoutes(app), '/health');\r\n\t// specgraph:main_register",
  );
  expect(after.replace(/.*healthRoutes.*\r\n/g, '')).toBe(before);
});

test("keeps the user's versions, scripts, key order and indentation in package.json", async () => {
  const p = await withHttp();
  const mine = { scripts: { zip: 'zip', token: 'mine' }, name: 'mine', devDependencies: { jose: '^6.0.0' } };
  p.write({ 'package.json': JSON.stringify(mine, null, 4) });
  await p.add('auth-jwt', 'rate-limiting');
  const dependencies = { ioredis: JSON.parse(p.read('package.json')).dependencies.ioredis };
  expect(p.read('package.json')).toBe(JSON.stringify({ ...mine, dependencies }, null, 4));
});

test('keeps comments in its record, and finds a place in a page that lost its marker', async () => {
  const p = await withHttp();
  p.edit('.specgraph/scaffold.yaml', (text) => `${text}# mine\n`);
  p.write({ 'docs/PROJECT.md': '# Mine' });
  rmSync(p.path('.env.example'));
  expect((await p.add('cors')).stdout).toContain('.env.example is gone');
  expect(p.read('.specgraph/scaffold.yaml')).toMatch(/- http-api\n {2}- cors\n# mine\n$/);
  expect(p.read('docs/PROJECT.md')).toMatch(/^# Mine\n\n### cors\n/);
});

test('keeps an edited entry point and a settings file that the user began', async () => {
  const p = (await service()).write({ 'src/main.ts': 'console.log(1);\n', '.env.example': 'MINE=1\n' });
  expect((await p.add('bootstrap')).stdout).toContain('src/main.ts has your edits');
  expect(p.read('src/main.ts')).toMatch(/^console.log\(1\);\n\nimport { bootstrap }/);
  expect(p.read('.env.example')).toMatch(/^MINE=1\n[^]*LOG_LEVEL[^]*SHUTDOWN_TIMEOUT_MS/);
});

test('leaves the example out once the user has removed it', async () => {
  const p = await service();
  rmSync(p.path('src/service/note-service.ts'));
  expect((await p.add('http-api')).stdout).not.toContain('note-routes');
  expect(p.read('src/bootstrap.ts')).not.toMatch(/note/i);
});

test.each([
  [
    'a marker is gone',
    (p) => p.edit('src/bootstrap.ts', (text) => text.replace('// specgraph:main_shutdown', '')),
    'src/bootstrap.ts has lost its "specgraph:main_shutdown" comment',
  ],
  ['the wiring is gone', (p) => rmSync(p.path('src/bootstrap.ts')), 'src/bootstrap.ts, which is missing'],
  [
    'a file that it imports is gone',
    (p) => rmSync(p.path('src/handler/http/problem.ts')),
    'rate-limiting imports src/handler/http/problem.ts, which is missing',
  ],
  [
    'the user has a file of the same name',
    (p) => p.write({ 'test/rate-limiting.test.ts': 'mine' }),
    'test/rate-limiting.test.ts exists already',
  ],
  [
    'package.json is broken',
    (p) => p.write({ 'package.json': '{\n"a": 1,\n}' }),
    'package.json:3 is not a valid',
  ],
  [
    'its record is broken',
    (p) => p.edit('.specgraph/scaffold.yaml', (text) => text.replace('version: 1', 'version: 2')),
    '.specgraph/scaffold.yaml:2: version is "2"',
  ],
  [
    'a write fails half way',
    (p) => {
      rmSync(p.path('src/repository'), { recursive: true });
      p.write({ 'src/repository': 'a file where a folder should be' });
    },
    'Could not write',
  ],
  [
    'a folder is a link out of the project',
    (p) => {
      rmSync(p.path('src/repository'), { recursive: true });
      mkdirSync(join(p.home, 'elsewhere'));
      symlinkSync(join(p.home, 'elsewhere'), p.path('src/repository'));
    },
    'leads outside the project',
  ],
  ['the install fails', () => undefined, 'nothing was changed, so try again or pass --no-install'],
])('changes nothing if %s', async (_, spoil, message) => {
  const p = await withHttp();
  spoil(p);
  const before = contentsOf(p);
  const result = await p.run(['scaffold', 'add', 'health,rate-limiting'], { env: NPM_CANNOT_INSTALL });
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(contentsOf(p)).toEqual(before);
});

test('leaves the install to another package manager', async () => {
  const p = (await withHttp()).write({ 'pnpm-lock.yaml': '' });
  const { steps } = await p.json(['scaffold', 'add', 'cors'], { env: NPM_CANNOT_INSTALL });
  expect(steps).toMatchObject([{ status: 'skipped', reason: expect.stringContaining('pnpm-lock.yaml') }]);
});

test('a dry run takes no lock', async () => {
  const [p, empty] = [await withHttp(), project()];
  // No writer can take a lock where a file has its name.
  p.write({ [LOCK_NAME]: '' });
  empty.write({ orders: '' });
  expect((await p.add('cors')).stderr).toContain('Could not write');
  expect(await p.add('cors', '--dry-run')).toMatchObject({ code: 0, stderr: '' });
  expect(await empty.run(['scaffold', 'new', 'orders/api', '--dry-run'])).toMatchObject({ code: 0 });
});

test('two additions at once both land', async () => {
  const p = await withHttp();
  await Promise.all(['cors', 'auth-jwt'].map((name) => p.start(['scaffold', 'add', name, '--no-install'])));
  const present = (await p.json(['scaffold', 'list'])).capabilities.filter(
    (capability) => capability.present,
  );
  expect(present).toHaveLength(5);
  expect(p.read('src/bootstrap.ts').match(/mount\('(?:headers|guards)'/g)).toHaveLength(2);
});

test('refuses outside a scaffolded service', async () => {
  const { code, stderr } = await project({ 'package.json': '{}' }).run(['scaffold', 'add', 'cors']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('made by `specgraph scaffold new`')]);
});
