// Packs editors/vscode with the committed bundle: `npm run vsix`, or `npm run vsix -- <file>`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { licenceNotice } from './licences.js';
import { pinnedProgram } from './pinned.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const target = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? join(root, 'specgraph.vsix'));
const manifestIn = (folder: string): Record<string, unknown> =>
  JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8')) as Record<string, unknown>;

const stage = mkdtempSync(join(tmpdir(), 'specgraph-vsix-'));
try {
  const { output } = await build({
    input: join(root, 'editors/vscode/extension.ts'),
    platform: 'node',
    external: 'vscode',
    tsconfig: false,
    resolve: { modules: ['node_modules', join(root, 'validator/node_modules')] },
    output: { file: join(stage, 'extension.cjs'), format: 'cjs', minify: true },
  });
  writeFileSync(join(stage, 'LICENSES.txt'), licenceNotice(output[0].moduleIds));
  const { version } = manifestIn('.');
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifestIn('editors/vscode'), version }));
  for (const path of ['bin/specgraph', 'validator/dist', 'LICENSE'])
    cpSync(join(root, path), join(stage, path), { recursive: true });
  const flags = ['--no-dependencies', '--allow-missing-repository', '--out', target];
  execFileSync(process.execPath, [await pinnedProgram('vsce'), 'package', ...flags], {
    cwd: stage,
    stdio: 'pipe',
  });
  console.log(`Wrote ${target}`);
} finally {
  rmSync(stage, { recursive: true, force: true });
}
