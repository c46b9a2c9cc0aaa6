// Tells whether a file name, title or heading names a document.
import { memoize } from '../../model/collections.js';
import { singular, wordsOf } from '../../text/words.js';
import type { RequiredDocument } from './archetype.js';

const LONGEST_NAME = 120;
const NUMBER_OR_VERSION = /^v?\d+$/;
const BRITISH_SPELLINGS: [RegExp, string][] = [
  [/isation$/, 'ization'],
  [/iour$/, 'ior'],
  [/logue$/, 'log'],
  [/^licence$/, 'license'],
];

/** Words that no name depends on. */
const SILENT = new Set([
  'a',
  'an',
  'the',
  'and',
  'of',
  'for',
  'spec',
  'specification',
  'doc',
  'document',
  'documentation',
]);
/** Words that may stand beside a name and leave it the same document: "Authentication Guide". */
const FILLER = new Set([
  ...['overview', 'guide', 'guideline', 'design', 'plan', 'policy', 'strategy', 'procedure', 'checklist'],
  ...['reference', 'instruction', 'manual', 'project', 'our', 'high', 'level', 'draft'],
]);
/** A file or title may say this much more than the name: "Billing Service Runbook". */
const MOST_EXTRA_WORDS = 2;

/** `DataModels_v2` and `Data model` give the same words. */
export function nameWordsOf(text: string): string[] {
  return wordsOf(text.slice(0, LONGEST_NAME))
    .map((word) => BRITISH_SPELLINGS.reduce((spelt, [from, to]) => spelt.replace(from, to), singular(word)))
    .filter((word) => !SILENT.has(word) && !NUMBER_OR_VERSION.test(word));
}

interface Name {
  words: string[];
  /** A one-word alias such as `usage`, which means the document only where documents are kept. */
  isVague: boolean;
}

const namesOf = memoize(({ id, title, aliases }: RequiredDocument): Name[] =>
  [id, title, ...aliases]
    .map((name) => ({ name, words: nameWordsOf(name) }))
    .filter(({ words }) => words.length)
    .map(({ name, words }) => ({ words, isVague: words.length === 1 && name !== id && name !== title })),
);

/** The words left over when `name` is taken out of `words`; nothing if it is not there. */
function wordsBeside(name: readonly string[], words: readonly string[]): string[] | undefined {
  const start = words.findIndex((_, from) => name.every((word, index) => words[from + index] === word));
  return start < 0 ? undefined : words.toSpliced(start, name.length);
}

export interface Leeway {
  /** Whether a vague name counts here. */
  vague: boolean;
  /** Whether a few words of any kind may stand beside a name that is not vague. */
  extraWords: boolean;
  /** The words of the project's own name, which may stand beside any name. */
  projectName: ReadonlySet<string>;
}

export function isNameOf(document: RequiredDocument, words: readonly string[], leeway: Leeway): boolean {
  return namesOf(document).some((name) => {
    if (name.isVague && !leeway.vague) return false;
    const extra = wordsBeside(name.words, words)?.filter(
      (word) => !FILLER.has(word) && !leeway.projectName.has(word),
    );
    return extra && extra.length <= (leeway.extraWords && !name.isVague ? MOST_EXTRA_WORDS : 0);
  });
}
