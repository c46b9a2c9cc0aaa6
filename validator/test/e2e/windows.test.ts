// Windows' own Node under wine. It shows that paths, drive letters and renames work; it is not Windows itself.
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  copyFileSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pinnedProgram } from '../../scripts/pinned.js';
import { BINARY, lines, project } from '../support/project.js';
import { BROKEN, TASKS } from '../support/specs.js';
import { debianProgram } from './support/programs.js';

const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`;
const TECH_SPEC = (effort) =>
  lines(
    '# A',
    '> format: tech-spec | version: 1.0',
    '## Capability: A',
    '### AB-01: Small things',
    `> effort: ${effort}`,
  ).replaceAll('\n', '\r\n');

let wine, node, scratch, env;

/** Under wine, Node cannot use a Unix pipe as a standard stream, so all three are files. */
function run(cwd, args, input = '') {
  const paths = ['in', 'out', 'err'].map((name) => join(scratch, name));
  writeFileSync(paths[0], input);
  const stdio = paths.map((path, at) => openSync(path, at ? 'w' : 'r'));
  const { status } = spawnSync(wine, args, { cwd, env, stdio, timeout: 300_000 });
  stdio.forEach((descriptor) => closeSync(descriptor));
  return { code: status, stdout: readFileSync(paths[1], 'utf8'), stderr: readFileSync(paths[2], 'utf8') };
}
const specgraph = (here, args, input) => run(here.root, [node, onWindows(BINARY), ...args], input);

beforeAll(async () => {
  wine = await debianProgram('wine');
  node = await pinnedProgram('windows-node');
  scratch = mkdtempSync(join(tmpdir(), 'specgraph-wine-'));
  env = {
    PATH: process.env.PATH,
    HOME: scratch,
    LANG: 'C.UTF-8',
    WINEPREFIX: join(scratch, 'prefix'),
    WINEPATH: onWindows(dirname(node)),
    WINEDEBUG: '-all',
    // Keeps wine from offering to download Mono and Gecko.
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
  };
  run(scratch, ['winecfg', '-v', 'win10']);
  expect(run(scratch, [node, '-p', 'process.platform']).stdout.trim()).toBe('win32');
});

afterAll(() => {
  if (!scratch) return;
  // The server of this prefix ends by itself a few seconds after its last program.
  spawnSync('wineserver', ['--wait'], { env, timeout: 60_000 });
  rmSync(scratch, { recursive: true, force: true });
});

test('validate gives the same report as on Linux, for a path with backslashes', async () => {
  const here = project(BROKEN);
  const { code, stdout } = specgraph(here, ['validate', 'specs\\001-export', '--format', 'json']);
  expect([code, JSON.parse(stdout)]).toEqual([1, await here.validate('specs/001-export')]);
});

test('specgraph.cmd passes on the arguments and the exit code', () => {
  const { code, stdout } = run(project(BROKEN).root, ['cmd', '/c', `${onWindows(BINARY)}.cmd`, 'validate']);
  expect([code, stdout]).toEqual([1, expect.stringContaining('T009')]);
});

test('--fix keeps the line ends and leaves nothing behind', () => {
  const here = project({ 'a-tech-spec.md': TECH_SPEC('s') });
  expect(specgraph(here, ['validate', '--fix']).stderr).toContain('Fixed a-tech-spec.md:5');
  expect([here.read('a-tech-spec.md'), readdirSync(here.root)]).toEqual([TECH_SPEC('S'), ['a-tech-spec.md']]);
});

test('a write waits for a program that holds the file open', () => {
  // The holder lets go only once the new text lies ready, so the first rename is sure to fail.
  const holder = `
    const fs = require('fs');
    const file = fs.openSync('a-tech-spec.md', 'r');
    const isReady = () => fs.readdirSync('.').some((name) => name.endsWith('.tmp'));
    require('child_process')
      .spawn(process.execPath, [process.argv[2], 'validate', '--fix'], { stdio: 'inherit' })
      .on('exit', (code) => process.exit(code));
    const watch = setInterval(() => {
      if (!isReady()) return;
      clearInterval(watch);
      setTimeout(() => (console.log('still waiting:', isReady()), fs.closeSync(file)), 500);
    }, 10);`;
  const here = project({ 'a-tech-spec.md': TECH_SPEC('s'), 'holder.cjs': holder });
  expect(run(here.root, [node, 'holder.cjs', onWindows(BINARY)]).stdout).toContain('still waiting: true');
  expect(here.read('a-tech-spec.md')).toBe(TECH_SPEC('S'));
});

test('the edit hook reports on a file named with a drive letter', () => {
  const here = project(BROKEN);
  const event = {
    hook_event_name: 'PostToolUse',
    cwd: onWindows(here.root),
    tool_name: 'Write',
    tool_input: { file_path: onWindows(here.path(TASKS)) },
  };
  const { stdout, stderr } = specgraph(here, ['hook', 'post-edit'], JSON.stringify(event));
  expect(stdout + stderr).toMatch(/specs\/001-export\/tasks\.md[^]*T009/);
});

test("a git.exe in the project's folder is not run", () => {
  const here = project(BROKEN).commit();
  // Were it run, Node would reject git's options, and the message would say that git failed.
  copyFileSync(node, here.path('git.exe'));
  expect(specgraph(here, ['validate', '--since', 'main'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not found on the PATH'),
  });
});
