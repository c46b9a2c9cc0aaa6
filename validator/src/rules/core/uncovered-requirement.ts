import type { ExpectedCoverage } from '../../formats/format.js';
import { statedCoverOf, type Cover } from '../../graph/coverage.js';
import { specNodes } from '../../graph/nodes.js';
import { isCarriedOut } from '../../graph/stage.js';
import { firstLine } from '../../markdown/outline.js';
import type { Problem, Severity } from '../../model/finding.js';
import { familyOf, indexOf, type SpecIndex } from '../../model/spec-index.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { label, titled, type Document, type Item, type Spec } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { kiroExample } from '../examples.js';
import { isLeftBehind } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';
import { likelyTaskFor } from './likely-task.js';
import { asksNoWork, isPutOffIn, isUnspoken, metOnTheWay, saysBuilt } from './needs-no-task.js';
import { unassigned } from './unassigned.js';

const EXPIRY = '### Requirement 2: Expiry\n1. WHEN a day passes THEN the system SHALL delete the export';

/** Where fewer than this share are cited, the spec cites an ID now and then but does not trace by ID. */
const TRACED_SHARE = 0.5;

/** From this share on, the author plainly means to cite each, though the format does not ask for it. */
const NEARLY_ALL = 0.8;

/** So many uncovered, and more than are covered, show a task list that is meant for a part of the spec. */
const FEWEST_OF_A_PART = 3;

/** Of a whole functional requirement, unlike a clause such as FR-4.1, some trace is to be expected in the design or the tasks. */
const NUMBERED_FUNCTION = /^(?:FR|RF)-?\d+$/;

/** A quality is asked of all the work, and seldom has a task of its own. */
const QUALITY = /^(?:NFR|RNF)/;

function statedCover(spec: Spec, item: Item): Cover {
  const node = specNodes(spec).nodeOf.get(item);
  return node ? statedCoverOf(node) : { design: [], tasks: [] };
}

function needingCover({ kind, ids }: ExpectedCoverage, index: SpecIndex): Item[] {
  const isRepeat = (item: Item): boolean => index.find(item.id, [kind]) !== item;
  return index
    .ofKind(kind)
    .filter((item) => !item.optional && !isRepeat(item) && (ids?.test(item.id) ?? true));
}

/** The items and file names that have had their finding. */
type Told = Set<string | Item>;

/** A design that never speaks of a requirement matters most before the tasks are written from it. */
function* notCarried(spec: Spec, told: Told): Generator<Problem> {
  const hasTasks = indexOf(spec).ofKind('task').length > 0;
  for (const { item, into, status, sure } of spec.carried?.coverage ?? []) {
    if (status !== 'MISSING' || item.optional || told.has(item) || (hasTasks && !sure)) continue;
    if (statedCover(spec, item).tasks.length || likelyTaskFor(spec, item)) continue;
    // Wording is all there is to go by, so a requirement that leaves some trace may be met in other words.
    const claim = `Nothing in ${nameOf(into)} ${sure ? 'covers' : 'clearly covers'}`;
    yield {
      at: item.at,
      severity: sure && (!hasTasks || NUMBERED_FUNCTION.test(item.id)) ? undefined : 'INFO',
      standsAlone: true,
      description: `${claim} ${titled(item)}`,
      suggestion: `Say in ${nameOf(into)} how it is met, or mark it out of scope`,
      cause: {
        description: `${claim} {names}`,
        suggestion: `Say in ${nameOf(into)} how each is met, or mark it out of scope`,
        name: label(item),
      },
    };
  }
}

function withoutTask(spec: Spec, item: Item, severity: Severity | undefined): Problem {
  const [at, name, task] = [item.at, label(item), likelyTaskFor(spec, item)];
  if (task) {
    return {
      at,
      severity: 'INFO',
      description: `No task cites ${titled(item)}, though ${label(task)} seems to cover it`,
      suggestion: `Cite it in ${label(task)}`,
      cause: {
        description: 'Tasks seem to cover {names}, but do not cite them',
        suggestion: 'Cite each in its task',
        name: `${name} (${label(task)})`,
      },
    };
  }
  return {
    at,
    severity,
    standsAlone: true,
    description: `No task covers ${titled(item)}`,
    suggestion: `Add a task that cites ${name}, or mark it out of scope`,
    cause: {
      description: 'No task covers {names}',
      suggestion: 'Add a task that cites each, or mark it out of scope',
      name,
    },
  };
}

const withoutDesign = (item: Item, file: string, severity: Severity | undefined): Problem => ({
  at: item.at,
  severity,
  standsAlone: true,
  description: `Nothing in ${file} covers ${titled(item)}`,
  suggestion: `Cite ${label(item)} where ${file} meets it, or mark it out of scope`,
  cause: {
    description: `Nothing in ${file} covers {names}`,
    suggestion: `Cite each where ${file} meets it, or mark it out of scope`,
    name: label(item),
  },
});

const untraced = ({ file, outline }: Document, { by, kind }: ExpectedCoverage, count: number): Problem => ({
  at: { file, line: firstLine(outline) },
  severity: 'INFO',
  description: `${nameOf(file)} does not trace by ID (it cites 0 of ${plural(count, kind, kind === 'story' ? 'stories' : undefined)}), so its coverage is not checked`,
  suggestion: `Cite the ID of the ${kind} that each ${by === 'tasks' ? 'task' : 'part'} serves`,
  cause: {
    description: `{count} files cite no ${kind} by ID, so their coverage is not checked: {names}`,
    name: `${nameOf(folderOf(file))}/${nameOf(file)}`,
    acrossSpecs: true,
  },
});

/** A list that starts at task 17 has had its finished tasks taken out. */
const isSequel = (index: SpecIndex): boolean =>
  Number(/^\d+/.exec(index.ofKind('task')[0]?.id ?? '')?.[0]) > 2;

const isForAPart = ({ kind }: ExpectedCoverage, spec: Spec, uncited: number, cited: number): boolean =>
  uncited >= FEWEST_OF_A_PART &&
  uncited > cited &&
  (kind === 'story' || isCarriedOut(spec) || isSequel(indexOf(spec)));

/** Where tasks need not cite it, the design may say which of them meets it, or they may speak of it in their own words. */
const isAskedOfAll = ({ sparse }: ExpectedCoverage, spec: Spec, item: Item): boolean =>
  QUALITY.test(item.id) ||
  (sparse === true && (statedCover(spec, item).design.length > 0 || !isUnspoken(spec, item)));

function severityOf(
  expected: ExpectedCoverage,
  spec: Spec,
  uncited: number,
  cited: number,
): Severity | undefined {
  if (isForAPart(expected, spec, uncited, cited)) return 'INFO';
  const isMeant = expected.sparse && cited >= (cited + uncited) * NEARLY_ALL;
  return isMeant ? undefined : expected.severity;
}

function isReached(spec: Spec, item: Item, by: ExpectedCoverage['by']): boolean {
  const cover = statedCover(spec, item);
  return cover.tasks.length > 0 || cover[by].length > 0;
}

/** The format asks for no such citations, so their absence is no news. */
const isUnasked = ({ sparse }: ExpectedCoverage, spec: Spec, share: number): boolean =>
  sparse === true && (share < TRACED_SHARE || isCarriedOut(spec));

async function* notCited(
  expected: ExpectedCoverage,
  { spec, project }: RuleContext,
  told: Told,
): AsyncGenerator<Problem> {
  const index = indexOf(spec);
  const { by } = expected;
  const document = spec.documents.find(({ role }) => role === by);
  if (!document || (by === 'tasks' && !index.ofKind('task').length)) return;
  const items = needingCover(expected, index);
  const unnamed = items.filter((item) => !statedCover(spec, item)[by].some(({ inferred }) => !inferred));
  const [cited, name] = [items.length - unnamed.length, nameOf(document.file)];
  if (!unnamed.length || isUnasked(expected, spec, cited / items.length)) return;
  if (cited === 0) {
    if (told.size < told.add(name).size) yield untraced(document, expected, items.length);
    return;
  }
  const severity = severityOf(expected, spec, unnamed.length, cited);
  const lacking = unnamed.filter(
    (item) =>
      !isReached(spec, item, by) &&
      told.size < told.add(item).size &&
      !saysBuilt(item) &&
      !isPutOffIn(document, item),
  );
  // Tasks that cite criteria, as AC-1, need not cite the stories US-1 to US-5 as well.
  const traced = new Set(items.filter((item) => !unnamed.includes(item)).map(({ id }) => familyOf(id)));
  const isOfUncitedFamily = ({ id }: Item): boolean =>
    !traced.has(familyOf(id)) &&
    unnamed.filter((item) => familyOf(item.id) === familyOf(id)).length >= FEWEST_OF_A_PART;
  const met = await metOnTheWay(lacking, spec, project);
  for (const item of lacking) {
    const own =
      met.includes(item) || asksNoWork(item) || isAskedOfAll(expected, spec, item) || isOfUncitedFamily(item)
        ? 'INFO'
        : severity;
    yield by === 'tasks' ? withoutTask(spec, item, own) : withoutDesign(item, name, own);
  }
}

export const uncoveredRequirement = defineRule({
  name: 'uncovered-requirement',
  severity: 'WARNING',
  needsWholeSpec: true,
  why: 'A requirement that no task or design covers will not be built.',
  examples: {
    pass: kiroExample('- [ ] 1. Write and expire the CSV\n  - _Requirements: 1.1, 2.1_', EXPIRY),
    fail: kiroExample('- [ ] 1. Write the CSV\n  - _Requirements: 1.1_', EXPIRY),
  },
  reports: ['requirements.md:4 No task covers Requirement 2 "Expiry"'],
  async *check(context) {
    const { spec, index, expects } = context;
    const told = new Set<string | Item>();
    const uncited: Problem[] = [];
    for (const expected of expects.coverage ?? [])
      for await (const problem of notCited(expected, context, told)) uncited.push(problem);
    // A finished spec that lacks a part misleads. Nobody adds tasks to a list that was given up.
    const isOld = uncited.length > 0 && (await isLeftBehind(context));
    // That coverage is not checked must be said until the work is history. A lacking citation need not.
    const telling = uncited.filter(
      ({ severity, cause }) => !isOld || severity !== 'INFO' || (cause?.acrossSpecs && !isCarriedOut(spec)),
    );
    for (const problem of telling)
      yield isOld && !isCarriedOut(spec) ? { ...problem, severity: 'INFO' } : problem;
    // The work that covers it may be in a file that was not read.
    const isInPart = spec.unread?.some(({ kind }) => kind !== 'requirement');
    for (const problem of expects.assignment ? unassigned(expects.assignment, index) : [])
      yield isInPart ? { ...problem, severity: 'INFO' } : problem;
    yield* notCarried(spec, told);
  },
});
