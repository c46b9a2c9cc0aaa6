// What a warning must show before it is one.
import { describe, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

const PLAN = SPEC.replace('spec.md', 'plan.md');
const FR = '- **FR-001**: The system MUST lend';
const CODE = { 'src/shelf.ts': 'export const shelf = 1;\n' };
const severities = (findings) => findings.map((finding) => finding.split(' ')[0]);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at + 1));

describe('one habit', () => {
  const specs = (count, text) =>
    Object.fromEntries(times(count, (n) => [`specs/00${n}-part/spec.md`, `${FR} ${text(n)}`]));

  test('is one warning from three specs on, and lists every place', async () => {
    const here = project(specs(3, (n) => `[TODO: for ${n} days?]`));
    const { findings } = await here.validate();
    expect(findings.filter(({ rule }) => rule === 'placeholder')).toMatchObject([
      {
        description: expect.stringMatching(/for 1 days.*; 2 more specs have the like$/),
        places: times(3, (n) => ({ file: `specs/00${n}-part/spec.md` })),
      },
    ]);
  });

  test('does not take in a question, which needs an answer of its own', async () => {
    const here = project(specs(6, (n) => (n < 4 ? '[TODO]' : '[NEEDS CLARIFICATION: how long?]')));
    expect(await here.findings('placeholder')).toEqual([
      expect.stringContaining('2 more specs'),
      ...times(3, () => expect.stringContaining('how long?')),
    ]);
  });
});

describe('work that the project has left behind', () => {
  const leftBehind = (files) => {
    const here = project({ ...CODE, ...files }).commit();
    for (const n of [2, 3])
      here.write({ [`specs/00${n}-next/tasks.md`]: '- [x] T001 Go on', [`src/next${n}.ts`]: '' }).commit();
    return here;
  };

  test.each([
    ['missing-path', { [TASKS]: '- [ ] T001 Update `src/desk/loan.ts`' }],
    ['wrong-total', { [TASKS]: lines('Total Tasks: 3', '- [ ] T001 Lend') }],
    ['status-conflict', { [TASKS]: lines('- [x] T001 Lend', '  - [x] Store it', '  - [ ] Remind') }],
    ['placeholder', { [TASKS]: '- [ ] T001 Lend', [PLAN]: 'Loans last [TBD] days' }],
    [
      'uncovered-requirement',
      {
        [SPEC]: lines(
          '### User Story 1 - Lend',
          '1. Given a book',
          '### User Story 2 - Fine',
          '1. Given a debt',
        ),
        [TASKS]: '- [ ] T001 [US1] Lend',
      },
    ],
  ])('gets a note from %s, and a warning once it is named', async (rule, files) => {
    const here = leftBehind(files);
    expect(severities(await here.findings(rule))).toEqual(['INFO']);
    expect(severities(await here.findings(rule, TASKS))).toEqual(['WARNING']);
  });
});

describe('a ticked file with no trace', () => {
  const TICKED = '- [x] T099 Create `src/fine.ts`';
  const longList = {
    ...Object.fromEntries(times(10, (n) => [`lib/part${n}.ts`, ''])),
    [TASKS]: lines(...times(10, (n) => `- [x] T0${n + 10} Create \`lib/part${n}.ts\``), TICKED),
  };

  test('is a note where it is one of many that were built', async () => {
    expect(severities(await project({ ...CODE, ...longList }).findings('done-but-missing'))).toEqual([
      'INFO',
    ]);
  });

  test('is a warning all the same where the code imports it', async () => {
    const here = project({ ...longList, 'src/shelf.ts': "import { due } from './fine.js';\n" });
    expect(severities(await here.findings('done-but-missing'))).toEqual(['WARNING']);
  });

  test.each([
    ['src/penalty.ts', 'INFO'],
    ['lib/penalty.ts', 'WARNING'],
  ])('beside the unplanned %s is a %s', async (file, severity) => {
    const here = project(CODE).commit();
    here.write({ [TASKS]: TICKED, [file]: 'export const due = 1;\n' }).commit();
    expect(severities(await here.findings('done-but-missing'))).toEqual([severity]);
  });

  test('is found below a first folder of another name', async () => {
    const here = project({ 'desk/main.py': 'x = 1\n', [TASKS]: '- [x] T001 Create `desk-service/main.py`' });
    expect(await here.findings('done-but-missing')).toEqual([]);
  });
});

describe('reading', () => {
  const metrics = async (files) => (await project(files).validate()).specs[0].metrics;

  test.each([
    ['- **FR-002**: `/loans` lists the loans', 2],
    ['- The system MUST remind (FR-002)', 2],
    ['- The system MUST also lend maps (FR-001)', 1],
    ['## Edge cases\n- A lost book MUST be paid for (FR-002)', 1],
  ])('%s makes %d requirements', async (line, requirements) => {
    expect(await metrics({ [SPEC]: lines('## Requirements', FR, line) })).toMatchObject({ requirements });
  });

  test.each(['T-UI01 Draw the shelf', '[P] [US1] T002 Draw the shelf'])('%s is a task', async (task) => {
    expect(await metrics({ [TASKS]: lines('- [ ] T001 Lend', `- [ ] ${task}`) })).toMatchObject({ tasks: 2 });
  });

  test('a chapter of criteria does not define the requirements again', async () => {
    const text = lines(
      '## Stories',
      '### FR-1 Lend',
      '- Books',
      '## Acceptance Criteria',
      '### FR-1',
      '1. It lends',
    );
    const here = project({ '.kiro/specs/lend/requirements.md': text });
    expect(await here.findings('duplicate-id')).toEqual([]);
  });
});

test.each([
  ['unknown-reference', { [TASKS]: lines('Follows on T020.', '', '- [ ] T021 Lend', '- [ ] T022 Fine') }, []],
  [
    'unknown-reference',
    { [TASKS]: lines('Ends with T023.', '', '- [ ] T021 Lend', '- [ ] T022 Fine') },
    ['WARNING'],
  ],
  ['unknown-reference', { [TASKS]: lines('- [ ] T001 Lend', '- T002 [P] Fine the reader') }, []],
  ['placeholder', { [SPEC]: lines(FR, '', '| Aim | Current |', '|-|-|', '| Speed | TBD |') }, []],
  ['placeholder', { [SPEC]: lines(FR, '', '| Aim | Target |', '|-|-|', '| Speed | TBD |') }, ['WARNING']],
  ['placeholder', { [TASKS]: lines('- [x] T001 Lend', '  - TODO: tidy up', '- [ ] T002 Fine') }, ['INFO']],
  ['missing-criteria', { [SPEC]: lines(...times(3, (n) => `### User Story ${n} - Lend`)) }, ['INFO']],
  [
    'conflicting-technology',
    { [PLAN]: 'Loans are kept in PostgreSQL.', [TASKS]: '- [ ] T001 Set up SQLite for offline use' },
    [],
  ],
  ['unknown-type', { ...CODE, [PLAN]: 'Read the existing `BookLoan` join table.' }, []],
  [
    'project-rule',
    { '.specify/memory/constitution.md': '**Language**: Go', [PLAN]: '**Language/Version**: [e.g., Ruby]' },
    [],
  ],
  [
    'unread-content',
    {
      [SPEC]: FR,
      [TASKS]: '- [ ] T001 Lend',
      [TASKS.replace('tasks.md', 'handover.md')]: lines(...times(3, (n) => `- [ ] B${n} Look it over`)),
    },
    ['INFO'],
  ],
])('%s weighs where it stands (%#)', async (rule, files, expected) => {
  expect(severities(await project(files).findings(rule))).toEqual(expected);
});
