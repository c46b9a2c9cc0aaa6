// From a path as a spec writes it to the real file.
import { openCodebase, type Codebase } from './codebase.js';
import { joinPath } from '../code/imports/resolution.js';
import type { Project } from './project.js';
import { query } from './query.js';
import { groupBy } from '../model/collections.js';
import { folderOf, foldersAbove, isWithin, nameOf } from '../model/paths.js';
import { departures, type Departure } from './history.js';

export type Location =
  /** `path` is a file or a folder that exists. */
  | { kind: 'found'; path: string; how: 'exact' | 'suffix' | 'alias' | 'renamed' }
  /** Several end that way, and none is nearer to the spec than the others. */
  | { kind: 'ambiguous'; paths: string[] }
  /** `deletedIn` is the commit that removed it, where git knows of one. */
  | { kind: 'missing'; deletedIn?: string }
  /** It leads out of the project, so nothing was looked at. */
  | { kind: 'outside' };

export interface Locator {
  /**
   * Looks in the folders above `from` (the file that mentions it), nearest first; then for a path that ends
   * that way; then through import aliases. It asks nothing of git.
   */
  onDisk(path: string, from: string): Promise<Location>;
  /** The same, and failing that follows renames in git. */
  locate(path: string, from: string): Promise<Location>;
  /** The project's files and folders with this name, or with this name and an extension. */
  named(name: string): readonly string[];
}

/** The project's code, opened once for a run and shared by all who ask. */
export const codebaseOf = query(({ workspace, cache }: Project): Codebase => openCodebase(workspace, cache));

const ALIASED = /^[@~#$]/;
const EXTENSION = /(?<=[^/])\.\w+$/;
/** TypeScript is imported by the name of what it compiles to. */
const COMPILED = /\.([cm]?)js(x?)$/;
const MOST_RENAMES = 20;

export const stemOf = (path: string): string => path.replace(EXTENSION, '');
export const endsWith = (path: string, tail: string): boolean => path === tail || path.endsWith(`/${tail}`);

/** The one nearest to `from`, if only one is. */
function choose(paths: string[], from: string, how: 'suffix' | 'renamed'): Location | undefined {
  for (const folder of foldersAbove(from)) {
    const [path, ...others] = paths.filter((candidate) => isWithin(candidate, folder));
    if (path !== undefined)
      return others.length ? { kind: 'ambiguous', paths: [path, ...others] } : { kind: 'found', path, how };
  }
  return undefined;
}

/** What a path may be short for, or long for: one from someone's disk starts with folders that are not here. */
function tailsOf(path: string): string[] {
  if (!path.startsWith('/')) return [path.replace(/^(?:\.\.\/)+|^[@~#]\/|^\$(?=lib\/)|^@(?=.*\.\w+$)/, '')];
  const segments = path.slice(1).split('/');
  return segments.slice(0, -1).map((_, at) => segments.slice(at).join('/'));
}

export const locatorOf = query((project: Project): Locator => {
  const { workspace, cache } = project;
  let index: Map<string, string[]> | undefined;
  let history: Promise<{ byPath: Map<string, Departure[]>; byStem: Map<string, Departure[]> }> | undefined;

  function named(name: string): string[] {
    if (!index) {
      const files = workspace.files();
      const folders = new Set(
        [...new Set(files.map(folderOf))].flatMap((folder) => [folder, ...foldersAbove(folder)]),
      );
      index = groupBy([...files, ...folders], (path) => nameOf(path).split(/(?<=.)\./, 1)[0] ?? '');
    }
    const alike = index.get(name.split(/(?<=.)\./, 1)[0] ?? '') ?? [];
    return alike.filter((path) => nameOf(path) === name || stemOf(nameOf(path)) === name);
  }

  function bySuffix(tail: string, from: string): Location | undefined {
    const alike = named(nameOf(tail));
    const whole = alike.filter((path) => endsWith(path, tail));
    return choose(
      whole.length ? whole : alike.filter((path) => endsWith(stemOf(path), tail)),
      from,
      'suffix',
    );
  }

  async function byAlias(path: string, from: string): Promise<Location | undefined> {
    const code = codebaseOf(project);
    const packages = (await code.manifests()).filter(({ ecosystem }) => ecosystem === 'npm');
    for (const importer of [from, ...packages.map((manifest) => manifest.path)]) {
      const target = await code.resolve(importer, path);
      if (target.kind === 'project') return { kind: 'found', path: target.files[0] ?? '', how: 'alias' };
    }
    return undefined;
  }

  async function onDisk(path: string, from: string): Promise<Location> {
    const places = path.startsWith('/') ? [] : foldersAbove(from).map((folder) => joinPath(folder, path));
    const exact = places.find((place) => workspace.kindOf(place));
    if (exact !== undefined) return { kind: 'found', path: exact, how: 'exact' };
    let found = ALIASED.test(path) ? await byAlias(path, from) : undefined;
    for (const tail of tailsOf(path))
      found ??= bySuffix(tail, from) ?? bySuffix(tail.replace(COMPILED, '.$1ts$2'), from);
    const isOutside = /^(?:\/|\.\.\/|~\/)/.test(path) || workspace.absolute(path) === undefined;
    return found ?? { kind: isOutside ? 'outside' : 'missing' };
  }

  async function inHistory(path: string, from: string): Promise<Location> {
    history ??= departures(workspace, cache).then((all) => ({
      byPath: groupBy(all, (departure) => departure.path),
      byStem: groupBy(all, (departure) => stemOf(nameOf(departure.path))),
    }));
    const { byPath, byStem } = await history;
    const [tail = path] = tailsOf(path);
    const ends = [nameOf(tail), stemOf(nameOf(tail))]
      .flatMap((stem) => byStem.get(stem) ?? [])
      .filter((departure) => endsWith(departure.path, tail) || endsWith(stemOf(departure.path), tail))
      .map((first) => {
        let last = first;
        for (let step = 0; step < MOST_RENAMES && last.to && !workspace.kindOf(last.to); step++)
          last = byPath.get(last.to)?.[0] ?? last;
        return last;
      });
    const current = new Set(ends.flatMap(({ to }) => (to && workspace.kindOf(to) ? to : [])));
    return (
      choose([...current], from, 'renamed') ?? {
        kind: 'missing',
        deletedIn: ends.find(({ to }) => !to)?.commit,
      }
    );
  }

  return {
    named,
    onDisk,
    async locate(path, from) {
      const location = await onDisk(path, from);
      return location.kind === 'missing' ? inHistory(path, from) : location;
    },
  };
});
