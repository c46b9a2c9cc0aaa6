import type { Hazard } from '../facts.js';
import type { Declaration } from '../readers/reader.js';
import type { Syntax, SyntaxTree } from '../syntax/tree.js';

/** Nobody exports an empty collection but to fill it. */
const EMPTY_IN_JAVASCRIPT = /^(?:\[\]|new (?:Weak)?(?:Map|Set)(?:<.*>)?\(\))$/;
const EMPTY_IN_GO = /^(?:make\((?:map)?\[|(?:map)?\[.*\{\}$)/;
const MEANT_AS_CONSTANT = /^[A-Z][A-Z\d_]*$|^empty/;
/** Go has no constant errors, and the linker can set only variables. */
const CUSTOMARY_IN_GO = /^Err|Version|Commit|Revision|^Build|^Date$|^Git/;
const GO_SCALAR = /^(?:(?:int|float|interpreted_string)_literal|true|false)$/;

/** The variables that a statement assigns to, or to a part of. */
function writtenNames(tree: SyntaxTree, types: string[]): Set<string | undefined> {
  const written = tree
    .all(...types)
    .filter((node) => node.closest('function_declaration')?.get('name')?.text !== 'init');
  return new Set(written.map((node) => node.parts[0]?.find('identifier')[0]?.text));
}

const hazardAt = ({ node, name }: Declaration): Hazard => ({
  kind: 'mutable-export',
  line: node.line,
  subject: name,
});

export function mutableInJavaScript(declarations: readonly Declaration[]): Hazard[] {
  return declarations
    .filter(({ node, name, kind, exported }) => {
      if (!exported || node.first('ambient_declaration') || node.type === 'ambient_declaration') return false;
      if (kind !== 'constant')
        return kind === 'variable' && node.closest('ambient_declaration') === undefined;
      const [declarator] = node.find('variable_declarator');
      const isReadOnly =
        /readonly/i.test(declarator?.get('type')?.text ?? '') || MEANT_AS_CONSTANT.test(name);
      return !isReadOnly && EMPTY_IN_JAVASCRIPT.test(declarator?.get('value')?.text ?? '');
    })
    .map(hazardAt);
}

export function mutableInGo(tree: SyntaxTree, declarations: readonly Declaration[]): Hazard[] {
  const variables = declarations.filter(({ kind, exported }) => kind === 'variable' && exported);
  const written = writtenNames(
    tree,
    variables.length ? ['assignment_statement', 'inc_statement', 'dec_statement'] : [],
  );
  const isEmbedded = (node: Syntax): boolean =>
    tree.comments.some(({ text, line }) => line === node.line - 1 && text.startsWith('//go:embed'));
  return variables
    .filter(({ node, name }) => {
      if (written.has(name)) return true;
      if (CUSTOMARY_IN_GO.test(name) || isEmbedded(node)) return false;
      const value = node.find('var_spec')[0]?.get('value')?.parts[0];
      return !value || GO_SCALAR.test(value.type) || EMPTY_IN_GO.test(value.text);
    })
    .map(hazardAt);
}
