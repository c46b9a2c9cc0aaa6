import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lines, project, ROOT } from '../support/project.js';

const TASKS = 'specs/001-export/tasks.md';
const requirement = (name) =>
  `### Requirement: ${name}\nThe system SHALL export ${name}.\n#### Scenario: Sent\n- **WHEN** asked\n- **THEN** sent\n`;
const mainSpec = (name) =>
  `# Export\n## Purpose\nOwners need their reports on time, without having to ask anyone.\n## Requirements\n${requirement(name)}`;
const delta = (name) => `## MODIFIED Requirements\n${requirement(name)}`;

/** Each file with the texts that it may have. Those of one file are often of one length. */
const VERSIONS = {
  'specs/001-export/spec.md': ['- **FR-001**: Export rows', '- **FR-002**: Export rows'].map(
    (text) => `## Requirements\n${text}\n`,
  ),
  [TASKS]: [
    lines('- [x] T001 Create src/csv.ts (FR-001)', '- [ ] T002 Update src/rows.ts (depends on T001)'),
    lines('- [x] T001 Create src/tsv.ts (FR-001)', '- [ ] T002 Update src/rows.ts (depends on T009)'),
  ],
  'specs/001-export/plan.md': [
    'Extend the existing `RowWriter` class.\n',
    'Use the `left-pad` npm package.\n',
  ],
  'specs/002-mail/tasks.md': ['- [ ] T001 Create src/rows.ts\n', '- [x] T001 Delete src/csv.ts\n'],
  'openspec/specs/export/spec.md': [mainSpec('CSV'), mainSpec('TSV')],
  'openspec/changes/zip/specs/export/spec.md': [delta('CSV'), delta('TSV')],
  'openspec/changes/tar/specs/export/spec.md': [delta('CSV'), delta('XML')],
  'openspec/changes/archive/2025-01-01-csv/specs/export/spec.md': [delta('CSV'), delta('TSV')],
  'openspec/changes/archive/2025-01-01-csv/tasks.md': ['csv', 'rows'].map(
    (name) => `- [x] 1.1 Update src/${name}.ts\n`,
  ),
  'notes/export.md': ['# Export\nNo spec here\n', '# Export\n> Format: tech-spec | version: 1.0\n'],
  'src/csv.ts': ['export class RowWriter {}\n', 'export class RowReader {}\n'],
  'src/rows.ts': ['// FR-001\nexport const rows = 1;\n', "import './csv.js';\n"],
  'package.json': ['{}', '{"dependencies":{"left-pad":"1"}}'],
  '.gitignore': ['', 'src/tsv.ts\nsrc/rows.ts\n'],
  'specgraph.yaml': [
    'rules: { unknown-reference: warning }\n',
    'ignore: [specs/002-mail]\n',
    'rules: { nope: off }\n',
  ],
};
const FILES = Object.keys(VERSIONS);
const WHOLE = Object.fromEntries(FILES.map((file) => [file, VERSIONS[file][0]]));
const FIRST = Object.fromEntries(Object.entries(WHOLE).filter(([file]) => !file.includes('/archive/')));

/** Files count as settled, and so are known by their stamps and not by their content, once the clock is ahead. */
function setClock(isAhead) {
  vi.useFakeTimers({ toFake: ['Date'], now: vi.getRealSystemTime() + (isAhead ? 60_000 : 0) });
  onTestFinished(() => vi.useRealTimers());
}

/** As an editor that puts the time back would. */
function overwrite(here, file, text) {
  const before = statSync(here.path(file), { throwIfNoEntry: false });
  here.write({ [file]: text });
  if (before) utimesSync(here.path(file), before.atimeMs / 1000, before.mtimeMs / 1000);
}

const entriesIn = (cache) =>
  readdirSync(cache, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));

const STEPS = {
  edit: (here, file, nth) => overwrite(here, file, VERSIONS[file][nth % VERSIONS[file].length]),
  remove: (here, file) => rmSync(here.path(file), { force: true }),
  rename(here, file) {
    if (!existsSync(here.path(file))) return;
    const target = here.path(
      file.replace(/^src/, 'lib').replace('001-export', '003-print').replace('zip', 'gzip'),
    );
    mkdirSync(dirname(target), { recursive: true });
    renameSync(here.path(file), target);
  },
  stage: (here) => here.git('add', '-A'),
  commit: (here) => here.commit(),
};

test('after any edits, renames, deletions and commits, the kept report is the fresh one byte for byte', async () => {
  const step = fc.record({
    kind: fc.constantFrom('edit', 'edit', 'edit', ...Object.keys(STEPS)),
    file: fc.constantFrom(...FILES),
    nth: fc.nat(5),
    args: fc.constantFrom(
      ['validate'],
      ['validate'],
      ['validate'],
      ['validate', '.'],
      ['trace'],
      ['impact'],
      ['impact', '--files', 'src/csv.ts'],
      ['impact', '--files', 'src/rows.ts'],
      ['impact', 'FR-001'],
    ),
  });
  const reports = new Set();
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(step, { minLength: 10, maxLength: 10 }),
    async (isAhead, steps) => {
      setClock(isAhead);
      const here = project(WHOLE).commit();
      await here.run(['validate']);
      for (const { kind, file, nth, args } of steps) {
        STEPS[kind](here, file, nth);
        const fresh = await here.run([...args, '--format', 'json', '--no-cache']);
        expect(await here.run([...args, '--format', 'json'])).toEqual(fresh);
        reports.add(fresh.stdout);
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 4 * Number(process.env.FUZZ ?? 1), endOnFailure: true });
  expect(reports.size).toBeGreaterThan(10);
});

test.each([true, false])(
  'an edit that keeps the size and the time is seen (settled: %s)',
  async (isAhead) => {
    setClock(isAhead);
    const here = project(FIRST);
    expect(await here.findings('unknown-reference')).toEqual([]);
    overwrite(here, TASKS, VERSIONS[TASKS][1]);
    expect(await here.findings('unknown-reference')).toEqual([expect.stringContaining('T009')]);
  },
);

test('a damaged cache does no harm, and neither do two runs at once', async () => {
  const here = project(FIRST);
  const env = { SPECGRAPH_CACHE_DIR: join(here.home, 'cache') };
  // A first run stores no outline.
  await here.start(['validate', 'specs/002-mail'], { env });
  const [first, second] = await Promise.all([1, 2].map(() => here.start(['validate', '--verbose'], { env })));
  expect(second).toEqual(first);
  const entries = entriesIn(env.SPECGRAPH_CACHE_DIR);
  expect(entries.length).toBeGreaterThan(5);
  for (const path of entries) writeFileSync(path, 'damaged', { flag: 'a' });
  expect(await here.start(['validate', '--verbose'], { env })).toEqual(first);
});

test('an unchanged project is answered with no reader, parser or rule', async () => {
  const here = project(FIRST);
  const copy = join(here.home, 'specgraph');
  for (const part of ['bin', 'validator/dist'])
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  const run = () =>
    spawnSync(process.execPath, [join(copy, 'bin/specgraph'), 'validate'], {
      cwd: here.root,
      env: { HOME: here.home },
      encoding: 'utf8',
    });
  const { stdout } = run();
  const chunks = join(copy, 'validator/dist/chunks');
  for (const name of readdirSync(chunks).filter((each) =>
    /^(?:stage\.)?(?:formats|markdown|rules|code)\.|check-project/.test(each),
  ))
    rmSync(join(chunks, name));
  expect(run()).toMatchObject({ stdout, stderr: '' });
  here.write({ [TASKS]: '' });
  expect(run().status).toBe(2);
});

test('an edit rechecks the specs whose findings it could change, and no other', async () => {
  setClock(true);
  const here = project({ ...FIRST, 'src/mail.ts': 'export const mail = 1;\n' });
  // Answers are kept only by the bundle, where exports lose their names.
  const registry = createRequire(import.meta.url)('../../dist/chunks/stage.check.check-project.cjs');
  const rule = Object.values(registry)
    .flat()
    .find((each) => each?.name === 'unreadable-file');
  await here.json(['accept']);
  const check = vi.spyOn(rule, 'check');
  onTestFinished(() => check.mockRestore());
  async function recheckedAfter(files) {
    here.write(files);
    check.mockClear();
    await here.validate();
    return check.mock.calls.map(([{ spec }]) => spec.path);
  }
  expect(await recheckedAfter({})).toHaveLength(5);
  expect(await recheckedAfter({ 'src/mail.ts': 'export const mail = 22;\n' })).toEqual([]);
  expect(await recheckedAfter({ 'src/print.ts': 'export class Printer {}\n' })).toEqual([]);
  expect(await recheckedAfter({ 'src/csv.ts': 'export class RowMaker {}\n' })).toEqual(['specs/001-export']);
  const zip = 'openspec/changes/zip';
  expect(
    await recheckedAfter({ [`${zip}/specs/export/spec.md`]: `${delta('CSV')}- **AND** zipped\n` }),
  ).toEqual([zip]);
  expect(await recheckedAfter({ [`${zip}/specs/export/spec.md`]: delta('XML') })).toEqual([
    'openspec/changes/tar',
    zip,
  ]);
});

test('a new question of impact reads only the specs that the change reaches', async () => {
  setClock(true);
  const here = project(FIRST).commit();
  const env = { SPECGRAPH_CACHE_DIR: join(here.home, 'cache') };
  const outlines = () =>
    entriesIn(env.SPECGRAPH_CACHE_DIR).filter((path) => readFileSync(path, 'utf8').includes('"blocks"'));
  await here.run(['impact', '--files', 'package.json'], { env });
  for (const path of outlines()) rmSync(path);
  here.write({ 'src/rows.ts': 'export const rows = 2;\n' });
  const { stdout } = await here.run(['impact'], { env });
  expect(stdout).toContain('T002');
  const parsed = outlines()
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  expect(parsed).toContain('T002');
  expect(parsed).not.toContain('SHALL');
});

test('history that a second process read for a large project is kept only until git changes', async () => {
  const filler = Array.from({ length: 300 }, (_, at) => [`assets/picture-${at}.txt`, `${at}`]);
  const here = project({ ...FIRST, ...Object.fromEntries(filler) }).commit();
  const env = { SPECGRAPH_CACHE_DIR: join(here.home, 'cache') };
  const report = async (...flags) => (await here.start(['validate', '--verbose', ...flags], { env })).stdout;
  renameSync(here.path('src/rows.ts'), here.path('src/lines.ts'));
  expect(await report()).not.toContain('src/lines.ts');
  here.git('add', '-A');
  expect(await report()).toContain('src/lines.ts');
  expect(await report('--no-cache')).toBe(await report());
});
