import { findSection } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import type { Document, Item, Link, Status } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { withAnyFences, withAnyFrontMatter } from '../lenient.js';
import { stepsIn } from '../listed.js';
import { boxStatus, stepOf } from '../statuses.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { numberKey, QUICK, type PhaseFile } from './layout.js';
import { readPlanFile, TASK_TAG, type Entry, type PlanFile } from './plan-file.js';
import { isGivenUp, listedPlans } from './roadmap.js';

/** Narrows where an item's ID counts, keeping any scope that it has. */
export function putWithin(scope: string | undefined, item: Item): void {
  item.scope = [scope, item.scope].filter(Boolean).join(' ');
}

export interface Plan {
  item: Item;
  /** Absent for a plan that the roadmap lists but that is not yet written. */
  document?: Document;
  /** Its tasks and criteria. */
  parts: Item[];
  /** To its files. */
  links: Link[];
  values: PlanFile['values'];
  isListed?: boolean;
  hasSummary?: boolean;
  /** A quick task, or a plan with no number. */
  isAside?: boolean;
  /** Struck out, reverted or superseded. */
  isGivenUp?: boolean;
}

/** Only the markdown reader knows what these mean. */
const NEEDS_OUTLINE = /specgraph-ignore|^<{7} /m;
const STOPPED_SHORT =
  /^status: *["']?(?:partial|blocked|incomplete|in.progress|checkpoint|paused|awaiting|pending|failed|halted)/im;
const PATH = /^[^\s<>]*[./][^\s<>]*$/;
/** `2`, or `10-01-02` with the plan's number. */
const TASK_ID = new RegExp(`(?:\\d[\\d.]*-\\d+-)?${NUMBERED_TASK.source}`);
const STEPS_TITLE = /^(?:implementation )?(?:plan|tasks|steps)$/i;

const idOf = ({ phase, plan }: PhaseFile): string => (plan ? `${phase}-${plan}` : phase);

function fileLinks(from: Item, entries: readonly Entry[]): Link[] {
  return entries
    .filter(({ value }) => PATH.test(value))
    .map(({ value: to, line }) => ({
      kind: 'implemented-in',
      from,
      to,
      expects: [],
      at: { file: from.at.file, line },
    }));
}

async function documentOf(file: string, { tasks }: PlanFile, project: Project): Promise<Document> {
  const blocks = tasks.flatMap((task) => task.blocks);
  if (tasks.length && !project.mayHold(file, NEEDS_OUTLINE))
    return { file, role: 'tasks', outline: { blocks, comments: [], defects: [] } };
  const outline = withAnyFrontMatter(await project.outline(file));
  return { file, role: 'tasks', outline: tasks.length ? { ...outline, blocks } : outline };
}

/** The tasks of a plan that is plain markdown. */
function writtenTasks(document: Document): Item[] {
  const numbered = readTasks(document, { id: TASK_ID }).filter(({ id }) => id);
  return numbered.length ? numbered : stepsIn(document, findSection(document.outline.blocks, STEPS_TITLE));
}

async function readPlan(place: PhaseFile, project: Project): Promise<Plan> {
  const { file } = place;
  const content = readPlanFile(project.workspace.read(file).text ?? '');
  const document = await documentOf(file, content, project);
  const { values, objective } = content;
  const at = (key: string): Entry[] => values.get(key) ?? [];
  const itemOf = (kind: Item['kind'], id: string, title: string, line: number): Item => ({
    kind,
    id,
    title,
    text: title,
    at: { file, line },
    blocks: [],
    fields: [],
  });
  const item = itemOf('plan', idOf(place), objective, 1);
  const wave = parseInt(at('wave')[0]?.value ?? '');
  // Plans that close gaps run by themselves, and count their waves from 1 again.
  if (wave >= 0 && at('gap_closure')[0]?.value !== 'true') item.wave = wave;

  const links = fileLinks(item, [...at('files_modified'), ...at('must_haves.artifacts.path')]);
  const tasks = content.tasks.map(({ name, line, blocks }, nth): Item => ({
    ...itemOf('task', `${item.id}.${nth + 1}`, name, line),
    text: undefined,
    blocks,
  }));
  const written = writtenTasks(document);
  // A quick task may be too small to have parts.
  if (place.phase === QUICK && !tasks.length && !written.length) document.role = 'notes';
  for (const task of written) putWithin(item.id, task);
  const criteria = at('must_haves.truths').map(({ value, line }) => itemOf('criterion', '', value, line));
  const parts = [...tasks, ...written, ...criteria];
  for (const part of parts) part.parent ??= item;
  return {
    item,
    document,
    parts,
    links,
    values,
    isAside: place.phase === QUICK || place.isWorded,
    isGivenUp: stepOf(at('status')[0]?.value ?? '') === 'dropped',
  };
}

function summaryStatus(plan: Plan, summaries: readonly PhaseFile[], project: Project): Status[] {
  const source = 'the summaries';
  const own =
    summaries.find((summary) => numberKey(idOf(summary)) === numberKey(plan.item.id)) ??
    // One summary may speak for all the plans that were written.
    (plan.document && summaries.find((summary) => !summary.plan));
  if (own) {
    plan.hasSummary = true;
    const says = `has run, as ${nameOf(own.file)} shows`;
    return project.mayHold(own.file, STOPPED_SHORT)
      ? []
      : [{ done: true, says, source, at: { file: own.file, line: 1 } }];
  }
  const isCovered = !plan.item.id.includes('-') && summaries.length > 0;
  return plan.document && !isCovered
    ? [{ done: false, says: 'has no summary', source, steers: true, at: plan.item.at }]
    : [];
}

/** Decides whether a plan has run, and what follows for its parts. */
function settle(plan: Plan, summaries: readonly PhaseFile[], project: Project): void {
  const { item, parts, document } = plan;
  item.statuses = [...(item.statuses ?? []), ...summaryStatus(plan, summaries, project)];
  item.done = item.statuses.length
    ? item.statuses.some(({ done }) => done)
    : summaries.some((each) => !each.plan);
  if (plan.isGivenUp) {
    for (const each of [item, ...parts]) each.optional = true;
    if (document) document.archived = true;
  }
  // Nothing audits a task beside the roadmap once it has run.
  if (document && item.done && plan.isAside) document.archived = true;
  if (document && item.done) document.outline = withAnyFences(document.outline);
  // A plan is carried out whole, and nobody ticks what is in it.
  for (const part of parts) if (part.kind === 'task') part.done = item.done || part.done === true;
}

/** The plans of one phase: those in its folder and those in the roadmap's checklist. */
export async function readPlans(
  phase: Item | undefined,
  files: readonly PhaseFile[],
  project: Project,
): Promise<Plan[]> {
  const written = files.filter(
    ({ kind, file, isWorded }) => kind === 'plan' && (!isWorded || project.mayHold(file, TASK_TAG)),
  );
  // Beside numbered plans, one for the whole phase is the outline that they were made from.
  const numbered = written.filter(({ plan }) => plan);
  const isSplit = numbered.some(({ isWorded }) => !isWorded);
  const plans = await Promise.all((isSplit ? numbered : written).map((file) => readPlan(file, project)));
  const byId = groupBy(plans, ({ item }) => numberKey(item.id));
  // `02-01-PLAN.md` and `02-01-fix-PLAN.md` are two plans to GSD.
  for (const { item, parts } of [...byId.values()].flatMap((same) => same.slice(1)))
    for (const each of [item, ...parts]) each.scope = nameOf(item.at.file);

  const listed = phase ? listedPlans(phase) : [];
  for (const { id, title, block } of listed) {
    const file = phase?.at.file ?? '';
    const isOnlyOne = listed.length === 1 && plans.length === 1;
    let plan = byId.get(numberKey(id))?.[0] ?? (isOnlyOne ? plans[0] : undefined);
    if (!plan) {
      const item: Item = {
        kind: 'plan',
        id,
        // A phase may list a plan that has moved to another.
        scope: numberKey(id).startsWith(`${phase?.id}-`) ? phase?.scope : `phase ${phase?.id}`,
        title,
        at: { file, line: block.line },
        blocks: [block],
        fields: [],
      };
      plans.push((plan = { item, parts: [], links: [], values: new Map() }));
    }
    plan.isListed = true;
    plan.isGivenUp ||= isGivenUp(block, title);
    plan.item.title ||= title;
    plan.item.statuses = boxStatus(block, file, "the roadmap's lists of plans");
  }

  const summaries = files.filter(({ kind }) => kind === 'summary');
  for (const plan of plans) {
    plan.item.parent = phase;
    settle(plan, summaries, project);
  }
  return plans;
}
