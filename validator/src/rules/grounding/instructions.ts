// Which of a spec's lines someone will yet act on. The others are history, and the code may rightly have moved on.
import { pathsInDocument } from '../../formats/paths.js';
import { isCarriedOut, stageOf } from '../../graph/stage.js';
import { listItemsIn } from '../../markdown/outline.js';
import { filterAsync, groupBy, memoize, uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { indexOf } from '../../model/spec-index.js';
import type { Item, Place, Spec } from '../../model/spec.js';
import { historyOf } from '../../project/history.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { keptQuery, query } from '../../project/query.js';
import { readAt } from '../../workspace/git.js';
import type { RuleContext } from '../rule.js';
import { bindingDocuments } from './scope.js';

export type PlaceTest = (at: Place) => boolean;

/** With this share of its new files there, and at least this many, a spec was built and its boxes were not kept up. */
const BUILT = { share: 2 / 3, files: 2 };

/** After this many commits, a spec that records no progress has more likely been built or dropped than kept waiting. */
const DORMANT_AFTER = 20;
/** With so many other specs, and so many commits of code, since, the project has moved on. */
const LATER_LISTS = 2;

/** A subtask comes after its parent, and so takes its own lines from it. */
const tasksByLine = memoize((spec: Spec): Map<string, Item> => {
  const tasks = new Map<string, Item>();
  for (const task of indexOf(spec).ofKind('task')) {
    for (const { line: first, endLine } of task.blocks)
      for (let line = first; line <= endLine; line++) tasks.set(`${task.at.file}:${line}`, task);
  }
  return tasks;
});

export const taskAt = (spec: Spec, { file, line }: Place): Item | undefined =>
  tasksByLine(spec).get(`${file}:${line}`);

/** Whether a planned file is there, or came and went after the plan was written. */
export async function wasMade(path: string, plan: string, project: Project): Promise<boolean> {
  if ((await locatorOf(project).onDisk(path, plan)).kind === 'found') return true;
  const { fates, ageOf } = await historyOf(project);
  const fate = fates.get(path);
  return fate !== undefined && fate.age < ageOf(plan) && ageOf(fate.last) <= ageOf(plan);
}

/** A file as it was when code was last committed; nothing without a history to tell by. */
export const textAtLastWork = keptQuery(
  'text at last work',
  async (project, file: string): Promise<string | undefined> => {
    const { commits } = await historyOf(project);
    const work = commits
      .slice(0, -1)
      .find(({ changes }) => changes.some(({ path }) => !path.endsWith('.md')));
    return work && readAt(project.workspace, work.hash, [file]).get(file)?.text;
  },
);

async function wasBuiltUnticked(spec: Spec, project: Project): Promise<boolean> {
  const hasTasks = stageOf(spec) === 'open';
  const toMake = bindingDocuments(spec).flatMap((document) =>
    pathsInDocument(document).flatMap(({ path, kind, intent, line }) => {
      const task = taskAt(spec, { file: document.file, line });
      const isDue = task ? stageOf(spec, task) === 'open' : !hasTasks;
      return isDue && intent === 'create' && kind === 'file' && path.includes('/')
        ? { path, from: document.file }
        : [];
    }),
  );
  const planned = uniqueBy(toMake, ({ path }) => path);
  const made = await filterAsync(planned, ({ path, from }) => wasMade(path, from, project));
  return made.length >= Math.max(BUILT.files, BUILT.share * planned.length);
}

export const instructionTest = query(async (project: Project, spec: Spec): Promise<PlaceTest> => {
  const stage = stageOf(spec);
  if (stage === 'living') return () => true;
  if (stage === 'done' || (await wasBuiltUnticked(spec, project))) return () => false;
  const isDesignAhead = !isCarriedOut(spec);
  return (at) => {
    const task = taskAt(spec, at);
    return task ? stageOf(spec, task) !== 'done' : isDesignAhead;
  };
});

const recordsProgress = (spec: Spec): boolean =>
  spec.items.some(
    ({ kind, done, statuses, blocks, fields }) =>
      done === true ||
      statuses?.length ||
      fields.some(({ key }) => key === 'status') ||
      (done === false && !blocks.length) ||
      (kind === 'task' && listItemsIn(blocks).some(({ box }) => box !== undefined)),
  );

/** Whether nothing tells that an old document is still to be acted on: its spec has no task with a box or a status. */
export async function isDormant(spec: Spec, file: string, project: Project): Promise<boolean> {
  if (stageOf(spec) === 'living' || recordsProgress(spec)) return false;
  return (await historyOf(project)).ageOf(file) > DORMANT_AFTER;
}

/** Whether the project has moved on since any of these files last changed. Writing more specs is not moving on. */
const hasMovedOn = keptQuery(
  'moved on',
  async (project, [files, lists]: [string[], number]): Promise<boolean> => {
    const { commits } = await historyOf(project);
    const idleTimes = files.map((file) =>
      commits.findIndex(({ changes }) => changes.some(({ last }) => last === file)),
    );
    const later = commits
      .slice(0, Math.max(0, Math.min(...idleTimes)))
      .map(({ changes }) => changes.map(({ last }) => last));
    const work = later.filter((paths) => paths.some((path) => !path.endsWith('.md')));
    const names = files.map(nameOf);
    const byName = groupBy(new Set(later.flat().filter((path) => names.includes(nameOf(path)))), nameOf);
    const others = Math.max(0, ...[...byName.values()].map(({ length }) => length));
    return work.length > DORMANT_AFTER || (work.length >= LATER_LISTS && others >= lists);
  },
);

/** Whether nobody seems about to work from a spec. Whoever names it, or one of its files, is. */
export async function isLeftBehind({ spec, project, search: [named] }: RuleContext): Promise<boolean> {
  const files = spec.documents.map(({ file }) => file);
  if (
    stageOf(spec) === 'living' ||
    named.some((path) => path && (path === spec.path || files.includes(path)))
  )
    return false;
  // What is left of a spec that was carried out is dropped as soon as the next is taken up.
  return hasMovedOn(project, [files, isCarriedOut(spec) ? 1 : LATER_LISTS]);
}

/** Whether a spec's work has been carried out or left behind. */
export const isOver = async (context: RuleContext): Promise<boolean> =>
  isCarriedOut(context.spec) || isLeftBehind(context);

/** Whether its work has shipped and the project has moved on too. */
export const isHistory = async (context: RuleContext): Promise<boolean> =>
  isCarriedOut(context.spec) && isLeftBehind(context);

/** Whether someone is yet to act on what stands at a place. */
export async function isAhead(at: Place, context: RuleContext): Promise<boolean> {
  return (await instructionTest(context.project, context.spec))(at) && !(await isLeftBehind(context));
}

/** Whether work on a task list began and stopped long ago, so that nobody is about to take up what is open. */
export async function isStalled(spec: Spec, project: Project): Promise<boolean> {
  const ticked = indexOf(spec)
    .ofKind('task')
    .find(({ done }) => done);
  return ticked !== undefined && hasMovedOn(project, [[ticked.at.file], LATER_LISTS]);
}
