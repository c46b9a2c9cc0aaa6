// Every path and import that a spec names, held against the project.
import { pathsInDocument, type PathMention } from '../../formats/paths.js';
import type { Project } from '../../project/project.js';
import { groupBy } from '../../model/collections.js';
import type { Place, Spec } from '../../model/spec.js';
import { belongsInRepository } from './checkable.js';
import type { PlaceTest } from './instructions.js';
import { locatorOf } from '../../project/locate.js';
import { createdTest, removedTest } from './planned.js';
import { bindingDocuments, isHeldToCode } from './scope.js';
import { shownImports } from './shown-imports.js';
import { similarFile } from './similar-file.js';

export interface Reference extends Omit<PathMention, 'line'> {
  at: Place;
  /** The import as a code block writes it. */
  imported?: string;
}

export interface PathCheck {
  path: string;
  /** Its first mention. */
  at: Place;
  /** `new` and `removed`: absent, as the spec says. `unchecked`: absent, but perhaps not the repository's to hold. */
  status: 'found' | 'renamed' | 'new' | 'removed' | 'missing' | 'unchecked';
  /** Where it is, if not as written; for a missing path, the nearest real file. */
  actual?: string;
}

const RELATIVE = /^(?:\.\.?\/)+/;

/** The mentions of each path, in the order of the spec. */
export async function referencesOf(
  spec: Spec,
  project: Project,
  isWanted: PlaceTest = () => true,
  withImports = true,
): Promise<Reference[][]> {
  const references = bindingDocuments(spec).flatMap((document) =>
    pathsInDocument(document).map(({ line, ...mention }): Reference => ({
      ...mention,
      at: { file: document.file, line },
    })),
  );
  const imports = withImports ? await shownImports(spec, project, isWanted) : [];
  for (const { at, specifier, language, target } of imports) {
    // A block does not say which file it is, so only the end of a relative import tells anything.
    const isWrittenAsPath = language === 'TypeScript' && /^(?:[@~#]\/|\$lib\/|\.)/.test(specifier);
    const resolved = target.kind === 'missing' && !specifier.startsWith('.') ? target.path : undefined;
    const path = isWrittenAsPath ? specifier.replace(RELATIVE, '') : resolved;
    if (path && /\w/.test(path))
      references.push({ path, kind: 'module', at, intent: 'read', hedged: false, imported: specifier });
  }
  return [
    ...groupBy(
      references.filter(({ at }) => isWanted(at)),
      ({ path }) => path,
    ).values(),
  ];
}

/** The rows of a report's file path table. Empty where there is no code to check against. */
export async function filePathCheck(spec: Spec, project: Project): Promise<PathCheck[]> {
  if (!(await isHeldToCode(spec, project))) return [];
  const isRemoved = removedTest(spec);
  const rows: PathCheck[] = [];
  for (const [reference] of await referencesOf(spec, project)) {
    if (!reference) continue;
    const { path, at } = reference;
    const location = await locatorOf(project).locate(path, at.file);
    if (location.kind === 'found') {
      const actual = location.path === path ? undefined : location.path;
      rows.push({ path, at, status: location.how === 'renamed' ? 'renamed' : 'found', actual });
    } else if (location.kind === 'ambiguous') rows.push({ path, at, status: 'found' });
    else if (createdTest(spec)(path)) rows.push({ path, at, status: 'new' });
    else if (isRemoved(path)) rows.push({ path, at, status: 'removed' });
    else if (location.kind === 'outside' || !(await belongsInRepository(reference, project)))
      rows.push({ path, at, status: 'unchecked' });
    else rows.push({ path, at, status: 'missing', actual: similarFile(path, project)?.path });
  }
  return rows;
}
