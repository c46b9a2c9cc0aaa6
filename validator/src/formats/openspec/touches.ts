import { groupBy } from '../../model/collections.js';
import type { Spec } from '../../model/spec.js';
import { neighbourQuery } from '../load.js';
import { isOpenspec, type OpenspecSpec } from './read.js';
import type { Requirement } from './requirements.js';

/** What an open change does to one requirement. */
export interface Touch extends Pick<Requirement, 'scope' | 'name' | 'operation' | 'renamedTo'> {
  home: string;
  /** The change's path. */
  change: string;
  isFinished: boolean;
}

export function isFinished({ items }: Spec): boolean {
  const tasks = items.filter(({ kind }) => kind === 'task');
  return tasks.length > 0 && tasks.every(({ done }) => done);
}

const keyOf = (home: string, capability: string | undefined, name: string): string =>
  `${home}\n${capability}\n${name}`;

function touchesOf(spec: Spec): Touch[] {
  if (!isOpenspec(spec) || !spec.isChange) return [];
  const common = { home: spec.home, change: spec.path, isFinished: isFinished(spec) };
  return spec.requirements.map(({ scope, name, operation, renamedTo }) => ({
    ...common,
    scope,
    name,
    operation,
    renamedTo,
  }));
}

const touchesAt = neighbourQuery('touches', touchesOf, (touches) => {
  const named = touches.flatMap((touch) =>
    [touch.name, touch.renamedTo].flatMap((name) =>
      name ? { key: keyOf(touch.home, touch.scope, name), touch } : [],
    ),
  );
  const byKey = groupBy(named, ({ key }) => key);
  return (keys: string[]) => keys.map((key) => (byKey.get(key) ?? []).map(({ touch }) => touch));
});

/** For each of a change's requirements, what the other open changes do to one of that name. */
export async function touchesElsewhere(
  asker: Parameters<typeof touchesAt>[0],
  { home, path, requirements }: OpenspecSpec,
): Promise<Map<Requirement, Touch[]>> {
  const touches = await touchesAt(
    asker,
    requirements.map(({ scope, name }) => keyOf(home, scope, name)),
  );
  return new Map(
    requirements.map((own, at) => [own, (touches[at] ?? []).filter(({ change }) => change !== path)]),
  );
}
