import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { project, ROOT } from '../support/project.js';
import { BROKEN, TASKS } from '../support/specs.js';

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund'], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

test.each([
  [
    'a tarball',
    (here) => `${here.home}/${npm(ROOT, 'pack', '--pack-destination', here.home).split('\n').at(-1)}`,
  ],
  ['git', () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
])('installed from %s, the command and the typed library work', (_, source) => {
  const here = project({
    ...BROKEN,
    'package.json': '{}',
    'use.mts':
      "import { validate, type Report } from 'specgraph';\nconst report: Report = await validate();\nconst line: number | undefined = report.findings[0]?.line;\nexport { line };\n",
  });
  npm(here.root, 'install', source(here));
  const run = (...args) => spawnSync(args[0], args.slice(1), { cwd: here.root, encoding: 'utf8' });
  expect(run(here.path('node_modules/.bin/specgraph'), 'validate')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('T009'),
  });
  expect(
    run(
      process.execPath,
      '--input-type=module',
      '-e',
      "import { validate } from 'specgraph'; console.log((await validate()).verdict)",
    ).stdout,
  ).toBe('FAIL\n');
  expect(
    run(
      `${ROOT}/validator/node_modules/.bin/tsc`,
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.mts',
    ),
  ).toMatchObject({ status: 0, stdout: '' });
});

test("the action's step annotates the line and fails", () => {
  const [{ run }] = parse(readFileSync(`${ROOT}/action.yml`, 'utf8')).runs.steps;
  const env = {
    PATH: process.env.PATH,
    GITHUB_ACTION_PATH: ROOT,
    PATHS: 'specs\n',
    STRICT: 'true',
    BASELINE: '',
    SINCE: '',
  };
  const result = spawnSync('bash', ['-e', '-c', run], { cwd: project(BROKEN).root, env, encoding: 'utf8' });
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`::error file=${TASKS},line=2`),
  });
});
