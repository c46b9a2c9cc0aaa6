import { sourceFileAt } from '../../code/source-files.js';
import { intentOfLabel, type Intent } from '../../formats/path-intents.js';
import { stageOf } from '../../graph/stage.js';
import { blocksAt } from '../../markdown/outline.js';
import type { Place, Problem } from '../../model/finding.js';
import type { Item, Spec } from '../../model/spec.js';
import { historyOf, type Fate } from '../../project/history.js';
import { endsWith, locatorOf } from '../../project/locate.js';
import { defineRule, type RuleContext } from '../rule.js';
import { belongsInRepository } from './checkable.js';
import { groundedExample } from './examples.js';
import { instructionTest, isDormant, isLeftBehind, taskAt } from './instructions.js';
import { referencesOf, type Reference } from './path-check.js';
import {
  createdTest,
  isCreatedByAny,
  isRemovedByAny,
  namedTest,
  pathMatcher,
  promisedTest,
  removedTest,
} from './planned.js';
import { isHeldToCode } from './scope.js';
import { similarFile } from './similar-file.js';

const ALIAS = /^[@~#]\//;
/** Without spaces, a verb is two characters. */
const FIRST_WORD = /^(?:\[\w+\] )*([^\0-~]{2}(?![a-zа-я])|\S+)/;
const GIVES_PLACE = /(?: (?:in|at|[-–—])|[:：为到于]) ?$/;

const isReliedOn = ({ intent }: Reference): boolean => intent === 'change' || intent === 'read';

/** What a task's first word says that it does. */
const aimOf = (task: Item | undefined): Intent | undefined =>
  intentOfLabel(FIRST_WORD.exec(task?.title ?? '')?.[1] ?? '');

/** `Write tests for import, edit and delete in a.test.ts`: the verbs on the way are not about the file at the end. */
function isProductOf(task: Item | undefined, path: string): boolean {
  const aim = aimOf(task);
  const lead = task?.title.slice(0, task.title.lastIndexOf(path)) ?? '';
  const isMade = aim ? aim === 'create' || aim === 'write' : sourceFileAt(path)?.isTest === true;
  return isMade && !!task?.title.includes(path) && GIVES_PLACE.test(lead);
}

/** There, a path is most often made up for the example. */
const isInScenario = ({ items }: Spec, { file, line }: Place): boolean =>
  items.some(
    ({ kind, at, blocks }) => kind === 'scenario' && at.file === file && blocksAt(blocks, line).length > 0,
  );

/** The mention that counts most on the file: one that relies on it before one that names it, and a task's first. */
function firmest(mentions: readonly Reference[], spec: Spec): Reference | undefined {
  const firm = mentions.filter(({ hedged }) => !hedged);
  const ordered = [...firm.filter(({ at }) => taskAt(spec, at)), ...firm];
  return ordered.find(isReliedOn) ?? ordered.find(({ kind }) => kind === 'file');
}

function claimOf({ path, intent, imported }: Reference): string {
  if (imported) return `The spec imports ${imported}`;
  return `The spec ${intent === 'change' ? 'changes' : intent === 'read' ? 'relies on' : 'names'} ${path}`;
}

/** A spec that merely names a path which held no file when it was written means a new file of that name. */
async function meansOldFile(
  reference: Reference,
  fate: Fate,
  { spec, project }: RuleContext,
): Promise<boolean> {
  if (isReliedOn(reference)) return true;
  const { ageOf } = await historyOf(project);
  const written = ageOf(reference.at.file);
  // A living spec is rewritten as the code grows, so it also names files that are younger than it is.
  return fate.age < written && (ageOf(fate.last) >= written || stageOf(spec) === 'living');
}

/** One restructuring both renames and deletes. */
const GONE = {
  description: 'The spec names files that have been renamed or deleted: {names}',
  suggestion: 'Name the files that hold that code now, or take out what no longer applies',
};

function renamed(reference: Reference, now: string): Problem {
  return {
    at: reference.at,
    description: `${claimOf(reference)}, which has been renamed to ${now}`,
    suggestion: `Write ${now} instead`,
    cause: { ...GONE, name: `${reference.path} (now ${now})` },
  };
}

function deleted(reference: Reference, { deletedIn }: Fate): Problem {
  return {
    at: reference.at,
    description: `${claimOf(reference)}, which ${deletedIn ? `was deleted in ${deletedIn}` : 'has been deleted'}`,
    suggestion: 'Name the file that holds that code now, or take out what no longer applies',
    cause: { ...GONE, name: reference.path },
  };
}

const isBroughtBy = (spec: Spec, { path, imported }: Reference): boolean =>
  createdTest(spec)(path) || (imported !== undefined && namedTest(spec)(path));

/** A file that a spec names without relying on it is most often new. */
function isExpected(reference: Reference, spec: Spec): boolean {
  const { path, at } = reference;
  if (isProductOf(taskAt(spec, at), path)) return false;
  return isReliedOn(reference) || (stageOf(spec) === 'living' && !isInScenario(spec, at));
}

/** Of a file that there never was. */
async function unknown(reference: Reference, context: RuleContext): Promise<Problem | undefined> {
  const { spec, project } = context;
  const { path, at } = reference;
  if (isBroughtBy(spec, reference)) return undefined;
  const similar = similarFile(path.replace(ALIAS, ''), project);
  const isSlip = similar?.how === 'slip';
  if (!isSlip && !isExpected(reference, spec)) return undefined;
  if ((await isCreatedByAny(context, path)) || (await isRemovedByAny(context, path))) return undefined;
  const meant = similar?.how === 'alike' ? undefined : similar?.path;
  return {
    at,
    severity: isSlip || (isReliedOn(reference) && path.includes('/')) ? 'WARNING' : 'INFO',
    description: `${claimOf(reference)}, which does not exist`,
    suggestion: similar ? `Did you mean ${similar.path}?` : 'Correct the path, or say that the file is new',
    cause: {
      description: 'The spec counts on files that do not exist: {names}',
      suggestion: 'Correct each path, or say that the file is new',
      name: meant ? `${path} (${meant}?)` : path,
    },
  };
}

async function problemWith(reference: Reference, context: RuleContext): Promise<Problem | undefined> {
  const { spec, project } = context;
  const { path, at } = reference;
  const locator = locatorOf(project);
  if ((await locator.onDisk(path, at.file)).kind === 'found') return undefined;
  if (!(await belongsInRepository(reference, project)) || removedTest(spec)(path)) return undefined;
  // The files that a task which clears away names in passing are meant to go.
  if (!reference.intent && aimOf(taskAt(spec, at)) === 'delete') return undefined;
  // What a ticked task made is the business of `done-but-missing`, unless an open task needs it.
  if (promisedTest(spec)(path) && !taskAt(spec, at)) return undefined;
  const location = await locator.locate(path, at.file);
  // Where boxes are kept up, an open one is work that is still wanted.
  const isLasting = taskAt(spec, at) !== undefined && spec.items.some(({ done }) => done);
  if (location.kind === 'found')
    return location.how === 'renamed' ? { ...renamed(reference, location.path), isLasting } : undefined;
  if (location.kind !== 'missing') return undefined;
  if (!location.fate) return promisedTest(spec)(path) ? undefined : unknown(reference, context);
  return (await meansOldFile(reference, location.fate, context))
    ? { ...deleted(reference, location.fate), isLasting }
    : undefined;
}

export const missingPath = defineRule({
  name: 'missing-path',
  severity: 'WARNING',
  advises: true,
  lingers: true,
  needsWholeSpec: true,
  why: 'An agent told to change or import a file that is not there will invent one.',
  examples: {
    pass: groundedExample('Update `src/report.ts`, and create `src/csv.ts`.'),
    fail: groundedExample('Update `src/reports.ts`, and create `src/csv.ts`.'),
  },
  reports: ['plan.md:1 The spec changes src/reports.ts, which does not exist'],
  async *check(context) {
    const { spec, project } = context;
    if (!(await isHeldToCode(spec, project))) return;
    // Nobody will copy code out of a design that is left behind.
    const withImports = !(await isLeftBehind(context));
    const byPath = await referencesOf(spec, project, await instructionTest(project, spec), withImports);
    const isNew = pathMatcher(byPath.flat().flatMap(({ intent, path }) => (intent === 'create' ? path : [])));
    const told: string[] = [];
    for (const reference of byPath.flatMap((mentions) => firmest(mentions, spec) ?? [])) {
      const { path, at } = reference;
      if (isNew(path) || told.some((other) => endsWith(other, path) || endsWith(path, other))) continue;
      const problem = await problemWith(reference, context);
      if (!problem) continue;
      told.push(path);
      // A file's name alone, with nothing said of it, is as often an example.
      const isPassing = !reference.intent && !path.includes('/');
      const isMild = isPassing || (await isDormant(spec, at.file, project));
      yield isMild ? { ...problem, severity: 'INFO' } : problem;
    }
  },
});
