// What a project is built with, and the decisions that this implies.
import { byFrequency } from '../../model/collections.js';
import { packageKey, type Manifest } from '../../code/manifests/manifest.js';
import { sourceFileAt } from '../../code/source-files.js';
import { isWithin, nameOf } from '../../model/paths.js';
import { wordsOf } from '../../text/words.js';
import { idOf, nextNumbered, pathsOf, sortedSet } from './entries.js';
import type { Decision, DocIndex, Stack } from './schema.js';
import type { Source, Sources } from './sources.js';
import { FRAMEWORK_PURPOSES, TECHNOLOGIES, type Technology } from './technologies.js';

const ENTRY_POINT =
  /^(?:[^/]+\/){0,3}(?:main|__main__|manage)\.\w+$|^(?:src\/)?(?:index|app|server|cli)\.\w+$/;
/** A language with a smaller share of the files is not part of the stack. */
const LEAST_SHARE = 0.05;

function isAmong({ packages }: Technology, names: readonly string[]): boolean {
  const keys = packages.map(packageKey);
  return names.some((name) => keys.some((key) => isWithin(packageKey(name.replace(/:.*/, '')), key)));
}

function technologiesOf(manifests: readonly Manifest[]): Technology[] {
  const names = manifests.flatMap(({ dependencies }) =>
    dependencies.flatMap((each) => (each.isDev ? [] : each.name)),
  );
  return TECHNOLOGIES.filter((technology) => isAmong(technology, names));
}

export async function projectNameOf({ codebase, workspace }: Sources): Promise<string> {
  const declared = (await codebase.manifests()).find(({ folder, name }) => !folder && name)?.name;
  return nameOf(declared?.replace(/\/v\d+$/, '') ?? workspace.root.replaceAll('\\', '/'));
}

function architectureOf(index: DocIndex, manifests: readonly Manifest[], entryPoints: string[]): string {
  const packages = new Set(manifests.map(({ folder }) => folder));
  const purposes = technologiesOf(manifests).map(({ purpose }) => purpose);
  const serves = index.technicalComponents.some(({ codeLocations }) =>
    codeLocations.some(({ routes }) => routes),
  );
  if (packages.size > 2) return 'monorepo';
  if (purposes.includes('Web application') || purposes.includes('User interface')) return 'web application';
  if (serves || purposes.includes('HTTP API')) return 'service';
  return entryPoints.some((path) => !/^index\./.test(nameOf(path))) ? 'program' : 'library';
}

export function stackOf(index: DocIndex, manifests: readonly Manifest[]): Stack {
  const paths = index.technicalComponents.flatMap(pathsOf).sort();
  const languages = byFrequency(paths.flatMap((path) => sourceFileAt(path)?.language ?? []));
  const entryPoints = paths.filter((path) => ENTRY_POINT.test(path));
  return {
    ...index.stack,
    languages: languages.filter(({ count }) => count >= paths.length * LEAST_SHARE).map(({ value }) => value),
    frameworks: technologiesOf(manifests)
      .filter(({ purpose }) => FRAMEWORK_PURPOSES.includes(purpose))
      .map(({ name }) => name),
    architecture: architectureOf(index, manifests, entryPoints),
    sourceDirs: sortedSet(paths.map((path) => (path.includes('/') ? path.slice(0, path.indexOf('/')) : '.'))),
    entryPoints,
  };
}

/** Whether a decision that someone wrote down is about this library. */
function isAbout({ title }: Decision, technology: string): boolean {
  return ` ${wordsOf(title).join(' ')} `.includes(` ${wordsOf(technology).join(' ')} `);
}

/** Adds a decision for each weighty library that has none, and drops those whose library is gone. */
export function inferDecisions(
  index: DocIndex,
  manifests: readonly Manifest[],
  files: ReadonlyMap<string, Source>,
): void {
  const used = technologiesOf(manifests);
  const decisions = index.architectureDecisions.filter(
    ({ source, technology }) =>
      source === 'spec' || !technology || used.some(({ name }) => name === technology),
  );
  const imported = index.technicalComponents.map((component) => ({
    component,
    names: sortedSet(pathsOf(component).flatMap((path) => files.get(path)?.packages ?? [])),
  }));
  for (const technology of used) {
    const { name, purpose } = technology;
    if (decisions.some((decision) => decision.technology === name || isAbout(decision, name))) continue;
    const users = imported
      .filter(({ names }) => isAmong(technology, names))
      .map(({ component }) => component);
    const id = nextNumbered('IADR', decisions);
    const title = `${purpose} with ${name}`;
    decisions.push({
      id,
      title,
      source: 'inferred',
      technology: name,
      sourcePath: null,
      componentIds: users.map(idOf),
    });
    for (const component of users) component.adrId ??= id;
  }
  index.architectureDecisions = decisions;
}
