import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

/** The IDs that are still called undefined, where each line depends on an ID of its own. */
async function stillChecked(...tasks) {
  const numbered = tasks.map((task, at) =>
    task.replace('@', `T${100 + at}`).replace('#ref', `depends on T${900 + at}`),
  );
  const { findings } = await project({
    'specs/001-a/tasks.md': lines('- [ ] T001 Start', ...numbered),
  }).validate();
  const places = findings
    .filter(({ rule }) => rule === 'unknown-reference')
    .flatMap((each) => each.places ?? each);
  return places.map(({ description }) => tasks[Number(/T9(\d\d)/.exec(description)[1])]);
}

test('a task that says it is withdrawn is held to nothing', async () => {
  const checked = await stillChecked(
    '- [x] ~~@ Ring a bell (#ref)~~',
    '- [ ] @ ~~Ring a bell (#ref)~~ **取り下げ**',
    '- [ ] @ [P] Ring a bell (#ref) (deferred to v2)',
    '- [ ] @ [CANCELLED] Ring a bell (#ref)',
    '- [x] @ Ring a bell (#ref) (skipped - no bell)',
    '- [ ] @ Ring a bell (#ref) — out of scope',
    '- [ ] @ [범위 외] 종 (#ref)',
    '- [ ] @ 响铃 (#ref)（本期不做）',
    '- [ ] @ Звонок (#ref) (отложено)',
    '- [ ] @ Tocar o sino (#ref) (fora do escopo)',
  );
  expect(checked).toEqual([]);
});

test('a task that only uses such words is checked', async () => {
  const tasks = [
    '- [ ] @ Show a badge (cancelled) (#ref)',
    '- [ ] @ Add the states (SKIPPED, FAILED) (#ref)',
    '- [ ] @ Load images (deferred loading) (#ref)',
    '- [ ] @ Reject requests that are out of scope (#ref)',
    '- [ ] @ Use ~~Redis~~ Postgres (#ref)',
    '- [ ] @ Print `[deferred]` beside it (#ref)',
    '- [ ] @ Remove the old API (deprecated) (#ref)',
  ];
  expect(await stillChecked(...tasks)).toEqual(tasks);
});

test.each([
  ['## 5. Out of Scope', 0],
  ['## Phase 9: Future Enhancements', 0],
  ['## Task Format Template', 0],
  ['## 将来の拡張', 0],
  ['**Non-goals:**', 0],
  ['## Packages for future extraction', 1],
  ['## Deferred loading', 1],
  ['## Template changes', 1],
])('under "%s", %i task is checked', async (heading, count) => {
  expect(await stillChecked('', heading, '', '- [ ] @ Ring a bell (#ref)')).toHaveLength(count);
});

test('a withdrawn requirement needs neither criteria nor a task', async () => {
  const here = project({
    '.kiro/specs/a/requirements.md': lines(
      '### Requirement 1: Export',
      '1. WHEN asked THEN the system SHALL export',
      '### Requirement 2: Mail (スコープ外)',
      '### Requirement 3: Print',
      '**Status:** Deferred',
    ),
    '.kiro/specs/a/tasks.md': '- [ ] 1. Export\n  - _Requirements: 1.1_',
  });
  expect((await here.validate()).findings).toEqual([]);
});
