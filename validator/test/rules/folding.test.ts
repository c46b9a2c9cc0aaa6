import { describe, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { OPENSPEC_BASE, openspecChange, openspecRequirement, SPEC, TASKS } from '../support/specs.js';

const kiro = (name, tasks) => ({
  [`.kiro/specs/${name}/requirements.md`]: '### Requirement 1\n1. WHEN asked THEN the system SHALL lend',
  [`.kiro/specs/${name}/tasks.md`]: tasks,
});

describe('unknown-reference', () => {
  test.each([
    ['4.1, 4.2', '4.1 and 4.2 are cited, but requirement 4 is not defined'],
    ['1.2, 1.3', '1.2 and 1.3 are cited, but requirement 1 has no such parts'],
  ])('%s have one cause', async (cited, description) => {
    const here = project(kiro('a', `- [ ] 1. Lend\n  - _Requirements: ${cited}_`));
    expect(await here.findings('unknown-reference')).toEqual([
      `ISSUE .kiro/specs/a/tasks.md:2 ${description}`,
    ]);
  });

  test('an entry for a range of tasks defines each of them, and no more', async () => {
    const tasks = lines('- [ ] T001-T003 Use the library', '- [ ] T004 Ship (depends on T002, T003, T005)');
    expect(await project({ [TASKS]: tasks }).findings('unknown-reference')).toEqual([
      `ISSUE ${TASKS}:2 T004 depends on T005, which is not defined`,
    ]);
  });

  test.each([
    [' ', 'WARNING'],
    ['x', 'INFO'],
  ])('a summary that has aged is one finding: [%s]', async (box, severity) => {
    const tasks = lines(`- [${box}] T001 Lend`, '## Strategy', '- Day one: T007', '- Day two: T009');
    expect(await project({ [TASKS]: tasks }).findings('unknown-reference')).toEqual([
      `${severity} ${TASKS}:3 tasks.md mentions T007 and T009, which are not defined`,
    ]);
  });
});

test('a run of IDs that was used twice is one issue', async () => {
  const ids = ['T001', 'T002', 'T003', 'T004', 'T005', 'T002', 'T003', 'T004', 'T005'];
  const here = project({ [TASKS]: lines(...ids.map((id, at) => `- [ ] ${id} Write part ${at}`)) });
  expect(await here.findings('duplicate-id')).toEqual([
    `ISSUE ${TASKS}:6 T002, T003, T004 and T005 are each defined more than once`,
  ]);
});

test('task lists that cite no ID are one note for the project', async () => {
  const here = project({ ...kiro('a', '- [ ] 1. Lend'), ...kiro('b', '- [ ] 1. Lend') });
  expect(await here.findings('uncovered-requirement')).toEqual([
    expect.stringMatching(/^INFO .* 2 files cite no requirement by ID.*: a\/tasks.md and b\/tasks.md$/),
  ]);
});

test('three changes that rewrite one requirement are one warning', async () => {
  const delta = lines('## MODIFIED Requirements', openspecRequirement('Download'));
  const here = project(
    Object.assign({ ...OPENSPEC_BASE }, ...['a', 'b', 'c'].map((name) => openspecChange(name, delta))),
  );
  expect(await here.findings('competing-changes')).toEqual([
    expect.stringMatching(/^WARNING .* "Download" is in conflict between the open changes a, b and c$/),
  ]);
});

describe('one cause in OpenSpec', () => {
  const [[MAIN, base]] = Object.entries(OPENSPEC_BASE);
  const added = (...names) =>
    lines('## ADDED Requirements', ...names.map((name) => openspecRequirement(name)));
  const issues = async (files) =>
    (await project(files).validate()).findings
      .filter(({ severity }) => severity === 'ISSUE')
      .map(({ rule, description }) => `${rule} ${description}`);

  test('two changes that add one requirement', async () => {
    const here = project({ ...openspecChange('a', added('Zip')), ...openspecChange('b', added('Zip')) });
    expect(await here.findings('competing-changes')).toEqual([
      expect.stringMatching(/"Zip" is also added by b$/),
    ]);
  });

  test('a main spec that blocks every change', async () => {
    const here = project({
      [MAIN]: lines(base, '## See also', openspecRequirement('Print')),
      ...openspecChange('a', added('Zip')),
      ...openspecChange('b', added('Mail')),
    });
    expect(await here.findings('unarchivable-change')).toEqual([
      expect.stringMatching(
        /^ISSUE .* will not archive 2 changes into openspec\/specs\/export\/spec.md, which has a req/,
      ),
    ]);
  });

  test('a delta that was applied and then edited', async () => {
    const main = lines(base, openspecRequirement('Print')).replaceAll('done', 'finished');
    expect(await issues({ [MAIN]: main, ...openspecChange('a', added('Download', 'Print')) })).toEqual([
      'conflicting-delta ADDED requirements "Download" and "Print" are already in the main spec of export, with other text',
    ]);
  });

  test('a delta in a form of its own', async () => {
    const part = (name) =>
      lines(`## Changed: ${name}`, openspecRequirement(name).replace('Requirement', 'New'));
    expect(await issues(openspecChange('a', lines(part('Zip'), part('Mail'))))).toEqual([
      'misplaced-requirement Requirements are under "## Changed: Zip" and "## Changed: Mail", where OpenSpec does not look',
    ]);
  });

  test('headings that are no requirements, with and without a real one', async () => {
    const headings = lines('### Speed', 'It is quick.', '### Size', 'It is small.');
    expect(await issues({ [MAIN]: lines(base, headings) })).toEqual([
      expect.stringMatching(/^malformed-heading OpenSpec takes "### Speed" and "### Size" for requirements/),
    ]);
    expect(await issues({ [MAIN]: base.replace(/### Req.*/s, headings) })).toEqual([
      'nothing-recognised No requirement was recognised in this file',
    ]);
  });
});

test('where features share numbers by habit, they are one note, pairs included', async () => {
  const features = (...names) =>
    project(
      Object.fromEntries(
        names.map((name) => [SPEC.replace('001-export', name), '- **FR-001**: It MUST lend']),
      ),
    ).findings('duplicate-feature-number');
  expect(await features('002-a', '002-b')).toEqual([expect.stringMatching(/^WARNING/)]);
  expect(await features('001-a', '001-b', '001-c', '001-d', '002-a', '002-b')).toEqual([
    expect.stringMatching(/^INFO .* Several features share each of the numbers 001 and 002$/),
  ]);
});

test('criteria with codes of their own, and a range that recaps a task, raise nothing', async () => {
  const here = project({
    '.kiro/specs/a/requirements.md': lines(
      '### NFR-1: Speed',
      '**NFR-1.1**: It SHALL list in 1 s',
      '**NFR-1.2**: It SHALL lend in 2 s',
    ),
    '.kiro/specs/a/tasks.md': '- [ ] 1. Measure\n  - _Requirements: NFR-1.2_',
    [TASKS]: lines(
      '## Validation',
      '- [ ] T001 Lend',
      '- [ ] T002 List',
      '## Progress',
      '- [ ] T001-T002 Complete',
    ),
  });
  expect((await here.validate()).findings.filter(({ severity }) => severity !== 'INFO')).toEqual([]);
});

test('stories past the end of the spec are one finding', async () => {
  const here = project({
    'specs/001-export/spec.md': lines('### User Story 1 - Lend', '1. Given a book'),
    [TASKS]: lines('- [ ] T001 [US1] Lend', '- [ ] T002 [US2] Renew', '- [ ] T003 [US3] Fine'),
  });
  expect(await here.findings('unknown-reference')).toEqual([
    `ISSUE ${TASKS}:2 US2 and US3 are cited, but the list stops at US1`,
  ]);
});

test('specs in a form of their own are one finding', async () => {
  const here = project({ 'specs/001-lend/spec.md': 'We lend.', 'specs/002-fine/spec.md': 'We fine.' });
  expect(await here.findings('nothing-recognised')).toEqual([
    'WARNING specs/001-lend/spec.md:1 No requirement or story was recognised in 001-lend/spec.md and 002-fine/spec.md',
  ]);
});

test('the scenarios that one delta renames are one finding, as are its requirements with no SHALL', async () => {
  const written = (heading, statement, suffix) =>
    lines(
      heading,
      ...['Lend', 'Fine'].flatMap((name) => [
        `### Requirement: ${name}`,
        statement,
        `#### Scenario: ${name} a book${suffix}`,
        '- **WHEN** asked',
      ]),
    );
  const here = project({
    'openspec/specs/desk/spec.md': written('## Purpose\nThe desk.\n## Requirements', 'It SHALL work.', ''),
    'openspec/changes/fast/specs/desk/spec.md': written('## MODIFIED Requirements', 'It works.', ' fast'),
  });
  expect(await here.findings('dropped-scenario')).toEqual([
    expect.stringContaining('MODIFIED "Lend" and "Fine" rename scenarios of the main spec'),
  ]);
  expect(await here.findings('missing-statement')).toEqual([
    expect.stringContaining('Requirements "Lend" and "Fine" have no SHALL or MUST'),
  ]);
});

test.each([
  [4, 4],
  [5, 1],
])('%i changes with no delta are %i findings', async (changes, findings) => {
  const files = Array.from({ length: changes }, (_, at) => [`openspec/changes/c${at}/proposal.md`, '## Why']);
  expect(await project(Object.fromEntries(files)).findings('missing-delta')).toHaveLength(findings);
});
