import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { changesSince, readAt } from '../../src/workspace/git.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { BINARY, lines, project } from '../support/project.js';
import { BROKEN, SPEC, TASKS } from '../support/specs.js';

const linked = (folder = '', code = 'src/csv.ts') => ({
  [folder + SPEC]: lines('## Requirements', '- **FR-001**: It MUST export orders'),
  [folder + TASKS]: lines(`- [ ] T001 Write \`${code}\` (FR-001)`),
  [folder + code]: 'export const csv = 1;\n',
});
const EDIT = 'export const csv = 2;\n';
const reached = async (here, ...args) => (await here.json(['impact', ...args])).items.map(({ id }) => id);

function cloneOf(origin, ...options) {
  const here = project();
  origin.git('config', 'uploadpack.allowFilter', 'true');
  here.git('clone', '-q', ...options, `file://${origin.root}`, '.');
  return here;
}

describe('a failure names its cause', () => {
  const since = async (here, ref, env) => {
    const { code, stderr } = await here.run(['validate', '--since', ref], { env });
    return `${code} ${stderr}`;
  };

  test('no repository', async () => {
    expect(await since(project(BROKEN), 'main')).toMatch(/^2 .*needs a git repository/);
  });

  test("no git, though the project's folder holds one and is on the PATH", async () => {
    const here = project({ ...BROKEN, git: '#!/bin/sh\n' }).commit();
    chmodSync(here.path('git'), 0o755);
    const env = { PATH: `.::${here.root}` };
    expect(await since(here, 'main', env)).toMatch(/^2 .*not found on the PATH/);
    expect((await here.json(['doctor'], { env })).checks).toContainEqual(
      expect.objectContaining({ name: 'git', status: 'warning' }),
    );
  });

  test('a folder that another user owns', async () => {
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_NOSYSTEM: '1' };
    expect(await since(project(BROKEN).commit(), 'main', env)).toMatch(/^2 .*safe\.directory/);
  });

  test('a shallow clone, with or without the ref', async () => {
    const origin = project(BROKEN).commit();
    origin.git('branch', 'base');
    const here = cloneOf(origin.commit().commit(), '--depth', '1');
    expect(await since(here, 'origin/base')).toMatch(/^2 .*no commit named.*--unshallow/);
    here.git('fetch', '-q', '--depth', '1', 'origin', 'base:base');
    expect(await since(here, 'base')).toMatch(/^2 .*does not reach back.*--unshallow/);
  });
});

test.each([
  ['the main worktree', '.'],
  ['a linked worktree', '../linked'],
])('a hook in %s sees what `commit -a` stages in a subfolder', (_, folder) => {
  const here = project({ ...linked('app/'), 'app/specgraph.yaml': '' }).commit();
  here.git('worktree', 'add', '-q', '../linked');
  const hook = `#!/bin/sh\ncd app && "${process.execPath}" "${BINARY}" impact --staged > "${here.path('said')}"\n`;
  here.write({ '.git/hooks/pre-commit': hook, [`${folder}/app/src/csv.ts`]: EDIT });
  chmodSync(here.path('.git/hooks/pre-commit'), 0o755);
  here.git('-C', folder, 'commit', '-qam', 'Edit');
  expect(here.read('said')).toContain('FR-001');
});

test('a SHA-256 repository works before its first commit and after', async () => {
  const here = project(linked());
  here.git('init', '-q', '--object-format=sha256', '-b', 'main');
  here.git('add', '-A');
  expect(await reached(here, '--staged')).toContain('FR-001');
  here.commit().write({ 'src/csv.ts': EDIT });
  expect(await reached(here, '--since', 'main')).toEqual(['FR-001', 'T001']);
});

test('--staged reads a spec as it is staged, whatever the working tree says', async () => {
  const here = project(linked()).commit().write({ 'src/csv.ts': EDIT });
  here.git('add', '-A');
  here.write({ [TASKS]: '- [ ] T001 Think it over\n' });
  expect(await reached(here, '--staged')).toEqual(['FR-001', 'T001']);
});

test('a staged submodule counts as the files that changed in it', async () => {
  const library = project({ 'csv.ts': 'export const csv = 1;\n', 'other.ts': '' }).commit();
  const files = linked('', 'lib/csv.ts');
  const here = project({ [SPEC]: files[SPEC], [TASKS]: files[TASKS] }).commit();
  here.git('-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', library.root, 'lib');
  here.commit().write({ 'lib/csv.ts': EDIT }).git('-C', 'lib', 'commit', '-qam', 'Edit');
  here.git('add', 'lib');
  expect(await reached(here, '--staged')).toEqual(['FR-001', 'T001']);
  expect(readAt(openWorkspace(here.root), 'HEAD', ['lib/csv.ts']).get('lib/csv.ts').text).toContain('= 1');
});

test('a partial clone is compared without fetching, and one missing blob hides no other', async () => {
  const origin = project({ ...linked(), 'a.txt': 'old\n'.repeat(9), 'z.txt': 'z' }).commit();
  origin.git('tag', 'start');
  origin.git('mv', 'a.txt', 'b.txt');
  const here = cloneOf(
    origin.write({ 'b.txt': 'old\n'.repeat(8), 'src/csv.ts': EDIT }).commit(),
    '--filter=blob:none',
  );
  here.git('config', 'protocol.file.allow', 'always');
  const missing = () => here.git('rev-list', '--objects', '--all', '--missing=print').match(/^\?/gm);
  expect(await reached(here, '--since', 'start')).toEqual(['FR-001', 'T001']);
  expect([...readAt(openWorkspace(here.root), 'start', ['a.txt', 'z.txt']).keys()]).toEqual(['z.txt']);
  expect(missing()).toHaveLength(2);
});

describe('decomposed (NFD) file names', () => {
  const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'src/café.ts'.normalize(form));

  test('reach the spec that names the file', async () => {
    const { [composed]: code, ...specs } = linked('', composed);
    const here = project({ ...specs, [decomposed]: code })
      .commit()
      .write({ [decomposed]: EDIT });
    expect(await reached(here)).toEqual(['FR-001', 'T001']);
  });

  test('are matched to the composed names that git has on macOS', () => {
    const here = project({ [composed]: 'old' })
      .commit()
      .write({ [composed]: 'new' });
    const disk = openWorkspace(here.root);
    // There, a file answers to both spellings and is listed by the one that it was saved with.
    const mac = {
      ...disk,
      kindOf: (path) => disk.kindOf(path.normalize()),
      names: (folder) => disk.names(folder).map((name) => name.normalize('NFD')),
    };
    expect(changesSince(mac, 'HEAD')).toEqual([{ status: 'changed', path: decomposed }]);
    expect(readAt(mac, 'HEAD', [decomposed]).get(decomposed).text).toBe('old');
  });
});

test('annotations and SARIF give paths from the top of the repository', async () => {
  const here = project({ [`app/${TASKS}`]: BROKEN[TASKS], 'app/specgraph.yaml': '' }).commit();
  const print = async (format) =>
    (await here.run(['validate', '--format', format], { cwd: 'app/specs' })).stdout;
  expect(await print('github')).toContain(`::error file=app/${TASKS},line=2,`);
  const result = JSON.parse(await print('sarif')).runs[0].results.find(({ level }) => level === 'error');
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe(`app/${TASKS}`);
  expect(result.partialFingerprints.primaryLocationLineHash).toMatch(/^[\da-f]+:1$/);
});
