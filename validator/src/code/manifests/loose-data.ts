// Other tools own these files, so a value of the wrong type is passed over rather than reported.

export type Table = Record<string, unknown>;

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The table at a path of keys, or an empty one. */
export function tableAt(value: unknown, ...keys: string[]): Table {
  const found = keys.reduce((inner, key) => (isTable(inner) ? inner[key] : undefined), value);
  return isTable(found) ? found : {};
}

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

export const textsOf = (value: unknown): string[] => [value].flat().flatMap((entry) => textOf(entry) ?? []);

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const STRING_OR_TRAILING_COMMA = /"(?:[^"\\\n]|\\.)*"?|,(?=\s*[}\]])/g;

/** JSON as tsconfig.json has it, with comments and trailing commas. Nothing if it is broken. */
export function parseLooseJson(text: string | undefined): Table | undefined {
  const keepStrings = (match: string): string => (match.startsWith('"') ? match : '');
  try {
    const json = (text ?? '')
      .replace(STRING_OR_COMMENT, keepStrings)
      .replace(STRING_OR_TRAILING_COMMA, keepStrings);
    return tableAt(JSON.parse(json));
  } catch {
    return undefined;
  }
}
