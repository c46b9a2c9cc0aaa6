import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lines, project } from '../../support/project.js';
import { OPENSPEC_BASE, TASKS } from '../../support/specs.js';

const PLAN = 'specs/001-export/plan.md';
const code = (name) => lines(...Array.from({ length: 20 }, (_, at) => `export const ${name}${at} = ${at};`));
const shop = (tasks, more = {}) =>
  project({ [TASKS]: lines(...tasks), 'src/main.ts': code('main'), ...more });

function cloneOf(origin, option) {
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const here = project();
  here.git('clone', '-q', option, `file://${origin.root}`, '.');
  return here;
}

describe('ticked work', () => {
  const WRITER = '- [x] T001 Create src/csv/writer.ts';

  test('with no trace is one warning for the list', async () => {
    const here = shop([WRITER, '- [x] T002 Create src/mailer.ts and vite.config.ts']).commit();
    expect(await here.findings('done-but-missing')).toEqual([
      `WARNING ${TASKS}:1 Ticked tasks in tasks.md name 2 files of which there is no trace: src/csv/writer.ts and src/mailer.ts`,
    ]);
  });

  test.each([
    ['src/csv/writer/index.ts', 'src/csv/writer/'],
    ['src/csv/Writer.tsx'],
    ['src/csv/writer-service.ts'],
    ['src/csv/rows/row-writer.ts'],
  ])('built as %s is a note that names it', async (file, named = file) => {
    expect(await shop([WRITER], { [file]: code('a') }).findings('done-but-missing')).toEqual([
      `INFO ${TASKS}:1 T001 is ticked, but src/csv/writer.ts does not exist; the work seems to be in ${named}`,
    ]);
  });

  test.each(['src/output/writer.ts', 'src/csv/writer.tsx'])(
    'built under its own name, as %s, is no news',
    async (file) => {
      expect(await shop([WRITER], { [file]: code('a') }).findings('done-but-missing')).toEqual([]);
    },
  );

  test('of one hook is not taken to be in another', async () => {
    const here = shop(['- [x] T001 Create src/hooks/useExport.ts'], { 'src/hooks/useLogin.ts': code('a') });
    expect(await here.findings('done-but-missing')).toEqual([
      `WARNING ${TASKS}:1 T001 is ticked, but src/hooks/useExport.ts does not exist`,
    ]);
  });

  test('may name a dependency with .js after it', async () => {
    const found = (dependencies) =>
      shop(['- [x] T001 Create the export in sheets.js'], {
        'package.json': JSON.stringify({ dependencies }),
      }).findings('done-but-missing');
    expect([await found({ sheets: '1' }), await found({})]).toEqual([
      [],
      [expect.stringContaining('sheets.js')],
    ]);
  });

  test.each([
    ['its test', [WRITER], 'src/csv/writer.test.ts'],
    ["another task's file", [WRITER, '- [x] T002 Create src/pdf/writer.ts'], 'src/pdf/writer.ts'],
  ])('is not taken to be in %s', async (_, tasks, file) => {
    expect(await shop(tasks, { [file]: code('a') }).findings('done-but-missing')).toEqual([
      `WARNING ${TASKS}:1 T001 is ticked, but src/csv/writer.ts does not exist`,
    ]);
  });

  test.each([
    ['the other file of the task', 'Create src/csv/writer.ts and src/csv/rows.ts', 'src/csv/rows.ts'],
    ['the file with its functions', 'Create src/csv/writer.ts with writeRow and writeHeader', 'src/sheet.ts'],
  ])('may be in %s', async (_, task, file) => {
    const here = shop([`- [x] T001 ${task}`], {
      [file]: 'export function writeRow() {}\nexport function writeHeader() {}',
    });
    expect(await here.findings('done-but-missing')).toEqual([
      `INFO ${TASKS}:1 T001 is ticked, but src/csv/writer.ts does not exist; the work seems to be in ${file}`,
    ]);
  });

  test('is left alone where the task says where it went', async () => {
    expect(await shop([`${WRITER} (merged into the report)`]).findings('done-but-missing')).toEqual([]);
  });

  test('of a migration may have another number', async () => {
    const here = shop(['- [x] T001 Create src/001_loans.sql'], { 'src/20260101_loans.sql': 'select 1;' });
    expect(await here.findings('done-but-missing')).toEqual([
      expect.stringMatching(/^INFO .*20260101_loans.sql$/),
    ]);
  });

  test.each(['src/csv/rows.ts', 'src/writer.ts'])('may have been built as %s, and deleted', async (file) => {
    const here = shop([WRITER], { [file]: code('a') }).commit();
    here.git('rm', '-q', file);
    expect(await here.commit().findings('done-but-missing')).toEqual([
      expect.stringMatching(/^INFO .* deleted/),
    ]);
  });

  test('may be named by some of its folders', async () => {
    const here = shop(['- [x] T001 Create Admin/Pages/List.ts'], {
      'src/Admin/Loans/Pages/List.ts': code('a'),
    });
    expect(await here.findings('done-but-missing')).toEqual([]);
  });

  test('is not in a file that the task only changes', async () => {
    const here = shop(['- [x] T001 Create src/writer.ts, and update src/main.ts']);
    expect(await here.findings('done-but-missing')).toEqual([expect.stringMatching(/^WARNING/)]);
  });

  test('names the path in an aside, not the words before its bracket', async () => {
    const here = shop(['- [x] T001 Update each getter/setter(main.ts, src/main.ts)']);
    expect(await here.findings('done-but-missing')).toEqual([]);
  });

  test('is looked for in the commit that ticked it, and not in a file older than the spec', async () => {
    const here = project({ 'src/old/writer.ts': code('old') }).commit();
    here.write({ [TASKS]: lines(WRITER.replace('x', ' ')) }).commit();
    here.write({ [TASKS]: lines(WRITER), 'src/sheet.ts': code('a') }).commit();
    expect(await here.findings('done-but-missing')).toEqual([
      expect.stringMatching(/^INFO .* in src\/sheet.ts$/),
    ]);
  });

  test('that was deleted is a note, also in a clone without old blobs; a shallow clone says that it cannot tell', async () => {
    const here = shop([WRITER], { 'src/csv/writer.ts': code('a') }).commit();
    here.git('rm', '-q', 'src/csv/writer.ts');
    here.write({ 'src/other.ts': code('other') }).commit();
    const deleted = [
      expect.stringMatching(
        /^INFO .* T001 was built, but src\/csv\/writer.ts has since been deleted, in \w{7}$/,
      ),
    ];
    expect(await here.findings('done-but-missing')).toEqual(deleted);
    expect(await cloneOf(here, '--filter=blob:none').findings('done-but-missing')).toEqual(deleted);
    for (const option of ['--depth=1', '--filter=tree:0'])
      expect(await cloneOf(here, option).findings('done-but-missing')).toEqual([
        expect.stringMatching(/^INFO .* history is too short/),
      ]);
  });

  test('is a warning in a shallow clone that reaches back to before the spec', async () => {
    const here = project({ 'src/main.ts': code('main') })
      .commit()
      .commit();
    here.write({ [TASKS]: lines(WRITER) }).commit();
    expect(await cloneOf(here, '--depth=2').findings('done-but-missing')).toEqual([
      expect.stringMatching(/^WARNING/),
    ]);
  });
});

describe('open work', () => {
  const QUERY = '- [ ] T001 Add a query to src/store.ts';

  test('that points at a renamed file is given its last name, though a blob of that commit is missing', async () => {
    const here = shop([QUERY], { 'src/store.ts': code('store'), 'big.txt': 'large\n' }).commit();
    const blob = here.git('rev-parse', 'HEAD:big.txt').trim();
    here.git('rm', '-q', 'big.txt');
    here.git('mv', 'src/store.ts', 'src/orders.ts');
    here.write({ 'src/orders.ts': `${code('store')}// More\n` }).commit();
    rmSync(here.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`));
    here.git('mv', 'src/orders.ts', 'src/sales.ts');
    expect(await here.findings('missing-path')).toEqual([
      `WARNING ${TASKS}:1 The spec names src/store.ts, which has been renamed to src/sales.ts`,
    ]);
  });

  test('that needs what a ticked task made and a commit deleted is a warning', async () => {
    const here = shop([QUERY, '- [x] T002 Create src/store.ts'], { 'src/store.ts': code('store') }).commit();
    here.git('rm', '-q', 'src/store.ts');
    expect(await here.commit().findings('missing-path')).toEqual([
      expect.stringMatching(/^WARNING .*:1 .* which was deleted in \w{7}$/),
    ]);
  });

  test('is left alone where the file that it names was made after it, and has gone again', async () => {
    const here = shop(['- [ ] T001 The writer, src/csv.ts']).commit();
    here.write({ 'src/csv.ts': code('csv') }).commit();
    here.git('rm', '-q', 'src/csv.ts');
    expect(await here.commit().findings('missing-path')).toEqual([]);
  });

  test('takes no word of a list in brackets for its verb', async () => {
    const here = shop(['- [ ] T001 Add logging (logins, password changes) in src/audit/log.ts']);
    expect(await here.findings('missing-path')).toEqual([]);
  });

  test('gets notes once it has lain idle: a list with no boxes, or one that stopped midway', async () => {
    const here = project({
      'src/main.ts': code('main'),
      '.kiro/specs/a/tasks.md': '### Task 1: Update `src/store.ts`',
      [TASKS]: lines(
        '- [x] T001 Plan',
        '- [ ] T002 [P] Add a row to src/main.ts',
        '- [ ] T003 [P] Add a cell to src/main.ts',
      ),
    }).commit();
    const found = async () =>
      (await here.validate('.kiro/specs/a', TASKS)).findings.map(
        ({ rule, severity }) => `${severity} ${rule}`,
      );
    expect(await found()).toEqual(
      expect.arrayContaining(['WARNING missing-path', 'WARNING parallel-conflict']),
    );
    for (let at = 0; at < 21; at++) {
      here.write({ 'src/main.ts': code(`main${at}`) });
      here.git('commit', '-qam', 'Change');
    }
    expect(await found()).toEqual(expect.arrayContaining(['INFO missing-path', 'INFO parallel-conflict']));
  });

  test('may reuse a name that was given up before it was written', async () => {
    const here = project({ 'src/main.ts': code('main'), 'src/store.ts': code('store') }).commit();
    here.git('rm', '-q', 'src/store.ts');
    here.commit().write({ [TASKS]: lines(QUERY) });
    expect(await here.findings('missing-path')).toEqual([]);
  });

  test.each([
    ['open', ['- [ ] T001 Write it'], 1],
    ['done', ['- [x] T001 Write it'], 0],
    ['built without a tick', ['- [ ] T001 Create src/main.ts', '- [ ] T002 Create src/csv.ts'], 0],
  ])('a design is held to the code by its stage: %s', async (_, tasks, count) => {
    const here = shop(tasks, {
      [PLAN]: 'Update `src/store.ts`.\n\n## Mailer (`src/mailer.ts`)\n',
      'src/csv.ts': code('csv'),
    });
    expect(await here.findings('missing-path')).toHaveLength(count);
  });
});

test('a living spec that names a deleted file is a warning', async () => {
  const [[file, text]] = Object.entries(OPENSPEC_BASE);
  const here = project({
    [file]: text.replace('do Download', 'use `src/csv.ts`'),
    'src/csv.ts': code('csv'),
    'src/main.ts': code('main'),
  }).commit();
  here.git('rm', '-q', 'src/csv.ts');
  expect(await here.commit().findings('missing-path')).toEqual([
    expect.stringMatching(/^WARNING .* src\/csv.ts, which was deleted/),
  ]);
});
