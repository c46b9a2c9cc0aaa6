import type { Resolution } from '../../code/imports/resolution.js';
import type { Project } from '../../project/project.js';
import type { Place, Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/codebase.js';
import type { PlaceTest } from './instructions.js';
import { snippetsOf } from './snippets.js';

export interface ShownImport {
  at: Place;
  specifier: string;
  language: string;
  target: Resolution;
}

const MAY_IMPORT = /\bimport\b|\brequire\(/;
/** In these, an import names a file or a package that a manifest lists. */
const RESOLVED_LANGUAGES = ['TypeScript', 'Python', 'Go'];

/** The imports in a spec's code blocks, with where each would lead. */
export async function shownImports(
  spec: Spec,
  project: Project,
  isWanted: PlaceTest,
): Promise<ShownImport[]> {
  const found: ShownImport[] = [];
  for (const { file, block, path, language, facts } of await snippetsOf(project, spec)) {
    if (!RESOLVED_LANGUAGES.includes(language) || !MAY_IMPORT.test(block.text)) continue;
    if (!isWanted({ file, line: block.line })) continue;
    for (const { specifier, names, line } of (await facts()).imports) {
      const target = await codebaseOf(project).resolve(path, specifier, names);
      found.push({ at: { file, line: block.line + line }, specifier, language, target });
    }
  }
  return found;
}
