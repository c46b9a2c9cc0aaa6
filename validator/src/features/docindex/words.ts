import { groupBy } from '../../model/collections.js';
import { wordsOf } from '../../text/words.js';
import { SPELLINGS } from './vocabulary.js';

const LONGEST_SLUG = 60;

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

/** The distinct values, the most frequent first and ties in the order met. */
export function byFrequency<T>(values: Iterable<T>): { value: T; count: number }[] {
  return [...groupBy(values, (value) => value)]
    .map(([value, same]) => ({ value, count: same.length }))
    .sort((a, b) => b.count - a.count);
}
