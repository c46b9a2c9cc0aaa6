// The commits that lead to HEAD, read from git once. Only trees are needed: a file's content merely helps to pair renames.
import { groupBy } from '../model/collections.js';
import { nameOf } from '../model/paths.js';
import { blobsPresent } from '../workspace/blobs.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Project } from './project.js';

type Repository = Pick<Project, 'workspace' | 'cache'>;

export interface FileChange {
  path: string;
  /** The old path of a renamed file. */
  from?: string;
  /** Its blob before the commit and after it. A file that was added or deleted has only one. */
  before?: string;
  after?: string;
}

export interface Commit {
  hash: string;
  message: string;
  changes: FileChange[];
}

export interface Log {
  /** Newest first, without merges. */
  commits: Commit[];
  /** How many of them, from the newest on, are sure to follow one another with none missing or cut short. */
  sure: number;
  /** Whether they are all that there ever were. Not so in a shallow or treeless clone, or a very long history. */
  isWhole: boolean;
  /** The renames that are staged but not committed. */
  staged: FileChange[];
}

/** Bounds the time spent in a long history. */
const MOST_COMMITS = 10_000;
/** Bounds the length of a command line. */
const MOST_PATHS = 200;
const LONGEST_MESSAGE = 2000;
const RAW = ['-r', '-z', '--raw', '--no-abbrev', '--relative', '--ignore-submodules'];
const EACH_COMMIT = ['diff-tree', '--stdin', '--root', '--always', '--format=%H %B', ...RAW];
const RENAMES = ['-M', '-l1000', '--diff-filter=R'];
/** `:100644 100644 <blob> <blob> R087` */
const RAW_ENTRY = /^\n?:\d{6} \d{6} ([\da-f]+) ([\da-f]+) ([A-Z])\d*$/;
const NO_BLOB = /^0+$/;

class TreesMissing extends Error {}

/** What stands before the first commit's heading, as all of an index's changes do, is a commit with no hash. */
function parse(output: Buffer | undefined): Commit[] {
  const fields = (output?.toString() ?? '').split('\0').filter(Boolean).reverse();
  const commits: Commit[] = [];
  for (let field = fields.pop(); field; field = fields.pop()) {
    const [, old = '', fresh = '', status] = RAW_ENTRY.exec(field) ?? [];
    if (!status) {
      const [hash = ''] = field.trimStart().split(' ', 1);
      commits.push({ hash, message: field.slice(hash.length + 1, LONGEST_MESSAGE).trim(), changes: [] });
      continue;
    }
    if (!commits.length) commits.push({ hash: '', message: '', changes: [] });
    const from = status === 'R' ? fields.pop() : undefined;
    const [before, after] = [old, fresh].map((blob) => (NO_BLOB.test(blob) ? undefined : blob));
    commits.at(-1)?.changes.push({ path: fields.pop() ?? '', from, before, after });
  }
  return commits;
}

const blobOf = ({ before, after }: FileChange): string => before ?? after ?? '';

/** The files that a commit added or deleted, if it did both: only those can be halves of a rename. */
function halvesIn({ changes }: Commit): FileChange[] {
  const halves = changes.filter(({ before, after }) => !before !== !after);
  return halves.some(({ before }) => before) && halves.some(({ after }) => after) ? halves : [];
}

function withRenames(commit: Commit, renames: readonly FileChange[]): Commit {
  const paired = new Set(renames.flatMap(({ from, path }) => [from, path]));
  return { ...commit, changes: [...commit.changes.filter(({ path }) => !paired.has(path)), ...renames] };
}

/** Pairs a deleted file with an added one where the two, and no others, share a key. */
function pairedBy(halves: readonly FileChange[], keyOf: (change: FileChange) => string): FileChange[] {
  return [...groupBy(halves, keyOf).values()].flatMap((alike) => {
    const [gone, come] = [alike.find(({ before }) => before), alike.find(({ after }) => after)];
    return gone && come && alike.length === 2 ? { ...come, from: gone.path, before: gone.before } : [];
  });
}

/** Git gives up on a commit at the first file that it lacks, so it gets the others, and names must do for the rest. */
function withRenamesDespite(missing: ReadonlySet<string>, commit: Commit, workspace: Workspace): Commit {
  const readable = halvesIn({
    ...commit,
    changes: commit.changes.filter((each) => !missing.has(blobOf(each))),
  });
  const paths = readable.slice(0, MOST_PATHS).map(({ path }) => path);
  const output = paths.length
    ? workspace.git([...EACH_COMMIT, ...RENAMES, '--', ...paths], `${commit.hash}\n`).output
    : undefined;
  return [blobOf, ({ path }: FileChange): string => nameOf(path)].reduce(
    (paired, keyOf) => withRenames(paired, pairedBy(halvesIn(paired), keyOf)),
    withRenames(commit, parse(output)[0]?.changes ?? []),
  );
}

function mine(batch: string, workspace: Workspace): { commits: Commit[]; missing: string[] } {
  const { output } = workspace.git([...EACH_COMMIT, '--no-renames'], batch);
  if (!output) throw new TreesMissing();
  const plain = parse(output);
  const blobs = plain.flatMap(halvesIn).map(blobOf);
  const present = blobsPresent(workspace, blobs);
  const missing = new Set(blobs.filter((blob) => !present.has(blob)));
  const isHurt = (commit: Commit): boolean => halvesIn(commit).some((half) => missing.has(blobOf(half)));
  const asked = plain.flatMap((commit) =>
    halvesIn(commit).length && !isHurt(commit) ? `${commit.hash}\n` : [],
  );
  const found = asked.length ? parse(workspace.git([...EACH_COMMIT, ...RENAMES], asked.join('')).output) : [];
  const renames = new Map(found.map(({ hash, changes }) => [hash, changes]));
  const commits = plain.map((commit) =>
    isHurt(commit)
      ? withRenamesDespite(missing, commit, workspace)
      : withRenames(commit, renames.get(commit.hash) ?? []),
  );
  return { commits, missing: [...missing] };
}

/** Caches what was made from git's objects. What lacked some blobs is made anew once one of them has been fetched. */
export async function rememberFromGit<T extends { missing: string[] }>(
  { workspace, cache }: Repository,
  kind: string,
  content: string,
  make: () => T,
): Promise<T> {
  const key = `${workspace.root}\n${content}`;
  const made = await cache.remember(kind, key, make);
  const fetched = [...blobsPresent(workspace, made.missing)];
  return fetched.length ? cache.remember(kind, [key, ...fetched].join('\n'), make) : made;
}

/** Nothing where git lacks the trees, which is not cached. */
async function mineOnce(batch: string, project: Repository): Promise<Commit[] | undefined> {
  try {
    return (await rememberFromGit(project, 'commits', batch, () => mine(batch, project.workspace))).commits;
  } catch (error) {
    if (error instanceof TreesMissing) return undefined;
    throw error;
  }
}

/** A batch starts at each hash that starts with `00`, so that new commits leave the older batches as they were cached. */
const BATCH_START = /^(?=00)/m;

/** Nothing outside a repository, or before its first commit. */
export async function readLog(project: Repository): Promise<Log | undefined> {
  const git = (...args: string[]): string | undefined => project.workspace.git(args).output?.toString();
  const listed = git(
    'rev-list',
    '--no-merges',
    '--topo-order',
    '--parents',
    `--max-count=${MOST_COMMITS}`,
    'HEAD',
    '--',
  );
  if (!listed) return undefined;
  const lines = listed.trimEnd().split('\n');
  // In a shallow clone, a commit whose parents were cut off seems to add every file.
  const cut =
    git('rev-parse', '--is-shallow-repository')?.trim() === 'true'
      ? lines.findIndex((line) => !line.includes(' '))
      : -1;
  const log: Log = {
    commits: [],
    sure: cut < 0 ? lines.length : cut,
    isWhole: cut < 0 && lines.length < MOST_COMMITS,
    staged: stagedRenames(project.workspace),
  };
  for (const batch of listed.split(BATCH_START)) {
    const commits = await mineOnce(batch, project);
    if (!commits) return { ...log, sure: Math.min(log.sure, log.commits.length), isWhole: false };
    log.commits.push(...commits);
  }
  return log;
}

function stagedRenames(workspace: Workspace): FileChange[] {
  return (
    parse(workspace.git(['diff-index', '--cached', ...RAW, ...RENAMES, 'HEAD', '--']).output)[0]?.changes ??
    []
  );
}
