import { CannotRun } from '../model/cannot-run.js';
import { compareText, uniqueBy } from '../model/collections.js';
import {
  branchPoint,
  changesSince,
  isRepository,
  readAt,
  resolveRef,
  stagedChanges,
  type Change,
} from '../workspace/git.js';
import { UTF8 } from '../workspace/encoding.js';
import { withFiles } from '../workspace/overlay.js';
import type { Workspace } from '../workspace/workspace.js';

/** Files that differ between two states of a project. */
export interface ChangeSet {
  changes: Change[];
  before: Workspace;
  after: Workspace;
  /** The files were only named, so all that is in them counts as changed. */
  isWhole: boolean;
}

/** What `git cat-file` calls the staging area. */
const STAGED = '';

export const pathsOf = ({ path, from }: Change): string[] => (from ? [path, from] : [path]);

function at(workspace: Workspace, commit: string, changes: readonly Change[]): Workspace {
  const paths = changes.flatMap(pathsOf);
  const readings = readAt(workspace, commit, paths);
  return withFiles(workspace, new Map(paths.map((path) => [path, readings.get(path)])));
}

const sorted = (changes: Change[]): Change[] =>
  uniqueBy(changes, ({ path }) => path).sort((a, b) => compareText(a.path, b.path));

export function changesStaged(workspace: Workspace): ChangeSet {
  const changes = sorted(stagedChanges(workspace));
  const before = at(workspace, resolveRef(workspace, 'HEAD'), changes);
  return { changes, before, after: at(workspace, STAGED, changes), isWhole: false };
}

/** Git pairs a removed file with its new name only once that is added; this pairs those with the same text. */
function withUnaddedRenames(changes: Change[], before: Workspace, after: Workspace): Change[] {
  const removed = new Map(
    changes.filter(({ status }) => status === 'removed').map(({ path }) => [before.read(path).text, path]),
  );
  const paired = changes.map((change): Change => {
    const text = change.status === 'added' && removed.size ? after.read(change.path).text : undefined;
    const from = text ? removed.get(text) : undefined;
    removed.delete(text);
    return from ? { status: 'renamed', path: change.path, from } : change;
  });
  const moved = new Set(paired.map(({ from }) => from));
  return paired.filter(({ status, path }) => status !== 'removed' || !moved.has(path));
}

/** From where the current branch left `ref` to the working tree. */
export function changesFrom(workspace: Workspace, ref: string): ChangeSet {
  const commit = branchPoint(workspace, ref);
  const changes = sorted(changesSince(workspace, commit));
  const before = at(workspace, commit, changes);
  return {
    changes: withUnaddedRenames(changes, before, workspace),
    before,
    after: workspace,
    isWhole: false,
  };
}

/** Files and folders, relative to the root. One that is gone counts as removed. */
export function changesIn(workspace: Workspace, paths: readonly string[]): ChangeSet {
  const changes = paths.flatMap((path): Change[] => {
    const kind = workspace.kindOf(path);
    if (kind === 'folder') return workspace.files(path).map((file) => ({ status: 'changed', path: file }));
    return [{ status: kind ? 'changed' : 'removed', path }];
  });
  const gone = changes.filter(({ status }) => status === 'removed').map(({ path }) => path);
  const last = gone.length && isRepository(workspace) ? readAt(workspace, 'HEAD', gone) : undefined;
  const blank = { text: '', saved: '', encoding: UTF8 };
  const before = withFiles(workspace, new Map(gone.map((path) => [path, last?.get(path) ?? blank])));
  return { changes: sorted(changes), before, after: workspace, isWhole: true };
}

/** A path from the command line, relative to the root. It need not exist any more. */
export function pathTyped(workspace: Workspace, typed: string): string {
  const path = workspace.locate(typed);
  if (path === undefined) throw new CannotRun(`${typed} lies outside the project; name a path inside it.`);
  return path;
}
