// Cuts a source file into the parts that drift compares: each declaration, and each statement between them.
import { qualifiedName, TYPE_KINDS, type Part } from './facts.js';
import type { Declaration } from './readers/reader.js';
import { isImport } from './syntax/imported.js';
import type { Syntax } from './syntax/tree.js';
import { partOf } from './sketch.js';

const MEMBER_LISTS = new Set(['field_declaration_list', 'object_type']);
const LONGEST_LABEL = 40;
/** What a statement is known by: `app.get('/cart'`, `if __name__`, or the name of a field. */
const OPENING = /^[\w$]+(?=\??:)|^[^\n,;={]*/;

const within = (owner: string, name: string): string => (owner ? `${owner}.${name}` : name);
const labelOf = ({ text }: Syntax): string =>
  (OPENING.exec(text.slice(0, LONGEST_LABEL))?.[0] ?? '').replaceAll("'", '"').replace(/[\s(]+$/, '');

/** The list of a type's fields or an enum's members. */
function membersOf(node: Syntax, depth = 3): Syntax | undefined {
  if (node.field === 'body' || MEMBER_LISTS.has(node.type)) return node;
  return depth ? node.parts.map((part) => membersOf(part, depth - 1)).find(Boolean) : undefined;
}

/** The nodes that are lists of parts, and those on the way down to them. */
function layoutOf(root: Syntax, declarations: readonly Declaration[]): Record<'lists' | 'ways', Set<Syntax>> {
  const [lists, ways] = [new Set([root]), new Set<Syntax>()];
  for (const { node, kind } of declarations) {
    for (const list of [node.parent, TYPE_KINDS.includes(kind) ? membersOf(node) : undefined]) {
      if (list) lists.add(list);
      for (let above = list; above && !ways.has(above); above = above.parent) ways.add(above);
    }
  }
  return { lists, ways };
}

/** A class is a part without its members, so that adding one changes no other part. Imports are no part. */
export function partsOf(
  root: Syntax,
  declarations: readonly Declaration[],
  spell: (node: Syntax) => string,
): Part[] {
  const declaredAt = new Map(declarations.map((declared) => [declared.node, declared]));
  const leading = new Set(declarations.flatMap((declared) => declared.leading ?? []));
  const { lists, ways } = layoutOf(root, declarations);
  const parts: Part[] = [];

  /** Collects the parts in a node, and gives the spelling of what is left of it. */
  function rest(node: Syntax, owner: string): string {
    // A declaration that moves to a file of its own gains this word.
    const children = node.children.filter(({ type }) => type !== 'export');
    return children.map((child) => take(child, owner, lists.has(node) && child.isNamed)).join('');
  }

  function take(node: Syntax, owner: string, isListed: boolean): string {
    if (isImport(node) || leading.has(node)) return '';
    const declared = declaredAt.get(node);
    if (!declared && ways.has(node)) return rest(node, owner);
    if (!declared && !isListed) return spell(node);
    const name = declared ? qualifiedName(declared) : within(owner, labelOf(node));
    const part = { name, hash: '' };
    const own = ways.has(node) ? '' : spell(node.get('declaration') ?? node);
    if (own || declared) parts.push(part);
    Object.assign(
      part,
      partOf(name, (declared?.leading ?? []).map(spell).join('') + (own || rest(node, name))),
    );
    return '';
  }

  rest(root, '');
  return parts;
}
