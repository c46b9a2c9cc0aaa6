import { groupBy, memoize } from '../../model/collections.js';
import { isPartial, type Document, type Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { isOpenspec, type OpenspecSpec } from './read.js';
import { readRequirements, type Requirement } from './requirements.js';

/** The main spec that a delta will be applied to. */
export interface Base {
  file: string;
  /** By name. Absent when there is no such file, or it could not be read whole. */
  requirements?: Map<string, Requirement>;
  exists: boolean;
}

const byName = memoize((outline: Document['outline']) => {
  const { requirements } = readRequirements({ file: '', role: 'requirements', variant: 'main', outline }, '');
  return new Map(requirements.map((requirement) => [requirement.id, requirement]));
});

export async function baseOf({ home }: OpenspecSpec, capability: string, project: Project): Promise<Base> {
  const folder = `${home}/specs/${capability}`;
  const name = project.workspace.names(folder).find((each) => each.toLowerCase() === 'spec.md');
  if (!name) return { file: `${folder}/spec.md`, exists: false };
  const document = await project.document(`${folder}/${name}`, 'requirements', 'main');
  return {
    file: document.file,
    exists: true,
    requirements: isPartial(document) ? undefined : byName(document.outline),
  };
}

export interface Touch {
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
        [requirement.id, ...(requirement.renamedTo ? [requirement.renamedTo] : [])].map((name) => ({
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
  { scope, id }: Requirement,
  neighbours: readonly Spec[],
): Touch[] {
  return (touchesByKey(neighbours).get(keyOf(spec.home, scope, id)) ?? []).filter(
    ({ change }) => change.path !== spec.path,
  );
}
