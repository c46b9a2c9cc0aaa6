import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { BROKEN } from '../support/specs.js';

test('list gives a line for each spec, and finds a document by its name in any folder', async () => {
  const here = project({ ...BROKEN, 'features/pay/FEATURE_TECHNICAL_SPEC.md': '# Pay' });
  const list = async (...words) => (await here.run(['list', ...words], { cwd: 'specs' })).stdout;
  expect((await list()).trim().split('\n')).toHaveLength(2);
  expect(await list('technical-spec')).toMatch(
    /^\S+pay +phased\n {2}..\/features\/pay\/FEATURE_TECHNICAL_SPEC.md\n$/,
  );
  expect(await list('nothing')).toContain('No spec or document has that name');
});

test.each(['trace', 'docs'])(
  '%s saves its page with --output, and replaces a file only by force',
  async (command) => {
    const here = project({ ...BROKEN, 'page.html': 'mine' });
    const save = (...more) => here.run([command, '--format', 'html', '--output', 'page.html', ...more]);
    expect(await save()).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
    expect(here.read('page.html')).toBe('mine');
    expect(await save('--force')).toMatchObject({ code: 0, stdout: '' });
    expect(here.read('page.html')).toBe((await here.run([command, '--format', 'html'])).stdout);
  },
);

test('a template comes from the binary', async () => {
  expect((await project().run(['template', 'tech-canvas'])).stdout).toMatch(/^# Technical Canvas/);
});

test('under Claude Code a long text is cut and says so, keeping its verdict; elsewhere it is whole', async () => {
  const cycle = (spec) => [
    `specs/${spec + 100}-a/tasks.md`,
    `- [ ] T001 Send it (depends on T${spec + 100})`,
  ];
  const here = project(Object.fromEntries(Array.from({ length: 160 }, (_, spec) => cycle(spec))));
  const { stdout, stderr } = await here.run(['validate'], { env: { CLAUDECODE: '1' } });
  expect(stdout.length + stderr.length).toBeLessThan(20_000);
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/…\nFAIL +160 issues.*\n$/),
    expect.stringContaining('Left out'),
  ]);
  expect((await here.run(['validate'])).stdout.match(/not defined/g)).toHaveLength(160);
});
