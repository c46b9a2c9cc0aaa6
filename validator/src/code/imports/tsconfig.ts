// Read through the workspace rather than by a library, so that `extends` cannot lead out of the project.
import { folderOf, pathIn } from '../../model/paths.js';
import { parseLooseJson, tableAt, textOf, textsOf, type Table } from '../manifests/loose-data.js';
import { joinPath, type Layout } from './resolution.js';

/** Patterns such as `@/*`, each with what it stands for, relative to `folder`. */
export interface Aliases {
  folder: string;
  patterns: Table;
}

export interface ModuleSettings {
  baseUrl?: string;
  paths?: Aliases;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json', 'tsconfig.base.json'];

/** Every string in a value, which in a package's `exports` may sit under conditions. */
const targetsIn = (value: unknown): string[] =>
  typeof value === 'object' && value ? Object.values(value).flatMap(targetsIn) : textsOf(value);

/** The paths that a specifier stands for. An exact pattern wins, then the one with the longest prefix. */
export function expandAlias(specifier: string, { folder, patterns }: Aliases): string[] {
  if (Object.hasOwn(patterns, specifier))
    return targetsIn(patterns[specifier]).map((path) => joinPath(folder, path));
  const [match] = Object.keys(patterns)
    .map((pattern) => pattern.split('*'))
    .filter(
      ([prefix = '', suffix]) =>
        suffix !== undefined && specifier.startsWith(prefix) && specifier.endsWith(suffix),
    )
    .sort(([a = ''], [b = '']) => b.length - a.length);
  if (!match) return [];
  const [prefix = '', suffix = ''] = match;
  const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
  return targetsIn(patterns[match.join('*')]).map((path) => joinPath(folder, path.split('*').join(middle)));
}

/** Makes a function that gives the settings for the files of a folder. */
export function settingsFinder({ workspace, manifests }: Layout): (folder: string) => ModuleSettings {
  const byFolder = new Map<string, ModuleSettings>();

  function locate(folder: string, reference: string): string | undefined {
    const owner = manifests.find(({ name }) => name && `${reference}/`.startsWith(`${name}/`));
    const path = owner
      ? joinPath(owner.folder, reference.slice(owner.name?.length))
      : joinPath(folder, reference);
    return [path, `${path}.json`, pathIn(path, 'tsconfig.json')].find(
      (file) => workspace.kindOf(file) === 'file',
    );
  }

  function read(path: string | undefined, seen: Set<string>): ModuleSettings {
    if (!path || seen.has(path)) return {};
    seen.add(path);
    const folder = folderOf(path);
    const config = parseLooseJson(workspace.read(path).text) ?? {};
    const options = tableAt(config, 'compilerOptions');
    const settings = textsOf(config.extends).reduce<ModuleSettings>(
      (merged, base) => ({ ...merged, ...read(locate(folder, base), seen) }),
      {},
    );
    const baseUrl = textOf(options.baseUrl);
    if (baseUrl !== undefined) settings.baseUrl = joinPath(folder, baseUrl);
    if (options.paths) settings.paths = { folder, patterns: tableAt(options.paths) };
    if (settings.paths) return settings;
    // Vite's templates keep the aliases in a tsconfig.app.json that the main file only refers to.
    const siblings = [config.references]
      .flat()
      .map((reference) => locate(folder, textOf(tableAt(reference).path) ?? '.'))
      .filter((file) => file !== undefined && folderOf(file) === folder);
    return siblings.map((file) => read(file, seen)).find(({ paths }) => paths) ?? settings;
  }

  return function settingsFor(folder): ModuleSettings {
    let settings = byFolder.get(folder);
    if (!settings) {
      const names = workspace.names(folder);
      const name = CONFIG_NAMES.find((candidate) => names.includes(candidate));
      settings = name ? read(pathIn(folder, name), new Set()) : folder ? settingsFor(folderOf(folder)) : {};
      byFolder.set(folder, settings);
    }
    return settings;
  };
}
