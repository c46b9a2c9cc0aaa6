import { pathsInItem } from '../../formats/paths.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import type { Node } from '../nodes.js';
import { stageOf } from '../stage.js';

export type Progress = 'planned' | 'in-progress' | 'implemented';

/** The last few tasks are often checks that nobody ticks, and a few planned files get another name. */
const NEARLY_ALL = 0.8;

/** The share of the files that these tasks are to make which exist. Nothing if they name none. */
async function shareMade(tasks: readonly Node[], project: Project): Promise<number | undefined> {
  const found: boolean[] = [];
  for (const { item, at } of tasks) {
    for (const { path, kind, intent, hedged } of item ? pathsInItem(item) : [])
      if (kind !== 'folder' && intent === 'create' && !hedged)
        found.push((await locatorOf(project).locate(path, at.file)).kind === 'found');
  }
  return found.length ? found.filter(Boolean).length / found.length : undefined;
}

/** How far some tasks are: by their ticks or, where nobody ticks, by the files that they were to make. */
export async function progressOf(
  tasks: readonly Node[],
  hasCode: boolean,
  project: Project,
): Promise<Progress> {
  const open = tasks.filter(({ spec, item }) => stageOf(spec, item) !== 'done');
  if (!open.length) return 'implemented';
  const made = await shareMade(open, project);
  const ticked = 1 - open.length / tasks.length;
  if (ticked)
    return ticked >= NEARLY_ALL && hasCode && (made ?? 1) >= NEARLY_ALL ? 'implemented' : 'in-progress';
  return !made ? 'planned' : made >= NEARLY_ALL ? 'implemented' : 'in-progress';
}
