// A small sound project in each of the formats that track their work. In each, finished work made `src/csv.ts`.
import { lines } from './project.js';

export const CODE = { 'src/csv.ts': 'export const writeCsv = (rows: string[]) => rows.join("\\n");\n' };

export const REQUIREMENTS = '.planning/REQUIREMENTS.md';
export const ROADMAP = '.planning/ROADMAP.md';
export const PHASE = '.planning/phases/01-export';

export const gsdPlan = ({ wave = 1, dependsOn = '', requirements, file }) =>
  lines(
    '---',
    `wave: ${wave}`,
    `depends_on: [${dependsOn}]`,
    `requirements: [${requirements}]`,
    `files_modified: [${file}]`,
    '---',
    '<objective>Export the orders</objective>',
    '<task type="auto">',
    '  <name>Task 1: Write the module</name>',
    `  <files>${file}</files>`,
    '</task>',
  );

export const PRD = '_bmad-output/planning-artifacts/prd.md';
export const EPICS = '_bmad-output/planning-artifacts/epics.md';
export const TRACKER = '_bmad-output/implementation-artifacts/sprint-status.yaml';
export const STORY = '_bmad-output/implementation-artifacts/1-1-download.md';

export const AGENTOS = 'agent-os/specs/2026-01-05-export';
export const PLAN = 'docs/superpowers/plans/2026-01-05-export.md';
export const TRACKS = 'conductor/tracks.md';
export const TRACK = 'conductor/tracks/export';
export const TASKS_JSON = '.taskmaster/tasks/tasks.json';

export const backlogTask = (id, status, dependencies = '', ...body) =>
  lines(
    '---',
    `id: ${id}`,
    'title: Export',
    `status: ${status}`,
    `dependencies: [${dependencies}]`,
    '---',
    ...body,
  );

const WANTED = lines(
  '# Export',
  '## Requirements',
  '- A clerk can download the orders',
  '- A clerk can mail them',
);

export const SOUND = {
  gsd: {
    [REQUIREMENTS]: lines(
      '# Requirements',
      '## v1 Requirements',
      '- [x] **EXP-01**: A clerk can download the orders',
      '- [ ] **EXP-02**: A clerk can mail them',
      '## v2 Requirements',
      '- **EXP-03**: A clerk can schedule an export',
      '## Traceability',
      '| Requirement | Phase | Status |',
      '| --- | --- | --- |',
      '| EXP-01 | Phase 1 | Complete |',
      '| EXP-02 | Phase 1 | Pending |',
      '',
      '- v1 requirements: 2 total',
    ),
    [ROADMAP]: lines(
      '# Roadmap',
      '- [ ] **Phase 1: Export** - Orders leave the shop',
      '### Phase 1: Export',
      '**Goal**: Orders leave the shop',
      '**Requirements**: EXP-01, EXP-02',
      '**Plans**: 2 plans',
      '',
      '- [x] 01-01-PLAN.md — The writer',
      '- [ ] 01-02-PLAN.md — The mailer',
    ),
    [`${PHASE}/01-01-PLAN.md`]: gsdPlan({ requirements: 'EXP-01', file: 'src/csv.ts' }),
    [`${PHASE}/01-01-SUMMARY.md`]: '# The writer is done\n',
    [`${PHASE}/01-02-PLAN.md`]: gsdPlan({
      wave: 2,
      dependsOn: '01-01',
      requirements: 'EXP-02',
      file: 'src/mail.ts',
    }),
  },
  bmad: {
    [PRD]: lines(
      '# Shop',
      '## Functional Requirements',
      '- FR-1: A clerk can download the orders',
      '- FR-2: A clerk can mail them',
    ),
    [EPICS]: lines(
      '# Epics',
      '### FR Coverage Map',
      '- FR1: Epic 1 - Download',
      '- FR2: Epic 1 - Mail',
      '## Epic 1: Export',
      '### Story 1.1: Download',
      '### Story 1.2: Mail',
    ),
    [TRACKER]: lines(
      'development_status:',
      '  epic-1: in-progress',
      '  1-1-download: done',
      '  1-2-mail: backlog',
    ),
    [STORY]: lines(
      '# Story 1.1: Download',
      'Status: done',
      '## Acceptance Criteria',
      '1. The file holds every order (FR1)',
      '2. It has a header',
      '## Tasks / Subtasks',
      '- [x] Task 1: Create `src/csv.ts` (AC: 1, 2)',
      '  - [x] Write the header',
    ),
  },
  agentos: {
    [`${AGENTOS}/spec.md`]: WANTED,
    [`${AGENTOS}/tasks.md`]: lines(
      '# Tasks',
      '### Task Group 1: Writer',
      '- [x] 1.0 Create `src/csv.ts`',
      '### Task Group 2: Mailer',
      '**Dependencies:** Task Group 1',
      '',
      '- [ ] 2.0 Send the file',
    ),
  },
  superpowers: {
    'docs/superpowers/specs/2026-01-05-export-design.md': WANTED,
    [PLAN]: lines(
      '# Export',
      '### Task 1: Writer',
      '- Create: `src/csv.ts`',
      '- [x] Step 1: Write the rows',
      '### Task 2: Mailer',
      '- [ ] Step 1: Send the file',
    ),
  },
  conductor: {
    [TRACKS]: lines('# Tracks', '## [~] Track: Export', '*Link: [export](./tracks/export/)*'),
    [`${TRACK}/spec.md`]: WANTED,
    [`${TRACK}/plan.md`]: lines('# Plan', '- [x] Task: Create `src/csv.ts`', '- [ ] Task: Send the file'),
  },
  backlog: {
    'backlog/config.yml': 'statuses: ["To Do", "Done"]\n',
    'backlog/tasks/task-1 - Writer.md': backlogTask('task-1', 'Done', '', 'Create `src/csv.ts`.'),
    'backlog/tasks/task-2 - Mailer.md': backlogTask('task-2', 'To Do', 'task-1', 'Send the file.'),
  },
  taskmaster: {
    [TASKS_JSON]: lines(
      '{ "master": { "tasks": [',
      '  { "id": 1, "title": "Writer", "details": "Create src/csv.ts", "status": "done" },',
      '  { "id": 2, "title": "Mailer", "status": "pending",',
      '    "dependencies": [1] }',
      '] } }',
    ),
  },
};

/** The project with the first of each text replaced in one file. */
export function edited(files, file, ...pairs) {
  const replace = (text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`${file} does not hold ${from}`);
    return text.replace(from, to);
  };
  return { ...files, [file]: pairs.reduce(replace, files[file]) };
}

const faulty = (format, file, edit, found) => ({ files: edited(SOUND[format], file, edit), file, found });

export const FAULTY_TRACKERS = {
  gsd: faulty('gsd', ROADMAP, ['EXP-02', 'EXP-02, EXP-09'], ['unknown-reference', 5]),
  bmad: faulty('bmad', STORY, ['AC: 1, 2', 'AC: 1, 3'], ['unknown-reference', 7]),
  agentos: faulty(
    'agentos',
    `${AGENTOS}/tasks.md`,
    ['** Task Group 1', '** Task Group 7'],
    ['unknown-reference', 5],
  ),
  superpowers: faulty('superpowers', PLAN, ['Mailer', 'Mailer\n### Task 2: Logger'], ['duplicate-id', 6]),
  conductor: faulty(
    'conductor',
    `${TRACK}/plan.md`,
    ['Task: Send the file', 'Task 2: Send it\n- [ ] Task 2: Log it'],
    ['duplicate-id', 4],
  ),
  backlog: faulty(
    'backlog',
    'backlog/tasks/task-2 - Mailer.md',
    ['task-1', 'task-9'],
    ['unknown-reference', 5],
  ),
  taskmaster: faulty('taskmaster', TASKS_JSON, ['[1]', '[9]'], ['unknown-reference', 4]),
};
