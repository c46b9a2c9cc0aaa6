const MODIFIER =
  '(?:export|default|declare|pub(?:\\([a-z]+\\))?|public|internal|open|abstract|sealed|final|static|partial|data|async)';
const KEYWORD =
  '(?:class|interface|struct|enum|trait|type|record|object|protocol|mixin|module|model|function\\*?|func|fun|fn|def|const)';
/** Only a type or a public declaration may be indented, as C# and Ruby do inside a namespace. */
const DECLARATION = new RegExp(
  `^(?:[ \\t]{1,8}(?=class |module |public |internal ))?(?:${MODIFIER} ){0,4}${KEYWORD} ([A-Za-z_][\\w$]{2,80})\\b(?! *= *(?:require|await import)\\b)`,
  'gm',
);

/** The names that a file declares at its top level. Told without parsing, so it is quick and serves any language. */
export function declaredNames(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(DECLARATION), ([, name = '']) => name));
}
