import { pathsInItem } from '../../formats/paths.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { nodesOf, type Node } from '../nodes.js';
import { stageOf } from '../stage.js';
import { downstream, STATED } from '../walk.js';
import type { Candidate } from './candidate.js';
import { AFTER_WORK } from './wording.js';

export type Progress = 'planned' | 'in-progress' | 'implemented';

/** The last few tasks are often checks that nobody ticks, and a few planned files get another name. */
const NEARLY_ALL = 0.8;

/** The share of the files that these tasks are to make which exist. Nothing if they name none. */
async function shareMade(tasks: readonly Node[], project: Project): Promise<number | undefined> {
  const found: boolean[] = [];
  for (const { item, at } of tasks) {
    for (const { path, kind, intent, hedged } of item ? pathsInItem(item) : [])
      if (kind !== 'folder' && intent === 'create' && !hedged)
        found.push((await locatorOf(project).locate(path, at.file)).kind === 'found');
  }
  return found.length ? found.filter(Boolean).length / found.length : undefined;
}

/** How far some tasks are: by their ticks or, where nobody ticks, by the files that they were to make. */
async function progressOf(tasks: readonly Node[], hasCode: boolean, project: Project): Promise<Progress> {
  const open = tasks.filter(({ spec, item }) => stageOf(spec, item) !== 'done');
  const isBegun = open.length < tasks.length && hasCode;
  if (open.every(({ title }) => isBegun && AFTER_WORK.test(title.toLowerCase()))) return 'implemented';
  const made = await shareMade(open, project);
  const ticked = 1 - open.length / tasks.length;
  if (ticked)
    return ticked >= NEARLY_ALL && hasCode && (made ?? 1) >= NEARLY_ALL ? 'implemented' : 'in-progress';
  return !made ? 'planned' : made >= NEARLY_ALL ? 'implemented' : 'in-progress';
}

const isTask = ({ kind, item }: Node): boolean => kind === 'task' && !item?.optional;

/** What its specs say of it. */
async function tickedOf(
  { specs, nodes, listedIn, isListed }: Candidate,
  hasCode: boolean,
  project: Project,
): Promise<Progress | undefined> {
  const boxes = listedIn ? nodes.flatMap(({ item }) => item?.done ?? []) : [];
  if (specs.some((spec) => stageOf(spec) === 'living') || (boxes.length && boxes.every(Boolean)))
    return 'implemented';
  const own = [...nodesOf(specs), ...downstream(nodes, STATED).keys()].filter(isTask);
  const tasks = own.length || !listedIn || isListed ? own : nodesOf([listedIn]).filter(isTask);
  return tasks.length ? progressOf(tasks, hasCode, project) : undefined;
}

/** The README and the code tell of what is there. Tasks that nobody began are then a later change, or were never ticked. */
function shownOf({ files, isAim }: Candidate, hasCode: boolean, ticked?: Progress): Progress {
  if (ticked === 'planned' && files.length) return isAim ? 'in-progress' : 'implemented';
  return ticked ?? (isAim && !hasCode ? 'planned' : 'implemented');
}

export async function statusOf(found: Candidate, hasCode: boolean, project: Project): Promise<Progress> {
  const { specs, listedIn, files, isListed, isUnderWay } = found;
  const isSpecified = specs.length > 0 || listedIn !== undefined;
  // Items that only share its words say less than code does.
  const ticked = isSpecified || !hasCode ? await tickedOf(found, hasCode, project) : undefined;
  if (isUnderWay && ticked !== 'implemented') return 'in-progress';
  if (isListed || !isSpecified) return shownOf(found, hasCode, ticked);
  if (!ticked) return hasCode ? 'in-progress' : 'planned';
  return ticked === 'planned' && files.length ? 'in-progress' : ticked;
}
