import { linesIn } from '../../markdown/outline.js';
import type { Document, Item, Link } from '../../model/spec.js';
import { linksTo, type IsForeign } from '../citations.js';
import { citationReader, membersOf, type Citation } from '../ids.js';
import { itemFinder } from '../items.js';

/** `T001`, `T045a`, `T031-MIN`, `T012.1`, `T-001`. */
export const TASK_ID = /T-?\d{1,9}(?:\.\d{1,3})?(?:[a-zA-Z]\d{0,2})?(?:-[A-Z]{2,12}\d{0,2}|-[a-z](?![a-z]))?/;
const citeTasks = citationReader(TASK_ID);

const FORWARD =
  'depends? (?:up)?on|dependent on|depends|dependenc(?:y|ies)|deps?|requires?|needs|after|blocked by|prerequisites?|depende de|após|依赖于?|依賴|依存(?:関係)?|의존성?';
const BACKWARD = 'blocks?|before|unblocks|阻塞';
const KEYWORD = new RegExp(`(?<![a-z])(?:(${FORWARD})|${BACKWARD})(?![a-z])[:\\s(\\[]*(?:tasks? )?$`, 'i');
const NEGATED = /(?:\b(?:no|not|never|without|doesn't|don't)\b[^,.;()]{0,20}|[不无]需?)$/i;
/** What may stand between the IDs of one list: separators, and a remark in brackets after an ID. */
const LIST_GAP = /^\s*(?:\([^()]{0,80}\))?[\s,、&+/]*(?:(?:and|e|和|与)\s*)?$/;
const BEFORE_KEYWORD =
  /^\)?\s*(?:\([^()]{0,80}\))?\s*(?:(?:must|should|can|all|both|each|is|are|be|run|come|done|completed?|均|都)\s*){0,4}[:(]?\s*$/i;

interface Statement {
  /** Empty when the sentence names no subject. */
  subjects: Citation[];
  objects: Citation[];
  reversed: boolean;
}

function listsIn(text: string): Citation[][] {
  const lists: Citation[][] = [];
  for (const citation of citeTasks(text)) {
    const last = lists.at(-1)?.at(-1);
    if (last && LIST_GAP.test(text.slice(last.end, Math.min(citation.start, last.end + 200))))
      lists.at(-1)?.push(citation);
    else lists.push([citation]);
  }
  return lists;
}

/** Each `T005 depends on T003, T004` in a line. A list of IDs counts only when it touches the verb. */
function statementsIn(text: string): Statement[] {
  return listsIn(text).flatMap((objects, at, lists): Statement[] => {
    const previous = lists[at - 1] ?? [];
    const [from, to] = [previous.at(-1)?.end ?? 0, objects[0]?.start ?? 0];
    const gap = text.slice(Math.max(from, to - 200), to);
    const keyword = KEYWORD.exec(gap);
    if (!keyword || NEGATED.test(gap.slice(0, keyword.index))) return [];
    const subjects = BEFORE_KEYWORD.test(gap.slice(0, keyword.index)) ? previous : [];
    return [{ subjects, objects, reversed: keyword[1] === undefined }];
  });
}

/** The dependencies that a task list states, in a task's own text or in sentences about its tasks. */
export function readDependencies(document: Document, tasks: Item[], isForeign: IsForeign): Link[] {
  const ownerAt = itemFinder(tasks);
  const defined = tasks.map((task) => task.id);
  const byId = new Map(tasks.toReversed().map((task) => [task.id, task]));
  return linesIn(document.outline.blocks).flatMap(({ text, line }) =>
    statementsIn(text).flatMap(({ subjects, objects, reversed }) => {
      const at = { file: document.file, line };
      const own = objects.filter((citation) => !isForeign(text, citation));
      const owner = ownerAt(line);
      const named = subjects.flatMap((citation) => membersOf(citation, defined));
      if (!owner && !named.length) return [];
      const unknown = owner ? [] : named.filter((id) => !byId.has(id));
      const froms = owner ? [owner] : named.flatMap((id) => byId.get(id) ?? []);
      const links = froms.flatMap((from) =>
        linksTo(own, defined, { kind: 'depends-on', from, expects: ['task'], at, reversed }),
      );
      // A range that happens to take in the task itself is a way of saying "the others".
      const isRange = [...own, ...subjects].some(({ through }) => through);
      return [
        ...links.filter((link) => !(isRange && link.to === link.from?.id)),
        ...unknown.map((to): Link => ({ kind: 'mentions', to, expects: ['task'], at, loose: true })),
      ];
    }),
  );
}
