import type { Hazard } from '../facts.js';
import type { Syntax, SyntaxTree } from '../syntax/tree.js';
import { FUNCTIONS } from './function-sizes.js';

/** `err != nil`, `parseErr != nil`. */
const FAILURE_CHECK = /^(?:err|\w+Err) ?!= ?nil$/;
const DISCARDED_ERROR = /^_ ?= ?(?:err|\w+Err)$/;

const isEmpty = (block: Syntax | undefined): boolean =>
  block?.text.slice(1, -1).trim() === '' && block.text.startsWith('{');

/** A comment inside a block, or beside or above a one-liner, shows that the silence is meant. */
function unexplained(tree: SyntaxTree, found: [node: Syntax, subject: string][]): Hazard[] {
  const comments = found.length ? tree.comments.filter(({ text }) => !text.includes('specgraph-ignore')) : [];
  const commented = new Set(comments.map(({ endLine }) => endLine));
  const isExplained = (node: Syntax): boolean =>
    node.type === 'catch_clause' || node.type === 'if_statement'
      ? comments.some(({ start }) => node.start < start && start < node.end)
      : commented.has(node.line) || commented.has(node.line - 1);
  return found
    .filter(([node]) => !isExplained(node))
    .map(([node, subject]) => ({ kind: 'swallowed-error', line: node.line, subject }));
}

export function swallowedInJavaScript(tree: SyntaxTree): Hazard[] {
  const blocks = tree.all('catch_clause').filter((clause) => isEmpty(clause.get('body')));
  const handlers = tree.all('call_expression').flatMap((call) => {
    const handler = call.get('arguments')?.parts[0];
    return handler && call.get('function')?.get('property')?.text === 'catch' && isEmpty(handler.get('body'))
      ? handler
      : [];
  });
  return unexplained(tree, [
    ...blocks.map((node): [Syntax, string] => [node, 'An empty catch block']),
    ...handlers.map((node): [Syntax, string] => [node, 'An empty .catch() handler']),
  ]);
}

/** `if err != nil { return nil }` in a function that could have returned the error. */
function reportsSuccess(block: Syntax): boolean {
  const [only, ...others] = (block.first('statement_list') ?? block).parts;
  const values = only?.type === 'return_statement' && others.length === 0 ? (only.parts[0]?.parts ?? []) : [];
  const result = block.closest(...FUNCTIONS)?.get('result')?.text ?? '';
  return /\berror\)?$/.test(result) && values.length > 0 && values.every(({ type }) => type === 'nil');
}

export function swallowedInGo(tree: SyntaxTree): Hazard[] {
  const found = tree.all('if_statement', 'assignment_statement').flatMap((node): [Syntax, string][] => {
    if (DISCARDED_ERROR.test(node.text)) return [[node, `"${node.text}"`]];
    const [condition = '', block] = [node.get('condition')?.text, node.get('consequence')];
    if (!block || !FAILURE_CHECK.test(condition)) return [];
    if (isEmpty(block)) return [[node, `An empty "if ${condition}" block`]];
    return reportsSuccess(block) ? [[node, `Returning nil when ${condition}`]] : [];
  });
  return unexplained(tree, found);
}
