import { phraseOf } from '../../text/spoken.js';
import { TYPE_KINDS } from '../../code/facts.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { keyOf, singular, wordsOf } from '../../text/words.js';
import type { Term } from './schema.js';
import type { Source } from './sources.js';
import { LAYERS, PLAIN_WORDS } from '../../graph/survey/code-words.js';
import { slugOf } from './words.js';

const MOST_TERMS = 25;
const LONGEST_TERM = 2;

const isPlain = (word: string): boolean =>
  word.length < 3 || word === 'props' || PLAIN_WORDS.has(singular(word)) || LAYERS.has(singular(word));

const termId = (term: string): string => `gloss-${slugOf(term)}`;

/** The project's own nouns: the names of its types that most other names are built from. */
export function inferGlossary(files: readonly Source[]): Term[] {
  const declared = files.flatMap(({ location, declarations }) =>
    declarations.map((symbol) => ({ symbol, path: location.path, words: wordsOf(symbol.name) })),
  );
  const phrases = declared.flatMap(({ words }) =>
    words.flatMap((word, at) => [keyOf([word]), ...(at ? [keyOf(words.slice(at - 1, at + 1))] : [])]),
  );
  const uses = groupBy(phrases, (phrase) => phrase);
  const types = declared
    .filter(({ symbol }) => TYPE_KINDS.includes(symbol.kind))
    .map((type) => ({ ...type, words: type.words.filter((word, at) => at === 0 || !LAYERS.has(word)) }))
    .filter(({ words }) => words.length <= LONGEST_TERM && !isPlain(words.at(-1) ?? ''))
    .map((type) => ({ ...type, uses: uses.get(keyOf(type.words))?.length ?? 0 }))
    .sort((a, b) => b.uses - a.uses || a.symbol.name.length - b.symbol.name.length);
  return uniqueBy(types, ({ words }) => keyOf(words))
    .slice(0, MOST_TERMS)
    .map(({ symbol, path, words }) => ({
      id: termId(words.join(' ')),
      term: phraseOf(words),
      definition: symbol.doc ?? `The ${symbol.kind} ${symbol.name} in ${path}.`,
      aliases: symbol.name === phraseOf(words) ? [] : [symbol.name],
      category: 'core',
      source: 'inferred',
    }));
}
