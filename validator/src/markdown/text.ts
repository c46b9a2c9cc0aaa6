// Ways to look things up in rendered text. None of this loads the parser.
import type { Mark, RichText, Wrap } from '../model/outline.js';

/** How many of the wraps lie at or before an offset. */
function wrapsUpTo(wraps: readonly Wrap[], offset: number): number {
  let [low, high] = [0, wraps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((wraps[middle]?.at ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The source line that holds an offset of the text. */
export function lineAt({ line, wraps = [] }: RichText, offset: number): number {
  return wraps[wrapsUpTo(wraps, offset) - 1]?.line ?? line;
}

/** The mark of this kind that holds an offset: by default, the one that the text opens with. */
export function markAt({ marks }: RichText, kind: Mark['kind'], offset = 0): Mark | undefined {
  return marks?.find((mark) => mark.kind === kind && mark.start <= offset && offset < mark.end);
}

/** Each stretch with this kind of mark, such as each code span. */
export function marked(rich: RichText, kind: Mark['kind']): (Mark & { text: string; line: number })[] {
  return (rich.marks ?? [])
    .filter((mark) => mark.kind === kind)
    .map((mark) => ({
      ...mark,
      text: rich.text.slice(mark.start, mark.end).trim(),
      line: lineAt(rich, mark.start),
    }));
}

/** The text with spaces in place of what has one of these marks, so that offsets still hold. */
export function blanked({ text, marks = [] }: RichText, ...kinds: Mark['kind'][]): string {
  let kept = '';
  for (const { kind, start, end } of marks) {
    if (kinds.includes(kind) && end > kept.length) kept = (kept + text.slice(kept.length, start)).padEnd(end);
  }
  return kept + text.slice(kept.length);
}

/** A text cut before each of these offsets, which ascend. What stands before the first is left out. */
export function cutAt(rich: RichText, starts: readonly number[]): RichText[] {
  const { marks = [], wraps = [] } = rich;
  let [next, open] = [0, [] as Mark[]];
  return starts.map((from, nth) => {
    const text = rich.text.slice(from, starts[nth + 1]).trimEnd();
    const to = from + text.length;
    for (let mark = marks[next]; mark && mark.start < to; mark = marks[++next]) open.push(mark);
    open = open.filter(({ end }) => end > from);
    return {
      line: lineAt(rich, from),
      text,
      marks: open.map((mark) => ({
        ...mark,
        start: Math.max(mark.start - from, 0),
        end: Math.min(mark.end, to) - from,
      })),
      wraps: wraps
        .slice(wrapsUpTo(wraps, from), wrapsUpTo(wraps, to - 1))
        .map((wrap) => ({ ...wrap, at: wrap.at - from })),
    };
  });
}
