// Forms that look like a fault and are none, each beside the fault that it looks like.
import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

const STORY = lines('### User Story 1 - Lend', '1. Given a book');
const severities = async (here, rule) => (await here.findings(rule)).map((each) => each.split(' ')[0]);

test.each([
  ['product/product-spec.md', 'INFO'],
  ['checklists/requirements.md', 'ISSUE'],
])('a story that only %s defines', async (file, severity) => {
  const here = project({
    [SPEC]: STORY,
    [TASKS]: '- [ ] T001 [US-401] Import',
    [`specs/001-export/${file}`]: '### US-401: Import',
  });
  expect(await severities(here, 'unknown-reference')).toEqual([severity]);
});

test('IDs of which none is defined are one finding, and a longer ID is no range', async () => {
  const tasks = ['US-401', 'US-420', 'US-440', 'US-006-002'].map((id, at) => `- [ ] T00${at + 1} [${id}] Do`);
  expect(await project({ [SPEC]: STORY, [TASKS]: lines(...tasks) }).findings('unknown-reference')).toEqual([
    `ISSUE ${TASKS}:1 US-401, US-420 and US-440 are cited, but the spec defines none of them`,
  ]);
});

test.each([
  ['Tests: the whole suite after T002', 0],
  ['Depends on: T002-style helpers', 0],
  ['Note: do this after T002', 1],
])('"%s" below a task that T002 waits for', async (said, cycles) => {
  const tasks = lines('- [ ] T001 Lend', `  - ${said}`, '- [ ] T002 Fine (depends on T001)');
  expect(await project({ [TASKS]: tasks }).findings('dependency-cycle')).toHaveLength(cycles);
});

test.each([
  ['_Refs: Requisito 2_', 0],
  ['Note: Requirement 2 is hard', 1],
])('a task with the field "%s"', async (field, uncovered) => {
  const here = project({
    '.kiro/specs/desk/requirements.md': lines(...[1, 2].map((n) => `### Requirement ${n}\n1. It SHALL work`)),
    '.kiro/specs/desk/tasks.md': lines('- [ ] 1. Lend', '  - _Requirements: 1.1_', `  - ${field}`),
  });
  expect(await here.findings('uncovered-requirement')).toHaveLength(uncovered);
});

test('P1-1 and P1-2 are not one ID twice', async () => {
  const here = project({ '.kiro/specs/desk/requirements.md': lines('### P1-1: Lend', '### P1-2: Fine') });
  expect(await here.findings('duplicate-id')).toEqual([]);
});

test('stories that no task cites are a note where the tasks cite criteria', async () => {
  const headings = ['US-1', 'US-2', 'US-3', 'AC-1', 'AC-2'].map((id) => `### ${id}: Part\n1. It SHALL work`);
  const here = project({
    '.kiro/specs/desk/requirements.md': lines(...headings),
    '.kiro/specs/desk/tasks.md': lines('- [ ] 1. Lend', '  - _Requirements: AC-1_'),
  });
  expect(await here.findings('uncovered-requirement')).toEqual([
    expect.stringMatching(/^INFO .* US-1, US-2 and US-3$/),
    expect.stringMatching(/^WARNING .* AC-2/),
  ]);
});

test.each(['web/src/cart.ts', 'lib/cart.ts'])(
  '%s may be in a submodule that was not fetched',
  async (path) => {
    const here = project({
      [TASKS]: `- [x] T001 Create ${path}`,
      'src/main.ts': '',
      'web/src/app.ts': '',
    }).commit();
    expect(await severities(here, 'done-but-missing')).toEqual(['WARNING']);
    const commit = here.git('rev-parse', 'HEAD').trim();
    here.git('rm', '-rq', 'web');
    here.git('update-index', '--add', '--cacheinfo', `160000,${commit},web`);
    here.git('checkout-index', 'web');
    expect(await severities(here, 'done-but-missing')).toEqual([]);
  },
);

test('numbered stories beside a PRD are BMAD, and a sprint may be left open', async () => {
  const story = lines('# Story', '| Field | Value |', '|-|-|', '| Sprint | TBD |');
  const stories = [1, 2, 3].map((n) => [`docs/stories/1.${n}_Story.md`, story]);
  const here = project({ 'docs/prd.md': '- FR1: A reader can borrow', ...Object.fromEntries(stories) });
  expect((await here.validate()).specs).toMatchObject([{ format: 'bmad' }]);
  expect(await here.findings('placeholder')).toEqual([]);
});

test("a roadmap's milestones may each count from 1, beside an archive that does too", async () => {
  const milestone = (name) => [`### ${name}`, '#### Phase 1: Lend', '**Goal**: Lend'];
  const roadmap = lines('## Phases', ...['v1', 'v2', 'v3'].flatMap(milestone));
  const here = project({
    '.planning/ROADMAP.md': roadmap,
    '.planning/milestones/v3-ROADMAP.md': roadmap,
    '.planning/REQUIREMENTS.md': '- ✓ **DESK-01**: A reader can borrow',
  });
  expect(await here.findings('duplicate-id')).toEqual([]);
  expect((await here.validate()).specs[0].metrics.requirements).toBe(1);
});

test.each([
  ['Add tests of the way through (create → edit → delete) in src/desk/way.test.ts', 0],
  ['创建外部参考模型，路径为 `src/desk/model.ts`', 0],
  ['Update the tests in **tests**/desk.test.ts', 0],
  ['Add a fine, based on src/desk/loan.ts', 1],
  ['Update the tests in src/desk/way.test.ts', 1],
])('the open task "%s"', async (task, missing) => {
  const here = project({ [TASKS]: `- [ ] T001 ${task}`, 'src/main.ts': '', '__tests__/desk.test.ts': '' });
  expect(await here.findings('missing-path')).toHaveLength(missing);
});

test.each([
  ['TODO: cap the query at 100', 'INFO'],
  ['TODO', 'WARNING'],
])('"%s" below an open task', async (step, severity) => {
  expect(await severities(project({ [TASKS]: `- [ ] T001 Lend\n  - ${step}` }), 'placeholder')).toEqual([
    severity,
  ]);
});

test('a task may have a word after its number', async () => {
  const here = project({
    [TASKS]: lines('- [ ] T001-test Try lending', '- [ ] T001 Lend (after T001-test)'),
  });
  expect((await here.validate()).specs).toMatchObject([{ metrics: { tasks: 2, dependencies: 1 } }]);
});

test.each([
  ['React components MUST NOT take boolean flags.', 0],
  ['React MUST NOT be used.', 1],
])('a plan for React, where the constitution says "%s"', async (rule, breaches) => {
  const here = project({
    '.specify/memory/constitution.md': `## Principles\n${rule}`,
    'specs/001-export/plan.md': lines('## Technical Context', '**Primary Dependencies**: React'),
  });
  expect(await here.findings('project-rule')).toHaveLength(breaches);
});

test.each([
  [1, 0],
  [2, 1],
])('an open phase whose plans have run, where STATE.md is at phase %i', async (current, conflicts) => {
  const here = project({
    '.planning/ROADMAP.md': lines('- [ ] **Phase 1: Lend**', '- [x] **Phase 2: Fine**'),
    '.planning/STATE.md': lines('## Current Position', `Phase: ${current}`),
    '.planning/phases/01-lend/01-01-PLAN.md': '<task><name>Lend</name></task>',
    '.planning/phases/01-lend/01-01-SUMMARY.md': 'Done.',
  });
  expect(await here.findings('status-conflict')).toHaveLength(conflicts);
});

test.each([
  ['T001. Set up [X]', '', 'T002. Lend', '', 'T003. Fine', '', 'T001: Done in a day'],
  ['- **T001 [Setup] [X]**: Set up', '- **T002**: Lend', '- **T003**: Fine'],
])('a list with no boxes is read: %s', async (...tasks) => {
  const { specs } = await project({ [TASKS]: lines(...tasks) }).validate();
  expect(specs).toMatchObject([{ metrics: { tasks: 3, tasksDone: 1 } }]);
});

test('a range of lettered tasks is no unknown ID, and a renumbered list is one finding', async () => {
  const tasks = lines(
    '- [ ] T001a Lend',
    '- [ ] T001b Fine (depends on T020, T030, T040, T050)',
    '- [ ] T001b Mail',
    '',
    'First T001a-b.',
  );
  expect(await project({ [TASKS]: tasks }).findings('unknown-reference')).toEqual([
    `ISSUE ${TASKS}:2 T020, T030, T040 and T050 are cited, but the spec defines none of them`,
  ]);
});

test("a folder named _template is the author's template, and one named template a feature", async () => {
  const folders = ['_template', 'template'].map((name) => [`.kiro/specs/${name}/tasks.md`, '- [ ] 1. Do']);
  expect((await project(Object.fromEntries(folders)).validate()).specs).toMatchObject([
    { path: '.kiro/specs/template' },
  ]);
});

test.each([
  ['01-01', 0],
  ['02-01', 1],
])("Phase 2's total beside a list of plan %s", async (plan, wrong) => {
  const roadmap = lines('### Phase 2: Fine', '**Goal**: Fine', '**Plans**: 3 plans', '', `- [ ] ${plan}: Do`);
  expect(await project({ '.planning/ROADMAP.md': roadmap }).findings('wrong-total')).toHaveLength(wrong);
});

test("a summary may bear the whole name of its phase's folder", async () => {
  const task = '<task><name>Lend</name></task>';
  const here = project({
    '.planning/ROADMAP.md': '- [ ] **Phase 2: Lend**',
    '.planning/phases/02-lend/02-01-PLAN.md': task,
    '.planning/phases/02-lend/02-02-PLAN.md': task,
    '.planning/phases/02-lend/02-lend-01-SUMMARY.md': 'Done.',
  });
  expect((await here.validate()).specs).toMatchObject([{ metrics: { tasks: 2, tasksDone: 1 } }]);
});

test('of two keys with one number, a story has the one that bears its name', async () => {
  const here = project({
    'docs/sprint-status.yaml': lines('development_status:', '  1-1-fold: backlog', '  1-1-zoom: done'),
    'docs/stories/story-1-1-zoom.md': lines('# Story 1.1: Zoom', 'Status: done', '## Tasks', '- [x] Zoom'),
  });
  expect(await here.findings('status-conflict')).toEqual([]);
});
