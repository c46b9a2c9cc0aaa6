// Looking up, naming and removing the entries of an index.
import type { Surveyed } from '../../graph/survey/survey.js';
import { slugOf } from './words.js';
import { compareText } from '../../model/collections.js';
import { digest } from '../../workspace/cache.js';
import type { Component, DocIndex, Feature } from './schema.js';

export const idOf = ({ id }: { id: string }): string => id;

export const sortedSet = (texts: Iterable<string>): string[] => [...new Set(texts)].sort(compareText);

export function byId<T extends { id: string }>(entries: readonly T[]): Map<string, T> {
  return new Map(entries.map((entry) => [entry.id, entry]));
}

export const pathsOf = (component: Component): string[] => component.codeLocations.map(({ path }) => path);

/** The component that holds each file. */
export function ownersOf(index: DocIndex): Map<string, Component> {
  return new Map(
    index.technicalComponents.flatMap((component) => pathsOf(component).map((path) => [path, component])),
  );
}

export function componentsOf(index: DocIndex, feature: Feature): Component[] {
  return index.technicalComponents.filter(({ featureIds }) => featureIds.includes(feature.id));
}

/** The IDs of the other features whose code this one imports. */
export function neededFeatures(index: DocIndex, feature: Feature): string[] {
  const used = new Set(componentsOf(index, feature).flatMap(({ dependsOn }) => dependsOn));
  const owners = index.technicalComponents.flatMap(({ id, featureIds }) => (used.has(id) ? featureIds : []));
  return sortedSet(owners).filter((id) => id !== feature.id);
}

function linesOf(component: Component): number {
  return component.codeLocations.reduce((sum, { lineRange }) => sum + (lineRange?.[1] ?? 0), 0);
}

export const largestFirst = (components: readonly Component[]): Component[] =>
  components.toSorted((a, b) => linesOf(b) - linesOf(a));

/** The first of the wanted IDs that is free, or else the first with a number. It is then taken. */
export function claimId(wanted: readonly string[], taken: Set<string>): string {
  let id = wanted.find((each) => !taken.has(each));
  for (let count = 2; id === undefined || taken.has(id); count++) id = `${wanted[0]}-${count}`;
  taken.add(id);
  return id;
}

/** The ID after the highest one with this prefix: `IREQ-007`. */
export function nextNumbered(prefix: string, entries: readonly { id: string }[]): string {
  const numberOf = (id: string): number =>
    (id.startsWith(`${prefix}-`) && Number(id.slice(prefix.length + 1))) || 0;
  const highest = entries.reduce((most, { id }) => Math.max(most, numberOf(id)), 0);
  return `${prefix}-${String(highest + 1).padStart(3, '0')}`;
}

export const guessHashOf = (text: string): string => digest(text).slice(0, 8);

/** Whether a person or a model wrote the text, so that no guess may replace it. */
export function isWritten(text: string, guessHash: string | undefined): boolean {
  return text !== '' && guessHashOf(text) !== guessHash;
}

export function newFeature(id: string, name: string, source: string): Feature {
  const docPath = `feature-maps/${id.replace(/^feat-/, '')}.md`;
  const links = { requirementIds: [], tags: [] };
  return { id, name, description: '', source, epicId: null, status: 'implemented', docPath, ...links };
}

export const featureIdOf = ({ slug, title }: Pick<Surveyed, 'slug' | 'title'>): string =>
  `feat-${slugOf(slug ?? title)}`;

/** Drops what was inferred from code that is gone, and every link to an entry that is gone. */
export function prune(index: DocIndex): void {
  const known = (entries: readonly { id: string }[]): ((id: string) => boolean) => {
    const ids = new Set(entries.map(idOf));
    return (id) => ids.has(id);
  };
  const isComponent = known(index.technicalComponents);
  const used = new Set(index.technicalComponents.flatMap(({ featureIds }) => featureIds));
  index.features = index.features.filter(({ id, source }) => source !== 'inferred' || used.has(id));
  const isFeature = known(index.features);

  for (const requirement of index.requirements) {
    requirement.techComponentIds = requirement.techComponentIds.filter(isComponent);
    if (!isFeature(requirement.featureId ?? '')) requirement.featureId = null;
  }
  index.requirements = index.requirements.filter(
    ({ source, techComponentIds }) => !source.endsWith('inferred') || techComponentIds.length > 0,
  );
  const isRequirement = known(index.requirements);
  const isDecision = known(index.architectureDecisions);

  for (const feature of index.features) feature.requirementIds = feature.requirementIds.filter(isRequirement);
  for (const decision of index.architectureDecisions)
    decision.componentIds = decision.componentIds.filter(isComponent);
  for (const action of index.actions)
    action.affectedComponents = action.affectedComponents.filter(isComponent);
  for (const component of index.technicalComponents) {
    component.dependsOn = component.dependsOn.filter(isComponent);
    component.featureIds = component.featureIds.filter(isFeature);
    if (!isDecision(component.adrId ?? '')) component.adrId = null;
  }
}
