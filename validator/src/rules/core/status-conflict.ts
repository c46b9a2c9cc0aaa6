import { isPast } from '../../graph/stage.js';
import { listItemsIn } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import { plural } from '../../model/phrases.js';
import type { SpecIndex } from '../../model/spec-index.js';
import { label, type Item, type Status } from '../../model/spec.js';
import { AFTERCARE, BY_HAND, LEFT_OPEN, WHY_LEFT } from '../../text/left-open.js';
import { kiroExample } from '../examples.js';
import { isLeftBehind } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';

/** This many items finished without a tick for any part show that nobody goes by the boxes. */
const HABIT = 3;
const NOT_KEPT_UP = {
  description: 'Boxes and statuses are not kept up: they lag behind for {names}',
  suggestion: 'Bring them up to date, or turn status-conflict off if the status is kept elsewhere',
  acrossSpecs: true,
} as const;
const PARTS_LEFT = {
  description: '{names} are done, but have parts that are still open',
  suggestion: 'Tick the parts that are done, strike out those that were dropped, and reopen the rest',
};

/** Whether those that lag are slips among many that were kept up, and not the project's habit. */
const areSlips = (lagging: number, kept: number): boolean => lagging <= 1 || kept >= 3 * lagging;

interface Conflict {
  item: Item;
  /** An open status, which is likelier to be the stale one. */
  behind: Status;
  ahead: Status;
}

function conflictIn(item: Item): Conflict[] {
  const { statuses = [] } = item;
  const open = statuses.filter(({ done }) => !done);
  const behind = open.find(({ steers }) => steers) ?? open[0];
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
  const misleads = ({ behind: { steers, source }, ahead }: Conflict): boolean =>
    !!steers && ahead.done && areSlips(stale.get(source)?.length ?? 0, ticks.get(source)?.length ?? 0);
  const place = ({ at }: Status): string => `${nameOf(at.file)}:${at.line}`;
  for (const conflict of conflicts) {
    const { item, behind, ahead } = conflict;
    const isNote = !misleads(conflict);
    const cause = {
      description: `The status of {names} differs between ${behind.source} and ${ahead.source}`,
      suggestion: `Make the two agree for each: ${label(item)} ${behind.says}, but ${ahead.says}`,
    };
    yield {
      at: behind.at,
      severity: isNote ? 'INFO' : undefined,
      description: `${label(item)} ${behind.says}, but ${ahead.says}`,
      suggestion: `Decide which is right, and make ${place(behind)} and ${place(ahead)} agree`,
      cause: { ...(isNote && behind.step !== 'failed' ? NOT_KEPT_UP : cause), name: label(item) },
    };
  }
}

/** `[-]` and `[~]` mean skipped to some and begun to others. A heading, or a box above ticked ones, says nothing itself. */
function isOpen({ done, blocks: [block], title, at }: Item): boolean {
  if (done !== false || LEFT_OPEN.test(title) || BY_HAND.test(title)) return false;
  if (block?.line !== at.line) return true;
  if (block.children.some(({ text }) => WHY_LEFT.test(text) || BY_HAND.test(text))) return false;
  const boxes = listItemsIn(block.children).flatMap(({ box }) => box ?? []);
  if (boxes.length) return boxes.some((box) => box !== 'x') && !(block.kind === 'item' && block.box?.trim());
  return block.kind === 'item' ? !block.box?.trim() : block.kind !== 'section' || block.text.startsWith('[');
}

/** A task with steps of its own is a piece of work, and `4.1` on its level of the list is the next one rather than a part. */
function isBeside(part: Item, { blocks: [block] }: Item): boolean {
  if (block?.kind !== 'item' || part.blocks[0]?.kind !== 'item' || part.kind !== 'task') return false;
  const steps = listItemsIn(block.children);
  return steps.length > 1 && steps.every(({ box, line }) => box === undefined && line < part.at.line);
}

interface Finished {
  item: Item;
  open: Item[];
  /** None of its parts is ticked, so that an open one tells nothing. */
  isUntouched: boolean;
}

function finishedIn(items: readonly Item[], index: SpecIndex): Finished[] {
  return items.flatMap((item) => {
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
}

/** By its title or, if it has steps, by all of them. */
function isAftercare({ title, blocks: [block] }: Item): boolean {
  const steps =
    block?.kind === 'item' ? listItemsIn(block.children).filter(({ box }) => box !== undefined) : [];
  return AFTERCARE.test(title) || (steps.length > 0 && steps.every(({ text }) => AFTERCARE.test(text)));
}

const lacksWork = ({ item, open, isUntouched }: Finished): boolean =>
  !isUntouched && !isPast(item) && !open.every(isAftercare);

/** A warning takes something to build that was passed over between ticked parts, in work that is still current. */
async function* withParts(finished: readonly Finished[], context: RuleContext): AsyncGenerator<Problem> {
  const lagging = finished.filter(({ open }) => open.length).length;
  const untouched = finished.filter(({ open, isUntouched }) => open.length && isUntouched).length;
  const isKeptUp = untouched < HABIT && areSlips(lagging, finished.length - lagging);
  for (const each of finished) {
    const { item, open, isUntouched } = each;
    const [first] = open;
    if (!first) continue;
    const subtask = item.kind === 'task' ? 'subtask' : 'task';
    const parts =
      first.kind === 'criterion'
        ? plural(open.length, 'open criterion', 'open criteria')
        : plural(open.length, `open ${subtask}`);
    const isPassedOver = isKeptUp && lacksWork(each) && !(await isLeftBehind(context));
    const scope =
      item.scope ?? (item.kind === 'task' && !isPassedOver ? nameOf(context.spec.path) : undefined);
    const asNote = isUntouched ? NOT_KEPT_UP : { ...PARTS_LEFT, acrossSpecs: true as const };
    yield {
      at: item.at,
      severity: isPassedOver ? undefined : 'INFO',
      description: `${label(item)} is done, but has ${parts}, ${open.length > 1 ? 'such as ' : ''}${label(first)}`,
      suggestion: `Tick ${nameOf(first.at.file)}:${first.at.line} if it is done, strike it out if it was dropped, or reopen ${label(item)}`,
      cause: {
        ...(isPassedOver ? PARTS_LEFT : asNote),
        name: scope ? `${label(item)} of ${scope}` : label(item),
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
  async *check(context) {
    const { spec, index } = context;
    const archived = new Set(spec.documents.filter((each) => each.archived).map(({ file }) => file));
    const items = spec.items.filter(({ at }) => !archived.has(at.file));
    const conflicts = items.flatMap(conflictIn);
    yield* betweenPlaces(conflicts, items);
    const disputed = new Set(conflicts.map(({ item }) => item));
    const agreed = items.filter((item) => !disputed.has(item));
    yield* withParts(finishedIn(agreed, index), context);
  },
});
