import type { CodeSymbol, Hazard, Import, Route, SymbolField, TestCase } from '../facts.js';
import type { Syntax, SyntaxTree } from '../syntax/tree.js';

/** A symbol as a language's reader finds it; its lines, comment and hash follow from its node. */
export interface Declaration extends Omit<CodeSymbol, 'line' | 'endLine' | 'hash'> {
  node: Syntax;
  /** Attributes or decorators that the grammar puts before the node rather than in it. */
  leading?: Syntax[];
}

/** What one language's syntax means. */
export interface Reader {
  declarations(tree: SyntaxTree): Declaration[];
  imports(tree: SyntaxTree): Import[];
  routes(tree: SyntaxTree): Route[];
  tests(tree: SyntaxTree): TestCase[];
  docstrings?(tree: SyntaxTree): Syntax[];
  /** Only the languages that have this get their functions measured too. */
  hazards?(tree: SyntaxTree, declarations: readonly Declaration[]): Hazard[];
}

export const fieldAt = (name: Syntax): SymbolField => ({ name: name.text, line: name.line });

export const testAt = (node: Syntax, name: string): TestCase => ({
  name,
  line: node.line,
  endLine: node.endLine,
});

/** `Page` for `models.Page<T>` or `*Page[T]`. */
export function bareTypeName(type: Syntax): string {
  const [withoutArguments = ''] = type.text.split(/[<[(]/, 1);
  return withoutArguments.split(/[^\p{L}\p{N}_$]/u).at(-1) ?? '';
}

export function joinRoute(prefix: string, path: string): string {
  return `/${`${prefix}/${path}`.split('/').filter(Boolean).join('/')}`;
}

/** Pairs each child with the run of `type` nodes, such as attributes, that stands before it. */
export function withLeading(
  container: Syntax | undefined,
  type: string,
): [node: Syntax, leading: Syntax[]][] {
  const pairs: [Syntax, Syntax[]][] = [];
  let leading: Syntax[] = [];
  for (const node of container?.parts ?? []) {
    if (node.type === type) leading.push(node);
    else {
      pairs.push([node, leading]);
      leading = [];
    }
  }
  return pairs;
}
