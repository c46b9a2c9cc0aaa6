import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lines, project, ROOT } from '../support/project.js';
import { bash, converse, runClient, tool } from './support/client.js';

const TASKS = 'specs/001-export/tasks.md';
const SOUND = { [TASKS]: lines('- [ ] T001 Write the CSV', '- [ ] T002 Send it (depends on T001)') };
const BROKEN = { [TASKS]: lines('- [ ] T001 Write the CSV', '- [ ] T002 Send it (depends on T009)') };
const FINDING = 'T002 depends on T009, which is not defined';
const EDITS = { flags: ['--permission-mode', 'acceptEdits'] };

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

describe('at the start of a conversation', () => {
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

  test('a summary reaches the file with no shell expansion', async () => {
    const scratch = project();
    const summary = 'Quote "$(id)", `pwd` and $HOME';
    const script = [bash(`specgraph knowledge add --input - <<'END'\nsummary: |\n  ${summary}\nEND`)];
    expect((await converse(scratch, `/spec:add ${summary}`, { script })).denied).toEqual([]);
    expect(scratch.read('.ccw/specs/coding-conventions.md')).toContain(summary);
  });

  test('a skill may read its template', async () => {
    const script = [tool('Read', { file_path: join(ROOT, 'templates/ido4/tech-canvas.md') })];
    expect((await converse(project(), '/spec:create-spec a.md', { script })).results[0]).toContain(
      'Technical Canvas',
    );
  });
});
