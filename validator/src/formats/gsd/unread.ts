import type { Document, Item, Unread } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { classify, numberKey, PLANNING } from './layout.js';
import { TASK_TAG } from './plan-file.js';

/** What is put away, outside the roadmap, or written about a plan. */
const NO_PLAN =
  /\/[._]?(?:milestones|archived?|quick|debug|todos|research|codebase|templates?)\/|(?:SUMMARY|RESEARCH|CONTEXT|VERIFICATION|VALIDATION|PATTERNS|REVIEWS?|CHECK)[^/]*$/i;
const PHASE_FOLDER = /\/phases\/\D{0,9}(\d+(?:\.\d+)*)/;

/** Files of tasks under a name or in a place that was not foreseen. A few, in phases that are over, are an aside. */
export function unreadPlans(
  path: string,
  documents: readonly Document[],
  phases: readonly Item[],
  project: Project,
): Unread[] {
  const files = project.workspace
    .files(path, /\.md$/i)
    .filter((file) => PLANNING.exec(file)?.[0] === path && !classify(file))
    .filter((file) => !NO_PLAN.test(file.slice(path.length)) && project.mayHold(file, TASK_TAG));
  const areFew = files.length < documents.filter(({ role }) => role === 'tasks').length;
  return files.map((file) => {
    const phase = phases.find(({ id }) => id === numberKey(PHASE_FOLDER.exec(file)?.[1] ?? ''));
    return { file, kind: 'task', isAside: areFew && (!phase || !!phase.done || !!phase.isPast) };
  });
}
