// Links text to text by the words they share. What comes of it is a guess, and is marked as one.
import { sectionsIn, walk } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Block, Outline, Section } from '../model/outline.js';
import { tellingTermsOf } from '../text/terms.js';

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
  return {
    block,
    heading: tellingTermsOf(block.text),
    words: tellingTermsOf(`${block.text}\n${wholeText(body)}`),
  };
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
