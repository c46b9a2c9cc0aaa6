import { listItemsIn, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { nameOf } from '../../model/paths.js';
import type { Document, Item, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Candidate } from '../format.js';
import { itemAt } from '../items.js';
import { listedItems, listedTasks } from '../listed.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { isDesign } from './index.js';

/** `Task 3: Title`, `Task A2 — Title`, `任务 3：标题`. */
const TASK_HEADING =
  /^(?:Task|Tarefa|Tarea|Tâche|Aufgabe|任务|タスク|작업|태스크|Задача) ?([A-Z]{0,2}-?\d{1,3}(?:[.-]\d{1,3})?[a-zA-Z]?|[A-Z])(?: ?\([^)]*\))?(?: ?[:.]| [-–—] |$)\s*(.*)/i;
/** A part of a plan may have numbered boxes in place of headings: `G1`, `2.1`. */
const TASK_ID = new RegExp(`[A-Z]?${NUMBERED_TASK.source}`);

/** A plan with no tasks may still name its parts: `Step 2: Title`, `PR A — Title`, `P2-5: Title`. */
const PART_HEADING =
  /^(?:(?:Step|Phase|PR|Part|Chunk|Stage|Fix) (?:[A-Z]?\d{1,3}[a-z]?|[A-Z])|[A-Z]{1,3}\d{0,2}-\d{1,3})(?: ?[:.]| [-–—]) /;
/** People keep these beside their plans. */
const RECORD_TITLE = /\b(?:report|review|audit|notes|hand-?off|summary|retrospective|results)$/i;

function partsIn(document: Document): Item[] {
  const parts = sectionsIn(document.outline.blocks.flatMap(({ children }) => children)).flatMap((section) => {
    return PART_HEADING.test(titleOf(section)) ? itemAt(document, section, 'task', '', titleOf(section)) : [];
  });
  return parts.length ? parts : listedTasks(document);
}

/** The boxes are a task's steps. Few plans tick them, so a task with none ticked may be done or not. */
function tasksIn(document: Document, isOneOfSeveral: boolean): Item[] {
  const headed = sectionsIn(document.outline.blocks).flatMap((section) => {
    const [, id, title = ''] = TASK_HEADING.exec(titleOf(section)) ?? [];
    const steps = listItemsIn(section.children).filter(({ box }) => box !== undefined);
    const done = steps.length > 0 && steps.every(({ box }) => box === 'x');
    return id ? { ...itemAt(document, section, 'task', id, title), done } : [];
  });
  const steps = new Set(headed.flatMap(({ blocks }) => walk(blocks)));
  const others = readTasks(document, { id: TASK_ID, countsUnnumbered: true }).filter(
    ({ id, blocks: [block] }) =>
      !headed.length ||
      (id && block?.kind === 'item' && !steps.has(block) && !headed.some((task) => task.id === id)),
  );
  const tasks = [...headed, ...others].sort((a, b) => a.at.line - b.at.line);
  if (!tasks.length) return partsIn(document);
  // An addendum starts the numbers again.
  let part = 1;
  for (const [at, task] of tasks.entries()) {
    if (
      at > 0 &&
      task.id &&
      (task.id === tasks[0]?.id || parseInt(task.id) < parseInt(tasks[at - 1]?.id ?? ''))
    )
      part++;
    const scope = [isOneOfSeveral && nameOf(document.file), part > 1 && `part ${part}`, task.scope].filter(
      Boolean,
    );
    if (scope.length) task.scope = scope.join(' ');
  }
  return tasks;
}

export async function readSuperpowers({ path, files }: Candidate, project: Project): Promise<Spec> {
  const documents = await Promise.all(
    files.map((file) => project.document(file, isDesign(file) ? 'design' : 'tasks')),
  );
  const plans = documents.filter(({ role }) => role === 'tasks');
  const items = documents.flatMap((document) =>
    document.role === 'tasks' ? tasksIn(document, plans.length > 1) : listedItems(document),
  );
  for (const plan of plans.filter(({ file }) => !items.some(({ at }) => at.file === file)))
    if (RECORD_TITLE.test(sectionsIn(plan.outline.blocks)[0]?.text ?? '')) plan.role = 'notes';
  return { format: 'superpowers', path, documents, items, links: [] };
}
