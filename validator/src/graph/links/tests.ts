// A test belongs where the file that it tests belongs: the one that it is named after, or else those it imports.
import { hasImports, subjectOf, type SourceFile } from '../../code/source-files.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { keyOf, wordsOf } from '../../text/words.js';
import type { Sketch } from '../sketch.js';
import { specsByPath, type SketchedLink, type LinkSource } from './link.js';

/** A file that more tests import than this, such as shared types, is what they use and not what they test. */
const MOST_IMPORTERS = 5;

/** The test of a file that more specs than this have worked on cannot be told to be any one's. */
const MOST_OWNERS = 2;
/** Fixtures and mocks import what many tests need. */
const IS_NAMED_AS_TEST = /(?<!conf)test|spec|\.cy\./i;
const RUNS_AS_JAVASCRIPT = /Script|Vue|Svelte|Astro/;

const familyOf = ({ language }: SourceFile): string =>
  RUNS_AS_JAVASCRIPT.test(language) ? 'JavaScript' : language;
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
  const [best, next] = alike
    .map(({ path }) => ({ path, near: nearness(path) }))
    .sort((a, b) => b.near - a.near);
  return best?.near === next?.near ? undefined : best?.path;
}

interface Tested {
  test: string;
  subjects: string[];
  isNamesake: boolean;
}

async function testedBy(test: SourceFile, named: readonly SourceFile[], project: Project): Promise<Tested> {
  const alike = named.filter((file) => familyOf(file) === familyOf(test));
  // One namesake settles it, and spares parsing the test.
  const imported =
    alike.length === 1 || !IS_NAMED_AS_TEST.test(nameOf(test.path)) ? [] : await importedBy(test, project);
  const namesake = namesakeOf(test, alike, imported);
  return {
    test: test.path,
    subjects: namesake ? [namesake] : [...new Set(imported)],
    isNamesake: Boolean(namesake),
  };
}

/** Of the specs that have a test's subjects, those that have the most of them, if they are few. */
function ownersOf(
  subjects: readonly string[],
  claims: ReadonlyMap<string, Set<Sketch>>,
  most: number,
): Set<Sketch> {
  const votes = [
    ...groupBy(
      subjects.flatMap((path) => [...(claims.get(path) ?? [])]),
      (spec) => spec,
    ),
  ];
  const top = Math.max(...votes.map(([, { length }]) => length));
  const owners = votes.flatMap(([spec, { length }]) => (length === top ? spec : []));
  return new Set(owners.length <= most ? owners : []);
}

export const tests: LinkSource = async ({ project, files, known }) => {
  const code = known.filter(({ isTest }) => !isTest);
  const [byPath, claims] = [groupBy(code, ({ path }) => path), specsByPath(known)];
  const byName = groupBy(
    files.filter(({ isTest }) => !isTest),
    nameKey,
  );
  const all: Tested[] = [];
  for (const test of code.length ? files.filter(({ isTest }) => isTest) : [])
    all.push(await testedBy(test, byName.get(nameKey(test)) ?? [], project));
  const importers = groupBy(
    all.flatMap(({ subjects }) => subjects),
    (path) => path,
  );
  const links = all.flatMap(({ test, subjects: written, isNamesake }) => {
    const subjects = written.filter(
      (path) => isNamesake || (importers.get(path)?.length ?? 0) <= MOST_IMPORTERS,
    );
    // A test that is already some spec's was written for that one.
    const owners = claims.get(test) ?? ownersOf(subjects, claims, isNamesake ? MOST_OWNERS : 1);
    const own = subjects.flatMap((path) => byPath.get(path) ?? []).filter(({ spec }) => owners.has(spec));
    return uniqueBy(own, ({ node, spec }) => node ?? spec).map(({ spec, node, path }): SketchedLink => ({
      spec,
      node,
      path: test,
      isTest: true,
      source: 'test',
      inferred: true,
      evidence: path,
    }));
  });
  return { links };
};
