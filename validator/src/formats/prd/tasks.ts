import { rowsOf, sectionsIn, tablesIn, titleOf } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { nameOf } from '../../model/paths.js';
import type { Document, Item, Link } from '../../model/spec.js';
import { drawnLinks } from '../dependencies/drawings.js';
import { planOf } from '../dependencies/plan.js';
import { citationReader, membersOf } from '../ids.js';
import { itemAt } from '../items.js';
import { awaitedIn, DEPENDENCY_LABEL, entriesUnder, type Entry } from '../labelled.js';
import { readTasks } from '../tasks.js';

const TASK_ID = /(?:T-?|[A-Z]\.?)?\d{1,3}(?:\.\d{1,3}){0,3}[a-z]?/;
/** `1_task.md`, `1_0_task.md`, `1.0_slug.md`, `task-1.0-slug.md`, `task_01.md`. */
export const TASK_FILE = /^(?:task[-_]?)?0*(\d{1,3})(?:[._](\d{1,2}))?(?:[-_][^/]*)?\.md$/i;
const FILE_HEADING = /^\[?(?:(?:Task|Tarefa) )?[\d.]+\]?:?\s*(?:[-–—] )?/i;
const NUMBERED_HEADING = /^\[?(\d{1,3}\.\d{1,3})\]?[.:]? (.+)/;
const STATUS = /^status:\s*\W{0,4}(\p{L}+)/iu;
const DONE = /^(?:done|completed?|conclu[ií]d[oa])$/i;
const DEPENDENCY_TAG = /<dependencies>([^<]{1,500})</;
const TASK_WORD = /\b(?:tasks?|tarefas?)[ _#]?(?=[A-Z]?\.?\d)/gi;
/** The IDs at the start of an entry, or after the word "task": `2.0, 3.0`, but not `Node 18`. */
const ID_LIST =
  /(?:^|§|\bdepende de )\s?((?:(?:T-?|[A-Z]\.?)?\d[\d.]{0,12}[a-z]?\b(?:[ ,;/&+§–-]|and |e |through |to |a ){0,8}){1,100})/gi;

const readIds = citationReader(TASK_ID);

/** Task 1 and task 1.0 are one task. */
const keyOf = (id: string): string => id.replace(/^0+(?=\d)/, '').replace(/\.0$/, '');

export interface TaskList {
  tasks: Item[];
  /** The task that each task file is about. */
  owners: Map<Document, Item>;
}

function isMarkedDone(document: Document, task: Item): boolean {
  const own = task.blocks.flatMap((block) => (block.kind === 'section' ? statementsIn([block]) : []));
  const stated = own.map(({ text }) => STATUS.exec(text)?.[1]).find(Boolean);
  return DONE.test(
    stated ?? (document.variant === 'task' ? String(document.outline.frontMatter?.data.status) : ''),
  );
}

function taskOfFile(document: Document): Item | undefined {
  const [, whole, part] = TASK_FILE.exec(nameOf(document.file)) ?? [];
  const sections = sectionsIn(document.outline.blocks);
  const heading = sections.find(({ level }) => level === 1) ?? sections[0];
  if (!whole || !heading) return undefined;
  const id = part ? `${whole}.${part}` : whole;
  const task = itemAt(
    document,
    heading,
    'task',
    id,
    titleOf({ text: heading.text.replace(FILE_HEADING, '') }),
  );
  return { ...task, done: isMarkedDone(document, task) };
}

/** A heading such as `### 1.0 Set up` is a task only where nothing else is. */
function listedTasks(list: Document): Item[] {
  const tasks = readTasks(list, { id: TASK_ID });
  if (tasks.length) return tasks;
  return sectionsIn(list.outline.blocks).flatMap((section) => {
    const [, id, title = ''] = NUMBERED_HEADING.exec(section.text) ?? [];
    return id ? [{ ...itemAt(list, section, 'task', id, title), done: false }] : [];
  });
}

/** The tasks of tasks.md, and those that only a task file defines. */
export function readTaskList(documents: Document[]): TaskList {
  const list = documents.find(({ variant }) => variant === 'list');
  const tasks = list ? listedTasks(list) : [];
  for (const task of tasks) task.done ||= list && isMarkedDone(list, task);
  const known = new Map(tasks.map((task) => [keyOf(task.id), task]));
  const owners = new Map<Document, Item>();
  for (const document of documents.filter(({ variant }) => variant === 'task')) {
    const own = taskOfFile(document);
    if (!own) continue;
    const key = keyOf(own.id);
    const subtasks = readTasks(document, { id: TASK_ID }).filter(({ id }) => keyOf(id).startsWith(`${key}.`));
    // A task file often lists its subtasks twice, as a summary and in detail.
    for (const task of [own, ...subtasks]) {
      if (known.has(keyOf(task.id))) continue;
      tasks.push(Object.assign(task, { parent: undefined }));
      known.set(keyOf(task.id), task);
    }
    owners.set(document, known.get(key) ?? own);
  }
  for (const task of tasks) task.parent ??= known.get(/^(.+)\.\d+$/.exec(keyOf(task.id))?.[1] ?? '\n');
  return { tasks, owners };
}

/** A summary table holds dependencies for tasks that are defined elsewhere. */
function tableEntries(document: Document, find: (id: string) => Item | undefined): [Item, Entry][] {
  return tablesIn(document.outline.blocks).flatMap((table) => {
    const column = table.header.findIndex((name) => DEPENDENCY_LABEL.test(name));
    return (column < 1 ? [] : rowsOf(table)).flatMap(({ cells, line }): [Item, Entry][] => {
      const task = find(readIds(cells[0] ?? '')[0]?.id ?? '\n');
      return task ? [[task, { line, text: cells[column] ?? '' }]] : [];
    });
  });
}

function tagEntries(task: Item): Entry[] {
  return statementsIn(task.blocks).flatMap(({ text, line }) => {
    const value = DEPENDENCY_TAG.exec(text)?.[1];
    return value ? [{ line, text: value.replace(/[()|]/g, ',') }] : [];
  });
}

export function dependencyLinks(documents: Document[], { tasks, owners }: TaskList): Link[] {
  const byKey = new Map(tasks.toReversed().map((task) => [keyOf(task.id), task]));
  const find = (id: string): Item | undefined => byKey.get(keyOf(id));
  const mainIds = tasks.filter((task) => !task.parent).map(({ id }) => id);
  const allIds = tasks.map(({ id }) => id);
  const stated = (task: Item): Entry[] => [
    ...task.blocks.flatMap((block) => entriesUnder(block, DEPENDENCY_LABEL)),
    ...(task.parent ? [] : tagEntries(task)),
  ];

  function linksOf(from: Item, file: string, { text, line }: Entry): Link[] {
    const lists = [...awaitedIn(text).replace(TASK_WORD, '§').matchAll(ID_LIST)];
    return lists.flatMap(({ 0: list, 1: ids = '', input }) => {
      const isPlain = list.includes('§') || list.length >= input.trim().length;
      return readIds(ids.replaceAll('§', '')).flatMap(({ id, through }) => {
        const first = find(id);
        const range = { id: first?.id ?? id, through: through && (find(through)?.id ?? through) };
        return membersOf(range, first?.parent ? allIds : mainIds)
          .filter((to) => isPlain || find(to))
          .map((to): Link => ({ kind: 'depends-on', from, to, expects: ['task'], at: { file, line } }));
      });
    });
  }

  return documents.flatMap((document) => {
    const { file } = document;
    const [owner, whole] = [owners.get(document), taskOfFile(document)];
    const entries =
      owner && whole
        ? stated(whole).map((entry): [Item, Entry] => [owner, entry])
        : [
            ...tableEntries(document, find),
            ...tasks
              .filter(({ at }) => at.file === file)
              .flatMap((task) => stated(task).map((entry): [Item, Entry] => [task, entry])),
          ];
    const drawn = owner ? [] : drawnLinks(planOf(document, tasks, TASK_ID, () => false));
    return [...entries.flatMap(([task, entry]) => linksOf(task, file, entry)), ...drawn];
  });
}
