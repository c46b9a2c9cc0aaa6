import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { SPELLINGS } from './vocabulary.js';

/** `OAuth2Callback` gives `OAuth2` and `Callback`; `HTTPServer` gives `HTTP` and `Server`. */
const WORD = /OAuth\d?|\p{Lu}{2,20}s?\d*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{N}]+|\p{Lu}/gu;
const NOT_PLURAL =
  /(?:ss|us|is|ics|news|series|cors|redis|https|dns|tls|sms|aws|ios|alias|canvas)$|^.{0,2}s$/;
const LONGEST_SLUG = 60;

/** The words of a name in any casing, in lower case. */
export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

export function singular(word: string): string {
  if (!word.endsWith('s') || NOT_PLURAL.test(word)) return word;
  if (/(?<!cook|mov)ies$/.test(word)) return `${word.slice(0, -3)}y`;
  return /(?:ss|x|sh|[^a]ch)es$/.test(word) ? word.slice(0, -2) : word.slice(0, -1);
}

/** Equal for `api_keys`, `ApiKey` and `apikey`. */
export const keyOf = (words: readonly string[]): string => words.map(singular).join('');

export function slugOf(name: string): string {
  return wordsOf(name).join('-').slice(0, LONGEST_SLUG).replace(/-$/, '') || 'unnamed';
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `API keys`. */
export function phraseOf(words: readonly string[]): string {
  return words.map((word, at) => SPELLINGS.get(word) ?? (at ? word : capitalised(word))).join(' ');
}

/** `ApiKeys`. */
export const pascalOf = (words: readonly string[]): string => words.map(capitalised).join('');

/** A file's name without its last extension: `user.service`. */
export const baseNameOf = (path: string): string => nameOf(path).replace(/\.\w+$/, '');

/** The distinct values, the most frequent first and ties in the order met. */
export function byFrequency<T>(values: Iterable<T>): { value: T; count: number }[] {
  return [...groupBy(values, (value) => value)]
    .map(([value, same]) => ({ value, count: same.length }))
    .sort((a, b) => b.count - a.count);
}
