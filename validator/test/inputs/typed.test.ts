import { describe, expect, test } from 'vitest';
import { validate } from '../../src/check/validate.js';
import { brief, lines, project } from '../support/project.js';
import {
  FAULTY,
  FAULTY_MARKDOWN,
  OPENSPEC_BASE,
  openspecChange,
  openspecRequirement,
  SPEC,
  TASKS,
} from '../support/specs.js';

const reportOn = (files) => validate({ cwd: project(files).root, cache: false });
const grave = ({ findings }) => brief(findings.filter(({ severity }) => severity !== 'INFO'));
const requirements = (...ids) => lines('## Requirements', ...ids.map((id) => `- **${id}**: It MUST export`));
const EXAMPLE = ['## Task 9: Example', '- [ ] T001 TODO (depends on T404)'];

test.each([
  ['backticks', ['```', ...EXAMPLE, '```']],
  ['tildes', ['~~~', ...EXAMPLE, '~~~']],
  ['a fence in a list', ['  ```', ...EXAMPLE.map((line) => `  ${line}`), '  ```']],
  ['four backticks around three', ['````', '```', ...EXAMPLE, '```', '````']],
  ['a comment', ['<!--', ...EXAMPLE, '-->']],
])('what stands in %s defines and cites nothing', async (_, example) => {
  const report = await reportOn({ [TASKS]: lines('- [ ] T001 Write it', ...example) });
  expect([grave(report), report.specs[0].metrics.tasks]).toEqual([[], 1]);
});

test('a fence that is never closed is reported where it opens', async () => {
  const { findings } = await reportOn({
    [TASKS]: lines('- [ ] T001 Write it', '', '```', 'a', '## Phase 2', '- [ ] T002 Send it'),
  });
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'unclosed-block', line: 3 }));
});

test.each([
  [
    'any bullet and box',
    ['* [X] T1 a', '+ [~] T2 b', '', '1. [-] T3 c', '2) [ ]* T4 d', '\t- [ ] T5 e', '\t\t- [x] T1000 f'],
    6,
    2,
  ],
  ['headings', ['## Task 3: Write it', '## Task 6: Send it', '## Task 6b: Log it'], 3, 0],
  ['table rows', ['| ID | Task |', '|---|---|', '| T001 | Write it |', '| T002 | Send it |'], 2, 0],
])('tasks as %s are counted', async (_, text, tasks, tasksDone) => {
  const report = await reportOn({ [TASKS]: lines(...text) });
  expect(report.specs[0].metrics).toMatchObject({ tasks, tasksDone });
  expect(grave(report)).toEqual([]);
});

test.each([
  'FR-001..FR-003',
  'FR-001–FR-003',
  'FR-001/002/003',
  '**FR-001**, [FR-002], `FR-003`',
  '[FR-001](spec.md), FR‑002,\u00a0FR–003',
])('%s cites each of three', async (cited) => {
  const report = await reportOn({
    [SPEC]: requirements('FR-001', 'FR-002', 'FR-003', 'FR-004'),
    [TASKS]: `- [ ] T001 Write it (${cited})`,
  });
  expect(brief(report.findings).filter((line) => line.includes('FR-'))).toEqual([
    expect.stringContaining('FR-004'),
  ]);
});

test('IDs that look alike are distinct', async () => {
  const { findings } = await reportOn({
    [SPEC]: requirements('FR-001', 'FR-001a', 'NFR-001'),
    [TASKS]: '- [ ] T001 Do it (FR-001, FR-001a, NFR-001, FR-001b)',
  });
  expect(brief(findings.filter(({ severity }) => severity === 'ISSUE'))).toEqual([
    expect.stringContaining('FR-001b'),
  ]);
});

test.each([
  ['1.1-1.10', []],
  ['Requirement 1', []],
  ['1.9-1.11', ['1.11']],
])('Kiro criteria cited as %s leave %j unknown', async (cited, left) => {
  const criteria = Array.from({ length: 10 }, (_, at) => `${at + 1}. WHEN asked THEN it SHALL export`);
  const { findings } = await reportOn({
    '.kiro/specs/a/requirements.md': lines('### Requirement 1', '#### Acceptance Criteria', ...criteria),
    '.kiro/specs/a/tasks.md': lines('- [ ] 1. Write it', `  - _Requirements: ${cited}_`),
  });
  expect(
    findings
      .filter(({ rule }) => /^un(?:covered|known)/.test(rule))
      .map(({ description }) => /1\.\d+/.exec(description)[0]),
  ).toEqual(left);
});

test('a line that speaks of the parts of a criterion does not define it again', async () => {
  const text = lines(
    '### Requirement 6',
    '#### Acceptance Criteria',
    '6.1. It SHALL move when',
    '   - traffic grows',
    '   - 6.1.a/b come sooner',
  );
  expect((await reportOn({ '.kiro/specs/a/requirements.md': text })).verdict).not.toBe('FAIL');
});

test("standards, times and another feature's IDs are no references", async () => {
  const task =
    '- [ ] T001 Use UTF-8, SHA-256, ISO-8601, RFC-7231 and T00:00:00, like 002-import FR-044 (FR-001)';
  expect(
    (await reportOn({ [SPEC]: requirements('FR-001'), [TASKS]: task })).findings.filter(
      ({ rule }) => rule === 'unknown-reference',
    ),
  ).toEqual([]);
});

test('an undefined ID is reported once on a line, and mildly if it may be short for another', async () => {
  const here = project({
    [TASKS]: lines(
      '- [ ] T001 a',
      '- [ ] T002 b',
      '- [ ] T003-MIN c',
      '## Dependencies',
      '- T001-T002 blocks T003',
    ),
  });
  expect(await here.findings('unknown-reference')).toEqual([expect.stringMatching(/^WARNING .*:5 .*T003/)]);
});

test.each(FAULTY_MARKDOWN.map(([format]) => format))(
  '%s is read below front matter and a comment',
  async (format) => {
    const {
      files,
      file,
      found: [rule, line],
    } = FAULTY[format];
    const { findings } = await reportOn({
      ...files,
      [file]: `---\nowner: a\n---\n<!-- note -->\n\n${files[file]}`,
    });
    expect(findings).toContainEqual(expect.objectContaining({ rule, line: line + 5 }));
  },
);

test.each([[TASKS], [SPEC]])('%s with nothing in it that is recognised says so', async (file) => {
  expect(
    (await reportOn({ [file]: '# Title\n\nSome thoughts.\n' })).findings.map(({ rule }) => rule),
  ).toContain('nothing-recognised');
});

describe('OpenSpec', () => {
  const change = (...delta) => reportOn({ ...OPENSPEC_BASE, ...openspecChange('mail', lines(...delta)) });
  const SCENARIO = ['#### Scenario: Sent', '- WHEN due', '- THEN sent'];

  test.each(['Purpose\n-------', '## Purpose ##', '## 1. 🎯 PURPOSE'])(
    '%j is the Purpose section',
    async (heading) => {
      const [[file, text]] = Object.entries(OPENSPEC_BASE);
      expect(
        (await reportOn({ [file]: text.replace('## Purpose', heading) })).findings.map(({ rule }) => rule),
      ).not.toContain('missing-section');
    },
  );

  test.each([['The mailer of the system\nSHALL send it.'], ['**ID**: M-1\n\nIt SHALL send it.']])(
    'SHALL is found in %j',
    async (statement) => {
      expect(
        grave(await change('## ADDED Requirements', '### Requirement： Mail', statement, ...SCENARIO)),
      ).toEqual([
        expect.stringContaining('OpenSpec does not recognise the heading "### Requirement： Mail"'),
      ]);
    },
  );

  test('a Japanese requirement needs no SHALL', async () => {
    expect(
      (
        await change(
          '## ADDED Requirements',
          '### Requirement: 送信',
          'システムは注文を送信する。',
          ...SCENARIO,
        )
      ).verdict,
    ).not.toBe('FAIL');
  });

  test('requirements are read under a repeated heading and past a divider', async () => {
    const { specs } = await change(
      '## ADDED Requirements',
      openspecRequirement('A'),
      '### More',
      openspecRequirement('B'),
      '## ADDED Requirements',
      openspecRequirement('C'),
    );
    expect(specs[0].metrics.requirements).toBe(3);
  });

  test.each([
    ['## ADDED Requirments', '####', 'ADDED Requirements'],
    ['## ADDED Requirements', '###', '#### Scenario'],
  ])('%s with %s scenarios gets the right spelling', async (heading, level, spelling) => {
    const { findings } = await change(heading, openspecRequirement('Mail', level));
    expect(findings).toMatchObject([
      { rule: 'malformed-heading', suggestion: expect.stringContaining(spelling) },
    ]);
  });

  test('a requirement that another open change adds may be modified', async () => {
    const delta = (heading) => lines(`## ${heading} Requirements`, openspecRequirement('Mail'));
    const report = await reportOn({
      ...OPENSPEC_BASE,
      ...openspecChange('first', delta('ADDED')),
      ...openspecChange('second', delta('MODIFIED')),
    });
    expect(report.verdict).not.toBe('FAIL');
  });
});

test('a stray fence that a later block closes is reported where it opens', async () => {
  const text = lines('- [ ] T001 a', '```sh', '- [ ] T002 b', '- [ ] T003 c', '```sh', 'npm test', '```');
  expect(grave(await reportOn({ [TASKS]: text }))).toEqual([expect.stringMatching(/^WARNING .*:2 .*line 5/)]);
});
