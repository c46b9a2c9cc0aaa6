// Code that a later task set out to change has not drifted: its spec has moved on with it.
import { allSpecs } from '../../formats/load.js';
import { bareNameOf, hasStarted, lockPathOf } from '../../graph/accepted.js';
import { buildGraph } from '../../graph/graph.js';
import type { CodeLink } from '../../graph/links/link.js';
import { lockOf } from '../../graph/lock.js';
import { isArchived } from '../../graph/stage.js';
import { groupBy } from '../../model/collections.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import type { Watched } from './watched.js';

/** For each of these files that was worked on under a spec since it was accepted, that spec. */
export async function newWorkOn(
  files: ReadonlySet<string>,
  items: readonly Watched[],
  project: Project,
): Promise<Map<string, Spec>> {
  const work = new Map<string, Spec>();
  for (const { spec, entries, code } of items) {
    if (!entries.some(({ open }) => open) || !hasStarted(spec)) continue;
    for (const { file } of code) if (files.has(file)) work.set(file, spec);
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
  for (const link of links) if (!work.has(link.path) && isNew(link)) work.set(link.path, link.spec);
  return work;
}
