// What the folders above a file say about it.
import { sourceFileAt } from '../../code/source-files.js';
import { groupBy } from '../../model/collections.js';
import { folderOf, foldersAbove, nameOf } from '../../model/paths.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { APART, CONTAINERS, LAYERS, PLATFORMS, SHARED } from './code-words.js';

export interface Setting {
  /** The words of each folder that is named for a subject, outermost first. */
  subjects: string[][];
  /** Whether it is tooling or the like, which belongs to no feature. */
  isApart?: boolean;
  /** Whether the innermost folder that tells holds shared code. */
  isShared?: boolean;
  /** Whether it is in a kit of widgets, whose folders name no subjects. */
  isKit?: boolean;
}

/** `(admin)`, `[id]`, `@modal`, `$id`, `_layout`: folders that shape a URL. */
const ROUTING_FOLDER = /^[([@$_]/;
const WIDGET_KIT = /(?:^|\/)(?:components|packages)\/ui$/;
const JVM_ROOT = /(?:^|\/)(?:java|kotlin|scala)$/;
/** A folder with this share of its language's files, and at least this many, is the program and not a part of it. */
const WHOLE = { share: 0.6, files: 12 };

const languageOf = (path: string): string =>
  sourceFileAt(path)?.language.replace(/JavaScript|Vue|Svelte/, 'TypeScript') ?? '';

/** The folders that hold the program as a whole, such as `shop` in `src/shop` and `com/acme/shop`. */
function wrappers(paths: readonly string[]): Set<string> {
  const found = new Set<string>();
  for (const files of groupBy(paths, languageOf).values()) {
    const counts = new Map<string, number>();
    for (const folder of files.flatMap(foldersAbove)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
    for (const [folder, count] of counts) {
      const jvmRoot = foldersAbove(folder).find((above) => JVM_ROOT.test(above));
      const isMost = count >= WHOLE.files && count >= WHOLE.share * Math.max(files.length, paths.length / 3);
      if (isMost || (jvmRoot !== undefined && counts.get(jvmRoot) === count)) found.add(folder);
    }
  }
  return found;
}

/** Makes a reader of paths for a project with these source files and these names. */
export function settingReader(
  paths: readonly string[],
  projectNames: readonly string[],
): (path: string) => Setting {
  const product = paths.filter((path) => !APART.has(keyOf(wordsOf(path.split('/')[0] ?? ''))));
  const wrapping = wrappers(product);
  const projectKeys = new Set(projectNames.map((name) => keyOf(wordsOf(name))));
  const isFlutter = paths.some((path) => path.endsWith('.dart'));
  const known = new Map<string, Setting>([['', { subjects: [] }]]);

  function saysNothing(outer: Setting, folder: string, key: string): boolean {
    if (outer.isApart || outer.isKit || wrapping.has(folder) || projectKeys.has(key)) return true;
    if (!key || ROUTING_FOLDER.test(nameOf(folder))) return true;
    // `flags/doc` is part of the flags, and `lib` at the top is where the code lives.
    return (APART.has(key) && outer.subjects.length > 0) || (key === 'lib' && !folderOf(folder));
  }

  function within(outer: Setting, folder: string): Setting {
    const words = wordsOf(nameOf(folder));
    const key = keyOf(words);
    if (saysNothing(outer, folder, key)) return outer;
    if (APART.has(key) || (isFlutter && PLATFORMS.has(nameOf(folder)))) return { ...outer, isApart: true };
    if (folder === 'templates') return { ...outer, isApart: true };
    if (WIDGET_KIT.test(folder)) return { ...outer, isShared: true, isKit: true };
    if (LAYERS.has(key) || SHARED.has(key)) return { ...outer, isShared: SHARED.has(key) };
    if (CONTAINERS.has(key)) return outer;
    // In `shop-billing`, the project's own name says nothing.
    const own = words.slice(words.findIndex((_, at) => projectKeys.has(keyOf(words.slice(0, at + 1)))) + 1);
    const isPlain = CONTAINERS.has(keyOf(own)) || LAYERS.has(keyOf(own)) || SHARED.has(keyOf(own));
    const subject = own.length > 1 && LAYERS.has(keyOf(own.slice(-1))) ? own.slice(0, -1) : own;
    return isPlain ? outer : { ...outer, subjects: [...outer.subjects, subject] };
  }

  function settingOf(folder: string): Setting {
    const setting = known.get(folder) ?? within(settingOf(folderOf(folder)), folder);
    known.set(folder, setting);
    return setting;
  }
  return (path) => settingOf(folderOf(path));
}
