// Code that a later task set out to change has not drifted: its spec has moved on with it.
import { sourceFileAt } from '../../code/source-files.js';
import { allSpecs } from '../../formats/load.js';
import { bareNameOf, hasStarted, lockPathOf } from '../../graph/accepted.js';
import { buildGraph, graphOf } from '../../graph/graph.js';
import type { CodeLink } from '../../graph/links/link.js';
import { lockOf } from '../../graph/lock.js';
import type { Node } from '../../graph/nodes.js';
import { isArchived } from '../../graph/stage.js';
import { wholesOf, withParts } from '../../graph/walk.js';
import { groupBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Watched } from './watched.js';

/** A spec's folder names its work, unless it holds a whole project's: then the story or the plan does. */
const workOf = ({ path }: Spec, node?: Node): string =>
  node && folderOf(node.at.file) !== path ? node.at.file : path;

/** For each of these files that was worked on under a spec since it was accepted, where that work is written down. */
export async function newWorkOn(
  files: ReadonlySet<string>,
  items: readonly Watched[],
  project: Project,
): Promise<Map<string, string>> {
  const work = new Map<string, string>();
  for (const { spec, node, entries, code } of items) {
    if (!entries.some(({ open }) => open) || !hasStarted(spec)) continue;
    for (const { file } of code) if (files.has(file)) work.set(file, workOf(spec, node));
  }
  if (work.size === files.size) return work;

  const { started } = lockOf(project);
  const known = new Map(started?.map((each) => [bareNameOf(each.spec), each]));
  const recorded = groupBy(items, ({ spec }) => spec);
  const isNew = ({ spec, node, path, inferred, source }: CodeLink): boolean => {
    const own = recorded.get(spec)?.filter(({ code }) => code.some(({ file }) => file === path)) ?? [];
    const isNamed = !inferred && source === 'mention' && node?.item?.done === true;
    // A version 1 lock has every file that a task named, and knows nothing of archived changes.
    if (!started) return isNamed && !recorded.has(spec) && !isArchived(spec);
    const record = known.get(bareNameOf(own[0]?.entries[0]?.spec ?? lockPathOf(spec)));
    if (!record) return !own.length && hasStarted(spec);
    return record.whole === true && isNamed && !own.some((each) => each.node === node);
  };
  const { links } = await buildGraph(project, await allSpecs(project), files);
  for (const link of links)
    if (!work.has(link.path) && isNew(link)) work.set(link.path, workOf(link.spec, link.node));
  return work;
}

/** Whether the story of an item has been taken up: none of its tasks is done yet, or they made code that the lock does not have. */
export async function isTakenUp(
  { node }: Watched,
  items: readonly Watched[],
  project: Project,
): Promise<boolean> {
  const story = node ? withParts(wholesOf(node).at(-1) ?? node) : [];
  const tasks = story.filter(({ layer }) => layer === 'task');
  if (!tasks.some(({ item }) => item?.done)) return tasks.length > 0;
  const recorded = items.flatMap((each) => (each.node && story.includes(each.node) ? each.code : []));
  const isNew = (path: string): boolean =>
    sourceFileAt(path)?.isTest === false &&
    !!project.workspace.kindOf(path) &&
    !recorded.some(({ file }) => file === path);
  const graph = await graphOf(project);
  return story.flatMap((each) => graph.linksOf(each)).some(({ inferred, path }) => !inferred && isNew(path));
}
