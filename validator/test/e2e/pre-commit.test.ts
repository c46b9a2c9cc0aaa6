import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, project, ROOT } from '../support/project.js';
import { BROKEN, TASKS } from '../support/specs.js';
import { debianProgram } from './support/programs.js';

/** A repository with what the hook needs of this one, as it stands now and not as it was last committed. */
function published() {
  const copy = project();
  for (const path of ['.pre-commit-hooks.yaml', 'bin', 'validator/dist'])
    cpSync(join(ROOT, path), copy.path(path), { recursive: true });
  return copy.commit();
}

test('under pre-commit, a broken spec stops a commit, and so does a deletion alone', async () => {
  const preCommit = await debianProgram('pre-commit');
  const source = published();
  const here = project({
    '.pre-commit-config.yaml': lines(
      'repos:',
      `  - repo: ${source.root}`,
      `    rev: ${source.git('rev-parse', 'HEAD').trim()}`,
      '    hooks: [{ id: specgraph }]',
    ),
    '.capabilities/shop/export.capability.yaml': lines(
      'title: Export',
      'status: implemented',
      'summary: Saves orders.',
      'intent: No typing.',
      'acceptance: [It saves a file.]',
      'agent:',
      '  implementation: { references: [src/csv.js] }',
      '  verification: { automated: [{ description: Tests, command: npm test }], manual: [Export one.] }',
    ),
    'specgraph.yaml': 'rules: { verification-gap: issue }\n',
    'src/csv.js': 'export const csv = 1;\n',
  }).commit();
  const env = { PATH: process.env.PATH, HOME: here.home };
  expect(spawnSync(preCommit, ['install'], { cwd: here.root, env }).status).toBe(0);

  here.write({ 'README.md': '# Shop\n' }).commit('A sound change');
  expect(() => here.write(BROKEN).commit()).toThrow(/T009/);
  rmSync(here.path(TASKS));
  rmSync(here.path('src/csv.js'));
  expect(() => here.commit()).toThrow(/src\/csv\.js/);
  expect(here.git('log', '-1', '--format=%s')).toBe('A sound change\n');
});
