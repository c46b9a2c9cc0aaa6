import { CannotRun } from '../model/cannot-run.js';
import { readBytes, type Reading } from './read.js';
import type { Workspace } from './workspace.js';

/** Git's name for a tree with nothing in it: the base of a repository that has no commit yet. */
const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

export interface Change {
  status: 'added' | 'changed' | 'removed' | 'renamed';
  path: string;
  /** The old path of a renamed file. */
  from?: string;
}

/** Git's output, or nothing if it failed or is not installed. Put `--` before any path in `args`. */
export function git(workspace: Workspace, args: string[], input?: string): Buffer | undefined {
  return workspace.git(args, input).output;
}

const gitLine = (workspace: Workspace, args: string[]): string | undefined =>
  git(workspace, args)?.toString().trim();

export function isRepository(workspace: Workspace): boolean {
  return gitLine(workspace, ['rev-parse', '--is-inside-work-tree']) === 'true';
}

/** The commit that a user's ref names. Before the first commit, `HEAD` is the empty tree. */
export function resolveRef(workspace: Workspace, ref: string): string {
  if (!isRepository(workspace))
    throw new CannotRun('This needs a git repository, and the project is not in one.');
  const commit = ref.startsWith('-')
    ? undefined
    : gitLine(workspace, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
  if (commit) return commit;
  if (ref === 'HEAD') return EMPTY_TREE;
  throw new CannotRun(`git knows no commit named "${ref}"; name a branch, tag or commit, or fetch it first.`);
}

/** Where the current branch left `ref`, so that what others added to `ref` since does not count. */
export function branchPoint(workspace: Workspace, ref: string): string {
  const commit = resolveRef(workspace, ref);
  return gitLine(workspace, ['merge-base', commit, 'HEAD']) ?? commit;
}

const fields = (output: Buffer | undefined): string[] =>
  (output?.toString() ?? '').split('\0').filter(Boolean);

function diff(workspace: Workspace, args: string[]): Change[] {
  const output = git(workspace, [
    'diff',
    '--name-status',
    '--relative',
    '--no-ext-diff',
    '-z',
    '-M',
    ...args,
    '--',
  ]);
  if (!output) throw new CannotRun('git could not list the changed files; check that `git diff` works here.');
  const parts = fields(output).reverse();
  const changes: Change[] = [];
  for (let code = parts.pop(); code; code = parts.pop()) {
    const path = parts.pop() ?? '';
    if (code.startsWith('R')) changes.push({ status: 'renamed', from: path, path: parts.pop() ?? '' });
    else changes.push({ status: code === 'A' ? 'added' : code === 'D' ? 'removed' : 'changed', path });
  }
  return changes;
}

export function stagedChanges(workspace: Workspace): Change[] {
  return diff(workspace, ['--cached', resolveRef(workspace, 'HEAD')]);
}

/** What differs between a commit and the working tree, files not yet added included. */
export function changesSince(workspace: Workspace, commit: string): Change[] {
  const untracked = fields(git(workspace, ['ls-files', '-z', '--others', '--exclude-standard']));
  return [...diff(workspace, [commit]), ...untracked.map((path): Change => ({ status: 'added', path }))];
}

export function filesAt(workspace: Workspace, commit: string, folder = ''): string[] {
  return fields(git(workspace, ['ls-tree', '-r', '-z', '--name-only', commit, '--', folder || '.']));
}

/** The files as they were at a commit, from one git process. A path that was not there is left out. */
export function readAt(workspace: Workspace, commit: string, paths: string[]): Map<string, Reading> {
  const asked = paths.filter((path) => !path.includes('\n'));
  const output = git(
    workspace,
    ['cat-file', '--batch'],
    asked.map((path) => `${commit}:./${path}\n`).join(''),
  );
  const readings = new Map<string, Reading>();
  let offset = 0;
  for (const path of output ? asked : []) {
    const start = (output?.indexOf('\n', offset) ?? 0) + 1;
    const [, type, size] =
      /^[\da-f]+ (\w+) (\d+)\n$/.exec(output?.toString('utf8', offset, start) ?? '') ?? [];
    offset = size ? start + Number(size) + 1 : start;
    if (output && type === 'blob') readings.set(path, readBytes(output.subarray(start, offset - 1)));
  }
  return readings;
}
