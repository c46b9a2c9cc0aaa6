import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

const KIRO = '.kiro/specs/lend';
const LEND = lines(
  '### Requirement 1',
  '1. WHEN asked THEN it SHALL lend',
  '2. WHEN late THEN it SHALL remind',
);
const kiro = (tasks, requirements = LEND) =>
  project({ [`${KIRO}/requirements.md`]: requirements, [`${KIRO}/tasks.md`]: tasks });

test.each(['User Story 1 - Lend (Priority: P1)', 'Validation'])(
  'tasks under "%s" are read though a table lists them too',
  async (title) => {
    const tasks = lines(
      '## Phase 1',
      '- [ ] T001 Set up',
      `## Phase 2: ${title}`,
      '- [ ] T002 Lend',
      '- [ ] T003 Remind',
      '## Order',
      '| Task | Depends on |',
      '|---|---|',
      '| T002 | T001 |',
      '| T003 | T002 |',
    );
    expect((await project({ [TASKS]: tasks }).validate()).specs[0].metrics.tasks).toBe(3);
  },
);

test('a step that starts with a count is no task', async () => {
  const tasks = lines('### Task 1.1: Deploy', '- [x] 2 Workers run', '### Task 2.1: Lend', '- [ ] It lends');
  const here = kiro(tasks);
  expect(await here.findings('status-conflict')).toEqual([]);
});

test('a total is not held to the steps under numbered headings', async () => {
  const tasks = lines('**Total Tasks**: 1', '### 1.1 Lend', '- [ ] It lends', '- [ ] It is tested');
  expect(await kiro(tasks).findings('wrong-total')).toEqual([]);
});

test('a criterion that is ticked off is no unread task', async () => {
  const here = project({
    [SPEC]: lines('- **FR-001**: It MUST lend', '- **SC-001**: A loan takes 2 s'),
    [TASKS]: lines('- [x] T001 Lend', '## Goals', '- [x] SC-001: Quick', '- [x] SC-002: Cheap'),
  });
  expect(await here.findings('unread-content')).toEqual([]);
});

test.each([
  ['1.1, 1.2', 0],
  ['1.1', 1],
])('a mention in a step is lost only if the task does not cite it: %s', async (cited, count) => {
  const tasks = lines(
    '- [ ] 1. Lend',
    '  - Remind (by mail, Requirement 1.2)',
    `  - _Requirements: ${cited}_`,
  );
  expect(await kiro(tasks).findings('unread-content')).toHaveLength(count);
});

test.each([
  [' ', 'WARNING'],
  ['x', 'INFO'],
])('a second spec in a folder is one finding: [%s]', async (box, severity) => {
  const numbers = [2, 3, 4];
  const here = project({
    [SPEC]: '- **FR-001**: It MUST lend',
    [TASKS]: '- [x] T001 Lend',
    [SPEC.replace('.md', '-mail.md')]: lines(...numbers.map((n) => `- **FR-00${n}**: It MUST mail`)),
    [TASKS.replace('.md', '-mail.md')]: lines(...numbers.map((n) => `- [${box}] T00${n} Mail`)),
  });
  expect(await here.findings('unread-content')).toEqual([
    `${severity} specs/001-export/spec-mail.md:1 spec-mail.md and tasks-mail.md were not read, as only one spec is read from a folder`,
  ]);
});

test.each([
  [' ', 'WARNING'],
  ['x', 'INFO'],
])('a placeholder matters until the plan is carried out: [%s]', async (box, severity) => {
  const here = project({
    [SPEC.replace('spec.md', 'plan.md')]: '**Storage**: TBD',
    [TASKS]: `- [${box}] T001 Lend`,
  });
  expect(await here.findings('placeholder')).toEqual([expect.stringMatching(`^${severity} .*plan.md:1 `)]);
});

test.each([
  ['Preserve existing prices', 'INFO'],
  ['Preserve a draft', 'WARNING'],
])('a requirement to change nothing needs no task: %s', async (title, severity) => {
  const requirements = lines(LEND, `### Requirement 2: ${title}`, '1. THE till SHALL be so');
  const here = kiro('- [ ] 1. Lend\n  - _Requirements: 1.1, 1.2_', requirements);
  expect(await here.findings('uncovered-requirement')).toEqual([
    `${severity} ${KIRO}/requirements.md:5 No task covers Requirement 2 "${title}"`,
  ]);
});

test('no likeness is guessed between short numbers', async () => {
  const { findings } = await kiro('- [ ] 1. Lend\n  - _Requirements: 1.1, 7.2_').validate();
  expect(findings.find(({ rule }) => rule === 'unknown-reference').suggestion).toBe(
    'Define 7.2 in requirements.md, or remove the reference',
  );
});

test('an unticked copy of a ticked subtask is only a duplicate', async () => {
  const here = kiro(lines('- [x] 1. Lend', '- [x] 1.1 Remind', '- [ ] 1.1 Remind'));
  expect(await here.findings('duplicate-id')).toHaveLength(1);
  expect(await here.findings('status-conflict')).toEqual([]);
});

test('a priority in its title does not make a phase a summary', async () => {
  const tasks = ['- [ ] T001 Lend', '- [ ] T002 Remind'];
  const list = lines('## Phase 1: User Story 1 (Priority: P1)', ...tasks, '## Summary', ...tasks);
  expect(await project({ [TASKS]: list }).findings('duplicate-id')).toEqual([]);
});

test.each([
  [' ', 'All must run on any old browser.', 'WARNING'],
  ['x', 'All must run on any old browser.', 'INFO'],
  ['x', '', 'WARNING'],
])(
  'one uncited requirement beside tasks marked [%s] and the remark "%s" is a %s',
  async (box, remark, severity) => {
    const requirements = lines(LEND, '### Requirement 2', '1. WHEN old THEN it SHALL run on any browser');
    const here = kiro(lines(remark, '', `- [${box}] 1. Lend`, '  - _Requirements: 1.1, 1.2_'), requirements);
    expect(await here.findings('uncovered-requirement')).toEqual([
      expect.stringMatching(`^${severity} .* Requirement 2`),
    ]);
  },
);

test.each([
  ['处理导出失败，显示友好的错误消息', 'INFO'],
  ['整理文档', 'WARNING'],
])('an uncited requirement in Chinese beside the task %s is a %s', async (task, severity) => {
  const asked = ['借出图书', '归还图书', '提醒读者', '收取罚款', '在导出失败时显示错误消息'];
  const here = project({
    [SPEC]: lines(...asked.map((text, at) => `- **FR-00${at + 1}**: 系统必须${text}`)),
    [TASKS]: lines('- [x] T001 借还 (FR-001, FR-002, FR-003, FR-004)', `- [ ] T002 ${task}`),
  });
  expect(await here.findings('uncovered-requirement')).toEqual([
    expect.stringMatching(`^${severity} .*FR-005`),
  ]);
});

test('a task with steps of its own is not held to the tasks numbered after it on its level', async () => {
  const found = (...between) => kiro(lines('- [x] 1. Lend', ...between)).findings('status-conflict');
  const steps = ['  - Write the form', '  - Store the loan'];
  expect(await found(...steps, '- [ ] 1.1 Remind')).toEqual([]);
  expect(await found(...steps, '  - [ ] 1.1 Remind')).toHaveLength(1);
  expect(await found('- [ ] 1.1 Remind')).toHaveLength(1);
});

test('an aim for a quality is not held to a number', async () => {
  const found = (text) => project({ [SPEC]: `- **FR-001**: ${text}` }).findings('vague-wording');
  expect(await found('The catalogue should be easy to extend')).toHaveLength(1);
  const aim = lines(
    '- **FR-001**: It MUST lend',
    '## Requirements',
    '- **Maintainability:** It should be easy to extend',
  );
  expect(await project({ [SPEC]: aim }).findings('vague-wording')).toEqual([]);
});

test('a path may hold a verb as a noun', async () => {
  const here = project({
    [`${KIRO}/design.md`]: lines('## API', 'GET /update-history', '', 'POST /update-loan'),
  });
  expect(await here.findings('api-naming')).toEqual([expect.stringContaining('"update-loan"')]);
});

test('a spec beside the constitution is found, and the constitution is no part of it', async () => {
  const { specs } = await project({
    '.specify/memory/constitution.md': '- **FR-001**: Each change MUST have a test',
    '.specify/memory/spec.md': '- **FR-001**: It MUST lend',
    '.specify/memory/tasks.md': '- [ ] T001 Lend',
  }).validate();
  expect(specs).toMatchObject([
    { format: 'speckit', files: ['.specify/memory/spec.md', '.specify/memory/tasks.md'] },
  ]);
});

test.each([
  ['Lend', [/^INFO .* Lines with IDs like TC-… were not read in lend and mail$/]],
  ['Lend (TC-002)', [/^WARNING .kiro.specs.lend/, /^INFO .kiro.specs.mail/]],
])("a template's own IDs are one note until a task cites one: %s", async (task, expected) => {
  const spec = LEND + lines('## Limits', '- **TC-001**: It MUST use Go', '- **TC-002**: It MUST use SQL');
  const here = kiro(`- [ ] 1. ${task}`, spec).write({ '.kiro/specs/mail/requirements.md': spec });
  expect(await here.findings('unread-content')).toEqual(expected.map((each) => expect.stringMatching(each)));
});

test("Spec Kit's requirements may be of the author's own family, if it has two", async () => {
  const spec = ['- **FR-001**: It MUST lend', '- **SR-001**: It MUST log', '- **SR-002**: It MUST lock'];
  const here = project({ [SPEC]: lines(...spec), [TASKS]: '- [ ] T001 Add a key (SR-002, SR-009)' });
  expect((await here.validate()).specs[0].metrics.requirements).toBe(3);
  expect(await here.findings('unknown-reference')).toEqual([expect.stringMatching(/^WARNING .*SR-009/)]);
  expect((await here.run(['impact', 'SR-002'])).stdout).toContain('T001');
  here.write({ [SPEC]: lines(spec[0], spec[2]) });
  expect(await here.findings('unread-content')).toEqual([expect.stringMatching(/^WARNING .*SR-002/)]);
});

test('a task may cite a story that is numbered as a part', async () => {
  const spec = lines(
    '### User Story 1.1 - Lend',
    '1. Given a book',
    '### User Story 1.2 - Fine',
    '1. Given a debt',
  );
  const here = project({ [SPEC]: spec, [TASKS]: '- [ ] T001 [US1.1] Lend' });
  expect(await here.findings('uncovered-requirement')).toEqual([expect.stringContaining('covers US1.2')]);
});

test('a task that names another feature may cite its requirement', async () => {
  const gap = 'and then, a good many words further on in the very same task, also';
  const here = project({
    [SPEC]: '- **FR-001**: It MUST lend',
    [TASKS]: lines(`- [ ] T001 Amend 002-fines ${gap} FR-015`, '- [ ] T002 Meet FR-015'),
    'specs/002-fines/spec.md': '- **FR-015**: It MUST fine',
  });
  expect(await here.findings('unknown-reference')).toEqual([expect.stringMatching(/^ISSUE .*:2 T002/)]);
});

test.each([
  [
    'a sum',
    ['Total tasks: 1 (desk) + 1 (shelf)', '', '- [ ] T001 Lend', '- [ ] T002 Fine', '- [ ] T003 Mail'],
  ],
  ['beside tasks that were not read', ['Total tasks: 2', '', '- [ ] T001 Lend', '- T002 Fine']],
])('a total that is %s is not held to the count', async (_, tasks) => {
  expect(await project({ [TASKS]: lines(...tasks) }).findings('wrong-total')).toEqual([]);
});

test('a mark for parallel work may stand before the number', async () => {
  const here = kiro(lines('- [ ] 1. Lend', '- [ ] (P) 2. Remind', '- [ ] 2. Fine'));
  expect(await here.findings('duplicate-id')).toHaveLength(1);
});

test('a task that clears files away may name those that are gone', async () => {
  const here = project({
    'src/main.ts': '',
    'src/old.ts': 'x',
    [TASKS]: '- [ ] T001 Remove the flag; `src/old.ts` too',
  });
  here.commit().git('rm', 'src/old.ts');
  expect(await here.commit().findings('missing-path')).toEqual([]);
});

test.each([
  ['Covers User Story 3 as groundwork.', 0],
  ['Blocks User Story 3.', 1],
])('a phase may say in words which story it covers: %s', async (said, count) => {
  const here = project({
    [SPEC]: lines(...['Lend', 'Remind', 'Enrol'].map((name, at) => `### User Story ${at + 1} - ${name}`)),
    [TASKS]: lines(
      '## Phase 1',
      `**Purpose**: Basics. ${said}`,
      '',
      '- [ ] T001 Set up',
      '## Phase 2',
      '- [ ] T002 [US1] Lend',
      '- [ ] T003 [US2] Remind',
    ),
  });
  expect(await here.findings('uncovered-requirement')).toHaveLength(count);
});

test.each([
  ['~70%', '60%+', 0],
  ['~70%', '80%+', 1],
  ['70%', '60%+', 1],
])('an estimate may clear a floor: %s and %s', async (asked, planned, count) => {
  const here = project({
    [SPEC]: `- **FR-001**: It MUST cut billing module code by ${asked}`,
    'specs/001-export/plan.md': `Cut billing module code by ${planned}`,
  });
  expect(await here.findings('conflicting-number')).toHaveLength(count);
});

test('a removal from no main spec is not advised to become an addition', async () => {
  const { findings } = await project({
    'openspec/changes/drop-fees/specs/tools/spec.md': lines(
      '## REMOVED Requirements',
      '### Requirement: Fees',
    ),
  }).validate();
  expect(findings.filter(({ rule }) => rule === 'missing-base-requirement')).toMatchObject([
    { suggestion: 'Add specs/tools/spec.md first, or delete the REMOVED entries' },
  ]);
});

test.each([
  ['lend', ['_bmad-output']],
  ['remind', ['_bmad-output', 'docs']],
])('a copy of BMAD output is read only if it differs: %s', async (verb, paths) => {
  const { specs } = await project({
    '_bmad-output/planning-artifacts/prd.md': '- FR1: A member can lend',
    'docs/planning-artifacts/prd.md': `- FR1: A member can ${verb}`,
  }).validate();
  expect(specs.map(({ path }) => path).sort()).toEqual(paths);
});

const STORIES = [1, 2, 3].flatMap((number) => [
  `### User Story ${number} - Lend (Priority: P${number})`,
  '1. **Given** a book, **When** asked, **Then** it is lent',
]);

test('a phase for a range of stories covers each', async () => {
  const tasks = lines('## Phase 1: User Story 1-3', '- [ ] T001 Open the desk');
  expect(
    await project({ [SPEC]: lines(...STORIES), [TASKS]: tasks }).findings('uncovered-requirement'),
  ).toEqual([]);
});

test('an arrow that says "depends on" does not turn the others round', async () => {
  const tasks = lines(
    ...[1, 2, 3, 4].map((number) => `- [ ] T00${number} Lend`),
    '- [ ] T005 Remind (depends on T004)',
    '## Dependencies',
    '```',
    ...[2, 3, 4].map((number) => `T00${number} → depends on T001`),
    'T004 → T005',
    '```',
  );
  const { specs, findings } = await project({ [TASKS]: tasks }).validate();
  expect([specs[0].metrics.maxDepth, findings.filter(({ rule }) => rule === 'dependency-cycle')]).toEqual([
    2,
    [],
  ]);
});

test("the blanks of a written spec's heading are a note, and a warning beside other blanks", async () => {
  const left = (...more) =>
    project({ [SPEC]: lines('# Feature Specification: [FEATURE NAME]', ...more) }).findings('placeholder');
  expect(await left('- **FR-001**: It MUST lend')).toEqual([expect.stringMatching(/^INFO/)]);
  expect(await left('- **FR-001**: It MUST [specific capability]')).toEqual([
    expect.stringMatching(/^WARNING/),
  ]);
});

test('a path that is a string in a piece of code is no file to make', async () => {
  const tasks = lines('- [x] T001 Create a fixture with `file="src/sample.ts"`');
  const here = project({ [TASKS]: tasks, 'src/main.ts': 'export {};\n' }).commit();
  expect(await here.findings('done-but-missing')).toEqual([]);
});

test('a NUL far into a file does not make it binary', async () => {
  const tasks = lines('- [ ] T001 Lend', '', 'More. '.repeat(1500), '', 'Split at `\0`.');
  expect((await project({ [TASKS]: tasks }).validate()).specs[0].metrics.tasks).toBe(1);
});

test("a project's test fixtures get no warning, unless they are meant", async () => {
  const here = project({ [`test/fixtures/sample/${TASKS}`]: 'A stub.' }).commit();
  const severities = async (args, cwd) =>
    (await here.json(['validate', ...args], { cwd })).findings.map(({ severity }) => severity);
  expect(await severities([])).toEqual([]);
  expect(await severities(['test/fixtures'])).toEqual(['WARNING']);
  expect(await severities([], 'test/fixtures/sample')).toEqual(['WARNING']);
});

test('a half of a story that only finished tasks tell apart is a note', async () => {
  const files = { [SPEC]: lines(...STORIES), [TASKS]: '- [x] T001 [US1b] Lend again' };
  expect(await project(files).findings('unknown-reference')).toEqual([expect.stringMatching(/^INFO .*US1b/)]);
});

test("a stray fence that hides only a long plan's last lines is a note", async () => {
  const plan = (length) =>
    project({
      [TASKS]: '- [ ] T001 Lend',
      'specs/001-export/plan.md': `${'Text.\n\n'.repeat(length)}\`\`\`\nSigned.\n`,
    });
  expect(await plan(100).findings('unclosed-block')).toEqual([expect.stringMatching(/^INFO/)]);
  expect(await plan(5).findings('unclosed-block')).toEqual([expect.stringMatching(/^WARNING/)]);
});

test('a heading of the shape of a story is none beside the story of that number', async () => {
  const spec = lines(...STORIES, '## Requirements', '### Group 1 - Desk (P1)', '- **FR-001**: It MUST lend');
  expect(await project({ [SPEC]: spec }).findings('duplicate-id')).toEqual([]);
});

test('a task that a closing report recalls is not defined again', async () => {
  const repeated = (title) =>
    project({
      [TASKS]: lines(
        '## Phase 1',
        '- [x] T001 Lend',
        '- [ ] T002 Remind',
        `## ${title}`,
        '- [ ] T002 Reminders are due',
      ),
    }).findings('duplicate-id');
  expect(await repeated('Remaining Work')).toEqual([]);
  expect(await repeated('Phase 2')).toHaveLength(1);
});

test('a step that starts with a status code is no unread requirement', async () => {
  const spec = lines('- **FR-001**: It MUST lend', '  - **AND** 409 SHALL be returned for a lent book');
  expect(await project({ [SPEC]: spec }).findings('unread-content')).toEqual([]);
});

test('a file that is all in a code fence is told so', async () => {
  const { findings } = await project({
    [TASKS]: lines('````markdown', '- [ ] T001 Lend', '````'),
  }).validate();
  expect(findings.map(({ suggestion }) => suggestion)).toEqual([
    expect.stringMatching(/^Take away the code fence/),
  ]);
});

test("Chinese headings are OpenSpec's only in a project that uses its translation", async () => {
  const requirement = lines(
    '### 需求:借书',
    '系统必须借出图书。',
    '#### 场景:有书',
    '- 当读者借书，那么借出',
  );
  const here = project({
    'openspec/specs/loans/spec.md': lines('## 目的', '让读者借书。', '## 需求', requirement),
    'openspec/changes/renew/specs/loans/spec.md': lines('## 修改需求', requirement.replace('借书', '续借')),
  });
  const issues = async () =>
    (await here.validate()).findings.flatMap(({ severity, rule }) => (severity === 'ISSUE' ? rule : []));
  expect(await issues()).toContain('nothing-recognised');
  here.write({ '.claude/commands/opsx/apply.md': 'Run openspec-cn list.' });
  expect(await issues()).toEqual(['missing-base-requirement']);
  expect(await here.findings('missing-statement')).toEqual([]);
});

test('an ID that a further spec in the folder defines is a note that names it', async () => {
  const here = project({
    [SPEC]: '- **FR-001**: It MUST lend',
    [TASKS]: '- [ ] T001 Remind (FR-020)',
    'specs/001-export/spec-part-2.md': '- **FR-020**: It MUST remind',
  });
  expect(await here.findings('unknown-reference')).toEqual([
    `INFO ${TASKS}:1 FR-020 is cited, and only spec-part-2.md seems to define it, so its coverage is not checked`,
  ]);
});

test('a drawn stage that goes on to list its own tasks is no cycle', async () => {
  const tasks = [1, 2, 3].map((number) => `- [ ] T00${number} Lend`);
  const drawn = lines(...tasks, '## Dependencies', '```', 'T001-T003 → in turn (T001 → T002 → T003)', '```');
  expect(await project({ [TASKS]: drawn }).findings('dependency-cycle')).toEqual([]);
});

test('a task list that says it only holds a place is a note', async () => {
  const here = kiro(lines('# Tasks', '', '**Status:** Superseded by the desk spec.'));
  expect(await here.findings('nothing-recognised')).toEqual([expect.stringMatching(/^INFO/)]);
});

test.each([
  '_Requirements: AC-1.1, AC-2.1_',
  '**検証: 要件 1.1, 2.1**',
  '**Requirements Reference**: Requirements 1, 2 (the desk)',
  '_Requirements: All requirements 1-3_',
  '_Requirements: 1.1_\n\n## Notes\n- Requirement 2 is deliberately excluded',
])('"%s" leaves nothing uncovered or unknown', async (citation) => {
  const second = lines('### Requirement 2', '1. WHEN late THEN it SHALL fine');
  const tasks = lines('- [ ] 1. Set up', '  - _Requirements: 1.2_', '- [ ] 2. Build', `  - ${citation}`);
  expect((await kiro(tasks, LEND + second).validate()).findings).toEqual([]);
});

test("a subscript is no blank of Kiro's template", async () => {
  const tasks = lines('- [ ] 1. Read rights[role] and fill in [role]', '- [ ] 2. Read rights[role]');
  expect(await kiro(tasks).findings('placeholder')).toEqual([expect.stringMatching(/tasks.md:1 /)]);
});
