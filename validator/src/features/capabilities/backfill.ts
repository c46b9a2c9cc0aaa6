import type { CapabilityMap, Store } from '../../formats/capabilities/capability.js';
import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import type { Written } from '../../workspace/write-together.js';
import { readArtifacts } from './artifacts.js';
import type { FieldChange } from './change-entry.js';
import { hasFiles, putNew, startMap } from './create.js';
import { changeMap, type Draft } from './draft.js';
import type { MapOptions } from './open.js';
import { proposalsFor, sharedAreas, type Proposal } from './proposals.js';
import { areaFolder } from './store.js';
import { putUpdate } from './update.js';

export interface Backfill extends Written {
  proposals: (Proposal & { id: string })[];
  /** Entries of a flat markdown index, and the domains that they go to. */
  moves: { from: string; to: string }[];
}

function changesFor(proposal: Proposal, store: Store): FieldChange[] {
  const built = store === 'yaml' ? 'implemented' : 'active';
  const lists = ['tags', 'acceptance', 'references', 'specRefs', 'decisionRefs', 'kbRefs'] as const;
  return [
    { field: 'status', set: proposal.isBuilt ? built : 'planned' },
    { field: 'summary', set: proposal.summary },
    ...(store === 'yaml'
      ? [{ field: 'intent', set: `TODO: say why it exists. Drawn from ${proposal.source}` } as const]
      : []),
    ...lists.flatMap((field) => (proposal[field]?.length ? { field, add: proposal[field] } : [])),
    { field: 'features', add: proposal.features?.map((slug) => ({ slug, role: 'core' })) },
  ];
}

function isMapped(
  { slug, title, features = [], source }: Proposal,
  { capabilities }: CapabilityMap,
): boolean {
  return capabilities.some(
    (known) =>
      nameOf(known.id) === slug ||
      known.title.toLowerCase() === title.toLowerCase() ||
      known.specRefs.includes(source) ||
      known.features.some((feature) => features.includes(feature.slug)),
  );
}

async function moveFlatEntries(draft: Draft, { capabilities }: CapabilityMap): Promise<Backfill['moves']> {
  const flat = capabilities.filter(({ id, store }) => store === 'markdown' && !id.includes('/'));
  const tagCounts = groupBy(
    flat.flatMap(({ tags }) => tags),
    (tag) => tag,
  );
  const areaOf = sharedAreas(flat.map(({ id }) => id));
  const moves = [];
  for (const { id, tags, claimed } of flat) {
    const [commonest] = tags.toSorted(
      (a, b) => (tagCounts.get(b)?.length ?? 0) - (tagCounts.get(a)?.length ?? 0),
    );
    moves.push({
      from: id,
      to: (await putUpdate(draft, { id, area: claimed?.domain ?? commonest ?? areaOf(id), changes: [] })).id,
    });
  }
  return moves;
}

/** Proposes capabilities for what the map lacks. Writes them only with `write`; `only` picks some by ID or slug. */
export function backfill(
  options: MapOptions & { write?: boolean; store?: Store; only?: string[] },
): Promise<Backfill> {
  return changeMap({ ...options, mayStart: true, dryRun: !options.write }, async (draft) => {
    const found = await draft.map();
    const artifacts = await readArtifacts(draft.project, found.base);
    const fresh = (await proposalsFor(draft.project, found.base, artifacts)).filter(
      (proposal) => !isMapped(proposal, found),
    );
    const isPicked = ({ area, slug }: Proposal, name: string): boolean =>
      slug === name || `${areaFolder(area, found)}/${slug}` === name;
    const stray = options.only?.find((name) => !fresh.some((proposal) => isPicked(proposal, name)));
    if (stray)
      throw new CannotRun(
        `${quote(stray)} is not among the proposals; run \`specgraph capabilities backfill\` to see them.`,
      );
    const picked = fresh.filter((proposal) => options.only?.some((name) => isPicked(proposal, name)) ?? true);
    if (picked.length && !hasFiles(draft, found)) startMap(draft, found.path, options.store ?? 'yaml');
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
      proposals.push({ id, ...proposal });
    }
    return { proposals, moves };
  });
}
