import type { Import, Route, SymbolField } from '../facts.js';
import { HTTP_METHODS } from '../file-routes.js';
import { isDocstring } from '../syntax/canonical.js';
import { remarksOf } from '../syntax/comments.js';
import { stringValue, type Syntax, type SyntaxTree } from '../syntax/tree.js';
import { bareTypeName, fieldAt, joinRoute, testAt, type Declaration, type Reader } from './reader.js';

/** Statements whose blocks still declare at the level of the module. */
const CONDITIONAL = /^(?:block|(?:if|try)_statement|(?:elif|else|except|finally)_clause)$/;
const CONSTANT_NAME = /^[A-Z_][A-Z\d_]*$/;
const DYNAMIC_IMPORT = /^(?:(?:importlib\.)?import_module|__import__)$/;

const argumentsOf = (call: Syntax | undefined): Syntax[] => call?.get('arguments')?.parts ?? [];
const keyword = (call: Syntax | undefined, name: string): Syntax | undefined =>
  argumentsOf(call)
    .find((argument) => argument.get('name')?.text === name)
    ?.get('value');

function fieldsOf(body: Syntax): SymbolField[] {
  const declared = body.parts.map((statement) => statement.first('assignment')?.get('left'));
  const properties = body
    .every('decorated_definition')
    .filter((member) => member.every('decorator').some(({ text }) => text.endsWith('property')))
    .map((member) => member.get('definition')?.get('name'));
  const assigned = body
    .find('assignment')
    .map((assignment) => assignment.get('left'))
    .map((left) => (left?.get('object')?.text === 'self' ? left.get('attribute') : undefined));
  return [...declared, ...properties, ...assigned].flatMap((name) =>
    name?.type === 'identifier' ? fieldAt(name) : [],
  );
}

function definedBy(statement: Syntax, owner?: Declaration): Declaration[] {
  const definition = statement.get('definition') ?? statement;
  const [name, body] = [definition.get('name')?.text, definition.get('body')];
  if (!name || !body) return [];
  const docstring = body.parts.slice(0, 1).find(isDocstring)?.children[0];
  const declared: Declaration = {
    node: statement,
    name,
    kind: owner ? 'method' : 'function',
    exported: !name.startsWith('_') && (owner?.exported ?? true),
    parent: owner?.name,
    doc: docstring && remarksOf(docstring)[0]?.text,
  };
  if (definition.type !== 'class_definition') return [declared];
  const bases = (definition.get('superclasses')?.parts ?? [])
    .filter(({ type }) => type !== 'keyword_argument')
    .map(bareTypeName);
  const kind = bases.some((base) => base.endsWith('Enum')) ? 'enum' : 'class';
  return [
    { ...declared, kind, bases, fields: fieldsOf(body) },
    ...body.parts.flatMap((m) => definedBy(m, declared)),
  ];
}

function declaredBy(node: Syntax): Declaration[] {
  if (CONDITIONAL.test(node.type)) return node.parts.flatMap(declaredBy);
  const isAlias = node.type === 'type_alias_statement';
  const target = isAlias ? node.find('identifier')[0] : node.first('assignment')?.get('left');
  if (target?.type !== 'identifier') return definedBy(node);
  const name = target.text;
  const kind = isAlias ? 'type' : CONSTANT_NAME.test(name) ? 'constant' : 'variable';
  return [{ node, name, kind, exported: !name.startsWith('_') }];
}

function importsOf(node: Syntax): Import[] {
  const { line } = node;
  if (node.type === 'call') {
    const specifier =
      DYNAMIC_IMPORT.test(node.get('function')?.text ?? '') && stringValue(argumentsOf(node)[0]);
    return specifier ? [{ specifier, line, kind: 'dynamic', names: [] }] : [];
  }
  const names = node.getAll('name').map((name) => (name.get('name') ?? name).text);
  const specifier = node.get('module_name')?.text;
  if (specifier) return [{ specifier, line, kind: 'import', names }];
  return names.map((name) => ({ specifier: name, line, kind: 'import', names: [] }));
}

/** The prefix of each `router = APIRouter(prefix="/users")` or Flask blueprint. */
function routerPrefixes(tree: SyntaxTree): Map<string | undefined, string | undefined> {
  return new Map(
    tree.root.children
      .flatMap((statement) => statement.every('assignment'))
      .map((assignment) => {
        const call = assignment.get('right');
        return [
          assignment.get('left')?.text,
          stringValue(keyword(call, 'prefix') ?? keyword(call, 'url_prefix')),
        ];
      }),
  );
}

function decoratedRoutes(tree: SyntaxTree): Route[] {
  const prefixes = routerPrefixes(tree);
  return tree.all('decorator').flatMap((decorator) => {
    const call = decorator.first('call');
    const verb = call?.get('function')?.get('attribute')?.text.toUpperCase() ?? '';
    const path = stringValue(argumentsOf(call)[0]);
    if (path === undefined || (path !== '' && !path.startsWith('/'))) return [];
    const listed = keyword(call, 'methods')?.parts.flatMap(
      (method) => stringValue(method)?.toUpperCase() ?? [],
    );
    const methods = verb.endsWith('ROUTE')
      ? (listed ?? ['GET'])
      : HTTP_METHODS.filter((known) => known === verb);
    const prefix = prefixes.get(call?.get('function')?.get('object')?.text) ?? '';
    return methods.map((method) => ({ method, path: joinRoute(prefix, path), line: decorator.line }));
  });
}

/** Django's `urlpatterns = [path("users/", view)]`. */
function listedRoutes(tree: SyntaxTree): Route[] {
  return tree.all('call').flatMap((call) => {
    const path = call.get('function')?.text === 'path' ? stringValue(argumentsOf(call)[0]) : undefined;
    const isListed = call.parent?.parent?.get('left')?.text === 'urlpatterns';
    return path !== undefined && isListed
      ? { method: 'ANY', path: joinRoute('', path), line: call.line }
      : [];
  });
}

export const python: Reader = {
  declarations: (tree) => tree.root.parts.flatMap(declaredBy),
  imports: (tree) => tree.all('import_statement', 'import_from_statement', 'call').flatMap(importsOf),
  routes: (tree) => [...decoratedRoutes(tree), ...listedRoutes(tree)],
  tests: (tree) =>
    tree.all('function_definition').flatMap((node) => {
      const name = node.get('name')?.text;
      return name?.startsWith('test_') ? testAt(node, name) : [];
    }),
  docstrings: (tree) =>
    tree
      .all('expression_statement')
      .filter(isDocstring)
      .flatMap((statement) => statement.children),
};
