import { acceptedItems, hasStarted, isLeftOut, isOutOfSight, lockPathOf } from '../../graph/accepted.js';
import { codeNow } from '../../graph/accepted-code.js';
import { isTraced } from '../../graph/coverage.js';
import { codeHash, partHashes, textHash } from '../../graph/fingerprint.js';
import { graphWith, type Graph } from '../../graph/graph.js';
import type { CodeLink } from '../../graph/links/link.js';
import {
  LOCK_FILE,
  lockOf,
  parseLock,
  type Lock,
  type LockEntry,
  type StartedSpec,
} from '../../graph/lock.js';
import { nodesOf, refOf, type Node } from '../../graph/nodes.js';
import { select, type Selection } from '../../graph/select.js';
import { isArchived, stageOf } from '../../graph/stage.js';
import { statedTerms } from '../../graph/stated-terms.js';
import { downstream, STATED, wholesOf, type Walk } from '../../graph/walk.js';
import { CannotRun } from '../../model/cannot-run.js';
import { uniqueBy } from '../../model/collections.js';
import { isWithin } from '../../model/paths.js';
import { isPartial, type Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { editFile, writablePath } from '../../workspace/write.js';
import { formatLock, linkOf } from './lock-text.js';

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

async function entriesOf(node: Node, links: readonly CodeLink[], project: Project): Promise<LockEntry[]> {
  const { spec, item, name } = node;
  if (!item) return [];
  const isOpen = item.kind === 'task' && stageOf(spec, item) !== 'done' && !isArchived(spec);
  const common = { spec: lockPathOf(spec), item: name, text: textHash(item), open: isOpen || undefined };
  const entries: LockEntry[] = [];
  for (const { path: file, symbol } of links) {
    const facts = await codebaseOf(project).facts(file);
    const [code, parts] = [codeHash(facts, symbol), await partHashes(project, file, symbol)];
    if (!code) continue;
    const terms = statedTerms(item, file, project);
    const says = terms.length ? terms : undefined;
    entries.push({ ...common, file, symbol, says, ...(symbol && !parts.length ? { code } : { parts }) });
  }
  return entries;
}

/** A path that is gone can still be named, as long as the lock has it. */
function selectionOf(words: readonly string[], specs: readonly Spec[], project: Project): Selection {
  if (!words.length) return { nodes: [], paths: [''] };
  const { workspace } = project;
  const recorded = lockOf(project).entries.flatMap(({ spec, file }) => [spec, file]);
  const goneAt = (word: string): string[] => {
    const path = workspace.locate(word);
    return path && !workspace.kindOf(path) && recorded.some((each) => isWithin(each, path)) ? [path] : [];
  };
  const { nodes, paths } = select(
    words.filter((word) => !goneAt(word).length),
    specs,
    workspace,
  );
  return { nodes, paths: [...paths, ...words.flatMap(goneAt)] };
}

/** Which links a command line means: those of whole specs, of single items, or to certain files. */
interface Scope {
  isNamed: (path: string) => boolean;
  hasItem: (spec: Spec, node?: Node) => boolean;
}

function scopeOf({ nodes, paths }: Selection, specs: readonly Spec[]): Scope {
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

/** The old entries that stay, under the names that their specs and items have now. */
async function keptOf(
  old: readonly LockEntry[],
  { isNamed, hasItem }: Scope,
  project: Project,
): Promise<LockEntry[]> {
  const { workspace } = project;
  const isHidden = (file: string): boolean =>
    workspace.kindOf(file) === 'file' ? !!workspace.read(file).defect : isOutOfSight(project)(file);
  const { items, orphans, unseen } = await acceptedItems(old, project);
  const kept = [...unseen, ...orphans.filter(({ spec }) => !isNamed(spec))];
  for (const { spec, node, name, entries } of items) {
    for (const entry of entries) {
      const isChosen =
        hasItem(spec, node) || isNamed(entry.file) || isNamed((await codeNow(entry, project)).file);
      if (!isChosen || isHidden(entry.file))
        kept.push({ ...entry, spec: lockPathOf(spec), item: node?.name ?? name });
    }
  }
  return kept;
}

/** A spec that began after the lock was written stays news until it is accepted as a whole. */
async function startedOf(
  { started }: Lock,
  specs: readonly Spec[],
  scope: Scope,
  project: Project,
): Promise<StartedSpec[]> {
  const records = specs
    .filter((spec) => hasStarted(spec) && (!started || scope.hasItem(spec)))
    .map((spec): StartedSpec => ({ spec: lockPathOf(spec), whole: scope.hasItem(spec) || undefined }));
  for (const record of started ?? [])
    if (!scope.isNamed(record.spec) || (await isLeftOut(record.spec, project))) records.push(record);
  return uniqueBy(records, ({ spec }) => spec);
}

function readLock(text: string | undefined): Lock {
  const lock = text === undefined ? { entries: [] } : parseLock(text);
  const { fault } = lock;
  if (fault && !fault.isConflict)
    throw new CannotRun(
      `${fault.description} (line ${fault.line}), and was left as it is. ${fault.suggestion}.`,
    );
  return lock;
}

const recordsOf = (entries: readonly LockEntry[]): Set<string> =>
  new Set(
    entries.map((entry) =>
      JSON.stringify([linkOf(entry), entry.text, entry.code ?? entry.parts?.map(({ hash }) => hash)]),
    ),
  );

/** Records the links that these IDs and paths mean as they stand, and keeps the others. `found` are all the project's specs. */
export async function accept(
  words: readonly string[],
  found: readonly Spec[],
  project: Project,
): Promise<Acceptance> {
  const { workspace } = project;
  const selection = selectionOf(words, found, project);
  const { items: followed } = await acceptedItems(lockOf(project).entries, project);
  const graph = await graphWith(project, [...found, ...followed.map(({ spec }) => spec)]);
  const scope = scopeOf(selection, graph.specs);
  const { isNamed, hasItem } = scope;
  refuseUnread(
    found.filter((spec) => hasItem(spec) || nodesOf([spec]).some((node) => hasItem(spec, node))),
    project,
  );

  // The requirements of an archived change live on in the main specs, and are recorded there.
  const nodes = nodesOf(graph.specs).filter(
    ({ item, layer, spec }) => item && layer !== 'group' && !(layer === 'requirement' && isArchived(spec)),
  );
  const linksOf = linkChooser(graph);
  const chosen = new Map<Node, LockEntry[]>();
  for (const node of nodes) {
    const links = linksOf(node).filter(({ path }) => hasItem(node.spec, node) || isNamed(path));
    const entries = await entriesOf(node, links, project);
    if (entries.length) chosen.set(node, entries);
  }
  const fresh = [...chosen.values()].flat();
  const links = { recorded: fresh.length, added: 0, removed: 0 };

  const path = writablePath(workspace, LOCK_FILE);
  if (!fresh.length && !workspace.kindOf(LOCK_FILE)) {
    throw new CannotRun(
      'Nothing here has a stated link to code, so there is nothing to accept; name the files in a task, or cite the ID in a comment.',
    );
  }
  const written = await editFile(path, async (text) => {
    const old = readLock(text);
    const renewed = new Set(fresh.map(linkOf));
    const kept = (await keptOf(old.entries, scope, project)).filter((entry) => !renewed.has(linkOf(entry)));
    const entries = [...kept, ...fresh];
    const [before, after] = [recordsOf(old.entries), recordsOf(entries)];
    links.added = [...after].filter((record) => !before.has(record)).length;
    links.removed = [...before].filter((record) => !after.has(record)).length;
    return formatLock({ entries, started: await startedOf(old, graph.specs, scope, project) });
  });

  const isUnlinked = (node: Node): boolean =>
    hasItem(node.spec, node) &&
    isTraced(node) &&
    !wholesOf(node).length &&
    !node.item?.optional &&
    !chosen.has(node) &&
    !isArchived(node.spec);
  return {
    file: workspace.display(LOCK_FILE),
    accepted: [...chosen.keys()].map(refOf),
    unlinked: nodes.filter(isUnlinked).map(refOf),
    links,
    written,
  };
}
