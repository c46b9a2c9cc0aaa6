import { expect, test } from 'vitest';
import { lines, project } from '../../support/project.js';
import { SPEC, TASKS } from '../../support/specs.js';

const REQUIREMENTS = lines(
  '### User Story 1 - Export (Priority: P1)',
  '## Requirements',
  '- **FR-001**: The system MUST write orders as CSV',
  '- **FR-002**: Exports MUST expire after a day',
  '- **SC-001**: Clerks stop retyping orders',
);
const LIST = lines('- [ ] T001 [US1] Write the orders as CSV', '- [ ] T002 Set up the linter');
const speckit = (tasks = LIST) => project({ [SPEC]: REQUIREMENTS, [TASKS]: tasks });
const cite = (here, ...links) => here.run(['link', ...links.flatMap((link) => ['--cite', link])]);

test('it proposes tasks, writes the confirmed ones, and what is left fails --strict', async () => {
  const here = speckit();
  expect((await here.run(['link'])).stdout).toMatch(/FR-001 .*; likeliest T001\n.*FR-002 "[^;]*\n[^]*SC-001/);
  const dry = await here.run(['link', '--apply', '-', '--dry-run'], { input: 'FR-001: [T001]' });
  expect(dry.stdout).toMatch(/Uncovered:\n.*FR-002[^]*Would change 1 task:\n.*tasks.md:1 T001 \+ \(FR-001\)/);
  expect(here.read(TASKS)).toBe(LIST);

  await cite(here, 'FR-001=T001');
  expect(await here.findings('uncovered-requirement')).toEqual([
    expect.stringContaining('No task covers FR-002'),
  ]);
  expect((await here.run(['link', '--strict'])).code).toBe(1);
  expect((await cite(here, 'FR-001=T001')).stdout).toContain('Nothing to add');
  await cite(here, 'FR-002=T001');
  expect(here.read(TASKS)).toBe(LIST.replace('CSV', 'CSV (FR-001, FR-002)'));
  expect((await here.run(['link', '--strict'])).code).toBe(0);
});

test.each([
  ['a story', '- [ ] T001 [P] Write it', 'US1', '- [ ] T001 [P] [US1] Write it'],
  [
    'a wrapped task',
    '- [x] T001 Write the\n  rows:\n  - a step',
    'FR-001',
    '- [x] T001 Write the\n  rows (FR-001):\n  - a step',
  ],
  ['a comment', '- [ ] T001 Write it <!-- a -->', 'FR-001', '- [ ] T001 Write it (FR-001) <!-- a -->'],
  ['a heading', '### T001: Write it\nSoon', 'FR-001', '### T001: Write it (FR-001)\nSoon'],
  [
    'a row',
    '| ID | Task |\n|-|-|\n| T001 | Write it |',
    'FR-001',
    '| ID | Task |\n|-|-|\n| T001 | Write it (FR-001) |',
  ],
  [
    'a mark and line ends',
    '\uFEFF- [ ] T001 Write it\r\n',
    'FR-001',
    '\uFEFF- [ ] T001 Write it (FR-001)\r\n',
  ],
])('Spec Kit: %s', async (_, before, id, after) => {
  const here = speckit(before);
  await cite(here, `${id}=T001`);
  expect(here.read(TASKS)).toBe(after);
});

const KIRO = '### Requirement 1\n1. WHEN a THEN the system SHALL b\n2. WHEN c THEN the system SHALL d';
const kiro = ['.kiro/specs/a/tasks.md', { '.kiro/specs/a/requirements.md': KIRO }];

test.each([
  [
    ...kiro,
    '1.2=1',
    '- [ ] 1. Write\n  - [ ] 1.1 Part',
    '- [ ] 1. Write\n  - _Requirements: 1.2_\n  - [ ] 1.1 Part',
  ],
  [
    ...kiro,
    '1.2=1',
    '- [ ] 1. Write\n    * A step',
    '- [ ] 1. Write\n    * A step\n    * _Requirements: 1.2_',
  ],
  [
    ...kiro,
    '1.2=1',
    '- [ ] 1. Write\n  - _Requirements: 1.1_',
    '- [ ] 1. Write\n  - _Requirements: 1.1, 1.2_',
  ],
  [...kiro, '1.2=tasks.md:2', '- [ ] Write\n- [ ] Send', '- [ ] Write\n- [ ] Send\n  - _Requirements: 1.2_'],
  [
    '.specs/a/tasks.md',
    { '.specs/a/requirement.md': '- [REQ-001] Export\n- [REQ-002] Expire' },
    'REQ-002=T001',
    '- [ ] T001: [REQ-001] Write',
    '- [ ] T001: [REQ-001][REQ-002] Write',
  ],
  [
    'tasks/prd-a/tasks.md',
    { 'tasks/prd-a/prd.md': '### FR-001: Export' },
    'FR-001=1.0',
    '- [ ] 1.0 Write',
    '- [ ] 1.0 Write (FR-001)',
  ],
  [
    'EXECUTION_PLAN.md',
    { 'PRODUCT_SPEC.md': '## Requirements\n- REQ-001: Clerks must export orders' },
    'REQ-001=1.1.A',
    '#### Task 1.1.A: Write\nThe file.\n#### Task 1.1.B: Send',
    '#### Task 1.1.A: Write\nThe file.\n\n**Requirement:** REQ-001\n\n#### Task 1.1.B: Send',
  ],
])("%s gets its format's own style (%#)", async (file, others, link, before, after) => {
  const here = project({ ...others, [file]: before });
  expect(await cite(here, link)).toMatchObject({ code: 0, stderr: '' });
  expect(here.read(file)).toBe(after);
});

test.each([
  ['FR-003=T001', /FR-003 names no single requirement/],
  ['FR-002=T02O', /T02O names no single task/],
  ['FR-002=T003', /tasks.md:3 or tasks.md:4/],
  ['FR-002=T004', /FR-002 in T004 would not be read/],
])('%s is refused, and the sound link beside it is not written', async (link, message) => {
  const tasks = LIST + lines('- [ ] T003 One', '- [ ] T003 Other', '- [ ] T004 Copy it from spec 007');
  const here = speckit(tasks);
  expect(await cite(here, 'FR-001=T001', link)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
  expect(here.read(TASKS)).toBe(tasks);
});

test('several specs are listed, and are not written to at once', async () => {
  const here = speckit().write({ 'specs/002-mail/tasks.md': LIST });
  expect((await here.run(['link'])).stdout).toMatch(
    /cite 0 of 2 requirements, 1 of 1 story and 0 of 1 success criterion; not FR-001 or FR-002\n.*002-mail/,
  );
  expect((await cite(here, 'FR-001=T001')).stderr).toContain('one spec at a time');
});

test('where tasks cannot cite, --strict does not pass', async () => {
  const here = project({ 'openspec/changes/a/tasks.md': '- [ ] 1.1 Write it' });
  expect(await here.run(['link', '--strict'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/no way to cite a requirement: .* no IDs/),
  });
});

test('a task and the last of its subtasks each keep their own new line', async () => {
  const here = project({ ...kiro[1], [kiro[0]]: lines('## Task 1: Write', '- [ ] The header') });
  await cite(here, '1.1=1', '1.2=tasks.md:2');
  expect(here.read(kiro[0])).toBe(
    lines('## Task 1: Write', '- [ ] The header', '  - _Requirements: 1.2_', '', '_Requirements: 1.1_'),
  );
});

test('link and review count each kind in the same words, and link lists the research', async () => {
  const here = speckit().write({ 'specs/001-export/research.md': '# Research' });
  const counts = 'Tasks cite 0 of 2 requirements, 1 of 1 story and 0 of 1 success criterion\n';
  expect((await here.run(['review'])).stdout).toContain(counts);
  expect((await here.run(['link'])).stdout).toMatch(new RegExp(`${counts}Read: .*research.md\n`));
});

test('lettered IDs are read and cited, but not the name of a group or a stand-in', async () => {
  const here = project({
    [SPEC]: lines(
      '## Requirements',
      '### FR-AUTH: Signing in',
      '- **FR-AUTH-001**: Clerks MUST sign in',
      '- **FR-XXX**: To come',
      '## Success Criteria',
      '- **SC-ENV**: Setup takes under an hour',
      '- **SC-COLD-START**: It starts in a second',
    ),
    [TASKS]: '- [ ] T001 Time all of FR-AUTH',
  });
  const [{ untraced }] = (await here.json(['link'])).specs;
  expect(untraced.map(({ id }) => id)).toEqual(['FR-AUTH-001', 'SC-ENV', 'SC-COLD-START']);
  await cite(here, 'SC-ENV=T001');
  await cite(here, 'SC-COLD-START=T001');
  expect(here.read(TASKS)).toBe('- [ ] T001 Time all of FR-AUTH (SC-ENV, SC-COLD-START)');
  expect(await here.findings('unknown-reference')).toEqual([]);
});

test.each([
  ['nearly all are cited', 'FR-001..FR-004', 'Set up the linter', 'WARNING'],
  ['only most are cited', 'FR-001..FR-003', 'Set up the linter', 'INFO'],
  ['a task says the same', 'FR-001..FR-004', 'Expire exports after a day', 'INFO'],
])('validate on a requirement that is left, where %s', async (_, cited, other, severity) => {
  const here = project({
    [SPEC]: lines(
      '## Requirements',
      ...['orders', 'refunds', 'stock', 'prices'].map(
        (what, at) => `- **FR-00${at + 1}**: It MUST list ${what}`,
      ),
      '- **FR-005**: Exports MUST expire after a day',
    ),
    [TASKS]: lines(`- [ ] T001 Write the lists (${cited})`, `- [ ] T002 ${other}`),
  });
  expect(await here.findings('uncovered-requirement')).toEqual([
    expect.stringMatching(new RegExp(`^${severity} .*FR-005`)),
  ]);
});
