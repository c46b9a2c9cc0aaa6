import { lettersIn, tokensOf, type Token } from './tokens.js';

/** Where a quote stands in a file. */
export interface Passage {
  line: number;
  endLine: number;
  /** Offsets in the file's text. */
  start: number;
  end: number;
  /** The file's own words, on one line. */
  text: string;
}

type Span = Pick<Passage, 'start' | 'end'>;

export type Lookup = Passage | 'trivial' | 'absent';

/** Under `least` letters a quote shows nothing; under `telling`, only if the file has it just once. */
const LETTERS = { least: 4, telling: 12 };
/** The most markup that may lie between two words of a quote, in tokens. */
const MOST_SKIPPED = 200;
/** A place that has the quote letter for letter wins over a looser one that is up to so many lines nearer. */
const NEARBY = 20;
const LAST_WORD_CUT = /^\p{L}+$/u;
const ELLIPSIS = /^(?:…|\.{3})|(?:…|\.{3})$/g;
/** The marks that cling to the ends of a passage, such as `**` and its full stop. */
const [OPENERS, CLOSERS] = [/[*_`"“‘[(「（]*$/, /^[*_`"”’\])」）.。?!]*/];

/** The last token of the match that starts at `from`, if there is one. */
function matchEnd(file: readonly Token[], wanted: readonly Token[], from: number): Token | undefined {
  let at = from;
  for (const [index, { key }] of wanted.entries()) {
    // A long quote is often cut off inside its last word. A number may not be: 20 is not 200.
    const mayBeCut = index > 2 && index === wanted.length - 1 && LAST_WORD_CUT.test(key);
    const fits = (token?: Token): boolean => (mayBeCut ? !!token?.key.startsWith(key) : token?.key === key);
    const limit = at + MOST_SKIPPED;
    while (!fits(file[at])) if (!file[at]?.skippable || ++at > limit) return undefined;
    at++;
  }
  return file[at - 1];
}

function lineFinder(text: string): (offset: number) => number {
  const lines = new Uint32Array(text.length + 1);
  for (let [at, line] = [0, 1]; at <= text.length; at++) {
    lines[at] = line;
    if (text[at] === '\n') line++;
  }
  return (offset) => lines[offset] ?? 1;
}

const onOneLine = (text: string): string => text.replace(/\n[\s>]*/g, ' ').replace(/\s+/g, ' ');

/** A match, with as many of the marks before and after the quote's words as the file has too: the `--` of `--cov`. */
function withMarks(text: string, { start, end }: Span, lead: string, tail: string): Span {
  let [before, after] = [0, 0];
  while (before < lead.length && text[start - before - 1] === lead.at(-before - 1)) before++;
  while (after < tail.length && text[end + after] === tail[after]) after++;
  return { start: start - before, end: end + after };
}

function wording(text: string, { start, end }: Span): string {
  const before = OPENERS.exec(text.slice(Math.max(0, start - 5), start))?.[0] ?? '';
  const after = CLOSERS.exec(text.slice(end, end + 5))?.[0] ?? '';
  return onOneLine(before + text.slice(start, end) + after).trim();
}

/**
 * Looks quotes up in a text with `\n` line ends. The words, numbers and signs must all be there, in order and
 * with none between; case, spacing, punctuation and markup may differ. Of several places, the nearest to `near`
 * wins, but an exact one goes first: in code, `a[b..]` is not `a[..b]`.
 */
export function quoteFinder(text: string): (quote: string, near?: number) => Lookup {
  const file = tokensOf(text);
  const lineAt = lineFinder(text);
  return (typed, near) => {
    const quote = typed.trim().replace(ELLIPSIS, '').trim();
    const wanted = tokensOf(quote);
    const letters = lettersIn(wanted);
    if (letters < LETTERS.least) return 'trivial';
    const [lead, tail] = [quote.slice(0, wanted[0]?.start), quote.slice(wanted.at(-1)?.end)];
    const places = file.flatMap(({ key, start }, at) => {
      const end = key === wanted[0]?.key ? matchEnd(file, wanted, at)?.end : undefined;
      if (end === undefined) return [];
      const [line, endLine, span] = [
        lineAt(start),
        lineAt(end - 1),
        withMarks(text, { start, end }, lead, tail),
      ];
      const isExact = onOneLine(text.slice(span.start, span.end)) === onOneLine(quote);
      const distance = near === undefined ? 0 : Math.max(line - near, near - endLine, 0);
      return { passage: { start, end, line, endLine }, span, rank: distance + (isExact ? 0 : NEARBY) };
    });
    if (!places.length) return 'absent';
    if (places.length > 1 && letters < LETTERS.telling) return 'trivial';
    const { passage, span } = places.reduce((a, b) => (b.rank < a.rank ? b : a));
    return { ...passage, text: wording(text, span) };
  };
}
