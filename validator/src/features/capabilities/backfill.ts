import type { CapabilityMap, Store } from '../../formats/capabilities/capability.js';
import { areasOf } from '../../graph/survey/areas.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import type { Written } from '../../workspace/write-together.js';
import type { FieldChange } from './change-entry.js';
import { hasFiles, putNew, startMap } from './create.js';
import { changeMap, type Draft } from './draft.js';
import type { MapOptions, OpenMap } from './open.js';
import { planned, proposalNamed, type Plan, type Proposed } from './plan.js';
import { proposalsFor, type Proposal } from './proposals.js';
import { areaFolder } from './store.js';
import { putUpdate } from './update.js';

export interface Backfill extends Written {
  proposals: Proposed[];
  /** Entries of a flat markdown index, and the domains that they go to. */
  moves: { from: string; to: string }[];
}

export interface BackfillOptions extends MapOptions {
  write?: boolean;
  store?: Store;
  /** Picks proposals by ID or slug. */
  only?: string[];
  plan?: Plan;
}

function changesFor(proposal: Proposal, store: Store): FieldChange[] {
  const { status, summary, intent, references = [] } = proposal;
  const lists = ['acceptance', 'references', 'specRefs', 'decisionRefs', 'kbRefs'] as const;
  const changes: FieldChange[] = [
    { field: 'summary', set: summary },
    { field: 'intent', set: intent },
    ...lists.flatMap((field) => (proposal[field]?.length ? { field, add: proposal[field] } : [])),
    { field: 'features', add: proposal.features?.map((slug) => ({ slug, role: 'core' })) },
  ];
  if (store === 'markdown')
    return [{ field: 'status', set: proposal.isBuilt ? 'active' : 'planned' }, ...changes];
  const unlocated = {
    code: 'missing-implementation-references',
    reason: `${proposal.source} says that work was done, but does not lead to its code.`,
  };
  return [
    { field: 'status', set: status },
    { field: 'acceptance', set: [] },
    ...changes,
    { field: 'acceptedGaps', add: status === 'planned' || references.length ? [] : [unlocated] },
  ];
}

function isMapped(proposal: Proposal, { capabilities }: CapabilityMap): boolean {
  const { slug, title, features = [], source, specRefs = [], references = [] } = proposal;
  const [own, field] = specRefs.length
    ? [specRefs, 'specRefs' as const]
    : [references, 'references' as const];
  return capabilities.some(
    (known) =>
      nameOf(known.id) === slug ||
      known.title.toLowerCase() === title.toLowerCase() ||
      known.specRefs.includes(source) ||
      known.features.some((feature) => feature.slug === slug || features.includes(feature.slug)) ||
      (own.length > 0 && !features.length && own.every((each) => known[field].includes(each))),
  );
}

async function moveFlatEntries(draft: Draft, { capabilities }: CapabilityMap): Promise<Backfill['moves']> {
  const flat = capabilities.filter(({ id, store }) => store === 'markdown' && !id.includes('/'));
  const tagCounts = groupBy(
    flat.flatMap(({ tags }) => tags),
    (tag) => tag,
  );
  const entries = flat.map(({ id, title, summary, tags, claimed }) => {
    const [commonest] = tags.toSorted(
      (a, b) => (tagCounts.get(b)?.length ?? 0) - (tagCounts.get(a)?.length ?? 0),
    );
    return { id, title: title || id, summary, area: claimed?.domain ?? commonest };
  });
  const areas = areasOf(entries);
  const moves = [];
  for (const entry of entries) {
    const { id } = await putUpdate(draft, {
      id: entry.id,
      area: entry.area ?? areas.get(entry),
      changes: [],
    });
    moves.push({ from: entry.id, to: id });
  }
  return moves;
}

async function putProposals(
  draft: Draft,
  { only, plan, store = 'yaml' }: BackfillOptions,
): Promise<Omit<Backfill, keyof Written>> {
  const found = await draft.map();
  const fresh = (await proposalsFor(draft.project, found.base))
    .filter((proposal) => !isMapped(proposal, found))
    .map((proposal) => ({ ...proposal, id: `${areaFolder(proposal.area, found)}/${proposal.slug}` }));
  const picked = plan
    ? planned(plan, fresh)
    : new Set(only?.map((name) => proposalNamed(name, fresh)) ?? fresh);
  if ([...picked].length && !hasFiles(draft, found)) startMap(draft, found.path, store);
  const moves = await moveFlatEntries(draft, found);
  const map = await draft.map();
  const ids = map.capabilities.map(({ id }) => id);
  const proposals = [];
  for (const proposal of picked) {
    const { title: name, area, slug } = proposal;
    const { id } = await putNew(draft, map, ids, {
      name,
      area,
      slug,
      changes: changesFor(proposal, map.store),
    });
    proposals.push({ ...proposal, id });
  }
  return { proposals, moves };
}

/** Proposes capabilities for what the map lacks. Writes them only with `write`. */
export function backfill(options: BackfillOptions): Promise<Backfill> {
  if (options.only && options.plan)
    throw new CannotRun('Give --only or --plan, not both: a plan picks its own proposals.');
  return changeMap({ ...options, mayStart: true, dryRun: !options.write }, (draft) =>
    putProposals(draft, options),
  );
}

/** The map that a backfill would start. Nothing is written. */
export function proposedMap(options: MapOptions): Promise<OpenMap> {
  return changeMap({ ...options, mayStart: true, dryRun: true }, async (draft) => {
    await putProposals(draft, {});
    return { map: await draft.map(), project: draft.project };
  });
}
