import { pathsInItem, type PathMention } from '../../formats/paths.js';
import { stageOf } from '../../graph/stage.js';
import { indexOf } from '../../model/spec-index.js';
import type { Item, Spec } from '../../model/spec.js';

export const isOpen = (spec: Spec, item: Item): boolean =>
  !item.optional && !item.done && stageOf(spec, item) === 'open';

/** The tasks that someone is yet to follow. What a ticked one says is history. */
export const openTasks = (spec: Spec): Item[] =>
  indexOf(spec)
    .ofKind('task')
    .filter((task) => isOpen(spec, task));

/** The files that a task plainly writes, without those of its subtasks. */
export function filesWritten(spec: Spec, task: Item): PathMention[] {
  const parts = indexOf(spec)
    .children(task)
    .filter(({ kind }) => kind === 'task');
  return pathsInItem(task, parts).filter(
    ({ kind, intent, hedged }) =>
      kind === 'file' && !hedged && (intent === 'create' || intent === 'write' || intent === 'change'),
  );
}
