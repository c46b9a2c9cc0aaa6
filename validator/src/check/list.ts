import { loadSpecs, type LoadOptions } from '../formats/load.js';
import type { SpecSummary } from '../model/finding.js';
import { summarise } from '../report/build.js';
import { columns, safe } from '../report/terminal.js';
import { countsOf } from '../report/text.js';

export interface Listed extends Pick<SpecSummary, 'format' | 'path' | 'files' | 'metrics'> {
  /** The documents that the words name, where they do not name the whole spec. */
  named?: string[];
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** The project's specs, unchecked; with `words`, those that hold them all in their path or in a document's. */
export async function listSpecs(options: LoadOptions, words: readonly string[] = []): Promise<Listed[]> {
  const { specs, project } = await loadSpecs(options);
  const isNamed = (path: string): boolean => words.every((word) => lettersOf(path).includes(lettersOf(word)));
  return specs.flatMap((spec) => {
    const { format, path, files, metrics } = summarise(spec, project.workspace.display);
    const listed = { format, path, files, metrics };
    if (isNamed(spec.path)) return listed;
    const named = spec.documents.flatMap(({ file }) =>
      isNamed(file) ? project.workspace.display(file) : [],
    );
    return named.length ? { ...listed, named } : [];
  });
}

export function specLines(specs: readonly Listed[]): string[] {
  return columns(specs.map(({ path, format, metrics }) => [path, format, countsOf(metrics)])).flatMap(
    (line, at) => [line, ...(specs[at]?.named ?? []).map((file) => `  ${safe(file)}`)],
  );
}
