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

export type Lookup = Passage | 'trivial' | 'absent';

/** Under `least` letters a quote shows nothing; under `telling`, only if the file has it just once. */
const LETTERS = { least: 4, telling: 12 };
/** The most markup that may lie between two words of a quote, in tokens. */
const MOST_SKIPPED = 200;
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

function wording(text: string, start: number, end: number): string {
  const before = OPENERS.exec(text.slice(Math.max(0, start - 5), start))?.[0] ?? '';
  const after = CLOSERS.exec(text.slice(end, end + 5))?.[0] ?? '';
  return (before + text.slice(start, end) + after).replace(/\n[\s>]*/g, ' ').replace(/\s+/g, ' ');
}

/**
 * Looks quotes up in a text with `\n` line ends. The words, numbers and signs must all be there, in order and
 * with none between; case, spacing, punctuation and markup may differ. Of several places, the nearest to `near` wins.
 */
export function quoteFinder(text: string): (quote: string, near?: number) => Lookup {
  const file = tokensOf(text);
  const lineAt = lineFinder(text);
  return (quote, near = 1) => {
    const wanted = tokensOf(quote.trim().replace(ELLIPSIS, ''));
    const letters = lettersIn(wanted);
    if (letters < LETTERS.least) return 'trivial';
    const places: Omit<Passage, 'text'>[] = [];
    for (const [at, { key, start }] of file.entries()) {
      const end = key === wanted[0]?.key ? matchEnd(file, wanted, at)?.end : undefined;
      if (end !== undefined) places.push({ start, end, line: lineAt(start), endLine: lineAt(end - 1) });
    }
    if (!places.length) return 'absent';
    if (places.length > 1 && letters < LETTERS.telling) return 'trivial';
    const distance = ({ line, endLine }: Omit<Passage, 'text'>): number =>
      Math.max(line - near, near - endLine, 0);
    const nearest = places.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return { ...nearest, text: wording(text, nearest.start, nearest.end) };
  };
}
