// The files of the commits that a task names, that ticked it, or whose message names a task or its spec.
import { SOURCE_PATH } from '../../code/source-files.js';
import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { idKey } from '../../model/spec-index.js';
import { historyOf, shortHash, type PastCommit } from '../../project/history.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import type { Sketch, SketchedNode } from '../sketch.js';
import { tasksToCredit, ticksAmong } from '../ticks.js';
import type { SketchedLink, LinkSource } from './link.js';

/** For each spec that a commit worked on, the tasks, where they are known. */
type Work = Map<Sketch, SketchedNode[]>;

/** A commit with more source files than its tasks explain is an import, a reformatting or a sweep. */
const MOST_FILES = { atLeast: 30, perTask: 10, atMost: 80 };
/** One that ticks in more specs is keeping the books. */
const MOST_SPECS = 2;

const HIDDEN_FOLDER = /(?:^|\/)\.[^/]+\//;
const WORD = /[\p{L}\p{N}]+(?:[._-][\p{L}\p{N}]+)*/gu;
/** The scope of `feat(export): …`, the tag of `[003] …`, the name in `spec 003`, `story 1.2` and `specs/export`. */
const AS_NAME =
  /^\w+\(([\w.-]+)[^)]*\)!?:|^\[([\w.-]+)\]|\b(?:specs?|story|feature|change)[ /#]+([\w.-]*\w)/gi;
/** `T012`, `TASK-7`, `task 2.1`. */
const TASK_ID = /\b([A-Za-z]{1,8}-?\d+(?:\.\d+)*)\b|(?:\btasks?|タスク|任务)[ #]*(\d+(?:\.\w+)*)/gi;
/** `[07ec315]`, `(e809029)` or `07ec315` at the end of a task's line. */
const CLOSING_HASH = /(?<![\w-])([\da-f]{7})[\da-f]{0,33}[\])]?\.?$/;
const DATE_OR_EXTENSION = /^\d{4}-\d\d-\d\d-|\.(?:md|ya?ml|json)$/g;
const LEADING_NUMBER = /^\d+(?:[.-]\d+)*(?=[.-])/;

const specName = ({ path }: Sketch): string => nameOf(path).toLowerCase().replace(DATE_OR_EXTENSION, '');

const tasksOf = memoize(({ nodes }: Sketch) => nodes.filter(({ kind }) => kind === 'task'));

const ticksOf = query(async (project: Project, spec: Sketch) => {
  const tasks = tasksOf(spec).map((node) => {
    const { item: { id = '', title = '' } = {}, at, parent } = node;
    return { id, title, at, parent, node };
  });
  return ticksAmong(tasks, project);
});

/** Makes a function that gives the specs that a message names. A name of one word must be written as a name. */
function specFinder(specs: readonly Sketch[]): (message: string) => Sketch[] {
  const byName = groupBy(specs, specName);
  const byNumber = groupBy(specs, (spec) => LEADING_NUMBER.exec(specName(spec))?.[0]);
  return (message) => {
    const lower = message.toLowerCase();
    const long = (lower.match(WORD) ?? []).filter((word) => word.includes('-'));
    const stated = [...lower.matchAll(AS_NAME)].map((match) => match.slice(1).join(''));
    const named = [...long, ...stated].map((name) => byName.get(name) ?? byNumber.get(name) ?? []);
    return [...new Set(named.flatMap((alike) => (alike.length === 1 ? alike : [])))];
  };
}

/** Makes a function that gives the work that a commit's message names. */
function messageReader(specs: readonly Sketch[]): (commit: PastCommit) => Work {
  const specsNamedIn = specFinder(specs);
  const byDocument = new Map(specs.flatMap((spec) => spec.documents.map((file) => [file, spec])));
  const byId = groupBy(specs.flatMap(tasksOf), ({ item }) => idKey(item?.id ?? ''));
  return ({ message, changes }) => {
    const [subject = ''] = message.split('\n', 1);
    // A body speaks of other specs in passing, so there only a task's ID counts.
    const work: Work = new Map(specsNamedIn(subject).map((spec) => [spec, []]));
    const meant = new Set(
      work.size ? work.keys() : changes.flatMap(({ last }) => byDocument.get(last) ?? []),
    );
    for (const [, telling, number = ''] of message.matchAll(TASK_ID)) {
      const all = byId.get(idKey(telling ?? number)) ?? [];
      const [only, another] = meant.size ? all.filter(({ spec }) => meant.has(spec)) : all;
      if (only && !another) work.set(only.spec, [...(work.get(only.spec) ?? []), only]);
    }
    return work;
  };
}

async function tickedWork(specs: readonly Sketch[], project: Project): Promise<Map<PastCommit, Work>> {
  const ticked = new Map<PastCommit, Work>();
  for (const spec of specs) {
    for (const [commit, tasks] of await ticksOf(project, spec))
      ticked.set(
        commit,
        (ticked.get(commit) ?? new Map<Sketch, SketchedNode[]>()).set(
          spec,
          tasks.map(({ node }) => node),
        ),
      );
  }
  return ticked;
}

function isBulk({ changes }: PastCommit, work: Work): boolean {
  const { atLeast, perTask, atMost } = MOST_FILES;
  const most = Math.min(atMost, atLeast + perTask * [...work.values()].flat().length);
  return (
    work.size > MOST_SPECS ||
    changes.filter(({ path, after }) => after && SOURCE_PATH.test(path)).length > most
  );
}

/** A list that came ticked tells that the commit holds the spec's work, but not which of it is one task's. */
const cameWith = ({ changes }: PastCommit, { at }: SketchedNode): boolean =>
  changes.some(({ last, before }) => last === at.file && !before);

const commitNamedBy = ({ item }: SketchedNode): string | undefined =>
  CLOSING_HASH.exec(item?.title ?? '')?.[1];

export const history: LinkSource = async ({ project, specs, files }) => {
  const planned = specs.filter((spec) => tasksOf(spec).length);
  const commits = planned.length && files.length ? (await historyOf(project)).commits : [];
  // A lone commit holds every file, and so tells nothing of any.
  if (commits.length < 2) return { links: [] };
  const sources = new Map(
    files.flatMap((file) => (HIDDEN_FOLDER.test(file.path) ? [] : [[file.path, file]])),
  );
  const ticked = await tickedWork(planned, project);
  const workNamedBy = messageReader(planned);
  // By its short hash, the tasks that name a commit as their own.
  const naming = groupBy(planned.flatMap(tasksOf), commitNamedBy);
  const [stated, links]: [SketchedLink[], SketchedLink[]] = [[], []];
  for (const commit of commits) {
    // To move a file is not to work on it.
    const own = commit.changes.flatMap(({ last, before, after }) =>
      after && after !== before ? (sources.get(last) ?? []) : [],
    );
    const evidence = shortHash(commit);
    const linksOf = (spec: Sketch, node: SketchedNode | undefined, inferred: boolean): SketchedLink[] =>
      own.map(({ path, isTest }) => ({ spec, node, path, isTest, source: 'history', inferred, evidence }));
    for (const task of own.length > MOST_FILES.atMost ? [] : (naming.get(evidence) ?? []))
      stated.push(...linksOf(task.spec, task, false));
    const work = own.length ? (ticked.get(commit) ?? workNamedBy(commit)) : undefined;
    if (!work || isBulk(commit, work)) continue;
    for (const [spec, tasks] of work) {
      const credited = tasksToCredit(tasks).filter((task) => !cameWith(commit, task));
      for (const task of credited.length ? credited : [undefined]) links.push(...linksOf(spec, task, true));
    }
  }
  // Of several commits, the first that touched a file is the one to show.
  const byOwner = groupBy([...stated, ...links.reverse()], ({ node, spec }) => node ?? spec);
  return { links: [...byOwner.values()].flatMap((own) => uniqueBy(own, ({ path }) => path)) };
};

/** For whoever has no use for guesses. Few tasks name a commit, and then git need not be asked. */
export const statedHistory: LinkSource = (search) =>
  search.specs.flatMap(tasksOf).some(commitNamedBy) ? history(search) : { links: [] };
