import { describe, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const [SPEC, PLAN, TASKS] = ['spec', 'plan', 'tasks'].map((name) => `specs/002-loans/${name}.md`);

describe('project-rule', () => {
  const against = (rule, plan, more = {}) =>
    project({
      '.specify/memory/constitution.md': lines('<!-- Was: Python 3.9 and MongoDB -->', '## Stack', rule),
      [PLAN]: lines('## Technical Context', plan),
      ...more,
    }).findings('project-rule');

  test.each([
    ['- Python 3.12', '**Language/Version**: Python 3.9'],
    ['- Node.js 22+', '**Runtime**: Node 18'],
    ['- Storage: PostgreSQL', '**Storage**: MongoDB'],
    ['- Never use Redux', '**State**: Redux'],
    ['- Language: Rust', '**Language/Version**: Go 1.22'],
  ])('"%s" rules out "%s"', async (rule, plan) => {
    expect(await against(rule, plan)).toEqual([
      expect.stringMatching(/^WARNING \S+plan.md:2 .*constitution.md:3\)$/),
    ]);
  });

  test.each([
    ['- Python 3.9+', 'Python 3.12'],
    ['- Python 3.9 or later', 'Python 3.12'],
    ['- Python 3.12', 'Python 3.12.4'],
    ['- TypeScript 5.3', 'TypeScript 5.9'],
    ['- PostgreSQL, with SQLite as a fallback', 'Storage: SQLite'],
    ['- API: Python 3.12\n- Worker: Python 3.9', 'Python 3.9'],
    ['- PostgreSQL', 'PostgreSQL\n\nSQLite in tests'],
    ['- PostgreSQL', 'MongoDB\n## Complexity Tracking\nMongoDB is there already'],
  ])('"%s" allows "%s"', async (rule, plan) => {
    expect(await against(rule, plan)).toEqual([]);
  });

  test('finished work gets a note, since the rules may have changed', async () => {
    expect(await against('- Python 3.12', 'Python 3.9', { [TASKS]: '- [x] T001 Lend' })).toEqual([
      expect.stringMatching(/^INFO/),
    ]);
  });

  test("reads Kiro's steering files", async () => {
    const here = project({
      '.kiro/steering/tech.md': '# Technology\n- Vue 3',
      '.kiro/specs/loans/design.md': 'The page is built with React.',
    });
    expect(await here.findings('project-rule')).toEqual([
      'WARNING .kiro/specs/loans/design.md:1 React goes against "Vue 3" (.kiro/steering/tech.md:2)',
    ]);
  });
});

test.each([
  ['due_back_at', 1],
  ['due_back_date', 0],
  ['dueBackBy', 0],
  ['dueBackTime', 0],
  ['dueBackDate becomes dueBackAt', 0],
])('inconsistent-term: dueBackDate, then %s', async (plan, count) => {
  const here = project({ [SPEC]: '- **FR-001**: It MUST keep `dueBackDate`', [PLAN]: plan });
  expect(await here.findings('inconsistent-term')).toHaveLength(count);
});

test.each([
  ['The list MUST scroll smoothly', 0],
  ['The list MUST scroll smoothly and stay usable', 1],
  ['It MUST show an appropriate notice', 0],
  ['The layout MUST adapt appropriately', 0],
  ['It MUST prorate the fee appropriately', 1],
  ['It MUST keep a session for a reasonable duration', 1],
  ['No move to another library is planned', 0],
  ['The list MUST be fast enough for 500 rows', 1],
  ['The list MUST render efficiently using a virtual window', 0],
  ['WHEN keys are pressed rapidly THEN it SHALL keep each', 0],
  ['The README MUST have a summary and quick start', 0],
])('vague-wording: %s', async (text, count) => {
  expect(await project({ [SPEC]: `- **FR-001**: ${text}` }).findings('vague-wording')).toHaveLength(count);
});

test('open-question counts the edge cases that have no answer', async () => {
  const edges = [
    '- What if it is lost?',
    '- What if it is late?',
    '- What if it is wet?',
    '  - It is dried',
    '- What if it is torn? It is kept',
  ];
  expect(await project({ [SPEC]: lines('### Edge Cases', ...edges) }).findings('open-question')).toEqual([
    `INFO ${SPEC}:2 2 edge cases are still questions`,
  ]);
});

test('a rule that is off by default runs once the config names it, and the review asks its question', async () => {
  const here = project({ [PLAN]: '## Decisions\n- Stream the rows' });
  expect(await here.findings('unexplained-decision')).toEqual([]);
  expect((await here.run(['review'])).stdout).toContain('unexplained-decision: ');
  here.write({ 'specgraph.yaml': 'rules: { unexplained-decision: warning }' });
  expect(await here.findings('unexplained-decision')).toEqual([expect.stringMatching(/^WARNING/)]);
});

test("rows left in a template's optional table are one note", async () => {
  const plan = lines(
    '## Complexity Tracking',
    '| A | B |',
    '|---|---|',
    '| [e.g., queue] | x |',
    '| [e.g., cache] | x |',
  );
  expect(await project({ [PLAN]: plan }).findings('placeholder')).toEqual([
    `INFO ${PLAN}:4 Placeholders are left in plan.md: "[e.g., queue]" and "[e.g., cache]"`,
  ]);
});

describe('uncovered-requirement', () => {
  const requirements = [
    'list sailings',
    'keep an audit log',
    'print tide tables',
    'show crew names',
    'sell tickets',
  ].map((what, at) => `### Requirement ${at + 1}\n1. WHEN asked THEN the system SHALL ${what}`);
  const covering = (count, task) =>
    project({
      '.kiro/specs/a/requirements.md': lines(...requirements.slice(0, count)),
      '.kiro/specs/a/tasks.md': `- ${task}\n  - _Requirements: 1.1_`,
    }).findings('uncovered-requirement');

  test('asks only for a citation where a task plainly does the work', async () => {
    expect(await covering(2, '[ ] 1. List sailings, and keep an audit log')).toEqual([
      'INFO .kiro/specs/a/requirements.md:3 No task cites Requirement 2, though Task 1 seems to cover it',
    ]);
  });

  test('takes a finished list that leaves out most of the spec to be meant for a part', async () => {
    expect(await covering(5, '[ ] 1. List sailings')).toEqual([
      expect.stringMatching(/^WARNING .* and Requirement 5$/),
    ]);
    expect(await covering(5, '[x] 1. List sailings')).toEqual([expect.stringMatching(/^INFO/)]);
    expect(await covering(5, '[ ] 17. List sailings')).toEqual([expect.stringMatching(/^INFO/)]);
  });
});

describe("an earlier feature's IDs", () => {
  const citing = (intro) =>
    project({
      'specs/001-shelf/spec.md': lines('- **FR-007**: It MUST list', '- **FR-008**: It MUST sort'),
      [SPEC]: '- **FR-001**: It MUST be tested',
      [TASKS]: lines(intro, '', '- [ ] T001 Test FR-007', '- [ ] T002 Test FR-008', '- [ ] T003 Test FR-099'),
    }).findings('unknown-reference', 'specs/002-loans');

  test('are one note where the spec builds on it, and what neither defines is still an issue', async () => {
    expect(await citing('These tests are for 001-shelf.')).toEqual([
      `INFO ${TASKS}:3 tasks.md cites 2 IDs that only 001-shelf defines: FR-007 and FR-008`,
      expect.stringMatching(/^ISSUE .*FR-099/),
    ]);
  });

  test('are issues where it is never named', async () => {
    expect((await citing('Tests.')).join()).toMatch(/^ISSUE .*FR-007/);
  });
});

test.each([
  [4, 2],
  [5, 0],
])('advice on wording stops once the work is carried out: %i of 6 tasks ticked', async (ticked, count) => {
  const here = project({
    [SPEC]: lines('- **FR-001**: The list MUST be fast', '### Edge Cases', '- What if it is lost?'),
    [TASKS]: lines(...[1, 2, 3, 4, 5, 6].map((at) => `- [${at <= ticked ? 'x' : ' '}] T00${at} Lend`)),
  });
  const { findings } = await here.validate();
  expect(findings.filter(({ rule }) => /^(vague-wording|open-question)$/.test(rule))).toHaveLength(count);
});

test.each([
  [['loans'], 1],
  [['loans', 'fines', 'holds'], 0],
])('undefined-contract leaves a mere list of endpoints alone: %j', async (names, count) => {
  const plan = lines('## API', ...names.map((name) => `### POST /${name}\nMakes one`));
  expect(await project({ [PLAN]: plan }).findings('undefined-contract')).toHaveLength(count);
});

test.each([
  ['**Technical Lead:** TBD', 'INFO'],
  ['**Project Sponsor:** Ana, [DATE]', 'INFO'],
  ['## Approval\n**Quality Assurance:** TBD', 'INFO'],
  ['**Storage:** TBD', 'WARNING'],
])('placeholder: %s is %s', async (text, severity) => {
  expect(await project({ [PLAN]: text }).findings('placeholder')).toEqual([
    expect.stringContaining(severity),
  ]);
});

test("the template's stories and questions, left below the real ones, are one finding", async () => {
  const spec = lines(
    '### User Story 1 - Lend a book (Priority: P1)',
    '### User Story 1 - [Brief Title] (Priority: P1)',
    '- **FR-001**: It MUST keep loans for [NEEDS CLARIFICATION: retention period not specified]',
  );
  const { findings } = await project({ [SPEC]: spec }).validate();
  expect(findings.filter(({ rule }) => /^(placeholder|duplicate-id)$/.test(rule))).toMatchObject([
    { rule: 'placeholder', places: [{ line: 2 }, { line: 3 }] },
  ]);
});

test.each([
  ['200 ms', 0],
  ['5 seconds', 1],
])('conflicting-number: 2 seconds are required, and the plan takes %s', async (time, count) => {
  const here = project({
    [SPEC]: '- **FR-001**: Chat response time MUST be under 2 seconds',
    [PLAN]: `API response time: ${time}`,
  });
  expect(await here.findings('conflicting-number')).toHaveLength(count);
});

test.each([
  ['Exports', 'WARNING'],
  ['No new packages', 'INFO'],
])('uncovered-requirement: "%s" is %s', async (title, severity) => {
  const here = project({
    '.kiro/specs/a/requirements.md': lines('### Requirement 1: Loans', `### Requirement 2: ${title}`),
    '.kiro/specs/a/tasks.md': '- [ ] 1. Lend\n  - _Requirements: 1_',
  });
  expect(await here.findings('uncovered-requirement')).toEqual([expect.stringContaining(severity)]);
});

test.each([
  [2, 1],
  [8, 0],
])('ears-form leaves an author who writes otherwise alone: %i criteria', async (length, count) => {
  const criteria = Array.from({ length }, (_, at) => `${at + 1}. Loans are listed`);
  const here = project({ '.kiro/specs/a/requirements.md': lines('### Requirement 1', ...criteria) });
  expect(await here.findings('ears-form')).toHaveLength(count);
});
