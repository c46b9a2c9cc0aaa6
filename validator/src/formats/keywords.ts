// Links text to text by the words they share. What comes of it is a guess, and is marked as one.
import { sectionsIn, walk } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Block, Outline, Section } from '../model/outline.js';

/** Words that any requirement might hold, in English and Portuguese, without accents. */
const STOP_WORDS = new Set(
  `the and for with that this from into onto are was were has have had not can could may might must shall should
  will would when while where which who what how why then than each every all any its their they them there these
  those also only via per but both such other more most some without within after before between about over under
  does being been able allow allows enable enables ensure ensures provide provides support supports use uses used
  using user users system app application feature features want wants need needs new see sees get gets make makes
  etc one you your our out basic simple required requirement requirements mvp
  que com para por uma dos das nos nas aos deve devem pode podem ser ter seu sua seus suas como quando onde mais
  nao sem cada todo toda todos todas entre sobre pelo pela apos usuario usuarios sistema permitir quero`.split(
    /\s+/,
  ),
);

const CAMEL_HUMP = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g;
const ACCENT = /[\u0300-\u036f]/g;
const WORD = /[a-z][a-z\d]{2,}|[\p{sc=Cyrillic}\p{sc=Hangul}]{2,}|[\p{sc=Han}\p{sc=Katakana}ー]{2,}/gu;
const UNSPACED = /^[\p{sc=Han}\p{sc=Katakana}ー]/u;
const ENDING = /(?<=.{3})(?:ations?|ings?|ions?|ies|ied|age|ed|es|ly|(?<!s)s|e|y)$/;
const DOUBLED = /([^aeiou])\1$/;
const STEM_LENGTH = 5;

/** Crude, but alike for `connects`, `connected` and `connection`, and often across languages. */
function stem(word: string): string {
  if (/^auth(?:ent|ori[sz])/.test(word)) return 'auth';
  return word.slice(0, 40).replace(ENDING, '').replace(DOUBLED, '$1').slice(0, STEM_LENGTH);
}

/** The stems of the words that carry meaning. Text without spaces gives each pair of characters. */
export function keywordsOf(text: string): Set<string> {
  const folded = text.replace(CAMEL_HUMP, ' ').toLowerCase().normalize('NFD').replace(ACCENT, '').normalize();
  const keywords = new Set<string>();
  for (const word of new Set(folded.match(WORD))) {
    if (UNSPACED.test(word)) for (let at = 2; at <= word.length; at++) keywords.add(word.slice(at - 2, at));
    else if (!STOP_WORDS.has(word)) keywords.add(stem(word));
  }
  return keywords;
}

/** All that these blocks say, code included. */
export function wholeText(blocks: readonly Block[]): string {
  return walk(blocks)
    .map((block) => block.text)
    .join('\n');
}

/** What a section holds before the sections below it. */
export const ownBlocks = memoize((section: Section): Block[] =>
  section.children.filter((block) => block.kind !== 'section'),
);

/** A stretch of a document that is matched as a whole. */
export interface Passage {
  /** A section, or a block that stands alone. */
  block: Block;
  heading: Set<string>;
  words: Set<string>;
}

export function passageOf(block: Block): Passage {
  const body = block.kind === 'section' ? ownBlocks(block) : block.children;
  return { block, heading: keywordsOf(block.text), words: keywordsOf(`${block.text}\n${wholeText(body)}`) };
}

export const passagesIn = memoize((outline: Outline): Passage[] =>
  [...outline.blocks.filter((block) => block.kind !== 'section'), ...sectionsIn(outline.blocks)].map(
    passageOf,
  ),
);

export interface Match {
  block: Block;
  /** How much of what was sought the passage holds, from 0 to 1. */
  share: number;
}

/**
 * Makes a search for the passage that holds most of some keywords. A word that many of `peers` share, such as
 * the product's name, says little about any one of them and counts for less.
 */
export function passageFinder(
  passages: readonly Passage[],
  peers: readonly Set<string>[],
): (keywords: Set<string>) => Match | undefined {
  const spread = new Map<string, number>();
  for (const peer of peers) for (const word of peer) spread.set(word, (spread.get(word) ?? 0) + 1);
  const holders = new Map<string, Passage[]>();
  for (const passage of passages) {
    for (const word of passage.words) {
      if (!holders.get(word)?.push(passage)) holders.set(word, [passage]);
    }
  }

  return (keywords) => {
    const held = new Map<Passage, { weight: number; rank: number }>();
    let total = 0;
    for (const word of keywords) {
      const weight = 1 / Math.sqrt(spread.get(word) ?? 1);
      total += weight;
      for (const passage of holders.get(word) ?? []) {
        // Of two passages that hold as much, the one named after it, or else the shorter, is the better place.
        const sum = held.get(passage) ?? { weight: 0, rank: 0.01 / passage.words.size };
        sum.weight += weight;
        sum.rank += passage.heading.has(word) ? weight * 1.1 : weight;
        held.set(passage, sum);
      }
    }
    let best: { block: Block; weight: number; rank: number } | undefined;
    for (const [{ block }, sum] of held) if (!best || sum.rank > best.rank) best = { block, ...sum };
    return best && { block: best.block, share: best.weight / total };
  };
}
