// One pass over the source, without parsing, that tells which type names it holds and where they may be declared.
import type { FoundSymbol } from '../../project/codebase.js';
import { TYPE_KINDS } from '../../code/facts.js';
import { codebaseOf, sourceTexts } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { keptQuery, query } from '../../project/query.js';
import { locatorOf } from '../../project/locate.js';
import { editDistance } from '../../text/nearest.js';

interface TypeIndex {
  /** Every capitalised word in the code. */
  names: Set<string>;
  /** For each type, the files that seem to declare it. Tests and generated files are left out. */
  declaredIn: Map<string, Set<string>>;
}

const CAPITALISED = /\b[A-Z]\w+/g;
const DECLARATION = /\b(?:class|interface|struct|type|enum|record|trait|protocol|model|message) ([A-Z]\w*)/g;

/** The names that a text of source code declares as types. */
export function typesDeclaredIn(text: string): string[] {
  return [...text.matchAll(DECLARATION)].map(([, name = '']) => name);
}

const typeIndexOf = query((project: Project): TypeIndex => {
  const index: TypeIndex = { names: new Set(), declaredIn: new Map() };
  for (const { path, isTest, isGenerated, text } of sourceTexts(project)) {
    for (const name of text.match(CAPITALISED) ?? []) index.names.add(name);
    for (const name of isTest || isGenerated ? [] : typesDeclaredIn(text))
      index.declaredIn.set(name, (index.declaredIn.get(name) ?? new Set()).add(path));
  }
  return index;
});

/** Whether the code holds the name, or a file is called so. */
export const isNamedInCode = keptQuery(
  'type-named',
  (project, name: string) =>
    typeIndexOf(project).names.has(name) || locatorOf(project).named(name).length > 0,
);

export const typeSpeltLike = keptQuery('type-alike', (project, name: string) =>
  [...typeIndexOf(project).declaredIn.keys()].find((other) => editDistance(name, other, 2) <= 2),
);

export const filesDeclaring = keptQuery('type-declared', (project, name: string) => [
  ...(typeIndexOf(project).declaredIn.get(name) ?? []),
]);

/** A name declared more often than this, such as `Props`, means no one type. */
const MOST_DECLARATIONS = 4;

export async function declarationsOf(name: string, project: Project): Promise<FoundSymbol[]> {
  const paths = await filesDeclaring(project, name);
  const found: FoundSymbol[] = [];
  for (const path of paths.length > MOST_DECLARATIONS ? [] : paths) {
    for (const symbol of (await codebaseOf(project).facts(path))?.symbols ?? [])
      if (symbol.name === name && TYPE_KINDS.includes(symbol.kind)) found.push({ path, symbol });
  }
  return found;
}
