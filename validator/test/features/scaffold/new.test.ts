import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { contentsOf, NPM_CANNOT_INSTALL, service } from './service.js';

const create = (...args) => ['scaffold', 'new', ...args, '--no-install'];

test('brings in what a capability requires, and says why', async () => {
  const outcome = await project().json(create('orders', '--cap', 'auth-jwt'));
  expect(outcome).toMatchObject({
    schemaVersion: 1,
    name: 'orders',
    path: 'orders',
    architecture: 'hexagonal',
  });
  expect(outcome.capabilities.map(({ chain }) => chain.join(' > '))).toEqual([
    'auth-jwt > http-api > bootstrap > platform',
    'auth-jwt > http-api > bootstrap',
    'auth-jwt > http-api',
    'auth-jwt',
  ]);
  expect(outcome.suggestions.map(({ name }) => name)).toEqual([
    'health',
    'rate-limiting',
    'cors',
    'postgres',
  ]);
});

test('the order of capabilities does not change a byte', async () => {
  const one = await service('--cap', 'cors,kafka-consumer,health');
  expect(contentsOf(await service('--cap', 'health', '--cap', 'kafka-consumer, cors'))).toEqual(
    contentsOf(one),
  );
});

test('--dry-run names the files that a real run writes, and writes none', async () => {
  const p = project();
  const planned = await p.json(['scaffold', 'new', 'orders', '--cap', 'cors', '--dry-run']);
  expect(planned.steps.map(({ status }) => status)).toEqual(['planned', 'planned']);
  expect(contentsOf(p)).toEqual({});
  await p.run(create('orders', '--cap', 'cors', '--no-git'));
  const written = Object.entries(contentsOf(p)).filter(([, text]) => text !== 'not a file');
  expect(planned.files.map(({ path }) => path)).toEqual(written.map(([path]) => path).sort());
});

test('makes a repository, unless told not to or already in one', async () => {
  const p = project();
  await p.run(create('first'));
  await p.run(create('second', '--no-git'));
  const { stdout } = await p.run(create('first/services/third'));
  const hasGit = ['first', 'second', 'first/services/third'].map((folder) =>
    existsSync(p.path(`${folder}/.git`)),
  );
  expect(hasGit).toEqual([true, false, false]);
  expect(stdout).toContain('the folder is in a repository already');
  expect(JSON.parse(p.read('first/services/third/package.json')).name).toBe('third');
});

test('a failed install is exit 2, and the files stay', async () => {
  const p = project();
  const { code, stderr } = await p.run(['scaffold', 'new', 'orders'], { env: NPM_CANNOT_INSTALL });
  expect(code).toBe(2);
  expect(stderr).toMatch(/^specgraph: `npm install .*` failed \(.+\); the files of orders are written.*\n$/);
  expect(existsSync(p.path('orders/src/main.ts'))).toBe(true);
});

test('the Node version picks the features that templates use', async () => {
  const [old, recent] = await Promise.all(
    ['20.12', 'v22.1.0'].map(async (node) =>
      JSON.parse((await service('--node', node)).read('package.json')),
    ),
  );
  expect([old.engines.node, old.scripts.test]).toEqual(['>=20', 'node scripts/test.js']);
  expect([recent.engines.node, recent.scripts.test]).toEqual([
    '>=22',
    'node --import tsx --test "test/**/*.test.ts"',
  ]);
});

test.each([
  [[], 'Name the service, as in'],
  [['orders', '--arch', 'hexagnal'], 'Unknown architecture "hexagnal". Did you mean hexagonal?'],
  [['orders', '--cap', 'jwt'], 'Unknown capability "jwt". Did you mean auth-jwt?'],
  [['orders', '--language', 'rust'], 'Unknown language "rust". Use typescript or go.'],
  [['My Service'], '"My Service" cannot name a service'],
  [['taken'], 'taken is not empty'],
  [['taken/notes.txt'], 'taken/notes.txt is a file'],
  [['taken/notes.txt/orders'], 'Could not write'],
  [['orders', '--node', 'latest'], '"latest" is not a Node version'],
  [['orders', '--node', '18'], 'Scaffolds need Node >=20, not 18'],
  [
    ['orders', '--node', '20.11', '--cap', 'bootstrap'],
    'platform (brought in by bootstrap → platform) needs Node ^20.12 || >=21.7, not 20.11',
  ],
])('refuses %j and writes nothing', async (args, message) => {
  const p = project({ 'taken/notes.txt': 'mine' });
  const before = contentsOf(p);
  expect(await p.run(create(...args))).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(contentsOf(p)).toEqual(before);
});

test('list shows what is on offer, and marks what the service has', async () => {
  const outside = await project().json(['scaffold', 'list']);
  expect([outside.architectures.length, outside.capabilities.length]).toEqual([4, 9]);
  const { stdout } = await (
    await service('--arch', 'clean', '--cap', 'bootstrap')
  ).run(['scaffold', 'list'], {
    cwd: 'src',
  });
  expect(stdout.match(/(?<=^ {2}\* )\S+/gm)).toEqual(['clean', 'platform', 'bootstrap']);
});
