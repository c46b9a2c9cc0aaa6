import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { BROKEN, OPENSPEC_BASE, openspecChange, openspecRequirement, TASKS } from '../support/specs.js';

const SOUND = { [TASKS]: lines('- [ ] T001 Write the CSV') };
/** Broken before the branch began, so it is left out unless everything is checked. */
const OLD = { 'specs/009-old/tasks.md': BROKEN[TASKS] };

const checked = async (here, ...flags) =>
  (await here.validate('--since', 'HEAD', ...flags)).specs.map(({ path }) => path);

test('a change that breaks nothing checks nothing', async () => {
  const here = project({ ...SOUND, ...OLD })
    .commit()
    .write({ 'src/a.ts': 'export const a = 1;\n' });
  expect(await checked(here)).toEqual([]);
});

test.each(['specgraph.yaml', 'specgraph.yml', 'known.json'])(
  'a change to %s checks every spec',
  async (file) => {
    const baseline = '{ "version": 1, "findings": [] }';
    const here = project({ ...SOUND, ...OLD, 'known.json': baseline }).commit();
    here.write({ [file]: file === 'known.json' ? `${baseline}\n` : 'version: 1\n' });
    expect(await checked(here, '--baseline', 'known.json')).toEqual(['specs/001-export', 'specs/009-old']);
  },
);

test.each([
  ['git ignores it', (here) => here.write({ '.gitignore': 'specs/001-*' })],
  ['git assumes it unchanged', (here) => here.commit().git('update-index', '--assume-unchanged', TASKS)],
  ['git skips it', (here) => here.commit().git('update-index', '--skip-worktree', TASKS)],
  [
    'it is a link',
    (here) => {
      renameSync(here.path(TASKS), here.path('kept.txt'));
      symlinkSync('../../kept.txt', here.path(TASKS));
    },
  ],
  [
    'it is in a submodule that git is told to ignore',
    (here) => {
      rmSync(here.path('specs/001-export'), { recursive: true });
      const inner = project({ 'tasks.md': SOUND[TASKS] }).commit();
      here
        .commit()
        .git('-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', inner.root, 'specs/001-export');
      here.git('config', 'diff.ignoreSubmodules', 'all');
    },
  ],
])('a changed spec is checked when %s', async (_, arrange) => {
  const here = project({ ...SOUND, ...OLD });
  arrange(here);
  expect(await checked(here.commit().write(BROKEN))).toEqual(['specs/001-export']);
});

test('a spec is checked when the code that it names is deleted', async () => {
  const here = project({
    ...OLD,
    '.capabilities/shop/export.capability.yaml': lines(
      'title: Export',
      'status: implemented',
      'agent: { implementation: { references: [src/csv.js] } }',
    ),
    'src/csv.js': 'export const csv = 1;\n',
  }).commit();
  rmSync(here.path('src/csv.js'));
  expect(await checked(here)).toEqual(['.capabilities']);
});

test('a change is checked when the requirement that it modifies is renamed', async () => {
  const [[base, text]] = Object.entries(OPENSPEC_BASE);
  const delta = lines('## MODIFIED Requirements', openspecRequirement('Download'));
  const here = project({ ...OLD, ...OPENSPEC_BASE, ...openspecChange('mail', delta) }).commit();
  here.write({ [base]: text.replace('Requirement: Download', 'Requirement: Printing') });
  expect(await checked(here)).toEqual(['openspec/changes/mail', 'openspec/specs/export']);
});
