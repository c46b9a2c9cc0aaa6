import { CannotRun } from '../../model/cannot-run.js';
import { uniqueBy } from '../../model/collections.js';
import { resolve, type Resolved } from '../../model/resolve.js';
import { pick } from '../../text/pick.js';
import type { Capability, Language } from './manifests.js';
import { closedGate, type Runtime } from './runtime.js';

export interface Suggestion {
  name: string;
  reason: string;
}

/** The chosen capabilities and those that they require, each after what it requires. */
export function selectCapabilities(language: Language, chosen: readonly string[]): Resolved<Capability>[] {
  return resolve({ pick, base: language.base, features: language.capabilities, chosen, noun: 'capability' });
}

export function refuseClosedGates(
  language: Language,
  selected: readonly Resolved<Capability>[],
  runtime: Runtime,
): void {
  const { name, flag } = language.runtime;
  for (const { feature, chain } of selected) {
    const range = closedGate(language, feature, runtime);
    if (!range) continue;
    const origin = chain.length > 1 ? ` (brought in by ${chain.join(' → ')})` : '';
    throw new CannotRun(
      `${feature.id}${origin} needs ${name} ${range}, not ${runtime.version}; upgrade, or name the version that the service will run on with --${flag}.`,
    );
  }
}

/** What the selected capabilities suggest, less what is there already or would conflict. */
export function suggestionsFor(language: Language, selected: readonly Resolved<Capability>[]): Suggestion[] {
  const ids = selected.map(({ feature }) => feature.id);
  const fits = (name: string): boolean => {
    try {
      return selectCapabilities(language, [...ids, name]).length > ids.length;
    } catch (error) {
      if (error instanceof CannotRun) return false;
      throw error;
    }
  };
  const all = selected.flatMap(({ feature }) => Object.entries(feature.suggests));
  return uniqueBy(all, ([name]) => name)
    .filter(([name]) => fits(name))
    .map(([name, reason]) => ({ name, reason }));
}
