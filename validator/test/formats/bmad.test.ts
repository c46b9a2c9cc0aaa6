import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brief, lines, project } from '../support/project.js';
import { CODE, edited, EPICS, PRD, SOUND, STORY, TRACKER } from '../support/trackers.js';

const { bmad } = SOUND;
const found = async (files) => brief((await project({ ...CODE, ...files }).validate()).findings);

test.each([
  [
    'a story against the tracker',
    edited(bmad, STORY, ['Status: done', 'Status: review']),
    `INFO ${STORY}:2 Story 1.1 is "review" in 1-1-download.md, but is "done" in sprint-status.yaml`,
  ],
  [
    'a story with work to do that the tracker has closed',
    edited(bmad, STORY, ['Status: done', 'Status: in-progress'], ['[x] Task', '[ ] Task']),
    `WARNING ${STORY}:2 Story 1.1 is "in-progress" in 1-1-download.md, but is "done" in sprint-status.yaml`,
  ],
  [
    'a finished story that the tracker would hand out again',
    edited(bmad, TRACKER, ['download: done', 'download: ready-for-dev']),
    `WARNING ${TRACKER}:3 Story 1.1 is "ready-for-dev" in sprint-status.yaml, but is "done" in 1-1-download.md`,
  ],
  [
    'a subtask that was passed over',
    { ...bmad, [STORY]: bmad[STORY] + lines('  - [ ] Quote the commas') },
    `WARNING ${STORY}:7 Task 1 is done, but has 1 open subtask, Task "Quote the commas"`,
  ],
  [
    'a test that was left out',
    { ...bmad, [STORY]: bmad[STORY] + lines('  - [ ] Test the commas') },
    `INFO ${STORY}:7 Task 1 is done, but has 1 open subtask, Task "Test the commas"`,
  ],
  [
    'a done epic with an open story',
    edited(bmad, TRACKER, ['in-progress', 'done']),
    `INFO ${TRACKER}:4 Epic 1 has Story 1.2 still open, but is "done" in sprint-status.yaml`,
  ],
  [
    'a begun story with no file',
    edited(bmad, TRACKER, ['backlog', 'in-progress']),
    `WARNING ${TRACKER}:4 Story 1.2 is "in-progress", but has no story file`,
  ],
  [
    'a story that the tracker lacks',
    edited(bmad, EPICS, ['Story 1.2: Mail', 'Story 1.2: Mail\n### Story 1.3: Print']),
    `WARNING ${EPICS}:8 Story 1.3 is not in the tracker, so nothing will take it up`,
  ],
  [
    'finished work with no subtask ticked',
    edited(bmad, STORY, ['[x] Write', '[ ] Write']),
    `INFO ${STORY}:7 Task 1 is done, but has 1 open subtask, Task "Write the header"`,
  ],
  [
    'a criterion past the end',
    edited(bmad, STORY, ['AC: 1, 2', 'AC: #1-#3']),
    `ISSUE ${STORY}:7 Task 1 cites criterion 1.1.3, but story 1.1 ends at 1.1.2`,
  ],
  [
    'an unknown epic',
    edited(bmad, EPICS, ['FR2: Epic 1', 'FR2: Epic 4']),
    `ISSUE ${EPICS}:4 epics.md mentions epic 4, which is not defined`,
  ],
  [
    'a requirement that no epic takes',
    edited(bmad, EPICS, ['- FR2: Epic 1 - Mail\n', '']),
    `WARNING ${PRD}:4 No epic covers FR-2 "A clerk can mail them"`,
  ],
  [
    'a requirement that only a further file of epics defines',
    {
      ...edited(bmad, STORY, ['Write the header', 'Write the header (FR7)']),
      '_bmad-output/planning-artifacts/epics-print.md': lines('# Printing', 'FR7: A clerk can print them'),
    },
    `INFO ${STORY}:8 FR7 is cited, and only epics-print.md seems to define it, so its coverage is not checked`,
  ],
])('%s is one finding', async (_, files, finding) => {
  expect(await found(files)).toEqual([finding]);
});

test.each([
  [
    "the tracker's unfilled path",
    edited(bmad, TRACKER, ['development', 'story_location: {project-root}/stories\ndevelopment']),
  ],
  ['a key that an agent wrote twice', { ...bmad, [PRD]: `---\nstep: 1\nstep: 2\n---\n${bmad[PRD]}` }],
  [
    'tasks as headings with no boxes',
    edited(bmad, STORY, ['- [x] Task 1', '### Task 1'], ['  - [x] Write the header', 'Write the header.']),
  ],
  [
    'a coverage map in a shard of its own',
    {
      ...edited(bmad, EPICS, ['- FR2: Epic 1 - Mail\n', '']),
      '_bmad-output/planning-artifacts/epics/fr-coverage-map.md': lines('# FR Coverage Map', '- FR2: Epic 1'),
    },
  ],
  [
    'requirements that only the epics number',
    {
      ...edited(bmad, EPICS, [
        '# Epics',
        '# Epics\n## Requirements Inventory\nFR1: Send over TLS 1.2+\nFR2: Mail',
      ]),
      [PRD]: lines('# Shop', 'Clerks need their orders.'),
    },
  ],
  [
    'a ticked limit that is tighter than the PRD asks',
    edited({ ...bmad, [PRD]: `${bmad[PRD]}- NFR1: Export response time < 3 seconds\n` }, STORY, [
      'Write the header',
      'Export response time < 2 seconds',
    ]),
  ],
  [
    'a check left for a person',
    edited(bmad, STORY, ['[x] Write the header', '[ ] Manual test: open the file']),
  ],
  ['a number in the remark after a citation', edited(bmad, STORY, ['AC: 1, 2', 'AC2 10 rows at most'])],
  [
    'criteria that are cited by their place, and labelled with another number',
    edited(bmad, STORY, ['1. The file', '1. AC10: The file'], ['2. It has', '2. AC11: It has']),
  ],
  [
    "a review that is filed under its story's number",
    { ...bmad, [STORY.replace('.md', '-REVIEW.md')]: lines('# Review of Story 1.1', 'Status: approved') },
  ],
  [
    'a feature that is called coverage',
    { ...bmad, [PRD]: bmad[PRD].replace(/^(?=.*FR-?2)/m, '### Insurance Coverage\n') },
  ],
  [
    'requirements on the lines of one paragraph, out of order',
    {
      ...edited(bmad, EPICS, ['FR2: Epic 1', 'FR2, FR5, FR9: Epic 1']),
      [PRD]: `${bmad[PRD]}\nFR9: exports keep their order\nFR5: csv is the only format\n`,
    },
  ],
  [
    'a story that the tracker has under another number',
    edited(
      edited(bmad, EPICS, ['Story 1.2: Mail', 'Story 1.2: Mail\n### Story 1.3: Print Paper Labels']),
      TRACKER,
      ['  1-2', '  2-1-print-paper-labels: backlog\n  1-2'],
    ),
  ],
  ['an epic that is cited with a leading zero', edited(bmad, EPICS, ['FR2: Epic 1', 'FR2: Epic 01'])],
  ['a story that the tracker has in parts', edited(bmad, TRACKER, ['1-2-', '1-2a-'])],
  ["the tool's templates", { ...bmad, '_bmad/bmm/docs/stories/1.1.story.md': '# Story {{epic_num}}' }],
])('%s: no finding', async (_, files) => {
  expect(await found(files)).toEqual([]);
});

test('a story whose subtasks are never ticked gets one note', async () => {
  const tasks = [2, 3, 4].flatMap((number) => [`- [x] Task ${number}: A part`, '  - [ ] A step']);
  expect(await found({ ...bmad, [STORY]: bmad[STORY] + lines(...tasks) })).toEqual([
    expect.stringMatching(/^INFO .* Boxes and statuses are not kept up/),
  ]);
});

const FINISHED = edited(bmad, TRACKER, ['backlog', 'done']);

test('an open epic whose stories are done is left alone while its retrospective is to come', async () => {
  const conflicts = (status) =>
    project({
      ...CODE,
      ...FINISHED,
      [TRACKER]: `${FINISHED[TRACKER]}  epic-1-retrospective: ${status}\n`,
    }).findings('status-conflict');
  const finding = `${TRACKER}:2 Epic 1 is "in-progress" in sprint-status.yaml, but all its stories are done`;
  expect([await conflicts('optional'), await conflicts('done')]).toEqual([[], [`INFO ${finding}`]]);
});

test('finished stories with no file are one note', async () => {
  const mismatches = (more) =>
    project({ ...CODE, ...FINISHED, [TRACKER]: FINISHED[TRACKER] + more }).findings('tracker-mismatch');
  expect(await mismatches('')).toEqual([expect.stringMatching(/^INFO .* Story 1.2 is "done"/)]);
  expect(await mismatches('  1-3-print: done\n')).toEqual([
    expect.stringMatching(/^INFO .* Story 1.2 and Story 1.3/),
  ]);
});

test('a finished story in which nothing was ever ticked is a note', async () => {
  const story = lines('# Story 1.1', 'Status: done', '## Tasks', '- [ ] Read', '- [ ] Write', '- [ ] Send');
  expect(await found({ ...bmad, [STORY]: story })).toEqual([
    expect.stringMatching(/^INFO .* has 3 open tasks/),
  ]);
});

test('a file that a story did without is a note, if most of those that it lists are there', async () => {
  const missing = (...listed) =>
    project({
      ...CODE,
      'src/rows.ts': 'export const rows = [];\n',
      ...bmad,
      [STORY]: lines(
        '# Story 1.1',
        '## Tasks',
        '- [x] Create `src/printer.ts`',
        '## File List',
        ...listed.map((file) => `- \`src/${file}.ts\``),
      ),
    })
      .commit()
      .findings('done-but-missing');
  expect(await missing('printer', 'csv')).toEqual([
    expect.stringMatching(/^WARNING .*printer.ts does not exist/),
  ]);
  expect(await missing('printer', 'csv', 'rows')).toEqual([
    expect.stringMatching(/^INFO .*printer.ts does not exist/),
  ]);
});

test('an open fence matters only until the story is done', async () => {
  const files = { ...bmad, [STORY]: bmad[STORY] + lines('## Notes', '```', 'npm test') };
  const begun = edited(edited(files, STORY, ['done', 'review']), TRACKER, ['done', 'review']);
  expect(await found(begun)).toEqual([expect.stringMatching(/^WARNING .* never closed/)]);
  expect(await found(files)).toEqual([]);
});

test('a task that was passed over is a note once a story of a later epic is done', async () => {
  const files = { ...bmad, [STORY]: bmad[STORY] + lines('- [ ] Task 2: Zip the file') };
  const later = lines('# Story 2.1', 'Status: done', '## Tasks', '- [x] Print');
  const finding = `${STORY}:1 Story 1.1 is done, but has 1 open task, Task 2`;
  expect(await found(files)).toEqual([`WARNING ${finding}`]);
  expect(await found({ ...files, [STORY.replace('1-1-download', '2-1-print')]: later })).toEqual([
    `INFO ${finding}`,
  ]);
});

test("a story's notes are checked only until it is built", async () => {
  const files = { ...bmad, [STORY]: bmad[STORY] + lines('## Dev Notes', '{{story_title}}') };
  const begun = edited(edited(files, STORY, ['done', 'in-progress']), TRACKER, ['done', 'in-progress']);
  expect(await found(begun)).toEqual([expect.stringMatching(/placeholder is left in/)]);
  expect(await found(files)).toEqual([]);
});

test.each([
  ['1.1.story.md', ['## Tasks / Subtasks (test first)', '- [ ] Write it', '- [ ] Send it']],
  ['1.1.story.md', ['## Tasks', '1. Write it', '   - With a header', '2. Send it']],
  ['1.1.story.md', ['## 任务 / 子任务 (Tasks / Subtasks)', '- [ ] 导出', '- [ ] 发送']],
  ['1-1-auth-context.md', ['## Tasks / Subtasks', '- [ ] Write it', '- [ ] Send it']],
  ['wider-button.story.md', ['## Tasks', '- [ ] Write it', '- [ ] Send it']],
])('the tasks of %s are read from %j', async (name, text) => {
  const { specs } = await project({ [`docs/stories/${name}`]: lines('# Export', ...text) }).validate();
  expect(specs).toMatchObject([{ format: 'bmad', metrics: { tasks: 2 } }]);
});

test('where only stories cite requirements, one that awaits a later epic is a note', async () => {
  const uncovered = (...epics) =>
    project({ ...CODE, ...bmad, [EPICS]: lines('# Epics', ...epics) }).findings('uncovered-requirement');
  expect(await uncovered('## Epic 1: Export')).toEqual([expect.stringMatching(/^WARNING .* FR-2/)]);
  expect(await uncovered('## Epic 1: Export', '## Epic 2: Mail')).toEqual([
    expect.stringMatching(/^INFO .* FR-2/),
  ]);
});

test("a file that was named from its package's root, and has since gone, left a trace", async () => {
  const story = edited(bmad, STORY, ['Write the header', 'Create `src/index.ts`']);
  const here = project({
    ...CODE,
    ...story,
    'packages/mail/src/index.ts': 'export const mail = 1;\n',
  }).commit();
  rmSync(here.path('packages'), { recursive: true });
  expect(await here.commit().findings('done-but-missing')).toEqual([
    expect.stringMatching(/^INFO .* been deleted/),
  ]);
});

test('files left in docs/ after a move are reported once', async () => {
  const files = edited(bmad, STORY, ['AC: 1, 2', 'AC: 1, 2, 3']);
  expect(await found({ ...files, 'docs/stories/1-1-download.md': files[STORY] })).toEqual([
    `ISSUE ${STORY}:7 Task 1 cites criterion 1.1.3, but story 1.1 ends at 1.1.2`,
  ]);
});

test('further PRDs beside a sharded one are one note', async () => {
  const prd = lines('# Requirements', ...[1, 2, 3].map((n) => `- FR${n}: A clerk can export`));
  const files = ['prd.md', 'prd/requirements.md', 'prd-mail.md', 'prd-print.md'].map((name) => [
    `docs/${name}`,
    prd,
  ]);
  const here = project({ ...Object.fromEntries(files), 'docs/stories/1.1.story.md': bmad[STORY] });
  expect(await here.findings('unread-content')).toEqual([
    'INFO docs/prd-mail.md:1 prd-mail.md and prd-print.md were not read, though they hold work or requirements',
  ]);
});

test("the share of one kind of test is not held to the PRD's coverage", async () => {
  const conflicts = (said) =>
    project({
      [PRD]: `${bmad[PRD]}- NFR1: Test coverage must be 90%\n`,
      [STORY]: lines('# Story 1.1', '## Tasks', '- [ ] Write it', '## Dev Notes', said),
    }).findings('conflicting-number');
  expect(await conflicts('Keep 60% test coverage')).toHaveLength(1);
  expect(await conflicts('Unit tests: 60% of test coverage')).toEqual([]);
});

test('a tracker that is no YAML is still an issue', async () => {
  expect(await found({ ...bmad, [TRACKER]: 'development_status: [' })).toEqual([
    expect.stringMatching(/^ISSUE .*sprint-status.yaml/),
  ]);
});

test('version 4 is read from docs/, with a PRD in shards that has no IDs, and completed stories left alone', async () => {
  const story = (box) =>
    lines('# Story', '## Status', 'Done', '## Tasks / Subtasks', '- [x] Write it', `- [${box}] Send it`);
  const { specs, findings } = await project({
    'docs/prd/functional-requirements.md': lines('# Functional Requirements', '- A clerk can export'),
    'docs/stories/completed/1.1.story.md': story(' '),
    'docs/stories/1.2.story.md': story(' '),
  }).validate();
  expect(specs).toMatchObject([{ format: 'bmad', metrics: { requirements: 1, tasks: 4 } }]);
  expect(brief(findings)).toEqual([
    expect.stringMatching(/^WARNING docs\/stories\/1.2.story.md:1 Story 1.2 is done/),
  ]);
});

test('a quick spec is read as a story that needs no entry in the tracker', async () => {
  const file = '_bmad-output/implementation-artifacts/spec-wider-button.md';
  const text = lines(
    '---',
    'status: done',
    '---',
    '# A wider button',
    '## Tasks & Acceptance',
    '- [ ] Widen it',
  );
  expect(await found({ ...bmad, [file]: text })).toEqual([
    `INFO ${file}:4 Story "spec-wider-button" is done, but has 1 open task, Task "Widen it"`,
  ]);
});

test('a numbered tech spec is read, whatever the level of its tasks', async () => {
  const file = STORY.replace('1-1-download', 'tech-spec-42-archive');
  const text = lines('# Archive', '## Plan', '#### Tasks', '- [ ] Task 1: Zip the exports');
  const count = async (files) => (await project(files).validate()).specs[0].metrics.tasks;
  expect(await count({ ...bmad, [file]: text })).toBe((await count(bmad)) + 1);
});

test('a PRD under another name is read if it is the only one', async () => {
  const { [PRD]: prd, ...rest } = bmad;
  const other = { [PRD.replace('prd.md', 'shop-prd-v2.md')]: prd };
  const read = async (files) =>
    (await project(files).validate()).specs[0].files.filter((file) => file.includes('prd'));
  expect(await read({ ...rest, ...other })).toEqual(Object.keys(other));
  expect(await read({ ...bmad, ...other })).toEqual([PRD]);
});

const FURTHER = EPICS.replace('epics', 'epics-print');

test('a further file of epics that counts on is part of the project', async () => {
  const files = {
    ...edited(bmad, PRD, ['mail them', 'mail them\n- FR-3: A clerk can print them']),
    [FURTHER]: lines('## Epic 2: Print', '**FRs covered:** FR3', '### Story 2.1: Labels'),
  };
  const { specs, findings } = await project({ ...CODE, ...files }).validate();
  expect([specs.length, specs[0].files.includes(FURTHER), findings]).toEqual([1, true, []]);
});

test('one that counts from 1 again is a spec of its own, with the PRD of its name', async () => {
  const prd = PRD.replace('prd', 'prd-print');
  const { specs, findings } = await project({
    ...CODE,
    ...bmad,
    [prd]: lines('# Print', '- FR1: Labels come out', '- FR2: Invoices come out'),
    [FURTHER]: lines('## Epic 1: Print', '**FRs covered:** FR1'),
  }).validate();
  expect(specs.map(({ path }) => path)).toEqual(['_bmad-output', FURTHER]);
  expect(brief(findings)).toEqual([`WARNING ${prd}:3 No epic covers FR2 "Invoices come out"`]);
});

test('requirements may be meant for an epic that does not say what it covers', async () => {
  const more = ['mail them', 'mail them\n- FR-3: A clerk can print\n- FR-4: A clerk can fax'];
  const files = { ...CODE, ...edited(bmad, PRD, more) };
  expect(await found(files)).toEqual([expect.stringMatching(/^WARNING .* No epic covers FR-3 and FR-4/)]);
  expect(await found({ ...files, [TRACKER]: `${bmad[TRACKER]}  epic-2: done\n` })).toEqual([
    expect.stringMatching(/^INFO .* No epic covers FR-3 and FR-4/),
  ]);
});

test('a story that a closed epic did without is a note', async () => {
  const files = edited(bmad, TRACKER, ['in-progress', 'done'], ['  1-2-mail: backlog\n', '']);
  expect(await project({ ...CODE, ...files }).findings('tracker-mismatch')).toEqual([
    expect.stringMatching(/^INFO .* Story 1.2 is not in the tracker/),
  ]);
});

test('only the notes of the stories that are next up are checked', async () => {
  const numbers = [2, 3, 4, 5];
  const stories = numbers.map((n) => [
    STORY.replace('1-1-download', `1-${n}-part`),
    lines(
      `# Story 1.${n}`,
      '## Tasks',
      '- [ ] Write it',
      '## Dev Notes',
      n === 2 || n === 5 ? '{{story_title}}' : '',
    ),
  ]);
  const placeholders = (status) =>
    project({
      ...Object.fromEntries(stories),
      [TRACKER]: lines('development_status:', ...numbers.map((n) => `  1-${n}-part: ${status}`)),
    }).findings('placeholder');
  expect(await placeholders('ready-for-dev')).toEqual([expect.stringMatching(/1-2-part.md:5 /)]);
  expect(await placeholders('backlog')).toEqual([]);
});

test.each([
  [
    'a requirement that is restated as updated',
    { ...bmad, [PRD]: `${bmad[PRD]}- FR-2 (updated): A clerk can mail them daily\n` },
  ],
  [
    'a story that the tracker holds whole',
    edited(bmad, TRACKER, ['mail: backlog', 'mail:\n    status: in-progress\n    tasks: [Send it]']),
  ],
  [
    'a check mark in the heading of a task with no step ticked, and a sprint to be decided',
    {
      ...edited(bmad, TRACKER, ['backlog', 'ready-for-dev']),
      [STORY.replace('1-1-download', '1-2-mail')]: lines(
        '# Story 1.2',
        '- Sprint: TBD',
        '## Tasks',
        '### Task 1: Mail ✅',
        '- [ ] Create `src/mail.ts`',
      ),
    },
  ],
  [
    'a roadmap beside the stories',
    { 'docs/stories/1.1.story.md': bmad[STORY], 'docs/ROADMAP.md': '- [ ] 1. Grow\n' },
  ],
])('%s gets no finding', async (_, files) => {
  expect(await found(files)).toEqual([]);
});

test('a task whose steps are all checks is no work that was passed over', async () => {
  const gates = lines('- [ ] Task 2: Gates', '  - [ ] Run the tests', '  - [ ] Check the lint');
  expect(await found({ ...bmad, [STORY]: bmad[STORY] + gates })).toEqual([
    expect.stringMatching(/^INFO .* Story 1.1 is done, but has 1 open task/),
  ]);
});

test('a PRD with no requirement is a note once a story is built', async () => {
  const prd = { 'docs/prd.md': lines('# Shop', 'Clerks need their orders.') };
  const story = (status) => ({ 'docs/stories/1.1.story.md': bmad[STORY].replace('done', status) });
  expect(await found({ ...prd, ...story('draft') })).toEqual([expect.stringMatching(/^WARNING docs.prd.md/)]);
  expect(await found({ ...prd, ...story('done') })).toEqual([expect.stringMatching(/^INFO docs.prd.md/)]);
});

test.each([
  'docs/sprint_artifacts/prd.md',
  '_bmad-output/implementation-artifacts/planning-artifacts/prd.md',
])('%s and a story with no number are read', async (prd) => {
  const story = prd.replace(/(planning-artifacts.)?prd/, 'wider-button');
  const { specs } = await project({ [prd]: bmad[PRD], [story]: bmad[STORY] }).validate();
  expect(specs).toMatchObject([{ metrics: { requirements: 2, tasks: 2 } }]);
});
