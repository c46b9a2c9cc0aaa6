import { listItemsIn } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { plural } from '../../model/phrases.js';
import type { SpecIndex } from '../../model/spec-index.js';
import { label, type Item, type Status } from '../../model/spec.js';
import { kiroExample } from '../examples.js';
import { defineRule } from '../rule.js';

/** Fewer than this many boxes left alone may be a slip; this many, with none ticked, is a habit. */
const HABIT = 3;
const NOT_KEPT_UP = {
  description: 'Boxes are not kept up: they are unticked for finished work, such as {names}',
  suggestion: 'Tick them, or turn status-conflict off if the status is kept elsewhere',
};
/** A part that says why it is still open was left so on purpose. */
const LEFT_OPEN =
  /\b(?:deferred|skip(?:ped)?|postponed|blocked|optional|n\/a|not (?:needed|required|applicable)|won'?t (?:do|fix)|moved to|follow-?up)\b/i;
/** An agent ticks its task and leaves what a person must try by hand: `Manual test: …`, `Manually verify …`. */
const BY_HAND = /^\W*manual(?:ly)?\b\W*(?:[:(]|(?:\w+ )?(?:test|verif|check|confirm|QA))/i;
/** A place where fewer than one in this many finished items is ticked is not kept up. */
const SELDOM = 10;
const WHY_LEFT = /^\W*(?:deferred|skipped|ignored|postponed|blocked)\b/i;

interface Conflict {
  item: Item;
  /** The status that is less far on, and so likelier to be the stale one. */
  behind: Status;
  ahead: Status;
}

function conflictIn(item: Item): Conflict[] {
  const { statuses = [] } = item;
  const open = statuses.filter(({ done }) => !done);
  const [behind] = open;
  const ahead =
    statuses.find(({ done }) => done) ??
    open.find(({ step }) => step !== undefined && behind?.step !== undefined && step !== behind.step);
  return behind && ahead && !item.optional ? [{ item, behind, ahead }] : [];
}

function* betweenPlaces(conflicts: Conflict[], items: readonly Item[]): Generator<Problem> {
  const ticks = groupBy(
    items.flatMap(({ statuses = [] }) => statuses.filter(({ done }) => done)),
    ({ source }) => source,
  );
  const stale = groupBy(conflicts, ({ behind }) => behind.source);
  const isNeverTicked = ({ behind: { isBox, source } }: Conflict): boolean =>
    !!isBox && (ticks.get(source)?.length ?? 0) * SELDOM < (stale.get(source)?.length ?? 0);
  const isHabit = conflicts.filter(isNeverTicked).length >= HABIT;
  const place = ({ at }: Status): string => `${nameOf(at.file)}:${at.line}`;
  for (const conflict of conflicts) {
    const { item, behind, ahead } = conflict;
    const isNote = isHabit && isNeverTicked(conflict);
    const cause = {
      description: `The status of {names} differs between ${behind.source} and ${ahead.source}`,
      suggestion: `Make the two agree for each: ${label(item)} ${behind.says}, but ${ahead.says}`,
    };
    yield {
      at: behind.at,
      severity: isNote || behind.isMinor || ahead.isMinor ? 'INFO' : undefined,
      description: `${label(item)} ${behind.says}, but ${ahead.says}`,
      suggestion: `Decide which is right, and make ${place(behind)} and ${place(ahead)} agree`,
      cause: { ...(isNote ? NOT_KEPT_UP : cause), name: label(item) },
    };
  }
}

/** `[-]` and `[~]` mean skipped to some and begun to others. A heading, or a box above ticked ones, says nothing itself. */
function isOpen({ done, blocks: [block], title, at }: Item): boolean {
  if (done !== false || LEFT_OPEN.test(title) || BY_HAND.test(title)) return false;
  if (block?.line !== at.line) return true;
  if (block.children.some(({ text }) => WHY_LEFT.test(text))) return false;
  const boxes = listItemsIn(block.children).flatMap(({ box }) => box ?? []);
  if (boxes.length) return boxes.some((box) => box !== 'x') && !(block.kind === 'item' && block.box?.trim());
  return block.kind === 'item' ? !block.box?.trim() : block.kind !== 'section' || block.text.startsWith('[');
}

/** Whether most of these were finished without a tick for any of their parts. */
function isUnkept(finished: readonly { isUntouched: boolean }[]): boolean {
  const untouched = finished.filter(({ isUntouched }) => isUntouched).length;
  return untouched >= HABIT && untouched * 2 >= finished.length;
}

/** A task with steps of its own is a piece of work, and `4.1` on its level of the list is the next one rather than a part. */
function isBeside(part: Item, { blocks: [block] }: Item): boolean {
  if (block?.kind !== 'item' || part.blocks[0]?.kind !== 'item' || part.kind !== 'task') return false;
  const steps = listItemsIn(block.children);
  return steps.length > 1 && steps.every(({ box, line }) => box === undefined && line < part.at.line);
}

const isPast = (item: Item | undefined): boolean => !!item && (!!item.isPast || isPast(item.parent));

function* withParts(items: readonly Item[], index: SpecIndex): Generator<Problem> {
  const finished = items.flatMap((item) => {
    const children =
      item.done && !item.optional ? index.children(item).filter((part) => !isBeside(part, item)) : [];
    const parts = children.filter(
      ({ done, optional, statuses }) => done !== undefined && !optional && !statuses,
    );
    // An unticked copy of a ticked part is a `duplicate-id`.
    const ticked = new Set(parts.filter(({ done, id }) => done && id).map(({ id }) => id));
    return parts.length
      ? {
          item,
          open: parts.filter((part) => isOpen(part) && !ticked.has(part.id)),
          isUntouched: parts.every(({ done }) => !done),
        }
      : [];
  });
  const byFile = groupBy(finished, ({ item }) => item.at.file);
  const unkept = new Set((isUnkept(finished) ? [finished] : [...byFile.values()].filter(isUnkept)).flat());
  for (const each of finished) {
    const { item, open, isUntouched } = each;
    const isHabit = unkept.has(each) || (item.kind === 'story' && isUntouched && open.length >= HABIT);
    const [first] = open;
    if (!first) continue;
    const subtask = item.kind === 'task' ? 'subtask' : 'task';
    const parts =
      first.kind === 'criterion'
        ? plural(open.length, 'open criterion', 'open criteria')
        : plural(open.length, `open ${subtask}`);
    const cause = {
      description: '{names} are done, but have parts that are still open',
      suggestion: 'Tick the parts that are done, strike out those that were dropped, and reopen the rest',
    };
    yield {
      at: item.at,
      // Old steps under a ticked task were mostly just not ticked. A whole task that is open may never have been done.
      severity: isHabit || isPast(item.parent) ? 'INFO' : undefined,
      description: `${label(item)} is done, but has ${parts}, ${open.length > 1 ? 'such as ' : ''}${label(first)}`,
      suggestion: `Tick ${nameOf(first.at.file)}:${first.at.line} if it is done, strike it out if it was dropped, or reopen ${label(item)}`,
      cause: {
        ...(isHabit ? NOT_KEPT_UP : cause),
        name: item.scope ? `${label(item)} of ${item.scope}` : label(item),
      },
    };
  }
}

const list = (box: string): string =>
  `- [x] 1. Export\n  - [x] 1.1 Write the CSV\n  - [${box}] 1.2 Send the file\n  - _Requirements: 1.1_`;

export const statusConflict = defineRule({
  name: 'status-conflict',
  severity: 'WARNING',
  why: 'Work that is done in one place and open in another gets built twice, or never.',
  examples: { pass: kiroExample(list('x')), fail: kiroExample(list(' ')) },
  reports: ['tasks.md:1 Task 1 is done, but has 1 open subtask, Task 1.2'],
  *check({ spec, index }) {
    const archived = new Set(spec.documents.filter((each) => each.archived).map(({ file }) => file));
    const items = spec.items.filter(({ at }) => !archived.has(at.file));
    const conflicts = items.flatMap(conflictIn);
    yield* betweenPlaces(conflicts, items);
    const disputed = new Set(conflicts.map(({ item }) => item));
    yield* withParts(
      items.filter((item) => !disputed.has(item)),
      index,
    );
  },
});
