// What a spec has struck out, put off or only shows as a template. It is held to nothing, in every format.
import { blocksAt, titleOf } from '../markdown/outline.js';
import { statementsOf } from '../markdown/statements.js';
import { blanked, markAt } from '../markdown/text.js';
import { memoize } from '../model/collections.js';
import type { Block, Outline, RichText } from '../model/outline.js';
import type { Item, Spec } from '../model/spec.js';
import { matchesIn } from '../text/pattern.js';
import {
  DROPPED_REMARK,
  OPTIONAL_REMARK,
  PUT_OFF_REMARK,
  PUT_OFF_SENTENCE,
  PUT_OFF_VALUE,
  WITHDRAWN_TITLE,
} from '../text/withdrawn.js';

/** `T012 [P]`, `FR-003:`, `2.1`, `Requirement 4:`: what stands before an item's own words. */
const LEAD = /^(?:(?:[a-z]+ ){0,2}\[?[a-z-]*\d[\w.]*\]?[:.)]?\s+(?:[-–—] )?)?(?:\[(?:p|us\d+)\] )*/i;
const LONGEST_LABEL = 60;
/** A remark further into a long paragraph is about a detail. */
const LONGEST_HEAD = 400;

/** A word of two meanings counts where it is set off as a tag: first, in capitals, in square brackets or with a reason. */
function isTagged(text: string, block: Block): boolean {
  for (const { 0: found, 1: word = '', index } of matchesIn(text.toLowerCase(), DROPPED_REMARK)) {
    const end = index + found.length;
    const [written, rest] = [text.slice(end - word.length, end), text.slice(end)];
    const isBracketed = /^[[(（【]/.test(found);
    // `(SKIPPED, FAILED)` lists states, and `Rejected: …` or `Cancelled in …` may open a sentence about one.
    if (/^[,/]/.test(rest)) continue;
    const isCapitals = written !== word && written === word.toUpperCase();
    if (!isBracketed) {
      if (isCapitals ? !/^ [a-z]/.test(rest) : index === 0 && /^(?:withdrawn|removed|superseded)$/.test(word))
        return true;
    } else if (isCapitals || /^[[【]/.test(found) || index === 0 || /^(?:\s?[-–—:]| by )/.test(rest))
      return true;
    else if (block.kind !== 'item' || block.box === undefined)
      return /^(?:future|withdrawn|removed|dropped|superseded|deprecated|削除|廃止|已)/.test(word);
  }
  return false;
}

/** Struck out from its first word, and not as in "~~Redis~~ Postgres holds the queue". */
function isStruck(statement: RichText, start: number): boolean {
  const mark = markAt(statement, 'struck', start) ?? markAt(statement, 'struck');
  if (!mark || mark.end <= start) return false;
  return (
    mark.end * 2 > statement.text.length ||
    (statement.text.slice(start, mark.end).includes(' ') &&
      !/^ ?\p{Ll}/u.test(statement.text.slice(mark.end)))
  );
}

function saysWithdrawn(block: Block): boolean {
  if (block.kind === 'code' || block.kind === 'table') return false;
  if (block.kind === 'section' && block.level === 1) return false;
  if (block.kind === 'section' && WITHDRAWN_TITLE.test(titleOf(block).toLowerCase())) return true;
  if (block.kind === 'row' && block.cells.slice(1).some((cell) => PUT_OFF_REMARK.test(cell.toLowerCase())))
    return true;
  const [statement = block] = statementsOf(block);
  const start = LEAD.exec(statement.text)?.[0].length ?? 0;
  if (isStruck(statement, start)) return true;
  const text = blanked(statement, 'code').slice(start, LONGEST_HEAD);
  return PUT_OFF_REMARK.test(text.toLowerCase()) || isTagged(text, block);
}

/** `**Non-goals:**` with nothing after it, which speaks for the list below. */
function isLabel(block: Block): boolean {
  const text = block.kind === 'section' ? '' : (statementsOf(block).at(-1)?.text ?? '');
  return text.length <= LONGEST_LABEL && WITHDRAWN_TITLE.test(titleOf({ text }).toLowerCase());
}

const isMarked = memoize(
  (block: Block): boolean =>
    saysWithdrawn(block) || (block.kind === 'item' && block.box === undefined && isLabel(block)),
);

const underLabels = memoize((siblings: readonly Block[]): Set<Block> => {
  const labelled = new Set<Block>();
  let isUnder = false;
  for (const block of siblings) {
    if (block.kind === 'prose' || block.kind === 'section') isUnder = isLabel(block);
    else if (isUnder) labelled.add(block);
  }
  return labelled;
});

/** Whether a line is withdrawn, by its own words or by a heading, label or list item above it. */
export function isWithdrawnAt(outline: Outline, line: number): boolean {
  const holders = blocksAt(outline.blocks, line);
  return holders.some(
    (block, depth) =>
      // A paragraph may define an item in each statement, so its first does not speak for the rest.
      (isMarked(block) && (block.kind !== 'prose' || line < (statementsOf(block)[1]?.line ?? Infinity))) ||
      underLabels(holders[depth - 1]?.children ?? outline.blocks).has(block),
  );
}

function isExcused(item: Item, outline: Outline | undefined): boolean {
  if (
    item.fields.some(
      ({ key, value }) => /^(?:priority|status)$/.test(key) && PUT_OFF_VALUE.test(value.toLowerCase()),
    )
  )
    return true;
  const [block] = item.blocks;
  if (!block || !outline) return false;
  if (isMarked(block) || isWithdrawnAt(outline, item.at.line)) return true;
  const text = block.text.toLowerCase();
  return item.kind !== 'task' && (OPTIONAL_REMARK.test(text) || PUT_OFF_SENTENCE.test(text));
}

/** Sets `optional` on each item that is withdrawn, and on its parts. `kept` are the kinds to leave as they were read. */
export function markWithdrawn(spec: Spec, kept: readonly Item['kind'][] = []): Spec {
  const outlines = new Map(spec.documents.map(({ file, outline }) => [file, outline]));
  const excused = new Set<Item | undefined>();
  for (const item of spec.items) {
    if (kept.includes(item.kind)) continue;
    if (!excused.has(item.parent) && !isExcused(item, outlines.get(item.at.file))) continue;
    excused.add(item);
    item.optional = true;
  }
  return spec;
}
