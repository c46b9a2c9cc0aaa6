// A question that was asked before is answered from here, so this file imports no reader.
import type { Impact } from '../graph/results.js';
import { keptAnswer, workspaceFor, type LoadOptions } from '../project/open.js';
import type { Project } from '../project/project.js';

export type { Impact };

/** With none of `ids`, `files`, `staged` and `since`, the change is all that is not yet committed. */
export interface ImpactOptions extends Pick<LoadOptions, 'cwd' | 'cache' | 'lenient'> {
  /** Items to take as changed: `FR-001`, `task:2.1`, `specs/004-export#FR-001`. A path counts as one of `files`. */
  ids?: string[];
  /** Files or folders to take as changed throughout, as typed. */
  files?: string[];
  staged?: boolean;
  /** A branch, tag or commit. */
  since?: string;
}

/** What a change reaches. Throws `CannotRun` where the command exits 2. */
export async function impact(options: ImpactOptions = {}): Promise<Impact> {
  const { cwd, cache, lenient, ids, files, staged, since } = options;
  const place = { cwd, cache, lenient, wholeProject: true };
  const compute = async (project: Project): Promise<Impact> =>
    (await import('./impact-project.js')).impactIn(project, options);
  if (!staged) return keptAnswer('impact', place, compute, [ids, files, since]);
  // No record holds the text that is staged, so that answer is not kept.
  return compute(await (await import('../project/project.js')).openProject(workspaceFor(place), place));
}
