// Puts the features, requirements and decisions of written specs into the index, and links them to its components.
import { formatNamed } from '../../formats/index.js';
import { memoize } from '../../model/collections.js';
import { indexOf } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import { fieldOf, label, type Item, type Spec } from '../../model/spec.js';
import type { Graph } from '../../graph/graph.js';
import { specNodes } from '../../graph/nodes.js';
import { addressOf } from '../../graph/survey/from-specs.js';
import type { Survey, Surveyed } from '../../graph/survey/survey.js';
import { downstream } from '../../graph/walk.js';
import { tellingTermsOf } from '../../text/terms.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { claimId, featureIdOf, isWritten, newFeature, ownersOf, sortedSet } from './entries.js';
import type { Component, DocIndex, Feature } from './schema.js';

interface Linked {
  ids: string[];
  linkedBy?: 'path' | 'wording';
}

const MOST_GUESSED = 3;
const specName = (spec: Spec): string => nameOf(addressOf(spec)).replace(/\.md$/i, '');

/** The components that hold the code which the graph ties to an item or, failing that, those that its title names. */
function linker(index: DocIndex, spec: Spec, graph: Graph): (item: Item) => Linked {
  const owners = ownersOf(index);
  const names = index.technicalComponents.map((component): [Component, string[]] => [
    component,
    [...tellingTermsOf(wordsOf(component.name).join(' '))],
  ]);
  return (item) => {
    const { title } = item;
    const node = specNodes(spec).nodeOf.get(item);
    const links = graph
      .linksOn(downstream(node ? [node] : [], graph.edges))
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

type Wanted = Pick<Surveyed, 'title' | 'slug' | 'summary' | 'status'> & {
  epicId?: string;
  isWhole?: boolean;
};

/** The feature that an earlier build made, or a scanned one of the same name, or else a new one. */
function featureFor(index: DocIndex, spec: Spec, wanted: Wanted): Feature {
  const { title, summary, status, epicId = null, isWhole } = wanted;
  const id = featureIdOf(wanted);
  const keys = [title, wanted.slug ?? title].map((name) => keyOf(wordsOf(name)));
  const isEarlier = (each: Feature): boolean =>
    (each.spec ?? (epicId && spec.path)) === spec.path &&
    each.epicId === epicId &&
    Boolean(epicId ?? isWhole);
  const isFree = (each: Feature): boolean => each.source !== 'spec' || each.spec === spec.path;
  let feature =
    index.features.find(isEarlier) ??
    index.features.find(
      (each) => isFree(each) && (each.id === id || keys.includes(keyOf(wordsOf(each.name)))),
    );
  if (!feature) {
    feature = newFeature(claimId([id], new Set(index.features.map((each) => each.id))), title, 'spec');
    index.features.push(feature);
  }
  return Object.assign(feature, { source: 'spec', spec: spec.path, epicId, summary, status });
}

/** The other tools of a session know each of its epics as a feature, whatever it is about. */
function epicsOf(
  index: DocIndex,
  spec: Spec,
  requirements: readonly Item[],
  surveyed: Surveyed[],
): [Feature, Item[]][] {
  const graph = indexOf(spec);
  return spec.items
    .filter(({ id }) => /^EPIC-/.test(id))
    .map((epic) => {
      const cited = new Set([epic, ...graph.children(epic)].flatMap(graph.linksFrom).map(graph.target));
      const isCiting = (item: Item): boolean =>
        graph.linksFrom(item).some((link) => graph.target(link) === epic);
      const found = surveyed.find(({ nodes }) => nodes.some(({ item }) => item === epic));
      return [
        featureFor(index, spec, {
          title: epic.title || epic.id,
          status: 'planned',
          ...found,
          epicId: epic.id,
        }),
        requirements.filter((item) => cited.has(item) || isCiting(item)),
      ];
    });
}

/** Each feature that the survey draws from a spec, with its requirements. Upkeep and tooling give none. */
function featuresOf(
  index: DocIndex,
  spec: Spec,
  requirements: readonly Item[],
  { capabilities }: Survey,
): Map<Feature, Item[]> {
  const surveyed = capabilities.filter(({ specs, listedIn }) => listedIn === spec || specs.includes(spec));
  const epics = epicsOf(index, spec, requirements, surveyed);
  if (epics.length) return new Map(epics);
  return new Map(
    surveyed.map((found) => {
      const own = new Set([...found.requirements, ...found.nodes].map(({ item }) => item));
      const isWhole = found.specs.includes(spec);
      return [
        featureFor(index, spec, { ...found, isWhole }),
        requirements.filter((item) => isWhole || own.has(item)),
      ];
    }),
  );
}

/** Drops the features that this spec no longer gives, unless someone described or may have renamed them. */
function dropFormer(index: DocIndex, spec: Spec, current: ReadonlyMap<Feature, unknown>): void {
  index.features = index.features.filter(
    (each) =>
      each.spec !== spec.path ||
      current.has(each) ||
      each.id !== featureIdOf({ title: each.name }) ||
      isWritten(each.description, each.guessHash),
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

export function addSpec(index: DocIndex, spec: Spec, whole: Graph, survey: Survey): void {
  const graph = indexOf(spec);
  const link = linker(index, spec, whole);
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
  const features = featuresOf(index, spec, requirements, survey);
  dropFormer(index, spec, features);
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
    for (const component of index.technicalComponents.filter(
      ({ id, featureIds }) => components.has(id) && !featureIds.includes(feature.id),
    ))
      component.featureIds.push(feature.id);
  }
}
