// Text as the terms that searching compares.
import { stemmer } from 'stemmer';
import { GRAMMAR_WORDS, IRREGULAR_FORMS, SPEC_WORDS } from './vocabulary.js';
import { withHumpsParted } from './words.js';

const UNSPACED_LETTER = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Thai}ー';
const UNSPACED = new RegExp(`[${UNSPACED_LETTER}]+`, 'gu');
const HAS_UNSPACED = new RegExp(`[${UNSPACED_LETTER}]`, 'u');
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:\+\+|#)?/gu;
const LATIN_ACCENT = /(?<=[a-z])[\u0300-\u036f]+/g;
/** Japanese inflections and particles, and the commonest Korean ones. */
const INFLECTION = /\p{sc=Hiragana}{1,12}$|(?:하나요|합니까|한가요|되나요|으로|에서|[을를은는이가의로])$/u;
const BRITISH_ENDING = /(?<=[a-z]{3}[iy])s(?=(?:e[sdr]?|ing|ations?)$)/;
/** The stemmer leaves these on short words, which keeps "payment" from "pay". "Comment" has none. */
const KEPT_SUFFIX = /(?<=[a-z]{3})(?<!^com)(?:ment|abl)$/;
const LONGEST_WORD = 60;

/** Most text is ASCII, and is spared the Unicode properties, which are slow to compile and to run. */
const NOT_ASCII = /[^\0-~]/;
const ASCII_WORD = /[a-z\d]+(?:\+\+|#)?/gi;

const stems = new Map<string, string>();

/** Equal for the forms of an English word. */
export function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined) {
    stem = stemmer(IRREGULAR_FORMS.get(word) ?? word.slice(0, LONGEST_WORD).replace(BRITISH_ENDING, 'z'));
    if (KEPT_SUFFIX.test(stem)) stem = stemmer(stem.replace(KEPT_SUFFIX, ''));
    stems.set(word, stem);
  }
  return stem;
}

/** Without letter case, Latin accents or full-width forms. */
export function folded(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text.normalize('NFKD').toLowerCase().replace(LATIN_ACCENT, '').normalize('NFC');
}

/** Chinese, Japanese and the like mark no word ends, so their terms are looked for inside the text. */
export const isUnspaced = (word: string): boolean => NOT_ASCII.test(word) && HAS_UNSPACED.test(word);

export const spacedWords = (foldedText: string): string[] =>
  (NOT_ASCII.test(foldedText)
    ? foldedText.replace(UNSPACED, ' ').match(WORD)
    : foldedText.match(ASCII_WORD)) ?? [];

function unspacedWords(foldedText: string): string[] {
  const runs = foldedText.match(UNSPACED);
  if (!runs) return [];
  const segmenter = new Intl.Segmenter('ja', { granularity: 'word' });
  return runs.flatMap((run) =>
    [...segmenter.segment(run)].map(({ segment }) => segment.replace(INFLECTION, '')),
  );
}

/** The words of a text that say something, each once. */
export function keywordsOf(text: string): string[] {
  const plain = folded(text);
  const words = [...spacedWords(plain), ...unspacedWords(plain)];
  return [...new Set(words)].filter((word) => word && !GRAMMAR_WORDS.has(word));
}

/** Hiragana is left out: it mostly holds the grammar. */
const IDEOGRAPHS = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Thai}]+|[\p{sc=Katakana}ー]+/gu;

/** The stems of the words that say something, repeats kept. Text without spaces gives each pair of characters. */
export function termsOf(text: string): string[] {
  const plain = folded(withHumpsParted(text));
  const pairs = ((NOT_ASCII.test(plain) && plain.match(IDEOGRAPHS)) || []).flatMap((run) =>
    Array.from({ length: Math.max(1, run.length - 1) }, (_, at) => run.slice(at, at + 2)),
  );
  return [...spacedWords(plain), ...pairs].filter((word) => !GRAMMAR_WORDS.has(word)).map(stemOf);
}

const COMMON_TERMS = new Set([...SPEC_WORDS].map(stemOf));

/** Whether a term says what a text is about, and is not a number, part of an ID or a word of every spec. */
export const isTelling = (term: string): boolean =>
  !COMMON_TERMS.has(term) && (isUnspaced(term) || /^\p{L}{3}/u.test(term));

/** The stemmer knows English alone. Cut to this length, the forms of other languages' words mostly meet too. */
const TELLING_LENGTH = 5;

/** What a text is about: the beginnings of its telling terms, each once. */
export function tellingTermsOf(text: string): Set<string> {
  return new Set(
    termsOf(text)
      .filter(isTelling)
      .map((term) => term.slice(0, TELLING_LENGTH)),
  );
}

/** A piece of text, ready to be asked for words. */
export interface Passage {
  text: string;
  folded: string;
  words: string[];
  stems: Set<string>;
}

export function passageOf(text: string): Passage {
  const plain = folded(text);
  const words = spacedWords(plain);
  return { text, folded: plain, words, stems: new Set(words.map(stemOf)) };
}

export function mentions(passage: Passage, word: string): boolean {
  return isUnspaced(word) ? passage.folded.includes(word) : passage.stems.has(stemOf(word));
}
