/**
 * A pattern for any of a comma-separated list of phrases, for text in lower case. Each phrase is a regular
 * expression. One in Latin letters matches whole words; Japanese has no word ends to look for.
 */
export function anyOf(list: string, flags = ''): RegExp {
  const phrases = phrasesOf(list);
  const latin = phrases.filter((phrase) => !UNSPACED.test(phrase));
  const others = phrases.filter((phrase) => UNSPACED.test(phrase));
  return new RegExp([...(latin.length ? [`\\b(?:${latin.join('|')})\\b`] : []), ...others].join('|'), flags);
}

export function phrasesOf(list: string): string[] {
  return list.trim().split(/,\s+/);
}

/** One pattern that finds what any of these finds, so that a text is searched once. */
export function together(patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}

export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** `\b` knows no word ends in Cyrillic or Korean either. */
const UNSPACED = /[\u0400-\u04ff\u3040-\ud7af]/;

/** What `matchAll` gives, without the copy of the pattern that it makes at each call. The pattern must be global. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = match[0] ? pattern.exec(text) : null)
    matches.push(match);
  return matches;
}
