import type { Block, Line, Mark, Wrap } from '../model/outline.js';
import { normalise } from './inline.js';
import { render } from './render.js';
import type { Span } from './source.js';

type OwnText<Kind> = { kind: Kind } & Pick<
  Block,
  'line' | 'endLine' | 'lines' | 'text' | 'marks' | 'wraps' | 'children'
>;

const HARD_BREAK = /(?: {2}|(?<!\\)\\)$/;
/** Chinese and Japanese wrap between any two characters, and the break is no space. */
const UNSPACED = /[\u3001-\u9fff]/;
const PART = /[^\n\r]*[\n\r]?/g;

/** How far the text from `at` on has moved. */
interface Shift {
  at: number;
  by: number;
  /** Where the part that starts there ends, once moved. */
  end: number;
}

function moved(marks: Mark[], shifts: readonly Shift[], length: number): Mark[] {
  const move = (offset: number): number => {
    let [low, high] = [0, shifts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((shifts[middle]?.at ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const shift = shifts[low - 1];
    return shift ? Math.min(offset + shift.by, shift.end, length) : 0;
  };
  for (const mark of marks) [mark.start, mark.end] = [move(mark.start), move(mark.end)];
  return marks.filter(({ start, end }) => start < end);
}

/** Most blocks are one line, with nothing to join and no mark to move. */
function alone<Kind>(kind: Kind, { line, text: typed }: Span): OwnText<Kind> | undefined {
  const raw = normalise(typed).trim();
  const { text, marks } = render(raw.includes('  ') ? raw.replace(/ {2,}/g, ' ') : raw);
  if (text.includes('\r') || text !== text.trim()) return undefined;
  const block: OwnText<Kind> = {
    kind,
    line,
    endLine: line,
    lines: [{ line, text, raw }],
    text,
    children: [],
  };
  const kept = marks.length ? marks.filter(({ start, end }) => start < end) : marks;
  if (kept.length) block.marks = kept;
  return block;
}

/** The lines of one block, rendered together since emphasis may wrap, and joined into one text. */
function joined<Kind>(kind: Kind, spans: readonly Span[], firstLine: number): OwnText<Kind> {
  const lines = spans.map(({ line, text }): Line => ({ line, text: '', raw: normalise(text).trim() }));
  const isBroken = (at: number): boolean => at < spans.length - 1 && HARD_BREAK.test(spans[at]?.text ?? '');
  const rendered = render(
    lines
      .map(({ raw }, at) => (isBroken(at) ? raw.replace(/\\$/, '') : raw))
      .join('\n')
      .replace(/ {2,}/g, ' '),
  );
  const wraps: Wrap[] = [];
  const shifts: Shift[] = [];
  let [text, nth, offset, last, hard] = ['', 0, 0, '', false];
  for (const part of rendered.text.match(PART) ?? []) {
    const [words, own] = [part.trim(), lines[nth]];
    if (words && own) {
      if (last && (hard || !UNSPACED.test(last) || !UNSPACED.test(words.charAt(0)))) text += ' ';
      if (last || own.line !== firstLine)
        wraps.push({ at: text.length, line: own.line, ...(hard && { hard }) });
      const at = offset + part.indexOf(words);
      shifts.push({ at, by: text.length - at, end: text.length + words.length });
      own.text = own.text ? `${own.text} ${words}` : words;
      [text, last, hard] = [text + words, words.slice(-1), false];
    }
    offset += part.length;
    hard ||= part.endsWith('\n') ? isBroken(nth++) : true;
  }
  const block: OwnText<Kind> = {
    kind,
    line: firstLine,
    endLine: spans.at(-1)?.line ?? firstLine,
    lines,
    text,
    children: [],
  };
  const marks = moved(rendered.marks, shifts, text.length);
  if (marks.length) block.marks = marks;
  if (wraps.length) block.wraps = wraps;
  return block;
}

export function unwrap<const Kind>(
  kind: Kind,
  spans: readonly Span[],
  firstLine = spans[0]?.line ?? 1,
): OwnText<Kind> {
  return (
    (spans.length === 1 && spans[0]?.line === firstLine && alone(kind, spans[0])) ||
    joined(kind, spans, firstLine)
  );
}
