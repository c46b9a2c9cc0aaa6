// Builds validator/dist. The output is CommonJS because Node 20 starts it sooner than modules.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { extraFiles } from './extra-files.js';
import { forV8 } from './for-v8.js';
import { lazyConstants } from './lazy-constants.js';
import { licenceNotice } from './licences.js';

const workspace = fileURLToPath(new URL('..', import.meta.url));
const dist = join(workspace, 'dist');
const { version } = JSON.parse(readFileSync(join(workspace, '../package.json'), 'utf8')) as {
  version: string;
};

const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** Stands for the fingerprint until the whole bundle, which it is taken from, is made. */
const UNKNOWN_FINGERPRINT = 'FINGERPRINT_OF_THE_BUNDLE';

/**
 * How far a run may get before it has its answer. Each stage is one chunk, with all that these modules import and no
 * earlier stage has, since loading dozens of small files takes several times as long.
 */
const STAGES = [
  ['cli/hook/run-hook'],
  ['workspace/cache'],
  ['project/open', 'cli/hook/post-edit', 'model/spec', 'project/commits'],
  ['formats/load'],
  ['check/check-project'],
];

/** Names a chunk after the module it is built around, so that file names stay put between builds. */
function chunkName({
  name,
  facadeModuleId,
  moduleIds,
}: {
  name: string;
  facadeModuleId?: string | null;
  moduleIds: string[];
}): string {
  if (name.startsWith('stage.')) return `chunks/${name}.cjs`;
  const id = (facadeModuleId ?? moduleIds.at(-1) ?? '').replaceAll('\\', '/');
  const library = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1];
  const own = id.startsWith('\0') ? 'runtime' : relative(join(workspace, 'src'), id).replace(/\.ts$/, '');
  return `chunks/${(library ?? own).replace('@', '').replace(/[\\/]/g, '.')}.cjs`;
}

const { output } = await build({
  cwd: workspace,
  input: {
    start: 'src/cli/start.ts',
    compiled: 'src/workspace/compiled.ts',
    cli: 'src/cli/main.ts',
    'command-line': 'src/cli/run.ts',
    history: 'src/cli/history.ts',
    library: 'src/library.ts',
  },
  platform: 'node',
  write: false,
  resolve: {
    alias: {
      // Its default build is UMD, whose requires a bundler cannot follow.
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
      // Its build for Node reads an environment variable at every token.
      yaml: join(workspace, 'node_modules/yaml/browser/index.js'),
    },
  },
  transform: {
    target: 'node20',
    define: { BUNDLE: JSON.stringify({ version, fingerprint: UNKNOWN_FINGERPRINT }) },
  },
  plugins: [lazyConstants],
  checks: { eval: false },
  output: {
    format: 'cjs',
    minify: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: chunkName,
    dynamicImportInCjs: false,
    codeSplitting: {
      groups: STAGES.map((modules, at) => ({
        name: `stage.${modules[0]?.replaceAll('/', '.')}`,
        test: (id) => modules.some((each) => id === join(workspace, `src/${each}.ts`)),
        priority: STAGES.length - at,
      })),
    },
  },
});

const chunks = output
  .filter((part) => part.type === 'chunk')
  .map(({ fileName, moduleIds, code }) => ({ fileName, moduleIds, code: forV8(code) }));
const extras = await extraFiles();
const contents = [...chunks.map(({ code }) => code), ...extras.files.map(([, content]) => content)];
const fingerprint = sha256(contents.map(sha256).sort().join()).slice(0, 12);
const files = new Map<string, string | Uint8Array>([
  ...chunks.map(({ fileName, code }): [string, string] => [
    fileName,
    code.replaceAll(UNKNOWN_FINGERPRINT, fingerprint),
  ]),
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
