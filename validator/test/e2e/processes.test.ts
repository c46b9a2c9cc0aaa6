import { execFileSync, spawn } from 'node:child_process';
import { watch } from 'node:fs';
import { expect, test } from 'vitest';
import { BINARY, lines, project } from '../support/project.js';
import { TASKS } from '../support/specs.js';

const CONVENTIONS = '.ccw/specs/coding-conventions.md';

test('fifty calls at once store fifty entries', async () => {
  const here = project();
  const results = await Promise.all(
    Array.from({ length: 50 }, (_, at) => here.start(['knowledge', 'add', `Use number ${at}`])),
  );
  expect(results.filter(({ code }) => code)).toEqual([]);
  expect((await here.json(['knowledge', 'list'])).entries).toHaveLength(50);
});

test('a kill during the write leaves the old file or the new', async () => {
  const before = `---\ntitle: A\n---\n\n${`${'word '.repeat(200)}\n\n`.repeat(1000)}`;
  const here = project({ [CONVENTIONS]: before });
  const child = spawn(process.execPath, [BINARY, 'knowledge', 'add', 'Use X'], {
    cwd: here.root,
    env: { HOME: here.home },
  });
  const watcher = watch(here.path('.ccw/specs'), () => child.kill('SIGKILL'));
  await new Promise((done) => child.on('close', done));
  watcher.close();
  const after = here.read(CONVENTIONS);
  expect(after === before || (after.length > before.length && /Use X \(.*\)\n$/.test(after))).toBe(true);
});

test('twenty creates at once leave twenty entries and a true index', async () => {
  const here = project();
  await here.json(['capabilities', 'init', '--store', 'markdown']);
  await Promise.all(
    Array.from({ length: 20 }, (_, at) =>
      here.start(['capabilities', 'create', `Report ${at}`, '--area', at % 2 ? 'odd' : 'even']),
    ),
  );
  expect((await here.json(['capabilities', 'list'])).capabilities).toHaveLength(20);
  expect(here.read('.capabilities/CLAUDE.md').match(/\| 10 \||New: /g)).toHaveLength(2 + 5);
  expect(
    (await here.json(['capabilities', 'validate'])).findings.filter(
      ({ severity, rule }) => severity === 'ISSUE' || rule.includes('index'),
    ),
  ).toEqual([]);
});

test('a long report reaches a slow reader whole, and survives a reader that leaves', () => {
  const here = project({
    [TASKS]: lines(
      ...Array.from({ length: 4000 }, (_, at) => `- [ ] T${at + 1} Do it (depends on T9${at + 10000})`),
    ),
  });
  const piped = (reader) =>
    execFileSync(
      'sh',
      ['-c', `"$0" "$1" validate --no-cache --format json 2>error | ${reader}`, process.execPath, BINARY],
      { cwd: here.root, maxBuffer: 2 ** 26 },
    );
  expect(JSON.parse(piped('(sleep 1; cat)')).findings.length).toBeGreaterThanOrEqual(4000);
  expect(String(piped('head -1')) + here.read('error')).toBe('{\n');
});
