import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startEditor } from '../../scripts/lsp-client.js';
import { lines, project } from '../support/project.js';
import { FAULTY, OPENSPEC_BASE, openspecChange, openspecRequirement, SPEC, TASKS } from '../support/specs.js';

const SHOP = {
  [SPEC]: lines(
    '# Export',
    '## Requirements',
    '- **FR-001**: The system MUST write orders as CSV',
    '- **FR-002**: The system MUST mail the <b>file</b> to *its* owner[1]',
    '- **FR-003**: The system MUST purge archives nightly',
  ),
  [TASKS]: lines(
    '# Tasks',
    '- [x] T001 Write the rows in `src/csv.ts` (FR-001)',
    '- [ ] T002 Quote the cells (FR-001, FR-002), depends on T001',
    '- [ ] T003 Purge archives nightly',
  ),
  'src/csv.ts': lines(
    'export const HEADER = "id";',
    '// FR-001: one row an order',
    'export function toCsv() {}',
  ),
  'package.json': '{}',
};
const [KIRO_REQUIREMENTS, KIRO_TASKS] = ['requirements', 'tasks'].map(
  (name) => `.kiro/specs/export/${name}.md`,
);
const KIRO = {
  [KIRO_REQUIREMENTS]: lines(
    '### Requirement 1',
    '#### Acceptance Criteria',
    '1. WHEN asked THEN the system SHALL export',
    '2. WHEN done THEN the system SHALL say so',
  ),
  [KIRO_TASKS]: lines('- [ ] 1. Export', '- [x] 1.2 Say so', '  - _Requirements: 1.1, 1.2_'),
};

// One server serves every test's project, as it would several folders. Absolute paths name their files.
let editor;
beforeAll(async () => {
  editor = await startEditor('/', { PATH: process.env.PATH, SPECGRAPH_CACHE_DIR: '/dev/null' }, []);
});
afterAll(async () => expect(await editor.quit()).toBe(0));

/** A project with helpers that take a place as a file and the text that the cursor stands at the start of. */
function opened(files, client = editor) {
  const here = project(files).commit();
  const texts = {};
  onTestFinished(() => Object.keys(texts).forEach((file) => client.close(here.path(file))));
  const textOf = (file) => texts[file] ?? here.read(file);
  const documentOf = (file) => TextDocument.create('', '', 0, textOf(file));
  const fileOf = (uri) => fileURLToPath(uri).slice(here.root.length + 1);
  const self = {
    ...here,
    type: (file, text = textOf(file)) => client.type(here.path(file), (texts[file] = text)),
    ask(method, file, at = '', more = {}) {
      expect(textOf(file)).toContain(at);
      const position = documentOf(file).positionAt(textOf(file).indexOf(at));
      const textDocument = { uri: client.uriOf(here.path(file)) };
      const range = { start: position, end: position };
      return client.ask(`textDocument/${method}`, { textDocument, position, range, ...more });
    },
    shown: ({ uri, range }) =>
      `${fileOf(uri)}:${range.start.line + 1} ${documentOf(fileOf(uri)).getText(range)}`,
    /** Waits for this many diagnostics of a rule, and gives each as its severity and the text it is on. */
    async marked(file, rule, count = 1) {
      const own = (all) => all.filter(({ code }) => code === rule);
      const all = await client.diagnostics(here.path(file), (now) => own(now).length === count);
      return own(all).map(({ severity, range }) => `${severity} ${documentOf(file).getText(range)}`);
    },
    apply({ changes }) {
      for (const [uri, edits] of Object.entries(changes))
        self.type(fileOf(uri), TextDocument.applyEdits(documentOf(fileOf(uri)), edits));
    },
    async act(file, at, title) {
      const actions = await self.ask('codeAction', file, at, { context: { diagnostics: [] } });
      expect(actions.map((action) => action.title)).toContainEqual(expect.stringContaining(title));
      self.apply(actions.find((action) => action.title.includes(title)).edit);
    },
    textOf,
  };
  return self;
}

test('a fault is marked as it is typed, in whichever file of the spec it shows, and nothing is written', async () => {
  const here = opened(SHOP);
  here.type(SPEC, SHOP[SPEC].replace('FR-002', 'FR-020'));
  expect(await here.marked(TASKS, 'unknown-reference')).toEqual(['1 FR-002']);
  here.type(SPEC, SHOP[SPEC]);
  await here.marked(TASKS, 'unknown-reference', 0);
  here.type(SPEC, SHOP[SPEC].replace('FR-002', 'FR-020'));
  await here.marked(TASKS, 'unknown-reference');
  editor.close(here.path(SPEC));
  await here.marked(TASKS, 'unknown-reference', 0);
  expect(here.git('status', '--porcelain')).toBe('');
});

test.each(Object.entries(FAULTY))(
  '%s has its fault on the line that validate gives',
  async (_, { files, file, found }) => {
    const here = opened(files);
    here.type(file);
    const shown = await editor.diagnostics(here.path(file), (now) =>
      now.some(({ code }) => code === found[0]),
    );
    expect(shown.find(({ code }) => code === found[0]).range.start.line + 1).toBe(found[1]);
  },
);

test('positions hold with CRLF, CJK and emoji, and a note is a hint', async () => {
  const here = opened(SHOP);
  here.type(TASKS, `${SHOP[TASKS]}- [ ] T004 注文を📦送る (FR-009) 🎉 (FR-002)\n`.replaceAll('\n', '\r\n'));
  expect(await here.marked(TASKS, 'unknown-reference')).toEqual(['1 FR-009']);
  expect(await here.marked(SPEC, 'uncovered-requirement')).toEqual(['4 FR-003']);
  expect((await here.ask('definition', TASKS, 'FR-002)\r\n')).map(here.shown)).toEqual([`${SPEC}:4 FR-002`]);
});

test('changes on disk, to the config and to HEAD are picked up, and a broken config is one diagnostic', async () => {
  const here = opened({ ...SHOP, [TASKS]: `${SHOP[TASKS]}- [ ] T004 Update \`src/csv.ts\` (FR-003)\n` });
  here.type(TASKS);
  here.type(SPEC);
  here.write({ 'specgraph.yaml': 'version: 1\nrulez: {}\n' });
  const config = await editor.diagnostics(here.path('specgraph.yaml'), (now) => now.length > 0);
  expect(config).toMatchObject([
    { range: { start: { line: 1 } }, message: expect.stringContaining('rulez') },
  ]);
  expect(await here.ask('hover', TASKS, 'FR-001')).toBeNull();

  here.write({ 'specgraph.yaml': 'version: 1\n' });
  renameSync(here.path('src/csv.ts'), here.path('src/rows.ts'));
  here.commit();
  await editor.diagnostics(here.path(TASKS), (now) =>
    now.some(({ message }) => /renamed to src\/rows/.test(message)),
  );
  expect(await here.marked(TASKS, 'missing-path')).toEqual(['2 src/csv.ts']);
  await editor.diagnostics(here.path('specgraph.yaml'), (now) => now.length === 0);
});

test('markdown that is no spec gets nothing', async () => {
  const here = opened({ ...SHOP, 'README.md': lines('# Shop', '- [ ] T002 See FR-001 and FR-009, TODO') });
  here.type('README.md');
  expect(await here.ask('hover', 'README.md', 'FR-001')).toBeNull();
  for (const method of ['completion', 'documentSymbol', 'codeLens', 'codeAction'])
    expect(await here.ask(method, 'README.md', 'FR-001')).toEqual([]);
  expect(editor.shown.has(editor.uriOf(here.path('README.md')))).toBe(false);
  const untitled = { textDocument: { uri: 'untitled:1' }, position: { line: 0, character: 0 } };
  expect(await editor.ask('textDocument/hover', untitled)).toBeNull();
});

test("a hover gives an item's text, state, tasks and code, and its text stays text", async () => {
  const here = opened(SHOP);
  const { value } = (await here.ask('hover', TASKS, 'FR-001')).contents;
  for (const part of [
    '1 of 2 tasks done',
    'write orders as CSV',
    'T002 "Quote the cells',
    '**Code**\n- src/csv.ts',
  ])
    expect(value).toContain(part);
  expect((await here.ask('hover', 'src/csv.ts', 'FR-001')).contents.value).toBe(value);
  expect((await here.ask('hover', TASKS, 'FR-002')).contents.value).toContain('file to its owner\\[1\\]');
});

test('definition and references lead between specs, paths and comments', async () => {
  const here = opened(SHOP);
  const ask = async (...args) =>
    (await here.ask(...args, { context: { includeDeclaration: false } })).map(here.shown);
  expect(await ask('definition', 'src/csv.ts', 'FR-001')).toEqual([`${SPEC}:3 FR-001`]);
  expect(await ask('definition', TASKS, 'csv.ts')).toEqual(['src/csv.ts:1 ']);
  expect(await ask('references', TASKS, 'csv.ts')).toEqual([`${TASKS}:2 src/csv.ts`]);
  expect(await ask('references', SPEC, 'FR-001')).toEqual([
    `${TASKS}:2 FR-001`,
    `${TASKS}:3 FR-001`,
    'src/csv.ts:2 FR-001',
  ]);
});

test("Kiro's 1.2 is the criterion or the task by where it stands, and the criterion has no ID to rename", async () => {
  const here = opened(KIRO);
  expect((await here.ask('definition', KIRO_TASKS, '1.2_')).map(here.shown)).toEqual([
    `${KIRO_REQUIREMENTS}:4 2`,
  ]);
  expect((await here.ask('hover', KIRO_TASKS, '1.2 Say')).contents.value).toContain('**Task 1.2** · done');
  const references = await here.ask('references', KIRO_REQUIREMENTS, '2. WHEN', { context: {} });
  expect(references.map(here.shown)).toEqual([`${KIRO_TASKS}:3 1.2`]);
  await expect(here.ask('prepareRename', KIRO_TASKS, '1.2_')).rejects.toThrow(
    'Criterion 1.2 has no ID written',
  );
  here.apply(await here.ask('rename', KIRO_TASKS, '1.2 Say', { newName: '1.3' }));
  expect(here.textOf(KIRO_TASKS)).toBe(KIRO[KIRO_TASKS].replace('1.2 Say', '1.3 Say'));
});

test("a story's criterion is found by its bare number", async () => {
  const story = 'docs/stories/1.2.story.md';
  const here = opened({
    '.bmad-core/core-config.yaml': 'devStoryLocation: docs/stories\n',
    [story]: lines(
      '# Story 1.2: Export',
      '## Status',
      'Draft',
      '## Acceptance Criteria',
      '1. A file comes',
      '2. It has a header',
      '## Tasks / Subtasks',
      '- [ ] Task 1: Write it (AC: 1, 2)',
    ),
  });
  expect((await here.ask('hover', story, '2)')).contents.value).toContain('It has a header');
});

test.each([
  [SHOP, TASKS, '- [ ] T004 Send it, depends on §', ['T001', 'T002', 'T003']],
  [SHOP, TASKS, '- [ ] T004 Send it (FR-§)', ['FR-001', 'FR-002', 'FR-003']],
  [SHOP, SPEC, 'Some words §', []],
  [KIRO, KIRO_TASKS, '- [ ] 2. Mail\n  - _Requirements: 1.§_', ['1.1', '1.2']],
])('completion offers the IDs that fit the place (%#)', async (files, file, typed, expected) => {
  const here = opened(files);
  here.type(file, `${files[file]}\n${typed.replace('§', '')}\n`);
  const rows = `${files[file]}\n${typed}`.split('\n');
  const position = { line: rows.length - 1, character: rows.at(-1).indexOf('§') };
  expect((await here.ask('completion', file, '', { position })).map(({ label }) => label)).toEqual(expected);
});

test('a rename changes every place in the spec, or is refused with the cause', async () => {
  const here = opened(SHOP);
  const rename = (newName) => here.ask('rename', TASKS, 'FR-002', { newName });
  await expect(rename('FR-003')).rejects.toThrow(`FR-003 is already defined at ${SPEC}:5`);
  await expect(rename('mail it')).rejects.toThrow('would not read mail it as its ID');
  here.type(TASKS, `${SHOP[TASKS]}- [ ] T004 Test it all (FR-001 through FR-003)\n`);
  await expect(rename('FR-020')).rejects.toThrow(`${TASKS}:5 would cite something else`);
  here.type(TASKS, `${SHOP[TASKS]}\nUnlike FR-002 of 007-billing, this is plain.\n`);
  here.apply(await rename('FR-020'));
  expect(here.textOf(SPEC)).toBe(SHOP[SPEC].replace('FR-002', 'FR-020'));
  expect(here.textOf(TASKS).match(/FR-0(?:02|20)/g)).toEqual(['FR-020', 'FR-002']);
});

test('code actions mend, take the suggestion, cite an inferred link and silence', async () => {
  const change = 'openspec/changes/mail/specs/export/spec.md';
  const delta = lines('## ADDED Requirements', openspecRequirement('Mail', '###'));
  const here = opened({ ...SHOP, ...OPENSPEC_BASE, ...openspecChange('mail', delta) });
  await here.act(change, '### Scenario', 'Fix:');
  expect(here.textOf(change)).toBe(delta.replace('### Scenario', '#### Scenario'));

  here.type(TASKS, SHOP[TASKS].replace('on T001', 'on T010'));
  await here.act(TASKS, 'T010', 'Change T010 to T001');
  await here.act(SPEC, 'FR-003', 'Cite FR-003 in T003');
  expect(here.textOf(TASKS)).toBe(SHOP[TASKS].replace('nightly', 'nightly (FR-003)'));

  here.type(TASKS, `${SHOP[TASKS]}- [ ] T004 Send it (FR-777)\n- [ ] T005 Log it (FR-888)\n`);
  await here.marked(TASKS, 'unknown-reference', 2);
  await here.act(TASKS, 'FR-777', 'Silence unknown-reference');
  expect(await here.marked(TASKS, 'unknown-reference')).toEqual(['1 FR-888']);
});

test.each([
  ['a table row', FAULTY.silverbullet, 'SHOP-7'],
  ['YAML', FAULTY.capabilities, 'depends_on'],
])('a finding can be silenced in %s', async (_, { files, file, found: [rule] }, at) => {
  const here = opened(files);
  here.type(file);
  await here.marked(file, rule);
  await here.act(file, at, `Silence ${rule}`);
  await here.marked(file, rule, 0);
});

test('lenses count for a requirement, and say what a source file serves', async () => {
  const here = opened(SHOP);
  const titles = async (file) =>
    (await here.ask('codeLens', file)).map(
      ({ range, command }) => `${range.start.line + 1} ${command.title}`,
    );
  expect(await titles(SPEC)).toEqual([
    '3 2 tasks, 1 done, 1 file',
    '4 1 task, 0 done, 0 files',
    '5 1 likely task, 0 done, 0 files',
  ]);
  expect(await titles('src/csv.ts')).toEqual(['1 Serves FR-001 of 001-export']);
});

test('symbols cover a file, and every folder of the workspace under the name that the editor has for it', async () => {
  const [shop, kiro] = [project(SHOP), project(KIRO)];
  const linked = join(kiro.home, 'linked');
  symlinkSync(kiro.root, linked);
  const own = await startEditor('/', { PATH: process.env.PATH, HOME: shop.home }, [shop.root, linked]);
  const found = await own.ask('workspace/symbol', { query: 'system export' });
  expect(new Set(found.map(({ location }) => fileURLToPath(location.uri)))).toEqual(
    new Set([shop.path(SPEC), join(linked, KIRO_REQUIREMENTS)]),
  );
  const textDocument = { uri: own.uriOf(join(linked, KIRO_TASKS)) };
  expect(await own.ask('textDocument/documentSymbol', { textDocument })).toMatchObject([
    {
      name: '1 Export',
      children: [{ name: '1.2 Say so', selectionRange: { start: { line: 1, character: 6 } } }],
    },
  ]);
  await own.quit();
});
