// What git's history says of the project's files. Nothing is read until it is asked for.
import { readLog, type Commit, type FileChange } from './commits.js';
import type { Project } from './project.js';
import { query } from './query.js';

/** What became of a path that git once held. */
export interface Fate {
  path: string;
  /** Its last name, after every rename. That file may have been deleted too. */
  last: string;
  /** The commit that deleted it under that name. */
  deletedIn?: string;
  /** How many commits ago it left this path; 0 if no commit took it away. */
  age: number;
}

export interface PastChange extends FileChange {
  /** The file's last name, after every later rename. */
  last: string;
}

export interface PastCommit extends Commit {
  changes: PastChange[];
}

export interface History {
  /** Newest first. The commit at which a shallow clone is cut off is not among them. */
  commits: PastCommit[];
  /** One for every path that a commit holds. */
  fates: ReadonlyMap<string, Fate>;
  /** How many commits ago a file, by its last name, was added; -1 if it never was committed. */
  ageOf(file: string): number;
  /** Whether every commit since this file was added is known, so that what is in none of them never was there. */
  reachesBackTo(file: string): boolean;
}

export const shortHash = ({ hash }: Commit): string => hash.slice(0, 7);

/** Goes back through the commits, keeping for each path of that time what was to become of its file. */
function follow(
  commits: readonly Commit[],
): Pick<History, 'commits' | 'fates'> & { ages: Map<string, number> } {
  const ahead = new Map<string, Fate>();
  const fates = new Map<string, Fate>();
  const ages = new Map<string, number>();
  const followed = commits.map((commit, age) => {
    const steps = commit.changes.map((change) => {
      const { path, after } = change;
      const deletedIn = after ? undefined : shortHash(commit);
      return { change, fate: ahead.get(path) ?? { path, last: path, deletedIn, age: after ? 0 : age } };
    });
    for (const { change, fate } of steps) {
      const { path, from = path, before } = change;
      if (!fates.has(path)) fates.set(path, fate);
      const earlier = from === path ? fate : { ...fate, path: from, age };
      ahead.set(from, earlier);
      // A branch that had not seen the file go may have changed it later.
      if (!fates.get(from)?.age && from !== path) fates.set(from, earlier);
      if (!before) ages.set(fate.last, age);
    }
    return { ...commit, changes: steps.map(({ change, fate }) => ({ ...change, last: fate.last })) };
  });
  return { commits: followed, fates, ages };
}

const historyIn = query(async (project: Project): Promise<History> => {
  const ahead = await project.logAhead?.();
  for (const observation of ahead?.observations ?? []) project.reads?.observations.add(observation);
  const log = ahead ? ahead.log : await readLog(project);
  if (!log) return { commits: [], fates: new Map(), ageOf: () => -1, reachesBackTo: () => true };
  const staged = { hash: '', message: '', changes: log.staged };
  const { commits, fates, ages } = follow([staged, ...log.commits]);
  const ageOf = (file: string): number =>
    ages.get(file) ?? (log.isWhole || log.sure < log.commits.length ? -1 : Infinity);
  return {
    commits: commits.slice(1, log.sure + 1),
    fates,
    ageOf,
    reachesBackTo: (file) => log.isWhole || ageOf(file) <= log.sure,
  };
});

/** Outside a repository there are no commits, and nothing is known to be missing. */
export const historyOf = (project: Project): Promise<History> => historyIn(project.base ?? project);
