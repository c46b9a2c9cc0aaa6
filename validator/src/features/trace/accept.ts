import type { Project } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { uniqueBy } from '../../model/collections.js';
import { isWithin } from '../../model/paths.js';
import { isPartial, type Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/locate.js';
import { outOfSight } from '../../workspace/git.js';
import { editFile, writablePath } from '../../workspace/write.js';
import { acceptedItems, codeNow, lockPathOf } from '../../graph/accepted.js';
import type { CodeLink } from '../../graph/links/link.js';
import { isTraced } from '../../graph/coverage.js';
import { codeHash, textHash } from '../../graph/fingerprint.js';
import { graphWith, type Graph } from '../../graph/graph.js';
import { formatLock, lineOf, LOCK_FILE, parseLock, type LockEntry } from '../../graph/lock.js';
import type { Selection } from '../../graph/select.js';
import { downstream, STATED, wholesOf, type Walk } from '../../graph/walk.js';
import { nodesOf, refOf, type Node } from '../../graph/nodes.js';

export interface Acceptance {
  /** The lock's path. */
  file: string;
  /** The refs of the items that are now on record as agreeing with their code. */
  accepted: string[];
  /** Requirements and capabilities among those chosen that have no stated link to code, so nothing to record. */
  unlinked: string[];
  links: { recorded: number; added: number; removed: number };
  written: boolean;
}

/** Files that a task names in passing and that change for reasons of their own. */
const SHARED_FILE =
  /(?:^|\/)(?:\.[^/]+|package(?:-lock)?\.json|[jt]sconfig[\w.]*\.json|pyproject\.toml|requirements[\w-]*\.txt|go\.(?:mod|sum)|Cargo\.toml|pom\.xml|Makefile|[\w-]+\.lock|(?:README|CHANGELOG|CLAUDE|AGENTS)[\w.-]*)$/;

const keyOf = ({ path, symbol }: CodeLink): string => `${path}\n${symbol ?? ''}`;
const ownWalk = (node: Node): Walk => new Map([[node, { inferred: false }]]);

/** Makes a function that gives the links to record for a node. A guess is never recorded. */
function linkChooser(graph: Graph): (node: Node) => CodeLink[] {
  const stated = (node: Node): CodeLink[] => {
    const all = graph
      .linksOn(node.layer === 'task' ? ownWalk(node) : downstream([node], STATED))
      .filter(({ inferred, source, path }) => !inferred && (source !== 'mention' || !SHARED_FILE.test(path)));
    const code = all.filter(({ isTest }) => !isTest);
    // Tests grow without the spec changing, so they stand in only for a requirement with no other code.
    return uniqueBy(code.length || node.layer === 'task' ? code : all, keyOf);
  };
  return (node) => {
    const own = stated(node);
    const [whole] = wholesOf(node);
    // A criterion with the same code as its requirement is already in that one's text.
    const isRepeat =
      node.layer === 'requirement' && whole?.layer === 'requirement' && stated(whole).length === own.length;
    return isRepeat ? [] : own;
  };
}

async function entriesFor(
  nodes: readonly Node[],
  specs: readonly Spec[],
  project: Project,
): Promise<Map<Node, LockEntry[]>> {
  const linksOf = linkChooser(await graphWith(project, specs));
  const entries = new Map<Node, LockEntry[]>();
  for (const node of nodes) {
    const own: LockEntry[] = [];
    for (const { path: file, symbol } of linksOf(node)) {
      const code = codeHash(await codebaseOf(project).facts(file), symbol);
      if (code && node.item)
        own.push({
          spec: lockPathOf(node.spec),
          item: node.name,
          file,
          symbol,
          text: textHash(node.item),
          code,
        });
    }
    entries.set(node, own);
  }
  return entries;
}

/** Which links a command line means: those of whole specs, of single items, or to certain files. */
function scopeOf({ nodes, paths }: Selection, specs: readonly Spec[]) {
  const isNamed = (file: string): boolean => paths.some((path) => isWithin(file, path));
  const wholeSpecs = new Set(
    specs.filter(({ path, documents }) => isNamed(path) || documents.every(({ file }) => isNamed(file))),
  );
  const items = new Set([...downstream(nodes, STATED).keys(), ...nodes.flatMap(wholesOf)]);
  const hasItem = (spec: Spec, node?: Node): boolean =>
    wholeSpecs.has(spec) || (node !== undefined && (items.has(node) || isNamed(node.at.file)));
  return { isNamed, hasItem };
}

function refuseUnread(specs: readonly Spec[], { workspace }: Project): void {
  const unread = specs
    .flatMap(({ documents }) => documents)
    .find((document) => document.role !== 'notes' && isPartial(document));
  if (unread)
    throw new CannotRun(
      `${workspace.display(unread.file)} cannot be read whole, so nothing was accepted; \`specgraph validate\` says why.`,
    );
}

/** The entries whose spec or code cannot be seen here, as in a sparse checkout. Nothing says that they are stale. */
function unseenEntries(
  old: readonly LockEntry[],
  fresh: readonly LockEntry[],
  { workspace }: Project,
): LockEntry[] {
  const linkOf = (entry: LockEntry): string => lineOf({ ...entry, text: '', code: '' });
  const renewed = new Set(fresh.map(linkOf));
  const isOutOfSight = outOfSight(workspace);
  const isUnreadable = (file: string): boolean =>
    workspace.kindOf(file) === 'file' && !!workspace.read(file).defect;
  return old.filter(
    (entry) =>
      !renewed.has(linkOf(entry)) &&
      (isOutOfSight(entry.spec) || isOutOfSight(entry.file) || isUnreadable(entry.file)),
  );
}

/** Records the selected links as they stand, and leaves every other line of the lock alone. `specs` are all the project's. */
export async function accept(
  selection: Selection,
  specs: readonly Spec[],
  project: Project,
): Promise<Acceptance> {
  const { workspace } = project;
  const { isNamed, hasItem } = scopeOf(selection, specs);
  refuseUnread(
    specs.filter((spec) => hasItem(spec) || nodesOf([spec]).some((node) => hasItem(spec, node))),
    project,
  );
  const nodes = nodesOf(specs).filter(({ item, layer }) => item && layer !== 'group');
  const current = await entriesFor(nodes, specs, project);
  const chosen = [...current]
    .map(([node, entries]) => ({
      node,
      entries: entries.filter(({ file }) => hasItem(node.spec, node) || isNamed(file)),
    }))
    .filter(({ entries }) => entries.length);
  const fresh = chosen.flatMap(({ entries }) => entries);
  const links = { recorded: fresh.length, added: 0, removed: 0 };

  async function keptOf(old: LockEntry[]): Promise<LockEntry[]> {
    const others = new Set(old);
    const kept: LockEntry[] = [];
    for (const spec of specs) {
      for (const { node, name, entries } of acceptedItems(spec, old, project)) {
        for (const entry of entries) {
          others.delete(entry);
          if (hasItem(spec, node)) continue;
          const isReplaced = selection.paths.length > 0 && isNamed((await codeNow(entry, old, project)).file);
          if (!isReplaced) kept.push({ ...entry, spec: lockPathOf(spec), item: node?.name ?? name });
        }
      }
    }
    // What is left belongs to specs that are gone, or that the config leaves out for now.
    const isDead = ({ spec }: LockEntry): boolean =>
      isNamed(spec) && (!workspace.kindOf(spec) || specs.some((other) => lockPathOf(other) === spec));
    return [...kept, ...[...others].filter((entry) => !isDead(entry))];
  }

  const path = writablePath(workspace, LOCK_FILE);
  if (!fresh.length && !workspace.kindOf(LOCK_FILE)) {
    throw new CannotRun(
      'Nothing here has a stated link to code, so there is nothing to accept; name the files in a task, or cite the ID in a comment.',
    );
  }
  const written = await editFile(path, async (text) => {
    const { entries: old, fault } = text === undefined ? { entries: [], fault: undefined } : parseLock(text);
    if (fault)
      throw new CannotRun(
        `${fault.description} (line ${fault.line}), and was left as it is. ${fault.suggestion}.`,
      );
    const unseen = new Set(unseenEntries(old, fresh, project));
    const next = [...(await keptOf(old.filter((entry) => !unseen.has(entry)))), ...unseen, ...fresh];
    const [before, after] = [new Set(old.map(lineOf)), new Set(next.map(lineOf))];
    links.added = [...after].filter((line) => !before.has(line)).length;
    links.removed = [...before].filter((line) => !after.has(line)).length;
    return formatLock(next);
  });

  const isUnlinked = (node: Node): boolean =>
    hasItem(node.spec, node) &&
    isTraced(node) &&
    !wholesOf(node).length &&
    !node.item?.optional &&
    !current.get(node)?.length;
  return {
    file: workspace.display(LOCK_FILE),
    accepted: chosen.map(({ node }) => refOf(node)),
    unlinked: nodes.filter(isUnlinked).map(refOf),
    links,
    written,
  };
}
