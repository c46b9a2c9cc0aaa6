// What follows for a phase from its plans, and for a requirement from its phases.
import { statementsIn } from '../../markdown/statements.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { idKey } from '../../model/spec-index.js';
import { label, type Document, type Item, type Link, type Status, type Total } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { stepOf, wordStatus } from '../statuses.js';
import { statedIn } from '../totals.js';
import { numberKey } from './layout.js';
import type { Plan } from './plans.js';
import type { Traced } from './requirements.js';
import { progressRows } from './roadmap.js';
import { openVerdicts, type Verdict } from './verification.js';

/** `Plans: 4 plans in 2 waves`, `Plans: 3/4 plans complete`; not `Plans: 4 plans + 1 for gaps`. */
const STATED_PLANS = /^Plans: (?:\d+\/)?(\d+)(?: plans?\b(?!.*(?:\+|\bgap))|$)/di;
const PLANS_CELL = /(?<=\| ?)\d+\/(\d+)(?= ?\|)/d;
const NOT_STARTED = /not.started/i;

const isDone = ({ statuses = [] }: Item): boolean =>
  statuses.length > 0 && statuses.every(({ done }) => done);

/** A plan that lacks a summary is still to run if the files that it names are not there. Otherwise it lacks paperwork. */
function isUnbuilt({ links }: Plan, { workspace }: Project): boolean {
  return links.length > 0 && 2 * links.filter(({ to }) => workspace.kindOf(to)).length <= links.length;
}

/** What its plans say of a phase. `isStale`: it should be closed by now if they have all run. */
function byPlans(phase: Item, plans: readonly Plan[], isStale: boolean, project: Project): Status[] {
  const source = 'the plans';
  const open = plans.filter(({ item, document }) => document && !item.done && item.statuses?.length);
  const unrun = open.find((plan) => !phase.isPast || isUnbuilt(plan, project));
  const latest = plans.at(-1)?.item;
  // Where no plan shows that it has run, the plans' statuses are not kept.
  if (unrun && plans.some(({ item }) => item.done)) {
    // One that the roadmap no longer lists, in a phase that work has gone past, was given up.
    const steers = unrun.isListed ?? !phase.isPast;
    return [
      { done: false, says: `has no summary for ${label(unrun.item)}`, source, steers, at: unrun.item.at },
    ];
  }
  return latest && isStale && plans.every(({ item }) => item.done)
    ? [{ done: true, says: 'all its plans have run', source, at: latest.at }]
    : [];
}

/** Gaps that the verifier found, and that no plan was written to close. */
function byGaps(plans: readonly Plan[], verdicts: readonly Verdict[]): Status[] {
  if (plans.some(({ values }) => values.has('gap_closure'))) return [];
  return verdicts
    .filter(({ word }) => word === 'gaps_found')
    .map(({ at }) => ({
      done: false,
      says: `has gaps in ${nameOf(at.file)}`,
      step: 'failed',
      source: 'its verification',
      at,
    }));
}

function settlePlan(plan: Plan, { isPast }: Item, project: Project): void {
  const { item, document, isListed } = plan;
  if (!isUnbuilt(plan, project)) for (const status of item.statuses ?? []) status.steers = false;
  // One that the roadmap does not list was given up if work has gone past it.
  if (isPast && document && !item.done && !isListed) document.archived = true;
}

/** From a phase's last plan until the next phase, one place may well call it finished and another not. */
function allowForClosing(statuses: Status[], plans: readonly Plan[], verdicts: readonly Verdict[]): void {
  if (!plans.length || !plans.every(({ item }) => item.done)) return;
  for (const status of statuses) if (verdicts.length || status.step === 'begun') status.steers = false;
}

export function settlePhases(
  plansOf: ReadonlyMap<Item, readonly Plan[]>,
  current: string | undefined,
  project: Project,
): void {
  const last = Math.max(...[...plansOf.keys()].filter(isDone).map(({ id }) => parseFloat(id)));
  const begun = [...plansOf].filter(
    ([{ statuses = [] }, plans]) => statuses.some(({ done }) => done) || plans.some(({ item }) => item.done),
  );
  for (const [phase, all] of plansOf) {
    const plans = all.filter(({ isGivenUp }) => !isGivenUp);
    const verdicts = openVerdicts(plans, project);
    phase.isPast = begun.some(([{ id }]) => parseFloat(id) > parseFloat(phase.id));
    const statuses = (phase.statuses ??= []);
    for (const plan of plans) settlePlan(plan, phase, project);
    // A phase whose plans have run is open until it is verified, so it is stale only if work has gone past it,
    // and STATE.md too, or if it is said not to have begun.
    const isStale =
      (parseFloat(phase.id) < last && phase.id !== current) ||
      statuses.some(({ says }) => NOT_STARTED.test(says));
    statuses.push(...byPlans(phase, plans, isStale, project));
    if (!phase.isPast) allowForClosing(statuses, plans, verdicts);
    phase.done = isDone(phase) || undefined;
    if (phase.done) statuses.push(...byGaps(plans, verdicts));
  }
}

/** STATE.md may keep a table of phases too, or one of checks on them. Only "not started" is surely of the phase. */
export function addStateRows(phases: readonly Item[], state: Document): void {
  for (const { id, row, status } of progressRows(state).filter((each) => NOT_STARTED.test(each.status)))
    phases
      .find((phase) => phase.id === id)
      ?.statuses?.push(...wordStatus(status, { file: state.file, line: row.line }, "STATE.md's table"));
}

/** A requirement whose phases are all complete is done, unless the table says why not. */
export function settleRequirements(
  requirements: readonly Item[],
  links: readonly Link[],
  traced: readonly Traced[],
): void {
  const covering = groupBy(
    links.filter(({ kind, from }) => kind === 'covers' && from?.kind === 'phase'),
    ({ to }) => idKey(to),
  );
  const explained = new Set(
    traced.filter(({ status }) => status && !/^\S+$/.test(stepOf(status) ? status : '')).map(({ id }) => id),
  );
  for (const { id, statuses } of requirements) {
    const phases = (covering.get(idKey(id)) ?? []).flatMap(({ from }) => from ?? []);
    const phase = phases.at(-1);
    const at = phase?.statuses?.[0]?.at;
    if (!phase || !at || !statuses?.length || explained.has(id) || !phases.every(({ done }) => done))
      continue;
    // One that is open in every place of its own may not have been delivered, and holds up the milestone's audit.
    if (!statuses.some(({ done }) => done)) for (const status of statuses) status.steers = true;
    statuses.push({
      done: true,
      says: `${label(phase)}, which delivers it, is complete`,
      source: 'the completed phases',
      at,
    });
  }
}

export function planTotals(roadmap: Document, plansOf: ReadonlyMap<Item, readonly Plan[]>): Total[] {
  const rows = groupBy(progressRows(roadmap), ({ id }) => id);
  return [...plansOf].flatMap(([phase, plans]) => {
    const listed = plans.filter(({ isListed }) => isListed).length;
    // Without a list, the files may be only those that were kept.
    if (!listed || phase.at.file !== roadmap.file) return [];
    // GSD's tools sometimes paste one phase's list under the others.
    if (plans.every(({ item }) => !numberKey(item.id).startsWith(`${phase.id}-`))) return [];
    const kept = plans.filter(({ isGivenUp }) => !isGivenUp).length;
    const counts = [plans.length, listed, plans.filter(({ document }) => document).length, kept];
    const isPast = phase.done ?? phase.isPast;
    return [
      ...statementsIn(phase.blocks).flatMap((text) => statedIn(text, STATED_PLANS)),
      ...(rows.get(phase.id) ?? []).slice(-1).flatMap(({ row }) => statedIn(row, PLANS_CELL)),
    ]
      .filter(({ stated }) => stated > 0)
      .map((stated) => ({ ...stated, file: roadmap.file, by: label(phase), noun: 'plans', counts, isPast }));
  });
}

/** A ticked plan of which there is nothing, in a phase whose other plans are there, and that work has not gone past. */
export function missingPlans(plans: readonly Plan[]): Problem[] {
  if (!plans.some(({ document, isListed }) => document && isListed)) return [];
  return plans
    .filter(({ item, document, hasSummary }) => item.done && !document && !hasSummary)
    .filter(({ item }) => !item.optional && !item.parent?.isPast)
    .map(({ item }) => ({
      at: item.at,
      description: `${label(item)} is ticked, but has neither a plan file nor a summary`,
      suggestion: `Restore ${item.id}-PLAN.md, or take the plan off the roadmap`,
      cause: {
        description: '{names} are ticked, but have neither a plan file nor a summary',
        name: label(item),
      },
    }));
}
