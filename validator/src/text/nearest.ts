const LONGEST_COMPARED = 200;

/** Each edit evens out at most one letter that a word has more of than the other. Letters may share a slot. */
function fewestEdits(a: string, b: string): number {
  const surplus = new Int16Array(32);
  for (let at = 0; at < a.length; at++)
    surplus[a.charCodeAt(at) % 32] = (surplus[a.charCodeAt(at) % 32] ?? 0) + 1;
  let lacking = 0;
  for (let at = 0; at < b.length; at++) {
    const slot = b.charCodeAt(at) % 32;
    if (surplus[slot]) surplus[slot]--;
    else lacking++;
  }
  return lacking + Math.max(0, a.length - b.length);
}

/** Edits between two words, a swap of neighbours counting as one. Gives up once past `most`. */
export function editDistance(a: string, b: string, most = Infinity): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  // Names in one list are mostly far apart, or alike but for a few letters. Neither needs the whole table.
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  const [one, other] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  return fewestEdits(one, other) > most ? Infinity : editsByTable(one, other, most);
}

function editsByTable(a: string, b: string, most: number): number {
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
    if (edits > most || edits - 0.5 >= (best?.cost ?? Infinity)) continue;
    // T031 is one edit from both T001 and T013, but a swap is the likelier slip.
    const cost = letters(typed) === letters(known) ? edits - 0.5 : edits;
    if (!best || cost < best.cost) best = { candidate, cost };
  }
  return best?.candidate;
}

const asking = (match: string | undefined): string | undefined =>
  match === undefined ? undefined : `Did you mean ${match}?`;

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  return asking(nearest(word, candidates));
}

/** Pairs of letters that one speller compares in all: far more than real slips need. */
const BUDGET = 50_000_000;

/**
 * For looking up many words among many. Both come from a file, so the cost of comparing each with each is
 * capped: once the budget is spent, further words get no suggestion.
 */
export function speller(): { nearest: typeof nearest; didYouMean: typeof didYouMean } {
  let left = BUDGET;
  const within: typeof nearest = (word, candidates) => {
    if (left <= 0) return undefined;
    const all = [...candidates];
    left -= all.length * Math.min(word.length + 10, LONGEST_COMPARED) ** 2;
    return nearest(word, all);
  };
  return { nearest: within, didYouMean: (word, candidates) => asking(within(word, candidates)) };
}
