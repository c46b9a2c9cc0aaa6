// What an import contributes to a hash: the names it takes and the package they come from, but not the place
// in the project. So moving a file, and mending the imports that lead to it, changes no hash.
import type { Grammar } from '../source-files.js';
import { stringValue, type Syntax } from './tree.js';

const STATEMENTS = new Set([
  'import_statement',
  'import_from_statement',
  'import_declaration',
  'use_declaration',
  'package_clause',
  'package_declaration',
]);
/** `./cart.js`, and the usual aliases: `@/cart`, `~/cart`, `#cart`, `$lib/cart`, `src/cart`. */
const OWN_MODULE = /^(?:[./~#$]|@\/|src\/)/;
const OWN_CRATE = /^(?:crate|super|self)\b/;
const LOADER = /^(?:import|require|(?:vi|jest)\.(?:mock|doMock|importActual|requireActual))$/;

/** The first step alone, since `@shop/cart` may be an alias too. */
export const originOf = (specifier: string): string =>
  OWN_MODULE.test(specifier) ? '.' : (specifier.replace(/^node:/, '').split('/', 1)[0] ?? '');

export const isImport = (node: Syntax): boolean =>
  STATEMENTS.has(node.type) || (node.type === 'mod_item' && !node.get('body'));

/** The string in `export … from 'x'`, `import('x')` or `require('x')`. */
export function isSpecifier({ field, parent }: Syntax): boolean {
  const callee = parent?.type === 'arguments' ? parent.parent?.get('function') : undefined;
  return field === 'source' || (callee !== undefined && LOADER.test(callee.text));
}

const lastStep = (path: string): string => path.split(/\.|::/).at(-1)?.trim() ?? '';

function inJavaScript(node: Syntax): string[] {
  const origin = originOf(stringValue((node.first('import_require_clause') ?? node).get('source')) ?? '');
  const names = node.find('import_specifier', 'identifier').map((entry) =>
    entry
      .find('identifier')
      .map(({ text }) => text)
      .join(' as '),
  );
  return names.length ? names.map((name) => `${origin} ${name}`) : [origin];
}

function inRust(node: Syntax): string[] {
  const path = node.get('argument')?.text ?? '';
  const origin = OWN_CRATE.test(path) ? '.' : path.split('::', 1)[0];
  return path
    .split(/[{},]/)
    .map(lastStep)
    .filter(Boolean)
    .map((name) => `${origin} ${name}`);
}

/** One entry for each thing that a statement brings in, so that sorting, splitting and joining them changes nothing. */
export function importedBy(node: Syntax, grammar: Grammar): string[] {
  switch (grammar) {
    // A module's name does not tell whose it is.
    case 'python':
      return node.getAll('name').map((name) => lastStep((name.get('name') ?? name).text));
    // A move makes a class need an import that it had no need of, and its name is in the code anyway.
    case 'java':
      return [];
    case 'go':
      return node.find('import_spec').map((entry) => originOf(stringValue(entry.get('path')) ?? ''));
    case 'rust':
      return inRust(node);
    default:
      return inJavaScript(node);
  }
}
