import { CannotRun } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import { foldersAbove, pathIn } from '../model/paths.js';
import { readBytes, type Reading } from './read.js';
import type { GitFailure } from './run-git.js';
import { asListed } from './spelling.js';
import type { Workspace } from './workspace.js';

/** What git calls the staging area, where a commit is expected. */
export const STAGED = '';

const SUBMODULE_MODE = '160000';
const FETCH_HISTORY =
  'fetch the history with `git fetch --unshallow` (in GitHub Actions, check out with `fetch-depth: 0`)';
const DIFF = ['--raw', '--no-abbrev', '--relative', '--no-ext-diff', '--ignore-submodules=none', '-z'];
/** `:100644 100644 <old> <new> M` */
const RAW_CHANGE = /^:(\d+) (\d+) (\w+) (\w+) (\w)/;
const OBJECT_HEADER = /^[\da-f]+ (\w+) (\d+)\n$/;
/** Git stops at each blob that a partial clone lacks, and is started again this often. */
const MOST_RESTARTS = 50;

export interface Change {
  status: 'added' | 'changed' | 'removed' | 'renamed';
  path: string;
  /** The old path of a renamed file. */
  from?: string;
}

/** One sentence: why git gave no answer, and what to do. */
export function explain({ failure, said }: { failure: GitFailure; said: string }): string {
  return {
    'not-installed': 'This needs git, which was not found on the PATH; install it.',
    'not-a-repository': 'This needs a git repository, and the project is not in one.',
    refused: `git refuses a folder that another user owns (${said}); if you trust it, add it with \`git config --global --add safe.directory <folder>\`.`,
    'missing-object':
      'This partial clone lacks what git needs here, and specgraph never fetches; clone again without `--filter`.',
    failed: `git failed${said && ` (${said})`}; check that \`git status\` works here.`,
  }[failure];
}

function required(workspace: Workspace, args: readonly string[], input?: string): Buffer {
  const result = workspace.git(args, input);
  if (result.failure) throw new CannotRun(explain(result));
  return result.output;
}

const lineOf = (output: Buffer | undefined): string | undefined => output?.toString().trim();
const fields = (output: Buffer | undefined): string[] =>
  (output?.toString() ?? '').split('\0').filter(Boolean);

export function isRepository(workspace: Workspace): boolean {
  return lineOf(workspace.git(['rev-parse', '--is-inside-work-tree']).output) === 'true';
}

export function isShallow(workspace: Workspace): boolean {
  return lineOf(workspace.git(['rev-parse', '--is-shallow-repository']).output) === 'true';
}

/** The commit that a user's ref names. Before the first commit, `HEAD` is the empty tree. */
export function resolveRef(workspace: Workspace, ref: string): string {
  required(workspace, ['rev-parse', '--show-toplevel']);
  const commit = ref.startsWith('-')
    ? undefined
    : lineOf(workspace.git(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]).output);
  if (commit) return commit;
  // Its name depends on the repository's hash function.
  if (ref === 'HEAD')
    return required(workspace, ['hash-object', '-t', 'tree', '--stdin'], '').toString().trim();
  const advice = isShallow(workspace)
    ? `this clone is shallow, so ${FETCH_HISTORY}`
    : 'name a branch, tag or commit, or fetch it first';
  throw new CannotRun(`git knows no commit named "${ref}"; ${advice}.`);
}

/** Where the current branch left `ref`, so that what others added to `ref` since does not count. */
export function branchPoint(workspace: Workspace, ref: string): string {
  const commit = resolveRef(workspace, ref);
  const base = lineOf(workspace.git(['merge-base', commit, 'HEAD']).output);
  if (!base && isShallow(workspace))
    throw new CannotRun(
      `This shallow clone does not reach back to where the branch left ${ref}; ${FETCH_HISTORY}.`,
    );
  // Unrelated histories share nothing, so all that differs has changed.
  return base ?? commit;
}

/** Git as it runs in a submodule. */
const inside = (workspace: Workspace, folder: string): Workspace => ({
  ...workspace,
  git: (args, input) => {
    const [deeper = '', ...rest] = args[0] === '-C' ? args.slice(1) : ['.', ...args];
    return workspace.git(['-C', deeper === '.' ? folder : pathIn(folder, deeper), ...rest], input);
  },
  kindOf: (path) => workspace.kindOf(pathIn(folder, path)),
  names: (path) => workspace.names(path ? pathIn(folder, path) : folder),
  files: (path = '') =>
    workspace.files(path ? pathIn(folder, path) : folder).map((file) => file.slice(folder.length + 1)),
});

/** Where the disk tells two spellings apart, a path that is gone keeps its own. */
const fromGit = (workspace: Workspace, path: string): string =>
  asListed(workspace, path) !== path && workspace.kindOf(path) ? asListed(workspace, path) : path;

/** The files that changed in a submodule; all of them, if git cannot compare its two states. */
function changesInSubmodule(workspace: Workspace, folder: string, from: string, to?: string): Change[] {
  const submodule = inside(workspace, folder);
  const isKnown = (commit: string): boolean => !submodule.git(['cat-file', '-e', commit]).failure;
  if (!submodule.kindOf('.git') || !isKnown(from) || (to && !isKnown(to)))
    return [folder, ...workspace.files(folder)].map((path) => ({ status: 'changed', path }));
  return (to ? diff(submodule, [from, to]) : changesSince(submodule, from)).map((change) => ({
    ...change,
    path: pathIn(folder, change.path),
    ...(change.from && { from: pathIn(folder, change.from) }),
  }));
}

/** `sides` are as for `git diff`. With fewer than two, the newer side is the working tree. */
function diff(workspace: Workspace, sides: string[]): Change[] {
  const isOfCommits = sides.length === 2 && sides[0] !== '--cached';
  const plumbing = isOfCommits ? ['diff-tree', '-r'] : [sides.length ? 'diff-index' : 'diff-files'];
  // To pair renamed files takes their contents, which a partial clone may lack. The second way reads none.
  const output =
    workspace.git(['diff', ...DIFF, '-M', ...sides, '--']).output ??
    required(workspace, [...plumbing, ...DIFF, ...sides, '--']);
  const parts = fields(output).reverse();
  const changes: Change[][] = [];
  for (let raw = parts.pop(); raw; raw = parts.pop()) {
    const [, , mode, old = '', now, code] = RAW_CHANGE.exec(raw) ?? [];
    const from = code === 'R' ? parts.pop() : undefined;
    const path = fromGit(workspace, parts.pop() ?? '');
    if (mode === SUBMODULE_MODE)
      changes.push(
        changesInSubmodule(workspace, path, from ? '' : old, sides.length === 2 ? now : undefined),
      );
    else if (from) changes.push([{ status: 'renamed', from, path }]);
    else changes.push([{ status: code === 'A' ? 'added' : code === 'D' ? 'removed' : 'changed', path }]);
  }
  return changes.flat();
}

export function stagedChanges(workspace: Workspace): Change[] {
  return diff(workspace, ['--cached', resolveRef(workspace, 'HEAD')]);
}

/** What differs between the staging area and the working tree, among the files that git tracks. */
export const unstagedChanges = (workspace: Workspace): Change[] => diff(workspace, []);

/** What differs between a commit and the working tree, files not yet added included. */
export function changesSince(workspace: Workspace, commit: string): Change[] {
  const untracked = fields(required(workspace, ['ls-files', '-z', '--others', '--exclude-standard']))
    // A repository inside this one is listed as its folder.
    .flatMap((path) => (path.endsWith('/') ? workspace.files(path.slice(0, -1)) : fromGit(workspace, path)));
  return [...diff(workspace, [commit]), ...untracked.map((path): Change => ({ status: 'added', path }))];
}

export function filesAt(workspace: Workspace, commit: string, folder = ''): string[] {
  return fields(required(workspace, ['ls-tree', '-r', '-z', '--name-only', commit, '--', folder || '.']));
}

/** The staging area's entries. The tag is `H` for a file that git compares, and `S` for one that it skips. */
function tracked(workspace: Workspace): { tag: string; isSubmodule: boolean; path: string }[] {
  return fields(workspace.git(['ls-files', '-z', '-v', '--stage']).output).map((entry) => ({
    tag: entry.charAt(0),
    isSubmodule: entry.startsWith(SUBMODULE_MODE, 2),
    path: entry.slice(entry.indexOf('\t') + 1),
  }));
}

/** The files, in NFC, in which git would notice a change: not those it ignores or was told to assume unchanged. */
export function watchedFiles(workspace: Workspace): string[] {
  return tracked(workspace).flatMap(({ tag, isSubmodule, path }) => {
    if (tag !== 'H') return [];
    if (!isSubmodule) return path.normalize();
    const submodule = inside(workspace, path);
    return submodule.kindOf('.git')
      ? watchedFiles(submodule).map((file) => pathIn(path.normalize(), file))
      : [];
  });
}

/**
 * Tells whether a file, or anything in a folder, is in the repository but not checked out: it lies outside a
 * sparse checkout, or in a submodule that was not fetched. It is then out of sight, and not gone.
 */
export function outOfSight(workspace: Workspace): (path: string) => boolean {
  const absent = tracked(workspace)
    .filter(({ tag, isSubmodule, path }) =>
      isSubmodule ? !workspace.names(path).length : tag.toUpperCase() === 'S' && !workspace.kindOf(path),
    )
    .map(({ path }) => path.normalize());
  const [exact, holders] = [new Set(absent), new Set(absent.flatMap(foldersAbove))];
  return (path) => {
    const name = path === '.' ? '' : path.normalize();
    return holders.has(name) || [name, ...foldersAbove(name)].some((each) => exact.has(each));
  };
}

function readBlobs(workspace: Workspace, commit: string, paths: readonly string[]): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  let left = paths.filter((path) => !path.includes('\n'));
  for (let restarts = 0; left.length && restarts <= MOST_RESTARTS; restarts++) {
    const result = workspace.git(
      ['cat-file', '--batch'],
      left.map((path) => `${commit}:./${path}\n`).join(''),
    );
    const output = result.failure ? result.partial : result.output;
    let answered = 0;
    for (let offset = 0; offset < output.length; answered++) {
      const start = output.indexOf('\n', offset) + 1 || output.length;
      const [, type, size] = OBJECT_HEADER.exec(output.toString('utf8', offset, start)) ?? [];
      offset = size ? start + Number(size) + 1 : start;
      if (type === 'blob') readings.set(left[answered] ?? '', readBytes(output.subarray(start, offset - 1)));
    }
    left = result.failure === 'missing-object' ? left.slice(answered + 1) : [];
  }
  return readings;
}

/** The files as they were at a commit. One that was not there, or that a partial clone lacks, is left out. */
export function readAt(workspace: Workspace, commit: string, paths: string[]): Map<string, Reading> {
  const readings = readBlobs(workspace, commit, paths);
  const unread = (): string[] => paths.filter((path) => !readings.has(path));
  const decomposed = unread().filter((path) => path !== path.normalize());
  const composed = readBlobs(
    workspace,
    commit,
    decomposed.map((path) => path.normalize()),
  );
  for (const path of decomposed) {
    const reading = composed.get(path.normalize());
    if (reading) readings.set(path, reading);
  }
  const submoduleOf = (path: string): string | undefined =>
    foldersAbove(path).findLast((folder) => folder && workspace.kindOf(`${folder}/.git`));
  for (const [folder, own] of groupBy(unread(), submoduleOf)) {
    const pinned =
      folder && lineOf(workspace.git(['rev-parse', '--verify', '--quiet', `${commit}:./${folder}`]).output);
    if (!folder || !pinned) continue;
    const inner = readAt(
      inside(workspace, folder),
      pinned,
      own.map((path) => path.slice(folder.length + 1)),
    );
    for (const [path, reading] of inner) readings.set(pathIn(folder, path), reading);
  }
  return readings;
}
