import type { Workspace } from '../../workspace/workspace.js';
import { ownersOf, sortedSet } from './entries.js';
import type { DocIndex } from './schema.js';

/** Counted in commits, not in days, so that the same repository always gives the same index. */
const RECENT_COMMITS = 30;
const LOG = ['log', '--no-merges', '--no-show-signature', '--no-renames', '--name-only', '--relative', '-z'];

/** Adds an action for each recent commit that touched a component. */
export function recordHistory(index: DocIndex, workspace: Workspace): void {
  const log = workspace.git([...LOG, `-${RECENT_COMMITS}`, '--format=%x00%x00%H %aI %s', '--', '.']).output;
  const owners = ownersOf(index);
  const recorded = new Set(index.actions.map(({ relatedCommit }) => relatedCommit));
  for (const entry of (log?.toString() ?? '').split(/\0{2,}/).reverse()) {
    const [heading = '', ...paths] = entry.split(/\0\n?/);
    const [commit = '', timestamp = '', ...subject] = heading.split(' ');
    const touched = new Set(paths.flatMap((path) => owners.get(path) ?? []));
    if (!touched.size || recorded.has(commit)) continue;
    const id = `act-${commit.slice(0, 7)}`;
    index.actions.push({
      id,
      description: subject.join(' '),
      type: 'historical',
      status: 'historical',
      affectedComponents: sortedSet([...touched].map((component) => component.id)),
      relatedCommit: commit,
      timestamp,
    });
    for (const component of touched) component.actionIds.push(id);
  }
}
