// Brings an index into line with the code. A file that is already indexed never changes its component or feature.
import { byFrequency, groupBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { groupFiles, newComponent } from './components.js';
import { byId, featureIdOf, idOf, newFeature, ownersOf, pathsOf, prune, sortedSet } from './entries.js';
import { outOfSight } from '../../workspace/git.js';
import { describeComponent, describeFeature, furnishFeature } from './guesses.js';
import type { CodeLocation, Component, DocIndex, Feature } from './schema.js';
import type { Source, Sources } from './sources.js';

export interface Difference {
  status: 'added' | 'changed' | 'removed' | 'renamed' | 'unchanged';
  path: string;
  from?: string;
  component: Component;
  symbolsAdded: string[];
  symbolsRemoved: string[];
}

export interface ReconcileOptions {
  /** The files to look at. A rename is followed when either of its ends is one. */
  wanted(path: string): boolean;
  /** Whether a file that is not yet indexed may be added. */
  admits(path: string): boolean;
  /** The new path of each file that git knows to be renamed. */
  renames?: ReadonlyMap<string, string>;
  /** Whether to look again for the feature of each component that has none. */
  adopts?: boolean;
}

const without = (texts: readonly string[], others: readonly string[]): string[] =>
  texts.filter((text) => !others.includes(text));

/** Where a file that is gone went: to one with the same code, or failing that with most of the same names. */
function successorOf(gone: CodeLocation, candidates: Source[]): Source | undefined {
  const isAlike = ({ location: { symbols } }: Source): boolean => {
    const shared = symbols.length - without(symbols, gone.symbols).length;
    return shared * 2 > Math.max(symbols.length, gone.symbols.length);
  };
  const same = candidates.find(({ location }) => location.hash === gone.hash);
  const alike = same ? [] : candidates.filter(isAlike);
  // Every route file exports `GET`, so shared names count only for a file that is not one.
  return same ?? (alike.length === 1 && !gone.routes ? alike[0] : undefined);
}

async function followKnownFiles(
  index: DocIndex,
  sources: Sources,
  { wanted, renames }: ReconcileOptions,
): Promise<Difference[]> {
  const owners = ownersOf(index);
  const listed = new Set(sources.paths);
  const isGone = (path: string): boolean => !listed.has(path) && !sources.workspace.kindOf(path);
  const absent = [...owners.keys()].filter(isGone);
  const isOutOfSight = absent.length ? outOfSight(sources.workspace) : undefined;
  const gone = new Set(absent.filter((path) => !isOutOfSight?.(path)));
  const arrivals = await sources.read(gone.size ? sources.paths.filter((path) => !owners.has(path)) : []);
  const current = await sources.read(sources.paths.filter((path) => owners.has(path) && wanted(path)));

  const differences: Difference[] = [];
  function follow(old: CodeLocation, component: Component): CodeLocation[] {
    const moved = gone.has(old.path)
      ? (arrivals.get(renames?.get(old.path) ?? '') ?? successorOf(old, [...arrivals.values()]))
      : undefined;
    if (!wanted(old.path) && !(moved && wanted(moved.location.path))) return [old];
    // Someone may have pointed a component at a file that a scan would pass over.
    if (!listed.has(old.path) && !gone.has(old.path)) return [old];
    const now = (moved ?? current.get(old.path))?.location;
    const updated = now && { ...old, ...now };
    if (JSON.stringify(updated) === JSON.stringify(old)) return [old];
    arrivals.delete(now?.path ?? '');
    differences.push({
      status: moved ? 'renamed' : now ? 'changed' : 'removed',
      path: now?.path ?? old.path,
      from: moved && old.path,
      component,
      symbolsAdded: without(now?.symbols ?? [], old.symbols),
      symbolsRemoved: without(old.symbols, now?.symbols ?? []),
    });
    return updated ? [updated] : [];
  }
  for (const component of index.technicalComponents)
    component.codeLocations = component.codeLocations.flatMap((old) => follow(old, component));
  return differences;
}

/** Puts new files into components, and gives a feature to each component that is new or, in a scan, has none. */
async function placeNewFiles(
  index: DocIndex,
  sources: Sources,
  added: Source[],
  adopts = false,
): Promise<Difference[]> {
  const known = index.technicalComponents;
  const homeless = known.filter((each) => adopts && !each.featureIds.length);
  if (!added.length && !homeless.length) return [];
  const { homes } = await sources.survey();
  const nameAt = (path = ''): string => homes.get(path)?.title ?? '';
  const peers = groupBy(known, (component) => nameAt(pathsOf(component)[0]));
  const features = byId(index.features);

  // A feature may have been renamed or merged, so new code follows the code that the survey puts with it.
  function featuresFor(path = ''): string[] {
    const home = homes.get(path);
    if (!home) return [];
    const [usual] = byFrequency(
      peers.get(home.title)?.flatMap(({ featureIds }) => featureIds.slice(0, 1)) ?? [],
    );
    const id = usual?.value ?? featureIdOf(home);
    const { title, summary, status } = home;
    if (!features.has(id)) features.set(id, { ...newFeature(id, title, 'inferred'), summary, status });
    return [id];
  }
  for (const component of homeless) component.featureIds = featuresFor(pathsOf(component)[0]);

  const placeOf = (path = ''): string => `${folderOf(path)}\n${nameAt(path)}`;
  const folders = groupBy(
    known.filter(({ codeLocations }) => codeLocations.length > 1),
    (component) => placeOf(pathsOf(component)[0]),
  );
  const taken = new Set(known.map(idOf));
  const differences: Difference[] = [];
  for (const [place, together] of groupBy(added, ({ location }) => placeOf(location.path))) {
    const first = together[0]?.location.path;
    const [host] = folders.get(place) ?? [];
    for (const files of host ? [together] : groupFiles(together, sources.paths.length)) {
      const component = host ?? {
        ...newComponent(files, nameAt(first), taken),
        featureIds: featuresFor(first),
      };
      if (host) host.codeLocations.push(...files.map(({ location }) => location));
      else known.push(component);
      for (const { path, symbols } of files.map(({ location }) => location))
        differences.push({ status: 'added', path, component, symbolsAdded: symbols, symbolsRemoved: [] });
    }
  }
  index.features = [...features.values()];
  return differences;
}

/** Changes `index`, and tells how the code differed from it. */
export async function reconcile(
  index: DocIndex,
  sources: Sources,
  options: ReconcileOptions,
): Promise<Difference[]> {
  const earlier = new Set<Feature>(index.features);
  const followed = await followKnownFiles(index, sources, options);
  const emptied = new Set(followed.map(({ component }) => component).filter((each) => !pathsOf(each).length));
  index.technicalComponents = index.technicalComponents.filter((component) => !emptied.has(component));

  const indexed = ownersOf(index);
  const isNew = (path: string): boolean => !indexed.has(path) && options.wanted(path) && options.admits(path);
  const added = [...(await sources.read(sources.paths.filter(isNew))).values()];
  const differences = [...followed, ...(await placeNewFiles(index, sources, added, options.adopts))];

  const owners = ownersOf(index);
  const differing = new Set(differences.map(({ component }) => component));
  for (const component of index.technicalComponents) {
    if (!differing.has(component) && !pathsOf(component).some(options.wanted)) continue;
    const files = [...(await sources.read(pathsOf(component))).values()];
    if (!files.length) continue;
    const used = files.flatMap(({ imports }) => imports).flatMap((path) => owners.get(path)?.id ?? []);
    component.dependsOn = without(sortedSet(used), [component.id]);
    describeComponent(component, files);
  }
  const reached = new Set([...differing].flatMap(({ featureIds }) => featureIds));
  for (const feature of index.features) {
    if (!earlier.has(feature)) furnishFeature(index, feature);
    if (!earlier.has(feature) || reached.has(feature.id)) describeFeature(index, feature);
  }
  prune(index);
  return differences;
}
