// The source files that a spec's design, plan or proposal names outside any item. They are the spec's as a whole.
import { SOURCE_PATH, sourceFileAt } from '../../code/source-files.js';
import { pathsDrawn } from '../../formats/drawn-paths.js';
import { intentOfLabel } from '../../formats/path-intents.js';
import { pathsInDocument, type PathMention } from '../../formats/paths.js';
import type { Document, Spec } from '../../model/spec.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { specsByPath, type CodeLink, type LinkSource } from './link.js';

/** A file that is drawn only to show where the others go. */
const UNTOUCHED = /\b(?:existing|unchanged|no changes?|reused?)\b|既存|変更なし|现有|不变/i;

type Named = Pick<PathMention, 'path' | 'intent'> & { isSure: boolean };

function pathsIn(document: Document): Named[] {
  const written = pathsInDocument(document)
    .filter(({ intent }) => intent !== 'delete' && intent !== 'read')
    .map(({ path, intent, hedged }) =>
      hedged ? { path, isSure: false } : { path, intent, isSure: intent !== undefined },
    );
  const drawn = pathsDrawn(document)
    .filter(({ remark }) => !UNTOUCHED.test(remark))
    .map(({ path, remark }) => ({ path, intent: intentOfLabel(remark), isSure: true }));
  return [...written, ...drawn].filter(({ path }) => SOURCE_PATH.test(path));
}

async function linksOf(
  spec: Spec,
  project: Project,
  makers: ReadonlyMap<string, Set<Spec>>,
): Promise<CodeLink[]> {
  const links: CodeLink[] = [];
  // Research and other notes speak of all that was looked at.
  for (const document of spec.documents.filter(({ role }) => role !== 'notes')) {
    for (const { path, intent, isSure } of pathsIn(document)) {
      const location = await locatorOf(project).locate(path, document.file);
      const file = location.kind === 'found' && sourceFileAt(location.path);
      // A file that is only spoken of, and that another spec made, is one that this spec builds on.
      if (!file || (!intent && makers.get(file.path)?.has(spec) === false)) continue;
      const inferred = !isSure || (location.how === 'suffix' && !path.includes('/'));
      const evidence = document.file.slice(spec.path.length).replace(/^\//, '');
      links.push({ spec, path: file.path, isTest: file.isTest, source: 'document', inferred, evidence });
    }
  }
  return links;
}

export const documents: LinkSource = async ({ project, specs, known }) => {
  const makers = specsByPath(known.filter(({ isMade }) => isMade));
  const links: CodeLink[][] = [];
  for (const spec of specs.filter(({ items }) => items.some(({ kind }) => kind !== 'capability')))
    links.push(await linksOf(spec, project, makers));
  return { links: links.flat() };
};
