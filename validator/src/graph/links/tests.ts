// A test belongs where the file that it tests belongs: the one that it is named after, or else those it imports.
import { hasImports, subjectOf, type SourceFile } from '../../code/source-files.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { codebaseOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { keyOf, wordsOf } from '../../text/words.js';
import type { CodeLink, LinkSource } from './link.js';

/** A file that more tests import than this, such as shared types, is what they use and not what they test. */
const MOST_IMPORTERS = 5;

const nameKey = ({ path }: SourceFile): string => keyOf(wordsOf(subjectOf(path)));

/** The files that a test imports one by one. A whole package says nothing of which file is tested. */
async function importedBy(test: SourceFile, project: Project): Promise<string[]> {
  const imports = hasImports(test) ? await codebaseOf(project).imports(test.path) : [];
  return imports.flatMap(({ target }) =>
    target.kind === 'project' && target.files.length === 1 ? target.files : [],
  );
}

/** Of several files of the test's name, the one that it imports or that shares the most folders with it. */
function namesakeOf(test: SourceFile, alike: readonly SourceFile[], imported: string[]): string | undefined {
  const folders = new Set(folderOf(test.path).split('/'));
  const nearness = (path: string): number =>
    imported.includes(path)
      ? Infinity
      : folderOf(path)
          .split('/')
          .reduce((sum, folder) => sum + (folders.has(folder) ? 1 : -0.1), 0);
  const family = (file: SourceFile): string =>
    /Script|Vue|Svelte|Astro/.test(file.language) ? '' : file.language;
  const [best, next] = alike
    .filter((file) => family(file) === family(test))
    .map(({ path }) => ({ path, near: nearness(path) }))
    .sort((a, b) => b.near - a.near);
  return best?.near === next?.near ? undefined : best?.path;
}

export const tests: LinkSource = async ({ project, files, known }) => {
  const byPath = groupBy(known, ({ path }) => path);
  const byName = groupBy(
    files.filter(({ isTest }) => !isTest),
    nameKey,
  );
  const tested: { test: string; subject: string; isNamesake: boolean }[] = [];
  for (const test of known.length ? files.filter(({ isTest }) => isTest) : []) {
    const imported = await importedBy(test, project);
    const namesake = namesakeOf(test, byName.get(nameKey(test)) ?? [], imported);
    for (const subject of new Set(namesake ? [namesake] : imported))
      tested.push({ test: test.path, subject, isNamesake: subject === namesake });
  }
  const importers = groupBy(tested, ({ subject }) => subject);
  const follow = (from: string, path: string, isTest: boolean, evidence: string): CodeLink[] =>
    uniqueBy(byPath.get(from) ?? [], ({ node, spec }) => node ?? spec)
      .filter((link) => link.isTest !== isTest)
      .map(({ spec, node }) => ({ spec, node, path, isTest, source: 'test', inferred: true, evidence }));
  const links = tested.flatMap(({ test, subject, isNamesake }) => {
    if (isNamesake)
      return [
        ...follow(subject, test, true, `tests ${subject}`),
        ...follow(test, subject, false, `tested by ${test}`),
      ];
    const isShared = (importers.get(subject)?.length ?? 0) > MOST_IMPORTERS;
    return isShared ? [] : follow(subject, test, true, `imports ${subject}`);
  });
  return { links };
};
