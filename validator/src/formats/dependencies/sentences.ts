// Dependencies stated in running text: `T005 depends on T003, T004`, `(after task 2.1)`, `T003に依存`.
import { rowsOf, walk } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { lineAt } from '../../markdown/text.js';
import type { Block, RichText } from '../../model/outline.js';
import type { Link } from '../../model/spec.js';
import {
  COMES_AFTER,
  COMES_BEFORE,
  DEPENDS_ON,
  FILLER,
  NEGATION,
  WAITED_FOR,
} from '../../text/dependency-words.js';
import type { Citation } from '../ids.js';
import { itemFinder } from '../items.js';
import { DEPENDENCY_KEY, TASK_WORD } from '../tasks.js';
import { isCalledTask, orderLinks, type Plan } from './plan.js';

const VERB = `(?<![a-zа-я])(?:(${DEPENDS_ON})|(${COMES_AFTER})|${COMES_BEFORE})(?![a-zа-я])`;
const ENDS_IN_VERB = new RegExp(
  `${VERB}[:\\s(\\[]*(?:completing |completion of )?(?:${TASK_WORD} ?#?)?$`,
  'i',
);
const VERB_FOLLOWS = new RegExp(`^\\)?\\s*${WAITED_FOR}`);
const NEGATED = new RegExp(`(?:(?<![a-zа-я])${NEGATION}(?![a-zа-я])[^,.;()]{0,20}|[不无]需?)$`, 'i');
const REMARK = String.raw`\s*(?:\([^()]{0,80}\))?`;
/** What may stand between the IDs of one list: separators, and a remark in brackets after an ID. */
const LIST_GAP = new RegExp(
  `^${REMARK}[\\s,、&+/]*(?:(?:and|e|y|et|und|и|和|与|及|と|및|와|과)\\s*)?(?:${TASK_WORD} ?)?$`,
);
const BEFORE_VERB = new RegExp(`^\\)?${REMARK}\\s*(?:${FILLER}\\s*){0,4}[:(]?\\s*$`, 'i');
/** The IDs before this are what a new clause is about. */
const STARTS_PREDICATE = new RegExp(
  `^${REMARK}\\s*(?:${FILLER}(?![a-z])(?<![-–—]|done|completed?)|${VERB})`,
  'i',
);
const PLURAL_VERB = /^\s*(?:depend|require|block|need|are|both|all|зависят|dependem|dependen)(?![a-zа-я])/i;
const ENDS_ENTRY = /^\s*(?:$|[,;.)\]、。(]|and\b)/;
/** The IDs that a cell opens with, without the title after them. */
const ROW_SUBJECT = new RegExp(`^(?:${TASK_WORD} ?)?(?:[A-Z-]{0,5}\\d[\\w.]*[-–~, ]{0,3}){1,20}`);
/** `Tests: the whole suite after T016` says when the work is checked, and not when it is done. */
const ABOUT_CHECKING = /^(?:tests?|verif|valid|check|accept|done when)[\w ]{0,20}:/i;
/** `T016-style helpers`. */
const AS_ADJECTIVE = /^-(?:style|like|type)\b/;
const NEAR = 200;

interface Clause {
  /** Empty when the sentence names no subject. */
  subjects: Citation[];
  objects: Citation[];
  reversed: boolean;
  /** Its verb is a mere "after". */
  isWeak: boolean;
}

const between = (text: string, a: Citation | undefined, b: Citation | undefined): string =>
  text.slice(Math.max(a?.end ?? 0, (b?.start ?? 0) - NEAR), b?.start);
const after = (text: string, list: Citation[]): string => text.slice(list.at(-1)?.end).slice(0, NEAR);

/** In `T004 depends on T003, T005 depends on T004`, the first list of IDs runs on into the second clause. */
function partedByClause(text: string, list: Citation[], subject?: Citation): Citation[][] {
  const rest = after(text, list);
  // With nothing but a space between them, the two were typed on lines of their own.
  const bare = list.findLastIndex((each, at) => at > 0 && !between(text, list[at - 1], each).trim());
  // `T002 depends on T001, T002 tests come later` comes back to its subject.
  const isClause = STARTS_PREDICATE.test(rest) || (subject?.id === list.at(-1)?.id && /^ \p{L}/u.test(rest));
  if (!isClause && !(bare > 0 && /^\s*[\p{L}:]/u.test(rest))) return [list];
  const cut = bare > 0 ? bare : Math.max(1, list.length - (PLURAL_VERB.test(rest) ? 2 : 1));
  return cut < list.length ? [list.slice(0, cut), list.slice(cut)] : [list];
}

function listsIn(text: string, citations: Citation[]): Citation[][] {
  const lists: Citation[][] = [];
  for (const citation of citations) {
    const last = lists.at(-1)?.at(-1);
    if (last && citation.start - last.end <= NEAR && LIST_GAP.test(between(text, last, citation)))
      lists.at(-1)?.push(citation);
    else lists.push([citation]);
  }
  return lists.flatMap((list, at) =>
    ENDS_IN_VERB.test(between(text, lists[at - 1]?.at(-1), list[0]))
      ? partedByClause(text, list, lists[at - 1]?.at(-1))
      : [list],
  );
}

/** A plain number is a task's only where the sentence leaves no doubt: `depends on 2.1`, `after task 3`. */
function isMeant(text: string, list: Citation[], isSureVerb: boolean): boolean {
  const [first] = list;
  if (!first || !/^\d/.test(first.id) || isCalledTask(text, first)) return true;
  return isSureVerb && ENDS_ENTRY.test(after(text, list));
}

/** Each `T005 depends on T003, T004` in a text. A list of IDs counts only when it touches the verb. */
function clausesIn(text: string, citations: Citation[]): Clause[] {
  const clauses: Clause[] = [];
  const lists = listsIn(text, citations);
  for (const [at, objects] of lists.entries()) {
    const previous = lists[at - 1] ?? [];
    const gap = between(text, previous.at(-1), objects[0]);
    const verb = ENDS_IN_VERB.exec(gap);
    const lead = gap.slice(0, verb?.index);
    if (verb ? NEGATED.test(lead) : !VERB_FOLLOWS.test(after(text, objects))) continue;
    if (!isMeant(text, objects, verb?.[1] !== undefined)) continue;
    // `T003 depends on T002 (blocks T005)` goes on about T003.
    const last = clauses.at(-1);
    const named = last?.objects === previous && /\(\s*$/.test(lead) ? last.subjects : previous;
    const subjects = BEFORE_VERB.test(lead) && isMeant(text, named, false) ? named : [];
    clauses.push({ subjects, objects, reversed: verb !== null && !verb[1] && !verb[2], isWeak: !!verb?.[2] });
  }
  return clauses;
}

/** As sentences: each entry of the list below `T005 depends on:`, and each row under a `Depends on` column. */
function spelledOut(block: Block): RichText[] {
  if (block.kind === 'table') {
    const column = block.header.findIndex((name) => DEPENDENCY_KEY.test(name));
    return (column > 0 ? rowsOf(block) : []).map(({ line, cells }) => {
      const subject = ROW_SUBJECT.exec(cells[0] ?? '')?.[0] ?? '';
      return { line, text: `${subject} depends on ${cells[column] ?? ''}` };
    });
  }
  if (block.kind !== 'item' || !block.text.endsWith(':')) return [];
  const lead = block.text.slice(-NEAR);
  return block.children.flatMap((child) =>
    child.kind === 'item' && child.box === undefined
      ? { line: child.line, text: `${lead} ${child.text}` }
      : [],
  );
}

/** The dependencies that a task list states, in a task's own text or in sentences about its tasks. */
export function sentenceLinks(plan: Plan): Link[] {
  const ownerAt = itemFinder(plan.tasks);
  const linksOf = (statement: RichText, { subjects, objects, reversed, isWeak }: Clause): Link[] => {
    if (isWeak && !subjects.length && ABOUT_CHECKING.test(statement.text)) return [];
    const own = objects.filter(
      (citation) =>
        !plan.isForeign(statement.text, citation) && !AS_ADJECTIVE.test(statement.text.slice(citation.end)),
    );
    const owner = ownerAt(statement.line);
    // In T006, `T007 depends on T006` is about T007.
    const isAboutOthers = subjects.length > 0 && own.some(({ id }) => id === owner?.id);
    const from = owner && !isAboutOthers ? [{ id: owner.id, item: owner }] : subjects;
    return own.flatMap((to) => {
      const line = lineAt(statement, to.start);
      return orderLinks(plan, from, to, { line, reversed, loose: /^\d/.test(to.id) });
    });
  };
  const { blocks } = plan.document.outline;
  return [...statementsIn(blocks), ...walk(blocks).flatMap(spelledOut)].flatMap((statement) =>
    clausesIn(statement.text, plan.cite(statement.text)).flatMap((clause) => linksOf(statement, clause)),
  );
}
