import { valuesOf } from '../markdown/fields.js';
import { blocksAt, listItemsIn, rowsOf, sectionsAt, sectionsIn, titleOf, walk } from '../markdown/outline.js';
import { groupBy, uniqueBy } from '../model/collections.js';
import type { Block, Row, Table } from '../model/outline.js';
import type { Document, Item, Place } from '../model/spec.js';
import { DEPENDS_ON } from '../text/dependency-words.js';
import { isInRecap } from './definitions.js';
import { entryCutter } from './entries.js';
import { itemAt } from './items.js';

/** How a format writes its tasks. */
export interface TaskStyle {
  /** A task's ID, with no capturing group. */
  id: RegExp;
  /** Whether a checkbox with no ID is a task even where others have one. Otherwise it is a step or a criterion. */
  countsUnnumbered?: boolean;
}

/** `3`, `3.1`, `6b`, `1.1.1`. */
export const NUMBERED_TASK = /\d{1,5}[a-zA-Z]?(?:\.\d{1,5}[a-zA-Z]?){0,4}/;

export const TASK_WORD =
  '(?:[Tt]asks?|TASK|タスク|任务|任務|작업|[Tt]arefas?|[Tt]areas?|[Tt]âches?|Aufgabe|[Зз]адач[аиу]?)';
export const DEPENDENCY_KEY = new RegExp(`^${DEPENDS_ON}$`, 'i');
const STATUS_WORD =
  /^(?:[A-Z]{3,12}:\s*|\[[A-Z]{4,12}\]\s*|(?:\[(?:P|US\d{1,3})\]\s*|\(P\)\s*)+|[^\p{L}\p{N}[(]{1,6})/u;
/** What is left of `T001-T003` or `T001..T003` after its first ID. */
const RANGE_END = /^(?:[-–~〜]|\.{1,2}) ?[A-Z]{1,4}-?\d/;
const WHAT_IS_LEFT = /^\W*(?:remaining|outstanding|pending|still to do)\b/i;
const HEADING_BOX = /^\[([ xX~-])\]\s*/;
const DONE_CELL = /^(?:\[x\]|x$|✅|✔|done|completed?|完了|完成|conclu[ií]d[oa])/i;
const ID_COLUMN = /^(?:#|no\.?|n[º°]|id|task(?: ?id| #)?|タスク ?(?:id)?|任务|tarefa)$/i;
const TITLE_COLUMN = /task|title|description|name|summary|タスク|内容|任务|描述|tarefa|t[ií]tulo|descri/i;

export const STARTS_TITLE = /^[\p{Lu}\p{Lo}[]/u;
const MARKED_DONE = /\[[xX]\]|[✅✔✓]/;
const FEWEST_BOXLESS = 3;

type Way = 'checkbox' | 'heading' | 'row';

interface Writing {
  way: Way;
  id: string;
  title: string;
  block: Block;
  done?: boolean;
}

function idReader({
  id,
}: TaskStyle): (text: string) => { id: string; title: string; named: boolean } | undefined {
  const leading = new RegExp(
    `^\\[?(${TASK_WORD}(?<!s) ?#?)?(${id.source})(?![A-Za-z\\d_%+]|[.,-]\\d|-[a-z])\\]?[.:)]?\\s*(?:[-–—]\\s+)?(.*)`,
  );
  return (text) => {
    const [, word, found, title = ''] =
      leading.exec(text) ?? leading.exec(text.replace(STATUS_WORD, '')) ?? [];
    if (found === undefined) return undefined;
    // `3 retries at most` starts with a number, not an ID.
    const isCount =
      !word && /^\d+$/.test(found) && text.startsWith(`${found} `) && !/^[A-Z(\p{Script=Han}]/u.test(title);
    return isCount ? undefined : { id: found, title, named: word !== undefined || !/^\d/.test(found) };
  };
}

function rowWritings(table: Table, readId: ReturnType<typeof idReader>): Writing[] {
  const idColumn = table.header.findIndex((name) => ID_COLUMN.test(name));
  const titleColumn = table.header.findIndex((name, at) => at !== idColumn && TITLE_COLUMN.test(name));
  return rowsOf(table).flatMap((row: Row): Writing[] => {
    const found = readId(row.cells[Math.max(idColumn, 0)] ?? '');
    if (!found || (!found.named && (idColumn < 0 || (titleColumn < 0 && !found.title)))) return [];
    const title = found.title || (row.cells[titleColumn < 0 ? Math.max(idColumn, 0) + 1 : titleColumn] ?? '');
    return [
      { way: 'row', id: found.id, title, block: row, done: row.cells.some((cell) => DONE_CELL.test(cell)) },
    ];
  });
}

function writingsIn(document: Document, style: TaskStyle): Writing[] {
  const readId = idReader(style);
  return walk(document.outline.blocks).flatMap((block): Writing[] => {
    if (block.kind === 'table') return rowWritings(block, readId);
    if (block.kind === 'item' && block.box !== undefined) {
      const { id, title } = readId(block.text) ?? { id: '', title: block.text };
      return [{ way: 'checkbox', id, title, block, done: block.box === 'x' }];
    }
    if (block.kind !== 'section') return [];
    const box = HEADING_BOX.exec(block.text);
    const found = readId(block.text.slice(box?.[0].length)) ?? readId(titleOf(block));
    if (!found || !(found.named || box)) return [];
    const done = box ? box[1]?.toLowerCase() === 'x' : block.text.includes('✅') || undefined;
    return [{ way: 'heading', id: found.id, title: found.title, block, done }];
  });
}

/** Under one task's heading, "- [ ] T009 passes" is a step if T009 is defined in a place of its own. So is "- [ ] 6 Workers run". */
function withoutMentions(writings: Writing[], { outline }: Document): Writing[] {
  const headings = new Map(
    writings.filter(({ way }) => way === 'heading').map(({ block, id }) => [block, id]),
  );
  if (!headings.size) return writings;
  const isUnderAnother = ({ way, id, block }: Writing): boolean =>
    way === 'checkbox' &&
    sectionsAt(outline, block.line).some((section) => (headings.get(section) ?? id) !== id);
  const inner = new Set(writings.filter(isUnderAnother));
  const listed = new Set(
    writings.filter((each) => each.way === 'checkbox' && !inner.has(each)).map(({ id }) => id),
  );
  const isCount = ({ id, block }: Writing): boolean => /^\d+$/.test(id) && block.text.startsWith(`${id} `);
  return writings.map((each) =>
    inner.has(each) && (listed.has(each.id) || isCount(each))
      ? { ...each, id: '', title: each.block.text }
      : each,
  );
}

/** `- [ ] T001-T003 Setup` and a summary that lists the tasks again define none of them. */
function withoutRecaps(writings: Writing[], document: Document): Writing[] {
  const isRange = ({ title }: Writing): boolean => RANGE_END.test(title);
  const sectionOf = ({ block }: Writing): Block | undefined =>
    sectionsAt(document.outline, block.line).at(-1);
  const isRecalled = (writing: Writing): boolean => WHAT_IS_LEFT.test(sectionOf(writing)?.text ?? '');
  const isRecap = (writing: Writing): boolean =>
    isRange(writing) || isRecalled(writing) || isInRecap(document, writing.block);
  // A table only speaks of the tasks, so a checkbox never gives way to a row.
  const listed = writings.filter(({ way }) => way !== 'row');
  const repeats = new Set(
    [...groupBy(listed, ({ id }) => id)].flatMap(([id, same]) =>
      id && same.length > 1 && !same.every(isRange)
        ? same.filter((each) => each.way === 'checkbox' && (same.every(isRecap) ? isRange : isRecap)(each))
        : [],
    ),
  );
  if (!repeats.size) return writings;
  const bySection = groupBy(writings, sectionOf);
  const summaries = new Set(
    [...bySection.values()]
      .filter((own) => (own.length > 1 || own.some(isRecalled)) && own.every((each) => repeats.has(each)))
      .flat(),
  );
  return writings.filter((each) => !summaries.has(each) && !(repeats.has(each) && isRange(each)));
}

function doneBySteps(block: Block): boolean {
  const boxes = listItemsIn(block.children).filter((item) => item.box !== undefined);
  return boxes.length > 0 && boxes.every((item) => item.box === 'x');
}

/** A task is part of the one that it is written in or, failing that, of the one that its ID extends. */
function setParents(tasks: readonly Item[], byBlock: ReadonlyMap<Block, Item>, document: Document): void {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  for (const task of tasks) {
    const above = blocksAt(document.outline.blocks, task.at.line).flatMap(
      (block) => byBlock.get(block) ?? [],
    );
    const stem = /^(.+)\.\w+$/.exec(task.id)?.[1];
    task.parent = above.findLast((other) => other !== task) ?? (stem ? byId.get(stem) : undefined);
  }
}

const hasTaskHeadings = ({ outline }: Document): boolean =>
  sectionsIn(outline.blocks).some(({ text }) => /^task \d/i.test(text));

/** `T001. Set up [X]` or `- T001 Set up`, in a list that has no box at the start of any task. */
function boxlessWritings({ outline }: Document, style: TaskStyle): Writing[] {
  const [readId, entriesOf] = [idReader(style), entryCutter(new RegExp(`(${style.id.source})[.:]? `))];
  const entries = walk(outline.blocks).flatMap((block) =>
    block.kind === 'prose' ? entriesOf(block) : block.kind === 'item' && block.box === undefined ? block : [],
  );
  const found = entries.flatMap((block): Writing[] => {
    const { id = '', title = '', named } = readId(block.text) ?? {};
    const isTask = named && STARTS_TITLE.test(title);
    return isTask ? [{ way: 'checkbox', id, title, block, done: MARKED_DONE.test(block.text) }] : [];
  });
  // A later line that leads with the ID speaks of the task.
  return found.length < FEWEST_BOXLESS ? [] : uniqueBy(found, ({ id }) => id);
}

/** Each place where a task is written, as against a step, a summary or a mention of one. */
function taskWritings(document: Document, style: TaskStyle): Writing[] {
  const all = withoutRecaps(withoutMentions(writingsIn(document, style), document), document);
  // Any layout may have its tasks as `## Task 3: …`, in place of its own IDs.
  if (!all.length && style.id !== NUMBERED_TASK && hasTaskHeadings(document))
    return taskWritings(document, { id: NUMBERED_TASK });
  const boxless = all.some(({ id }) => id) ? [] : boxlessWritings(document, style);
  if (boxless.length) return boxless;
  const isNumbered = all.some(({ id, way }) => id !== '' && way !== 'row');
  const numberedBlocks = new Set(all.filter(({ id }) => id !== '').map(({ block }) => block));
  const isSubtask = ({ block }: Writing): boolean =>
    blocksAt(document.outline.blocks, block.line).some(
      (above) => above.kind === 'item' && numberedBlocks.has(above),
    );
  // Beside checkboxes or headings, a table is a summary of them.
  const hasOthers =
    isNumbered || (style.countsUnnumbered === true && all.some(({ way }) => way === 'checkbox'));
  const hasRows = !hasOthers && all.some(({ way }) => way === 'row');
  return all.filter((writing) => {
    if (writing.id !== '') return writing.way !== 'row' || hasRows;
    return style.countsUnnumbered || !(isNumbered || hasRows) || isSubtask(writing);
  });
}

/** Notes on finished work head a task again, under its own title. */
const isNoteOn = (task: Item, { way, title, block }: Writing, document: Document): boolean =>
  way === 'heading' && task.title !== '' && title.startsWith(task.title) && isInRecap(document, block);

/**
 * A document's tasks, whether written as checkboxes, headings or table rows. A task written in two of these
 * ways is one task; written twice in the same way, it is two with one ID.
 */
export function readTasks(document: Document, style: TaskStyle): Item[] {
  const writings = taskWritings(document, style);

  const tasks: Item[] = [];
  const byBlock = new Map<Block, Item>();
  for (const [id, same] of groupBy(writings, (writing) => writing.id)) {
    const firstWay = same.some(({ way }) => way === 'checkbox') ? 'checkbox' : same[0]?.way;
    let task: Item | undefined;
    const ways = new Set<Way>();
    for (const writing of same.toSorted((a, b) => Number(b.way === firstWay) - Number(a.way === firstWay))) {
      const { way, title, block } = writing;
      const item = itemAt(document, block, 'task', id, title);
      if (block.kind === 'row') item.fields = rowFields(document, block);
      if (task && id !== '' && (way === 'row' || !ways.has(way) || isNoteOn(task, writing, document))) {
        task.blocks.push(block);
        task.fields.push(...item.fields);
      } else {
        const optional = block.kind === 'item' && block.optional;
        tasks.push(
          Object.assign(item, { done: writing.done ?? doneBySteps(block) }, optional && { optional }),
        );
        task ??= item;
      }
      byBlock.set(block, tasks.at(-1) === item ? item : task);
      ways.add(way);
    }
  }

  tasks.sort((a, b) => a.at.line - b.at.line);
  scopeRestarts(tasks, document);
  setParents(tasks, byBlock, document);
  return tasks;
}

/** Where the numbering starts over under a heading, as it may for each phase, the IDs are that phase's own. */
function scopeRestarts(tasks: Item[], { outline }: Document): void {
  const numbered = tasks.filter((task) => task.id !== '');
  const seen = new Set<string>();
  let scope: string | undefined;
  for (const [section, own] of groupBy(numbered, (task) =>
    sectionsAt(outline, task.at.line).findLast((each) => !task.blocks.includes(each)),
  )) {
    const restarts =
      own.length > 1 && own[0]?.id === numbered[0]?.id && own.slice(0, 2).every(({ id }) => seen.has(id));
    if (restarts) scope = section?.text;
    for (const task of own) {
      seen.add(task.id);
      if (scope) task.scope = scope;
    }
  }
}

/** What a task's own `Depends on:` fields say, without remarks in brackets such as `none (beside T004)`. */
export function statedPrerequisites(task: Item): { text: string; at: Place }[] {
  const subtasks = task.blocks.flatMap((block) => (block.kind === 'item' ? block.children : []));
  const isOwn = (line: number): boolean =>
    !blocksAt(subtasks, line).some((block) => block.kind === 'item' && block.box !== undefined);
  return task.fields
    .filter(({ key, line }) => DEPENDENCY_KEY.test(key) && isOwn(line))
    .flatMap(valuesOf)
    .map(({ text, line }) => ({ text: text.replace(/\([^()]*\)/g, ''), at: { file: task.at.file, line } }));
}

function rowFields(document: Document, row: Row): Item['fields'] {
  const table = blocksAt(document.outline.blocks, row.line).find((block) => block.kind === 'table');
  return row.cells.map((value, at) => ({
    key: table?.header[at]?.toLowerCase() ?? '',
    value,
    line: row.line,
  }));
}
