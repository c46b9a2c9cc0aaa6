// What may be asked of inline markdown without loading the parser.

const ODD_SPACE = /[\t\u00a0\u2000-\u200a\u202f\u3000]/g;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
/** An en dash counts only inside an ID such as `FR–001`; between two IDs it marks a range. */
const ODD_HYPHEN = /[\u2010\u2011]|(?<=\b[A-Z]{1,8})[\u2012\u2013\u2212](?=\d)/g;

/** The plain form of the spaces, hyphens and punctuation that keyboards and editors substitute. */
export function normalise(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(ODD_SPACE, ' ')
    .replace(INVISIBLE, '')
    .replace(FULL_WIDTH, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(ODD_HYPHEN, '-');
}

export const CODE_SPAN = /(?<![`\\])(`{1,3})(?!`)([^]{1,1000}?)(?<!`)\1(?!`)/g;

/** The content of each `code span`. */
export function codeSpans(raw: string): string[] {
  return raw.includes('`') ? [...raw.matchAll(CODE_SPAN)].map((match) => (match[2] ?? '').trim()) : [];
}

/** The text with each code span blanked out. */
export function outsideCode(raw: string): string {
  return raw.includes('`') ? raw.replace(CODE_SPAN, (span) => ' '.repeat(span.length)) : raw;
}
