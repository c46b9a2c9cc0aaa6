// Where a spec or a task stands in time, which decides what the code may be held to.
import { isOfKind } from '../formats/format.js';
import { formatNamed } from '../formats/index.js';
import { memoize } from '../model/collections.js';
import { indexOf } from '../model/spec-index.js';
import type { Item, Spec } from '../model/spec.js';

/**
 * `being-written`: it has no tasks yet, so nothing in it is overdue. `open`: an instruction that someone will follow.
 * `done`: history, which the code may since have left behind. `living`: it describes the product as it is.
 */
export type Stage = 'being-written' | 'open' | 'done' | 'living';

const ARCHIVE = /(?:^|\/)[._]?archived?\//i;

export const isArchived = (spec: Pick<Spec, 'path'>): boolean => ARCHIVE.test(spec.path);

/** Whether an item is in a phase or an epic that work has gone past. */
export const isPast = (item: Item | undefined): boolean => !!item && (!!item.isPast || isPast(item.parent));

/** People tick a parent or all its subtasks, and often not both. */
function isTicked(task: Item, spec: Spec): boolean {
  if (task.done) return true;
  const parts = indexOf(spec)
    .children(task)
    .filter(({ kind, optional }) => kind === 'task' && !optional);
  if (parts.length && parts.every((part) => isTicked(part, spec))) return true;
  for (let above = task.parent; above; above = above.parent) if (above.done) return true;
  return false;
}

const stageOfSpec = memoize((spec: Spec): Stage => {
  if (isArchived(spec)) return 'done';
  const { living = [] } = formatNamed(spec.format);
  if (living === true || living.some((kind) => spec.documents.some((document) => isOfKind(document, kind))))
    return 'living';
  const tasks = indexOf(spec).ofKind('task');
  if (!tasks.length) return 'being-written';
  const isSettled = (task: Item): boolean => task.optional === true || isTicked(task, spec);
  return tasks.some(({ done }) => done) && tasks.every(isSettled) ? 'done' : 'open';
});

/** With this share of its tasks ticked, what is left of a spec is mostly checks and polish. */
const NEARLY_DONE = 2 / 3;
/** With fewer ticked, the share says little about the work that is left. */
const FEWEST_TICKED = 5;

/** Whether the design has been carried out, though a few boxes may be open. Advice on writing it then comes too late. */
export const isCarriedOut = memoize((spec: Spec): boolean => {
  if (stageOfSpec(spec) !== 'open') return stageOfSpec(spec) === 'done';
  const tasks = indexOf(spec)
    .ofKind('task')
    .filter(({ optional }) => !optional);
  const ticked = tasks.filter((task) => isTicked(task, spec)).length;
  return ticked >= Math.max(FEWEST_TICKED, NEARLY_DONE * tasks.length);
});

/** The stage of a spec or of one of its items. An item has that of the task it is in, or else its spec's. */
export function stageOf(spec: Spec, item?: Item): Stage {
  if (item?.kind === 'task' && isTicked(item, spec)) return 'done';
  return item?.parent && item.kind !== 'task' ? stageOf(spec, item.parent) : stageOfSpec(spec);
}
