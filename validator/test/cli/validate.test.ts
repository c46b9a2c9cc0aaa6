import { statSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lines, project, ROOT } from '../support/project.js';
import { BROKEN, OPENSPEC_BASE, openspecChange, openspecRequirement, TASKS } from '../support/specs.js';

const OPEN_QUESTION = { [TASKS]: '- [ ] T001 Write it [NEEDS CLARIFICATION: which format?]' };

describe('exit codes', () => {
  test.each([
    ['sound', 0],
    ['faulty', 1],
  ])('the %s example gives %i', async (name, code) => {
    expect((await project().run(['validate', `${ROOT}/examples/${name}`])).code).toBe(code);
  });

  test('a warning blocks only with --strict', async () => {
    const here = project(OPEN_QUESTION);
    expect([(await here.run(['validate'])).code, (await here.run(['validate', '--strict'])).code]).toEqual([
      0, 1,
    ]);
  });

  test.each([
    [{}, [], /no spec/i],
    [BROKEN, ['nowhere'], /nowhere/],
    [BROKEN, ['--format', 'xml'], /xml/],
    [{ ...BROKEN, 'specgraph.yaml': 'ignor: [a]' }, [], /Did you mean ignore/],
    [{ ...BROKEN, 'specgraph.yaml': 'rules: { placeholdr: off }' }, [], /Did you mean placeholder/],
    [BROKEN, ['--baseline', 'none.json'], /--update-baseline/],
    [BROKEN, ['--dry-run'], /--fix/],
    [{ ...BROKEN, 'specgraph.yaml': 'specs: [specs, .krio]' }, [], /krio/],
  ])('what cannot run gives 2 and one line (%#)', async (files, args, message) => {
    const { code, stdout, stderr } = await project(files).run(['validate', ...args]);
    expect([code, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1]);
    expect(stderr).toMatch(message);
  });
});

test('the JSON report has the documented shape', async () => {
  expect(await project(BROKEN).validate()).toMatchObject({
    schemaVersion: 1,
    status: 'ISSUES_FOUND',
    verdict: 'FAIL',
    specs: [
      {
        format: 'speckit',
        path: 'specs/001-export',
        files: [TASKS],
        metrics: { requirements: 0, capabilities: 0, tasks: 2, tasksDone: 0, dependencies: 0, maxDepth: 0 },
      },
    ],
    findings: [
      {
        id: 'unknown-reference-1',
        rule: 'unknown-reference',
        severity: 'ISSUE',
        location: `${TASKS}:2`,
        file: TASKS,
        line: 2,
      },
    ],
  });
});

test('metrics give the roots and the critical path', async () => {
  const here = project({
    [TASKS]: lines('- [x] T001 a', '- [ ] T002 b (depends on T001)', '- [ ] T003 c (depends on T001, T002)'),
  });
  expect((await here.validate()).specs[0].metrics).toMatchObject({
    dependencies: 3,
    maxDepth: 2,
    rootTasks: ['T001'],
    criticalPath: ['T001', 'T002', 'T003'],
  });
});

test('text folds the repeats of a rule until --verbose', async () => {
  const here = project({
    [TASKS]: lines(...Array.from({ length: 30 }, (_, at) => `- [ ] T${at + 1} a (depends on T${at + 100})`)),
  });
  expect((await here.run(['validate'])).stdout).toContain('25 more like this');
  expect((await here.run(['validate', '--verbose'])).stdout.match(/unknown-reference/g)).toHaveLength(30);
});

test.each([
  ['rules: { unknown-reference: off }', 'PASS'],
  ['rules: { unknown-reference: warning }', 'PASS WITH WARNINGS'],
  ['ignore: [specs/001-export]', 'PASS'],
  ['specs: [openspec]', 'PASS'],
  ['', 'FAIL'],
])('the config %j gives %s', async (config, verdict) => {
  expect((await project({ ...BROKEN, ...OPENSPEC_BASE, 'specgraph.yaml': config }).validate()).verdict).toBe(
    verdict,
  );
});

test('a comment silences the next block alone', async () => {
  const text = lines(
    '<!-- specgraph-ignore unknown-reference: in the old plan -->',
    '- [ ] T001 a (depends on T008)',
    '- [ ] T002 b (depends on T009)',
  );
  expect(await project({ [TASKS]: text }).findings('unknown-reference')).toEqual([
    expect.stringContaining('T009'),
  ]);
});

test('the cache changes no byte, even after an edit that keeps size and time', async () => {
  const here = project(BROKEN);
  const both = async () => {
    const cached = (await here.run(['validate', '--format', 'json'])).stdout;
    expect((await here.run(['validate', '--format', 'json', '--no-cache'])).stdout).toBe(cached);
    return JSON.parse(cached).verdict;
  };
  expect([await both(), await both()]).toEqual(['FAIL', 'FAIL']);
  here.write({ 'specgraph.yaml': 'rules: { unknown-reference: warning }' });
  expect(await both()).toBe('PASS WITH WARNINGS');
  const { atime, mtime } = statSync(here.path(TASKS));
  here.write({ [TASKS]: BROKEN[TASKS].replace('T009', 'T001') });
  utimesSync(here.path(TASKS), atime, mtime);
  expect(await both()).toBe('PASS');
});

describe('a baseline', () => {
  const gate = async (here, cwd, file = 'specgraph-baseline.json') =>
    (await here.json(['validate', '--baseline', file], { cwd })).findings.map(
      ({ description }) => description,
    );

  test('hides old findings though their lines move, and shows a new one', async () => {
    const here = project(BROKEN);
    here.commit();
    expect((await here.run(['validate', '--update-baseline'])).code).toBe(0);
    here.write({ [TASKS]: `# Tasks\n\n${BROKEN[TASKS]}\n- [ ] T003 Log it (depends on T008)\n` });
    expect(await gate(here)).toEqual([expect.stringContaining('T008')]);
    expect(await gate(here, 'specs', '../specgraph-baseline.json')).toEqual(await gate(here));
  });

  test('keeps the entries of specs that an update did not check, and drops mended ones', async () => {
    const here = project({ ...BROKEN, 'specs/002-mail/tasks.md': BROKEN[TASKS] });
    await here.run(['validate', '--update-baseline']);
    here.write({ [TASKS]: '- [ ] T001 Write it', 'specgraph.yaml': 'rules: { unread-content: off }' });
    await here.run(['validate', TASKS, '--update-baseline']);
    expect(JSON.parse(here.read('specgraph-baseline.json'))).toMatchObject({
      version: 1,
      findings: [{ file: 'specs/002-mail/tasks.md' }],
    });
  });

  test('never replaces a file that is none', async () => {
    const here = project({ ...BROKEN, 'package.json': '{}' });
    expect((await here.run(['validate', '--baseline', 'package.json', '--update-baseline'])).code).toBe(2);
    expect(here.read('package.json')).toBe('{}');
  });
});

test('--since checks the specs that the branch touches', async () => {
  const here = project(BROKEN);
  here.commit();
  here.git('tag', 'start');
  expect(await here.run(['validate', '--since', 'start'])).toMatchObject({
    code: 0,
    stderr: 'No spec has changed since start.\n',
  });
  here.write({ 'specs/002-mail/tasks.md': BROKEN[TASKS] });
  expect((await here.validate('--since', 'start')).specs.map(({ path }) => path)).toEqual(['specs/002-mail']);
});

test('--fix makes each mend once, and keeps line ends', async () => {
  const delta = 'openspec/changes/mail/specs/export/spec.md';
  const ido4 = (effort) =>
    lines(
      '# A',
      '> format: tech-spec | version: 1.0',
      '## Capability: A',
      '### AB-01: Small things',
      `> effort: ${effort}`,
    ).replaceAll('\n', '\r\n');
  const here = project({
    ...OPENSPEC_BASE,
    ...openspecChange('mail', lines('## ADDED Requirments', openspecRequirement('Mail', '###'))),
    'a-tech-spec.md': ido4('s'),
  });
  expect((await here.run(['validate'])).stdout).toContain('--fix can mend');
  expect((await here.validate('--fix', '--dry-run')).fixes).toHaveLength(3);
  expect(here.read('a-tech-spec.md')).toBe(ido4('s'));
  expect((await here.run(['validate', '--fix'])).code).toBe(0);
  expect([here.read('a-tech-spec.md'), here.read(delta)]).toEqual([
    ido4('S'),
    lines('## ADDED Requirements', openspecRequirement('Mail')),
  ]);
  expect((await here.validate('--fix')).fixes).toEqual([]);
});
