// A paragraph often holds several things, such as a field on each line. A formatter moves the line breaks, so
// where one thing ends is told from the words and marks, and a break only settles the doubtful cases.
import { memoize } from '../model/collections.js';
import type { Block, Mark, RichText, Wrap } from '../model/outline.js';
import { matchesIn } from '../text/pattern.js';
import { walk } from './outline.js';
import { blanked, cutAt } from './text.js';

/** The key of a `Key: value` field. */
export const KEY = /\p{L}[\p{L}\p{M}\p{N} _/&()'-]{0,48}?(?= ?:(?!\/\/))/u;
const STARTS_WITH_KEY = new RegExp(`^[_*]*(${KEY.source})`, 'u');
/** Labels that are known for one without a mark or a line of their own. */
const PLAIN_LABEL =
  /(?<=\s)(?:[_*]{1,2}\p{Lu}[\p{L} ]{2,30}|[a-z]+_[a-z]+|Depends [Oo]n|Blocked [Bb]y|Dependencies|Validates|依存関係):|(?<=\s)(?:Requirements?|要件(?:ID)?): ?[A-Z-]{0,12}\d/gu;
/** `Related` in `Related Requirements:`. */
const QUALIFIER = /(?:^|[.:]\s)\p{L}+(?:[ -]\p{L}+)? $/u;
/** A line that ends so has not said all. */
const UNFINISHED = /(?:[,(、&/]|(?<!\w)\+|\b(?:and|or|on|of|to|by|in|for|with|the|a|an|see|per))\s?$/;
/** `[REQ-001] …`, `FR-001: …`, `1.2 WHEN …`. */
const ENTRY =
  /^(?:\[[A-Z]{1,8}-[\w-]{1,16}\]\s|[A-Z]{1,8}-?\d[\w.-]{0,12} ?[:–—]|\d{1,4}(?:\.\d{1,3}){1,3}\.? \p{Lu})/u;
const LONGEST_START = 60;

export const isUnfinished = (text: string): boolean => UNFINISHED.test(text);
const isEmphasis = ({ kind }: Mark): boolean => kind === 'bold' || kind === 'italic';

/** `**Key:**`, `**Key**:`, `**Key** (remark):` or `_Key: value_`, but not the stress in `it is **not**: …`. */
function isLabel({ text }: RichText, mark: Mark): boolean {
  const key = STARTS_WITH_KEY.exec(text.slice(mark.start, mark.start + LONGEST_START))?.[0].replace(
    / \(.*\)$/,
    '',
  );
  return key !== undefined && mark.start + key.length <= mark.end && !/^\p{Ll}/u.test(key);
}

function startsLine(
  { text }: RichText,
  { at, hard }: Wrap,
  isInMark: boolean,
  labelled: ReadonlySet<number>,
  lastBold?: Mark,
): boolean {
  if (hard) return true;
  const before = text.slice(Math.max(0, at - LONGEST_START), at);
  const after = text.slice(at, at + LONGEST_START);
  if (isInMark || isUnfinished(before)) return false;
  if (ENTRY.test(after)) return true;
  const key = STARTS_WITH_KEY.exec(after)?.[1];
  // `Depends` above `on:` is one key, and so is `Criteria (what must be` above `true):`.
  if (key?.includes(')') && !key.includes('(')) return false;
  // The end of one field and the key of the next are no key together.
  if (key?.split('').some((_, nth) => nth > 0 && labelled.has(at + nth))) return false;
  if (key !== undefined) return !(/^\p{Ll}/u.test(key) && /^\p{L}+ $/u.test(before));
  // A bold line alone is a label too.
  return lastBold?.start === at && lastBold.end === text.length && /[.:。)] ?$/.test(before);
}

/** The offsets at which a text's later statements start, in no order. */
export function statementStarts(rich: RichText): number[] {
  const { text, marks = [], wraps = [] } = rich;
  // On one line, a later statement has a key, and so a colon with a space or a mark somewhere before it.
  const lastColon = text.lastIndexOf(':');
  if (!wraps.length && lastColon < 0) return [];
  const labels = marks.filter((mark) => mark.start > 0 && isEmphasis(mark) && isLabel(rich, mark));
  if (!labels.length && !wraps.length && text.lastIndexOf(' ', lastColon) < 0) return [];
  const inside = new Uint8Array(text.length);
  for (const { start, end, kind } of marks) {
    // Emphasis over several lines may hold several fields.
    if (kind === 'code' || kind === 'link' || end - start <= LONGEST_START) inside.fill(1, start + 1, end);
  }
  const plain = (lastColon < 0 ? [] : matchesIn(blanked(rich, 'code'), PLAIN_LABEL))
    .map(({ index }) => index)
    .filter((at) => !inside[at] && !QUALIFIER.test(text.slice(Math.max(0, at - LONGEST_START), at)));
  const lastBold = marks.findLast(({ kind }) => kind === 'bold');
  const labelled = new Set([...labels.map(({ start }) => start), ...plain]);
  const lines = wraps.filter(
    (wrap) => wrap.at > 0 && startsLine(rich, wrap, inside[wrap.at] === 1, labelled, lastBold),
  );
  return [...labelled, ...lines.map(({ at }) => at)];
}

const cutUp = memoize((block: Block): readonly RichText[] => {
  const starts = statementStarts(block);
  return starts.length
    ? cutAt(
        block,
        [...new Set([0, ...starts])].sort((a, b) => a - b),
      )
    : [block];
});

/** A block's own text, cut before each field or entry in it. A table row and a heading are one statement. */
export function statementsOf(block: Block): readonly RichText[] {
  const { kind, text, wraps } = block;
  if (kind === 'code' || !text) return [];
  return (kind === 'item' || kind === 'prose') && (wraps || text.includes(':')) ? cutUp(block) : [block];
}

/** Every statement in these blocks and all that is in them, code left out. The result is shared. */
export const statementsIn = memoize((blocks: readonly Block[]): readonly RichText[] =>
  walk(blocks).flatMap(statementsOf),
);
