import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lines, project } from '../../support/project.js';
import { SPEC, TASKS } from '../../support/specs.js';

const FILES = {
  [SPEC]: lines(
    '## Requirements',
    '- **FR-001**: Exports MUST expire after a day',
    '- **FR-002**: An export MUST be kept',
    '  for the **whole** tax year',
  ),
  [TASKS]: lines(
    '- [ ] T001 Store it (FR-001)',
    '- [ ] T002 Send it (depends on T001)',
    '- [ ] T003 Log it (depends on T001)',
  ),
};

const claim = (more) => ({
  file: SPEC,
  line: 2,
  quote: 'Exports MUST expire after a day',
  severity: 'ISSUE',
  description: 'This goes against FR-002',
  suggestion: 'Keep one',
  ...more,
});

async function verify(claims, here = project(FILES)) {
  const { findings, dropped, verdict } = await here.json(['review', '--verify', '-'], {
    input: JSON.stringify(claims),
  });
  return {
    kept: findings.filter(({ source }) => source === 'model').map(({ line }) => line),
    dropped: dropped.map(({ reason }) => reason),
    verdict,
  };
}

test('the briefing has the findings, the graph, the rules and the questions', async () => {
  const here = project({ ...FILES, 'CLAUDE.md': '- [MUST] Log in JSON' });
  await here.run(['knowledge', 'add', 'Never keep card numbers']);
  expect((await here.run(['review'])).stdout).toMatch(
    /No task covers FR-002[^]*Hubs: T001 \(blocks 2\)[^]*Log in JSON[^]*Never keep card numbers[^]*vague-wording: /,
  );
});

test('the briefing lists what answers its questions, and the likeliest tasks of an untraced requirement', async () => {
  const folder = SPEC.replace('/spec.md', '');
  const here = project({
    [SPEC]: `${FILES[SPEC]}\nSee [the law](../../docs/tax.md).`,
    [TASKS]: lines(
      '- [ ] T001 Store it (FR-001)',
      '- [ ] T002 Keep each export for the tax year',
      '',
      'FR-002 matters.',
    ),
    [`${folder}/contracts/api.yaml`]: 'paths: {}',
    [`${folder}/research.md`]: '# Research',
    [`${folder}/sketch.png`]: '',
    '.specify/memory/constitution.md': '# Rules',
    'docs/tax.md': '# Tax',
    'docs/other.md': '# Other',
  });
  const [{ related }] = (await here.json(['review'])).specs;
  expect(related.map(({ file }) => file)).toEqual([
    '.specify/memory/constitution.md',
    `${folder}/contracts/api.yaml`,
    `${folder}/research.md`,
    'docs/tax.md',
  ]);
  expect((await here.run(['review'])).stdout).toMatch(/research.md \(beside\)[^]*FR-002 .* likeliest T002\n/);
});

test('with several specs and no path, text lists them and stops, and JSON briefs on all', async () => {
  const here = project({ ...FILES, 'specs/002-mail/tasks.md': '- [ ] T001 Send it' });
  expect((await here.run(['review'])).stdout.trim().split('\n')).toEqual([
    expect.stringContaining('There are 2 specs'),
    expect.stringContaining('2 requirements'),
    expect.stringContaining('specs/002-mail'),
  ]);
  expect((await here.json(['review'])).specs).toHaveLength(2);
});

test('a long briefing is cut to 20,000 characters, and keeps its questions', async () => {
  const many = Array.from(
    { length: 400 },
    (_, at) => `- **FR-${at + 1}**: Report ${at} MUST list every order of the day`,
  );
  const { stdout } = await project({ ...FILES, [SPEC]: lines('## Requirements', ...many) }).run(['review']);
  expect(stdout.length).toBeLessThan(20_000);
  expect(stdout).toMatch(/and \d+ more \(--format json\)[^]*unmet-principle: /);
});

test.each([
  ['a true quote', {}, 2],
  ['a wrong line', { line: 40 }, 2],
  ['a quote wrapped over lines', { quote: 'MUST be kept for the whole tax year' }, 3],
])('%s is kept, on its real line', async (_, more, line) => {
  expect(await verify([claim(more)])).toEqual({ kept: [line], dropped: [], verdict: 'FAIL' });
});

test.each([
  ['an invented quote', { quote: 'Exports MUST expire after a week' }, 'quote-not-found'],
  ['a quote from another file', { file: TASKS }, 'quote-not-found'],
  ['a quote too short to mean anything', { quote: 'a' }, 'trivial-quote'],
  ['no quote', { quote: undefined }, 'trivial-quote'],
])('%s is dropped and listed', async (_, more, reason) => {
  expect(await verify([claim(more)])).toEqual({ kept: [], dropped: [reason], verdict: 'PASS' });
});

test('a file outside the project is dropped, though it holds the quote', async () => {
  const here = project(FILES);
  writeFileSync(`${here.home}/spec.md`, FILES[SPEC]);
  expect((await verify([claim({ file: `${here.home}/spec.md` })], here)).dropped).toEqual([
    'outside-project',
  ]);
});

test('a repeat is dropped', async () => {
  expect(await verify([claim(), claim({ line: 3 })])).toMatchObject({ kept: [2], dropped: ['repeat'] });
});

test("text marks the model's findings and lists the dropped", async () => {
  const here = project({
    ...FILES,
    'findings.json': JSON.stringify([claim(), claim({ quote: 'Exports never expire at all' })]),
  });
  expect(await here.run(['review', '--verify', 'findings.json'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/\(model\)[^]*Dropped finding 2 /),
  });
  expect((await here.run(['review', '--verify', '-'], { input: '[{' })).code).toBe(2);
});

const verified = async (here, claims) =>
  (await here.json(['review', '--verify', '-'], { input: JSON.stringify(claims) })).findings;

test.each([
  ['letters[first_byte..]', 3, 1],
  ['letters[..first_byte]', 1, 3],
  ['--cov=src/export', 2, 2],
])('the quote %s keeps its marks, and its own line', async (quote, given, line) => {
  const code = lines('a = letters[first_byte..]', 'run --cov=src/export', 'b = letters[..first_byte]');
  const findings = await verified(project({ ...FILES, 'find.rs': code }), [
    claim({ file: 'find.rs', line: given, quote }),
  ]);
  expect(findings.filter(({ source }) => source === 'model')).toMatchObject([{ line, quote }]);
});

test('earlier reviews are counted and not listed, unless reviews are the subject', async () => {
  const brief = async (folder) => {
    const names = ['plan-review-1.md', 'pre-analysis/idea.md', 'preview.md', 'contracts/review.md'];
    const beside = Object.fromEntries(names.map((name) => [`${folder}/${name}`, '# Text']));
    const here = project({ ...beside, [`${folder}/tasks.md`]: '- [ ] T001 Send it' });
    return (await here.run(['review'])).stdout;
  };
  const text = await brief('specs/001-export');
  expect(text).toMatch(/contracts\/review.md.*\n.*preview.md.*\nLeft out: 2 files.*\n.*no critical path/);
  expect(text).not.toMatch(/plan-review|pre-analysis/);
  expect(await brief('specs/001-reviews')).toContain('plan-review-1.md');
});

const PLAN = SPEC.replace('spec.md', 'plan.md');
const GOALS = lines('**Performance Goals**:', '- Export: < 30 seconds at p95', '- Search: < 200 ms at p95');

test.each([
  ['confirmed', 'Export: < 30 seconds', 'INFO'],
  ['raised at its second place', 'Search: < 200 ms', 'ISSUE'],
  ['raised from the line above', 'Performance Goals', 'WARNING'],
])("a note that is %s is shown once, as the model's", async (_, quote, severity) => {
  const here = project({ ...FILES, [PLAN]: GOALS });
  expect(await here.findings('unmeasured-target')).toEqual([expect.stringMatching(/^INFO /)]);
  const claims = [claim({ file: PLAN, quote, severity, rule: 'unmeasured-target' })];
  expect((await verified(here, claims)).filter(({ rule }) => rule === 'unmeasured-target')).toMatchObject([
    { severity, source: 'model' },
  ]);
  const { stdout } = await here.run(['review', '--verify', '-'], { input: JSON.stringify(claims) });
  expect(stdout).toContain('unmeasured-target (model)');
});

test('raising one requirement of a folded note leaves the note on its neighbour', async () => {
  const here = project({
    [SPEC]: lines(
      '## Requirements',
      ...['orders', 'refunds', 'stock', 'prices'].map(
        (what, at) => `- **FR-00${at + 1}**: It MUST list ${what}`,
      ),
    ),
    [TASKS]: '- [ ] T001 Write it (FR-001, FR-002)',
  });
  const rule = 'uncovered-requirement';
  const findings = await verified(here, [claim({ quote: 'It MUST list prices', rule })]);
  expect(
    findings
      .filter((each) => each.rule === rule)
      .map(({ severity, line }) => `${severity} ${line}`)
      .sort(),
  ).toEqual(['INFO 4', 'ISSUE 5']);
});
