import { groupBy, memoize } from '../model/collections.js';
import { idKey } from '../model/spec-index.js';

/** An ID cited in a text, or a range of them. */
export interface Citation {
  id: string;
  /** The other end of a range. */
  through?: string;
  /** Where it starts and ends in the text. */
  start: number;
  end: number;
}

const RANGE_MARK =
  /^(?:\s?(?:\.{2,3}|[-–—~〜…])\s?| (?:through|thru|to|a|até|à|al|bis|до|по|到|至) |から|到|至|부터 ?)/;
const SHORT_FORM = /^\d{1,9}[a-z]?(?![\w%]|\.\d|-[a-z])/;
const LAST_NUMBER = /\d+[a-z]?$/i;

/**
 * Makes a reader for the IDs that match `pattern`, which must have no capturing group. It reads lists and
 * ranges: `FR-001..FR-004`, `FR-001~010`, `FR-001/002`, `T004–T009`, `1.1-1.4`, `SC-001 through SC-004`.
 */
export function citationReader(pattern: RegExp): (text: string) => Citation[] {
  const whole = `(?:${pattern.source})(?![A-Za-z\\d_]|[.:]\\d)`;
  const anywhere = new RegExp(`(?<![A-Za-z\\d_]|[A-Za-z]-|\\d\\.)${whole}`, 'g');
  const atStart = new RegExp(`^${whole}`);

  /** The ID that `rest` starts with, in full or as only the number of one like `id`. */
  function sibling(
    id: string,
    rest: string,
    mayBeShort: boolean,
  ): { id: string; length: number } | undefined {
    const full = atStart.exec(rest)?.[0];
    const stem = (text: string): string => text.replace(/[\d.]+[a-z]?$/i, '');
    if (full && !(/^\d+$/.test(full) && id.includes('.'))) {
      return stem(full) === stem(id) || /^\d/.test(full) ? { id: full, length: full.length } : undefined;
    }
    const short = mayBeShort ? SHORT_FORM.exec(rest)?.[0] : undefined;
    const digits = LAST_NUMBER.exec(id)?.[0] ?? '';
    if (!short || (digits.startsWith('0') && parseInt(short) <= parseInt(digits) && !short.startsWith('0')))
      return undefined;
    return {
      id: id.replace(LAST_NUMBER, short.padStart(digits.startsWith('0') ? digits.length : 0, '0')),
      length: short.length,
    };
  }

  return (text) => {
    const found: Citation[] = [];
    anywhere.lastIndex = 0;
    for (let match = anywhere.exec(text); match; match = anywhere.exec(text)) {
      let last: Citation = { id: match[0], start: match.index, end: anywhere.lastIndex };
      found.push(last);
      for (;;) {
        const rest = text.slice(last.end, last.end + 60);
        const mark = rest.startsWith('/') ? '/' : last.through ? undefined : RANGE_MARK.exec(rest)?.[0];
        const next = mark && sibling(last.id, rest.slice(mark.length), !mark.includes(' '));
        if (!next) break;
        const end = last.end + mark.length + next.length;
        if (mark === '/') found.push((last = { id: next.id, start: last.end + 1, end }));
        else Object.assign(last, { through: next.id, end });
      }
      anywhere.lastIndex = last.end;
    }
    return found;
  };
}

const numbersOf = (id: string): number[] => (id.match(/\d+/g) ?? []).map(Number);
const shapeOf = (id: string): string =>
  idKey(id)
    .replace(/\d+/g, '#')
    .replace(/#(?:[a-z]|-[a-z]+)$/, '#');

function compareNumbers(a: number[], b: number[]): number {
  return a.map((number, at) => number - (b[at] ?? 0)).find((difference) => difference !== 0) ?? 0;
}

const parsed = memoize((defined: readonly string[]) => {
  const all = defined.map((id) => ({ id, key: idKey(id), shape: shapeOf(id), numbers: numbersOf(id) }));
  return {
    byShape: groupBy(all, ({ shape }) => shape),
    byNumbers: groupBy(all, ({ shape, numbers }) => `${shape} ${numbers.join()}`),
    /** `T003` for T003.1 and T003-1. */
    byWhole: groupBy(defined, (id) => id.replace(/(?<=\d)[._-]\d+$/, '')),
  };
});

/**
 * The IDs that a citation stands for: its ends, and each defined ID between them. A gap in the numbering
 * is therefore no fault, and `T1-T999999999` costs no more than the IDs that exist. Where there is no T003,
 * that end stands for T003a, T003.1 or T003-LITE.
 */
export function membersOf(
  { id, through }: Pick<Citation, 'id' | 'through'>,
  defined: readonly string[],
): string[] {
  if (through === undefined) return [id];
  const [shape, low, high] = [shapeOf(id), numbersOf(id), numbersOf(through)];
  const { byShape, byNumbers, byWhole } = parsed(defined);
  const inside = ((id !== through && byShape.get(shape)) || []).filter(
    ({ numbers }) => compareNumbers(numbers, low) > 0 && compareNumbers(numbers, high) < 0,
  );
  const meantBy = (end: string, own: number[]): string[] => {
    const same = byNumbers.get(`${shape} ${own.join()}`) ?? [];
    const parts = same.length ? undefined : byWhole.get(end);
    if (parts && !parts.includes(end)) return parts;
    const isShort = /\d$/.test(end) && same.length > 0 && same.every(({ key }) => key !== idKey(end));
    return isShort ? same.map((other) => other.id) : [end];
  };
  return [...new Set([...meantBy(id, low), ...inside.map((other) => other.id), ...meantBy(through, high)])];
}
