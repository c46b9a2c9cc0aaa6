import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { OPENSPEC_BASE, openspecRequirement } from '../support/specs.js';
import { feature, fileLinks } from './support.js';

const CODE = 'export const value = 1;\n';

test('a task has the files that it works on, and not those that it builds on or a namesake', async () => {
  const tasks = ['Create src/csv.ts, reusing src/log.ts', 'Create src/rows.ts'];
  const code = { 'src/csv.ts': CODE, 'src/log.ts': CODE, 'admin/src/rows.ts': CODE };
  expect(await fileLinks({ ...feature([], tasks), ...code })).toEqual(['001-export#T001 src/csv.ts mention']);
});

test('a name links the one file that declares it, and neither of two', async () => {
  const code = {
    'src/a.ts': 'export class RowWriter {}\n',
    'src/b.ts': 'export class RowReader {}\n',
    'src/c.ts': 'export class RowReader {}\n',
  };
  const tasks = ['Create the RowWriter', 'Create the RowReader'];
  expect(await fileLinks({ ...feature([], tasks), ...code })).toEqual(['001-export#T001 src/a.ts name?']);
});

test("a plan's files are the spec's, unless it only speaks of one that another spec made", async () => {
  const files = {
    ...feature([], ['Do it']),
    ...feature([], ['Create src/log.ts'], '002-audit'),
    'specs/001-export/plan.md': lines('Create `src/csv.ts`.', '', 'Errors go to `src/log.ts`.'),
    'src/csv.ts': CODE,
    'src/log.ts': CODE,
  };
  expect(await fileLinks(files)).toEqual([
    '001-export src/csv.ts document',
    '002-audit#T001 src/log.ts mention',
  ]);
});

test('a small folder that a task made is its own, but for what another spec put there', async () => {
  const files = {
    ...feature([], ['Create the folder `src/out/`']),
    ...feature([], ['Create src/out/pdf.ts'], '002-print'),
    'src/out/csv.ts': CODE,
    'src/out/pdf.ts': CODE,
  };
  expect(await fileLinks(files)).toEqual([
    '001-export#T001 src/out/csv.ts mention?',
    '002-print#T001 src/out/pdf.ts mention',
  ]);
});

test('a test goes with the file that it is named after or imports, and a fixture with none', async () => {
  const user = "import { value } from '../src/csv.js';\n";
  const files = {
    ...feature([], ['Create src/csv.ts']),
    'src/csv.ts': CODE,
    'src/csv.test.ts': '',
    'test/quoting.test.ts': user,
    'test/samples.ts': user,
  };
  expect(await fileLinks(files)).toEqual([
    '001-export#T001 src/csv.ts mention',
    '001-export#T001 src/csv.test.ts test?',
    '001-export#T001 test/quoting.test.ts test?',
  ]);
});

test('an ID in a comment is stated only where its spec is sure, and is listed where nothing tells', async () => {
  const files = {
    ...feature(['Rows are quoted'], ['Do it']),
    ...feature(['Passwords are hashed'], ['Do it'], '002-login'),
    'src/a.ts': `// 002-login FR-001\n${CODE}`,
    'src/b.ts': `// FR-001: quote the rows\n${CODE}`,
    'src/c.ts': `// FR-001\n${CODE}`,
    'src/d.ts': `// 007-billing FR-001\n${CODE}`,
  };
  expect(await fileLinks(files)).toEqual([
    '001-export#FR-001 src/b.ts citation?',
    '002-login#FR-001 src/a.ts citation',
  ]);
  expect((await project(files).json(['trace'])).ambiguous).toMatchObject([{ file: 'src/c.ts' }]);
});

test("a subtask that cites a requirement of its own does not serve its sibling's", async () => {
  const here = project({
    ...feature(['Rows are listed', 'Rows are edited'], []),
    'specs/001-export/tasks.md': lines(
      '- [x] T001 Build the pages (FR-001, FR-002)',
      '  - [x] T002 Create src/list.ts (FR-001)',
      '  - [x] T003 Create src/form.ts (FR-002)',
    ),
    'src/list.ts': CODE,
    'src/form.ts': CODE,
  });
  const [{ requirements }] = (await here.json(['trace'])).specs;
  expect(requirements.map(({ code }) => code.map(({ path }) => path))).toEqual([
    ['src/list.ts'],
    ['src/form.ts'],
  ]);
});

test('an archived change gives its files to the requirement that it brought', async () => {
  const change = 'openspec/changes/archive/2025-01-02-add-download';
  const files = {
    ...OPENSPEC_BASE,
    [`${change}/specs/export/spec.md`]: `## ADDED Requirements\n${openspecRequirement('Download')}`,
    [`${change}/tasks.md`]: '- [x] 1.1 Create src/csv.ts\n',
    'src/csv.ts': CODE,
  };
  expect(await fileLinks(files)).toEqual([
    'openspec/specs/export#requirement:export/Download src/csv.ts archive',
  ]);
});

test('trace says how each link is known', async () => {
  const here = project({
    ...feature(
      ['Rows are quoted', 'Totals are rounded'],
      ['Create src/csv.ts (FR-001)', 'Round totals in the SumMaker'],
    ),
    'src/csv.ts': CODE,
    'src/sum.ts': 'export class SumMaker {}\n',
  });
  const { stdout } = await here.run(['trace']);
  expect(stdout).toMatch(/T001 \(1 done\) +\[cited\]\n +code +src\/csv.ts +\[named in the spec\]/);
  expect(stdout).toMatch(/T002 \(1 done\) +\[inferred: by wording\]\n +code +src\/sum.ts +\[inferred/);
});
