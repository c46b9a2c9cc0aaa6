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
