// Forms that depart from a template are read, or are reported as not read. None passes in silence.
import { describe, expect, test } from 'vitest';
import { validate } from '../../src/check/validate.js';
import { brief, lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

const REQUIREMENTS = '.kiro/specs/export/requirements.md';
const PLAN = '.kiro/specs/export/tasks.md';
const STORY = [
  '### User Story 1 - Download',
  '1. **Given** orders, **When** I export, **Then** I get a file',
];
const EXPORT = ['## Requirements', '- **FR-001**: It MUST export'];
const THREE = ['- [ ] T001 [US1] Write it', '- [ ] T002 Send it', '- [ ] T003 Log it'];
const CRITERIA = ['1. It SHALL export', '2. It SHALL mail'];

const speckit = (tasks, more = []) => ({
  [SPEC]: lines(...STORY, ...EXPORT, ...more),
  [TASKS]: lines(...tasks),
});
const kiro = (details, requirements = ['### Requirement 1', ...CRITERIA]) => ({
  [REQUIREMENTS]: lines(...requirements),
  [PLAN]: lines('- [ ] 1. Write it', details),
});
const reportOn = (files) => validate({ cwd: project(files).root, cache: false });
const found = async (rule, files) =>
  brief((await reportOn(files)).findings.filter((each) => each.rule === rule));
const PAST_THE_END = 'Task 1 cites requirement 1.9, but requirement 1 ends at 1.2';

test.each([
  '  - \\_Requirements: 1.1, 1.9\\_',
  '  - 保存する_Requirements: 1.1, 1.9_',
  '  - _要件：１．１、１．９_',
  '  - <em>Requirements:&nbsp;[1.1, 1.9]</em>',
  '  - Requirement(s): #1.1 #1.9',
])('the citation %s is read', async (details) => {
  expect(await found('unknown-reference', kiro(details))).toEqual([`ISSUE ${PLAN}:2 ${PAST_THE_END}`]);
});

test('a wrapped citation is reported on its own line, and one in passing only warns', async () => {
  expect(await found('unknown-reference', kiro('  - _Requirements: 1.1,\n    1.9_'))).toEqual([
    `ISSUE ${PLAN}:3 ${PAST_THE_END}`,
  ]);
  expect(await found('unknown-reference', kiro('  - Test it (Requirement 1.9)'))).toEqual([
    `WARNING ${PLAN}:2 ${PAST_THE_END}`,
  ]);
});

test.each([
  ['###Requirement 1', ...CRITERIA],
  ['<h3>Requirement 1</h3>', ...CRITERIA],
  ['**Requirement 1: Export**', '#### Acceptance Criteria', ...CRITERIA],
  ['### Requirement  1', '### Acceptance Criteria', '1\\. It SHALL export', '', '2\\. It SHALL mail'],
  ['### Requirement 1', '1、导出', '2、发送'],
  ['### Requirement 1', '', ...CRITERIA.map((line) => `    ${line}`)],
  ['### Requirement 1', ...CRITERIA, '## Summary', '### Requirement 1 ✅'],
  ['## Expected Behavior', '1.1 WHEN asked it SHALL export', '1.2 WHEN asked it SHALL mail'],
])('criteria 1.1 and 1.2 are read from %j %j %j', async (...requirements) => {
  const { findings } = await reportOn(kiro('  - _Requirements: 1.1, 1.2, 1.9_', requirements));
  expect(brief(findings.filter(({ severity }) => severity === 'ISSUE'))).toEqual([
    expect.stringContaining('Task 1 cites requirement 1.9'),
  ]);
});

test.each([
  ['## Acceptance Criteria', '- It exports', '- It mails'],
  ['## Features', '| # | Feature |', '|---|---|', '| F1 | Export |', '| F2 | Mail |'],
  [...EXPORT, '• **FR-002**: It MUST mail'],
  [...EXPORT, '', '| # | ID | Text |', '|---|---|---|', '| 2 | FR-002 | It MUST mail |'],
  [...EXPORT, '- **FR-002**: It MUST mail', '## Why', '- **FR-001**: Clerks asked for it'],
])('two requirements are read from %j %j %j', async (...text) => {
  const { specs } = await reportOn({ [SPEC]: lines(...text) });
  expect(specs[0].metrics.requirements).toBe(2);
});

describe('dependencies', () => {
  const plan = (...text) => speckit([...THREE, '## Dependencies', ...text]);

  test.each([
    ['ISSUE', '- T001 depends\n  on T002\n- T002 depends on T001'],
    ['ISSUE', '- T001 зависит от T002\n- T002はT001に依存'],
    ['ISSUE', '- T001 depends on:\n  - T002\n- T002 depends on T001'],
    ['ISSUE', '| Task | Depends on |\n|---|---|\n| T001 | T002 |\n| T002 | T001 |'],
    ['WARNING', '- T001 → T002 → T001'],
    ['WARNING', '```\nT001 --> T002\nT002 --> T001\n```'],
  ])('a cycle is an %s in %j', async (severity, text) => {
    expect(await found('dependency-cycle', plan(text))).toEqual([
      expect.stringMatching(new RegExp(`^${severity} .*T001 → T002 → T001`)),
    ]);
  });

  test.each([
    'T002 depends on T001, T003 depends on T002',
    'T002 (model) depends on T001 (schema), T003 (API) depends on T002',
    'T002 depends on T001, T002 then unblocks T003',
  ])('%j is two clauses', async (text) => {
    const { specs, findings } = await reportOn(plan(text));
    expect(specs[0].metrics).toMatchObject({ dependencies: 2, maxDepth: 2 });
    expect(findings.filter(({ rule }) => rule === 'dependency-cycle')).toEqual([]);
  });

  test.each([
    ['```\nT001\n └── T009\n```', 7],
    ['Setup (T001-T009) comes first.', 5],
  ])('a task that is gone is a warning in %j', async (text, line) => {
    expect(await found('unknown-reference', plan(text))).toEqual([
      `WARNING ${TASKS}:${line} tasks.md mentions T009, which is not defined`,
    ]);
  });

  test("Kiro's waves order the tasks, and may name one that is gone", async () => {
    const waves =
      '- [ ] 2. Send it\n```json\n{ "waves": [{ "tasks": ["1"] },\n{ "tasks": ["2", "4.7"] }] }\n```';
    expect((await reportOn(kiro(waves))).specs[0].metrics.dependencies).toBe(1);
    expect(await found('unknown-reference', kiro(waves))).toEqual([
      `WARNING ${PLAN}:5 tasks.md mentions task 4.7, which is not defined`,
    ]);
  });

  test.each(['T004a', 'T004.1', 'T004-1', 'T004-LITE'])('a range may end at %s', async (id) => {
    const files = speckit([...THREE, `- [ ] ${id} Zip it`, '- [ ] T005 Ship it (depends on T001-T004)']);
    expect((await reportOn(files)).specs[0].metrics.dependencies).toBe(4);
    expect(await found('unknown-reference', files)).toEqual([]);
  });
});

test.each([['- [ ] T001-T003 The export'], THREE])(
  'a summary such as %j defines no task again',
  async (...summary) => {
    const { specs } = await reportOn(speckit([...THREE, '## Summary', ...summary]));
    expect(specs[0].metrics.tasks).toBe(3);
  },
);

describe('unread-content', () => {
  test.each(['[ ] T004 Zip it', '- T004 Zip it', '- [ ] t004 Zip it', '- [ ] T_004 Zip it'])(
    'names the task %j',
    async (line) => {
      expect(await found('unread-content', speckit([...THREE, line]))).toEqual([
        expect.stringMatching(/^WARNING \S+tasks.md:4 ".*004 Zip it" looks like a task but was not read$/),
      ]);
    },
  );

  test('gives one warning for a file, with the lines and the likely cause', async () => {
    const { findings } = await reportOn(
      speckit(THREE, ['- **FR.002**: It MUST mail', '- FR_003: It MUST log']),
    );
    expect(findings.filter(({ rule }) => rule === 'unread-content')).toMatchObject([
      {
        location: `${SPEC}:5`,
        description: '"FR.002: It MUST mail" looks like a requirement but was not read, nor was 1 other line',
        suggestion: expect.stringMatching(/it is not written as FR-001 is\. Write lines 5 and 6 like this/),
      },
    ]);
  });

  test('names a citation under a misspelled label', async () => {
    expect(await found('unread-content', kiro('  - Requirments: 1.1'))).toEqual([
      `WARNING ${PLAN}:2 "Requirments: 1.1" looks like a citation but was not read`,
    ]);
  });

  test.each([
    ['task.md', 'task.md was not read, though it holds 3 tasks'],
    ['tasks/phase-1.md', 'phase-1.md was not read, though it holds 3 tasks that the spec lacks'],
  ])('names %s once', async (name, description) => {
    const file = TASKS.replace('tasks.md', name);
    expect(
      await found('unread-content', { [SPEC]: lines(...STORY, ...EXPORT), [file]: lines(...THREE) }),
    ).toEqual([`WARNING ${file}:1 ${description}`]);
  });

  test('names a file whose task numbers are also those of requirements', async () => {
    const file = PLAN.replace('tasks.md', 'todo.md');
    const files = { [REQUIREMENTS]: lines('### Requirement 1', ...CRITERIA), [file]: '- [ ] 1. Write it\n' };
    expect(await found('unread-content', files)).toEqual([
      `WARNING ${file}:1 todo.md was not read, though it holds 1 task that the spec lacks`,
    ]);
  });

  test('names a folder that is nearly a spec', async () => {
    const files = {
      'docs/export/reqs.md': 'It MUST export.\n',
      'docs/export/todo.md': '- [ ] 1. Write it\n',
    };
    expect(await found('unread-content', files)).toEqual([
      'WARNING docs/export/reqs.md:1 docs/export looks like a spec, but no format reads its reqs.md and todo.md',
    ]);
  });

  test('says when a spec has tasks and no requirement', async () => {
    expect(await found('unread-content', { [PLAN]: '- [ ] 1. Write it\n' })).toEqual([
      `INFO ${PLAN}:1 The spec has tasks, but no requirement was read, so nothing checks what they cover`,
    ]);
  });

  test('leaves checklists, steps and examples alone', async () => {
    const rest = [
      '  - [ ] Add the header',
      '## Checklist',
      '- [ ] CHK001 It is reviewed',
      '```',
      '- [ ] T009 Zip it',
      '```',
    ];
    expect(await found('unread-content', speckit([...THREE, ...rest]))).toEqual([]);
  });
});

test.each([
  ['kiro', { 'docs/a/requirements.md': '### FR-1: Export\n', 'docs/a/tasks.md': '- [ ] 1. Write it\n' }],
  ['prd', { 'docs/a/prd.md': '- FR-1: Export\n', 'docs/a/tasks.md': '- [ ] 1.0 Write it\n' }],
  ['speckit', { 'docs/a/spec.md': lines(...STORY, ...EXPORT), 'docs/a/tasks.md': lines(THREE[0]) }],
])('a %s spec is found by its content in any folder', async (format, files) => {
  expect((await reportOn(files)).specs).toMatchObject([{ format, metrics: { requirements: 1, tasks: 1 } }]);
});
