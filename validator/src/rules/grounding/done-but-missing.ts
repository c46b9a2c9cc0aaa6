import { sourceFileAt } from '../../code/source-files.js';
import { isOutOfSight } from '../../graph/accepted.js';
import { isPast } from '../../graph/stage.js';
import type { Problem } from '../../model/finding.js';
import { filterAsync, uniqueBy } from '../../model/collections.js';
import { folderOf, foldersAbove, nameOf, withoutExtension } from '../../model/paths.js';
import { label, type Spec } from '../../model/spec.js';
import { codebaseOf, filesHolding } from '../../project/codebase.js';
import { historyOf, type Fate } from '../../project/history.js';
import { endsWith, locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { literally } from '../../text/pattern.js';
import { defineRule, type RuleContext } from '../rule.js';
import { builtAs, isSpokenOf, mayLieNearby, type Promised } from './built-as.js';
import { belongsInRepository } from './checkable.js';
import { groundedExample } from './examples.js';
import { isLeftBehind } from './instructions.js';
import { promisesOf, isRemovedByAny } from './planned.js';
import { isHeldToCode } from './scope.js';
import { hasOwnName, lettersOf, namesakesOf, similarFile } from './similar-file.js';

/** A tool's settings or output, or a file that only holds a folder together: a plan lists them, and a build often needs none. */
const INCIDENTAL =
  /^\.|\.(?:config|setup|d)\.\w+$|^[jt]sconfig\.|^(?:__init__|conftest|setup)\.py$|^(?:mod\.rs|(?:variables|outputs|versions|providers?)\.tf|\w+\.(?:ini|cfg|png|jpe?g|gif|log))$/;

/** With this many of its other files there, a task was done, in fewer files than were planned. */
const TRACE_ENOUGH = 2;

/** A build seldom follows a long list to the last file: one or two are written into their neighbours. */
const DETAIL = { most: 2, among: 10 };
/** `./csv.js` or `@/export/csv`, with the module's name. */
const OWN_MODULE = /^[.@~]\.?\/(?:.*\/)?([^/]+?)(?:\.[cm]?[jt]sx?|\.vue|\.svelte)?$/;

const promisedNames = (spec: Spec): Set<string> =>
  new Set(promisesOf(spec).flatMap(({ files }) => files.map(({ path }) => nameOf(path))));

const factOf = ({ task, path }: Promised): string => `${label(task)} is ticked, but ${path} does not exist`;

/** `Admin/Pages/List.php` for `app/Admin/Resources/Pages/List.php`: it leaves out the first folder and some between. */
function isAbridged(path: string, project: Project): boolean {
  const folders = folderOf(path).split('/');
  if (folders.length < 2 || project.workspace.kindOf(folders[0] ?? '')) return false;
  return namesakesOf(path, project).some((other) =>
    folders.every((folder) => other.split('/').includes(folder)),
  );
}

/** A path in no folder of the project may be written from the root of a submodule that was not fetched. */
const mayBeUnfetched = (path: string, project: Project): boolean =>
  path.includes('/') && !project.workspace.kindOf(path.split('/')[0] ?? '') && isOutOfSight(project)('');

/** The files that ticked tasks wrote to and that are not on disk, each once however much of it is written. */
async function absentFiles(context: RuleContext): Promise<Promised[]> {
  const { spec, project } = context;
  const absent: Promised[] = [];
  for (const { task, files } of promisesOf(spec)) {
    const lacking = await filterAsync(
      files,
      async ({ path }) => (await locatorOf(project).onDisk(path, task.at.file)).kind === 'missing',
    );
    const fellows = uniqueBy(files, ({ path }) => path).filter(
      ({ path }) => !lacking.some((other) => other.path === path),
    );
    for (const file of lacking) {
      const { path } = file;
      const [top = ''] = path.split('/');
      // Beside the task's real files, a path in no folder of the project is test data or the product's output.
      const isAside = lacking.length < files.length && top !== path && !locatorOf(project).named(top).length;
      const isShortForm = files.some((other) => other.path !== path && endsWith(other.path, path));
      if (isAside || isShortForm || isAbridged(path, project) || INCIDENTAL.test(nameOf(path))) continue;
      if (absent.some((other) => endsWith(other.path, path)) || mayBeUnfetched(path, project)) continue;
      if ((await belongsInRepository(file, project)) && !(await isRemovedByAny(context, path)))
        absent.push({ ...file, task, fellows });
    }
  }
  return absent;
}

/** For each folder and each file name that git once held, the fate of its file that went last. */
const pastOf = query(async (project: Project): Promise<Record<'folders' | 'names', Map<string, Fate>>> => {
  const fates = [...(await historyOf(project)).fates.values()].sort((a, b) => b.age - a.age);
  return {
    folders: new Map(
      fates.flatMap((fate) => foldersAbove(fate.path).map((folder) => [folder, fate] as const)),
    ),
    names: new Map(fates.map((fate) => [lettersOf(nameOf(fate.path)), fate])),
  };
});

/** Work may have been built under another path and deleted since: with its whole folder, or as a namesake elsewhere. */
async function fateElsewhere({ path, task }: Promised, project: Project): Promise<Fate | undefined> {
  const [{ folders, names }, { ageOf, fates }] = [await pastOf(project), await historyOf(project)];
  const folder = foldersAbove(path).find((each) => folders.has(each));
  return [
    folder && !project.workspace.kindOf(folder) ? folders.get(folder) : undefined,
    hasOwnName(path) ? names.get(lettersOf(nameOf(path))) : undefined,
    // `src/index.ts` may be written from one package's root.
    ...(path.includes('/') ? [...fates.values()].filter((fate) => endsWith(fate.path, path)) : []),
  ].find((fate) => fate?.deletedIn && fate.age < ageOf(task.at.file));
}

function deleted(promised: Promised, { deletedIn }: Fate): Problem {
  const { task, path } = promised;
  const suggestion = 'Restore the work, or archive the spec if it was taken out on purpose';
  return {
    at: task.at,
    severity: 'INFO',
    description: `${label(task)} was built, but ${path} has since been deleted${deletedIn ? `, in ${deletedIn}` : ''}`,
    suggestion,
    cause: { description: 'Ticked work was built and has since been deleted: {names}', name: path },
  };
}

/** Nobody goes back to correct the names in work that the project has gone past. */
const isGonePast = async ({ task }: Promised, context: RuleContext): Promise<boolean> =>
  isPast(task) || isLeftBehind(context);

async function builtElsewhere(promised: Promised, other: string, context: RuleContext): Promise<Problem[]> {
  // Under the same name, in another folder or with another extension, the work is easily found.
  if (withoutExtension(nameOf(other)) === withoutExtension(nameOf(promised.path))) return [];
  if (await isGonePast(promised, context)) return [];
  return [
    {
      at: promised.task.at,
      severity: 'INFO',
      description: `${factOf(promised)}; the work seems to be in ${other}`,
      suggestion: `Name ${other} in the task, so that it leads to its code`,
      cause: {
        description: 'Ticked work seems to have been built under other names: {names}',
        suggestion: 'Name those files in the tasks, so that they lead to their code',
        name: `${nameOf(promised.path)} as ${other}`,
      },
    },
  ];
}

function unknowable(promised: Promised): Problem {
  const doubt = "this clone's history is too short to tell whether";
  return {
    at: promised.task.at,
    severity: 'INFO',
    description: `${factOf(promised)}, and ${doubt} it ever did`,
    suggestion:
      'Fetch the whole history (git fetch --unshallow; in GitHub Actions, fetch-depth: 0) and run again',
    cause: {
      description: `Ticked tasks name {names}, which do not exist, and ${doubt} they ever did`,
      name: promised.path,
    },
  };
}

/** A plan or a story may list all its files. Where most are there, it was carried out in files of its own choosing. */
function isMostlyBuilt({ task }: Promised, { index, project }: RuleContext): boolean {
  let whole = task.parent;
  while (whole?.kind === 'task') whole = whole.parent;
  const listed = (whole ? index.linksFrom(whole) : []).filter(({ kind }) => kind === 'implemented-in');
  const files = new Set(listed.map(({ to }) => to));
  const present = [...files].filter((file) => project.workspace.kindOf(file)).length;
  return present >= TRACE_ENOUGH && 2 * present > files.size;
}

/** Whether some source file imports a module of this name, which nothing provides. */
async function isImported({ path }: Promised, project: Project): Promise<boolean> {
  const stem = withoutExtension(nameOf(path));
  const asSpecifier = new RegExp(`/${literally(stem)}(?:\\.\\w+)?['"]`);
  for (const holder of (await filesHolding(project, [stem])).get(stem) ?? []) {
    if (!asSpecifier.test(project.workspace.read(holder).text ?? '')) continue;
    const imports = await codebaseOf(project).imports(holder);
    if (
      imports.some(
        ({ specifier, target }) => target.kind === 'missing' && OWN_MODULE.exec(specifier)?.[1] === stem,
      )
    )
      return true;
  }
  return false;
}

/** Those of the files with no trace whose work was plainly not done, as against done in some other file. */
async function undone(
  traceless: readonly Promised[],
  gone: number,
  context: RuleContext,
): Promise<Promised[]> {
  const { spec, project } = context;
  const sure = await filterAsync(
    traceless,
    async (promised) =>
      promised.fellows.length < TRACE_ENOUGH &&
      !isMostlyBuilt(promised, context) &&
      !(await mayLieNearby(promised, spec, project)) &&
      // Tests speak of much that they do not test.
      (sourceFileAt(promised.path)?.isTest === true || !(await isSpokenOf(promised, project))),
  );
  // Where as many were built and deleted, the code was restructured, and names tell little.
  const isDetail = sure.length <= Math.max(DETAIL.most, gone) && promisedNames(spec).size >= DETAIL.among;
  return filterAsync(
    traceless,
    async (promised) => (!isDetail && sure.includes(promised)) || isImported(promised, project),
  );
}

async function neverBuilt(promised: Promised, isUndone: boolean, context: RuleContext): Promise<Problem[]> {
  const [{ task, path }, { project }] = [promised, context];
  if (!isUndone && (await isGonePast(promised, context)) && (await isSpokenOf(promised, project))) return [];
  const similar = similarFile(path, project);
  const problem: Problem = {
    at: task.at,
    severity: isUndone ? 'WARNING' : 'INFO',
    standsAlone: isUndone,
    description: factOf(promised),
    suggestion:
      similar?.how === 'slip'
        ? `Did you mean ${similar.path}?`
        : 'Untick the task, or name the file that holds the work',
    cause: {
      description: `Ticked tasks in ${nameOf(task.at.file)} name {count} files of which there is no trace: {names}`,
      suggestion: 'Commit the work, untick the tasks, or name the files that hold it',
      name: path,
    },
  };
  return [problem];
}

export const doneButMissing = defineRule({
  name: 'done-but-missing',
  severity: 'WARNING',
  why: 'A tick with no file behind it reports work that nobody did.',
  question: 'Do the files of each ticked task hold the work that it describes?',
  examples: {
    pass: groundedExample('', '- [x] T001 [US1] Create the model in src/report.ts'),
    fail: groundedExample('', '- [x] T001 [US1] Create the writer in src/csv.ts'),
  },
  reports: ['tasks.md:1 T001 is ticked, but src/csv.ts does not exist'],
  async *check(context) {
    const { spec, project } = context;
    if (!promisesOf(spec).length || !(await isHeldToCode(spec, project))) return;
    const [unseen, gone]: [Promised[], Problem[]] = [[], []];
    for (const promised of await absentFiles(context)) {
      const location = await locatorOf(project).locate(promised.path, promised.task.at.file);
      if (location.kind !== 'missing') continue;
      const fate = location.fate ?? (await fateElsewhere(promised, project));
      if (fate) gone.push(deleted(promised, fate));
      else unseen.push(promised);
    }
    // That a file or two went is the life of any code. That half did says that the spec no longer describes it.
    if (2 * gone.length >= promisedNames(spec).size && !(await isLeftBehind(context))) yield* gone;
    if (!unseen.length) return;
    const [others, history] = [await builtAs(unseen, spec, project), await historyOf(project)];
    const traceless = unseen.filter((each) => !others.has(each) && history.reachesBackTo(each.task.at.file));
    const sure = await undone(traceless, gone.length, context);
    for (const promised of unseen) {
      const other = others.get(promised);
      if (other !== undefined) yield* await builtElsewhere(promised, other, context);
      else if (!traceless.includes(promised)) yield unknowable(promised);
      else yield* await neverBuilt(promised, sure.includes(promised), context);
    }
  },
});
