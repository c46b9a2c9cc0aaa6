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

const KEYWORD =
  /\b(?:class|interface|struct|type|enum|record|trait|function\*?|def|fn|fun|func(?: \([^()]*\))?|const|let|var|val) $/;
/** Before a method's name there stand only its modifiers and its type, and its body opens after it. */
const BEFORE_METHOD = /^\s*(?!return |await |new |if |else )(?:[\w<>[\],?]+ ){0,6}$/;
const AFTER_METHOD = /^(?:<[^<>]*>)?\([^()]*\)[^;=()]*\{\s*$|^ = (?:async )?\([^()]*\)[^;=]*=>/;
const LONGEST_HALF_LINE = 200;

/** Whether a text of source code seems to declare a function or a type of this name. */
export function declares(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (WORD_CHARACTER.test(text.charAt(end))) continue;
    const before =
      text
        .slice(Math.max(0, at - LONGEST_HALF_LINE), at)
        .split('\n')
        .at(-1) ?? '';
    const [after = ''] = text.slice(end, end + LONGEST_HALF_LINE).split('\n', 1);
    if (/\bimport\b|^\s*(?:\/\/|#|\*)/.test(before)) continue;
    if (KEYWORD.test(before) || (BEFORE_METHOD.test(before) && AFTER_METHOD.test(after))) return true;
  }
  return false;
}
