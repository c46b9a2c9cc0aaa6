// Finds again what a lock recorded, though items were renumbered and specs, files or symbols have moved.
import { sourceFileAt } from '../code/source-files.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { groupBy, memoize } from '../model/collections.js';
import { folderOf, nameOf } from '../model/paths.js';
import type { Spec } from '../model/spec.js';
import { codebaseOf, locatorOf } from '../project/locate.js';
import { codeHash, textHash } from './fingerprint.js';
import type { LockEntry } from './lock.js';
import { specNodes, type Node } from './nodes.js';

export interface AcceptedItem {
  /** As the lock names it. */
  name: string;
  /** Absent if the spec no longer has it. */
  node?: Node;
  isChanged: boolean;
  entries: LockEntry[];
}

export interface CodeNow {
  state: 'same' | 'changed' | 'gone';
  /** Where it is now or, if it is gone, where it was. */
  file: string;
  symbol?: string;
}

const bySpec = memoize((entries: readonly LockEntry[]) => groupBy(entries, ({ spec }) => spec));
const lockedFiles = memoize((entries: readonly LockEntry[]) => new Set(entries.map(({ file }) => file)));
const byText = memoize((spec: Spec) => groupBy(specNodes(spec).nodeOf, ([item]) => textHash(item)));

export const lockPathOf = (spec: Spec): string => spec.path || '.';

/** A spec with no entries takes over those of a vanished one whose text it mostly has: its folder was moved. */
function entriesOf(spec: Spec, lock: readonly LockEntry[], { workspace }: Project): LockEntry[] {
  const isMovedHere = ([path, entries]: [string, LockEntry[]]): boolean =>
    !workspace.kindOf(path) &&
    entries.filter(({ text }) => byText(spec).has(text)).length * 2 > entries.length;
  return bySpec(lock).get(lockPathOf(spec)) ?? [...bySpec(lock)].find(isMovedHere)?.[1] ?? [];
}

export function acceptedItems(spec: Spec, lock: readonly LockEntry[], project: Project): AcceptedItem[] {
  const recorded = groupBy(entriesOf(spec, lock, project), ({ item }) => item);
  const byName = new Map(recorded.size ? specNodes(spec).nodes.map((node) => [node.name, node]) : []);
  const items = [...recorded].map(([name, entries]): AcceptedItem => {
    // A merge that kept both sides leaves an item two hashes, and either counts as accepted.
    const alike = entries.flatMap(({ text }) => byText(spec).get(text) ?? []).map(([, node]) => node);
    const same = alike.find((node) => node.name === name) ?? alike[0];
    return { name, node: same ?? byName.get(name), isChanged: !same, entries };
  });
  // If none is here, they belong to a spec of another format in the same folder.
  return items.some(({ node }) => node) ? items : [];
}

/** The files that a missing one may have become, the likeliest first, since each must be parsed. */
function heirsOf(file: string, lock: readonly LockEntry[], { workspace }: Project): string[] {
  const extension = /\.\w+$/.exec(file)?.[0] ?? nameOf(file);
  const language = sourceFileAt(file)?.language;
  const likeness = (path: string): number =>
    2 * Number(nameOf(path) === nameOf(file)) + Number(folderOf(path) === folderOf(file));
  return workspace
    .files()
    .filter((path) => (language ? sourceFileAt(path)?.language === language : path.endsWith(extension)))
    .filter((path) => !lockedFiles(lock).has(path))
    .sort((a, b) => likeness(b) - likeness(a));
}

async function look(
  { file, symbol, code }: LockEntry,
  lock: readonly LockEntry[],
  project: Project,
): Promise<CodeNow> {
  const codebase = codebaseOf(project);
  const at = async (path: string): Promise<CodeNow> => {
    const hash = codeHash(await codebase.facts(path), symbol);
    return { state: hash === code ? 'same' : hash ? 'changed' : 'gone', file: path, symbol };
  };
  let now = await at(file);
  if (now.state === 'gone' && !project.workspace.kindOf(file)) {
    const location = await locatorOf(project).locate(file, '');
    if (location.kind === 'found' && location.how === 'renamed') now = await at(location.path);
  }
  if (now.state !== 'gone') return now;
  const word = symbol?.slice(symbol.lastIndexOf('.') + 1);
  for (const path of word ? (codebase.search([word]).get(word) ?? []) : heirsOf(file, lock, project)) {
    const moved = await at(path);
    if (moved.state === 'same') return moved;
  }
  return now;
}

const looked = query(() => new Map<string, Promise<CodeNow>>());

/** What has become of the code of one entry. */
export function codeNow(entry: LockEntry, lock: readonly LockEntry[], project: Project): Promise<CodeNow> {
  const key = [entry.file, entry.symbol, entry.code].join('\n');
  const known = looked(project).get(key) ?? look(entry, lock, project);
  looked(project).set(key, known);
  return known;
}
