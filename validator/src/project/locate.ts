// From a path as a spec writes it to the real file. Rules, links and drift all ask here, so that they agree.
import { joinPath } from '../code/imports/resolution.js';
import { groupBy } from '../model/collections.js';
import {
  baseNameOf,
  folderOf,
  foldersAbove,
  isWithin,
  nameOf,
  pathIn,
  withoutExtension,
} from '../model/paths.js';
import { asListed } from '../workspace/spelling.js';
import { codebaseOf } from './codebase.js';
import { historyOf, type Fate } from './history.js';
import type { Project } from './project.js';
import { keptQuery, query } from './query.js';

export type Location =
  /** `path` is a file or a folder that exists. */
  | { kind: 'found'; path: string; how: 'exact' | 'suffix' | 'alias' | 'renamed' }
  /** These end that way, but may be other files: no ground for a link, nor for saying that it is missing. */
  | { kind: 'ambiguous'; paths: string[] }
  /** `fate` is there if git once held it. */
  | { kind: 'missing'; fate?: Fate }
  /** It leads out of the project, so nothing was looked at. */
  | { kind: 'outside' };

export interface Locator {
  /**
   * Looks in the folders above `from` (the file that mentions it), nearest first; then through import aliases;
   * then for a path that ends that way. It asks nothing of git.
   */
  onDisk(path: string, from: string): Promise<Location>;
  /** The same, and failing that follows renames in git. */
  locate(path: string, from: string): Promise<Location>;
  /** For a path that is known to start at the root: that file, or what git renamed it to, and never a namesake. */
  fromRoot(path: string): Promise<Location>;
  /** The project's files and folders with this name, or with this name and an extension. */
  named(name: string): readonly string[];
}

const ALIASED = /^[@~#$]/;
const FROM_FIRST_DOT = /(?<=.)\..*/;
/** TypeScript is imported by the name of what it compiles to. */
const COMPILED = /\.([cm]?)js(x?)$/;
/** `../`, `@/`, the `$` of `$lib/`, the `@` of `@src/cart.ts`. */
const SHORTHAND = /^(?:\.\.\/)+|^[@~#]\/|^\$(?=lib\/)|^@(?=.*\.\w+$)/;
/** The `src` of `src/cart.ts`, unless the path may climb out of it again. */
const FIRST_FOLDER = /^[\w@-][\w.-]*(?=\/(?!.*\.\.))/s;
const LEADS_OUT = /^(?:\/|\.\.\/|~\/)/;
/** What such a folder holds is a copy or a model of something else. */
const OTHER_PROJECT =
  /^(?:examples?|samples?|demos?|(?:__)?fixtures(?:__)?|testdata|third[_-]party|_?(?:backups?|archived?)|\.?worktrees)$/;

export const endsWith = (path: string, tail: string): boolean => path === tail || path.endsWith(`/${tail}`);

/** Those that lie nearest to `from`. */
function nearestTo(from: string, paths: readonly string[]): string[] {
  for (const folder of ['', ...foldersAbove(from)].sort((a, b) => b.length - a.length)) {
    const within = paths.filter((path) => isWithin(path, folder));
    if (within.length) return within;
  }
  return [];
}

/** What a path may be short for, or long for: one from someone's disk starts with folders that are not here. */
function tailsOf(path: string): string[] {
  if (!path.startsWith('/')) return [path.replace(SHORTHAND, '')];
  const segments = path.slice(1).split('/');
  return segments.slice(0, -1).map((_, at) => segments.slice(at).join('/'));
}

const keyOf = (path: string): string => nameOf(path).replace(FROM_FIRST_DOT, '');

const pathsByName = query(({ workspace }: Project) => {
  const files = workspace.files();
  const folders = [...new Set(files.map(folderOf))].flatMap((folder) => [folder, ...foldersAbove(folder)]);
  return groupBy([...files, ...new Set(folders)], keyOf);
});

/** Kept, so that a new file matters only to those who looked for its name. */
const pathsCalled = keptQuery('paths-called', (project, key: string) => pathsByName(project).get(key) ?? []);

const pastPathsByName = query(async (project: Project) =>
  groupBy((await historyOf(project)).fates.keys(), keyOf),
);

/** Of some paths, those that end with `tail` or, if it has no extension, with `tail` and one. */
function endingIn(tail: string, alike: readonly string[] = []): string[] {
  const whole = alike.filter(
    (path) => endsWith(path, tail) || endsWith(path, tail.replace(COMPILED, '.$1ts$2')),
  );
  return whole.length ? whole : alike.filter((path) => endsWith(withoutExtension(path), tail));
}

/** Tells whether a path that ends with what was written is that file, and not another of the same name. */
function sameFileTest(
  written: string,
  tail: string,
  from: string,
  { workspace }: Project,
): (path: string) => boolean {
  const bases = foldersAbove(from);
  const [top = '', below] = written.split('/');
  // With a `src` at the root, `src/cart.ts` is a file of that folder, whatever `admin/src` holds.
  const homes =
    below === undefined ? [] : bases.filter((base) => workspace.kindOf(pathIn(base, top)) === 'folder');
  return (path) => {
    const base = path.split('/').slice(0, -tail.split('/').length).join('/');
    if (homes.length) return homes.includes(base);
    return ![base, ...foldersAbove(base)].some(
      (folder) => OTHER_PROJECT.test(nameOf(folder)) && !isWithin(from, folder),
    );
  };
}

async function byEnding(written: string, from: string, project: Project): Promise<Location | undefined> {
  for (const tail of tailsOf(written)) {
    const alike = endingIn(tail, await pathsCalled(project, keyOf(tail)));
    if (!alike.length) continue;
    const paths = nearestTo(from, alike.filter(sameFileTest(written, tail, from, project)));
    const [path, another] = paths;
    if (path !== undefined && !another) return { kind: 'found', path, how: 'suffix' };
    return { kind: 'ambiguous', paths: paths.length ? paths : alike };
  }
  return undefined;
}

async function byAlias(path: string, from: string, project: Project): Promise<Location | undefined> {
  const code = codebaseOf(project);
  const packages = (await code.manifests()).filter(({ ecosystem }) => ecosystem === 'npm');
  for (const importer of [from, ...packages.map((manifest) => manifest.path)]) {
    const target = await code.resolve(importer, path);
    if (target.kind === 'project') return { kind: 'found', path: target.files[0] ?? '', how: 'alias' };
  }
  return undefined;
}

async function onDisk(path: string, from: string, project: Project): Promise<Location> {
  const { workspace } = project;
  // A few first folders stand for thousands of paths, in the time that it takes to look and in the record.
  const top = FIRST_FOLDER.exec(path)?.[0];
  const exact = (path.startsWith('/') ? [] : foldersAbove(from))
    .filter((folder) => top === undefined || workspace.kindOf(pathIn(folder, top)))
    .map((folder) => asListed(workspace, joinPath(folder, path)))
    .find((place) => workspace.kindOf(place));
  if (exact !== undefined) return { kind: 'found', path: exact, how: 'exact' };
  const found =
    (ALIASED.test(path) ? await byAlias(path, from, project) : undefined) ??
    (await byEnding(path, from, project));
  return (
    found ?? { kind: LEADS_OUT.test(path) || workspace.absolute(path) === undefined ? 'outside' : 'missing' }
  );
}

function locationAfter(fates: readonly Fate[], from: string, { workspace }: Project): Location {
  const paths = nearestTo(
    from,
    [...new Set(fates.map(({ last }) => last))].filter((last) => workspace.kindOf(last)),
  );
  const [path, another] = paths;
  if (path === undefined) return { kind: 'missing', fate: fates[0] };
  if (another) return { kind: 'ambiguous', paths };
  // Git also holds files that its ignore rules keep out of the listing.
  return { kind: 'found', path, how: fates.some((fate) => fate.path === path) ? 'suffix' : 'renamed' };
}

async function inHistory(written: string, from: string, project: Project): Promise<Location> {
  const { fates } = await historyOf(project);
  const [tail = written] = tailsOf(written);
  const past = fates.has(written)
    ? [written]
    : endingIn(tail, (await pastPathsByName(project)).get(keyOf(tail))).filter(
        sameFileTest(written, tail, from, project),
      );
  return locationAfter(
    past.flatMap((path) => fates.get(path) ?? []),
    from,
    project,
  );
}

export function locatorOf(project: Project): Locator {
  return {
    onDisk: (path, from) => onDisk(path, from, project),
    async locate(path, from) {
      const location = await onDisk(path, from, project);
      if (location.kind === 'found' || location.kind === 'outside') return location;
      const past = await inHistory(path, from, project);
      // A namesake elsewhere says less than git does of this very path.
      const isKnown = past.kind === 'found' && path.includes('/');
      return location.kind === 'missing' || isKnown ? past : location;
    },
    async fromRoot(path) {
      const listed = asListed(project.workspace, path);
      if (project.workspace.kindOf(listed)) return { kind: 'found', path: listed, how: 'exact' };
      if (project.workspace.absolute(path) === undefined) return { kind: 'outside' };
      const fate = (await historyOf(project)).fates.get(path);
      return locationAfter(fate ? [fate] : [], '', project);
    },
    named: (name) =>
      (pathsByName(project).get(keyOf(name)) ?? []).filter(
        (path) => nameOf(path) === name || baseNameOf(path) === name,
      ),
  };
}
