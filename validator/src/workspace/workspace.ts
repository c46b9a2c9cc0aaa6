import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CannotRun } from '../model/cannot-run.js';
import { unreadable } from '../model/limits.js';
import { ROOT_MARKS } from '../model/places.js';
import { createListing } from './listing.js';
import { readText, type Reading } from './read.js';
import { andAbove, LOCK_NAME, realPath } from './real-path.js';
import { runGit, type Git } from './run-git.js';

/** A project on disk. Paths are relative to its root, with `/`, and never lead out of it. */
export interface Workspace {
  /** Absolute, with links resolved. */
  root: string;
  /** The working folder, absolute. */
  cwd: string;
  /** Files below `folder`, sorted, without dependency and build folders, what git ignores or the folders `notInto`. */
  files(folder?: string, matching?: RegExp, notInto?: RegExp): string[];
  /** The names directly in a folder, with nothing left out. */
  names(folder: string): string[];
  kindOf(path: string): 'file' | 'folder' | undefined;
  read(path: string, mostBytes?: number): Reading;
  /** Where a path, which need not exist, really is; nothing if it or a link on the way leaves the project. */
  absolute(path: string): string | undefined;
  /** A path as the user typed it, relative to the root; nothing if it is outside. It need not exist. */
  locate(typed: string): string | undefined;
  /** A path as output shows it: relative to the working folder. */
  display(path: string): string;
  /** Runs git in the root, never fetching: its output, or why there is none. Put `--` before any path. */
  git: Git;
  /** The files whose text is not the one on disk. */
  laidOver?: ReadonlySet<string>;
}

export const CONFIG_NAMES = ['specgraph.yaml', 'specgraph.yml'];

/** Outside git, a spec tool's files mark the root. These are weaker, so they are tried after. */
const PROJECT_MARKERS = ['specs', 'package.json', 'pyproject.toml', 'go.mod', 'Cargo.toml', 'pom.xml'];

const withSlashes = (path: string): string => path.split(sep).join('/');

function kindAt(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

/** The nearest folder with a config or a repository; failing that, one that looks like a project. */
export function findRoot(start: string): string {
  // Tools keep their global settings under the same names in the home folder, which is no project.
  const home = homedir();
  const candidates = andAbove(start).filter(
    (folder) => folder === start || (folder !== home && folder !== dirname(folder)),
  );
  for (const markers of [[...CONFIG_NAMES, '.git'], ROOT_MARKS, PROJECT_MARKERS]) {
    const root = candidates.find((folder) => markers.some((marker) => existsSync(`${folder}/${marker}`)));
    if (root) return root;
  }
  return start;
}

/** A path as typed, made absolute. Windows separators are accepted on every system. */
function resolveTyped(cwd: string, typed: string): string {
  const path = resolve(cwd, typed);
  return existsSync(path) ? path : resolve(cwd, typed.replaceAll('\\', '/'));
}

/** The root of the project that holds a path named on the command line. */
export function rootOfTyped(cwd: string, typed: string): string {
  const path = resolveTyped(cwd, typed);
  const kind = kindAt(path);
  if (!kind)
    throw new CannotRun(`${typed} does not exist; check the path, or leave it out to check every spec.`);
  const root = findRoot(realPath(kind === 'folder' ? path : dirname(path)));
  if ([...CONFIG_NAMES, '.git', ...ROOT_MARKS].some((marker) => existsSync(`${root}/${marker}`))) return root;
  // A folder with no mark of its own belongs to the project that it is named from.
  const around = findRoot(realPath(cwd));
  return root.startsWith(around + sep) ? around : root;
}

export function openWorkspace(workingFolder: string, projectRoot?: string): Workspace {
  const cwd = realPath(resolve(workingFolder));
  const root = projectRoot ?? findRoot(cwd);
  const listing = createListing(root);

  const absolute = (path: string): string | undefined => {
    if (listing.isDirect(path))
      return path && sep === '/' && root !== sep ? `${root}/${path}` : join(root, path);
    if (isAbsolute(path) || /^[a-z]:[\\/]|\0/i.test(path)) return undefined;
    const real = realPath(join(root, path));
    return listing.holds(real) ? real : undefined;
  };
  const within = (path: string): string | undefined => {
    const inner = withSlashes(relative(root, path));
    return /^\.\.(?:\/|$)/.test(inner) || isAbsolute(inner) ? undefined : inner;
  };

  return {
    root,
    cwd,
    absolute,
    git: (args, input) => runGit(root, args, input),
    files: (folder = '', matching, notInto) => listing.files(folder, matching, notInto),
    names(folder) {
      const path = absolute(folder);
      return path && kindAt(path) === 'folder'
        ? readdirSync(path)
            .filter((name) => !name.startsWith(LOCK_NAME))
            .sort()
        : [];
    },
    kindOf(path) {
      // Most paths that are asked for are not there, and resolving one of those is slow.
      const kind = kindAt(join(root, path));
      return kind && absolute(path) !== undefined ? kind : undefined;
    },
    read(path, mostBytes) {
      const real = absolute(path);
      if (real) return readText(real, mostBytes);
      return {
        defect: unreadable(
          1,
          'The file is a link to somewhere outside the project',
          'Copy it into the project',
        ),
      };
    },
    locate(typed) {
      const path = resolveTyped(cwd, typed);
      return within(realPath(path)) ?? within(path);
    },
    display: (path) => (cwd === root ? path : withSlashes(relative(cwd, join(root, path)))) || '.',
  };
}
