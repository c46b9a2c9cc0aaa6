// From a heading or a folder's name to the name of a capability, and whether two names mean the same.
import { capitalised, phraseOf } from '../../text/spoken.js';
import { isTelling, isUnspaced, stemOf, termsOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import { SYNONYMS } from './code-words.js';
import { themeOf } from './themes.js';
import {
  DOCUMENT_LABEL,
  FILLER,
  LIKELY_PLUMBING,
  NAMELESS,
  PLAN_VERB,
  PLUMBING,
  QUALITY,
  TOOLING,
  UPKEEP,
} from './wording.js';

const LABEL_BEFORE = new RegExp(
  `^(?:${DOCUMENT_LABEL.source})(?:\\s*\\(\\w+\\))?\\s*(?:[:：]|[-–—] |$)\\s*`,
  'i',
);
const LABEL_AFTER = new RegExp(
  `[\\s:–—-]*(?<![a-z]|by )(?:${DOCUMENT_LABEL.source})(?: (?:[+&]|and) (?:${DOCUMENT_LABEL.source}))?$`,
  'i',
);
/** `F-02 `, `M2a `, `Epic 5: `, `8.1 `. */
const NUMBER =
  /^(?:(?:epic|phase|milestone|sprint|iteration|wave|stage|week|story|module|group|step|feature|requirement) ?[\d.]+\w?|[A-Z]{1,4}-\d[\d.]*|[FMPR]\d[\d.]*[a-z]?(?:-\d)?|\d[\d.]*)(?:\s*[:：–—-]\s*|\s+|$)/i;
const ASIDE = /\s*[(（[][^)）\]]{0,200}(?:[)）\]]|$)/g;
const SUBTITLE = /(?:\s[-–—]\s|[:：]\s).*/;
const SYMBOLS = /^[^\p{L}\p{N}]+|[^\p{L}\p{N}+#]+$/gu;
const CONJUNCTION = /(,? (?:and|&|\+|e|y|и) |, |(?<=\p{Lo}{2})[和与](?=\p{Lo}{2}))/u;
/** `004-`, `prd-`, `2026-03-01-`, `phase3-` before a feature's name, and a date or a version after it. */
const AROUND_FOLDER_NAME =
  /^(?:prd-|SPEC-|(?:(?:phase|milestone|sprint|m)-?)?\d+[-_]|m\d+[a-z]\d?[-_])+|(?:[-_](?:v?\d[\d.-]+|design|plan))*(?:\.\w{2,4})?$/g;
const LONGEST_TITLE = 80;

export const withoutAsides = (text: string): string => text.replace(ASIDE, '');

/** Without the pictures, the number in its list and the remarks. */
export const plainTitle = (text: string): string =>
  withoutAsides(text)
    .replace(SYMBOLS, '')
    .replace(/^\d+(?:[.)、](?!\d)|\ufe0f?\u20e3| [-–—] ) */u, '');

/** A heading without its number, its remarks and what the document calls itself. */
export function bareTitle(heading: string): string {
  const text = heading.slice(0, 400).replace(SYMBOLS, (end) => (/^[)）\]]/.test(end) ? end : ''));
  return text
    .replace(LABEL_BEFORE, '')
    .replace(NUMBER, '')
    .replace(ASIDE, '')
    .replace(SUBTITLE, '')
    .replace(LABEL_AFTER, '')
    .replace(SYMBOLS, '');
}

/** `CSV export` for `004-csv-export`. */
export const spokenName = (fileName: string): string =>
  phraseOf(wordsOf(fileName.replace(AROUND_FOLDER_NAME, '')));

export const isNameless = (title: string): boolean =>
  !/\p{L}/u.test(
    title
      .toLowerCase()
      .replace(NAMELESS, '')
      .replace(/\b(?:and|the|of)\b/g, ''),
  );

export const isUpkeep = (title: string): boolean =>
  [UPKEEP, TOOLING].some((words) => words.test(title.toLowerCase()));

/** What a phrase is about: it ends before "with" and the like. */
const headOf = (phrase: string): string =>
  phrase
    .toLowerCase()
    .replace(/ (?:with|for|via) .*| (?:system|support)$/, '')
    .trim();

export const isQuality = (title: string): boolean => QUALITY.test(headOf(title));

const isPlumbing = (phrase: string): boolean =>
  isNameless(phrase) || isQuality(phrase) || PLUMBING.test(headOf(phrase));

const asName = (name: string): string | undefined =>
  name && name.length <= LONGEST_TITLE ? name.replace(/^\p{Ll}(?!\p{Lu})/u, capitalised) : undefined;

/** An entry of a list of features in its author's words, unless it is all about how the product is made. */
export function featureName(title: string): string | undefined {
  const phrases = title.replace(FILLER, '').trim().split(CONJUNCTION);
  const isFeature = phrases.some((phrase, at) => at % 2 === 0 && !isPlumbing(phrase));
  return isFeature && !TOOLING.test(title.toLowerCase()) ? asName(title) : undefined;
}

/** What is left of a title without upkeep and plumbing: `Login` of `Database Schema and Login`. Often nothing. */
export function capabilityName(title: string): string | undefined {
  if (isUpkeep(title)) return undefined;
  const pieces = title
    .replace(PLAN_VERB, '')
    .replace(FILLER, '')
    .replace(/["“”]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ (?:&|and) ?$/, '')
    .trim()
    .split(CONJUNCTION);
  // Phrases stand at even places, and what joins them at odd ones.
  const kept = pieces.flatMap((phrase, at) =>
    at % 2 || isPlumbing(phrase) || LIKELY_PLUMBING.test(headOf(phrase))
      ? []
      : { phrase, joint: pieces[at - 1] ?? '' },
  );
  const name = kept
    .map(({ phrase, joint }, at) => (at ? joint : '') + phrase.trim())
    .join('')
    .replace(SYMBOLS, '');
  // A word or two after plumbing is more of it, unless it is a feature that many products have.
  const isScrap =
    LIKELY_PLUMBING.test(headOf(pieces[0] ?? '')) && isShort(name, 2) && !themeOf({ title: name });
  return isScrap ? undefined : asName(name);
}

const WEAK_TERMS = new Set(
  'system management manager service module page tab view screen panel engine layer crud operations workflow flow smart intelligent powerful advanced automatic auto custom full real time api core mode multi multiple based integration interface experience data dynamic interactive flexible capabilities functionality'
    .split(' ')
    .map(stemOf),
);
const SAME_TERMS = new Map([...SYNONYMS].map(([word, name]) => [stemOf(word), stemOf(name)]));

/** The stemmer's `i` for a last `y`, which keeps "verify" from "verification". */
const LAST_Y = /(?<=...)i$/;

/** The stems that say what a name or a text is about. */
export function subjectTerms(text: string): Set<string> {
  const terms = termsOf(text.replace(/\b(sign|log)[ -](in|up)\b/gi, '$1$2').replaceAll('_', ' '));
  const telling = terms.filter((term) => (isTelling(term) || term === 'ai') && !WEAK_TERMS.has(term));
  return new Set(telling.map((term) => (SAME_TERMS.get(term) ?? term).replace(LAST_Y, '')));
}

/** The share of these terms that the others hold too. */
export function shareIn(terms: ReadonlySet<string>, others: ReadonlySet<string>): number {
  return terms.size && [...terms].filter((term) => others.has(term)).length / terms.size;
}

/** Whether a title is short enough to be a name and not a sentence. */
export const isShort = (title: string, words: number): boolean =>
  isUnspaced(title) ? title.length <= words * 4 : title.split(' ').length <= words;
