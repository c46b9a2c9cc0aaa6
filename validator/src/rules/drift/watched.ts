// Each accepted item beside its code as it is now, and the place where a finding about it belongs.
import { allSpecs } from '../../formats/load.js';
import { codeNow, type CodeNow } from '../../graph/accepted-code.js';
import { isOutOfSight, type AcceptedItem } from '../../graph/accepted.js';
import { textHash } from '../../graph/fingerprint.js';
import { archivedSpecs, heirsByChange } from '../../graph/links/archive.js';
import { nearestRequirements } from '../../graph/links/wording.js';
import { specNodes, type Node } from '../../graph/nodes.js';
import { readNode, sketchOf } from '../../graph/sketch.js';
import { isArchived } from '../../graph/stage.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { isPartial, type Item } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';

export interface Watched extends AcceptedItem {
  code: CodeNow[];
  /** The item itself or, if its change was archived, the requirements that stand for it in the main specs. */
  shown: Node[];
}

export const wordingOf = ({ node, shown }: Pick<Watched, 'node' | 'shown'>): string =>
  [node, ...shown].map((each) => (each?.item ? textOf(each.item) : '')).join('\n');

export const differs = ({ state }: CodeNow): boolean => state !== 'same';

/** What each requirement of an archived change is now, where it still stands. */
const heirsOf = query(async (project: Project): Promise<Map<Item, Node>> => {
  const [changes, specs] = [await archivedSpecs(project), await allSpecs(project)];
  const heirs = new Map<Item, Node>();
  for (const [, own] of await heirsByChange(changes.map(sketchOf), specs.map(sketchOf))) {
    for (const [was, is] of own) {
      const { item } = await readNode(was);
      if (item) heirs.set(item, await readNode(is));
    }
  }
  return heirs;
});

/** Whether its wording is that of an archived change, which is put away only once its code is written. */
export async function isMergedIn({ shown: [node] }: Watched, project: Project): Promise<boolean> {
  const hash = node?.item && textHash(node.item);
  return [...(await heirsOf(project))].some(([item, heir]) => heir === node && textHash(item) === hash);
}

async function inMainSpecs(
  item: AcceptedItem,
  node: Node,
  project: Project,
): Promise<Pick<Watched, 'shown' | 'isChanged'>> {
  const heirs = await heirsOf(project);
  const heirsAmong = (nodes: readonly Node[]): Node[] =>
    nodes.flatMap((each) => (each.item && heirs.get(each.item)) ?? []);
  const [own] = heirsAmong([node]);
  if (own)
    return {
      shown: [own],
      isChanged: !item.entries.some(({ text }) => own.item && text === textHash(own.item)),
    };
  const nearest = heirsAmong(
    node.parent?.layer === 'requirement' ? [node.parent] : nearestRequirements(item.spec)(node),
  );
  const shown = nearest.length ? nearest : heirsAmong(specNodes(item.spec).nodes);
  return { shown: shown.length ? shown : [node], isChanged: false };
}

async function codeOf({ entries }: AcceptedItem, project: Project): Promise<CodeNow[]> {
  const code: CodeNow[] = [];
  for (const sides of groupBy(entries, ({ file, symbol }) => `${file}\n${symbol}`).values()) {
    const states = await Promise.all(sides.map((entry) => codeNow(entry, project)));
    const now = states.find((each) => !differs(each)) ?? states[0];
    // A sparse checkout has not deleted what it leaves out.
    if (now && !(now.state === 'gone' && isOutOfSight(project)(now.file))) code.push(now);
  }
  return code;
}

export async function watch(items: readonly AcceptedItem[], project: Project): Promise<Watched[]> {
  const watched: Watched[] = [];
  for (const item of items) {
    const { spec, node } = item;
    if (spec.documents.some((document) => document.role !== 'notes' && isPartial(document))) continue;
    const place =
      node && isArchived(spec) ? await inMainSpecs(item, node, project) : { shown: node ? [node] : [] };
    watched.push({ ...item, ...place, code: await codeOf(item, project) });
  }
  return watched;
}
