import { sectionsIn } from '../../markdown/outline.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link, Role, Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { termsOf } from '../../text/terms.js';
import type { Candidate } from '../format.js';
import { withAnyFences, withAnyFrontMatter } from '../lenient.js';
import { listedItems } from '../listed.js';
import { saidOfLater } from '../put-off.js';
import { classify, numberKey, type Page, type PhaseFile } from './layout.js';
import { deferredBy, linksOfPhase, linksOfPlan, linksOfTable, type Defined } from './links.js';
import { readPlans, type Plan } from './plans.js';
import { addStateRows, missingPlans, planTotals, settlePhases, settleRequirements } from './progress.js';
import { readRequirements, requirementsIn, requirementTotals, type Traced } from './requirements.js';
import { criteriaOf, currentPhase, isDetailed, readPhases, shippedPhases } from './roadmap.js';
import { unreadPlans } from './unread.js';

const ROLES: Record<Page['kind'], Role> = { requirements: 'requirements', roadmap: 'design', state: 'notes' };
/** A phase's decisions and success criteria, which plans cite beside requirements. */
const OWN_TO_PHASE = /^(?:D|SC)-/;

/** The work under way, which has no name, or a finished milestone. */
interface Milestone {
  name?: string;
  pages: Partial<Record<Page['kind'], Document>>;
  requirements: Item[];
  traced: Traced[];
  phases: Item[];
  plans: Map<Item | string, Plan[]>;
}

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
  return { name: 'shipped', pages: {}, requirements: [], traced: [], phases, plans: new Map() };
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

/** How many words of a phase's title the name of a folder has. */
function likeness({ title }: Item, folder: string): number {
  const words = new Set(termsOf(folder.replaceAll('-', ' ')));
  return termsOf(title).filter((term) => words.has(term)).length;
}

/**
 * Gives each folder to a phase. A finished milestone may leave its folders where they were, and a number may be
 * used again, so names decide between those of one number. A folder whose phase has another was given up.
 */
async function addPlans(
  milestones: readonly Milestone[],
  files: readonly PhaseFile[],
  project: Project,
): Promise<void> {
  const folders = [...groupBy(files, ({ milestone, folder }) => `${milestone} ${folder}`).values()].map(
    (own) => {
      const { milestone: name, phase: number = '', folder = '' } = own[0] ?? {};
      const homes = milestones.filter((each) => !name || each.name === name);
      const choices = homes.flatMap((home) =>
        home.phases
          .filter(({ id }) => id === numberKey(number))
          .map((phase) => ({ home, phase, fit: likeness(phase, folder) })),
      );
      return { own, folder, homes, choices: choices.sort((a, b) => b.fit - a.fit) };
    },
  );
  const fitOf = ({ choices }: (typeof folders)[number]): number => choices[0]?.fit ?? 0;
  for (const { own, folder, homes, choices } of folders.toSorted((a, b) => fitOf(b) - fitOf(a))) {
    const { home = homes[0], phase } = choices.find((each) => !each.home.plans.has(each.phase)) ?? {};
    const plans = await readPlans(phase, own, project);
    home?.plans.set(phase ?? own[0]?.file ?? folder, plans);
    for (const { item, parts, document } of choices.length && !phase ? plans : []) {
      for (const each of [item, ...parts]) Object.assign(each, { scope: folder, optional: true });
      if (document) document.archived = true;
    }
  }
  for (const { phases, plans } of milestones) {
    for (const phase of phases) if (!plans.has(phase)) plans.set(phase, await readPlans(phase, [], project));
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
    ...linksOfTable(milestone.traced, listing, defined),
  ];
}

/** A later milestone may use an ID again. The earlier item then keeps it within a scope, and loses its links. */
function withoutReuse(
  parts: { name?: string; items: Item[]; links: Link[] }[],
): Pick<Spec, 'items' | 'links'> {
  const taken = new Set<string>();
  const links = parts.flatMap(({ name, items, links: own }) => {
    const reused = items.filter(({ id }) => id && taken.has(id));
    for (const item of reused) item.scope = name;
    for (const { id } of items) taken.add(id);
    const lost = new Set(reused.map(({ id }) => id));
    return own.filter(({ to }) => !lost.has(to));
  });
  return { items: parts.flatMap(({ items }) => items), links };
}

/** An unknown ID is wrong beyond doubt only if it is of a known family and leads no line that might define it. */
function softenUnknown(
  links: Link[],
  { requirements }: Defined,
  others: () => string[],
  project: Project,
): Link[] {
  const known = new Set(requirements.map(idKey));
  const familyOf = (id: string): string => id.replace(/[\d.]+[a-z]?$/, '');
  const families = new Set(requirements.map(familyOf));
  const unknown = links.filter(({ expects, to }) => expects.includes('requirement') && !known.has(idKey(to)));
  const files = unknown.length ? others() : [];
  for (const [to, same] of groupBy(unknown, (link) => link.to)) {
    const definition = new RegExp(`^[^\\p{L}\\n]*(?:\\[x\\]\\W*)?${to.replaceAll('.', '\\.')}\\b`, 'mu');
    const isDoubtful = !families.has(familyOf(to)) || files.some((file) => project.mayHold(file, definition));
    // What finished work cites is history: the requirement may have been dropped since.
    for (const link of same) link.loose ||= isDoubtful || link.from?.done === true;
  }
  // A plan that has run, or that work has gone past, may cite a whole family that has since been replaced.
  const isForeign = ({ kind, from, to }: Link): boolean =>
    OWN_TO_PHASE.test(to) ||
    (kind === 'covers' && from?.kind === 'plan' && !!(from.done === true || from.parent?.isPast));
  return links.filter((link) => !isForeign(link) || families.has(familyOf(link.to)));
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
  settlePhases(plansOf, project);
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
  const others = (): string[] =>
    project.workspace
      .files(path, /\.md$/i)
      .filter((file) => (classify(file)?.kind ?? 'requirements') === 'requirements');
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
    links: softenUnknown(links, defined, others, project),
    ...settled,
  };
  return { ...spec, unread: unreadPlans(path, spec.documents, live.phases, project) };
}
