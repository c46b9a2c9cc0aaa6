import type { Unnumbered } from '../../report/build.js';
import type { Passage } from './find-quote.js';
import { isWord, tokensOf } from './tokens.js';

/** The rule of a model's finding that names no question of ours. */
export const REVIEW_RULE = 'review';

/** A finding, with the passage that it quotes if it is a model's. */
export interface Placed {
  finding: Unnumbered;
  passage?: Passage;
}

/**
 * The share of their words that two descriptions have in common if they say the same. A model rewords the
 * binary freely, but writes two different findings of its own to one pattern.
 */
const SAME_WORDS = { asBinary: 0.6, asModel: 0.85 };

function sharedWords(a: string, b: string): number {
  const wordsOf = (text: string): string[] =>
    tokensOf(text)
      .filter(isWord)
      .map(({ key }) => key);
  const [first, second] = [new Set(wordsOf(a)), new Set(wordsOf(b))];
  const shared = [...first].filter((word) => second.has(word)).length;
  return (2 * shared) / (first.size + second.size) || Number(a === b);
}

/** Whether a model's finding is about the same text as an earlier one, and says the same of it. */
export function repeats({ finding, passage }: Required<Placed>, earlier: Placed): boolean {
  const { file, line, rule, description } = earlier.finding;
  const overlaps = earlier.passage
    ? passage.start < earlier.passage.end && earlier.passage.start < passage.end
    : passage.line <= line && line <= passage.endLine;
  if (file !== finding.file || !overlaps) return false;
  if (rule === finding.rule && rule !== REVIEW_RULE) return true;
  return (
    sharedWords(description, finding.description) >= SAME_WORDS[earlier.passage ? 'asModel' : 'asBinary']
  );
}
