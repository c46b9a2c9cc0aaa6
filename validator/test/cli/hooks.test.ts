import { expect, test } from 'vitest';
import { RULES } from '../../src/check/registry.js';
import { validate } from '../../src/check/validate.js';
import { mayBeSpec } from '../../src/formats/may-be-spec.js';
import { lines, project } from '../support/project.js';
import { BROKEN, FAULTY, TASKS } from '../support/specs.js';

const hook = (here, event, input = {}) =>
  here.run(['hook', event], { input: JSON.stringify({ cwd: here.root, ...input }) });
const afterEdit = (here, file) => hook(here, 'post-edit', { tool_input: { file_path: here.path(file) } });
const SILENT = { code: 0, stdout: '', stderr: '' };

const said = ({ stdout }) => (stdout ? JSON.parse(stdout).hookSpecificOutput.additionalContext : '');

/** Makes an edit, and gives what the hook then tells the conversation. */
async function edit(here, old_string, new_string, more = {}) {
  const originalFile = here.read(TASKS);
  here.write({ [TASKS]: originalFile.replace(old_string, new_string) });
  const tool_input = { file_path: here.path(TASKS), old_string, new_string };
  return said(
    await hook(here, 'post-edit', {
      session_id: 'one',
      tool_input,
      tool_response: { originalFile },
      ...more,
    }),
  );
}

test('a conversation starts with the state of the specs, the rules, and a count of other knowledge', async () => {
  const here = project(BROKEN);
  await here.run(['knowledge', 'add', 'Never log a request body']);
  await here.run(['knowledge', 'add', 'The export gave 502', '--tag', 'api']);
  expect(said(await hook(here, 'session-start')).split('\n')).toEqual([
    expect.stringContaining('1 spec (speckit)'),
    expect.stringContaining(`1 issue in ${TASKS}`),
    expect.stringContaining('Rules'),
    '- Never log a request body',
    expect.stringContaining('1 recorded lesson (api)'),
  ]);
});

test('of many rules, those that fit are given whole, a global one among them, and the rest are counted', async () => {
  const rules = Array.from({ length: 200 }, (_, at) => `- [rule:api] Route ${at} must check its caller.`);
  const here = project({ '.ccw/specs/coding-conventions.md': lines(...rules) });
  await here.run(['knowledge', 'add', 'Never use tabs', '--scope', 'global']);
  const text = said(await hook(here, 'session-start'));
  expect(text.length).toBeLessThan(2000);
  expect(text).toMatch(/^Rules[^]*- Never use tabs/);
  expect(text).toContain(`${200 - text.match(/caller\.$/gm).length} more left out`);
});

test('a broken config does not cost the conversation its rules', async () => {
  const here = project({ 'specgraph.yaml': '[', '.ccw/specs/a.md': '- Never use tabs\n' });
  expect(said(await hook(here, 'session-start'))).toMatch(/cannot check this project[^]*Never use tabs/);
});

test('out of time, the start hook says what it knows and claims no pass', async () => {
  const here = project({ ...BROKEN, '.ccw/specs/a.md': '- Never use tabs\n' });
  const options = { input: '{}', env: { SPECGRAPH_START_BUDGET_MS: '0' } };
  expect(said(await here.run(['hook', 'session-start'], options))).toMatch(
    /^specgraph: 1 spec \(speckit\), of which there was time to check 0; .*\nRules.*\n- Never use tabs$/,
  );
  expect(said(await hook(here, 'session-start'))).toContain('1 issue');
});

test('an issue is told once in a conversation, wherever it moves, and again if it comes back', async () => {
  const here = project({ [TASKS]: lines('- [ ] T001 Write it', '- [ ] T002 Send it (depends on T009)') });
  expect(await edit(here, 'Write', 'Make')).toContain('T009');
  expect(await edit(here, '- [ ] T001', '# Tasks\n\n- [ ] T001')).toBe('');
  expect(await edit(here, 'Make it', 'Make it (depends on T008)')).toMatch(
    /^specgraph finds 1 issue.*\n.*T008.*$/,
  );
  expect(await edit(here, 'Make', 'Write', { session_id: 'two' })).toContain('2 issues');
  expect(await edit(here, 'Write', 'Make', { agent_id: 'sub' })).toContain('2 issues');
  expect(await edit(here, 'T009', 'T001 ')).not.toContain('T009');
  expect(await edit(here, 'on T001 ', 'on T009')).toContain('T009');
});

test.each([
  ['the earlier text', {}],
  ['the edit alone', { tool_response: undefined }],
])('from %s, the hook tells the warnings that an edit caused and no older one', async (_, more) => {
  const here = project({
    'package.json': '{}',
    'src/main.ts': 'export {};',
    [TASKS]: lines(
      '- [x] T001 Create the entry in src/main.ts',
      '- [ ] T002 Create the mailer in src/mailer.ts',
      '- [ ] T003 Keep it for [NEEDS CLARIFICATION: how long?]',
    ),
  }).commit();
  expect(await here.findings('placeholder')).toEqual([expect.stringContaining('WARNING')]);
  expect(await edit(here, '[ ] T002', '[x] T002', more)).toMatch(
    /^specgraph: this edit brought 1 warning.*\n- .*tasks.md:2: .*src\/mailer.ts.*done-but-missing.*$/,
  );
  expect(await edit(here, 'Keep it', 'Store it', more)).toBe('');
});

test('the edit hook names ten issues at most', async () => {
  const here = project({
    [TASKS]: lines(...Array.from({ length: 15 }, (_, at) => `- [ ] T${at + 1} a (depends on T${at + 100})`)),
  });
  expect((await afterEdit(here, TASKS)).stdout.match(/which is not defined/g)).toHaveLength(10);
});

test('the edit hook checks a capability file', async () => {
  const { files, file } = FAULTY.capabilities;
  expect((await afterEdit(project(files), file)).stdout).toContain('shop/mail');
});

test('the hooks are silent with nothing to say, on their own failure, and when turned off', async () => {
  const off = project({ ...BROKEN, 'specgraph.yaml': 'hooks: { session_start: false, post_edit: false }' });
  const results = [
    await hook(project(), 'session-start'),
    await hook(off, 'session-start'),
    await afterEdit(off, TASKS),
    await afterEdit(project({ [TASKS]: '- [ ] T001 Write it' }), TASKS),
    await afterEdit(project({ ...BROKEN, 'README.md': '# Shop' }), 'README.md'),
    await afterEdit(project({ ...BROKEN, 'specgraph.yaml': '[' }), TASKS),
    await project(BROKEN).run(['hook', 'post-edit'], { input: 'not JSON' }),
  ];
  for (const result of results) expect(result).toMatchObject(SILENT);
});

test("the edit hook's quick test lets through every file that a format reads", async () => {
  for (const { examples } of RULES) {
    const { specs } = await validate({ cwd: project(examples.fail).root, lenient: true });
    const read = specs.filter(({ format }) => format !== 'architecture').flatMap(({ files }) => files);
    expect(read.filter((file) => !mayBeSpec(file, () => examples.fail[file]))).toEqual([]);
  }
});

test('doctor gives a remedy for a broken config', async () => {
  expect((await project(BROKEN).run(['doctor'])).stdout).toMatch(
    /ok +bundle[^]*1 spec[^]*Bash\(specgraph:\*\)/,
  );
  expect((await project({ 'specgraph.yaml': 'ignor: []' }).run(['doctor'])).stdout).toMatch(
    /failed +config[^]*Did you mean ignore/,
  );
});

test('rules explains one rule, and suggests the nearest name', async () => {
  expect((await project().run(['rules', 'duplicate-id'])).stdout).toContain(
    RULES.find(({ name }) => name === 'duplicate-id').why,
  );
  expect((await project().run(['rules', 'duplicate-ids'])).stderr).toContain('Did you mean duplicate-id');
});
