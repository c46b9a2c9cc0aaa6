import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSpecs } from '../../src/formats/load.js';
import { runRules } from '../../src/check/run-rules.js';
import { CannotRun } from '../../src/model/cannot-run.js';
import { setInYaml, toYaml } from '../../src/workspace/yaml-edit.js';
import { parseYaml } from '../../src/workspace/yaml.js';
import { noise, runs } from '../support/noise.js';
import { lines, project } from '../support/project.js';
import { BROKEN, FAULTY, TASKS } from '../support/specs.js';

const SMALL_HEAP = { env: { NODE_OPTIONS: '--max-old-space-size=512' } };
const CAPABILITY = '.capabilities/a/b.capability.yaml';

test('a finding about a file that opens with indented text is on line 1', async () => {
  const { files, file } = FAULTY.ido4;
  const { findings } = await project({ [file]: `\t${files[file]}` }).validate();
  expect(findings.find(({ rule }) => rule === 'incomplete-header').line).toBe(1);
});

test('a value set in YAML is read back, and the other lines stay', () => {
  const text = fc.oneof(noise, fc.string());
  const value = fc.oneof(text, fc.array(text, { maxLength: 3 }));
  fc.assert(
    fc.property(value, value, (first, second) => {
      const edited = setInYaml(
        `# top\n${toYaml({ a: { b: first } })}z:   1 # last\n`,
        ['a', 'b'],
        second,
        'file',
      );
      expect(parseYaml(edited).data).toEqual({ a: { b: second }, z: '1' });
      expect(edited).toMatch(/^# top\n[^]*z: {3}1 # last\n$/);
    }),
    runs(300),
  );
});

test.each([
  ['size', TASKS, 'a\n'.repeat(3e6)],
  [
    'nesting in lists',
    TASKS,
    lines(...Array.from({ length: 500 }, (_, depth) => `${'  '.repeat(depth)}- a`)),
  ],
  ['lines', TASKS, '- a\n'.repeat(60_000)],
  ['a nested list', TASKS, `- a\n${'  - b\n'.repeat(6000)}`],
  ['nesting in quotes', TASKS, `${'>'.repeat(50_000)} a`],
  ['nesting in YAML', CAPABILITY, `title: ${'['.repeat(50_000)}`],
  [
    'YAML aliases',
    CAPABILITY,
    lines(
      'a0: &a0 [x, x]',
      ...Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`),
    ),
  ],
])('the limit on %s is refused by name', async (_, file, text) => {
  const { findings } = await project({ [file]: text }).json(['validate'], SMALL_HEAP);
  expect(findings).toMatchObject([
    { rule: 'unreadable-file', description: expect.stringContaining('limit') },
  ]);
});

test('a range of a billion tasks is one finding', async () => {
  const here = project({ [TASKS]: lines('- [ ] T1 a', '- [ ] T2 b (depends on T1-T999999999)') });
  expect(
    (await here.json(['validate'], SMALL_HEAP)).findings.filter(({ rule }) => rule === 'unknown-reference'),
  ).toHaveLength(1);
});

test('front matter is never run', async () => {
  const here = project({
    [TASKS]: `---js\n{ a: require('fs').writeFileSync('ran', '') }\n---\n${BROKEN[TASKS]}`,
  });
  expect((await here.validate()).verdict).toBe('FAIL');
  expect(existsSync(here.path('ran'))).toBe(false);
});

test('a reference that leads out of the project is not read', async () => {
  const entry = lines(
    'title: A',
    'status: implemented',
    'summary: A',
    'intent: A',
    'acceptance: [The hidden password]',
    'implementation:',
    '  references: [link.ts, ../home/secret.ts]',
  );
  const here = project({ [CAPABILITY]: entry });
  writeFileSync(`${here.home}/secret.ts`, 'hidden password');
  symlinkSync(`${here.home}/secret.ts`, here.path('link.ts'));
  expect((await here.json(['capabilities', 'assess'])).capabilities[0].criteria).toMatchObject([
    { status: 'uncovered', evidence: [] },
  ]);
});

test.each([
  ['validate', '--since=--output=leak'],
  ['impact', '--since=--output=leak'],
  ['capabilities', 'diff', '--', '--output=leak'],
])('a ref that starts with a dash is refused by %s', async (...args) => {
  const here = project({ ...BROKEN, ...FAULTY.capabilities.files });
  here.commit();
  expect((await here.run(args)).code).toBe(2);
  expect(existsSync(here.path('leak'))).toBe(false);
});

test.each(['text', 'markdown', 'github'])(
  'terminal escapes in a title do not reach %s output',
  async (format) => {
    const { stdout } = await project({ [TASKS]: '- [ ] T001 [NEEDS CLARIFICATION: \x1b[2J\x07 which]' }).run([
      'validate',
      '--format',
      format,
    ]);
    expect(stdout).toContain('which');
    expect(['\x1b', '\x07'].filter((escape) => stdout.includes(escape))).toEqual([]);
  },
);

test('a rule that throws stops the run under its name', async () => {
  const failing = { name: 'failing', severity: 'INFO', check: () => JSON.parse('{') };
  const error = await runRules(await loadSpecs({ cwd: project(BROKEN).root }), { rules: [failing] }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(CannotRun);
  expect(error.message).toContain('failing');
});
