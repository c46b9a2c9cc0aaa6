import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { compareText } from '../model/collections.js';
import { folderOf, nameOf, pathIn } from '../model/paths.js';
import { TOOL_FOLDER } from '../model/places.js';
import { readText } from './read.js';
import { isUnder } from './real-path.js';

/** Folders that spec tools write to. People often keep them out of git and still want them checked. */
const SPEC_HOME = new RegExp(`(?:^|/)(?:specs|tasks|plans|features|${TOOL_FOLDER.source})(?:/|$)`, 'i');
const NEVER_LISTED = new Set(
  `.git .hg .svn node_modules bower_components __pycache__ site-packages .venv .tox .next .nuxt .svelte-kit .turbo
  .cache .gradle .yarn .pnpm-store .terraform .worktrees Pods`.split(/\s+/),
);
/** Skipped too, except where such a name is more likely a feature or a module. */
const BUILD_OUTPUT = new Set('dist build out target vendor third_party coverage venv'.split(' '));
const SOURCE_FOLDER = /(?:^|\/)(?:src|internal|pkg|cmd)\//;

export interface Listing {
  /** Every file below `folder` whose path matches, sorted. Folders are read once, when first needed. */
  files(folder: string, matching?: RegExp, notInto?: RegExp): string[];
  /** Whether a path has been listed, and no link lies on the way to it. */
  isDirect(path: string): boolean;
  /** Whether a real path lies in the project, or in a spec folder that the project links to. */
  holds(realPath: string): boolean;
}

interface Folder {
  files: string[];
  folders: string[];
  gitignores: { base: number; rules: Ignore }[];
}

function isGitIgnored(path: string, gitignores: Folder['gitignores']): boolean {
  for (const { base, rules } of gitignores) {
    const { ignored, unignored } = rules.test(path.slice(base));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function isSkipped(path: string, gitignores: Folder['gitignores']): boolean {
  const name = nameOf(path);
  if (NEVER_LISTED.has(name) || path.endsWith('.claude/worktrees')) return true;
  const isBuilt = BUILD_OUTPUT.has(name) && !SOURCE_FOLDER.test(path);
  if ((!isBuilt && !gitignores.length) || SPEC_HOME.test(path)) return false;
  return isBuilt || isGitIgnored(`${path}/`, gitignores);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function createListing(root: string): Listing {
  const known = new Map<string, Folder>();
  const linked = new Set<string>();
  const direct = new Set(['']);

  /** A link to a folder is followed only where specs live, only once, and never up the tree. */
  function kindOfLink(path: string): 'file' | 'folder' | undefined {
    try {
      if (!statSync(join(root, path)).isDirectory()) return 'file';
      const target = realpathSync(join(root, path));
      if (!SPEC_HOME.test(path) || linked.has(target) || isUnder(join(root, path), target)) return undefined;
      if (!isUnder(target, root) && !SPEC_HOME.test(nameOf(path))) return undefined;
      linked.add(target);
      return 'folder';
    } catch {
      return 'file';
    }
  }

  function read(path: string): Folder {
    const cached = known.get(path);
    if (cached) return cached;
    const folder: Folder = {
      files: [],
      folders: [],
      gitignores: path ? read(folderOf(path)).gitignores : [],
    };
    known.set(path, folder);
    const entries = entriesOf(`${root}/${path}`).sort((a, b) => compareText(a.name, b.name));
    if (entries.some((entry) => entry.name === '.gitignore')) {
      const rules = ignore({ allowRelativePaths: true }).add(
        readText(join(root, path, '.gitignore')).text ?? '',
      );
      folder.gitignores = [{ base: path ? path.length + 1 : 0, rules }, ...folder.gitignores];
    }
    for (const entry of entries) {
      const child = pathIn(path, entry.name);
      const kind = entry.isSymbolicLink() ? kindOfLink(child) : entry.isDirectory() ? 'folder' : 'file';
      if (!entry.isSymbolicLink() && direct.has(path)) direct.add(child);
      if (kind === 'file') folder.files.push(child);
      if (kind === 'folder') folder.folders.push(child);
    }
    return folder;
  }

  function files(top: string, matching?: RegExp, notInto?: RegExp): string[] {
    const [found, queue] = [new Array<string>(), [top]];
    for (let path = queue.pop(); path !== undefined; path = queue.pop()) {
      const { files: own, folders, gitignores } = read(path);
      const isKept = (file: string): boolean =>
        !gitignores.length || /\.md$/i.test(file) || SPEC_HOME.test(path) || !isGitIgnored(file, gitignores);
      for (const file of own) if ((matching?.test(file) ?? true) && isKept(file)) found.push(file);
      for (const folder of folders.toReversed())
        if (!notInto?.test(folder) && !isSkipped(folder, gitignores)) queue.push(folder);
    }
    return found.sort();
  }

  return {
    files,
    isDirect: (path) => direct.has(path),
    holds: (realPath) => isUnder(realPath, root) || [...linked].some((folder) => isUnder(realPath, folder)),
  };
}
