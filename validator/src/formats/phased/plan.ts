import { listItemsIn, sectionsAt, sectionsIn, titleOf } from '../../markdown/outline.js';
import { uniqueBy } from '../../model/collections.js';
import type { Block, Section } from '../../model/outline.js';
import type { Document, Item } from '../../model/spec.js';
import { itemAt } from '../items.js';
import { blocksUnder } from '../labelled.js';
import { readTasks } from '../tasks.js';

export const TASK_ID = /\d{1,3}(?:\.\d{1,3}){0,3}(?:\.?[A-Z]\d?|\.[a-z])?/;
const TASK_HEADING = new RegExp(`^Task (${TASK_ID.source})(?![\\w]|\\.\\w)[:.]?\\s*(?:[-–—]\\s+)?(.*)`);
/** `Phase 1: Core`, but not `Phase 1 Checkpoint`. */
const PHASE_HEADING = /^Phase (\d{1,3}(?:\.\d)?)(?::| [-–—] |$)\s*(.*)/;
const STEP_HEADING = /^(Step \d{1,3}\.\d{1,3})(?::| [-–—] |$)\s*(.*)/;
const CRITERIA_LABEL = /^(?:acceptance|success|done)(?: criteria| when)?$/i;
/** `(TEST)`, `(BROWSER:DOM)`: how a criterion is verified. */
const METHOD_TAG = /^\([A-Z]{2,12}(?::[A-Z]{2,16})?\)\s*/;

function criteriaOf(document: Document, task: Item): Item[] {
  const isTick = (block: Block): boolean => block.kind === 'item' && block.box !== undefined;
  const labelled = task.blocks.flatMap((block) => blocksUnder(block, CRITERIA_LABEL));
  const ticks = task.blocks.flatMap((block) => listItemsIn(block.children)).filter(isTick);
  return (labelled.length ? labelled : ticks).map((block) => ({
    ...itemAt(document, block, 'criterion', '', block.text.replace(METHOD_TAG, '')),
    parent: task,
  }));
}

function headingItems(document: Document, heading: RegExp, kind: Item['kind']): Item[] {
  return sectionsIn(document.outline.blocks).flatMap((section) => {
    const [, id, title = ''] = heading.exec(titleOf(section).replace(/^\[[ xX]\] /, '')) ?? [];
    return id ? [itemAt(document, section, kind, id, title)] : [];
  });
}

/** A plan's phases, steps, tasks and criteria. Its ticks are criteria: a task is done when all of them are. */
export function readPlan(document: Document): Item[] {
  const headed = headingItems(document, TASK_HEADING, 'task');
  const tasks = headed.length ? headed : readTasks(document, { id: TASK_ID });
  const above = (item: Item): Section[] => sectionsAt(document.outline, item.at.line);
  const holders = new Set<Block | undefined>(tasks.flatMap(above));
  const stages = [
    ...headingItems(document, PHASE_HEADING, 'phase'),
    ...headingItems(document, STEP_HEADING, 'group'),
  ];
  // An overview may list the phases again; the heading that holds the tasks defines one.
  stages.sort((a, b) => Number(holders.has(b.blocks[0])) - Number(holders.has(a.blocks[0])));
  const unique = uniqueBy(stages, ({ id }) => id);
  const byBlock = new Map(unique.map((stage) => [stage.blocks[0], stage]));
  for (const item of [...unique, ...tasks]) {
    item.parent ??= above(item)
      .flatMap((section) => byBlock.get(section) ?? [])
      .findLast((stage) => stage !== item);
  }
  const criteria = headed.flatMap((task) => {
    const own = criteriaOf(document, task);
    const boxes = own.flatMap(({ blocks: [block] }) => (block?.kind === 'item' ? (block.box ?? []) : []));
    task.done = boxes.length > 0 && boxes.every((box) => box === 'x');
    return own;
  });
  return [...unique, ...tasks, ...criteria].sort((a, b) => a.at.line - b.at.line);
}
