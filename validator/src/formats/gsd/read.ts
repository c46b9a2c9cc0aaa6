import { listItemsIn, sectionsIn } from '../../markdown/outline.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link, Role, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Candidate } from '../format.js';
import { withAnyFences, withAnyFrontMatter } from '../lenient.js';
import { listedItems } from '../listed.js';
import { saidOfLater } from '../put-off.js';
import { softenUnknown } from '../unknown-ids.js';
import { classify, numberKey, type Page } from './layout.js';
import { deferredBy, linksOfPhase, linksOfPlan, linksOfTable, type Defined } from './links.js';
import { addPlans, SHIPPED, type Milestone } from './milestones.js';
import { putWithin, type Plan } from './plans.js';
import { addStateRows, missingPlans, planTotals, settlePhases, settleRequirements } from './progress.js';
import { readRequirements, requirementsIn, requirementTotals } from './requirements.js';
import { criteriaOf, currentPhase, isDetailed, readPhases, shippedPhases } from './roadmap.js';
import { unreadPlans } from './unread.js';

const ROLES: Record<Page['kind'], Role> = { requirements: 'requirements', roadmap: 'design', state: 'notes' };
/** A phase's decisions and success criteria, which plans cite beside requirements. */
const OWN_TO_PHASE = /^(?:D|SC)-/;
const ON_FINISHED_WORK = /(?:SUMMARY|VERIFICATION|VALIDATION|UAT)\.md$/i;

const familyOf = (id: string): string => id.replace(/[\d.]+[a-z]?$/, '');
const isPast = (item: Item | undefined): boolean => !!(item?.isPast ?? item?.parent?.isPast);

/** A roadmap that stands alone may define the requirements in a chapter of its own. */
function registerIn(roadmap: Document): Document {
  const blocks = sectionsIn(roadmap.outline.blocks).filter(
    ({ level, text }) => level === 2 && /requirement/i.test(text) && !/coverage|trac|map|phase/i.test(text),
  );
  return { ...roadmap, outline: { ...roadmap.outline, blocks } };
}

async function readPages(
  name: string | undefined,
  own: readonly Page[],
  project: Project,
): Promise<Milestone> {
  const pages: Milestone['pages'] = {};
  for (const { kind, file } of own)
    pages[kind] = {
      file,
      role: ROLES[kind],
      outline: withAnyFrontMatter(await project.outline(file)),
      archived: !!name,
    };
  const listing = pages.requirements ?? (pages.roadmap && registerIn(pages.roadmap));
  const { items = [], traced = [] } = listing ? readRequirements(listing) : {};
  const phases = pages.roadmap ? readPhases(pages.roadmap) : [];
  return { name, pages, requirements: items, traced, phases, plans: new Map() };
}

/** Takes out of the work under way the phases that have shipped, and keeps those that no archive has. */
function takeShipped(live: Milestone, archives: readonly Milestone[], project: Project): Milestone {
  const file = live.pages.roadmap?.file;
  const shipped = shippedPhases(live.phases, file ? (project.workspace.read(file).text ?? '') : '');
  const archived = new Set(archives.flatMap(({ phases }) => phases.filter(isDetailed).map(({ id }) => id)));
  live.phases = live.phases.filter((phase) => !shipped.includes(phase));
  const phases = shipped.filter(({ id }) => !archived.has(id));
  return { name: SHIPPED, pages: {}, requirements: [], traced: [], phases, plans: new Map() };
}

/** Each roadmap lists the phases of earlier milestones again, as a line each. */
function dropRecaps(milestones: readonly Milestone[]): void {
  const detailed = new Set(milestones.flatMap(({ phases }) => phases.filter(isDetailed).map(({ id }) => id)));
  const recaps = new Set<string>();
  for (const milestone of milestones.toReversed()) {
    const isNew = ({ id }: Item): boolean => !detailed.has(id) && recaps.size < recaps.add(id).size;
    milestone.phases = milestone.phases.filter((phase) => isDetailed(phase) || isNew(phase));
  }
}

const plansIn = ({ plans }: Milestone): Plan[] =>
  [...plans.values()].flat().sort((a, b) => a.item.id.localeCompare(b.item.id, 'en', { numeric: true }));

function itemsOf(milestone: Milestone): Item[] {
  const { requirements, phases, pages, name } = milestone;
  const { roadmap } = pages;
  const items = [
    ...requirements,
    ...phases.flatMap((phase) => [phase, ...(roadmap ? criteriaOf(roadmap, phase) : [])]),
    ...plansIn(milestone).flatMap(({ item, parts }) => [item, ...parts]),
  ];
  for (const item of name ? items : []) {
    delete item.statuses;
    if (item.kind === 'task' || item.kind === 'plan' || item.kind === 'phase') item.done = true;
  }
  return items;
}

function linksOf(milestone: Milestone, defined: Defined): Link[] {
  const ofPhases = milestone.phases.flatMap((phase) => linksOfPhase(phase, defined));
  const listing = new Set(ofPhases.filter(({ kind }) => kind === 'covers').map(({ from }) => from));
  // What a finished milestone asked for may have gone with its REQUIREMENTS.md.
  const isKept = ({ kind, to }: Link): boolean =>
    !milestone.name || kind !== 'covers' || defined.requirements.includes(to);
  return [
    ...ofPhases.filter(isKept),
    ...plansIn(milestone).flatMap((plan) =>
      plan.item.optional ? plan.links : [...linksOfPlan(plan, defined), ...plan.links],
    ),
    ...linksOfTable(milestone.traced, milestone.phases, listing, defined),
  ];
}

/** A later milestone may use an ID again. The earlier item then keeps it within a scope, and loses its links. */
function withoutReuse(
  parts: { name?: string; items: Item[]; links: Link[] }[],
): Pick<Spec, 'items' | 'links'> {
  const taken = new Set<string>();
  const links = parts.flatMap(({ name, items, links: own }) => {
    const reused = items.filter(({ id }) => id && taken.has(id));
    for (const item of reused) putWithin(name, item);
    for (const { id } of items) taken.add(id);
    const lost = new Set(reused.map(({ id }) => id));
    return own.filter(({ to }) => !lost.has(to));
  });
  return { items: parts.flatMap(({ items }) => items), links };
}

/** What finished work cites or awaited is history: it may have been dropped, or have gone with its milestone. */
function withoutBygone(links: Link[], defined: Defined, path: string, project: Project): Link[] {
  const { requirements, phases, plans } = defined;
  const known = new Set(requirements.map(idKey));
  const families = new Set(requirements.map(familyOf));
  const isUnknown = ({ expects, to }: Link): boolean =>
    expects.includes('requirement') && !known.has(idKey(to));
  // A project that has got on without one makes up IDs as it goes.
  const hasNoRegister = !known.size && [...phases.values()].some(({ done }) => done);
  const kept = links.filter((link) => {
    const { kind, from, to } = link;
    const isOver = from?.done === true || isPast(from);
    if (kind === 'depends-on') return !isOver || phases.has(numberKey(to)) || plans.has(numberKey(to));
    if (!isUnknown(link)) return true;
    return families.has(familyOf(to)) ? !isPast(from) : !isOver && !hasNoRegister && !OWN_TO_PHASE.test(to);
  });
  const unknown = kept.filter(isUnknown);
  const files = unknown.length ? project.workspace.files(path, /\.md$/i) : [];
  const registers = files.filter((file) => ['requirements', 'roadmap'].includes(classify(file)?.kind ?? ''));
  const papers = files.filter((file) => !classify(file) && !ON_FINISHED_WORK.test(file));
  softenUnknown(unknown, () => registers, papers, project);
  for (const link of unknown) link.loose ||= !families.has(familyOf(link.to));
  // A phase's own papers number its decisions and checks. Any other ID in doubt is one fault, however many cite it.
  const doubted = unknown.filter(({ loose }) => loose);
  const told = uniqueBy(
    doubted.filter(({ to, seenIn }) => !seenIn || families.has(familyOf(to))),
    ({ to }) => to,
  );
  const dropped = new Set(doubted.filter((link) => !told.includes(link)));
  return kept.filter((link) => !dropped.has(link));
}

function settle(
  live: Milestone,
  links: readonly Link[],
  defined: Defined,
  project: Project,
): Pick<Spec, 'totals' | 'mismatches'> {
  const { requirements, roadmap, state } = live.pages;
  const current = state && currentPhase(state);
  live.phases.find(({ id }) => id === current?.id)?.statuses?.push(...(current?.statuses ?? []));
  const plansOf = new Map(live.phases.map((phase) => [phase, live.plans.get(phase) ?? []]));
  settlePhases(plansOf, current?.id, project);
  if (state) addStateRows(live.phases, state);
  settleRequirements(live.requirements, links, live.traced);
  const deferred = new Set(live.phases.flatMap((phase) => deferredBy(phase, defined)));
  const covered = new Set(links.flatMap(({ kind, to }) => (kind === 'covers' ? idKey(to) : [])));
  const later = [roadmap, state]
    .flatMap((page) => saidOfLater(page?.outline.blocks ?? []))
    .flatMap((text) => requirementsIn(text, defined.requirements).map(idKey));
  for (const key of later) if (!covered.has(key)) deferred.add(key);
  for (const item of live.requirements) if (deferred.has(idKey(item.id))) item.optional = true;
  return {
    totals: [
      ...(requirements ? requirementTotals(requirements, live.requirements, live.traced) : []),
      ...(roadmap ? planTotals(roadmap, plansOf) : []),
    ],
    mismatches: [...plansOf.values()].flatMap(missingPlans),
  };
}

/** A project with no REQUIREMENTS.md lists what it wants, without IDs, in PROJECT.md. */
async function readBrief(path: string, project: Project): Promise<Document[]> {
  const file = `${path}/PROJECT.md`;
  if (!project.workspace.kindOf(file)) return [];
  return [{ file, role: 'notes', outline: withAnyFences(withAnyFrontMatter(await project.outline(file))) }];
}

export async function readGsd({ path, files }: Candidate, project: Project): Promise<Spec> {
  const places = files.flatMap((file) => classify(file) ?? []);
  const pages = groupBy(
    places.filter((place): place is Page => place.kind in ROLES),
    ({ milestone }) => milestone,
  );
  const names = [...new Set(places.flatMap(({ milestone }) => milestone ?? []))];
  names.sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  const live = await readPages(undefined, pages.get(undefined) ?? [], project);
  const archives = await Promise.all(names.map((name) => readPages(name, pages.get(name) ?? [], project)));
  const milestones = [live, takeShipped(live, archives, project), ...archives];
  dropRecaps(milestones);
  await addPlans(
    milestones,
    places.filter((place) => 'phase' in place),
    project,
  );

  const byKey = (items: Item[]): Map<string, Item> =>
    new Map(uniqueBy(items, ({ id }) => numberKey(id)).map((item) => [numberKey(item.id), item]));
  const defined: Defined = {
    requirements: milestones.flatMap(({ requirements }) => requirements.map(({ id }) => id)),
    phases: byKey(milestones.flatMap(({ phases }) => phases)),
    plans: byKey(
      milestones.flatMap(plansIn).flatMap(({ item, isGivenUp }) => (item.optional && !isGivenUp ? [] : item)),
    ),
  };
  const { items, links } = withoutReuse(
    milestones.map((each) => ({ name: each.name, items: itemsOf(each), links: linksOf(each, defined) })),
  );
  const briefs = defined.requirements.length ? [] : await readBrief(path, project);
  const settled = settle(live, links, defined, project);
  const { requirements: register } = live.pages;
  // Between milestones, the file only says that there is none.
  if (
    register &&
    archives.length &&
    !listItemsIn(register.outline.blocks).length &&
    !live.requirements.length
  )
    register.role = 'notes';
  const spec: Spec = {
    format: 'gsd',
    path,
    documents: [
      ...briefs,
      ...milestones.flatMap((milestone) => [
        ...Object.values(milestone.pages),
        ...plansIn(milestone).flatMap(({ document }) =>
          document ? { ...document, archived: !!milestone.name || document.archived } : [],
        ),
      ]),
    ],
    items: [...briefs.flatMap((brief) => listedItems(brief)), ...items],
    links: withoutBygone(links, defined, path, project),
    ...settled,
  };
  return { ...spec, unread: unreadPlans(path, spec.documents, live.phases, project) };
}
