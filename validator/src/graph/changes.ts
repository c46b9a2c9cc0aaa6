import { CannotRun } from '../model/cannot-run.js';
import { compareText, groupBy, uniqueBy } from '../model/collections.js';
import { nameOf } from '../model/paths.js';
import {
  branchPoint,
  changesSince,
  isRepository,
  readAt,
  resolveRef,
  STAGED,
  stagedChanges,
  unstagedChanges,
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
  // An edit that is not staged is no part of the commit, and must not hide what the commit reaches.
  const after = at(workspace, STAGED, [...changes, ...unstagedChanges(workspace)]);
  return { changes, before: at(after, resolveRef(workspace, 'HEAD'), changes), after, isWhole: false };
}

/** Git pairs a removed file with its new name only once that is added; this pairs those that mostly share their lines. */
function withUnaddedRenames(changes: Change[], before: Workspace, after: Workspace): Change[] {
  const removed = changes.filter(({ status }) => status === 'removed').map(({ path }) => path);
  const byText = new Map(removed.map((path) => [before.read(path).text, path]));
  const byName = groupBy(removed, nameOf);
  const moved = new Set<string>();
  const paired = changes.map((change): Change => {
    const text = change.status === 'added' && removed.length ? after.read(change.path).text : undefined;
    if (!text) return change;
    const from = [byText.get(text) ?? [], byName.get(nameOf(change.path)) ?? []]
      .flat()
      .find((path) => !moved.has(path) && isMostly(text, before.read(path).text ?? ''));
    if (from) moved.add(from);
    return from ? { status: 'renamed', path: change.path, from } : change;
  });
  return paired.filter(({ path }) => !moved.has(path));
}

function isMostly(text: string, other: string): boolean {
  const [lines, others] = [new Set(text.split('\n')), new Set(other.split('\n'))];
  return [...lines].filter((line) => others.has(line)).length * 2 > Math.max(lines.size, others.size);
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
