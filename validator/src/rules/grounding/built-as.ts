// Where the work of a ticked task went, when there never was a file of the name that it gives.
import { sourceFileAt, subjectOf as subjectNameOf } from '../../code/source-files.js';
import { pathsInDocument, type PathMention } from '../../formats/paths.js';
import { tasksToCredit, ticksOf } from '../../graph/ticks.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy, memoize } from '../../model/collections.js';
import { baseNameOf, folderOf, nameOf, withoutExtension } from '../../model/paths.js';
import type { Item, Spec } from '../../model/spec.js';
import { declarersOf } from '../../project/codebase.js';
import { historyOf } from '../../project/history.js';
import { endsWith, locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { keywordsOf, stemOf, termsOf } from '../../text/terms.js';
import { withHumpsParted } from '../../text/words.js';
import { promisesOf } from './planned.js';
import { leavesTrace } from './trace-in-code.js';
import { familyOf } from './snippets.js';
import { lettersOf, namesakesOf, siblingsOf } from './similar-file.js';

export interface Promised extends PathMention {
  task: Item;
  /** Those of the task's other files that are there. */
  fellows: PathMention[];
}

/** What a file is, as against what it is about. Those who build a plan often swap these. */
const ROLE_WORDS =
  'page view screen list board panel component widget service manager handler controller helper util client provider module config test spec unit integration use';
const ROLE_TERMS = new Set(termsOf(ROLE_WORDS));
/** `getPreferences` or `load_user`, but not a part of a path. */
const FUNCTION_NAME = /(?<![\w./-])[a-z][a-z\d]*(?:(?:[A-Z][a-z\d]*)+|(?:_[a-z\d]+)+)(?![\w/-]|\.\w)/g;
const FEWEST_NAMES = 2;
const PLURAL = /(?<=\w{3})(?:ie|e)?s$/;
const WORD_BREAK = /[._-]+/;

/** The number or the date that a migration starts with, which a plan can only guess. */
const SERIAL = /^\d+[_-]/;

const wordsOf = (path: string): string[] => termsOf(baseNameOf(path).replace(SERIAL, ''));

/** `pipe` for `pipeline`, or `auth` for `authentication`. */
const isShortFor = (short: string, long: string): boolean => short.length >= 4 && long.startsWith(short);
const isSameWord = (a: string, b: string): boolean => a === b || isShortFor(a, b) || isShortFor(b, a);

/** `llm_service.py` and `LlmClient.ts` are both about `llm`. */
const subjectOf = (path: string): string[] => wordsOf(path).filter((term) => !ROLE_TERMS.has(term));

/** `KanbanCard` for `kanban-card.tsx`. */
const typeNameOf = (path: string): string =>
  baseNameOf(path)
    .split(WORD_BREAK)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');

/** Code of one language, and either both tests or neither; or else files of one extension. */
function isSameSort(a: string, b: string): boolean {
  const [one, other] = [sourceFileAt(a), sourceFileAt(b)];
  if (!one || !other) return a.slice(withoutExtension(a).length) === b.slice(withoutExtension(b).length);
  return familyOf(one.language) === familyOf(other.language) && one.isTest === other.isTest;
}

/** The same name in another case or with another extension, or a folder in the file's place. */
function respelled(path: string, project: Project): string | undefined {
  const stem = baseNameOf(path);
  const folder = locatorOf(project)
    .named(stem)
    .find((other) => endsWith(other, withoutExtension(path)) && project.workspace.kindOf(other) === 'folder');
  if (folder !== undefined) return `${folder}/`;
  const near = path.includes('/') ? siblingsOf(path, project) : project.workspace.files();
  return near.find(
    (other) =>
      lettersOf(baseNameOf(other).replace(SERIAL, '')) === lettersOf(stem.replace(SERIAL, '')) &&
      (path.includes('/') || isSameSort(path, other)),
  );
}

/** `api/main.py` for `api-service/main.py`, where the project's first folder got another name. */
function underOtherTop(path: string, project: Project): string | undefined {
  const [top = '', ...rest] = path.split('/');
  if (!rest.length || project.workspace.kindOf(top)) return undefined;
  const words = termsOf(top);
  return locatorOf(project)
    .named(nameOf(path))
    .find((other) => {
      const [first = '', ...below] = other.split('/');
      return below.join('/') === rest.join('/') && termsOf(first).some((word) => words.includes(word));
    });
}

/** The files beside or below it that are about all that it is, or whose names differ from its own only after the first word. */
function onSameSubject(path: string, project: Project): string[] {
  const [subject, words] = [subjectOf(path), wordsOf(path)];
  if (!subject.length || !path.includes('/')) return [];
  const siblings = siblingsOf(path, project).sort((a, b) => subjectOf(a).length - subjectOf(b).length);
  // Below a folder such as `src` lies everything.
  const folder = folderOf(path);
  const below =
    folder.includes('/') && project.workspace.kindOf(folder) ? project.workspace.files(folder) : [];
  const isVariant = (other: string): boolean =>
    words.length > 1 && wordsOf(other).length === words.length && subjectOf(other)[0] === subject[0];
  return [
    ...[...siblings, ...below].filter((other) =>
      subject.every((term) => subjectOf(other).some((word) => isSameWord(term, word))),
    ),
    ...siblings.filter(isVariant),
  ];
}

/** What the commit that ticked the task made or, in the promised folder, changed. A list that came ticked tells nothing. */
async function tickedWith({ task, path }: Promised, spec: Spec, project: Project): Promise<string[]> {
  return [...(await ticksOf(project, spec))]
    .filter(
      ([{ changes }, tasks]) =>
        tasksToCredit(tasks).includes(task) &&
        changes.some(({ last, before }) => before && last === task.at.file),
    )
    .flatMap(([{ changes }]) => changes)
    .filter(
      ({ last, before }) =>
        (!before || endsWith(folderOf(last), folderOf(path))) && project.workspace.kindOf(last),
    )
    .map(({ last }) => last);
}

const pathsNamedBy = memoize((spec: Spec) =>
  spec.documents
    .flatMap(pathsInDocument)
    .filter(({ intent }) => intent !== 'read')
    .map(({ path }) => path),
);

/** Of two files of one sort that a task was to make, the one that it did make. */
async function madeInstead(
  { path, task, fellows }: Promised,
  spec: Spec,
  project: Project,
): Promise<string | undefined> {
  const [fellow] = fellows;
  const promised = new Set(
    promisesOf(spec)
      .find((each) => each.task === task)
      ?.files.map((each) => each.path),
  );
  if (!fellow || promised.size !== 2 || fellow.intent === 'change' || !isSameSort(path, fellow.path))
    return undefined;
  // Each has a subject of its own, unless the two are tests or lie side by side.
  if (!sourceFileAt(path)?.isTest && folderOf(path) !== folderOf(fellow.path)) return undefined;
  const [location, { ageOf }] = [
    await locatorOf(project).onDisk(fellow.path, task.at.file),
    await historyOf(project),
  ];
  return location.kind === 'found' && ageOf(location.path) <= ageOf(task.at.file) ? location.path : undefined;
}

/** The file that declares most of the functions that a task names, and at least two. */
async function holderOfNames({ path, task }: Promised, project: Project): Promise<string | undefined> {
  const names = [...new Set(textOf(task).match(FUNCTION_NAME))];
  if (names.length < FEWEST_NAMES || !sourceFileAt(path)) return undefined;
  const holders = [...(await declarersOf(project, names)).values()].flat();
  return [...groupBy(holders, (holder) => holder)].find(
    ([holder, { length }]) => length >= FEWEST_NAMES && 2 * length > names.length && isSameSort(path, holder),
  )?.[0];
}

async function standInFor(promised: Promised, spec: Spec, project: Project): Promise<string | undefined> {
  const { path, intent, task } = promised;
  const history = await historyOf(project);
  // A file that the spec asks for as well, or that was there before the spec, is not a new one, nor one of a merely similar name.
  const isOther = (other: string): boolean =>
    (intent === 'create' || !wordsOf(path).every((word) => wordsOf(other).includes(word))) &&
    (pathsNamedBy(spec).some((named) => named.includes('/') && endsWith(other, named)) ||
      history.ageOf(other) > Math.max(0, history.ageOf(task.at.file)));
  // A story that lists the files it touched says where each went.
  const isRecorded = (other: string): boolean =>
    nameOf(other) === nameOf(path) &&
    spec.links.some(
      ({ kind, to, at }) => kind === 'implemented-in' && at.file === task.at.file && endsWith(other, to),
    );
  const fits = (other: string): boolean => isSameSort(path, other) && (isRecorded(other) || !isOther(other));
  return (
    respelled(path, project) ??
    underOtherTop(path, project) ??
    [...onSameSubject(path, project), ...namesakesOf(path, project)].find(fits) ??
    (await tickedWith(promised, spec, project)).find(fits) ??
    (await madeInstead(promised, spec, project)) ??
    (await holderOfNames(promised, project))
  );
}

/**
 * Whether the work may be in some file that cannot be named: beside the promised one lies a file of its sort that came
 * with the spec's work though no task asks for it.
 */
export async function mayLieNearby({ path, task }: Promised, spec: Spec, project: Project): Promise<boolean> {
  const { ageOf, commits } = await historyOf(project);
  // What the first commit holds may be of any age.
  const since = Math.min(ageOf(task.at.file), commits.length - 1);
  const isUnplanned = (other: string): boolean =>
    isSameSort(path, other) &&
    ageOf(other) > 0 &&
    ageOf(other) <= since &&
    !pathsNamedBy(spec).some((named) => endsWith(other, named));
  return siblingsOf(path, project).some(isUnplanned);
}

/** Whether code of its sort that came since the list speaks of what a source file was to be about. */
export async function isSpokenOf({ path, task }: Promised, project: Project): Promise<boolean> {
  const source = sourceFileAt(path);
  const words = keywordsOf(withHumpsParted(subjectNameOf(path).replace(SERIAL, '')))
    .filter((word) => !ROLE_TERMS.has(stemOf(word)))
    .map((word) => word.replace(PLURAL, ''));
  return !!source && words.length > 0 && leavesTrace(project, [task.at.file, words, source.isTest]);
}

/** For each of these files that seems to have been built under another name, that name. */
export async function builtAs(
  absent: readonly Promised[],
  spec: Spec,
  project: Project,
): Promise<Map<Promised, string>> {
  const found = new Map<Promised, string>();
  for (const promised of absent) {
    const other = await standInFor(promised, spec, project);
    if (other !== undefined) found.set(promised, other);
  }
  // A class or a component may have been written into a file with others.
  const left = absent.filter(
    (promised) => !found.has(promised) && sourceFileAt(promised.path) && wordsOf(promised.path).length > 1,
  );
  const declared = await declarersOf(
    project,
    left.map(({ path }) => typeNameOf(path)),
  );
  for (const promised of left) {
    const holder = declared.get(typeNameOf(promised.path))?.find((path) => isSameSort(path, promised.path));
    if (holder) found.set(promised, holder);
  }
  return found;
}
