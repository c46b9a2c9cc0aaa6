import { memoize } from '../../model/collections.js';
import type { Document } from '../../model/spec.js';
import { isAffirmed, mentionsIn, sentenceOf, type Mention } from './prose.js';
import { ABOUT_TESTS, ON_THE_SIDE } from './words/context.js';
import { RIVALS, type Rival } from './words/technologies.js';

export interface Use {
  rival: Rival;
  mention: Mention;
}

const RIVAL = new RegExp(RIVALS.map(({ words }) => words.source).join('|'), 'g');

export function rivalsIn(text: string): Rival[] {
  return text.search(RIVAL) < 0 ? [] : RIVALS.filter(({ words }) => words.test(text));
}

/** A test, a developer's machine or a device may well run on a lighter database than the product does. */
export function isChoice({ rival, mention }: Use): boolean {
  if (rival.purpose === 'database' && ON_THE_SIDE.test(sentenceOf(mention))) return false;
  // A session may be kept in a token.
  if (rival.name === 'JWT' && sentenceOf(mention).includes('session')) return false;
  return isAffirmed(mention) && (rival.purpose.includes('test') || !ABOUT_TESTS.test(sentenceOf(mention)));
}

/** Each place where a document names a technology that has rivals. */
export const usesIn = memoize((document: Document): Use[] =>
  mentionsIn(document, RIVAL).flatMap((mention) => {
    const rival = RIVALS.find(({ words }) => words.test(mention.match[0]));
    return rival ? { rival, mention } : [];
  }),
);
