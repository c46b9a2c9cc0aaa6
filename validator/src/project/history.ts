import type { Cache } from '../workspace/cache.js';
import { git } from '../workspace/git.js';
import type { Workspace } from '../workspace/workspace.js';

/** What became of a path: its next name, or nothing if it was deleted. */
export interface Departure {
  path: string;
  to?: string;
  /** Abbreviated. Absent for a change that is only staged. */
  commit?: string;
}

/** Bounds the time spent in a long history. */
const MOST_COMMITS = 3000;
/** A partial clone would fetch what it lacks in order to compare files. */
const OFFLINE = ['-c', 'protocol.allow=never'];
const LISTING = ['-r', '-z', '--name-status', '--relative', '--diff-filter=RD', '-M', '-l1000'];

function departuresIn(output: Buffer | undefined): Departure[] {
  const fields = (output?.toString() ?? '').split('\0').filter(Boolean).reverse();
  const departures: Departure[] = [];
  let commit: string | undefined;
  for (let field = fields.pop(); field; field = fields.pop()) {
    if (field === 'D') departures.push({ path: fields.pop() ?? '', commit });
    else if (field.startsWith('R')) departures.push({ path: fields.pop() ?? '', to: fields.pop(), commit });
    else commit = field.slice(0, 7);
  }
  return departures;
}

/** The files that git saw renamed or deleted, newest first. Empty outside a repository. */
export async function departures(workspace: Workspace, cache: Cache): Promise<Departure[]> {
  const commits = git(workspace, [
    'rev-list',
    '--no-merges',
    `--max-count=${MOST_COMMITS}`,
    'HEAD',
    '--',
  ])?.toString();
  if (!commits) return [];
  const staged = departuresIn(
    git(workspace, [...OFFLINE, 'diff-index', '--cached', ...LISTING, 'HEAD', '--']),
  );
  const committed = await cache.remember('departures', `${workspace.root}\n${commits}`, () =>
    departuresIn(git(workspace, [...OFFLINE, 'diff-tree', '--stdin', ...LISTING], commits)),
  );
  return [...staged, ...committed];
}
