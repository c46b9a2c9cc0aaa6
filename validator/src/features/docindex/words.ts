import { capitalised } from '../../text/spoken.js';
import { wordsOf } from '../../text/words.js';

const LONGEST_SLUG = 60;

export function slugOf(name: string): string {
  return wordsOf(name).join('-').slice(0, LONGEST_SLUG).replace(/-$/, '') || 'unnamed';
}

/** `ApiKeys`. */
export const pascalOf = (words: readonly string[]): string => words.map(capitalised).join('');
