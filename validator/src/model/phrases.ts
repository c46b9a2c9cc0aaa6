/** `1 task`, `2 tasks`. */
export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : many}`;
}

/** `a, b and c`; past `most` entries, `a, b and 3 more`. */
export function listOf(words: readonly string[], conjunction: 'and' | 'or' = 'and', most = Infinity): string {
  const shown = words.length > most + 1 ? [...words.slice(0, most), `${words.length - most} more`] : words;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** What one and several are called, of each kind of item that coverage is counted for. */
export const TRACED_NOUNS = {
  requirement: ['requirement', 'requirements'],
  story: ['story', 'stories'],
  capability: ['capability', 'capabilities'],
  criterion: ['success criterion', 'success criteria'],
} as const;
