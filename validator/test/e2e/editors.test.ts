import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, project, ROOT } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';
import { debianProgram } from './support/programs.js';

const FILES = {
  [SPEC]: lines('# Export', '## Requirements', '- **FR-001**: The system MUST write orders as CSV'),
  [TASKS]: lines('# Tasks', '- [ ] T001 注文を📦書く (FR-001)'),
};

/** Types as a user would, and saves what Neovim showed at each step. */
const DRIVE = `
local seen = {}
local function keys(text) vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(text, true, false, true), 'xt', false) end
local function await(test) assert(vim.wait(120000, test, 20), 'timed out') end
local function errors() return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }) end
local function line() return vim.api.nvim_get_current_line() end
vim.cmd('edit ${TASKS}')
await(function() return vim.lsp.buf.server_ready() end)

keys('G$hr9')
await(function() return #errors() == 1 end)
local found = errors()[1]
seen.fault = { found.code, line():sub(found.col + 1, found.end_col) }
keys('r1')
await(function() return #errors() == 0 end)

vim.lsp.buf.hover()
await(function() return #vim.api.nvim_list_wins() == 2 end)
seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.fn.winbufnr(2), 0, -1, false), '\\n')
vim.lsp.buf.definition()
await(function() return vim.fn.expand('%:t') == 'spec.md' end)
seen.definition = line():sub(vim.fn.col('.'))
vim.lsp.buf.rename('FR-007')
await(function() return line():find('FR%-007') ~= nil end)
vim.cmd('wall')
local server = vim.lsp.get_active_clients()[1]
server.stop()
await(function() return vim.lsp.get_client_by_id(server.id) == nil end)
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
`;

test('in Neovim, set up as the docs say, a fault comes and goes, and hover, definition and rename work', async () => {
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editors.md'), 'utf8'));
  const here = project({ ...FILES, 'init.lua': setUp, 'drive.lua': DRIVE }).commit();
  const args = ['--headless', '-n', '-u', 'init.lua', '-c', 'luafile drive.lua', '-c', 'qall!'];
  const env = { HOME: here.home, PATH: `${join(ROOT, 'bin')}:${process.env.PATH}`, LANG: 'C.UTF-8' };
  const { stderr } = spawnSync(await debianProgram('nvim', 'neovim'), args, {
    cwd: here.root,
    env,
    encoding: 'utf8',
  });
  expect(stderr).not.toMatch(/error/i);
  expect(JSON.parse(here.read('seen.json'))).toEqual({
    fault: ['unknown-reference', 'FR-009'],
    hover: expect.stringContaining('write orders as CSV'),
    definition: expect.stringMatching(/^FR-001/),
  });
  for (const [file, text] of Object.entries(FILES))
    expect(here.read(file)).toBe(text.replace('FR-001', 'FR-007'));
});

test('one command packs the extension, and the binary in it runs', async () => {
  const here = project(FILES);
  const vsix = join(here.home, 'specgraph.vsix');
  execFileSync('npm', ['run', 'vsix', '--', vsix], { cwd: ROOT, stdio: 'pipe' });
  execFileSync(await debianProgram('unzip'), ['-q', vsix], { cwd: here.home });
  const packed = (file) => join(here.home, 'extension', file);
  const manifestAt = (path) => JSON.parse(readFileSync(path, 'utf8'));
  const { version, main } = manifestAt(packed('package.json'));
  expect(version).toBe(manifestAt(join(ROOT, 'package.json')).version);
  expect(readFileSync(packed(main), 'utf8')).toContain('bin/specgraph');
  const options = { cwd: here.root, encoding: 'utf8' };
  expect(
    execFileSync(process.execPath, [packed('bin/specgraph'), 'validate', '--no-cache'], options),
  ).toContain('PASS');
});
