// Which commit ticked which task. A long list has hundreds of versions, too many to parse, so each is only scanned
// for the lines on which today's tasks stand and for the marks of finished work below them.
import { groupBy } from '../model/collections.js';
import type { Item, Spec } from '../model/spec.js';
import { rememberFromGit } from '../project/commits.js';
import { historyOf, type PastCommit } from '../project/history.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { indexOf } from '../model/spec-index.js';
import { readBlobs } from '../workspace/blobs.js';

type Task = Pick<Item, 'id' | 'title' | 'at'> & { parent?: { kind: string } };

/** By what an old line is known as a task's, each with the task's place in the file's list. */
interface Signs {
  byWords: Map<string, number>;
  byId: Map<string, number>;
  /** Whose a mark is that stands under no task: the one that the whole file is about, if there is one. */
  outer: number;
}

const NO_TASK = -1;
const BOX = /^(\s*)(?:[-*+]|\d+[.)])\s*\[(.?)\]/;
const HEADING = /^(#{1,6}) /;
const DONE = /^\s*(?:[-*+]|\d+[.)])\s*\[[xX✓✔]\]|✅|^\W{0,20}status\W{1,8}(?:done|completed?)\b/i;
/** What stands before a task's words, and changes when it is ticked or differs between layouts. */
const LEAD = /^\W*(?:\d+[.)]\s*(?=\[))?(?:\[?[xX]\]|title\W)?/;
const NO_WORD = /[^\p{L}\p{N}]+/gu;
/** `T012`, `2.1`, `Task 1.1.A`. */
const LEADING_ID = /^\W*(?:\p{L}+ )?([A-Za-z-]*\d(?:[\w.-]*\w)?)/u;
const LONGEST_COMPARED = 60;
const BELOW_HEADINGS = 10;

const wordsOf = (line: string): string =>
  line
    .slice(0, 2 * LONGEST_COMPARED)
    .replace(LEAD, '')
    .replace(NO_WORD, '')
    .slice(0, LONGEST_COMPARED);

/** How deep a line stands, if it is of a kind that ends the task above it. */
function depthOf(line: string): number | undefined {
  const indent = BOX.exec(line)?.[1]?.length;
  return indent === undefined ? HEADING.exec(line)?.[1]?.length : BELOW_HEADINGS + indent;
}

function signsOf(tasks: readonly Task[], lines: readonly string[]): Signs {
  const unique = (keysOf: (task: Task) => string[]): Map<string, number> => {
    const entries = tasks.flatMap((task, at) => [...new Set(keysOf(task))].map((key) => ({ key, at })));
    const owners = [...groupBy(entries, ({ key }) => key)];
    return new Map(
      owners.flatMap(([key, [only, another]]) => (key && only && !another ? [[key, only.at]] : [])),
    );
  };
  const [top, another] = tasks.filter(({ parent }) => parent?.kind !== 'task');
  return {
    byWords: unique(({ at, title }) => [wordsOf(lines[at.line - 1] ?? ''), wordsOf(title)]),
    byId: unique(({ id }) => [id]),
    outer: top && !another ? tasks.indexOf(top) : NO_TASK,
  };
}

/** How many marks of finished work each task has in one version of its file. */
function marksIn(text: string, { byWords, byId, outer }: Signs): Map<number, number> {
  const marks = new Map<number, number>();
  const open: { task: number; depth: number }[] = [];
  for (const line of text.split('\n')) {
    const depth = depthOf(line);
    const id = depth === undefined ? undefined : LEADING_ID.exec(line.replace(BOX, ''))?.[1];
    const task = byWords.get(wordsOf(line)) ?? byId.get(id ?? '');
    while (depth !== undefined && depth <= (open.at(-1)?.depth ?? -1)) open.pop();
    if (task !== undefined) open.push({ task, depth: depth ?? 0 });
    const owner = open.at(-1)?.task ?? outer;
    if (DONE.test(line)) marks.set(owner, (marks.get(owner) ?? 0) + 1);
  }
  return marks;
}

const total = (marks: Map<number, number>): number =>
  [...marks.values()].reduce((sum, count) => sum + count, 0);

/** Nothing unless the marks grew in number: renumbering ticked tasks ticks none. */
function tickedBetween(before?: Map<number, number>, after?: Map<number, number>): number[] {
  if (!before || !after || total(after) <= total(before)) return [];
  return [...after].flatMap(([task, count]) => (count > (before.get(task) ?? 0) ? task : []));
}

const changesByFile = query(async (project: Project) =>
  groupBy(
    (await historyOf(project)).commits.flatMap((commit) =>
      commit.changes.map((change) => ({ commit, change })),
    ),
    ({ change }) => change.last,
  ),
);

async function ticksIn<T extends Task>(
  file: string,
  tasks: readonly T[],
  project: Project,
): Promise<[PastCommit, T[]][]> {
  const versions = (await changesByFile(project)).get(file) ?? [];
  if (!versions.length) return [];
  const signs = signsOf(tasks, project.workspace.read(file).text?.split('\n') ?? []);
  const pairs = versions.map(({ change }) => [change.before ?? '', change.after ?? '']);
  const key = JSON.stringify([pairs, [...signs.byWords], [...signs.byId], signs.outer]);
  const { ticked } = await rememberFromGit(project, 'ticks', key, () => {
    const blobs = pairs.flat().filter(Boolean);
    const texts = readBlobs(project.workspace, blobs).set('', '');
    const marks = new Map([...texts].map(([blob, text]) => [blob, marksIn(text, signs)]));
    return {
      ticked: pairs.map(([before = '', after = '']) => tickedBetween(marks.get(before), marks.get(after))),
      missing: blobs.filter((blob) => !texts.has(blob)),
    };
  });
  return versions.flatMap(({ commit }, at) => {
    const places = ticked[at] ?? [];
    return places.length ? [[commit, places.flatMap((place) => tasks[place] ?? [])]] : [];
  });
}

/** The commits that ticked some of a spec's tasks, each with those. */
export async function ticksAmong<T extends Task>(
  all: readonly T[],
  project: Project,
): Promise<Map<PastCommit, T[]>> {
  const ticks = new Map<PastCommit, T[]>();
  for (const [file, tasks] of groupBy(all, ({ at }) => at.file)) {
    for (const [commit, ticked] of await ticksIn(file, tasks, project))
      ticks.set(commit, [...(ticks.get(commit) ?? []), ...ticked]);
  }
  return ticks;
}

export const ticksOf = query((project: Project, spec: Spec) =>
  ticksAmong(indexOf(spec).ofKind('task'), project),
);

/** Among more tasks, which file is whose cannot be told. */
const MOST_TASKS = 4;

/** The tasks whose files those of a commit can be said to be: none, if it did too many at once. */
export function tasksToCredit<T extends { parent?: unknown }>(tasks: readonly T[]): T[] {
  const parents = new Set(tasks.map(({ parent }) => parent));
  const leaves = [...new Set(tasks)].filter((task) => !parents.has(task));
  return leaves.length > MOST_TASKS ? [] : leaves;
}
