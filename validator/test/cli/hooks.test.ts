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

test('a conversation starts with at most three lines, recorded knowledge among them', async () => {
  const here = project(BROKEN);
  await here.run(['knowledge', 'add', 'Never log a request body', '--tag', 'api']);
  const { stdout } = await hook(here, 'session-start');
  expect(stdout).toMatch(/1 issue in[^]*1 recorded lesson \(api\)/);
  expect(stdout.trim().split(/\n|\\n/)).toHaveLength(3);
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
  expect((await project(BROKEN).run(['doctor'])).stdout).toMatch(/ok +bundle[^]*1 spec/);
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
