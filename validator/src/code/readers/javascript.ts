// JavaScript, TypeScript and TSX, whose grammars share their node names.
import type { Import, Route, TestCase } from '../facts.js';
import { HTTP_METHODS } from '../file-routes.js';
import { builtSql } from '../quality/built-sql.js';
import { mutableInJavaScript } from '../quality/mutable-exports.js';
import { swallowedInJavaScript } from '../quality/swallowed-errors.js';
import { stringValue, type Syntax, type SyntaxTree } from '../syntax/tree.js';
import { javascriptDeclarations } from './javascript-symbols.js';
import { joinRoute, testAt, withLeading, type Reader } from './reader.js';

/** `it`, `test.skip`, `describe.each`, `Deno.test`. */
const TEST_CALL = /^(?:Deno\.)?(?:it|test|describe|suite|context|specify)(?:\.\w+){0,2}$/;
const ROUTER_NAME = /(?:app|router|routes?|server|fastify)$/i;
const HANDLERS = ['arrow_function', 'function_expression'];

const argumentsOf = (call: Syntax | undefined): Syntax[] => call?.get('arguments')?.parts ?? [];

function importOf(node: Syntax): Import[] {
  const { line } = node;
  if (node.type === 'call_expression') {
    const callee = node.get('function');
    const kind = callee?.type === 'import' ? 'dynamic' : callee?.text === 'require' ? 'require' : undefined;
    const specifier = kind && stringValue(argumentsOf(node)[0]);
    return kind && specifier ? [{ specifier, line, kind, names: [] }] : [];
  }
  const specifier = stringValue((node.first('import_require_clause') ?? node).get('source'));
  if (!specifier) return [];
  const names = node
    .find('import_specifier', 'export_specifier')
    .flatMap((entry) => entry.get('name')?.text ?? []);
  return [{ specifier, line, kind: node.type === 'export_statement' ? 're-export' : 'import', names }];
}

function methodNamed(name = ''): string | undefined {
  const method = name.toUpperCase();
  return method === 'ALL' ? 'ANY' : HTTP_METHODS.find((known) => known === method);
}

/** The path in `router.route('/users').get(list).post(add)`, from any call of the chain. */
function chainedPath(receiver: Syntax | undefined): string | undefined {
  for (let call = receiver; call?.type === 'call_expression'; call = call.get('function')?.get('object')) {
    const name = call.get('function')?.get('property')?.text;
    if (name === 'route') return stringValue(argumentsOf(call)[0]);
    if (!methodNamed(name)) break;
  }
  return undefined;
}

/** `app.get('/users', list)`. A client's `api.get('/users', options)` has neither a router's name nor a handler. */
function registeredRoute(call: Syntax): Route[] {
  const name = call.get('function')?.get('property');
  const method = methodNamed(name?.text);
  if (!name || !method) return [];
  const receiver = call.get('function')?.get('object');
  const [first, ...rest] = argumentsOf(call);
  const isServed =
    rest.some(({ type }) => HANDLERS.includes(type)) ||
    (rest.length > 0 && ROUTER_NAME.test(receiver?.text.slice(-10) ?? ''));
  const path = isServed ? (stringValue(first) ?? chainedPath(receiver)) : chainedPath(receiver);
  return path?.startsWith('/') ? [{ method, path, line: name.line }] : [];
}

function decoratorCall(decorator: Syntax): { name?: string; path: string; line: number } {
  const call = decorator.first('call_expression');
  return {
    name: call?.get('function')?.text,
    path: stringValue(argumentsOf(call)[0]) ?? '',
    line: decorator.line,
  };
}

/** `@Get(':id')` in a class marked `@Controller('users')`. */
function decoratedRoutes(owner: Syntax): Route[] {
  const controller = [...owner.every('decorator'), ...(owner.parent?.every('decorator') ?? [])]
    .map(decoratorCall)
    .find(({ name }) => name?.endsWith('Controller'));
  if (!controller) return [];
  return withLeading(owner.get('body'), 'decorator')
    .flatMap(([member, leading]) => [...leading, ...member.every('decorator')].map(decoratorCall))
    .flatMap(({ name, path, line }) => {
      const method = methodNamed(name);
      return method ? { method, path: joinRoute(controller.path, path), line } : [];
    });
}

function testOf(call: Syntax): TestCase[] {
  const callee = call.get('function');
  const name = callee?.type === 'call_expression' ? callee.get('function') : callee;
  if (!name || !TEST_CALL.test(name.text)) return [];
  const [title, ...rest] = argumentsOf(call);
  const isTitle = title?.type === 'string' || title?.type === 'template_string';
  return isTitle && rest.length > 0 ? [testAt(call, title.text.slice(1, -1))] : [];
}

export const javascript: Reader = {
  declarations: javascriptDeclarations,
  imports: (tree) => tree.all('import_statement', 'export_statement', 'call_expression').flatMap(importOf),
  routes: (tree: SyntaxTree) => [
    ...tree.all('call_expression').flatMap(registeredRoute),
    ...tree.all('class_declaration').flatMap(decoratedRoutes),
  ],
  tests: (tree) => tree.all('call_expression').flatMap(testOf),
  hazards: (tree, declarations) => [
    ...swallowedInJavaScript(tree),
    ...builtSql(tree),
    ...mutableInJavaScript(declarations),
  ],
};
