import { expect, test } from 'vitest';
import { brief, lines, project } from '../support/project.js';
import { CODE, edited, gsdPlan, PHASE, REQUIREMENTS, ROADMAP, SOUND } from '../support/trackers.js';

const { gsd } = SOUND;
const [FIRST, SECOND] = [`${PHASE}/01-01-PLAN.md`, `${PHASE}/01-02-PLAN.md`];
const found = async (files) => brief((await project({ ...CODE, ...files }).validate()).findings);
const withPhase = (...text) => ({ ...gsd, [ROADMAP]: gsd[ROADMAP] + lines(...text) });

test.each([
  [
    'a box against the table',
    edited(gsd, REQUIREMENTS, ['Complete', 'Pending']),
    `INFO ${REQUIREMENTS}:10 EXP-01 is "Pending" in the traceability table, but is ticked in REQUIREMENTS.md`,
  ],
  [
    'a plan that has run but is unticked',
    edited(gsd, ROADMAP, ['[x] 01-01', '[ ] 01-01']),
    `INFO ${ROADMAP}:8 Plan 01-01 is unticked in ROADMAP.md, but has run, as 01-01-SUMMARY.md shows`,
  ],
  [
    'a ticked phase with a plan to run',
    edited(gsd, ROADMAP, ['[ ] **Phase', '[x] **Phase']),
    `WARNING ${SECOND}:1 Phase 1 has no summary for Plan 01-02, but is ticked in ROADMAP.md`,
  ],
  [
    'a plan in the wave of its dependency',
    {
      ...gsd,
      [`${PHASE}/01-03-PLAN.md`]: gsdPlan({
        wave: 2,
        dependsOn: '01-02',
        requirements: 'EXP-02',
        file: 'src/log.ts',
      }),
    },
    `WARNING ${PHASE}/01-03-PLAN.md:3 Plan 01-03 depends on Plan 01-02, but both are in wave 2`,
  ],
  [
    'an unknown plan',
    edited(gsd, SECOND, ['[01-01]', '[01-07]']),
    `ISSUE ${SECOND}:3 Plan 01-02 depends on plan 01-07, which is not defined`,
  ],
  [
    'a requirement that no plan of its phase takes',
    edited(gsd, SECOND, ['EXP-02', 'EXP-01']),
    `WARNING ${REQUIREMENTS}:4 None of the plans of Phase 1 covers EXP-02 "A clerk can mail them"`,
  ],
  [
    'a requirement that no phase takes',
    edited(
      gsd,
      REQUIREMENTS,
      ['## v2', '- [ ] **EXP-04**: A clerk can print them\n## v2'],
      ['2 total', '3 total'],
    ),
    `WARNING ${REQUIREMENTS}:5 No phase covers EXP-04 "A clerk can print them"`,
  ],
  [
    'IDs from another document',
    edited(gsd, ROADMAP, ['EXP-02', 'EXP-02, NFR-01, NFR-02']),
    `WARNING ${ROADMAP}:5 ROADMAP.md mentions NFR-01 and NFR-02, which are not defined`,
  ],
])('%s is one finding', async (_, files, finding) => {
  expect(await found(files)).toEqual([finding]);
});

test('a cycle of plans and a repeated requirement are issues', async () => {
  const cyclic = edited(gsd, FIRST, ['depends_on: []', 'depends_on: [01-02]']);
  const { findings } = await project(
    edited(cyclic, REQUIREMENTS, ['## v2', '- [ ] **EXP-02**: A clerk can print them\n## v2']),
  ).validate();
  const issues = findings.filter(({ severity }) => severity === 'ISSUE');
  expect(issues.map(({ rule }) => rule).sort()).toEqual(['dependency-cycle', 'duplicate-id']);
});

test.each([
  ['a plan to run', edited(gsd, SECOND, ['EXP-02', 'EXP-02, EXP-09']), 'ISSUE'],
  ['a plan that has run', edited(gsd, FIRST, ['EXP-01', 'EXP-01, EXP-09']), 'WARNING'],
  ['an open phase', edited(gsd, ROADMAP, ['EXP-02', 'EXP-02, EXP-09']), 'ISSUE'],
  [
    'a plan to run, where a line that was not read may define it',
    edited(edited(gsd, SECOND, ['EXP-02', 'EXP-02, EXP-09']), REQUIREMENTS, [
      '## v2',
      '- EXP-09 prints\n## v2',
    ]),
    'WARNING',
  ],
])('an unknown requirement in %s', async (_, files, severity) => {
  expect(await project({ ...CODE, ...files }).findings('unknown-reference')).toEqual([
    expect.stringMatching(new RegExp(`^${severity} .*EXP-09`)),
  ]);
});

const LATER_PHASE = lines('## Later', '- [x] **Phase 2: Print**');

test('once a later phase is finished, a missing summary matters only if the files are missing too', async () => {
  const ticked = edited(
    withPhase(LATER_PHASE),
    ROADMAP,
    ['[ ] **Phase', '[x] **Phase'],
    ['[ ] 01-02', '[x] 01-02'],
  );
  const files = {
    ...CODE,
    ...edited(ticked, REQUIREMENTS, ['[ ] **EXP', '[x] **EXP'], ['Pending', 'Complete']),
  };
  const note = `${SECOND}:1 Plan 01-02 has no summary, but is ticked in ROADMAP.md`;
  expect(await project(files).findings('status-conflict')).toContain(`WARNING ${note}`);
  expect(await project({ ...files, 'src/mail.ts': '' }).findings('status-conflict')).toEqual([
    `INFO ${note}`,
  ]);
});

test.each([
  LATER_PHASE,
  lines('### Phase 2: Print (done)'),
  lines('### Phase 2: Print', '**Status**: `completed`'),
])('the waves of a phase that work has gone past get no finding: %j', async (later) => {
  const third = gsdPlan({ wave: 2, dependsOn: '01-02', requirements: 'EXP-02', file: 'src/log.ts' });
  const files = { ...CODE, ...withPhase(later), [`${PHASE}/01-03-PLAN.md`]: third };
  expect(await project(files).findings('wave-order')).toEqual([]);
});

test('one tick among many stale boxes does not show that they are kept up', async () => {
  const ids = Array.from({ length: 12 }, (_, at) => `EXP-${at + 10}`);
  const files = {
    [REQUIREMENTS]: lines(
      '# Requirements',
      ...ids.map((id, at) => `- [${at ? ' ' : 'x'}] **${id}**: It exports`),
    ),
    [ROADMAP]: lines(
      '- [x] **Phase 1: Export**',
      '### Phase 1: Export',
      `**Requirements**: ${ids.join(', ')}`,
    ),
  };
  expect(await project(files).findings('status-conflict')).toEqual([
    expect.stringMatching(/^INFO .* Boxes and statuses are not kept up/),
  ]);
});

test('a phase that STATE.md would resume is a warning, and its unticked plans one note', async () => {
  const files = {
    ...edited(gsd, ROADMAP, ['[ ] **Phase', '[x] **Phase'], ['[x] 01-01', '[ ] 01-01']),
    [`${PHASE}/01-02-SUMMARY.md`]: '# Done',
    '.planning/STATE.md': lines('# State', 'Phase: 1 of 1', '', 'Status: Ready to plan'),
  };
  expect(await project({ ...CODE, ...files }).findings('status-conflict')).toEqual([
    `INFO ${ROADMAP}:8 Boxes and statuses are not kept up: they lag behind for Plan 01-01 and Plan 01-02`,
    'WARNING .planning/STATE.md:2 Phase 1 is the phase under way in STATE.md, but is ticked in ROADMAP.md',
  ]);
});

test.each([
  [2, 'WARNING'],
  [4, 'INFO'],
])('%i of 8 requirements left open by a finished phase are a %s', async (open, severity) => {
  const ids = Array.from({ length: 8 }, (_, at) => `EXP-${at + 10}`);
  const files = {
    [REQUIREMENTS]: lines(...ids.map((id, at) => `- [${at < open ? ' ' : 'x'}] **${id}**: It exports`)),
    [ROADMAP]: lines(
      '- [x] **Phase 1: Export**',
      '### Phase 1: Export',
      `**Requirements**: ${ids.join(', ')}`,
    ),
  };
  expect(await project(files).findings('status-conflict')).toEqual([
    expect.stringMatching(`^${severity} .*EXP-10`),
  ]);
});

test('a list that has outgrown its total since work began is a note', async () => {
  expect(await found(edited(gsd, ROADMAP, ['2 plans', '1 plan']))).toEqual([
    `INFO ${ROADMAP}:6 Phase 1 states 1 plans, but has 2`,
  ]);
});

test.each([
  ['a fence', ['```xml', '<task>', '<action>Mail the orders</action>', '</task>', '```']],
  [
    'a test-first feature',
    ['<feature>', '<name>Mail the orders</name>', '```', '<task>', '```', '</feature>'],
  ],
])("a plan's task is read from %s", async (_, text) => {
  const { specs } = await project({ ...CODE, ...gsd, [SECOND]: lines(...text) }).json(['trace']);
  const tasks = specs[0].items.filter(({ kind, file }) => kind === 'task' && file === SECOND);
  expect(tasks.map(({ title }) => title)).toEqual(['Mail the orders']);
});

test('without a REQUIREMENTS.md, the requirements are those that PROJECT.md lists', async () => {
  const { specs, findings } = await project({
    '.planning/PROJECT.md': lines(
      '# Shop',
      '## Requirements',
      '### Active',
      '- [ ] Export the orders',
      '### Out of Scope',
      '- Print them',
    ),
    [ROADMAP]: lines('### Phase 1: Export', '**Goal**: Orders leave the shop'),
  }).validate();
  expect([specs, findings]).toMatchObject([[{ metrics: { requirements: 1 } }], []]);
});

test('a project none of whose plans was read does not pass', async () => {
  const plans = [1, 2, 3].map((number) => [`${PHASE}/01-0${number}-PLAN.md`, 'Write it all.\n']);
  expect(await found(Object.fromEntries(plans))).toEqual([
    expect.stringMatching(/^WARNING .* No task was recognised in 01-01-PLAN.md, /),
  ]);
});

test('a total that is repeated as the number mapped is one finding', async () => {
  expect(await found(edited(gsd, REQUIREMENTS, ['2 total', '5 total\n- Mapped to phases: 5']))).toEqual([
    `WARNING ${REQUIREMENTS}:13 REQUIREMENTS.md states 5 requirements, but the spec has 2`,
  ]);
});

test('a roadmap whose finished phases cite no requirement gets a note', async () => {
  const files = {
    [REQUIREMENTS]: lines('# Requirements', ...[1, 2, 3].map((n) => `- **EXP-0${n}**: It exports`)),
    [ROADMAP]: lines('- [x] **Phase 1: Export**', '- [x] **Phase 2: Print**'),
  };
  expect(await found(files)).toEqual([
    expect.stringMatching(/^INFO .* No phase covers EXP-01, EXP-02 and EXP-03/),
  ]);
});

test('--fix mends the totals, and never chooses a status', async () => {
  const stale = edited(gsd, REQUIREMENTS, ['Complete', 'Pending']);
  const here = project(
    edited(edited(stale, REQUIREMENTS, ['2 total', '1 total']), ROADMAP, ['2 plans', '4 plans']),
  );
  await here.run(['validate', '--fix']);
  expect([here.read(REQUIREMENTS), here.read(ROADMAP)]).toEqual([stale[REQUIREMENTS], gsd[ROADMAP]]);
});

test('a project that never ticks its plans gets one note', async () => {
  const numbers = ['01', '02', '03', '04'];
  const files = Object.fromEntries(
    numbers.flatMap((number) => [
      [`${PHASE}/01-${number}-PLAN.md`, gsdPlan({ requirements: '', file: 'src/csv.ts' })],
      [`${PHASE}/01-${number}-SUMMARY.md`, '# Done'],
    ]),
  );
  const roadmap = lines('### Phase 1: Export', ...numbers.map((number) => `- [ ] 01-${number}: A part`));
  expect(await project({ ...CODE, ...files, [ROADMAP]: roadmap }).findings('status-conflict')).toEqual([
    expect.stringMatching(/^INFO .* Boxes and statuses are not kept up/),
  ]);
});

test.each([
  [
    'a requirement whose text starts like an ID',
    edited(gsd, REQUIREMENTS, ['A clerk can mail', 'UTF-8 mail of']),
  ],
  [
    'the shipped requirements that PROJECT.md records',
    {
      ...gsd,
      '.planning/PROJECT.md': lines('# Shop', ...[7, 8, 9].map((n) => `- ✓ **EXP-0${n}**: A clerk can sell`)),
    },
  ],
  ['a replaced family of IDs in a plan that has run', edited(gsd, FIRST, ['EXP-01', 'EXP-01, OLD-01'])],
  ['front matter that is no YAML', edited(gsd, SECOND, ['wave: 2', 'wave: 2\ntitle: Mail: "the" rest'])],
  [
    'a phase that is not yet planned',
    withPhase(
      '### Phase 2: Print',
      '**Plans**: TBD',
      '',
      '| Phase | Plans | Status |',
      '|-|-|-|',
      '| 2. Print | 0/TBD | Not started |',
    ),
  ],
  [
    'the same in STATE.md',
    { ...gsd, '.planning/STATE.md': lines('---', 'last: Task 1: done', '---', '# State') },
  ],
  [
    'a folder that was given up, whose number another has',
    {
      ...gsd,
      '.planning/phases/01-archive-orders/01-01-PLAN.md': gsdPlan({
        requirements: 'EXP-09',
        file: 'src/zip.ts',
      }),
    },
  ],
  [
    'a phase that has shipped',
    withPhase(
      '<details>',
      '<summary>v0.1 - SHIPPED</summary>',
      '',
      '### Phase 0: Setup',
      '**Requirements**: OLD-01',
      '**Plans**: 3 plans',
      '',
      '- [ ] 00-01: The shop',
      '',
      '</details>',
    ),
  ],
  [
    'a citation of an archived requirement',
    {
      ...edited(gsd, SECOND, ['EXP-02', 'EXP-02, SHOP-01']),
      '.planning/milestones/v0.1-REQUIREMENTS.md': lines(
        '- [ ] **SHOP-01**: TODO',
        '- [ ] **SHOP-02**: Sell',
      ),
    },
  ],
  [
    "the tool's templates",
    { ...gsd, '.claude/get-shit-done/templates/.planning/ROADMAP.md': '# [Project Name]' },
  ],
])('%s gets no finding', async (_, files) => {
  expect(await found(files)).toEqual([]);
});

test('a phase whose plans have all run is open until it is verified, but has begun', async () => {
  const run = {
    ...edited(gsd, ROADMAP, ['[ ] 01-02', '[x] 01-02']),
    [`${PHASE}/01-02-SUMMARY.md`]: '# Done\n',
  };
  const conflicts = (status) =>
    project({
      ...run,
      [ROADMAP]:
        run[ROADMAP] + lines('## Progress', '| Phase | Status |', '|---|---|', `| 1. Export | ${status} |`),
    }).findings('status-conflict');
  expect(await conflicts('In progress')).toEqual([]);
  expect(await conflicts('Not started')).toEqual([
    `WARNING ${ROADMAP}:2 Phase 1 is unticked in ROADMAP.md, but all its plans have run`,
  ]);
});

test('a plan that awaits a namesake with a word in its name does not await itself', async () => {
  const files = edited(gsd, FIRST, ['depends_on: []', 'depends_on: [01-BRIDGE-01]']);
  expect(await project(files).findings('dependency-cycle')).toEqual([]);
});

test("STATE.md's table of phases is held to the roadmap", async () => {
  const files = {
    [ROADMAP]: lines('# Roadmap', '- [x] **Phase 1: Export**'),
    '.planning/STATE.md': lines('# State', '| Phase | Status |', '|---|---|', '| 1 | Not started |'),
  };
  expect(await project(files).findings('status-conflict')).toEqual([
    'INFO .planning/STATE.md:4 Phase 1 is "Not started" in STATE.md, but is ticked in ROADMAP.md',
  ]);
});

test('a roadmap that stands alone may define the requirements', async () => {
  const roadmap = lines(
    '# Roadmap',
    '### Phase 1: Export',
    '**Goal**: Orders leave the shop',
    '**Requirements**: EXP-01',
    '## Requirement List',
    '- **EXP-01** — A clerk can download the orders',
  );
  const { specs, findings } = await project({ [ROADMAP]: roadmap }).validate();
  expect([specs[0].metrics.requirements, findings]).toEqual([1, []]);
});

test('a backlog is held to nothing, and may keep what a milestone took up', async () => {
  const backlog = lines(
    '## Backlog',
    '- **EXP-02**: Mailing',
    '- **EXP-09**: Printing',
    '## v1 Requirements',
  );
  expect(await found(edited(gsd, REQUIREMENTS, ['## v1 Requirements\n', backlog]))).toEqual([]);
});

const tasksOf = async (files) => (await project(files).validate()).specs[0].metrics.tasks;
const MAILER = gsdPlan({ requirements: 'EXP-02', file: 'src/mail.ts' });

test.each([
  ['.planning/quick/260105-a1b-mail/PLAN.md', MAILER.replace('EXP-02', 'QUICK-01')],
  ['.planning/archive/v0.1/03-mail/03-01-PLAN.md', MAILER],
  ['.planning/phases/02-PLAN.md', MAILER],
  [`${PHASE}/01-mailer-PLAN.md`, MAILER],
  ['.planning/phases/02-mail/02-01-PLAN.md', lines('## Task 02-01-01 — Mail')],
  ['.planning/phases/02-mail/02-01-PLAN.md', lines('## Plan', '1. Mail')],
  [
    '.planning/phases/02-mail/02-01-PLAN.md',
    lines('```', '<tasks>', '<task>', '```', 'npm test', '```', '</task>'),
  ],
])('the task of %s is read from %j', async (file, text) => {
  const files = { ...CODE, ...gsd, [file]: text };
  expect(await tasksOf(files)).toBe(3);
  expect((await found(files)).filter((each) => !each.startsWith('INFO'))).toEqual([]);
});

const RUN = {
  ...edited(gsd, ROADMAP, ['[ ] 01-02', '[x] 01-02']),
  [`${PHASE}/01-02-SUMMARY.md`]: '# Done\n',
};
const CLOSED = edited(
  edited(RUN, ROADMAP, ['[ ] **Phase', '[x] **Phase']),
  REQUIREMENTS,
  ['[ ] **EXP', '[x] **EXP'],
  ['Pending', 'Complete'],
);
const conflictsIn = (files) => project({ ...CODE, ...files }).findings('status-conflict');

test("a whole phase's summary speaks for its unticked plans", async () => {
  expect(
    await conflictsIn({ ...gsd, [`${PHASE}/01-SUMMARY.md`]: '# Done', [`${PHASE}/SUMMARY.md`]: '# Done' }),
  ).toEqual([`INFO ${ROADMAP}:9 Plan 01-02 is unticked in ROADMAP.md, but has run, as SUMMARY.md shows`]);
});

test('STATE.md may call a finished phase under way until a later one has begun', async () => {
  const files = {
    ...CLOSED,
    '.planning/STATE.md': lines('# State', 'Phase: 1 of 2', '', 'Status: In progress'),
  };
  const finding =
    '.planning/STATE.md:2 Phase 1 is the phase under way in STATE.md, but is ticked in ROADMAP.md';
  expect(await conflictsIn(files)).toEqual([`INFO ${finding}`]);
  expect(await conflictsIn({ ...files, [ROADMAP]: files[ROADMAP] + LATER_PHASE })).toEqual([
    `WARNING ${finding}`,
  ]);
});

test.each([
  ['testing', 'INFO'],
  ['complete', 'WARNING'],
])(
  'an unticked phase that the table calls complete, with a UAT that is %s, is a %s',
  async (status, severity) => {
    const table = lines('## Progress', '| Phase | Status |', '|---|---|', '| 1. Export | Complete |');
    const uat = lines('---', `status: ${status}`, '---');
    expect(
      await conflictsIn({ ...RUN, [ROADMAP]: RUN[ROADMAP] + table, [`${PHASE}/01-UAT.md`]: uat }),
    ).toEqual([expect.stringMatching(`^${severity} .* Phase 1 is unticked`)]);
  },
);

test('a phase that is paused is left unticked on purpose', async () => {
  const table = lines('## Progress', '| Phase | Status |', '|---|---|', '| 1. Export | Paused |');
  expect(await conflictsIn({ ...RUN, [ROADMAP]: RUN[ROADMAP] + LATER_PHASE + table })).toEqual([
    expect.stringMatching(/^INFO .* Phase 1 is unticked/),
  ]);
});

test('gaps that no plan closes, in a ticked phase, are a note', async () => {
  const file = `${PHASE}/01-VERIFICATION.md`;
  expect(await conflictsIn({ ...CLOSED, [file]: lines('---', 'status: gaps_found', '---') })).toEqual([
    `INFO ${file}:2 Phase 1 has gaps in 01-VERIFICATION.md, but is ticked in ROADMAP.md`,
  ]);
});

test("a phase does not take the requirements or plans of an earlier milestone's phase with its number", async () => {
  const here = project({
    [REQUIREMENTS]: lines('- [ ] **EXP-01**: A clerk can download the orders'),
    [ROADMAP]: lines('### Phase 1: Export', '**Goal**: Orders leave the shop'),
    '.planning/milestones/v1-REQUIREMENTS.md': lines(
      '- [x] **SHOP-01**: Guests browse',
      '## Traceability',
      '| Requirement | Phase |',
      '|---|---|',
      '| SHOP-01 | Phase 1 |',
    ),
    '.planning/phases/01-catalogue/01-01-PLAN.md': gsdPlan({ requirements: 'SHOP-01', file: 'src/shop.ts' }),
  });
  const { specs } = await here.json(['trace']);
  const phase = specs[0].items.find(({ kind }) => kind === 'phase');
  expect(JSON.stringify(specs[0]).split(JSON.stringify(phase.ref))).toHaveLength(2);
  expect((await here.validate()).specs[0].metrics).toMatchObject({ tasks: 1, tasksDone: 1 });
});

test.each([
  [
    'an ID whose closing stars GSD has moved to the next line',
    edited(gsd, REQUIREMENTS, ['EXP-01**', 'EXP-01\n**']),
  ],
  ['a summary that is named after its plan', { ...gsd, [`${PHASE}/01-PLAN-01-SUMMARY.md`]: '# Done' }],
  ['a phase that is headed below another', withPhase('#### Phase 1.1: Fix', '- [ ] 01.1-01: The commas')],
  ['a lost plan that finished work awaited', edited(gsd, FIRST, ['depends_on: []', 'depends_on: [01-07]'])],
  [
    'a roadmap whose milestones each count from 1',
    {
      ...gsd,
      [ROADMAP]:
        lines('## v0.1', '### Phase 1: Shop', '**Goal**: It sells', '## v1.0') +
        gsd[ROADMAP].replace('# Roadmap\n', ''),
    },
  ],
  [
    'the note that stands for the requirements between milestones',
    {
      [REQUIREMENTS]: lines('# Requirements', 'No milestone is open.'),
      '.planning/milestones/v1-ROADMAP.md': gsd[ROADMAP],
    },
  ],
  [
    "an ID that a phase's own research numbers",
    {
      ...edited(gsd, SECOND, ['EXP-02', 'EXP-02, RISK-01']),
      [`${PHASE}/01-RESEARCH.md`]: '- RISK-01: Mail bounces',
    },
  ],
])('%s is no fault', async (_, files) => {
  expect(await found(files)).toEqual([]);
});
