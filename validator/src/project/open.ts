// From the paths that a user names to the project that holds them, and to its kept answers.
import { CannotRun } from '../model/cannot-run.js';
import { groupBy } from '../model/collections.js';
import { openWorkspace, rootOfTyped, type Workspace } from '../workspace/workspace.js';
import { openMemory } from './memory.js';
import type { OpenOptions, Project } from './project.js';
import type { readAhead } from './read-ahead.js';

export interface LoadOptions {
  /** The working folder; by default the process's. */
  cwd?: string;
  /** Files or folders, as typed. By default the specs in the working folder or, if it has none, all. */
  paths?: string[];
  /** False to neither read nor write the cache. */
  cache?: boolean;
  /** The upstream spec of a Silver Bullet document. */
  sourceInputs?: string;
  /** Finding no spec is no error, and a path that is no spec or is ignored is passed over. */
  lenient?: boolean;
  /** Without `paths`, takes the whole project from whichever folder of it this runs in. */
  wholeProject?: boolean;
}

/** The paths by the project they lie in; one empty list when there are none. */
export function pathsByProject({
  cwd = process.cwd(),
  paths = [],
}: LoadOptions): Map<string | undefined, string[]> {
  return paths.length ? groupBy(paths, (path) => rootOfTyped(cwd, path)) : new Map([[undefined, []]]);
}

export function workspaceFor(options: LoadOptions): Workspace {
  const [root, otherRoot] = pathsByProject(options).keys();
  if (otherRoot) throw new CannotRun('These paths lie in different projects; run the command once for each.');
  return openWorkspace(options.cwd ?? process.cwd(), root);
}

/** The record of one can be long, and each run loads them all. */
const MOST_QUESTIONS = 3;

/**
 * A command's whole answer, kept with the record of all that it read. While that holds, `compute` is not called,
 * so it should load its own code. `question` and the options must say all else that the answer depends on.
 * Answers of one `name` share what was worked out on the way.
 */
export async function keptAnswer<V>(
  name: string,
  options: LoadOptions & { readAhead?: typeof readAhead },
  compute: (project: Project) => Promise<V>,
  question?: unknown,
): Promise<V> {
  const { cache, paths = [], lenient = false, wholeProject = false, sourceInputs } = options;
  const workspace = workspaceFor(options);
  const memory = cache === false || sourceInputs !== undefined ? undefined : openMemory(workspace, name);
  const logAhead = !memory || memory.isNew ? options.readAhead?.(workspace.root, cache) : undefined;
  const answer = async (keeping?: OpenOptions['keeping']): Promise<V> =>
    compute(await (await import('./project.js')).openProject(workspace, { cache, keeping, logAhead }));
  if (!memory) return answer();
  const key = JSON.stringify([paths, lenient, wholeProject, question]);
  const value = await memory.answer(name, key, (reads) => answer({ memory, reads }));
  memory.keepLast(name, MOST_QUESTIONS);
  memory.save();
  return value;
}
