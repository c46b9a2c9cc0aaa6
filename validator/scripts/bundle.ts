// Builds validator/dist. The output is CommonJS because Node 20 starts it sooner than modules.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { extraFiles } from './extra-files.js';
import { licenceNotice } from './licences.js';

const workspace = fileURLToPath(new URL('..', import.meta.url));
const dist = join(workspace, 'dist');
const { version } = JSON.parse(readFileSync(join(workspace, '../package.json'), 'utf8')) as {
  version: string;
};

const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Changes whenever cached results could: with the code that makes them, or with a dependency. */
function parserFingerprint(): string {
  const sources = ['markdown', 'code', 'workspace', 'model']
    .flatMap((layer) => readdirSync(join(workspace, 'src', layer), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => sha256(readFileSync(join(entry.parentPath, entry.name))));
  return sha256(
    [...sources.sort(), readFileSync(join(workspace, '../package-lock.json'), 'utf8')].join(),
  ).slice(0, 12);
}

/** Names a chunk after the module it is built around, so that file names stay put between builds. */
function chunkName({
  facadeModuleId,
  moduleIds,
}: {
  facadeModuleId?: string | null;
  moduleIds: string[];
}): string {
  const id = (facadeModuleId ?? moduleIds.at(-1) ?? '').replaceAll('\\', '/');
  const library = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1];
  const own = id.startsWith('\0') ? 'runtime' : relative(join(workspace, 'src'), id).replace(/\.ts$/, '');
  return `chunks/${(library ?? own).replace('@', '').replace(/[\\/]/g, '.')}.cjs`;
}

const { output } = await build({
  cwd: workspace,
  input: { cli: 'src/cli/main.ts', library: 'src/library.ts' },
  platform: 'node',
  write: false,
  transform: {
    target: 'node20',
    define: { BUNDLE: JSON.stringify({ version, fingerprint: parserFingerprint() }) },
  },
  checks: { eval: false },
  output: {
    format: 'cjs',
    minify: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: chunkName,
    dynamicImportInCjs: false,
  },
});

const chunks = output.filter((part) => part.type === 'chunk');
const extras = await extraFiles();
const files = new Map<string, string | Uint8Array>([
  ...chunks.map((chunk): [string, string] => [chunk.fileName, chunk.code]),
  ...extras.files,
  ['LICENSES.txt', licenceNotice([...chunks.flatMap((chunk) => chunk.moduleIds), ...extras.sources])],
]);
const checksums = Object.fromEntries(
  [...files.keys()].sort().map((name) => [name, sha256(files.get(name) ?? '')]),
);
files.set('manifest.json', `${JSON.stringify({ version, checksums }, null, 2)}\n`);

rmSync(dist, { recursive: true, force: true });
for (const [name, content] of files) {
  mkdirSync(dirname(join(dist, name)), { recursive: true });
  writeFileSync(join(dist, name), content);
}
