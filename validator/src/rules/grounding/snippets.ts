// The code that a spec shows in fenced blocks, read with the same parsers as the project's own.
import type { FileFacts } from '../../code/facts.js';
import { sourceFileAt } from '../../code/source-files.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { codeIn } from '../../markdown/outline.js';
import type { Code } from '../../model/outline.js';
import { folderOf, pathIn } from '../../model/paths.js';
import type { Spec } from '../../model/spec.js';
import { codebaseOf } from '../../project/codebase.js';
import { bindingDocuments, languagesOf } from './scope.js';

export interface Snippet {
  /** The document that shows it. */
  file: string;
  block: Code;
  /** A source file beside that document, as which it is parsed and its imports are resolved. */
  path: string;
  language: string;
  facts(): Promise<FileFacts>;
}

const EXTENSIONS = new Map(
  Object.entries({
    ts: 'typescript ts',
    tsx: 'tsx jsx',
    js: 'javascript js mjs',
    py: 'python py',
    go: 'go golang',
    rs: 'rust rs',
    java: 'java',
  }).flatMap(([extension, labels]) => labels.split(' ').map((label) => [label, extension] as const)),
);

export const familyOf = (language: string): string => (language === 'JavaScript' ? 'TypeScript' : language);

/** The blocks in a language that the project is written in. None is parsed until its facts are asked for. */
export const snippetsOf = query(async (project: Project, spec: Spec): Promise<Snippet[]> => {
  const families = new Set((await languagesOf(project)).map(familyOf));
  return bindingDocuments(spec).flatMap(({ file, outline }) =>
    codeIn(outline.blocks).flatMap((block) => {
      const path = pathIn(folderOf(file), `snippet.${EXTENSIONS.get(block.language)}`);
      const language = familyOf(sourceFileAt(path)?.language ?? '');
      if (!families.has(language)) return [];
      let facts: Promise<FileFacts> | undefined;
      const read = (): Promise<FileFacts> => (facts ??= codebaseOf(project).factsOfText(path, block.text));
      return { file, block, path, language, facts: read };
    }),
  );
});
