/** How much each term counts in a text. */
export type Weights = Map<string, number>;

/** Counts the terms of several parts of a text, some of which say more than others. */
export function weigh(parts: readonly (readonly [terms: readonly string[], weight: number])[]): Weights {
  const weights: Weights = new Map();
  for (const [terms, weight] of parts)
    for (const term of terms) weights.set(term, (weights.get(term) ?? 0) + weight);
  return weights;
}

/** BM25's constants: how soon a repeated term stops counting, and how much a long text is held back. */
const SATURATION = 2;
const LENGTH_PENALTY = 0.75;

/** What a term is worth that so many of all the texts hold. */
export const rarityOf = (holders: number, all: number): number =>
  Math.log(1 + (all - holders + 0.5) / (holders + 0.5));

/** Makes a search that scores, by BM25, each text that shares a term with what is sought. */
export function scorer<T>(texts: ReadonlyMap<T, Weights>): (sought: Weights) => Map<T, number> {
  const lengthOf = (weights: Weights): number => [...weights.values()].reduce((a, b) => a + b, 0);
  const usual = [...texts.values()].reduce((sum, weights) => sum + lengthOf(weights), 0) / texts.size;
  const holders = new Map<string, [text: T, strength: number][]>();
  for (const [text, weights] of texts) {
    const damping = SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * lengthOf(weights)) / usual);
    for (const [term, count] of weights) {
      const entry: [T, number] = [text, (count * (SATURATION + 1)) / (count + damping)];
      if (!holders.get(term)?.push(entry)) holders.set(term, [entry]);
    }
  }
  return (sought) => {
    const scores = new Map<T, number>();
    for (const [term, weight] of sought) {
      const found = holders.get(term) ?? [];
      const rarity = rarityOf(found.length, texts.size);
      for (const [text, strength] of found)
        scores.set(text, (scores.get(text) ?? 0) + weight * rarity * strength);
    }
    return scores;
  };
}
