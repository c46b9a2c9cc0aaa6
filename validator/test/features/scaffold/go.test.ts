import { chmodSync, rmSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { contentsOf, EVERY_CAPABILITY, service } from './service.js';

const goService = (...flags) => service('--language', 'go', '--go', '1.25', ...flags);
const create = (...args) => ['scaffold', 'new', 'orders', '--no-git', ...args];

/** An environment whose `go` is a shell script, since these tests need no more than Node and git. */
function withGo(p, script) {
  p.write({ 'tools/go': `#!/bin/sh\n${script}\n` });
  chmodSync(p.path('tools/go'), 0o755);
  return { env: { PATH: p.path('tools') + delimiter + process.env.PATH } };
}

test.each([
  ['go1.24.3', '1.24.3', 't.Context()'],
  ['devel go1.23-0a1b2c X:nodwarf5', '1.23', 'context.Background()'],
])(
  'the installed %s decides the go line, the image and what the code uses',
  async (printed, version, context) => {
    const p = project();
    const outcome = await p.json(create('--language', 'go', '--no-install'), withGo(p, `echo '${printed}'`));
    const series = version.slice(0, 4);
    expect(outcome).toMatchObject({ runtime: { name: 'Go', version }, module: 'example.com/orders' });
    expect(p.read('orders/go.mod')).toBe(`module example.com/orders\n\ngo ${series}.0\n`);
    expect(p.read('orders/Dockerfile')).toContain(`FROM golang:${series} `);
    expect(p.read('orders/notes_test.go')).toContain(`ctx := ${context}`);
  },
);

test.each([
  [['--language', 'go'], 'Go was not found on the PATH'],
  [['--go', '1.21'], 'Scaffolds need Go >=1.22, not 1.21; name a newer one with --go.'],
  [['--go', '1'], '"1" is not a Go version; write it like 1.25.'],
  [['--go', '1.24', '--cap', 'postgres'], 'postgres needs Go >=1.25, not 1.24'],
  [['--module', 'https://example.com/x'], '"https://example.com/x" is not a Go module path'],
  [['--module', 'example.com/x/v1'], 'is not a Go module path'],
  [['--module', 'example.com/x', '--language', 'typescript'], '--module names a Go module'],
  [['--language', 'go', '--node', '22'], '--node does not apply to a Go service; use --go.'],
])('refuses %j and writes nothing', async (args, message) => {
  const p = project();
  const result = await p.run(create(...args), { env: { PATH: p.home } });
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(contentsOf(p)).toEqual({});
});

test('adding capabilities one by one gives the files and wiring of asking for them at first', async () => {
  const p = await goService();
  for (const names of ['platform', 'http-api', EVERY_CAPABILITY])
    expect((await p.add(names)).stderr).toBe('');
  expect(contentsOf(p)).toEqual(contentsOf(await goService('--cap', EVERY_CAPABILITY)));
});

test('add goes by the go line, and raises it only when told a newer version', async () => {
  const p = await service('--go', '1.23', '--cap', 'bootstrap');
  expect((await p.add('postgres')).stderr).toContain('postgres needs Go >=1.25, not 1.23.0');
  expect((await p.add('postgres', '--go', '1.25')).stdout).toContain('go.mod now asks for Go 1.25.0');
  expect(p.read('go.mod')).toContain('\ngo 1.25.0\n');
});

test("keeps the user's versions, comments, directives and line ends in go.mod, and follows a new module path", async () => {
  const p = await goService('--cap', 'bootstrap');
  const before = [
    'module "example.org/renamed/v2" // moved',
    'go 1.25.4',
    'require github.com/golang-jwt/jwt/v5 v5.2.0',
    'require (',
    '\tgolang.org/x/sys v0.30.0 // indirect',
    ')',
    'require (',
    '\tgithub.com/google/uuid v1.6.0',
    '\t// held back',
    '\tgithub.com/redis/go-redis/v9 v9.18.0',
    ')',
    'replace github.com/jackc/pgx/v5 => ../pgx',
    '',
  ];
  p.write({ 'go.mod': before.join('\r\n') });
  await p.add('auth-jwt', 'rate-limiting', 'postgres');
  const after = before.toSpliced(8, 0, '\tgithub.com/jackc/pgx/v5 v5.13.0');
  expect(p.read('go.mod')).toBe(after.join('\r\n'));
  expect(p.read('bootstrap.go')).toContain('\t"example.org/renamed/v2/internal/adapter/storage"\n');
});

test("sorts an import in among the user's, once, and keeps their code", async () => {
  const p = await goService('--cap', 'bootstrap');
  const own = (folder) => `\t"example.com/project/internal/${folder}"\n`;
  const mine = `\t// Mine.\n\tmail ${own('mailer').trimStart()}`;
  p.edit('bootstrap.go', (text) => text.replace(own('platform'), mine + own('platform')));
  await p.add('rate-limiting');
  const imports = [own('adapter/httpapi'), own('adapter/storage'), mine, own('platform'), own('service')];
  expect(p.read('bootstrap.go')).toContain(`\t"syscall"\n\n${imports.join('')})\n`);
});

test('leaves an edited main.go alone, and says what to call', async () => {
  const p = await goService();
  p.write({ 'main.go': 'package main\n\nfunc main() {}\n' });
  expect((await p.add('bootstrap')).stdout).toContain('end main with os.Exit(run(os.Args[1:]))');
  expect(p.read('main.go')).toBe('package main\n\nfunc main() {}\n');
});

test('finds a declaration in a file that was renamed, and leaves out an example that was removed', async () => {
  const p = await goService('--cap', 'bootstrap');
  p.write({ 'internal/platform/settings.go': p.read('internal/platform/env.go') });
  for (const file of ['platform/env.go', 'service/note_service.go']) rmSync(p.path(`internal/${file}`));
  expect((await p.add('http-api')).code).toBe(0);
  expect(p.read('bootstrap.go')).not.toMatch(/note/i);
});

test('an interruption ends the install before the files are put back', async () => {
  const p = await goService('--cap', 'http-api');
  // It signals specgraph alone, and writes once more as it is ended.
  const script = `trap 'sleep 0.1; echo x > go.sum; exit 1' TERM; kill -HUP $PPID; while sleep 0.05; do :; done`;
  const options = withGo(p, script);
  const before = contentsOf(p);
  const result = await p.start(['scaffold', 'add', 'auth-jwt'], options);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('every file was put back') });
  expect(contentsOf(p)).toEqual(before);
});

test.each([
  ['go.mod has no module', (p) => p.write({ 'go.mod': 'go 1.25\n' }), 'go.mod has no module line'],
  [
    'go.mod is cut off',
    (p) => p.edit('go.mod', (text) => `${text}require (\n`),
    'go.mod:4 opens a require block',
  ],
  ['go.mod is gone', (p) => rmSync(p.path('go.mod')), 'go.mod is missing'],
  [
    'what it uses is gone',
    (p) => rmSync(p.path('internal/adapter/httpapi/problem.go')),
    'auth-jwt uses NewProblem, which no file in internal/adapter/httpapi declares',
  ],
  ['the install fails half way', () => undefined, '`go mod tidy` failed (no such host); nothing was changed'],
])('changes nothing if %s', async (_, spoil, message) => {
  const p = await goService('--cap', 'http-api');
  const failing = withGo(
    p,
    'echo x | tee -a go.mod go.sum; printf "go: downloading x\\nno such host\\n" >&2; exit 1',
  );
  spoil(p);
  const before = contentsOf(p);
  const result = await p.run(['scaffold', 'add', 'auth-jwt'], failing);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(contentsOf(p)).toEqual(before);
});
