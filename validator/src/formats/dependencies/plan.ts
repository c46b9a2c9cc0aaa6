import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link } from '../../model/spec.js';
import type { IsForeign } from '../citations.js';
import { citationReader, membersOf, type Citation } from '../ids.js';
import { TASK_WORD } from '../tasks.js';

/** A task list, as the readers of its dependencies need it. */
export interface Plan {
  document: Document;
  /** Its tasks, and any phases that are cited as tasks are. */
  tasks: readonly Item[];
  ids: readonly string[];
  cite(text: string): Citation[];
  find(id: string): Item | undefined;
  isForeign: IsForeign;
}

/** A task or a range of tasks, as cited or as the place where something is said. */
export type Named = Pick<Citation, 'id' | 'through'> & { item?: Item };

/** Past this many, tasks that wait together are a stage of the plan, and its last task stands for it. */
const MOST_WAITING = 100;
const CALLED_TASK = new RegExp(`${TASK_WORD} ?#?$`);

export const isCalledTask = (text: string, { start }: Citation): boolean =>
  CALLED_TASK.test(text.slice(Math.max(0, start - 10), start));

export function planOf(document: Document, tasks: readonly Item[], id: RegExp, isForeign: IsForeign): Plan {
  // Task 1 and task 1.0 are one task.
  const keyOf = (each: string): string => idKey(each).replace(/\.0$/, '');
  const byKey = new Map(tasks.toReversed().map((task) => [keyOf(task.id), task]));
  const ids = tasks.map((task) => task.id);
  return {
    document,
    tasks,
    ids,
    isForeign,
    cite: citationReader(id),
    find: (each) => byKey.get(keyOf(each)),
  };
}

export function mention({ document, find }: Plan, id: string, line: number): Link {
  const at = { file: document.file, line };
  return { kind: 'mentions', to: find(id)?.id ?? id, expects: ['task', 'phase'], at, loose: true };
}

/** Links that make each of `subjects` wait for `object`, or the other way round. An unknown subject is mentioned. */
export function orderLinks(
  plan: Plan,
  subjects: readonly Named[],
  object: Named,
  { line, ...how }: { line: number } & Pick<Link, 'reversed' | 'loose'>,
): Link[] {
  const targets = membersOf(object, plan.ids).map((id) => plan.find(id)?.id ?? id);
  const link = {
    kind: 'depends-on',
    expects: ['task', 'phase'],
    at: { file: plan.document.file, line },
  } as const;
  return subjects.flatMap((subject) => {
    const ids = subject.item ? [subject.id] : membersOf(subject, plan.ids);
    const awaited = ids.length > MOST_WAITING ? targets.slice(-1) : targets;
    // A range that happens to take in the task itself is a way of saying "the others".
    const isRange = Boolean(subject.through ?? object.through);
    return ids.flatMap((id): Link[] => {
      const from = subject.item ?? plan.find(id);
      if (!from) return [mention(plan, id, line)];
      return awaited.filter((to) => !isRange || to !== from.id).map((to) => ({ ...link, ...how, from, to }));
    });
  });
}
