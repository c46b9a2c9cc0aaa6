import type { SymbolField, SymbolKind } from '../facts.js';
import { stringValue, type Syntax, type SyntaxTree } from '../syntax/tree.js';
import { bareTypeName, withLeading, type Declaration } from './reader.js';

const KINDS = new Map<string, SymbolKind>([
  ['function_declaration', 'function'],
  ['generator_function_declaration', 'function'],
  ['function_expression', 'function'],
  ['generator_function', 'function'],
  ['arrow_function', 'function'],
  ['class_declaration', 'class'],
  ['abstract_class_declaration', 'class'],
  ['class', 'class'],
  ['interface_declaration', 'interface'],
  ['type_alias_declaration', 'type'],
  ['enum_declaration', 'enum'],
  ['internal_module', 'module'],
]);
const METHODS = ['method_definition', 'method_signature', 'abstract_method_signature'];
const PROPERTIES = ['property_signature', 'public_field_definition', 'field_definition', 'enum_assignment'];
/** `module.exports`, `exports.total` or `module.exports.total`. */
const COMMONJS_EXPORT = /^(?:module\.exports|(?:module\.)?exports\.([\w$]+))$/;

const keyOf = (member: Syntax): Syntax | undefined => member.get('name') ?? member.get('property');
const named = (key: Syntax): SymbolField => ({ name: stringValue(key) ?? key.text, line: key.line });

function fieldsOf(body: Syntax): SymbolField[] {
  return body.parts.flatMap((member): SymbolField[] => {
    const key = keyOf(member);
    if (member.field === 'name') return [named(member)];
    if (key && (PROPERTIES.includes(member.type) || member.first('get'))) return [named(key)];
    if (key?.text !== 'constructor') return [];
    const declared = (member.get('parameters')?.parts ?? [])
      .filter((parameter) => parameter.first('accessibility_modifier', 'readonly'))
      .map((parameter) => parameter.get('pattern'));
    const assigned = member
      .find('assignment_expression')
      .map((assignment) => assignment.get('left'))
      .map((left) => (left?.get('object')?.type === 'this' ? left.get('property') : undefined));
    return [...declared, ...assigned].flatMap((name) => (name ? named(name) : []));
  });
}

const joined = (type: Syntax): Syntax[] =>
  type.type === 'intersection_type' ? type.parts.flatMap(joined) : [type];

function shapeOf(node: Syntax, kind: SymbolKind): Pick<Declaration, 'fields' | 'bases'> {
  if (kind === 'function' || kind === 'module') return {};
  const value = node.get('value');
  const pieces = value ? joined(value) : [];
  const bodies = [...node.getAll('body'), ...pieces.filter((piece) => piece.type === 'object_type')];
  if (bodies.length === 0) return {};
  const inherited = (node.first('class_heritage', 'extends_type_clause')?.parts ?? [])
    .flatMap((part) => (part.type.endsWith('_clause') ? part.parts : part))
    .filter((part) => part.type !== 'type_arguments');
  const bases = [...inherited, ...pieces.filter((piece) => piece.type !== 'object_type')].map(bareTypeName);
  return { fields: bodies.flatMap(fieldsOf), bases };
}

function methodsOf(owner: Declaration, body: Syntax | undefined): Declaration[] {
  return withLeading(body, 'decorator').flatMap(([node, leading]): Declaration[] => {
    const key = keyOf(node);
    const isOverload = node.type === 'method_signature' && owner.kind === 'class';
    const isMethod = METHODS.includes(node.type) || node.get('value')?.type === 'arrow_function';
    if (!key || !isMethod || isOverload) return [];
    const isHidden = key.text.startsWith('#') || node.first('accessibility_modifier')?.text === 'private';
    const exported = owner.exported && !isHidden;
    return [{ node, leading, name: named(key).name, kind: 'method', exported, parent: owner.name }];
  });
}

/** The names that a file exports apart from their declarations. */
function namesExportedLater(tree: SyntaxTree): Set<string> {
  const values = tree.root.children.flatMap((statement): (Syntax | undefined)[] => {
    if (statement.type === 'export_statement' && !statement.get('source'))
      return statement.first('export_clause')?.parts.map((entry) => entry.get('name')) ?? statement.parts;
    const assignment = statement.first('assignment_expression');
    if (!COMMONJS_EXPORT.test(assignment?.get('left')?.text ?? '')) return [];
    const right = assignment?.get('right');
    return right?.type === 'object' ? right.parts.map((entry) => entry.get('value') ?? entry) : [right];
  });
  return new Set(values.flatMap((value) => (value?.type.endsWith('identifier') ? value.text : [])));
}

/** `shape` is the node that holds the members, where that is not the whole declaration. */
function withMembers(declared: Declaration, shape: Syntax | undefined): Declaration[] {
  if (!shape) return [declared];
  if (declared.kind === 'module')
    return [declared, ...declarationsIn(shape.get('body'), new Set(), declared.name)];
  if (declared.kind === 'function') return [declared];
  if (declared.kind === 'constant' || declared.kind === 'variable')
    return [declared, ...(shape.type === 'object' ? methodsOf(declared, shape) : [])];
  return [{ ...declared, ...shapeOf(shape, declared.kind) }, ...methodsOf(declared, shape.get('body'))];
}

const isRequire = (value: Syntax | undefined): boolean => value?.text.startsWith('require(') ?? false;

function variablesOf(list: Syntax, statement: Syntax, isExported: (name: string) => boolean): Declaration[] {
  return list.parts.flatMap((declarator) => {
    const value = declarator.get('value');
    if (isRequire(value)) return [];
    const kind = KINDS.get(value?.type ?? '') ?? (list.first('const') ? 'constant' : 'variable');
    const node = list.parts.length > 1 ? declarator : statement;
    return (
      declarator.get('name')?.find('identifier', 'shorthand_property_identifier_pattern') ?? []
    ).flatMap(({ text: name }) => withMembers({ node, name, kind, exported: isExported(name) }, value));
  });
}

function commonJsExportOf(statement: Syntax, assignment: Syntax): Declaration[] {
  const match = COMMONJS_EXPORT.exec(assignment.get('left')?.text ?? '');
  const value = assignment.get('right');
  const name = match?.[1] ?? value?.get('name')?.text;
  if (!match || !name || !value || value.type === 'identifier') return [];
  return withMembers(
    { node: statement, name, kind: KINDS.get(value.type) ?? 'constant', exported: true },
    value,
  );
}

function declaredBy(statement: Syntax, exportedLater: ReadonlySet<string>): Declaration[] {
  const isExported = (name: string): boolean =>
    statement.type === 'export_statement' || exportedLater.has(name);
  let node = statement;
  while (['export_statement', 'ambient_declaration', 'expression_statement'].includes(node.type)) {
    const inner = node.parts.find((part) => part.type !== 'decorator');
    if (!inner) return [];
    node = inner;
  }
  if (node.type === 'lexical_declaration' || node.type === 'variable_declaration')
    return variablesOf(node, statement, isExported);
  if (node.type === 'assignment_expression') return commonJsExportOf(statement, node);
  const isAmbientFunction = node.type === 'function_signature' && node.parent?.type === 'ambient_declaration';
  const kind = isAmbientFunction ? 'function' : KINDS.get(node.type);
  const name = node.get('name')?.text ?? 'default';
  return kind ? withMembers({ node: statement, name, kind, exported: isExported(name) }, node) : [];
}

function declarationsIn(
  block: Syntax | undefined,
  exportedLater: ReadonlySet<string>,
  parent?: string,
): Declaration[] {
  return (block?.parts ?? [])
    .flatMap((statement) => declaredBy(statement, exportedLater))
    .map((declared) => ({ parent, ...declared }));
}

export function javascriptDeclarations(tree: SyntaxTree): Declaration[] {
  return declarationsIn(tree.root, namesExportedLater(tree));
}
