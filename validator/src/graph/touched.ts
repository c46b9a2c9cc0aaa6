import type { ResolvedImport } from '../project/codebase.js';
import { subjectOf } from '../code/source-files.js';
import type { Import } from '../code/facts.js';
import type { Project } from '../project/project.js';
import { filterAsync, groupBy } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import { codebaseOf } from '../project/codebase.js';
import type { Change } from '../workspace/git.js';
import { pathsOf, type ChangeSet } from './changes.js';
import type { Ambiguity, Found, SketchedLink } from './links/link.js';
import { codeHash, textHash } from './fingerprint.js';
import { nodesOf, refOf, type Node } from './nodes.js';
import { isArchived } from './stage.js';

/** A link whose file, or symbol in it, changed, or whose file imports one that moved. */
export interface Hit {
  link: SketchedLink;
  change: Change;
  isImporter?: true;
}

export interface TouchedCode {
  hits: Hit[];
  /** The changed files that some item links to, touched or not. */
  claimed: Set<Change>;
  cosmetic: Set<Change>;
  ambiguous: Ambiguity[];
}

/** Hashes are blind to import paths, so this tells a path that follows a moved file from one that leads elsewhere. */
async function importsOtherFiles(
  { path, from = path }: Change,
  before: Project,
  after: Project,
  moves: ReadonlyMap<string | undefined, string>,
): Promise<boolean> {
  const [old, current] = [codebaseOf(before), codebaseOf(after)];
  const written = (imports: readonly Import[] = []): string =>
    [...new Set(imports.map(({ specifier }) => specifier))].sort().join('\n');
  if (written((await old.facts(from))?.imports) === written((await current.facts(path))?.imports))
    return false;
  const targets = (imports: ResolvedImport[]): string[] =>
    imports.flatMap(({ specifier, target }) => (target.kind === 'project' ? target.files : specifier));
  const known = new Set(targets(await old.imports(from)).map((file) => moves.get(file) ?? file));
  return targets(await current.imports(path)).some((file) => !known.has(file));
}

/** The files that imported one which has since been renamed or removed, whether or not they have followed it. */
async function importersOf({ path, from = path }: Change, before: Project): Promise<string[]> {
  const code = codebaseOf(before);
  const name = subjectOf(from);
  return filterAsync(code.search([name]).get(name) ?? [], async (file) =>
    (await code.imports(file)).some(
      ({ target }) => target.kind === 'project' && target.files.join() === from,
    ),
  );
}

export const isGone = ({ status }: Change): boolean => status === 'renamed' || status === 'removed';

/** The links to each file, now and before the change: a deleted file or function takes its links with it. */
function linksByPath(now: Found, then: Found, changes: readonly Change[]): Map<string, SketchedLink[]> {
  const gone = new Set(changes.filter(isGone).flatMap(pathsOf));
  const lost = then.links.filter(({ path, inferred }) => !inferred || gone.has(path));
  return groupBy(
    [...now.links, ...lost].filter(({ spec }) => !isArchived(spec)),
    ({ path }) => path,
  );
}

async function hitsOnImporters(
  changes: readonly Change[],
  byPath: ReadonlyMap<string, SketchedLink[]>,
  before: Project,
): Promise<Hit[]> {
  const moves = new Map(changes.map(({ from, path }) => [from, path]));
  const hits: Hit[] = [];
  for (const change of changes.filter(isGone)) {
    for (const path of await importersOf(change, before))
      for (const link of byPath.get(moves.get(path) ?? path) ?? [])
        hits.push({ link, change, isImporter: true });
  }
  return hits;
}

/** The links that a change touches, of those that the project has now and those that its files had then. */
export async function touchedCode(
  { now, then }: { now: Required<Found>; then: Found },
  { changes, isWhole }: ChangeSet,
  before: Project,
  after: Project,
): Promise<TouchedCode> {
  const touched: TouchedCode = { hits: [], claimed: new Set(), cosmetic: new Set(), ambiguous: [] };
  const byPath = linksByPath(now, then, changes);
  const moves = new Map(changes.map(({ from, path }) => [from, path]));

  for (const change of changes) {
    const { status, path, from = path } = change;
    const isComparable = !isWhole && (status === 'changed' || status === 'renamed');
    const [was, is] = isComparable
      ? [await codebaseOf(before).facts(from), await codebaseOf(after).facts(path)]
      : [];
    const isRewired =
      was && is && was.hash === is.hash && (await importsOtherFiles(change, before, after, moves));
    const differs = (symbol?: string): boolean =>
      !was || !is || Boolean(isRewired) || codeHash(was, symbol) !== codeHash(is, symbol);
    if (!differs()) touched.cosmetic.add(change);
    for (const link of pathsOf(change).flatMap((either) => byPath.get(either) ?? [])) {
      touched.claimed.add(change);
      if (status === 'renamed' || differs(link.symbol)) touched.hits.push({ link, change });
    }
  }
  touched.hits = touched.hits.concat(await hitsOnImporters(changes, byPath, before));
  const altered = new Set(changes.flatMap((change) => (touched.cosmetic.has(change) ? [] : change.path)));
  return { ...touched, ambiguous: now.ambiguous.filter(({ at }) => altered.has(at.file)) };
}

export interface Rewording {
  node: Node;
  how: 'added' | 'reworded' | 'removed';
}

/** The items whose text differs between two readings. Where a part changed, its whole is not listed as well. */
export function rewordings(before: readonly Spec[], after: readonly Spec[]): Rewording[] {
  const hashOf = ({ item }: Node): string => (item ? textHash(item) : '');
  const [old = [], current = []] = [before, after].map((specs) => nodesOf(specs).filter(({ item }) => item));
  const compare = (nodes: Node[], others: Node[], absent: Rewording['how']): Rewording[] => {
    const refs = new Set(others.map(refOf));
    // The same text under another number, or in a spec that has moved, is the same item.
    const hashes = new Set(others.map(hashOf));
    return nodes
      .filter((node) => !hashes.has(hashOf(node)))
      .map((node) => ({ node, how: refs.has(refOf(node)) ? 'reworded' : absent }));
  };
  const all = [
    ...compare(current, old, 'added'),
    ...compare(old, current, 'removed').filter(({ how }) => how === 'removed'),
  ].filter(({ node }) => node.layer !== 'group');
  const wholes = new Set(all.flatMap(({ node }) => (node.parent ? refOf(node.parent) : [])));
  return all.filter(({ node, how }) => how !== 'reworded' || !wholes.has(refOf(node)));
}
