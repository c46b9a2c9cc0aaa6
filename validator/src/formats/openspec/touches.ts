import { groupBy, memoize } from '../../model/collections.js';
import type { Spec } from '../../model/spec.js';
import { isOpenspec, type OpenspecSpec } from './read.js';
import type { Requirement } from './requirements.js';

interface Touch {
  change: OpenspecSpec;
  requirement: Requirement;
}

const keyOf = (home: string, capability: string | undefined, name: string): string =>
  `${home}\n${capability}\n${name}`;

const touchesByKey = memoize((specs: readonly Spec[]) => {
  const touches = specs
    .filter(isOpenspec)
    .filter((spec) => spec.isChange)
    .flatMap((change) =>
      change.requirements.flatMap((requirement) =>
        [requirement.name, ...(requirement.renamedTo ? [requirement.renamedTo] : [])].map((name) => ({
          key: keyOf(change.home, requirement.scope, name),
          change,
          requirement,
        })),
      ),
    );
  return groupBy(touches, ({ key }) => key);
});

/** What the other open changes do to a requirement of this name. */
export function touchesElsewhere(
  spec: OpenspecSpec,
  { scope, name }: Requirement,
  neighbours: readonly Spec[],
): Touch[] {
  return (touchesByKey(neighbours).get(keyOf(spec.home, scope, name)) ?? []).filter(
    ({ change }) => change.path !== spec.path,
  );
}
