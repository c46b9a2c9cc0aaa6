import { uniqueBy } from '../../model/collections.js';
import { editDistance } from '../../text/nearest.js';
import { folded, isUnspaced, keywordsOf, spacedWords, stemOf, type Passage } from '../../text/terms.js';
import { QUESTION_WORDS } from '../../text/vocabulary.js';

/** One thing that a question asks about. */
export interface Term {
  typed: string;
  /** Any one of these words will do. */
  forms: string[];
  /** The word that it was taken to be a slip for, or short for. */
  readAs?: string;
}

/** What a map says: in its titles and tags, in its summaries, and anywhere at all. */
export interface Wording {
  names: readonly Passage[];
  summaries: readonly Passage[];
  all: readonly Passage[];
}

const SHORTEST_CORRECTED = 5;
const SHORTEST_ABBREVIATION = 4;
/** A shorter word is too often one slip away from another real word: "sharding", "sharing". */
const LONG_WORD = 9;

const wordsIn = (passages: readonly Passage[]): Set<string> =>
  new Set(passages.flatMap(({ words }) => words));

/** "log in" as "login", for each pair of neighbours. */
export function joinedPairs(words: readonly string[]): string[] {
  return words.slice(1).map((word, at) => `${words[at]}${word}`);
}

/** The word of the map that an unknown one is a slip for, or the start of. */
function likelyWord(typed: string, { names, summaries, all }: Wording): string | undefined {
  if (/\d/.test(typed) || typed.length < SHORTEST_ABBREVIATION) return undefined;
  const isLong = typed.length >= LONG_WORD;
  const candidates = [...wordsIn([...names, ...(isLong ? all : summaries)])].filter(
    (word) => word[0] === typed[0] && typed.length >= SHORTEST_CORRECTED,
  );
  const stem = stemOf(typed);
  const isStemSlip = (word: string): boolean =>
    stem.length > SHORTEST_CORRECTED && editDistance(stem, stemOf(word), 1) <= 1;
  return (
    candidates.find((word) => editDistance(typed, word, 1) <= 1) ??
    candidates.find(isStemSlip) ??
    [...wordsIn(names)].find((word) => word.startsWith(typed) && word.length >= typed.length * 2)
  );
}

/** What a question is about, in the map's own words where it can be. */
export function termsOf(question: string, wording: Wording): Term[] {
  const known = new Set([...wordsIn(wording.all)].map(stemOf));
  const named = new Set(wording.names.flatMap(({ stems }) => [...stems]));
  const keywords = keywordsOf(question);
  const subjects = keywords.filter((word) => !QUESTION_WORDS.has(word));
  const typedWords = spacedWords(folded(question));
  const pairs = joinedPairs(typedWords);

  const terms = (subjects.length ? subjects : keywords).map((typed): Term => {
    const at = typedWords.indexOf(typed);
    const compounds = [pairs[at - 1], pairs[at]].flatMap((pair) =>
      pair && known.has(stemOf(pair)) ? pair : [],
    );
    const isKnown =
      isUnspaced(typed) || compounds.length || known.has(stemOf(typed)) || named.has(stemOf(typed));
    const readAs = isKnown ? undefined : likelyWord(typed, wording);
    return { typed, forms: [readAs ?? typed, ...compounds], readAs };
  });
  return uniqueBy(terms, ({ typed }) => stemOf(typed));
}
