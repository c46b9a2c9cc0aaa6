import { groupBy, memoize, uniqueBy } from './collections.js';
import type { Item, ItemKind, Link, Spec } from './spec.js';

/** `dependent` cannot start before `prerequisite` is done. */
export interface Dependency {
  dependent: Item;
  prerequisite: Item;
  link: Link;
}

/** A spec with its links resolved. */
export interface SpecIndex {
  ofKind(...kinds: ItemKind[]): Item[];
  find(id: string, kinds: readonly ItemKind[]): Item | undefined;
  target(link: Link): Item | undefined;
  linksFrom(item: Item): Link[];
  linksTo(item: Item): Link[];
  children(item: Item): Item[];
  /** Links to an ID that is not defined. */
  dangling: Link[];
  /** Each pair once. */
  dependencies: Dependency[];
  prerequisites(item: Item): Item[];
  dependents(item: Item): Item[];
}

/** `US-1`, `US1` and `us 01` name one item; `1.1` and `1.10`, or `FR-001` and `FR-001a`, do not. */
export function idKey(id: string): string {
  return id.toLowerCase().replace(/^([a-z]+)[- ]?0*(?=\d)/, '$1');
}

export const indexOf = memoize((spec: Spec): SpecIndex => {
  const byId = groupBy(spec.items, (item) => idKey(item.id));
  const byKind = groupBy(spec.items, (item) => item.kind);
  const find = (id: string, kinds: readonly ItemKind[]): Item | undefined => {
    const matches = id ? (byId.get(idKey(id)) ?? []) : [];
    const fits = (item: Item): boolean => kinds.includes(item.kind);
    return matches.find((item) => item.id === id && fits(item)) ?? matches.find(fits);
  };

  const toItems = spec.links.filter((link) => link.kind !== 'implemented-in');
  const targets = new Map(toItems.map((link) => [link, find(link.to, link.expects)]));
  const from = groupBy(spec.links, (link) => link.from);
  const to = groupBy(toItems, (link) => targets.get(link));
  const children = groupBy(spec.items, (item) => item.parent);

  const stated = toItems.flatMap((link): Dependency[] => {
    const target = targets.get(link);
    if (link.kind !== 'depends-on' || !link.from || !target) return [];
    const [dependent, prerequisite] = link.reversed ? [target, link.from] : [link.from, target];
    return [{ dependent, prerequisite, link }];
  });
  const dependencies = [...groupBy(stated, (edge) => edge.dependent).values()].flatMap((edges) =>
    uniqueBy(edges, (edge) => edge.prerequisite),
  );
  const byDependent = groupBy(dependencies, (edge) => edge.dependent);
  const byPrerequisite = groupBy(dependencies, (edge) => edge.prerequisite);

  return {
    ofKind: (...kinds) => kinds.flatMap((kind) => byKind.get(kind) ?? []),
    find,
    target: (link) => targets.get(link),
    linksFrom: (item) => from.get(item) ?? [],
    linksTo: (item) => to.get(item) ?? [],
    children: (item) => children.get(item) ?? [],
    dangling: to.get(undefined) ?? [],
    dependencies,
    prerequisites: (item) => (byDependent.get(item) ?? []).map((edge) => edge.prerequisite),
    dependents: (item) => (byPrerequisite.get(item) ?? []).map((edge) => edge.dependent),
  };
});

/** What the IDs of one list share: `FR-` for FR-001, and nothing for a plain number. */
export const familyOf = (id: string): string => id.replace(/\d.*/, '');
