// Finds again the items that a lock recorded, though they were renumbered and their specs moved or archived.
import { discover, type Found } from '../formats/discover.js';
import { FORMATS } from '../formats/index.js';
import { allSpecs, readSpecs } from '../formats/load.js';
import { groupBy, memoize } from '../model/collections.js';
import { foldersAbove, nameOf } from '../model/paths.js';
import type { Spec } from '../model/spec.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { outOfSight } from '../workspace/git.js';
import { matcher } from '../workspace/globs.js';
import { textHash } from './fingerprint.js';
import { archivedSpecs } from './links/archive.js';
import type { LockEntry } from './lock.js';
import { specNodes, type Node } from './nodes.js';
import { isArchived } from './stage.js';

export interface AcceptedItem {
  spec: Spec;
  /** As the lock names it. */
  name: string;
  /** Absent if the spec no longer has it. */
  node?: Node;
  isChanged: boolean;
  entries: LockEntry[];
}

export interface Accepted {
  items: AcceptedItem[];
  /** The entries of specs that were not found. */
  orphans: LockEntry[];
  /** Those of specs that the config or a sparse checkout leaves out. Nothing says that they are stale. */
  unseen: LockEntry[];
}

const byText = memoize((spec: Spec) => groupBy(specNodes(spec).nodeOf, ([item]) => textHash(item)));
const byName = memoize((spec: Spec) => new Map(specNodes(spec).nodes.map((node) => [node.name, node])));

export const isOutOfSight = query(({ workspace }: Project) => outOfSight(workspace));

/** Whether the config or a sparse checkout hides the spec at this path. */
export async function isLeftOut(path: string, project: Project): Promise<boolean> {
  const isIgnored = await matcher(project.config.ignore ?? []);
  const files = project.workspace.kindOf(path) === 'folder' ? project.workspace.files(path) : [];
  return [path, `${path}/spec.md`, ...files].some((each) => isIgnored(each)) || isOutOfSight(project)(path);
}

/** Has a ticked task, or was put away. */
export const hasStarted = (spec: Spec): boolean =>
  isArchived(spec) || spec.items.some(({ kind, done }) => kind === 'task' && done);

export const lockPathOf = (spec: Spec): string => spec.path || '.';

/** An archive puts a date before the name, and renumbering changes the number. */
export const bareNameOf = (path: string): string => nameOf(path).replace(/^[\d._-]+(?=\D)/, '');

const textShare = (spec: Spec, entries: readonly LockEntry[]): number =>
  entries.filter(({ text }) => byText(spec).has(text)).length / entries.length;

function itemIn(spec: Spec, name: string, entries: LockEntry[]): AcceptedItem {
  // A merge that kept both sides leaves an item two hashes, and either counts as accepted.
  const alike = entries.flatMap(({ text }) => byText(spec).get(text) ?? []).map(([, node]) => node);
  const same = alike.find((node) => node.name === name) ?? alike[0];
  return { spec, name, node: same ?? byName(spec).get(name), isChanged: !same, entries };
}

/** Specs of two formats may share a folder, so each item goes to the one that has it. */
function itemsIn(specs: readonly Spec[], entries: LockEntry[]): AcceptedItem[] {
  return [...groupBy(entries, ({ item }) => item)].flatMap(([name, own]) => {
    const tries = specs.map((spec) => itemIn(spec, name, own));
    return tries.find(({ isChanged }) => !isChanged) ?? tries.find(({ node }) => node) ?? tries.slice(0, 1);
  });
}

/** Some formats know a spec only by where it lies, so they are asked about the place that it came from. */
async function foundAsIfAt(path: string, place: string, project: Project): Promise<Found[]> {
  const files = project.workspace.kindOf(place) === 'folder' ? project.workspace.files(place) : [place];
  const byOldName = new Map(files.map((file) => [path + file.slice(place.length), file]));
  for (const format of FORMATS) {
    const old = (await format.find([...byOldName.keys()], project)).find((each) => each.path === path);
    if (old)
      return [
        { format, candidate: { path: place, files: old.files.flatMap((file) => byOldName.get(file) ?? []) } },
      ];
  }
  return [];
}

/** Specs of this name in an archive folder, which discovery passes over. */
async function putAway(path: string, project: Project): Promise<Spec[]> {
  const { workspace } = project;
  const files = workspace.files('', /archived?\/.*\.(?:md|ya?ml|json)$/i);
  const places = new Set(files.flatMap((file) => [file, ...foldersAbove(file)]));
  const paths = [...places].filter((each) => bareNameOf(each) === bareNameOf(path));
  if (!paths.length) return [];
  const chosen = await discover(project, paths, true);
  for (const place of chosen.length ? [] : paths) chosen.push(...(await foundAsIfAt(path, place, project)));
  return (await readSpecs(project, { search: [paths, true], chosen })).specs.filter(isArchived);
}

/** The spec that has most of the text of these entries or, failing that, their spec's name and items. */
function likeliest(path: string, entries: LockEntry[], specs: readonly Spec[]): Spec | undefined {
  const scored = specs.map((spec) => {
    const isNamesake =
      bareNameOf(spec.path) === bareNameOf(path) && entries.some(({ item }) => byName(spec).has(item));
    return { spec, score: textShare(spec, entries) + (isNamesake ? 0.51 : 0) };
  });
  return scored.filter(({ score }) => score > 0.5).sort((a, b) => b.score - a.score)[0]?.spec;
}

/** `more` are specs that were named on the command line, which discovery may not find. */
export async function acceptedItems(
  lock: readonly LockEntry[],
  project: Project,
  more: readonly Spec[] = [],
): Promise<Accepted> {
  const specs = [...new Set([...(await allSpecs(project)), ...more])];
  const atPath = groupBy(specs, lockPathOf);
  const recorded = groupBy(lock, ({ spec }) => spec);
  const isInPlace = (path: string): boolean =>
    (atPath.get(path) ?? []).some((spec) => textShare(spec, recorded.get(path) ?? []) > 0.5);

  async function movedTo(path: string, entries: LockEntry[]): Promise<Spec | undefined> {
    const archived = await archivedSpecs(project);
    const unclaimed = [...archived, ...specs].filter(
      (spec) => lockPathOf(spec) === path || !isInPlace(lockPathOf(spec)),
    );
    // Its own place first, so that it wins a tie.
    unclaimed.sort((a, b) => Number(lockPathOf(b) === path) - Number(lockPathOf(a) === path));
    return likeliest(path, entries, unclaimed) ?? likeliest(path, entries, await putAway(path, project));
  }

  const accepted: Accepted = { items: [], orphans: [], unseen: [] };
  for (const [path, entries] of recorded) {
    if (!atPath.has(path) && (await isLeftOut(path, project))) {
      accepted.unseen = accepted.unseen.concat(entries);
      continue;
    }
    const moved = isInPlace(path) ? undefined : await movedTo(path, entries);
    const homes = moved && !atPath.get(path)?.includes(moved) ? [moved] : atPath.get(path);
    if (homes) accepted.items = accepted.items.concat(itemsIn(homes, entries));
    else accepted.orphans = accepted.orphans.concat(entries);
  }
  return accepted;
}
