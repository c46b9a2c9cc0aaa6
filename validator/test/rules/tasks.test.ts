import { describe, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const [SPEC, PLAN, TASKS] = ['spec', 'plan', 'tasks'].map((name) => `specs/001-loans/${name}.md`);
const found = (rule, tasks, more = {}) =>
  project({ [TASKS]: lines(...[tasks].flat()), ...more }).findings(rule);

describe('parallel-conflict', () => {
  const [first, second] = ['- [ ] T001 [P] Create src/a.ts', '- [ ] T003 [P] Add a limit to src/a.ts'];

  test('tasks of one wave conflict, and those of two do not', async () => {
    const waves = (...ids) =>
      project({
        '.kiro/specs/a/tasks.md': lines(
          '- [ ] 1. Create src/a.ts',
          '- [ ] 2. Add a limit to src/a.ts',
          '```json',
          JSON.stringify({ waves: ids.map((tasks, id) => ({ id, tasks })) }),
          '```',
        ),
      }).findings('parallel-conflict');
    expect(await waves(['1', '2'])).toEqual([
      'WARNING .kiro/specs/a/tasks.md:2 Task 1 and Task 2 may run at once, but both write src/a.ts',
    ]);
    expect(await waves(['1'], ['2'])).toEqual([]);
  });

  test('it is a note once the file that they were to create exists', async () => {
    expect(await found('parallel-conflict', [first, second], { 'src/a.ts': '' })).toEqual([
      expect.stringMatching(/^INFO/),
    ]);
  });

  test.each([
    ['a serial task between', [first, '- [ ] T002 Review it', second]],
    ['a heading between', ['## One', first, '## Two', second]],
    ['a ticked task', [first.replace('[ ]', '[x]'), second]],
    ['a file that is only read', [first, '- [ ] T003 [P] Create src/b.ts using src/a.ts']],
    ['a stated order', [first, `${second} (depends on T001)`]],
  ])('leaves alone %s', async (_, tasks) => {
    expect(await found('parallel-conflict', tasks)).toEqual([]);
  });
});

test.each([
  ['- [ ] T001 Add an index in db/schema.sql, if needed', 1],
  ['- [ ] T001 Add an index, if needed', 0],
  ['- [ ] T001 Add the routes in src/App.tsx or src/routes.tsx', 1],
  ['- [ ] T001 Update docs/guide.md if the wording changed during implementation', 1],
  ['- [ ] T001 Show a banner in src/a.ts if the shelf is empty', 0],
  ['- [ ] T001 Write src/loader.ts: create the folder if needed', 0],
  ['- [ ] T001 Remove dead code in src/a.ts if necessary', 0],
  ['- [x] T001 Add an index in db/schema.sql, if needed', 0],
])('undecided-task: %s', async (task, count) => {
  expect(await found('undecided-task', task)).toHaveLength(count);
});

describe('unknown-script', () => {
  const [runs, manifest] = ['- [ ] T009 Run `npm run lint`', { 'package.json': '{"scripts":{}}' }];

  test('finds a target that the makefile lacks, but takes no verb for one', async () => {
    const tasks = ['- [ ] T001 Run `make tests`', '- [ ] T002 Run `make test`, and make sure'];
    expect(await found('unknown-script', tasks, { Makefile: 'test: build\n\tpytest\n' })).toEqual([
      `INFO ${TASKS}:1 T001 runs "make tests", which nothing defines or adds`,
    ]);
  });

  test.each([
    ['no manifest yet', [runs], {}],
    ['a task that adds it', ['- [ ] T001 Add a lint script', runs], manifest],
    ["another workspace's script", [runs], { ...manifest, 'web/package.json': '{"scripts":{"lint":"x"}}' }],
  ])('leaves alone %s', async (_, tasks, more) => {
    expect(await found('unknown-script', tasks, more)).toEqual([]);
  });
});

test.each([
  ['a criterion', { [SPEC]: '- **SC-001**: The list loads in 2 seconds' }, 'List it', 1],
  ['goals in a list', { [PLAN]: '**Performance Goals**:\n- LCP in 2 s' }, 'List it', 1],
  ['a goal that no requirement backs', { [PLAN]: '**Performance Goals**: 60 fps' }, 'List it', 0],
  [
    'a goal that one does',
    { [SPEC]: '- **FR-001**: It MUST scroll at 60 fps', [PLAN]: '**Performance Goals**: 60 fps' },
    'List it',
    1,
  ],
  ['at once', { [SPEC]: '- **SC-001**: The theme changes within 1 second' }, 'List it', 0],
  ['a task that cites it', { [SPEC]: '- **SC-001**: The list loads in 2 seconds' }, 'Check SC-001', 0],
  ['a task in other words', { [PLAN]: '**Performance Goals**: 300 ms at p95' }, 'Run a load test', 0],
  ['a task with the figure', { [PLAN]: '**Performance Goals**: 2 seconds at p95' }, 'Assert under 2s', 0],
  ['a timeout', { [SPEC]: '- **SC-001**: A call times out after 30 seconds' }, 'List it', 0],
  ["people's time", { [SPEC]: '- **SC-001**: Users can complete a loan in 30 seconds' }, 'List it', 0],
  ['template text', { [PLAN]: '**Performance Goals**: [e.g., 1000 req/s, 60 fps]' }, 'List it', 0],
])('unmeasured-target: %s', async (_, files, task, count) => {
  expect(await found('unmeasured-target', `- [ ] T001 ${task}`, files)).toHaveLength(count);
});

test.each([
  ['a new file', 'src/jobs.ts', '└── c.ts', 1],
  ['one more file than was drawn', 'src/jobs.ts', '└── old.ts', 0],
  ['a tree that ends in dots', 'src/jobs.ts', '└── ...', 0],
  ['a test', 'src/jobs.test.ts', '└── c.ts', 0],
  ['a file that exists', 'src/old.ts', '└── c.ts', 0],
  ['a folder that lists no files', 'src/jobs/mail.ts', '└── jobs/', 0],
])('unplanned-file: %s', async (_, path, last, count) => {
  const tasks = ['src/a.ts', 'src/b.ts', path].map((file, at) => `- [ ] T00${at} Create ${file}`);
  const more = { [PLAN]: lines('```', 'src/', '├── a.ts', '├── b.ts', last, '```'), 'src/old.ts': '' };
  expect(await found('unplanned-file', tasks, more)).toHaveLength(count);
});

test('a contract in prose is planned by a task that says a word of its name', async () => {
  const contract = { 'specs/001-loans/contracts/sync-protocol.md': '# Sync' };
  expect(await found('unplanned-design', '- [ ] T001 Sync the loans', contract)).toEqual([]);
});

test('unplanned-design reads the contracts', async () => {
  const contracts = {
    'specs/001-loans/contracts/openapi.yaml': lines(
      'paths:',
      '  /loans:',
      '    post: {}',
      '  /loans/{id}/renewal:',
      '    post: {}',
    ),
    'specs/001-loans/contracts/overdue-events.md': '# Events',
  };
  const { findings } = await project({ [TASKS]: '- [ ] T001 Serve the loans', ...contracts }).validate();
  expect(findings.find(({ rule }) => rule === 'unplanned-design')).toMatchObject({
    line: 5,
    description:
      'Endpoint "POST /loans/{id}/renewal" and overdue-events.md are in the contracts, but no task names them',
  });
});
