const IDENTIFIER = /[\w$]+/g;
const PLAIN_IDENTIFIER = /^[\w$]+$/;
const WORD_CHARACTER = /[\w$]/;
/** Up to this many words, looking for each is quicker than splitting the text into words. */
const FEW = 24;

function holdsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}

/** Makes a function that tells which of `words` a text holds, as whole words and in the same case. */
export function wordFinder(words: readonly string[]): (text: string) => string[] {
  const wanted = [...new Set(words)].filter(Boolean);
  const identifiers = new Set(
    wanted.length > FEW ? wanted.filter((word) => PLAIN_IDENTIFIER.test(word)) : [],
  );
  const others = wanted.filter((word) => !identifiers.has(word));
  return (text) => [
    ...new Set(identifiers.size ? text.match(IDENTIFIER)?.filter((word) => identifiers.has(word)) : []),
    ...others.filter((word) => holdsWord(text, word)),
  ];
}
