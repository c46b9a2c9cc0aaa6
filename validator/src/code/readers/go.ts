import type { Route, SymbolField, SymbolKind, TestCase } from '../facts.js';
import { HTTP_METHODS } from '../file-routes.js';
import { builtSql } from '../quality/built-sql.js';
import { mutableInGo } from '../quality/mutable-exports.js';
import { swallowedInGo } from '../quality/swallowed-errors.js';
import { stringValue, type Syntax } from '../syntax/tree.js';
import { bareTypeName, fieldAt, joinRoute, testAt, type Declaration, type Reader } from './reader.js';

const CAPITALISED = /^\p{Lu}/u;
const JSON_TAG = /\bjson:"([^",]+)/;
const TEST_FUNCTION = /^(?:Test|Fuzz)(?:$|[^a-z])/;
/** `/users`, `GET /users`, or nothing for the path of the group itself. */
const PATTERN = /^(?:([A-Z]+) +)?(\/.*)$|^$/;

const declare = (node: Syntax, name: string, kind: SymbolKind, parent?: string): Declaration => ({
  node,
  name,
  kind,
  parent,
  exported: CAPITALISED.test(name),
});

function fieldsOf(field: Syntax): SymbolField[] {
  const alias = JSON_TAG.exec(field.get('tag')?.text ?? '')?.[1];
  return field.getAll('name').map((name) => ({ ...fieldAt(name), alias }));
}

function typeOf(spec: Syntax, node: Syntax): Declaration[] {
  const [name = '', type] = [spec.get('name')?.text, spec.get('type')];
  if (type?.type === 'struct_type') {
    const members = type.first('field_declaration_list')?.parts ?? [];
    const bases = members.filter((member) => !member.get('name')).flatMap((member) => member.getAll('type'));
    return [
      { ...declare(node, name, 'struct'), fields: members.flatMap(fieldsOf), bases: bases.map(bareTypeName) },
    ];
  }
  if (type?.type !== 'interface_type') return [declare(node, name, 'type')];
  return [
    { ...declare(node, name, 'interface'), bases: type.every('type_elem').map(bareTypeName) },
    ...type
      .every('method_elem')
      .map((method) => declare(method, method.get('name')?.text ?? '', 'method', name)),
  ];
}

function declaredBy(node: Syntax): Declaration[] {
  const name = node.get('name')?.text ?? '';
  if (node.type === 'function_declaration') return [declare(node, name, 'function')];
  if (node.type === 'method_declaration')
    return [declare(node, name, 'method', node.get('receiver')?.find('type_identifier')[0]?.text)];
  const specs = node.find('type_spec', 'type_alias', 'const_spec', 'var_spec');
  return specs.flatMap((spec) => {
    const whole = specs.length > 1 ? spec : node;
    if (node.type === 'type_declaration') return typeOf(spec, whole);
    return spec
      .getAll('name')
      .filter(({ text }) => text !== '_')
      .map(({ text }) => declare(whole, text, spec.type === 'const_spec' ? 'constant' : 'variable'));
  });
}

/** The prefix of the groups that a call is made in: `users := api.Group("/users")`, or inside chi's `r.Route("/users", …)`. */
function prefixOf(call: Syntax): string {
  const isNamed = (node: Syntax | undefined, name: string): boolean =>
    node?.get('function')?.get('field')?.text === name;
  const enclosing = call.closest('func_literal')?.parent?.parent;
  const receiver = call.get('function')?.get('operand')?.text;
  let group: Syntax | undefined;
  for (let scope = call.parent; scope && !group; scope = scope.parent) {
    const declared = scope
      .every('short_var_declaration')
      .findLast((node) => node.end <= call.start && node.get('left')?.text === receiver);
    group = declared?.get('right')?.parts[0];
  }
  const outer = isNamed(group, 'Group') ? group : enclosing;
  if (!outer || !(isNamed(outer, 'Group') || isNamed(outer, 'Route'))) return '';
  return prefixOf(outer) + (stringValue(outer.get('arguments')?.parts[0]) ?? '');
}

function routeOf(call: Syntax): Route[] {
  const verb = call.get('function')?.get('field')?.text.toUpperCase() ?? '';
  if (!HTTP_METHODS.includes(verb) && verb !== 'HANDLE' && verb !== 'HANDLEFUNC') return [];
  const [pattern, handler] = call.get('arguments')?.parts ?? [];
  const [match, stated, path = ''] = PATTERN.exec(stringValue(pattern) ?? '?') ?? [];
  if (match === undefined || !handler || handler.type === 'nil' || handler.type === 'unary_expression')
    return [];
  // gorilla/mux names the method after the handler: `.Methods("GET")`.
  const after =
    call.parent?.get('field')?.text === 'Methods' ? call.parent.parent?.get('arguments') : undefined;
  const method = verb.startsWith('HANDLE') ? (stated ?? stringValue(after?.parts[0]) ?? 'ANY') : verb;
  return [{ method, path: joinRoute(prefixOf(call), path), line: call.line }];
}

function testOf(node: Syntax): TestCase[] {
  if (node.type === 'call_expression') {
    const title = node.get('function')?.text === 't.Run' && stringValue(node.get('arguments')?.parts[0]);
    return title ? [testAt(node, title)] : [];
  }
  const name = node.get('name')?.text ?? '';
  return TEST_FUNCTION.test(name) ? [testAt(node, name)] : [];
}

export const go: Reader = {
  declarations: (tree) => tree.root.parts.flatMap(declaredBy),
  imports: (tree) =>
    tree.all('import_spec').flatMap((spec) => {
      const specifier = stringValue(spec.get('path'));
      return specifier ? { specifier, line: spec.line, kind: 'import', names: [] } : [];
    }),
  routes: (tree) => tree.all('call_expression').flatMap(routeOf),
  tests: (tree) => tree.all('function_declaration', 'method_declaration', 'call_expression').flatMap(testOf),
  hazards: (tree, declarations) => [
    ...swallowedInGo(tree),
    ...builtSql(tree),
    ...mutableInGo(tree, declarations),
  ],
};
