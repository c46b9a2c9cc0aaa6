// Spells a syntax tree in a way that no formatter changes. Grouping comes from the tree, so brackets,
// separators and indentation can go, while `(a + b) * c` stays apart from `a + b * c`.
import type { Grammar } from '../source-files.js';
import { importedBy, isImport, isSpecifier, originOf } from './imported.js';
import { stringValue, type Syntax } from './tree.js';

const PUNCTUATION = new Set([',', ';', '(', ')', '{', '}', '\n', '\0']);
const LAYOUT = new Set(['empty_statement', 'line_continuation', 'string_end']);
/** With one part, these are that part in optional brackets. */
const WRAPPERS = new Set([
  'parenthesized_expression',
  'parenthesized_type',
  'formal_parameters',
  'required_parameter',
  'statement_block',
  'block',
  'statement_list',
  'union_type',
  'intersection_type',
]);
/** Pairs of node types that differ only in their brackets. */
const SAME_AS = new Map([
  ['expression_list', 'tuple'],
  ['pattern_list', 'tuple_pattern'],
]);
const NUMBERS = new Set(['number', 'integer', 'float', 'int_literal', 'float_literal']);
const DECIMAL = /^\d*\.\d*(?:e[+-]?\d+)?$|^\d+e[+-]?\d+$/;
const ESCAPED_QUOTE = /\\(.)/gs;
const JSX_SPACE = /^\{\s*(?:" "|' ')\s*\}$/;
const CASTS = new Set(['as_expression', 'satisfies_expression', 'non_null_expression']);
const ANNOTATED = /_parameter$|^function_definition$/;
const STYLE_OR_TEST_HOOK = /^(?:className|class|data-test[\w-]*)$/;
/** `console.log(`, `logger.debug(`. */
const DEBUG_OUTPUT = /^(?:console\.log|[\w.]+\.[dD]ebug)\(/;

const unescapeQuotes = (text: string): string =>
  text.replace(ESCAPED_QUOTE, (escape, character: string) => (`"'`.includes(character) ? character : escape));

/** A string that stands alone as a statement, which in Python is documentation. */
export const isDocstring = (node: Syntax): boolean =>
  node.type === 'expression_statement' && node.children.length === 1 && node.children[0]?.type === 'string';

const leavesOf = (node: Syntax): Syntax[] =>
  node.children.length ? node.children.flatMap(leavesOf) : [node];

function spellToken(node: Syntax): string {
  const { type, parent } = node;
  const leadsUnion =
    (type === '|' || type === '&') && parent?.children[0] === node && WRAPPERS.has(parent.type);
  return PUNCTUATION.has(type) || leadsUnion ? '' : `${type} `;
}

function spellLeaf(node: Syntax): string {
  const { type, text } = node;
  if (!node.isNamed) return spellToken(node);
  if (type === 'jsx_text') return text.replace(/\s+/g, '');
  if (type === 'string_start') return text.toLowerCase().replace(/["'u]/g, '');
  if (type === 'string_content') return JSON.stringify(unescapeQuotes(text));
  if (NUMBERS.has(type))
    return `${DECIMAL.test(text.toLowerCase()) ? `${Number(text)}f` : text.toLowerCase()} `;
  const value = type === 'string' ? stringValue(node) : undefined;
  if (value === undefined) return `${text} `;
  if (isSpecifier(node)) return JSON.stringify(originOf(value));
  return node.field === 'key' || node.field === 'name' ? `${value} ` : JSON.stringify(unescapeQuotes(value));
}

function isLayout(node: Syntax, grammar: Grammar): boolean {
  if (LAYOUT.has(node.type)) return true;
  if (node.type === 'jsx_expression') return node.children.length === 2 || JSX_SPACE.test(node.text);
  // The empty brackets of `new Cart()` and `class Cart():`.
  if (node.field === 'superclasses' || (node.field === 'arguments' && node.parent?.type === 'new_expression'))
    return node.parts.length === 0;
  return grammar === 'python' && isDocstring(node);
}

/** Whether the code does the same for its user without this node. */
function isAside(node: Syntax): boolean {
  const { type, field, parent } = node;
  if (type === 'jsx_attribute') return STYLE_OR_TEST_HOOK.test(node.children[0]?.text ?? '');
  if (type === 'expression_statement') return DEBUG_OUTPUT.test(node.text);
  if (type === 'export_statement') return !!node.first('export_clause');
  if (type !== 'type_annotation') return false;
  return field === 'return_type' ? !!parent?.get('body') : parent?.type === 'variable_declarator';
}

/** Whether it only names the type of a parameter or a result. A value or a call in it may be checked at run time. */
function isPlainAnnotation({ type, parent, text }: Syntax, grammar: Grammar): boolean {
  const isAnnotation =
    grammar === 'python'
      ? type === 'type' && ANNOTATED.test(parent?.type ?? '')
      : type === 'type_annotation' && !!parent?.parent?.parent?.get('body') && ANNOTATED.test(parent.type);
  return isAnnotation && !/["'(]|\b\d/.test(text);
}

/** What a node is spelt as where types do not count, if that is another spelling. */
function untyped(node: Syntax, grammar: Grammar): string | undefined {
  if (grammar !== 'go') return isPlainAnnotation(node, grammar) ? '' : undefined;
  return node.type === 'type_identifier' && node.text === 'any' ? '(interface_type interface )' : undefined;
}

/** Returns a function that spells any node of one tree: all of it, what bears on its behaviour, or that without its types. */
export function canonicalSpeller(
  grammar: Grammar,
  reused: ReadonlySet<Syntax>,
  extent: 'all' | 'behaviour' | 'logic' = 'all',
): (node: Syntax) => string {
  const known = new Map<Syntax, string>();

  function spellChildren(node: Syntax): string[] {
    const { children, type } = node;
    if (children.some(isImport)) {
      const others = children.filter((child) => !isImport(child));
      const imported = new Set(children.filter(isImport).flatMap((child) => importedBy(child, grammar)));
      return [
        ...[...imported].sort().map((name) => `(import ${name})`),
        ...others.map(spell).filter(Boolean),
      ];
    }
    const spelt = children.map(spell).filter(Boolean);
    return type === 'modifiers' ? spelt.sort() : spelt;
  }

  function spellBranch(node: Syntax): string {
    // Brackets around a Python annotation change how all of it parses, and its tokens say enough.
    if (grammar === 'python' && node.type === 'type') return leavesOf(node).map(spell).join('');
    const spelt = spellChildren(node);
    if (node.type === 'token_tree' && node.first('{')) return spelt.join('');
    const isWrapper = WRAPPERS.has(node.type) || (grammar === 'rust' && node.type === 'expression_statement');
    if (isWrapper && spelt.length === 1) return spelt[0] ?? '';
    // Adding strings makes a rope, where `join` would copy the text again at every level.
    return spelt.reduce((text, part) => text + part, `(${SAME_AS.get(node.type) ?? node.type} `) + ')';
  }

  function shortened(node: Syntax): string | undefined {
    if (isLayout(node, grammar)) return '';
    if (extent === 'all') return undefined;
    if (isAside(node)) return '';
    if (CASTS.has(node.type) && node.children[0]) return spell(node.children[0]);
    return extent === 'logic' ? untyped(node, grammar) : undefined;
  }

  function spell(node: Syntax): string {
    const short = node.isNamed ? shortened(node) : undefined;
    if (short !== undefined) return short;
    if (node.children.length === 0) return node.parent ? spellLeaf(node) : '';
    if (!reused.has(node)) return spellBranch(node);
    const spelling = known.get(node) ?? spellBranch(node);
    known.set(node, spelling);
    return spelling;
  }

  return spell;
}
