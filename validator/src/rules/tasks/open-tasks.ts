import { pathsInItem, type PathMention } from '../../formats/paths.js';
import { stageOf } from '../../graph/stage.js';
import { textOf } from '../../markdown/outline.js';
import { indexOf } from '../../model/spec-index.js';
import type { Item, Spec } from '../../model/spec.js';
import { READS, READS_AFTER } from './words.js';

const LONGEST_LEAD = 200;
/** The paths that a list has before this one, which share its verb. */
const LISTED_BEFORE = /(?:\S+\.\w+(?:,| and|, and) ){1,9}$/;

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
  const text = textOf(task);
  const isOnlyRead = (path: string): boolean => {
    const at = text.indexOf(path);
    const before = text.slice(Math.max(0, at - LONGEST_LEAD), at).replace(LISTED_BEFORE, '');
    return READS.test(before.toLowerCase()) || READS_AFTER.test(text.slice(at + path.length));
  };
  return pathsInItem(task, parts).filter(
    ({ kind, intent, hedged, path }) =>
      kind === 'file' &&
      !hedged &&
      (intent === 'create' || intent === 'write' || intent === 'change') &&
      !isOnlyRead(path),
  );
}
