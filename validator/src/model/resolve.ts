// Pure and free of Node's modules: the offline page bundles this file for the browser.
import { CannotRun } from './cannot-run.js';
import { listOf } from './phrases.js';

/** A base or a feature, as far as resolving goes. */
export interface Part {
  id: string;
  /** Features that come with this one. */
  implies?: readonly string[];
  /** The same, for features that this one cannot work without. */
  requires?: readonly string[];
  /** Features that cannot be combined with this one. It is enough for one side to say so. */
  conflicts?: readonly string[];
}

export interface Resolved<Feature extends Part> {
  feature: Feature;
  /** The shortest way to it, ending in its own ID and starting from a chosen feature or the base. */
  chain: string[];
}

export interface Choice<Feature extends Part> {
  /** Finds a feature by a name as it was typed, or refuses the name. */
  pick(noun: string, name: string, among: readonly Feature[]): Feature;
  base: Part;
  /** Every feature on offer. Their order breaks ties in the result. */
  features: readonly Feature[];
  chosen: readonly string[];
  /** What messages call a feature, such as `capability`. */
  noun?: string;
}

const broughtBy = (part: Part): string[] => [...(part.requires ?? []), ...(part.implies ?? [])];

/** Each feature that the choice reaches, with its chain. Breadth first, so chains are shortest and cycles end. */
function close<Feature extends Part>(choice: Choice<Feature>): Map<Feature, string[]> {
  const { base, features, chosen, pick, noun = 'feature' } = choice;
  const named = (names: readonly string[]): Feature[] => {
    const wanted = new Set(names.toSorted().map((name) => pick(noun, name, features)));
    return features.filter((feature) => wanted.has(feature));
  };
  const chains = new Map(named(chosen).map((feature) => [feature, [feature.id]]));
  const follow = (part: Part, chain: string[]): void => {
    for (const next of named(broughtBy(part))) if (!chains.has(next)) chains.set(next, [...chain, next.id]);
  };
  follow(base, [base.id]);
  // A Map's iterator also visits the entries added while it runs.
  for (const [feature, chain] of chains) follow(feature, chain);
  return chains;
}

/** What a feature brings in comes before it; otherwise the order on offer holds. */
function inOrder<Feature extends Part>(reached: readonly Feature[]): Feature[] {
  const ordered: Feature[] = [];
  const seen = new Set<Feature>();
  const place = (feature: Feature): void => {
    if (seen.has(feature)) return;
    seen.add(feature);
    reached.filter(({ id }) => broughtBy(feature).includes(id)).forEach(place);
    ordered.push(feature);
  };
  reached.forEach(place);
  return ordered;
}

/** `b`, or `c (brought in by a → b → c)`. */
function describe({ feature, chain }: Resolved<Part>): string {
  return chain.length > 1 ? `${feature.id} (brought in by ${chain.join(' → ')})` : feature.id;
}

function refuseConflict(base: Part, resolved: readonly Resolved<Part>[]): void {
  const sides = [{ feature: base, chain: [base.id] }, ...resolved];
  const refuses = (a: Resolved<Part>, b: Resolved<Part>): boolean =>
    b.feature !== base && !!a.feature.conflicts?.includes(b.feature.id);
  for (const [index, first] of sides.entries()) {
    const second = sides.slice(index + 1).find((other) => refuses(first, other) || refuses(other, first));
    if (!second) continue;
    const removable = [...new Set([first.chain[0], second.chain[0]])].filter(
      (id): id is string => id !== base.id,
    );
    const advice = removable.length ? `leave out ${listOf(removable, 'or')}` : `${base.id} needs mending`;
    throw new CannotRun(`${describe(first)} conflicts with ${describe(second)}; ${advice}.`);
  }
}

/**
 * The chosen features and all that they and the base bring in. The result, and any error, is the same
 * whatever the order of `chosen`. Throws `CannotRun` for an unknown name or a conflict.
 */
export function resolve<Feature extends Part>(choice: Choice<Feature>): Resolved<Feature>[] {
  const chains = close(choice);
  const resolved = inOrder(choice.features.filter((feature) => chains.has(feature))).map((feature) => ({
    feature,
    chain: chains.get(feature) ?? [],
  }));
  refuseConflict(choice.base, resolved);
  return resolved;
}
