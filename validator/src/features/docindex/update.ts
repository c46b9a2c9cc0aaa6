import { CannotRun } from '../../model/cannot-run.js';
import { groupBy } from '../../model/collections.js';
import { isWithin } from '../../model/paths.js';
import { reach } from '../../model/walks.js';
import { listOf } from '../../model/phrases.js';
import type { ImpactedItem } from '../../graph/results.js';
import type { Project } from '../../project/project.js';
import { stagedChanges } from '../../workspace/git.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Written } from '../../workspace/write-together.js';
import { nextNumbered, ownersOf, pathsOf, sortedSet } from './entries.js';
import { reconcile, type Difference } from './reconcile.js';
import { isInScope } from './scan.js';
import type { Component, DocIndex } from './schema.js';
import { openSources } from './sources.js';
import { changeIndex, type IndexOptions } from './store.js';

export interface IndexUpdate {
  files: (Omit<Difference, 'component'> & { component: string })[];
  components: string[];
  features: string[];
  requirements: string[];
  /** The components that import the changed ones, directly or not. */
  dependents: string[];
  /** What `specgraph impact` finds in the specs for the same files. */
  items: ImpactedItem[];
}

type Options = IndexOptions & { files?: string[]; staged?: boolean };

function namedFiles(index: DocIndex, workspace: Workspace, files: readonly string[]): string[] {
  const indexed = index.technicalComponents.flatMap(pathsOf);
  return files.map((typed) => {
    const path = workspace.locate(typed);
    if (path !== undefined && (workspace.kindOf(path) || indexed.some((each) => isWithin(each, path))))
      return path;
    throw new CannotRun(`${typed} is neither in the project nor in the index; check the path.`);
  });
}

/** A check of named files tells what they reach even before they are changed. */
function unchangedAmong(
  named: readonly string[],
  index: DocIndex,
  differences: readonly Difference[],
): Difference[] {
  const differing = new Set(differences.map(({ path }) => path));
  return [...ownersOf(index)]
    .filter(([path]) => !differing.has(path) && named.some((each) => isWithin(path, each)))
    .map(([path, component]) => ({
      status: 'unchanged',
      path,
      component,
      symbolsAdded: [],
      symbolsRemoved: [],
    }));
}

function reachOf(index: DocIndex, differences: readonly Difference[]): Omit<IndexUpdate, 'items'> {
  const touched = new Set(differences.map(({ component }) => component));
  const components = sortedSet([...touched].map(({ id }) => id));
  const users = groupBy(
    index.technicalComponents.flatMap((user) => user.dependsOn.map((used) => ({ user, used }))),
    ({ used }) => used,
  );
  const reached = reach(touched, ({ id }: Component) => users.get(id)?.map(({ user }) => user) ?? []);
  return {
    files: differences.map(({ component, ...difference }) => ({ ...difference, component: component.id })),
    components,
    features: sortedSet([...touched].flatMap(({ featureIds }) => featureIds)),
    requirements: index.requirements
      .filter(({ techComponentIds }) => techComponentIds.some((id) => components.includes(id)))
      .map(({ id }) => id),
    dependents: sortedSet([...reached.keys()].filter((each) => !touched.has(each)).map(({ id }) => id)),
  };
}

function recordAction(index: DocIndex, { files, components }: Omit<IndexUpdate, 'items'>): string {
  const id = nextNumbered('update', index.actions);
  const description = [...groupBy(files, ({ status }) => status)]
    .map(
      ([status, own]) =>
        `${status} ${listOf(
          own.map(({ path }) => path),
          'and',
          5,
        )}`,
    )
    .join('; ');
  index.actions.push({
    id,
    description,
    type: 'update',
    status: 'completed',
    affectedComponents: components,
    relatedCommit: null,
    timestamp: new Date().toISOString(),
  });
  for (const component of index.technicalComponents.filter((each) => components.includes(each.id)))
    component.actionIds.push(id);
  return id;
}

async function itemsReached(
  differences: readonly Difference[],
  { workspace }: Project,
  { cwd, cache }: Options,
): Promise<ImpactedItem[]> {
  const { impact } = await import('../../check/impact.js');
  const files = differences.flatMap(({ path, from }) => (from ? [path, from] : path)).map(workspace.display);
  return (await impact({ cwd, cache, lenient: true, files })).items;
}

/** Follows the named files, the staged ones, or else every file that differs from the index. */
export function updateIndex(options: Options): Promise<IndexUpdate & Written> {
  return changeIndex(options, async (index, project) => {
    const { workspace } = project;
    const staged = options.staged ? stagedChanges(workspace) : undefined;
    const named =
      staged?.flatMap(({ path, from }) => (from ? [path, from] : path)) ??
      (options.files && namedFiles(index, workspace, options.files));
    const usedBefore = new Map(index.technicalComponents.map(({ id, dependsOn }) => [id, dependsOn]));
    const differences = await reconcile(index, await openSources(project, options.progress), {
      wanted: (path) => named?.some((each) => isWithin(path, each)) ?? true,
      admits: (path) => isInScope(index, path),
      renames: new Map(staged?.flatMap(({ path, from }) => (from ? [[from, path] as const] : []))),
    });
    const asked = options.files && options.dryRun ? unchangedAmong(named ?? [], index, differences) : [];
    const told = [...differences, ...asked];
    const update = reachOf(index, told);
    const items = told.length ? await itemsReached(told, project, options) : [];
    if (!differences.length) return { result: { ...update, items }, affected: new Set() };
    // A page names the components that use it, so those on either end of a changed import are affected too.
    const used = differences.flatMap(({ component: { id, dependsOn } }) => [
      ...dependsOn,
      ...(usedBefore.get(id) ?? []),
    ]);
    const users = [...usedBefore].flatMap(([id, old]) =>
      old.some((each) => update.components.includes(each)) ? id : [],
    );
    return {
      result: { ...update, items },
      affected: new Set([
        ...update.components,
        ...update.features,
        ...used,
        ...users,
        recordAction(index, update),
      ]),
    };
  });
}
