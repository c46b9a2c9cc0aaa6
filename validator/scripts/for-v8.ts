// Rewrites minified code into forms that mean the same and that V8 runs sooner. The minifier would undo them.
import { edited, syntaxOf, visit, type Edit, type Syntax } from './syntax.js';

const NOT_ASCII = /[^\0-\x7f]/g;
const isAscii = (text: string): boolean => text.search(NOT_ASCII) < 0;

/** In Node 20 each `{ ...a, b }` gets a hidden class of its own, which slows all code that meets it. */
function sharingShapes({ type, properties, start }: Syntax): Edit[] {
  const [first, another] = type === 'ObjectExpression' ? (properties as Syntax[]) : [];
  return first?.type === 'SpreadElement' && another ? [[start + 1, start + 1, '...null,']] : [];
}

/**
 * V8 checks a literal whenever it parses the code around it, which is slow for a class such as `\p{L}`.
 * And an escape in a literal would show in its `source`.
 */
function patternFromString({ regex, start, end }: Syntax): Edit[] {
  const { pattern = '', flags } = (regex ?? {}) as { pattern?: string; flags?: string };
  if (isAscii(pattern) && !/\\p\{/i.test(pattern)) return [];
  return [[start, end, ` RegExp(${JSON.stringify(pattern)},"${flags}")`]];
}

/** An escape would show in a raw template too. */
function rawFromStrings({ type, tag, quasi }: Syntax, code: string): Edit[] {
  if (type !== 'TaggedTemplateExpression') return [];
  const { start, end } = tag as Syntax;
  return ((quasi as Syntax).quasis as (Syntax & { value: { raw: string } })[])
    .filter(({ value }) => !isAscii(value.raw))
    .map(({ value: { raw }, start: near }) => {
      if (code.slice(start, end) !== 'String.raw') throw new Error(`Keep to ASCII in this template: ${raw}`);
      const at = code.indexOf(raw, near);
      return [at, at + raw.length, `\${${JSON.stringify(raw)}}`];
    });
}

/** The result is all ASCII, which is read without decoding and kept in half the memory. */
export function forV8(code: string): string {
  const edits: Edit[] = [];
  visit(syntaxOf(code), (node) =>
    edits.push(...sharingShapes(node), ...patternFromString(node), ...rawFromStrings(node, code)),
  );
  return edited(code, edits).replace(
    NOT_ASCII,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
