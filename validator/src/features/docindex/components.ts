// Which files make up a component, and what it is called.
import { byFrequency, groupBy } from '../../model/collections.js';
import { baseNameOf, folderOf, nameOf } from '../../model/paths.js';
import { keyOf, singular, wordsOf } from '../../text/words.js';
import { claimId, componentsOf, isWritten, largestFirst } from './entries.js';
import type { Component, DocIndex } from './schema.js';
import type { Source } from './sources.js';
import { CONTAINERS, LAYERS } from '../../graph/survey/code-words.js';
import { pascalOf, slugOf } from './words.js';

/** Past either of these an entry for each file would be more than anyone reads, so a folder is one component. */
const MOST_FILES = { inFolder: 8, inProject: 60 };
/** Names that say only where in its folder a file stands. */
const NAMELESS = /^\+?(?:index|__init__|__main__|mod|lib|main|page|route|layout|server)$/;

/** Splits the files that share a folder and a feature into components. */
export function groupFiles(files: Source[], projectSize: number): Source[][] {
  const isPackage = files.every(({ location }) => /\.(?:go|sql)$/.test(location.path));
  if (isPackage || files.length > MOST_FILES.inFolder || projectSize > MOST_FILES.inProject) return [files];
  return [...groupBy(files, ({ location }) => baseNameOf(location.path)).values()];
}

/** The words of each folder above a path that says something, innermost first. */
function folderWords(path: string): string[][] {
  const folders = folderOf(path).split('/').reverse().map(wordsOf);
  return folders.filter((words) => words.length && !CONTAINERS.has(keyOf(words)));
}

function typeOf({ location }: Source): string {
  const { path, routes, symbols } = location;
  const names = [...wordsOf(baseNameOf(path)).reverse(), ...folderWords(path).map(keyOf)];
  const named = names.map((word) => LAYERS.get(singular(word))).find((type) => type && type !== 'module');
  if (routes) return named === 'controller' ? named : 'route';
  if (symbols.some((symbol) => /^use[A-Z]/.test(symbol)) && /^use/.test(nameOf(path))) return 'hook';
  return /\.(?:[jt]sx|vue|svelte)$/.test(path) ? 'component' : (named ?? 'module');
}

/** `AuthService` for `auth/service.ts`, `FeedStorage` for the feed files of `storage/`. */
function nameWords(files: Source[], feature: string): string[] {
  const path = files[0]?.location.path ?? '';
  const [folder = [], outer = []] = folderWords(path);
  const own = wordsOf(baseNameOf(path));
  const isLayer = (words: string[]): boolean => LAYERS.has(keyOf(words));
  const joined = (first: string[], second: string[]): string[] =>
    keyOf(second).includes(keyOf(first)) ? second : [...first, ...second];
  if (files.length > 1) {
    const subject = isLayer(folder) && outer.length && !isLayer(outer) ? outer : wordsOf(feature);
    return isLayer(folder) || !folder.length ? joined(subject, folder) : folder;
  }
  if (NAMELESS.test(baseNameOf(path)))
    return /^\+?(?:page|route|layout|server)$/.test(baseNameOf(path)) || !folder.length
      ? joined(folder, own)
      : folder;
  if (isLayer(own)) return isLayer(folder) ? own : joined(folder, own);
  const layer = keyOf(folder);
  const isBare = own.length === 1 && /^(?:model|service|controller|route|handler|repository)$/.test(layer);
  return isBare ? [...own, layer] : own;
}

export function newComponent(files: Source[], feature: string, taken: Set<string>): Component {
  const words = nameWords(files, feature);
  const [first] = files;
  const declared = first?.declarations.find(({ name }) => wordsOf(name).join() === words.join());
  const qualifiers = folderWords(first?.location.path ?? '').filter(
    (folder) => !keyOf(words).includes(keyOf(folder)),
  );
  const wanted = [[], ...qualifiers].map((folder) => `tech-${slugOf([...folder, ...words].join(' '))}`);
  const id = claimId(wanted, taken);
  return {
    id,
    name: (files.length === 1 && declared?.name) || pascalOf(words) || nameOf(first?.location.path ?? id),
    type: byFrequency(files.map(typeOf))[0]?.value ?? 'module',
    responsibility: '',
    adrId: null,
    docPath: null,
    codeLocations: files.map(({ location }) => location),
    dependsOn: [],
    featureIds: [],
    actionIds: [],
  };
}

const WITH_PAGES = { ofEachFeature: 2, shared: 5, users: 3 };

/** Those worth a page: the largest of each feature, the most used, and any that someone described or that has one. */
export function notableComponents(index: DocIndex): Set<Component> {
  const all = index.technicalComponents;
  const mostUsed = byFrequency(all.flatMap(({ dependsOn }) => dependsOn))
    .filter(({ count }) => count >= WITH_PAGES.users)
    .slice(0, WITH_PAGES.shared)
    .map(({ value }) => value);
  return new Set([
    ...index.features.flatMap((feature) =>
      largestFirst(
        componentsOf(index, feature).filter(({ featureIds }) => featureIds[0] === feature.id),
      ).slice(0, WITH_PAGES.ofEachFeature),
    ),
    ...all.filter(
      ({ id, docPath, responsibility, guessHash }) =>
        docPath !== null || mostUsed.includes(id) || isWritten(responsibility, guessHash),
    ),
  ]);
}
