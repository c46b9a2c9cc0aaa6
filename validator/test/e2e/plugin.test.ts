import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lines, project, ROOT } from '../support/project.js';
import { bash, converse, runClient, tool } from './support/client.js';
import { serveGit } from './support/git-server.js';

const TASKS = 'specs/001-export/tasks.md';
const SOUND = { [TASKS]: lines('- [ ] T001 Write the CSV', '- [ ] T002 Send it (depends on T001)') };
const BROKEN = { [TASKS]: lines('- [ ] T001 Write the CSV', '- [ ] T002 Send it (depends on T009)') };
const FINDING = 'T002 depends on T009, which is not defined';
const EDITS = { flags: ['--permission-mode', 'acceptEdits'] };
const INPUT = '.specgraph-input.yaml';
/** The client asks before any command that holds the brace, the wide space or the backslash. */
const AWKWARD = 'Never answer {"error": "x"}\u3000or run "$(id)", `pwd` and a\\ b';

const handOver = (scratch, content) => tool('Write', { file_path: scratch.path(INPUT), content });

test('the client accepts the plugin and its marketplace', async () => {
  for (const manifest of ['plugin.json', 'marketplace.json']) {
    const { code, stdout } = await runClient(project(), [
      'plugin',
      'validate',
      '--strict',
      join(ROOT, '.claude-plugin', manifest),
    ]);
    expect(stdout).toContain('Validation passed');
    expect(code).toBe(0);
  }
});

test("installed from a clone with the README's two commands, the plugin works in another project", async () => {
  const scratch = project(BROKEN);
  const clone = { root: join(scratch.home, 'clone'), home: scratch.home };
  execFileSync('git', ['clone', '--quiet', ROOT, clone.root]);
  const commands = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/^claude (plugin .*)$/gm)];
  expect(commands).toHaveLength(2);
  for (const [, args] of commands) expect(await runClient(clone, args.split(' '))).toMatchObject({ code: 0 });
  const { opening, results } = await converse(scratch, '/spec:validate-spec', {
    plugin: false,
    script: [bash('specgraph validate')],
  });
  expect(opening).toContain(`1 issue in ${TASKS}`);
  expect(results[0]).toContain(FINDING);
});

test('from a git URL, the plugin installs with no warning and runs from its own copy', async () => {
  const scratch = project(BROKEN);
  const served = project();
  // The files as they stand, so that work not yet committed is tested too.
  served.git('init', '--quiet', '--bare', '--initial-branch', 'main', 'specgraph.git');
  const ours = ['--git-dir', served.path('specgraph.git'), '--work-tree', ROOT, '-C', ROOT];
  served.git(...ours, 'add', '--all');
  served.git(...ours, 'commit', '--quiet', '--message', 'Release');
  const url = `${await serveGit(served.root)}/specgraph.git`;
  for (const args of [
    ['marketplace', 'add', url],
    ['install', 'spec@specgraph'],
  ]) {
    const { code, stdout, stderr } = await runClient(scratch, ['plugin', ...args]);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Successfully');
    expect(stdout).not.toMatch(/warn|⚠|may not work|fail/i);
  }
  const cache = join(scratch.home, '.claude/plugins/cache/specgraph/spec');
  const [version] = readdirSync(cache);
  expect(['bin/specgraph', 'node_modules'].map((path) => existsSync(join(cache, version, path)))).toEqual([
    true,
    false,
  ]);
  const { opening, results } = await converse(scratch, '/spec:validate-spec', {
    plugin: false,
    script: [bash('specgraph validate')],
  });
  expect(opening).toContain(`1 issue in ${TASKS}`);
  expect(results[0]).toContain(FINDING);
});

describe('at the start of a conversation', () => {
  test('a rule added in one conversation, however awkward its text, is in the first request of the next', async () => {
    const scratch = project();
    const script = [
      handOver(scratch, `summary: |\n  ${AWKWARD}\n`),
      bash(`specgraph knowledge add --input ${INPUT}`),
    ];
    expect((await converse(scratch, `/spec:add ${AWKWARD}`, { script })).denied).toEqual([]);
    expect(existsSync(scratch.path(INPUT))).toBe(false);
    expect((await converse(scratch, 'Hello')).opening).toContain(`- ${AWKWARD}`);
  });

  test('the model is told what is there and what is failing', async () => {
    const { opening } = await converse(project(BROKEN), 'Hello');
    expect(opening).toContain('specgraph: 1 spec (speckit), 0 of 2 tasks done.');
    expect(opening).toContain(`1 issue in ${TASKS}`);
  });

  test('nothing is said where there are no specs', async () => {
    expect((await converse(project(), 'Hello')).opening).not.toContain('specgraph:');
  });

  test('the conversation starts though Node is missing', async () => {
    const scratch = project(BROKEN);
    const { code, opening } = await converse(scratch, 'Hello', { path: scratch.home });
    expect(code).toBe(0);
    expect(opening).not.toContain('specgraph:');
  });
});

describe('after an edit', () => {
  test('a finding comes back to the model that broke the spec', async () => {
    const scratch = project(SOUND);
    const file_path = scratch.path(TASKS);
    const script = [
      tool('Read', { file_path }),
      tool('Edit', { file_path, old_string: 'on T001', new_string: 'on T009' }),
    ];
    const { opening, seen } = await converse(scratch, 'Edit it', { ...EDITS, script });
    expect(opening).not.toContain(FINDING);
    expect(seen).toContain(`${TASKS}:2: ${FINDING}`);
  });

  test('an old issue is told once, and a warning when an edit causes it', async () => {
    const open = '- [ ] T003 Create the mailer in src/mailer.ts';
    const tasks = BROKEN[TASKS] + lines(open, '- [x] T004 Create the entry in src/main.ts');
    const scratch = project({ [TASKS]: tasks, 'package.json': '{}', 'src/main.ts': 'export {};' }).commit();
    const file_path = scratch.path(TASKS);
    const script = [
      tool('Read', { file_path }),
      tool('Edit', { file_path, old_string: 'Write the', new_string: 'Make the' }),
      tool('Edit', { file_path, old_string: '[ ] T003', new_string: '[x] T003' }),
    ];
    const { seen } = await converse(scratch, 'Edit it', { ...EDITS, script });
    expect(seen.split(FINDING)).toHaveLength(2);
    expect(seen).toMatch(/this edit brought 1 warning.*\n.*src\/mailer.ts/);
  });

  test('a new file is checked whatever the case of its name, and a sound one brings nothing', async () => {
    const scratch = project();
    const script = [
      tool('Write', { file_path: scratch.path(TASKS), content: SOUND[TASKS] }),
      tool('Write', { file_path: scratch.path('specs/002-other/TASKS.MD'), content: BROKEN[TASKS] }),
    ];
    const { seen } = await converse(scratch, 'Write them', { ...EDITS, script });
    expect(seen.match(/specgraph finds/g)).toHaveLength(1);
    expect(seen).toContain(`specs/002-other/TASKS.MD:2: ${FINDING}`);
  });
});

describe('slash commands', () => {
  test.each(['/spec:validate-spec', '/validate-spec'])(
    '%s runs the binary unprompted and gets its findings',
    async (command) => {
      const { results, denied } = await converse(project(BROKEN), command, {
        script: [bash('specgraph validate')],
      });
      expect(denied).toEqual([]);
      expect(results[0]).toContain(FINDING);
    },
  );

  test('outside a skill, the same call needs permission', async () => {
    const { denied } = await converse(project(BROKEN), 'Check it', { script: [bash('specgraph validate')] });
    expect(denied).toHaveLength(1);
  });

  test('/spec:doctor hands over the report, even a failing one', async () => {
    const { opening } = await converse(project({ 'specgraph.yaml': 'rulez: {}\n' }), '/spec:doctor');
    expect(opening).toMatch(/ok +bundle/);
    expect(opening).toMatch(/failed +config +specgraph.yaml:1/);
  });

  const bodies = [
    ...readdirSync(join(ROOT, 'skills')).map((name) => [name, `skills/${name}/SKILL.md`]),
    ...readdirSync(join(ROOT, 'commands')).map((file) => [file.replace('.md', ''), `commands/${file}`]),
  ];

  test.each(bodies)('/spec:%s loads, and may call the binary', async (name, file) => {
    const lastLine = readFileSync(join(ROOT, file), 'utf8')
      .trimEnd()
      .split('\n')
      .findLast((line) => /^[^$]{20,}$/.test(line));
    const { opening, results, denied } = await converse(project(SOUND), `/spec:${name}`, {
      script: [bash('specgraph validate')],
    });
    expect(opening).toContain(lastLine);
    expect(denied).toEqual([]);
    expect(results[0]).toContain('PASS');
  });

  const examples = bodies.flatMap(([name, file]) =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(/^( *)```sh\n([^]*?)\n\1```$/gm)].map(
      ([, indent, text]) => [name, text.replace(new RegExp(`^${indent}`, 'gm'), '')],
    ),
  );

  test.each(examples)('/spec:%s may run its own example without a prompt (%#)', async (name, command) => {
    const { results, denied } = await converse(project(SOUND), `/spec:${name}`, { script: [bash(command)] });
    expect([denied, results.length]).toEqual([[], 1]);
  });

  const SPEC = 'specs/001-export/spec.md';
  const awkwardSpec = () =>
    project({ ...SOUND, [SPEC]: lines('## Requirements', `- **FR-001**: ${AWKWARD}`) });

  test('/spec:review-spec has an awkward quote verified with no prompt', async () => {
    const scratch = awkwardSpec();
    const finding = `- file: ${SPEC}\n  quote: |\n    ${AWKWARD}\n  description: |\n    No task says ${AWKWARD}\n`;
    const script = [
      bash("specgraph review 'specs/001-export'"),
      handOver(scratch, finding),
      bash(`specgraph review 'specs/001-export' --verify ${INPUT}`),
    ];
    const { denied, results } = await converse(scratch, `/spec:review-spec ${AWKWARD}`, { script });
    expect(denied).toEqual([]);
    expect(results[2]).toContain(`No task says ${AWKWARD.replace('\u3000', ' ')}`);
    expect(results[2]).not.toContain('Dropped');
  });

  test('/spec:link writes a citation with no prompt', async () => {
    const scratch = awkwardSpec();
    const script = [
      bash("specgraph link 'specs/001-export'"),
      handOver(scratch, `# ${AWKWARD}\nFR-001: [T001]\n`),
      bash(`specgraph link 'specs/001-export' --apply ${INPUT}`),
    ];
    expect((await converse(scratch, `/spec:link ${AWKWARD}`, { script })).denied).toEqual([]);
    expect(scratch.read(TASKS)).toBe(SOUND[TASKS].replace('CSV', 'CSV (FR-001)'));
  });

  test('/spec:trace saves its page with no prompt', async () => {
    const scratch = project(SOUND);
    const script = [bash('specgraph trace --format html --output trace.html')];
    expect((await converse(scratch, '/spec:trace', { script })).denied).toEqual([]);
    expect(scratch.read('trace.html')).toContain('<html');
  });

  test("with the doctor's allow rules, the model may start a skill and use the binary by itself", async () => {
    const scratch = project(SOUND);
    const { allow } = await scratch.json(['doctor']);
    const script = [
      handOver(scratch, 'summary: Use X\n'),
      bash(`specgraph knowledge add --input ${INPUT}`),
      tool('Skill', { skill: 'spec:validate-spec' }),
    ];
    expect((await converse(scratch, 'Go', { script })).denied).toHaveLength(3);
    const flags = ['--settings', JSON.stringify({ permissions: { allow } })];
    expect((await converse(scratch, 'Go', { script, flags })).denied).toEqual([]);
  });
});
