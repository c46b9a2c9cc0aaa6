// Text as the words and signs that carry its meaning, so that a quote matches however it was wrapped or marked up.

export interface Token {
  key: string;
  start: number;
  end: number;
  /** Markup that a quote may leave out: a list number, a checkbox, a quote mark, a link's target. */
  skippable: boolean;
}

/** These scripts put no space between words, and may wrap anywhere. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]`;
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}])`;
const DIGIT = String.raw`\p{Nd}`;
const TOKEN = new RegExp(
  [
    String.raw`\[[ xX~-]\]`,
    String.raw`${UNSPACED}[\p{M}\uff9e\uff9f]*`,
    // Emphasis may end inside a word: `id`s.
    String.raw`${LETTER}(?:[*\x60\u00ad\u200b]{0,3}${LETTER}){0,200}`,
    // A number keeps its sign and its point, since -5, 1.5 and 15 are three different claims.
    String.raw`(?:(?<=^|[\s(])[-−])?${DIGIT}{1,200}(?:[.,．]${DIGIT}{1,200}){0,20}`,
    // Of the other signs, punctuation and markdown's own say nothing; `<`, `%` and `!=` do.
    String.raw`!=|(?![\x60|~｜～\u2500-\u259f•])[\p{S}\p{N}%％&@]`,
  ].join('|'),
  'gu',
);
const INSIDE_WORD = /[*`\u00ad\u200b]/g;
const MARKUP = new RegExp(
  [
    String.raw`^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]|\[[ xX~-]\]){1,200}`,
    String.raw`\]\([^()\n]{0,1000}\)`,
    String.raw`<\/?(?:br|b|i|em|strong|code|kbd) ?\/?>`,
    String.raw`<!--[^<>]{0,1000}-->`,
  ].join('|'),
  'gm',
);
const IS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');
const IS_WORD = /^-?[\p{L}\p{N}]/u;

export function tokensOf(text: string): Token[] {
  const inMarkup = new Uint8Array(text.length);
  for (const { 0: markup, index } of text.matchAll(MARKUP)) inMarkup.fill(1, index, index + markup.length);
  return Array.from(text.matchAll(TOKEN), ({ 0: typed, index }) => ({
    key: typed.replace(INSIDE_WORD, '').normalize('NFKC').replace('−', '-').toLowerCase(),
    start: index,
    end: index + typed.length,
    skippable: inMarkup[index] === 1,
  }));
}

export const isWord = ({ key }: Token): boolean => IS_WORD.test(key);

/** How much the tokens say, in letters. One Chinese, Japanese or Korean character is worth about two. */
export function lettersIn(tokens: readonly Token[]): number {
  return tokens.filter(isWord).reduce((sum, { key }) => sum + (IS_UNSPACED.test(key) ? 2 : key.length), 0);
}
