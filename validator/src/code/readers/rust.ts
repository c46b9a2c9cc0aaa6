import { uniqueBy } from '../../model/collections.js';
import type { Import, Route, SymbolField, SymbolKind } from '../facts.js';
import { HTTP_METHODS } from '../file-routes.js';
import { stringValue, type Syntax, type SyntaxTree } from '../syntax/tree.js';
import { bareTypeName, fieldAt, testAt, withLeading, type Declaration, type Reader } from './reader.js';

const KINDS = new Map<string, SymbolKind>([
  ['function_item', 'function'],
  ['function_signature_item', 'function'],
  ['macro_definition', 'function'],
  ['struct_item', 'struct'],
  ['union_item', 'struct'],
  ['enum_item', 'enum'],
  ['trait_item', 'interface'],
  ['type_item', 'type'],
  ['const_item', 'constant'],
  ['static_item', 'variable'],
  ['mod_item', 'module'],
]);
const RENAME = /\brename\s*=\s*"([^"]+)"/;
const TEST_ATTRIBUTE = /^#\[(?:\w+::)?(?:rs)?test\b/;
const TEST_ONLY = /^#\[cfg\((?:all\()?test\b/;
const ROUTE_ATTRIBUTE = /^#\[(?:\w+::)?(get|post|put|patch|delete|head|options)\(\s*"(\/[^"]*)"/;
const OWN_PATH = /^(?:crate|super)::/;

const itemsIn = (block: Syntax | undefined): [Syntax, Syntax[]][] => withLeading(block, 'attribute_item');
const allItems = (tree: SyntaxTree): [Syntax, Syntax[]][] =>
  tree.all('source_file', 'declaration_list').flatMap(itemsIn);

function fieldsOf(body: Syntax | undefined): SymbolField[] {
  return itemsIn(body).flatMap(([member, attributes]) => {
    const alias = RENAME.exec(attributes.map(({ text }) => text).join())?.[1];
    return member.getAll('name').map((name) => ({ ...fieldAt(name), alias }));
  });
}

/** `isOpen` is for the members of a trait, which are public without saying so. */
function declarationsIn(block: Syntax | undefined, parent?: string, isOpen = false): Declaration[] {
  const holdsMethods = parent && block?.parent?.type !== 'mod_item';
  return itemsIn(block).flatMap(([node, leading]): Declaration[] => {
    const [body, type] = [node.get('body'), node.get('type')];
    if (node.type === 'impl_item')
      return declarationsIn(body, type && bareTypeName(type), !!node.get('trait'));
    const [kind, name] = [KINDS.get(node.type), node.get('name')?.text];
    if (!kind || !name || (kind === 'module' && !body) || leading.some(({ text }) => TEST_ONLY.test(text)))
      return [];
    const exported = isOpen || !!node.first('visibility_modifier');
    const declared: Declaration = { node, leading, name, kind, exported, parent };
    if (['struct', 'enum'].includes(kind)) return [{ ...declared, fields: fieldsOf(body) }];
    if (kind === 'module' || kind === 'interface')
      return [declared, ...declarationsIn(body, name, kind === 'interface' && exported)];
    return [kind === 'function' && holdsMethods ? { ...declared, kind: 'method' } : declared];
  });
}

/** `a::b` and `a::c` for `a::{b, c as d}`. */
function usedPaths(node: Syntax | undefined): string[] {
  if (!node) return [];
  if (node.type === 'use_list') return node.parts.flatMap(usedPaths);
  if (node.type === 'use_as_clause' || node.type === 'use_wildcard') return usedPaths(node.parts[0]);
  if (node.type !== 'scoped_use_list') return [node.text.replace(/\s+/g, '')];
  const [prefix] = usedPaths(node.get('path'));
  return usedPaths(node.get('list')).map((rest) =>
    !prefix ? rest : rest === 'self' ? prefix : `${prefix}::${rest}`,
  );
}

/** Restates a path that is written inside `mod name { … }` as the top of the file would write it. */
function fromFileTop(path: string, node: Syntax): string {
  const parts = path.split('::');
  for (let inner = node.closest('mod_item'); inner; inner = inner.closest('mod_item')) {
    if (parts[0] === 'self') parts.splice(1, 0, inner.get('name')?.text ?? '');
    else if (parts[0] === 'super' && parts[1] === 'super') parts.shift();
    else if (parts[0] === 'super') parts[0] = 'self';
  }
  return parts.join('::');
}

function importsOf(tree: SyntaxTree): Import[] {
  const testItems = allItems(tree).filter(([, attributes]) =>
    attributes.some(({ text }) => TEST_ONLY.test(text) || TEST_ATTRIBUTE.test(text)),
  );
  const at = (node: Syntax, path: string, kind: Import['kind']): Import => ({
    specifier: fromFileTop(path, node),
    line: node.line,
    kind,
    names: [],
    forTests: testItems.some(([item]) => item.start <= node.start && node.end <= item.end) || undefined,
  });
  const used = tree.all('use_declaration').flatMap((node) => {
    const kind = node.first('visibility_modifier') ? 're-export' : 'import';
    return usedPaths(node.get('argument')).map((path) => at(node, path, kind));
  });
  const modules = tree
    .all('mod_item')
    .filter((node) => !node.get('body'))
    .map((node) => at(node, `self::${node.get('name')?.text}`, 'module'));
  const spelledOut = tree
    .all('scoped_identifier', 'scoped_type_identifier')
    .filter((node) => node.field !== 'path' && OWN_PATH.test(node.text) && !node.closest('use_declaration'))
    .map((node) => at(node, node.text, 'import'));
  return uniqueBy([...used, ...modules, ...spelledOut], (entry) => `${entry.forTests} ${entry.specifier}`);
}

/** The names called in `get(list).post(add)` or `web::get().to(list)`. */
function calledNames(call: Syntax | undefined): string[] {
  const callee = call?.get('function');
  if (!callee) return [];
  return [...calledNames(callee.get('value')), (callee.get('field') ?? callee.get('name') ?? callee).text];
}

function routesOf(node: Syntax): Route[] {
  if (node.type === 'attribute_item') {
    const [, verb, path] = ROUTE_ATTRIBUTE.exec(node.text) ?? [];
    return verb && path ? [{ method: verb.toUpperCase(), path, line: node.line }] : [];
  }
  if (node.get('function')?.get('field')?.text !== 'route') return [];
  const [pattern, handlers] = node.get('arguments')?.parts ?? [];
  const path = stringValue(pattern);
  if (!pattern || !path?.startsWith('/')) return [];
  const methods = calledNames(handlers)
    .map((name) => name.toUpperCase())
    .filter((name) => HTTP_METHODS.includes(name));
  return (methods.length ? methods : ['ANY']).map((method) => ({ method, path, line: pattern.line }));
}

export const rust: Reader = {
  declarations: (tree) => declarationsIn(tree.root),
  imports: importsOf,
  routes: (tree) => tree.all('attribute_item', 'call_expression').flatMap(routesOf),
  tests: (tree) =>
    allItems(tree)
      .filter(([, attributes]) => attributes.some(({ text }) => TEST_ATTRIBUTE.test(text)))
      .map(([node]) => testAt(node, node.get('name')?.text ?? '')),
};
