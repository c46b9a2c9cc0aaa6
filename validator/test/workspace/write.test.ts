import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withLock } from '../../src/workspace/lock.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { applyChanges, writeTogether } from '../../src/workspace/write-together.js';
import { editFile } from '../../src/workspace/write.js';
import { BINARY, lines, project } from '../support/project.js';
import { BROKEN, OPENSPEC_BASE, openspecChange, openspecRequirement } from '../support/specs.js';

const DELTA = 'openspec/changes/mail/specs/export/spec.md';
const delta = (level) => lines('## ADDED Requirements', openspecRequirement('Mail', level));
const MENDABLE = { ...OPENSPEC_BASE, ...openspecChange('mail', delta('###')) };
const EXPORT = '.capabilities/shop/export.capability.yaml';
const CAPABILITY = lines(
  'title: Café',
  'status: planned',
  'summary: Saves.',
  'intent: No typing.',
  'acceptance: [It saves.]',
);
const MOVE = ['capabilities', 'update', 'export', '--slug', 'saving'];

/** Every file and folder, so that a lock or a spare file left behind shows too. */
const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => {
      const path = join(folder, name);
      return [name, lstatSync(path).isFile() ? readFileSync(path, 'latin1') : ''];
    }),
  );

describe('whole or not at all', () => {
  // A limit on file size cuts a write short just as a full disk does, and needs no right to mount one.
  test('a short write gives exit 2, and no file of the run changes', () => {
    const long = delta('###') + 'A note that someone wrote.\n'.repeat(400);
    const here = project({ ...MENDABLE, ...openspecChange('post', long) });
    const before = contents(here.root);
    const limited = 'trap "" XFSZ; ulimit -f 8; exec "$@"';
    const args = ['-c', limited, 'sh', process.execPath, BINARY, 'validate', '--fix', '--no-cache'];
    const { status, stderr } = spawnSync('sh', args, { cwd: here.root, encoding: 'utf8' });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^specgraph: Could not write .*limit on file size/),
    ]);
    expect(contents(here.root)).toEqual(before);
  });

  test('a follow-up that fails undoes the writes, the new folders and its own changes', async () => {
    const here = project({ 'a.txt': 'a', 'lock.json': 'old' });
    const before = contents(here.root);
    const run = async () => {
      here.write({ 'lock.json': 'new', 'made.json': 'new' });
      throw new Error('no network');
    };
    const files = new Map([
      ['a.txt', 'b'],
      ['deep/er/new.txt', 'c'],
    ]);
    const followUp = { touches: ['lock.json', 'made.json'], run };
    await expect(writeTogether(openWorkspace(here.root, here.root), files, followUp)).rejects.toThrow(
      'no network',
    );
    expect(contents(here.root)).toEqual(before);
  });

  test('so does an interruption', async () => {
    const here = project({ 'a.txt': 'a' });
    const run = async () => process.listeners('SIGINT').at(-1)('SIGINT');
    const writing = writeTogether(openWorkspace(here.root, here.root), new Map([['a.txt', 'b']]), {
      touches: [],
      run,
    });
    await expect(writing).rejects.toThrow('Interrupted');
    expect(contents(here.root)).toEqual({ 'a.txt': 'a' });
  });

  test('what an editor saves meanwhile is not overwritten', async () => {
    const here = project({ 'a.txt': 'first' });
    const edit = editFile(here.path('a.txt'), () => here.write({ 'a.txt': 'theirs' }) && 'ours');
    await expect(edit).rejects.toThrow(/changed by another program/);
    const [changes, read] = ['ours', 'first'].map((text) => new Map([['a.txt', text]]));
    await expect(applyChanges(openWorkspace(here.root, here.root), changes, { read })).rejects.toThrow(
      /changed by another/,
    );
    expect(contents(here.root)).toEqual({ 'a.txt': 'theirs' });
  });
});

describe('locks', () => {
  test('two runs of --fix with different temporary folders make a mend once', async () => {
    const here = project(MENDABLE);
    const runs = await Promise.all(
      [here.home, here.path('none')].map((TMPDIR) => here.start(['validate', '--fix'], { env: { TMPDIR } })),
    );
    expect(runs.filter(({ stderr }) => stderr.includes('Fixed'))).toHaveLength(1);
    expect(here.read(DELTA)).toBe(delta('####'));
  });

  test('writers take turns, and leave nothing behind', async () => {
    const here = project();
    const append = async (text = '') => (await new Promise(setImmediate), `${text}x`);
    await Promise.all(Array.from({ length: 8 }, () => editFile(here.path('new/count.txt'), append)));
    expect(contents(here.root)).toEqual({ new: '', 'new/count.txt': 'xxxxxxxx' });
  });

  test('a lock that cannot be made fails without waiting', async () => {
    const here = project({ file: '' });
    await expect(editFile(here.path('file/below.txt'), () => 'x')).rejects.toThrow(
      /a file stands where a folder/,
    );
  });

  test('the ticket of a killed writer is cleared, from this machine or another', async () => {
    const here = project({ 'map/a.txt': '' });
    const ticket = await withLock(here.path('map'), () =>
      Object.keys(contents(here.root)).find((name) => /lock.*\//.test(name)),
    );
    const ended = spawnSync('true').pid;
    const [local, foreign] = [
      ticket.replace(`-${process.pid}-`, `-${ended}-`),
      ticket.replace(/[^/]+$/, '0-1-0'),
    ];
    for (const each of [local, foreign]) mkdirSync(here.path(each), { recursive: true });
    utimesSync(here.path(foreign), 0, 0);
    const seen = await withLock(here.path('map'), () => Object.keys(contents(here.root)));
    expect(seen.filter((name) => name === local || name === foreign)).toEqual([]);
    expect(contents(here.root)).toEqual({ map: '', 'map/a.txt': '' });
  });
});

describe('links', () => {
  const LINKED = {
    ...BROKEN,
    'specs/002-csv/tasks.md': '- [ ] T001 Write `src/csv.ts`\n',
    'src/csv.ts': 'export const a = 1;\n',
  };
  const MAP = { [EXPORT]: CAPABILITY };

  test.each([
    ['openspec', MENDABLE, 'validate --fix'],
    ['specgraph-baseline.json', { ...BROKEN, 'specgraph-baseline.json': '' }, 'validate --update-baseline'],
    ['.specgraph', { ...BROKEN, '.specgraph/a': '' }, 'validate --write-report'],
    ['specgraph.lock', { ...LINKED, 'specgraph.lock': '# specgraph.lock version 1\n' }, 'accept'],
    ['.capabilities', MAP, 'capabilities create Mail --area shop'],
    ['.capabilities', MAP, 'capabilities update export --tag csv'],
    ['.capabilities', MAP, 'capabilities compile'],
    ['.ccw', { '.ccw/specs/a.md': '# A\n' }, 'knowledge add Test'],
    ['.workflow', { ...LINKED, '.workflow/a': '' }, 'index scan'],
    ['docs', { 'docs/a': '' }, 'docs cli_tool --write'],
  ])('nothing is written through %s when it leads out of the project (%#)', async (link, files, command) => {
    const [here, outside] = [project({ ...files, 'specgraph.yaml': '' }), project()];
    renameSync(here.path(link), outside.path(link));
    symlinkSync(outside.path(link), here.path(link));
    const before = contents(outside.root);
    expect(await here.run(command.split(' '))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('outside the project'),
    });
    expect(contents(outside.root)).toEqual(before);
  });

  test.each([
    ['nowhere.json', /link to nothing/],
    ['.git/description', /git's own folder/],
  ])('nor through a link to %s', async (target, message) => {
    const here = project(BROKEN).commit();
    symlinkSync(target, here.path('specgraph-baseline.json'));
    expect((await here.run(['validate', '--update-baseline'])).stderr).toMatch(message);
  });

  test('a linked capability is edited in its target, and is not moved', async () => {
    const here = project({ 'kept.yaml': CAPABILITY, '.capabilities/shop/.keep': '' });
    symlinkSync('../../kept.yaml', here.path(EXPORT));
    await here.json(['capabilities', 'update', 'export', '--tag', 'csv']);
    expect([lstatSync(here.path(EXPORT)).isSymbolicLink(), here.read('kept.yaml')]).toEqual([
      true,
      expect.stringContaining('csv'),
    ]);
    const before = contents(here.root);
    expect((await here.run(MOVE)).stderr).toMatch(/is a link, so nothing was moved/);
    expect(contents(here.root)).toEqual(before);
  });
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${CAPABILITY.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Windows-1252', Buffer.from(CAPABILITY.replace('\n', '\r\n'), 'latin1')],
])('a move keeps %s, the line ends and the mode', async (_, bytes) => {
  const here = project({ [EXPORT]: bytes });
  chmodSync(here.path(EXPORT), 0o660);
  await here.json(MOVE);
  const moved = here.path(EXPORT.replace('export', 'saving'));
  expect([readFileSync(moved), statSync(moved).mode & 0o777]).toEqual([bytes, 0o660]);
  expect(readdirSync(here.path('.capabilities/shop'))).toEqual(['saving.capability.yaml']);
});

test('what a sparse checkout hides stays in the lock, the baseline and the index', async () => {
  const here = project({
    ...BROKEN,
    'specs/002-csv/tasks.md': lines('- [ ] T001 Write `src/csv/write.ts`', '- [ ] T002 Write `lib/mail.ts`'),
    'specs/003-mail/tasks.md': lines('- [ ] T001 Write `lib/mail.ts`'),
    'src/csv/write.ts': 'export class CsvWriter {}\n',
    'lib/mail.ts': 'export class Mailer {}\n',
  });
  const record = async () => {
    for (const command of ['accept', 'validate --update-baseline', 'index scan'])
      await here.json(command.split(' '));
    return ['specgraph.lock', 'specgraph-baseline.json', '.workflow/.doc-index/doc-index.json'].map(
      here.read,
    );
  };
  const [lock] = await record();
  here.commit().git('sparse-checkout', 'set', 'specs/002-csv', 'lib', '.workflow');
  expect(await record()).toEqual([
    lock,
    expect.stringContaining('T009'),
    expect.stringContaining('src/csv/write.ts'),
  ]);
});

describe("a user's text stays text", () => {
  const TYPED = '<img src=x> \x1b[31mred\x1b[0m &lt; `<b>` <!-- a\\|b';
  const SHOWN = '<img src=x> red &lt; `<b>` <!-- a\\|b';
  const rawIn = (here) =>
    Object.entries(contents(here.root)).filter(
      ([, text]) => /<img|<!--/.test(text.replace(/^---\n[^]*?\n---/, '')) || text.includes('\x1b'),
    );

  test('in the markdown store', async () => {
    const here = project();
    await here.json(['capabilities', 'init', '--store', 'markdown']);
    const flags = ['--summary', '--intent', '--acceptance', '--tag', '--area-description'].flatMap((flag) => [
      flag,
      TYPED,
    ]);
    await here.json(['capabilities', 'create', TYPED, '--area', 'shop', '--slug', 'export', ...flags]);
    await here.json(['capabilities', 'update', 'export', '--note', TYPED]);
    expect(rawIn(here)).toEqual([]);
    const { capability } = await here.json(['capabilities', 'inspect', 'export']);
    expect(capability.summary).toMatch(/^<img src=x> red &lt; `?<b>`? <!-- a/);
  });

  test('in recorded knowledge', async () => {
    const here = project();
    await here.json(['knowledge', 'add', `${TYPED}\n${TYPED}`, '--field', `cause=${TYPED}`]);
    expect(rawIn(here)).toEqual([]);
    const [entry] = (await here.json(['knowledge', 'list'])).entries;
    expect(entry).toMatchObject({ summary: `${SHOWN}\n${SHOWN}`, fields: [{ value: SHOWN }] });
  });
});
