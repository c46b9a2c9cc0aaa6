import type { Item, Link } from '../../model/spec.js';
import { citationReader, membersOf } from '../ids.js';
import { awaitedIn, DEPENDENCY_LABEL, entriesUnder } from '../labelled.js';
import { TASK_ID } from './plan.js';

/** `Phase 1 Step 1.2` names the step; the phase only says where it is. */
const ENCLOSING = /\b(?:Phase|Step) [\d.]{1,8}(?:'s)? (?=(?:Step|Task)s? )/gi;
const KIND_WORD = /\b(phase|step|task)s?\s$/i;
const LIST_JOINT = /^(?:[\s,;&+/]|and|or){0,12}$/;

const readIds = citationReader(TASK_ID);

interface Awaited {
  word: string;
  id: string;
  through?: string;
}

/** A number counts where a word says what it numbers, or where it has the letter of a task: not in `Node 18`. */
function awaited(entry: string): Awaited[] {
  const text = awaitedIn(entry).replace(ENCLOSING, '');
  let word: string | undefined;
  let from = 0;
  return readIds(text).flatMap(({ id, through, start, end }) => {
    const between = text.slice(from, start);
    const isBareList = from === 0 && between.trim() === '' && /^[\d.,\s]*$/.test(text);
    word =
      KIND_WORD.exec(between.slice(-8))?.[1]?.toLowerCase() ?? (LIST_JOINT.test(between) ? word : undefined);
    if (isBareList) word = 'task';
    from = end;
    if (/^\d+\.\d+\.[A-Za-z]/.test(id)) return [{ word: 'task', id, through }];
    return word ? [{ word, id, through }] : [];
  });
}

/** To wait for a step or a phase is to wait for its tasks: for one's own, the tasks that come earlier in it. */
export function dependencyLinks(items: Item[]): Link[] {
  const tasks = items.filter(({ kind }) => kind === 'task');
  const taskIds = tasks.map(({ id }) => id);
  const isTask = new Set(taskIds);
  const stages = new Map(
    items.filter(({ kind }) => kind === 'phase' || kind === 'group').map((item) => [item.id, item]),
  );
  const stageNumbers = [...stages.keys()].map((id) => id.replace('Step ', ''));
  const isIn = (item: Item | undefined, stage: Item): boolean =>
    item !== undefined && (item === stage || isIn(item.parent, stage));

  function targets(from: Item, word: string, id: string): Pick<Link, 'to' | 'expects'>[] {
    if (word === 'task' && isTask.has(id)) return [{ to: id, expects: ['task'] }];
    const stage = word === 'phase' ? stages.get(id) : stages.get(`Step ${id}`);
    if (!stage) {
      if (word === 'step' && !isTask.has(id)) return [{ to: `Step ${id}`, expects: ['group'] }];
      return [{ to: id, expects: [word === 'phase' ? 'phase' : 'task'] }];
    }
    return tasks
      .filter((task) => isIn(task, stage) && (!isIn(from, stage) || task.at.line < from.at.line))
      .map((task) => ({ to: task.id, expects: ['task'] }));
  }

  return tasks.flatMap((from) =>
    from.blocks
      .flatMap((block) => entriesUnder(block, DEPENDENCY_LABEL))
      .flatMap(({ text, line }) =>
        awaited(text)
          .flatMap((each) =>
            membersOf(each, each.word === 'task' ? taskIds : stageNumbers).flatMap((id) =>
              targets(from, each.word, id),
            ),
          )
          .map((target): Link => ({ kind: 'depends-on', from, ...target, at: { file: from.at.file, line } })),
      ),
  );
}
