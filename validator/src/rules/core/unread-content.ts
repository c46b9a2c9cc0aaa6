import { isOfKind, type ExpectedItems } from '../../formats/format.js';
import { NEAR_MISS } from '../../formats/near-miss.js';
import { isCarriedOut } from '../../graph/stage.js';
import { blocksAt, firstLine, listItemsIn, walk } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Place, Problem } from '../../model/finding.js';
import type { Outline } from '../../model/outline.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { listOf, plural } from '../../model/phrases.js';
import { familyOf } from '../../model/spec-index.js';
import { isPartial, quote, type ItemKind, type Spec } from '../../model/spec.js';
import { editDistance } from '../../text/nearest.js';
import { literally } from '../../text/pattern.js';
import { speckitExample } from '../examples.js';
import { isOver } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';
import { leftUnread, unclaimed } from './left-unread.js';
import {
  carriesOn,
  lookalikesIn,
  takenFrom,
  unknownDefinitions,
  unknownTasks,
  type Lookalike,
  type Taken,
} from './lookalikes.js';

const MOST_LISTED = 8;
/** A file with fewer than this many, under a name of its own, is a note. */
const FULL = 3;
const MAY_BE_FULL = /\[[ xX]\] \W{0,2}[A-Z-]{0,9}\d|^\W{0,8}[A-Z]{1,8}-\d{1,4}\b/m;
/** Their boxes and IDs are checks, history or a copy. */
const NOTE_NAME =
  /check|review|report|summary|research|quickstart|readme|notes?\b|analysis|audit|log\b|test|verif|valid|\bold|backup|\bbak|copy|archiv|template|draft|set-?up|runbook|guide|legacy|deprecated|obsolete|superseded|assess|retro|mortem|history|lessons|findings/i;
/** Where a long file is split into parts. */
const PARTS_FOLDER = /^(?:tasks|requirements)$/i;
const FURTHER_SPEC = /^(?:spec|requirements|plan|design|tasks)[-_.](.+)\.md$/i;
const LEADING_BOX = /^\W{0,3}[[(【][ xX]?[\])】]/;
const SAYS_DONE = /[✅✔✓]|\b(?:DONE|COMPLETED?)\b/;
const ASKED: readonly ItemKind[] = ['requirement', 'story', 'criterion'];

/** A template's own family of IDs, such as TC-001, recurs beside the requirements of each spec. It matters once a task cites one. */
function asOwnFamily(found: readonly Lookalike[], spec: Spec): Partial<Problem> {
  const ids = found.flatMap(({ strangeId }) => strangeId ?? []);
  const prefixes = new Set(ids.map(familyOf));
  // FT-002 is likelier a slip for FR-002 than a family.
  if (ids.length < found.length || ids.length <= prefixes.size) return {};
  const tasks = spec.items.filter(({ kind }) => kind === 'task');
  const said = walk(tasks.flatMap(({ blocks }) => blocks));
  if (said.some(({ text }) => ids.some((id) => text.includes(id)))) return {};
  const families = listOf(
    [...prefixes].map((prefix) => `${prefix}…`),
    'and',
  );
  return {
    severity: 'INFO',
    cause: {
      description: `Lines with IDs like ${families} were not read in {names}`,
      suggestion: 'Write each that a task must cover as the other requirements are',
      name: nameOf(spec.path),
      acrossSpecs: true,
    },
  };
}

/** A box that has come off the start of its line is an accident. Another form is the author's own, and matters while its work is to come. */
async function isLost(found: readonly Lookalike[], outline: Outline, context: RuleContext): Promise<boolean> {
  if (found.some(({ text }) => LEADING_BOX.test(text))) return true;
  const isFinished = ({ noun, text, line }: Lookalike): boolean =>
    noun === 'task' &&
    (SAYS_DONE.test(text) ||
      blocksAt(outline.blocks, line).some((block) => block.kind === 'item' && block.box === 'x'));
  return !found.every(isFinished) && !(await isOver(context));
}

async function* unreadLines(context: RuleContext, taken: Taken): AsyncGenerator<Problem> {
  const { spec, expects } = context;
  const itemsByFile = groupBy(spec.items, (item) => item.at.file);
  for (const document of spec.documents) {
    const { file } = document;
    const items = itemsByFile.get(file);
    const expected = expects.items?.find((each) => isOfKind(document, each));
    // A file in which nothing at all was read has its own finding.
    if (!items || !expected || isPartial(document)) continue;
    const found = lookalikesIn(document, items, spec, taken);
    const [first] = found;
    if (!first) continue;
    const lines = found.slice(0, MOST_LISTED).map(({ line }) => String(line));
    if (found.length > lines.length) lines.push(`${found.length - lines.length} more`);
    const others =
      found.length > 1
        ? `, nor ${found.length > 2 ? 'were' : 'was'} ${plural(found.length - 1, 'other line')}`
        : '';
    const example = first.noun === 'citation' ? '_Requirements: 1.1, 1.2_' : expected.example;
    yield {
      at: { file, line: first.line },
      severity:
        expected.severity !== 'INFO' && (await isLost(found, document.outline, context)) ? undefined : 'INFO',
      description: `${quote(first.text, 50)} looks like a ${first.noun} but was not read${others}`,
      suggestion: `Probably because ${first.cause}. Write ${found.length > 1 ? 'lines' : 'line'} ${listOf(lines, 'and')} like this: ${example}`,
      ...asOwnFamily(found, spec),
    };
  }
}

/** `task.md`, `tasks-phase-2.md` or `requirments.md`. */
function isNamedLike(name: string, { file }: ExpectedItems): boolean {
  const [typed, wanted] = [name, file].map((each) => each.toLowerCase().replace(/\.\w+$/, ''));
  if (!typed || !wanted || !file.endsWith('.md')) return false;
  return (
    typed.split(/[-_. ]/).some((word) => editDistance(word, wanted, 2) <= (wanted.length > 6 ? 2 : 1)) ||
    editDistance(typed, wanted, 2) <= 2
  );
}

const isPartOfList = (file: string, home: ExpectedItems): boolean =>
  isNamedLike(nameOf(file), home) || PARTS_FOLDER.test(nameOf(folderOf(file)));

function misnamed(at: Place, outline: Outline, lacked: ExpectedItems, isNameTaken: boolean): Problem {
  const name = nameOf(at.file);
  const boxes = listItemsIn(outline.blocks).filter(({ box }) => box !== undefined).length;
  const held = lacked.role === 'tasks' && boxes ? `, though it holds ${plural(boxes, 'task')}` : '';
  const merge =
    "Move what still holds into the spec's own files, or list them under ignore in specgraph.yaml";
  return {
    at,
    severity: isNameTaken ? 'INFO' : undefined,
    description: `${name} was not read${held}`,
    suggestion: isNameTaken ? merge : `Rename it to ${lacked.file}`,
    cause: { description: '{names} were not read', suggestion: merge, name },
  };
}

/** What a file that the spec's reader left out holds, if that is much or the spec lacks the file that it is named like. */
async function unreadFile(
  file: string,
  { spec, expects, project }: RuleContext,
  taken: Taken,
): Promise<Problem | undefined> {
  const lacked = expects.items?.find(
    (each) => isNamedLike(nameOf(file), each) && !spec.documents.some((document) => isOfKind(document, each)),
  );
  if (!lacked && !project.mayHold(file, MAY_BE_FULL)) return undefined;
  const outline = await project.outline(file);
  const at = { file, line: firstLine(outline) };
  if (lacked)
    return misnamed(
      at,
      outline,
      lacked,
      project.workspace.kindOf(`${spec.path}/${lacked.file}`) !== undefined,
    );
  const tasks = unknownTasks(outline, taken);
  const counts = {
    task: tasks.length,
    requirement: unknownDefinitions(walk(outline.blocks), taken).length,
  };
  const kind = counts.task >= counts.requirement ? 'task' : 'requirement';
  const home = expects.items?.find(({ kinds }) => kinds.includes(kind));
  const isOnlyList = kind === 'task' && !spec.items.some((item) => item.kind === kind);
  if (!home || counts[kind] < (isOnlyList ? 1 : FULL)) return undefined;
  // Beside the spec's own list, a file with another name and IDs of its own is somebody's working paper.
  const isPaper = kind === 'task' && !isOnlyList && !isPartOfList(file, home) && !carriesOn(tasks, taken);
  return {
    at,
    severity: isPaper ? 'INFO' : undefined,
    description: `${nameOf(file)} was not read, though it holds ${plural(counts[kind], kind)} that the spec lacks`,
    suggestion: `Move them into ${home.file}, or list the file under ignore in specgraph.yaml`,
    cause: {
      description: '{names} were not read, though they hold tasks or requirements that the spec lacks',
      suggestion: "Move them into the spec's own files, or list them under ignore in specgraph.yaml",
      name: nameOf(file),
    },
  };
}

/** `spec-phase-2.md` with `tasks-phase-2.md` is a further spec in the same folder. Gives its task list. */
function furtherTaskList(file: string, files: readonly string[]): string | undefined {
  const suffix = FURTHER_SPEC.exec(nameOf(file))?.[1];
  const set = suffix ? files.filter((each) => FURTHER_SPEC.exec(nameOf(each))?.[1] === suffix) : [];
  return set.length > 1 ? set.find((each) => /^tasks/i.test(nameOf(each))) : undefined;
}

/** It has IDs of its own, so it cannot be merged. Once its tasks are ticked it is history. */
function asFurtherSpec(problem: Problem, taskList: Outline): Problem {
  const boxes = listItemsIn(taskList.blocks).flatMap(({ box }) => box ?? []);
  const advice = 'a folder of its own, with the usual file names, to have it checked';
  return {
    ...problem,
    severity: boxes.length && boxes.every((box) => box === 'x') ? 'INFO' : undefined,
    suggestion: `Give the spec that it belongs to ${advice}`,
    cause: {
      description: '{names} were not read, as only one spec is read from a folder',
      suggestion: `Give each spec ${advice}`,
      name: nameOf(problem.at.file),
    },
  };
}

async function* unreadFiles(context: RuleContext, taken: Taken): AsyncGenerator<Problem> {
  const { spec, expects, project } = context;
  // A project's root holds much that is no part of a spec kept there.
  if (!expects.items || !spec.path || project.workspace.kindOf(spec.path) !== 'folder') return;
  const read = new Set(spec.documents.map(({ file }) => file));
  const filesIn = (folder: string): string[] =>
    project.workspace
      .names(folder)
      .filter((name) => /^[^.].*\.(?:mdx?|markdown|txt)$/i.test(name) && !NOTE_NAME.test(name))
      .filter((name) => !expects.records?.test(name))
      .map((name) => `${folder}/${name}`);
  const parts = project.workspace.names(spec.path).filter((name) => PARTS_FOLDER.test(name));
  const files = [spec.path, ...parts.map((name) => `${spec.path}/${name}`)]
    .flatMap(filesIn)
    .filter((file) => !read.has(file));
  const found: Problem[] = [];
  for (const file of files.sort()) {
    const problem = await unreadFile(file, context, taken);
    const taskList = furtherTaskList(file, files);
    if (problem) found.push(taskList ? asFurtherSpec(problem, await project.outline(taskList)) : problem);
  }
  const left = await unclaimed(
    found.map(({ at }) => at.file),
    context,
  );
  // A file that the spec names, or a whole set of them, is where its author wants it.
  const isMeant = (file: string): boolean =>
    left.length >= FULL ||
    [...read].some((each) => project.mayHold(each, new RegExp(`(?<![\\w-])${literally(nameOf(file))}`)));
  for (const problem of found.filter(({ at }) => left.includes(at.file))) {
    const { file } = problem.at;
    const isNote = isMeant(file) || (!furtherTaskList(file, files) && isCarriedOut(spec));
    yield isNote ? { ...problem, severity: 'INFO' } : problem;
  }
}

/** Tasks, and nothing to hold them to. Where IDs are cited, or the file gave nothing at all, other rules say so. */
function* noRequirements({ spec, index, expects }: RuleContext): Generator<Problem> {
  const expected = expects.items?.find(
    ({ role, kinds }) => role === 'requirements' && kinds.some((kind) => ASKED.includes(kind)),
  );
  const [task] = index.ofKind('task');
  const isAsked = spec.items.some(({ kind, parent }) => ASKED.includes(kind) && parent?.kind !== 'task');
  if (!expected || !task || isAsked || spec.documents.some(isPartial)) return;
  const document = spec.documents.find((each) => isOfKind(each, expected));
  if (
    document
      ? !index.ofKind(...expected.kinds).some(({ at }) => at.file === document.file)
      : index.dangling.length
  )
    return;
  yield {
    at: document ? { file: document.file, line: firstLine(document.outline) } : task.at,
    severity: document ? undefined : 'INFO',
    description: 'The spec has tasks, but no requirement was read, so nothing checks what they cover',
    suggestion: `Write each one in ${document ? nameOf(document.file) : expected.file} like this: ${expected.example}`,
  };
}

function* nearMiss({ spec }: RuleContext): Generator<Problem> {
  const [first, ...others] = spec.documents.filter(({ variant }) => variant === NEAR_MISS);
  if (!first) return;
  const names = listOf(
    [first, ...others].map(({ file }) => nameOf(file)),
    'and',
  );
  yield {
    at: { file: first.file, line: firstLine(first.outline) },
    // One file alone is likelier a paper about some work.
    severity: others.length ? undefined : 'INFO',
    description: `${spec.path || 'This folder'} looks like a spec, but no format reads its ${names}`,
    suggestion:
      'Name the files requirements.md and tasks.md and head each requirement "### Requirement 1", or list the folder under ignore in specgraph.yaml',
  };
}

export const unreadContent = defineRule({
  name: 'unread-content',
  severity: 'WARNING',
  why: 'A task or requirement that was not read is checked by nothing, so the spec passes without it.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send the file'),
    fail: speckitExample('- [ ] T001 [US1] Write the CSV\n- T002 [US1] Send the file'),
  },
  reports: ['tasks.md:2 "T002 [US1] Send the file" looks like a task but was not read'],
  async *check(context) {
    const taken = takenFrom(context.spec);
    yield* nearMiss(context);
    yield* unreadLines(context, taken);
    const told = new Set<string>();
    for await (const problem of unreadFiles(context, taken)) {
      told.add(problem.at.file);
      yield problem;
    }
    yield* leftUnread(context, told);
    if (!told.size) yield* noRequirements(context);
  },
});
