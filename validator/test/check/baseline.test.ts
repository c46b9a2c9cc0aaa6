import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const file = 'specs/001-export/tasks.md';

/** What is shown of "T002 depends on T009, which is not defined", given one entry. */
async function shown(says, severity = 'ISSUE', config = '') {
  const here = project({
    [file]: '- [ ] T001 Write it\n- [ ] T002 Send it (depends on T009)\n',
    'specgraph.yaml': config,
    'old.json': JSON.stringify({
      version: 1,
      findings: [{ file, rule: 'unknown-reference', severity, says }],
    }),
  });
  return (await here.findings('unknown-reference', '--baseline', 'old.json')).length;
}

test.each([
  'T002 waits for the missing task T009',
  'There is no T009',
  'T002 and T005 wait for T009, a task that tasks.md lacks',
  'T002 depends on T009 and T010; T003 may be meant',
])('an entry in other words hides the finding: %s', async (says) => {
  expect(await shown(says)).toBe(0);
});

test.each([
  'T002 depends on T008, which is not defined',
  'T001 depends on T009, which is not defined',
  'T002 cites FR-009, an ID that nothing defines',
  'Some task is missing',
])('an entry about something else does not: %s', async (says) => {
  expect(await shown(says)).toBe(1);
});

test('a demoted finding stays hidden, and one that has become an issue shows', async () => {
  const says = 'T002 depends on T009, which is not defined';
  expect(await shown(says, 'ISSUE', 'rules: { unknown-reference: info }')).toBe(0);
  expect(await shown(says, 'WARNING')).toBe(1);
});
