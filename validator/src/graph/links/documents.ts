// The source files that a spec's design, plan or proposal names outside any item. They are the spec's as a whole.
import { SOURCE_PATH, sourceFileAt } from '../../code/source-files.js';
import { pathsDrawn } from '../../formats/drawn-paths.js';
import { intentOfLabel } from '../../formats/path-intents.js';
import { pathsInDocument, type PathMention } from '../../formats/paths.js';
import type { Document } from '../../model/spec.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { specQuery, type Sketch } from '../sketch.js';
import { specsByPath, type LinkSource, type SketchedLink } from './link.js';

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

const pathsByDocument = specQuery('paths in documents', ({ documents }) =>
  // Research and other notes speak of all that was looked at.
  documents.flatMap((document) =>
    document.role === 'notes' ? [] : { from: document.file, paths: pathsIn(document) },
  ),
);

/** Each link, with whether the document says what is done to the file. */
const linksOf = query(async (project: Project, spec: Sketch): Promise<[SketchedLink, boolean][]> => {
  const links: [SketchedLink, boolean][] = [];
  for (const { from, paths } of await pathsByDocument(spec)) {
    const evidence = from.slice(spec.path.length).replace(/^\//, '');
    for (const { path, intent, isSure } of paths) {
      const location = await locatorOf(project).locate(path, from);
      const file = location.kind === 'found' && sourceFileAt(location.path);
      if (!file) continue;
      const inferred = !isSure || (location.how === 'suffix' && !path.includes('/'));
      links.push([
        { spec, path: file.path, isTest: file.isTest, source: 'document', inferred, evidence },
        intent !== undefined,
      ]);
    }
  }
  return links;
});

export const documents: LinkSource = async ({ project, specs, known }) => {
  const makers = specsByPath(known.filter(({ isMade }) => isMade));
  const links: SketchedLink[] = [];
  for (const spec of specs.filter(({ nodes }) =>
    nodes.some(({ item, kind }) => item && kind !== 'capability'),
  ))
    for (const [link, isWorkedOn] of await linksOf(project, spec))
      // A file that is only spoken of, and that another spec made, is one that this spec builds on.
      if (isWorkedOn || makers.get(link.path)?.has(spec) !== false) links.push(link);
  return { links };
};
