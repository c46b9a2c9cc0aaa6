import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const [SPEC, PLAN, TASKS] = ['spec', 'plan', 'tasks'].map((name) => `specs/001-loans/${name}.md`);
const CODE = { 'src/main.ts': 'export const open = true;', 'package.json': '{"dependencies":{"zod":"3"}}' };
const severities = async (here, rule) => (await here.findings(rule)).map((each) => each.split(' ')[0]);

test.each([
  ['React 18+ with Vite', []],
  ['React 18 + Vite', ['WARNING']],
])('a plan for React 19, where the constitution says %s', async (stack, expected) => {
  const here = project({
    '.specify/memory/constitution.md': lines('## Technology Stack', `- **Frontend**: ${stack}`),
    [SPEC]: '- **FR-001**: The desk MUST lend books',
    [PLAN]: lines('## Technical Context', '**Primary Dependencies**: React 19.1'),
  });
  expect(await severities(here, 'project-rule')).toEqual(expected);
});

test.each([
  ['Requirement 2: Overdue reminders', '', ['WARNING']],
  ['Requirement 2: Overdue reminders ✅', '', []],
  ['Requirement 2: Overdue reminders', 'Overdue reminders are deferred to the spring', []],
  ['Requirement 2: Overdue reminders', 'Barcode scanning is deferred to the spring', ['WARNING']],
])('coverage of "%s" beside the remark "%s"', async (heading, remark, expected) => {
  const here = project({
    '.kiro/specs/loans/requirements.md': lines(
      '### Requirement 1: Lending',
      '1. WHEN a card is shown THEN the desk SHALL lend the book',
      `### ${heading}`,
      '1. WHEN a week passes THEN the desk SHALL send a letter',
    ),
    '.kiro/specs/loans/tasks.md': lines('- [ ] 1. Lend', '  - _Requirements: 1.1_', '', '## Notes', remark),
  });
  expect(await severities(here, 'uncovered-requirement')).toEqual(expected);
});

test.each([
  [' ', 'WARNING'],
  ['x', 'INFO'],
])('a story with no task, in a list whose boxes are [%s]', async (box, severity) => {
  const here = project({
    [SPEC]: lines('### User Story 1 - Borrow (Priority: P1)', '### User Story 2 - Renew (Priority: P2)'),
    [TASKS]: `- [${box}] T001 [US1] Lend a book`,
  });
  expect(await severities(here, 'uncovered-requirement')).toEqual([severity]);
});

test('a spec in a form of its own is a note once it has shipped and the next is built', async () => {
  const here = project({ [SPEC]: '# Loans\n\nWe lend books.', [TASKS]: '- [x] T001 Lend a book' }).commit();
  expect(await severities(here, 'nothing-recognised')).toEqual(['WARNING']);
  for (const box of [' ', 'x'])
    here.write({ 'specs/002-fines/tasks.md': `- [${box}] T001 Charge`, 'src/fine.ts': `// ${box}` }).commit();
  expect(await severities(here, 'nothing-recognised')).toEqual(['INFO']);
});

test.each([
  ['@utils/dates', []],
  ['@internationalized/date', ['WARNING']],
])('an import of %s', async (name, expected) => {
  const here = project({ ...CODE, [PLAN]: lines('```ts', `import { today } from '${name}';`, '```') });
  expect(await severities(here, 'undeclared-package')).toEqual(expected);
});

test('what a main spec lists as removed needs no scenario and no SHALL', async () => {
  const here = project({
    'openspec/specs/loans/spec.md': lines(
      '## REMOVED Requirements',
      '### Requirement: Paper cards',
      '**Reason**: The desk has a scanner',
    ),
  });
  expect(await here.findings('misplaced-requirement')).toHaveLength(1);
  expect(await here.findings('missing-criteria')).toEqual([]);
  expect(await here.findings('missing-statement')).toEqual([]);
});

test('the folders that archiving left behind are one warning, at a file that is there', async () => {
  const here = project({
    'openspec/changes/fines/README.md': 'Gone',
    'openspec/changes/loans/README.md': 'Gone',
  });
  expect(await here.findings('missing-delta')).toEqual([
    'WARNING openspec/changes/fines/README.md:1 The changes fines and loans have no proposal, tasks or delta',
  ]);
});
