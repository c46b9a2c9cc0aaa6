import type { Hazard } from '../facts.js';
import { stringValue, type Syntax, type SyntaxTree } from '../syntax/tree.js';

/** Literal text, and the expressions spliced between it. */
type Piece = string | Syntax;

/** In capitals or in lower case throughout, since "Select a file from …" is a sentence. */
const STATEMENTS = [
  'SELECT\\s[^]{1,2000}?\\sFROM\\s',
  'INSERT\\s+INTO\\s',
  'UPDATE\\s+\\S+\\s+SET\\s',
  'DELETE\\s+FROM\\s',
  'WITH\\s+\\w+\\s+AS\\s*\\(',
];
const LOWER_CASE = STATEMENTS.map((pattern) =>
  pattern.replace(/(?<!\\)[A-Z]/g, (letter) => letter.toLowerCase()),
);
const SQL = new RegExp(
  `^\\s*(?:${[...STATEMENTS, ...LOWER_CASE].join('|')}|(?:WHERE|AND|OR)\\s+[\\w.]+\\s*(?:[=<>!]|I?LIKE\\b|IN\\b))`,
);
/** The end of a text after which a value comes: `id = `, `LIKE '%`, `IN (`, `VALUES ('a', `. */
const BEFORE_VALUE = /(?:[=<>]|\bi?like|\bin\s*\(|\bvalues\s*\([^)]*)\s*(?:\\?["']%?)?$|[\s,(]'%?$/i;
const BEFORE_PLACEHOLDER_NUMBER = /[$:@?]$/;
const CONSTANT = /^(?:[\w.]*\.)?[A-Z][A-Z\d_]+$/;
const MADE_SAFE =
  /placeholder|escape|quote|saniti[sz]e|["'`][?$]|^(?:Number|parseInt|len|strconv\.(?:Itoa|Format\w+))\(/i;
const FORMAT_VERB = /%[-+# \d.]{0,8}[a-zA-Z%]/g;
const ESCAPED_SPACE = /\\[nt]/g;

function piecesOf(node: Syntax): Piece[] {
  if (node.type === 'binary_expression' && node.first('+')) return node.parts.flatMap(piecesOf);
  if (node.type !== 'template_string') return [stringValue(node) ?? node];
  return node.parts.map((part) =>
    part.type === 'template_substitution' ? (part.parts[0] ?? '') : part.text,
  );
}

/** Go's `fmt.Sprintf`. Only `%s`, `%v` and `%q` can carry text. */
function formattedPieces(call: Syntax): Piece[] {
  const [format, ...values] = call.get('arguments')?.parts ?? [];
  const text = stringValue(format) ?? '';
  const verbs = text.match(FORMAT_VERB) ?? [];
  return text.split(FORMAT_VERB).flatMap((literal, at) => {
    const verb = verbs[at];
    if (verb === undefined || verb === '%%') return verb ? `${literal}%` : literal;
    const value = values.shift();
    return [literal, value && /[svq]$/.test(verb) ? value : '0'];
  });
}

function builtStrings(tree: SyntaxTree): [Syntax, Piece[]][] {
  return tree
    .all('binary_expression', 'template_string', 'call_expression')
    .flatMap((node): [Syntax, Piece[]][] => {
      if (node.type === 'call_expression')
        return node.get('function')?.text === 'fmt.Sprintf' ? [[node, formattedPieces(node)]] : [];
      // A tagged template, such as sql`…`, binds its values.
      const isPart =
        node.field === 'arguments' || (node.parent?.type === 'binary_expression' && node.parent.first('+'));
      return isPart ? [] : [[node, piecesOf(node)]];
    });
}

/** Names that the file binds for good to a literal. */
function literalConstants(tree: SyntaxTree): Set<string> {
  const isLiteral = (value: Syntax | undefined): boolean =>
    value?.type === 'number' || stringValue(value) !== undefined;
  const constants = tree
    .all('const_spec', 'variable_declarator')
    .filter(
      (node) => node.type === 'const_spec' || (node.parent?.first('const') && isLiteral(node.get('value'))),
    );
  return new Set(constants.flatMap((node) => node.getAll('name').map(({ text }) => text)));
}

export function builtSql(tree: SyntaxTree): Hazard[] {
  let constants: Set<string> | undefined;
  const isFixed = ({ type, text }: Syntax): boolean =>
    type === 'number' ||
    CONSTANT.test(text) ||
    MADE_SAFE.test(text) ||
    (constants ??= literalConstants(tree)).has(text);

  return builtStrings(tree).flatMap(([node, pieces]): Hazard[] => {
    const texts = pieces.map((piece) =>
      typeof piece === 'string' ? piece.replace(ESCAPED_SPACE, ' ') : 'x',
    );
    if (!SQL.test(texts.join(''))) return [];
    const splices = pieces.flatMap((piece, at) => {
      const before = texts
        .slice(Math.max(0, at - 8), at)
        .join('')
        .slice(-200);
      if (typeof piece === 'string' || isFixed(piece) || BEFORE_PLACEHOLDER_NUMBER.test(before)) return [];
      return { subject: piece.text.replace(/\s+/g, ' ').slice(0, 80), isValue: BEFORE_VALUE.test(before) };
    });
    const worst = splices.find(({ isValue }) => isValue) ?? splices[0];
    return worst
      ? [{ kind: worst.isValue ? 'sql-value' : 'sql-fragment', line: node.line, subject: worst.subject }]
      : [];
  });
}
