// What the commits made since a spec was written change in its findings.
import { describe, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

const PLAN = SPEC.replace('spec.md', 'plan.md');
const begun = (files) => project({ 'src/main.ts': 'export const main = 1;\n', ...files }).commit();
const severities = async (here, ...args) => (await here.findings(...args)).map((each) => each.split(' ')[0]);

function movedOn(here) {
  for (const n of [2, 3])
    here.write({ [`specs/00${n}-next/tasks.md`]: '- [x] T001 Go on', [`src/next${n}.ts`]: '' }).commit();
  return here;
}

describe('a ticked file that never was', () => {
  const withMain = (text, path = 'src/routes/fines.ts') =>
    begun({})
      .write({ [TASKS]: `- [x] T001 Create ${path}`, 'src/main.ts': text })
      .commit();

  test('is a warning where no later code speaks of it, however old', async () => {
    const here = withMain('export const loans = [];');
    expect(await severities(movedOn(here), 'done-but-missing')).toEqual(['WARNING']);
  });

  test('is a note where later code speaks of it, and nothing once the project has moved on', async () => {
    const here = withMain('export const listFines = () => [];');
    expect(await severities(here, 'done-but-missing')).toEqual(['INFO']);
    expect(await severities(movedOn(here), 'done-but-missing')).toEqual([]);
  });

  test('is a warning for a test, though the code that it was to test is there', async () => {
    const here = withMain('export const listFines = () => [];', 'src/routes/fines.test.ts');
    expect(await severities(here, 'done-but-missing')).toEqual(['WARNING']);
  });

  test('is one warning for each list, however many lists there are', async () => {
    const lists = [1, 2, 3].map((n) => [
      `specs/00${n}-part/tasks.md`,
      `- [x] T001 Create src/desk/part${n}.ts`,
    ]);
    expect(await severities(begun(Object.fromEntries(lists)), 'done-but-missing')).toHaveLength(3);
  });
});

test.each([
  ['x', 'WARNING'],
  [' ', 'INFO'],
])(
  'an old open task on a file that was renamed, in a list whose first box is [%s]',
  async (box, severity) => {
    const tasks = lines(`- [${box}] T001 Plan`, '- [ ] T002 Update `src/main.ts`');
    const here = begun({ [TASKS]: tasks });
    here.git('mv', 'src/main.ts', 'src/start.ts');
    expect(await movedOn(here.commit()).findings('missing-path')).toEqual([
      `${severity} ${TASKS}:2 The spec changes src/main.ts, which has been renamed to src/start.ts`,
    ]);
  },
);

describe('a requirement with no task in a finished spec', () => {
  const REQUIREMENTS = '.kiro/specs/desk/requirements.md';
  const asked = (...titles) =>
    lines(
      ...titles.flatMap((title, at) => [`### Requirement ${at + 1}: ${title}`, `1. It SHALL do ${title}`]),
    );
  const finished = (...titles) =>
    begun({ [REQUIREMENTS]: asked(...titles) })
      .write({
        '.kiro/specs/desk/tasks.md': lines('- [x] 1. Lend', '  - _Requirements: 1.1, 2.1, 3.1_'),
        'src/desk.ts': '',
      })
      .commit();
  const BUILT = ['lending', 'renewing', 'returning'];

  test('is a note if the code was written with it there', async () => {
    expect(await severities(finished(...BUILT, 'fines'), 'uncovered-requirement')).toEqual(['INFO']);
  });

  test('is a warning if it was written since, committed or not', async () => {
    const here = finished(...BUILT).write({ [REQUIREMENTS]: asked(...BUILT, 'fines') });
    expect(await severities(here, 'uncovered-requirement')).toEqual(['WARNING']);
    expect(await severities(here.commit(), 'uncovered-requirement')).toEqual(['WARNING']);
  });

  test('is a warning among three that the plan never speaks of', async () => {
    const here = finished(...BUILT, 'fines', 'letters', 'barcodes');
    expect(await severities(here, 'uncovered-requirement')).toEqual(['WARNING']);
  });
});

test.each([
  ['unknown-reference', { [TASKS]: lines('- [x] T001 Lend', '## Strategy', '- Day 1: T001, then T009') }],
  ['placeholder', { [TASKS]: '- [x] T001 Lend', [PLAN]: 'Loans last [TBD] days' }],
])("a finished spec's note from %s goes once the project has moved on", async (rule, files) => {
  const here = begun(files);
  expect(await severities(here, rule)).toEqual(['INFO']);
  expect(await severities(movedOn(here), rule)).toEqual([]);
  expect(await severities(here, rule, TASKS)).toEqual(['INFO']);
});

test('a folder that holds only the template of a plan is a warning at any age', async () => {
  const plan = lines('[Extract from feature spec: the aim]', '', '[Gates determined based on the rules]');
  expect(await severities(movedOn(begun({ [PLAN]: plan })), 'placeholder')).toEqual(['WARNING']);
});

test.each([
  ['We lend books.', 'INFO'],
  ['The desk MUST lend books.', 'WARNING'],
])('an unstarted spec that is left behind and says only "%s"', async (text, severity) => {
  const here = movedOn(begun({ [SPEC]: `# Loans\n\n${text}`, [TASKS]: '- [ ] T001 Lend' }));
  expect(await severities(here, 'nothing-recognised')).toEqual([severity]);
});

test('a question that finished work was built beside is a note, and one asked since a warning', async () => {
  const asking = (what) => `- **FR-001**: It MUST lend [NEEDS CLARIFICATION: ${what}?]`;
  const here = begun({ [SPEC]: asking('how long') });
  here.write({ [TASKS]: '- [x] T001 Lend', 'src/desk.ts': '' }).commit();
  expect(await severities(here, 'placeholder')).toEqual(['INFO']);
  expect(await severities(here.write({ [SPEC]: asking('to whom') }), 'placeholder')).toEqual(['WARNING']);
});
