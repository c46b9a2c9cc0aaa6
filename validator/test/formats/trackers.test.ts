import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../support/project.js';
import {
  AGENTOS,
  backlogTask,
  CODE,
  edited,
  FAULTY_TRACKERS,
  PLAN,
  SOUND,
  TASKS_JSON,
  TRACK,
  TRACKS,
} from '../support/trackers.js';

const found = async (files) => brief((await project({ ...CODE, ...files }).validate()).findings);
const metricsOf = async (files) => (await project(files).validate()).specs.at(-1).metrics;

describe.each([
  ['gsd', 3],
  ['bmad', 2],
  ['agentos', 2],
  ['superpowers', 2],
  ['conductor', 2],
  ['backlog', 0],
  ['taskmaster', 0],
])('%s', (format, requirements) => {
  test('a sound project passes, and its work leads to its code', async () => {
    const here = project({ ...CODE, ...SOUND[format] });
    const { specs, findings } = await here.validate();
    expect(brief(findings)).toEqual([]);
    const { path, metrics } = specs.find((spec) => spec.format === format && spec.metrics.tasks);
    expect(metrics).toMatchObject({ requirements, tasks: 2 });

    const traced = (await here.json(['trace'])).specs.flatMap(({ items }) => items);
    expect(traced.flatMap(({ code }) => code).map((link) => link.path)).toContain('src/csv.ts');
    const reached = (await here.json(['impact', '--files', 'src/csv.ts'])).items;
    expect(reached.map(({ kind }) => kind)).toContain('task');
    expect((await here.run(['review'])).stdout).toContain(path);
    expect((await here.run(['capabilities', 'backfill', '--format', 'json'])).stdout).toContain('src/csv.ts');

    await here.json(['accept']);
    here.write({ 'src/csv.ts': 'export const toTsv = 1;\n' });
    expect(await here.findings('drift')).toEqual([expect.stringContaining('src/csv.ts')]);
  });

  test('the edit hook tells of a fault that the edit brought', async () => {
    const {
      files,
      file,
      found: [rule, line],
    } = FAULTY_TRACKERS[format];
    const here = project(files);
    const input = JSON.stringify({
      cwd: here.root,
      tool_input: { file_path: here.path(file) },
      tool_response: { originalFile: SOUND[format][file] },
    });
    const { stdout } = await here.run(['hook', 'post-edit'], { input });
    expect(stdout).toContain(`${file}:${line}: `);
    expect(stdout).toContain(`${rule})`);
  });
});

describe('Agent OS', () => {
  const TASKS = `${AGENTOS}/tasks.md`;

  test('a wrong total is a warning while work is open, and a note once it is done', async () => {
    const open = edited(SOUND.agentos, TASKS, ['# Tasks', '# Tasks\nTotal Tasks: 5']);
    expect(await found(open)).toEqual([`WARNING ${TASKS}:2 The list states 5 tasks, but has 2`]);
    expect(await found(edited(open, TASKS, ['[ ]', '[x]']))).toEqual([
      expect.stringMatching(/^INFO .* 5 tasks/),
    ]);
  });

  test('outdated totals in several specs are one note', async () => {
    const text = lines('# Tasks', 'Total Tasks: 1', '- [x] 1.1 Write it', '- [ ] 2.1 Send it');
    expect(await found({ [TASKS]: text, [TASKS.replace('export', 'print')]: text })).toEqual([
      expect.stringMatching(/^INFO .* Totals were not kept up .*export\/tasks.md and .*print\/tasks.md/),
    ]);
  });

  test('its folders are known in a plain specs/ too, and notes on a task do not define it again', async () => {
    const text = lines(
      '### Task Group 1: Writer',
      '#### Task 1.1: Rows',
      '## Implementation Notes',
      '### Task 1.1: Rows - done',
    );
    const { specs, findings } = await project({ 'specs/2026-01-05-export/tasks.md': text }).validate();
    expect([specs, findings]).toMatchObject([[{ format: 'agentos', metrics: { tasks: 1 } }], []]);
  });

  test('a subtask is not open if its own steps are ticked, or it says why it was left', async () => {
    const parts = lines(
      '',
      '  - [ ] 1.1 Rows',
      '    - [x] Quote them',
      '  - [ ] 1.2 Tests',
      '    - SKIPPED: no runner',
    );
    expect(
      await found(edited(SOUND.agentos, TASKS, ['\n### Task Group 2', `${parts}### Task Group 2`])),
    ).toEqual([]);
  });

  test('a plan of version 3 may only number its tasks, and one with none says so', async () => {
    const file = `${AGENTOS}/plan.md`;
    expect((await metricsOf({ [file]: lines('## Tasks', '1. Write it', '2. Send it') })).tasks).toBe(2);
    expect(await found({ [file]: lines('# Plan', 'Write it.') })).toEqual([
      `INFO ${file}:1 No task was recognised in this file`,
    ]);
  });
});

test('Superpowers: an addendum may number its tasks anew, and a part may have boxes for headings', async () => {
  const more = lines('## Addendum', '### Task 1: Logger', '## Part G', '- [ ] **G1** Add the button');
  const files = { ...SOUND.superpowers, [PLAN]: SOUND.superpowers[PLAN] + more };
  expect([await found(files), (await metricsOf(files)).tasks]).toEqual([[], 4]);
});

test.each([
  [['# Plan', '## Changes', '- Write it', '- Send it'], 2],
  [['# Plan', '## Step 1: Write it', '## PR B — Send it', '## Risks'], 2],
  [['# Export Report', 'It went well.'], 0],
])('Superpowers: a file among the plans with no task heading, %j, has %i tasks', async (text, tasks) => {
  const files = { [PLAN]: lines(...text) };
  expect([await found(files), (await metricsOf(files)).tasks]).toEqual([[], tasks]);
});

describe('Conductor', () => {
  test('a track that is ticked with tasks still open names both places', async () => {
    const { findings } = await project({
      ...CODE,
      ...edited(SOUND.conductor, TRACKS, ['[~]', '[x]']),
    }).validate();
    expect(findings).toMatchObject([
      {
        rule: 'status-conflict',
        description: expect.stringMatching(/^Track "export" /),
        suggestion: expect.stringContaining('plan.md:3 and tracks.md:2'),
      },
    ]);
  });

  test('a dead link in the list is reported', async () => {
    expect(await found({ [TRACKS]: SOUND.conductor[TRACKS] })).toEqual([
      `WARNING ${TRACKS}:2 Track "Export" links to tracks/export, which does not exist`,
    ]);
  });

  test('a track that the list lacks is reported', async () => {
    expect(
      await found({ ...SOUND.conductor, 'conductor/tracks/mail/plan.md': '- [ ] Task: Send it' }),
    ).toEqual(['WARNING conductor/tracks/mail/plan.md:1 tracks.md does not list the track mail']);
  });

  test('a copy of an archived track is reported, and not its open steps', async () => {
    const plan = lines('- [x] Task: Send it', '  - [ ] Sign it');
    const copies = { 'conductor/tracks/mail/plan.md': plan, 'conductor/archive/mail/plan.md': plan };
    expect(await found({ ...SOUND.conductor, ...copies })).toEqual([
      'INFO conductor/tracks/mail/plan.md:1 The track mail is archived, but a copy is left in tracks/',
    ]);
  });

  test('the commit that a task names is a stated link to its files', async () => {
    const here = project(SOUND.conductor)
      .commit()
      .write({ 'src/post.ts': 'export const post = 1;\n' })
      .commit();
    const hash = here.git('rev-parse', '--short=7', 'HEAD').trim();
    here.write(
      edited(SOUND.conductor, `${TRACK}/plan.md`, ['[ ] Task: Send the file', `[x] Task: Send it [${hash}]`]),
    );
    const { items } = (await here.json(['trace'])).specs.find(({ path }) => path === TRACK);
    expect(items.find(({ title }) => title.startsWith('Send it')).code).toMatchObject([
      { path: 'src/post.ts', source: 'history', inferred: false },
    ]);
  });
});

describe('Backlog.md', () => {
  const withTask = (text) => ({ ...SOUND.backlog, 'backlog/tasks/task-3 - More.md': text });

  test('a dependency may be completed or archived, in any letter case, and those get no findings', async () => {
    const files = {
      ...withTask(backlogTask('task-3', 'To Do', 'TASK-07, task-8')),
      'backlog/completed/task-7 - Old.md': backlogTask('task-7', 'Done', 'task-99'),
      'backlog/archive/tasks/task-8 - Older.md': backlogTask('task-8', 'To Do'),
    };
    expect(await found(files)).toEqual([]);
  });

  test.each([
    [backlogTask('task-2', 'To Do'), /^ISSUE .*:2 TASK-2 is defined more than once/],
    [backlogTask('task-3', 'Doing'), /^WARNING .*:4 TASK-3 has the status "Doing"/],
    [
      backlogTask('task-3', 'Done', '', '## Acceptance Criteria', '- [x] #1 It writes', '- [ ] #2 It sends'),
      /^WARNING .*:2 TASK-3 is done, but has 1 open criterion/,
    ],
  ])('fault %#', async (text, finding) => {
    expect(await found(withTask(text))).toEqual([expect.stringMatching(finding)]);
  });
});

describe('Task Master', () => {
  const withSubtasks = (...subtasks) =>
    edited(SOUND.taskmaster, TASKS_JSON, [
      '[1] }',
      `[1], "subtasks": [\n${subtasks.map((each) => JSON.stringify(each)).join(',\n')}] }`,
    ]);

  test("a subtask's bare number is a sibling, and one with a dot is absolute", async () => {
    const files = withSubtasks({ id: 1, dependencies: ['2.2'] }, { id: 2, dependencies: [1] });
    expect(await found(files)).toEqual([expect.stringMatching(/^ISSUE .*:[56] .*2\.1.*2\.2/)]);
  });

  test('each tag numbers its own tasks', async () => {
    const files = edited(SOUND.taskmaster, TASKS_JSON, [
      '] } }',
      '] }, "next": { "tasks": [{ "id": 1 }] } }',
    ]);
    expect([await found(files), (await metricsOf(files)).tasks]).toEqual([[], 3]);
  });

  test('broken JSON is reported on its line', async () => {
    expect(await found(edited(SOUND.taskmaster, TASKS_JSON, ['"pending",', '"pending"']))).toEqual([
      `ISSUE ${TASKS_JSON}:4 Invalid JSON: comma expected`,
    ]);
  });
});
