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

/** A model may quote the heading or the next entry of what a note points at. */
const LINES_FROM_A_NOTE = 2;
const ID = /\b[A-Z]{1,4}-?\d+[a-z]?\b|\b\d+(?:\.\d+)+\b|(?<=Requirement )\d+/g;

function isOfSameText({ finding, passage }: Required<Placed>, earlier: Placed): boolean {
  const { file, line, severity, description } = earlier.finding;
  if (file !== finding.file) return false;
  if (earlier.passage) return passage.start < earlier.passage.end && earlier.passage.start < passage.end;
  const apart = Math.max(passage.line - line, line - passage.endLine);
  if (apart <= 0) return true;
  // The next line may as well be the next requirement.
  const named = new Set(`${finding.description} ${passage.text}`.match(ID));
  const [subject] = description.match(ID) ?? [];
  return severity === 'INFO' && apart <= LINES_FROM_A_NOTE && (!subject || named.has(subject));
}

/** Whether a model's finding is about the same text as an earlier one, and says the same of it. */
export function repeats(placed: Required<Placed>, earlier: Placed): boolean {
  const { rule, description } = placed.finding;
  if (!isOfSameText(placed, earlier)) return false;
  if (rule === earlier.finding.rule && rule !== REVIEW_RULE) return true;
  return (
    sharedWords(earlier.finding.description, description) >=
    SAME_WORDS[earlier.passage ? 'asModel' : 'asBinary']
  );
}
