import { isBuiltin } from 'node:module';
import { groupBy, memoize } from '../../model/collections.js';
import { folderOf, foldersAbove, pathIn } from '../../model/paths.js';
import { parseLooseJson, tableAt, textsOf } from '../manifests/loose-data.js';
import type { Manifest } from '../manifests/manifest.js';
import { sourceFileAt } from '../source-files.js';
import { filesOr, joinPath, type Layout, type Resolution, type Resolver } from './resolution.js';
import { expandAlias, settingsFinder } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.vue', '.svelte'];
const COMPILED_EXTENSION = /\.(?:[cm]?js|jsx|d\.[cm]?ts)$/;
const RELATIVE = /^\.\.?(?:\/|$)/;
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;
const RUNTIME_MODULE = /^(?:node|bun|cloudflare):/;
const OUTPUT_FOLDER = /^(?:dist|build|lib|out)(?:\/(?:esm|cjs|es|types|src))?\//;
/** Aliases that frameworks set without a tsconfig.json in the repository, and their folders in the package. */
const CUSTOMARY_ALIASES = {
  '@/*': ['src/*', '*'],
  '~/*': ['src/*', 'app/*', '*'],
  '$lib/*': ['src/lib/*'],
  $lib: ['src/lib'],
};

export function javascriptResolver(layout: Layout): Resolver {
  const { workspace, sources } = layout;
  const settingsFor = settingsFinder(layout);
  const packages = layout.manifests.filter(({ ecosystem }) => ecosystem === 'npm');
  const byName = groupBy(packages, ({ name }) => name);
  const byFolder = new Map(packages.map((manifest) => [manifest.folder, manifest]));
  const contentOf = memoize((manifest: Manifest) => parseLooseJson(workspace.read(manifest.path).text) ?? {});

  function sourceAt(path: string): string | undefined {
    if (sources.has(path)) return path;
    for (const stem of [path.replace(COMPILED_EXTENSION, ''), pathIn(path, 'index')]) {
      const extension = EXTENSIONS.find((candidate) => sources.has(stem + candidate));
      if (extension) return stem + extension;
    }
    return undefined;
  }

  /** The first of these that is source code or, failing that, any file, such as a style sheet. */
  const firstFile = (paths: string[]): string | undefined =>
    paths.map(sourceAt).find(Boolean) ??
    paths.flatMap((path) => [path, `${path}.json`]).find((path) => workspace.kindOf(path) === 'file');

  /** A package's entry points name built files, so the same places under `src` are tried first. */
  function inPackage(manifest: Manifest, targets: string[]): string | undefined {
    const paths = targets.flatMap((target) => [target.replace(OUTPUT_FOLDER, 'src/'), target]);
    return firstFile(paths.map((path) => joinPath(manifest.folder, path)));
  }

  function workspaceFile(manifest: Manifest, subpath: string): string | undefined {
    const { exports, source, main, module } = contentOf(manifest);
    const hasSubpaths = Object.keys(tableAt(exports)).some((key) => key.startsWith('.'));
    const patterns = hasSubpaths ? tableAt(exports) : { '.': exports };
    const entries = subpath ? [] : textsOf([source, module, main]).map((path) => joinPath(path));
    const exported = expandAlias(`.${subpath}`, { folder: '', patterns });
    return inPackage(manifest, [...exported, ...entries, `src${subpath}`, joinPath(subpath)]);
  }

  function resolveBare(from: string, specifier: string): Resolution {
    const owners = foldersAbove(from).flatMap((folder) => byFolder.get(folder) ?? []);
    const [owner] = owners;
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    if (!name) {
      const patterns = { ...CUSTOMARY_ALIASES, ...tableAt(owner && contentOf(owner), 'imports') };
      const file = owner && inPackage(owner, expandAlias(specifier, { folder: '', patterns }));
      return file ? filesOr(file, '') : { kind: 'unknown' };
    }
    // A fixture that borrows a real package's name is not that package.
    const local = byName.get(name)?.find(({ folder }) => !sourceFileAt(pathIn(folder, 'index.js'))?.isTest);
    const file = local && workspaceFile(local, specifier.slice(name.length));
    return file ? filesOr(file, '') : { kind: 'package', name };
  }

  return (from, written) => {
    const [specifier = ''] = written.split('?', 1);
    if (RELATIVE.test(specifier)) {
      const path = joinPath(folderOf(from), specifier);
      const isFolder = specifier.endsWith('/') || specifier.endsWith('.');
      return filesOr(firstFile([isFolder ? pathIn(path, 'index') : path]), path);
    }
    if (RUNTIME_MODULE.test(specifier)) return { kind: 'builtin' };
    const { baseUrl, paths } = settingsFor(folderOf(from));
    const aliased = paths ? expandAlias(specifier, { ...paths, folder: baseUrl ?? paths.folder }) : [];
    const file =
      firstFile(aliased) ?? (baseUrl === undefined ? undefined : sourceAt(joinPath(baseUrl, specifier)));
    if (file) return filesOr(file, '');
    if (isBuiltin(specifier)) return { kind: 'builtin' };
    const bare = resolveBare(from, specifier);
    const [expected] = aliased;
    const isInstalled =
      bare.kind === 'package' && packages.some((m) => m.dependencies.some((d) => d.name === bare.name));
    return expected === undefined || bare.kind === 'project' || isInstalled ? bare : filesOr([], expected);
  };
}
