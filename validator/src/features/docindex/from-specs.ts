// Puts the features, requirements and decisions of written specs into the index, and links them to its components.
import { formatNamed } from '../../formats/index.js';
import { groupBy, memoize } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import { fieldOf, label, type Item, type Spec } from '../../model/spec.js';
import type { TracedSpec } from '../../graph/results.js';
import { tellingTermsOf } from '../../text/terms.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { claimId, newFeature, ownersOf, sortedSet } from './entries.js';
import type { Component, DocIndex, Feature } from './schema.js';
import { slugOf } from './words.js';

interface Linked {
  ids: string[];
  linkedBy?: 'path' | 'wording';
}

const MOST_GUESSED = 3;
const specName = ({ path, documents }: Spec): string =>
  nameOf(path || (documents[0]?.file ?? '')).replace(/\.md$/i, '');

/** The components that hold the code which `trace` ties to an item or, failing that, those that its title names. */
function linker(index: DocIndex, traced: TracedSpec | undefined): (item: Item) => Linked {
  const owners = ownersOf(index);
  const rows = groupBy(
    [...(traced?.requirements ?? []), ...(traced?.items ?? [])],
    ({ file, line }) => `${file}:${line}`,
  );
  const names = index.technicalComponents.map((component): [Component, string[]] => [
    component,
    [...tellingTermsOf(wordsOf(component.name).join(' '))],
  ]);
  return ({ at, title }) => {
    const links = (rows.get(`${at.file}:${at.line}`) ?? [])
      .flatMap(({ code }) => code)
      .filter(({ path }) => owners.has(path));
    const ids = sortedSet(links.flatMap(({ path }) => owners.get(path)?.id ?? []));
    if (ids.length) return { ids, linkedBy: links.every(({ inferred }) => inferred) ? 'wording' : 'path' };
    const words = tellingTermsOf(title);
    const named = names.filter(([, own]) => own.length > 0 && own.every((word) => words.has(word)));
    return named.length
      ? { ids: named.slice(0, MOST_GUESSED).map(([{ id }]) => id), linkedBy: 'wording' }
      : { ids: [] };
  };
}

/** The feature that an earlier build made, or a scanned one of the same name, or else a new one. */
function featureFor(index: DocIndex, spec: Spec, name: string, epicId: string | null): Feature {
  const key = keyOf(wordsOf(name));
  let feature =
    index.features.find(
      (each) => (each.spec ?? (epicId && spec.path)) === spec.path && each.epicId === epicId,
    ) ?? index.features.find((each) => each.source !== 'spec' && keyOf(wordsOf(each.name)) === key);
  if (!feature) {
    feature = newFeature(
      claimId(
        [`feat-${slugOf(name) || slugOf(epicId ?? 'spec')}`],
        new Set(index.features.map(({ id }) => id)),
      ),
      name,
      'spec',
    );
    index.features.push(feature);
  }
  return Object.assign(feature, { source: 'spec', spec: spec.path, epicId });
}

function statusOf(tasks: readonly Item[], isLinked: boolean): string {
  const done = tasks.filter((task) => task.done || task.optional).length;
  if (!tasks.length) return isLinked ? 'in-progress' : 'planned';
  return done === tasks.length ? 'implemented' : done ? 'in-progress' : 'planned';
}

/** Each feature of a spec with its requirements: one for each epic, or else one for the whole. */
function featuresOf(
  index: DocIndex,
  spec: Spec,
  requirements: readonly Item[],
): Map<Feature, readonly Item[]> {
  const graph = indexOf(spec);
  const epics = spec.items.filter(({ id }) => /^EPIC-/.test(id));
  if (!epics.length)
    return new Map([
      [featureFor(index, spec, specName(spec).replace(/^(?:prd-|SPEC-|\d+-)+/, ''), null), requirements],
    ]);
  return new Map(
    epics.map((epic) => {
      const cited = new Set([epic, ...graph.children(epic)].flatMap(graph.linksFrom).map(graph.target));
      const isCiting = (item: Item): boolean =>
        graph.linksFrom(item).some((link) => graph.target(link) === epic);
      return [
        featureFor(index, spec, epic.title || epic.id, epic.id),
        requirements.filter((item) => cited.has(item) || isCiting(item)),
      ];
    }),
  );
}

/** Replaces the entries that this spec gave before, keeping fields that other tools added and links that a model set. */
function merged<T extends { id: string; spec?: string; linkedBy?: string }>(
  old: T[],
  fresh: T[],
  spec: Spec,
  links: keyof T,
): T[] {
  const before = new Map(old.map((entry) => [entry.id, entry]));
  const now = new Map(
    fresh.map((entry) => {
      const earlier = before.get(entry.id);
      return [
        entry.id,
        {
          ...earlier,
          ...entry,
          ...(earlier?.linkedBy === 'review' && { linkedBy: 'review', [links]: earlier[links] }),
        },
      ];
    }),
  );
  const kept = old
    .filter((entry) => entry.spec !== spec.path || now.has(entry.id))
    .map((entry) => now.get(entry.id) ?? entry);
  return [...kept, ...[...now.values()].filter(({ id }) => !before.has(id))];
}

export function addSpec(index: DocIndex, spec: Spec, traced: TracedSpec | undefined): void {
  const graph = indexOf(spec);
  const link = linker(index, traced);
  const taken = new Set(
    [...index.requirements, ...index.architectureDecisions]
      .filter((each) => each.spec !== undefined && each.spec !== spec.path)
      .map(({ id }) => id),
  );
  const idOf = memoize((item: Item): string => {
    const own = `${specName(spec)}#${item.id || label(item)}`;
    return claimId(formatNamed(spec.format).isSession && item.id ? [item.id, own] : [own], taken);
  });
  const stated = graph.ofKind('requirement');
  const requirements = stated.length ? stated : graph.ofKind('story', 'capability');
  const features = featuresOf(index, spec, requirements);
  const common = (
    item: Item,
  ): { id: string; title: string; source: string; spec: string; sourcePath: string } => ({
    id: idOf(item),
    title: item.title,
    source: 'spec',
    spec: spec.path,
    sourcePath: item.at.file,
  });
  const fresh = requirements.map((item) => {
    const { ids, linkedBy } = link(item);
    const featureId = [...features].find(([, own]) => own.includes(item))?.[0].id ?? null;
    return {
      ...common(item),
      priority: fieldOf(item, 'priority')?.value ?? null,
      techComponentIds: ids,
      linkedBy,
      featureId,
    };
  });
  const decisions = graph.ofKind('decision').map((item) => {
    const { ids, linkedBy } = link(item);
    return { ...common(item), componentIds: ids, linkedBy };
  });
  index.requirements = merged(index.requirements, fresh, spec, 'techComponentIds');
  index.architectureDecisions = merged(index.architectureDecisions, decisions, spec, 'componentIds');
  for (const [feature, own] of features) {
    const ids = own.map(idOf);
    const inferred = index.requirements.filter(
      ({ source, featureId }) => source !== 'spec' && featureId === feature.id,
    );
    const components = new Set(
      index.requirements
        .filter(({ id }) => ids.includes(id))
        .flatMap(({ techComponentIds }) => techComponentIds),
    );
    feature.requirementIds = [...ids, ...inferred.map(({ id }) => id)];
    feature.status = statusOf(graph.ofKind('task'), components.size > 0);
    for (const component of index.technicalComponents.filter(
      ({ id, featureIds }) => components.has(id) && !featureIds.includes(feature.id),
    ))
      component.featureIds.push(feature.id);
  }
}
