import { uniqueBy } from '../../model/collections.js';
import type { Import, Route, SymbolKind, TestCase } from '../facts.js';
import { HTTP_METHODS } from '../file-routes.js';
import { stringValue, type Syntax, type SyntaxTree } from '../syntax/tree.js';
import { bareTypeName, fieldAt, joinRoute, testAt, type Declaration, type Reader } from './reader.js';

const KINDS = new Map<string, SymbolKind>([
  ['class_declaration', 'class'],
  ['record_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['annotation_type_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['method_declaration', 'method'],
]);
/** `com.shop.Cart`, written out instead of imported. */
const QUALIFIED_TYPE = /^(?:[a-z]\w*\.){2,}[A-Z]\w*$/;
const MAPPING = /^(Get|Post|Put|Patch|Delete|Request)Mapping$/;

const annotationsOf = (node: Syntax | undefined): Syntax[] =>
  node?.first('modifiers')?.every('annotation', 'marker_annotation') ?? [];
const nameOf = (node: Syntax): string => node.get('name')?.text ?? '';

function argumentOf(annotation: Syntax | undefined, ...keys: string[]): Syntax | undefined {
  const given = annotation?.get('arguments')?.parts ?? [];
  const argument = given.find((part) => keys.includes(part.get('key')?.text ?? 'value'));
  return argument?.get('value') ?? argument;
}

const textOf = (annotation: Syntax | undefined): string | undefined =>
  stringValue(argumentOf(annotation, 'value', 'path')?.find('string_literal')[0]);

function declaredBy(node: Syntax, owner?: Declaration): Declaration[] {
  const kind = KINDS.get(node.type);
  if (!kind) return [];
  const exported = owner?.kind === 'interface' || !!node.first('modifiers')?.first('public');
  const declared: Declaration = { node, name: nameOf(node), kind, exported, parent: owner?.name };
  if (kind === 'method') return [declared];
  const members = (node.get('body')?.parts ?? []).flatMap((member) =>
    member.type === 'enum_body_declarations' ? member.parts : member,
  );
  const fields = [
    ...(node.get('parameters')?.parts ?? []),
    ...members.flatMap((member) => (member.type === 'enum_constant' ? member : member.getAll('declarator'))),
  ].flatMap((field) => field.getAll('name').map(fieldAt));
  const bases = node
    .every('superclass', 'super_interfaces', 'extends_interfaces')
    .flatMap((clause) => (clause.first('type_list') ?? clause).parts.map(bareTypeName));
  return [{ ...declared, fields, bases }, ...members.flatMap((member) => declaredBy(member, declared))];
}

function importsOf(tree: SyntaxTree): Import[] {
  const at = (node: Syntax, specifier: string): Import => ({
    specifier,
    line: node.line,
    kind: 'import',
    names: [],
  });
  const declared = tree
    .all('import_declaration')
    .map((node) => at(node, node.parts.map(({ text }) => text).join('.')));
  const spelledOut = tree
    .all('scoped_type_identifier', 'field_access')
    .filter(({ text }) => QUALIFIED_TYPE.test(text) && !text.startsWith('this.'))
    .map((node) => at(node, node.text));
  return uniqueBy([...declared, ...spelledOut], ({ specifier }) => specifier);
}

/** Spring's `@GetMapping("/users")`, or JAX-RS's `@GET` with `@Path`. */
function routesOf(method: Syntax): Route[] {
  const pathOn = (node: Syntax | undefined): string =>
    textOf(annotationsOf(node).find((mark) => nameOf(mark) === 'Path' || MAPPING.test(nameOf(mark)))) ?? '';
  return annotationsOf(method).flatMap((annotation) => {
    const verb = MAPPING.exec(nameOf(annotation))?.[1]?.toUpperCase() ?? nameOf(annotation);
    if (verb !== 'REQUEST' && !HTTP_METHODS.includes(verb)) return [];
    const stated = verb === 'REQUEST' ? (argumentOf(annotation, 'method')?.text ?? '') : verb;
    const path = joinRoute(
      pathOn(method.closest('class_declaration', 'interface_declaration')),
      pathOn(method),
    );
    return {
      method: HTTP_METHODS.find((known) => stated.includes(known)) ?? 'ANY',
      path,
      line: annotation.line,
    };
  });
}

function testOf(method: Syntax): TestCase[] {
  const annotations = annotationsOf(method);
  if (!annotations.some((annotation) => nameOf(annotation).endsWith('Test'))) return [];
  return [
    testAt(method, textOf(annotations.find((mark) => nameOf(mark) === 'DisplayName')) ?? nameOf(method)),
  ];
}

export const java: Reader = {
  declarations: (tree) => tree.root.parts.flatMap((node) => declaredBy(node)),
  imports: importsOf,
  routes: (tree) => tree.all('method_declaration').flatMap(routesOf),
  tests: (tree) => tree.all('method_declaration').flatMap(testOf),
};
