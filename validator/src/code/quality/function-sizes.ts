// The node names of JavaScript and Go, which do not collide.
import type { FunctionSize } from '../facts.js';
import type { Syntax, SyntaxTree } from '../syntax/tree.js';

export const FUNCTIONS = [
  'function_declaration',
  'generator_function_declaration',
  'function_expression',
  'generator_function',
  'arrow_function',
  'method_definition',
  'method_declaration',
  'func_literal',
];
/** Markup and long strings hold no steps to follow, so each counts as one line. */
const TEXTS = ['jsx_element', 'jsx_self_closing_element', 'template_string', 'raw_string_literal'];
const BRANCHES = [
  'if_statement',
  'for_statement',
  'for_in_statement',
  'while_statement',
  'do_statement',
  'catch_clause',
  'ternary_expression',
  'switch_case',
  'expression_case',
  'type_case',
  'communication_case',
  'binary_expression',
];

/** Its own name, or that of the variable or key that it is given to. Empty for a callback. */
function nameOf(node: Syntax): string {
  const holder = node.parent?.type === 'expression_list' ? node.parent.parent : node.parent;
  const name = node.get('name') ?? holder?.get('name') ?? holder?.get('key') ?? holder?.get('left');
  return name?.text.slice(0, 80) ?? '';
}

function countParameters(node: Syntax): number {
  const listed = node.get('parameters')?.parts.filter((part) => part.get('pattern')?.type !== 'this');
  // A constructor's `private readonly` parameters are its fields, filled in by injection.
  const passed = listed?.filter((part) => !part.first('accessibility_modifier', 'readonly'));
  return passed?.reduce((sum, part) => sum + Math.max(1, part.getAll('name').length), 0) ?? 1;
}

/** A function that only gathers other functions is not long, so each line and branch counts for the innermost. */
export function functionSizes(tree: SyntaxTree, codeLines: ReadonlySet<number>): FunctionSize[] {
  const sizes = new Map<Syntax | undefined, FunctionSize>();
  const owners: (FunctionSize | undefined)[] = [];
  for (const node of tree.all(...FUNCTIONS, ...TEXTS)) {
    const { line: first, endLine: last } = node;
    if (TEXTS.includes(node.type)) {
      owners.fill(undefined, first + 1, last + 1);
      continue;
    }
    const size = {
      name: nameOf(node),
      line: first,
      lines: 0,
      parameters: countParameters(node),
      complexity: 1,
    };
    sizes.set(node, size);
    const shared = node.closest(...FUNCTIONS) ? 1 : 0;
    for (let line = first + shared; line <= last - shared; line++) owners[line] = size;
  }
  owners.forEach((size, line) => size && codeLines.has(line) && size.lines++);
  for (const branch of tree.all(...BRANCHES)) {
    if (branch.type === 'binary_expression' && !branch.first('&&', '||')) continue;
    const size = sizes.get(branch.closest(...FUNCTIONS));
    if (size) size.complexity++;
  }
  return [...sizes.values()];
}
