// What the folders above a file say about it.
import { sourceFileAt } from '../../../code/source-files.js';
import { groupBy } from '../../../model/collections.js';
import { folderOf, foldersAbove, nameOf } from '../../../model/paths.js';
import { keyOf, wordsOf } from '../../../text/words.js';
import { CONCERNS, CONTAINERS, LAYERS, type Concern } from '../vocabulary.js';

export interface Setting {
  /** The words of each folder that is named for a subject, outermost first. */
  subjects: string[][];
  /** That of the innermost folder that names one, or of any folder that is apart from the product. */
  concern?: Concern;
  /** Whether a folder such as `models` or `routes` is above it. */
  isLayered: boolean;
}

/** `(admin)`, `[id]`, `@modal`, `$id`, `_layout`: folders that shape a URL. */
const ROUTING_FOLDER = /^[([@$_]/;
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

/** Makes a reader of paths for a project with these source files and this name. */
export function settingReader(paths: readonly string[], projectName: string): (path: string) => Setting {
  const product = paths.filter((path) => !CONCERNS.get(keyOf(wordsOf(path.split('/')[0] ?? '')))?.isApart);
  const wrapping = wrappers(product);
  const projectKey = keyOf(wordsOf(projectName));
  const known = new Map<string, Setting>([['', { subjects: [], isLayered: false }]]);

  function saysNothing(outer: Setting, folder: string, key: string): boolean {
    if (outer.concern?.isApart || wrapping.has(folder) || key === projectKey) return true;
    if (!key || ROUTING_FOLDER.test(nameOf(folder))) return true;
    // `flags/doc` is part of the flags, and `lib` at the top is where the code lives.
    return (
      Boolean(CONCERNS.get(key)?.isApart && outer.subjects.length) || (key === 'lib' && !folderOf(folder))
    );
  }

  function within(outer: Setting, folder: string): Setting {
    const words = wordsOf(nameOf(folder));
    const key = keyOf(words);
    const concern = CONCERNS.get(key);
    if (saysNothing(outer, folder, key)) return outer;
    if (concern || LAYERS.has(key)) return { ...outer, concern: concern ?? outer.concern, isLayered: true };
    if (CONTAINERS.has(key)) return outer;
    // In `shop-billing`, the project's own name says nothing.
    const own = words.length > 1 && keyOf(words.slice(0, 1)) === projectKey ? words.slice(1) : words;
    return CONTAINERS.has(keyOf(own)) ? outer : { ...outer, subjects: [...outer.subjects, own] };
  }

  function settingOf(folder: string): Setting {
    const setting = known.get(folder) ?? within(settingOf(folderOf(folder)), folder);
    known.set(folder, setting);
    return setting;
  }
  return (path) => settingOf(folderOf(path));
}
