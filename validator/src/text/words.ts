// Names, as code and files are called, split into their words.

/** `OAuth2Callback` gives `OAuth2` and `Callback`; `HTTPServer` gives `HTTP` and `Server`. */
const WORD = /OAuth\d?|\p{Lu}{2,20}s?\d*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{N}]+|\p{Lu}/gu;
const NOT_PLURAL =
  /(?:ss|us|is|ics|news|series|cors|redis|https|dns|tls|sms|aws|ios|alias|canvas)$|^.{0,2}s$/;

const CAMEL_HUMP = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g;

/** Running text with a space between the words of each name in it, and otherwise as it was. */
export const withHumpsParted = (text: string): string => text.replace(CAMEL_HUMP, ' ');

/** The words of a name in any casing, in lower case. */
export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

export function singular(word: string): string {
  if (!word.endsWith('s') || NOT_PLURAL.test(word)) return word;
  if (/(?<!cook|mov)ies$/.test(word)) return `${word.slice(0, -3)}y`;
  return /(?:ss|x|sh|[^a]ch)es$/.test(word) ? word.slice(0, -2) : word.slice(0, -1);
}

/** Equal for `api_keys`, `ApiKey` and `apikey`. */
export const keyOf = (words: readonly string[]): string => words.map(singular).join('');
