const LONGEST_COMPARED = 200;

/** Edits between two words, a swap of neighbours counting as one. Gives up once past `most`. */
export function editDistance(a: string, b: string, most = Infinity): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoBack[j - 2] ?? 0) + 1 : Infinity,
      );
    }
    if (Math.min(...row) > most) return Infinity;
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

const letters = (word: string): string => [...word].sort().join('');

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase().slice(0, LONGEST_COMPARED);
  const most = Math.max(1, Math.floor(typed.length / 3));
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase().slice(0, LONGEST_COMPARED);
    if (Math.abs(known.length - typed.length) > most) continue;
    const edits = editDistance(typed, known, Math.min(most, Math.ceil(best?.cost ?? most)));
    if (edits > most) continue;
    // T031 is one edit from both T001 and T013, but a swap is the likelier slip.
    const cost = letters(typed) === letters(known) ? edits - 0.5 : edits;
    if (!best || cost < best.cost) best = { candidate, cost };
  }
  return best?.candidate;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates);
  return match === undefined ? undefined : `Did you mean ${match}?`;
}

/** Pairs of letters that one speller compares in all: a few tenths of a second, and far more than real slips need. */
const BUDGET = 20_000_000;

/**
 * `nearest`, for looking up many words. Both sides come from a file, so the cost of comparing each with each
 * is capped: once the budget is spent, further words get no suggestion.
 */
export function speller(): (word: string, candidates: readonly string[]) => string | undefined {
  let left = BUDGET;
  return (word, candidates) => {
    if (left <= 0) return undefined;
    left -= candidates.length * Math.min(word.length + 1, LONGEST_COMPARED) ** 2;
    return nearest(word, candidates);
  };
}
