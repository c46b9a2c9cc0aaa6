import { foldersAbove } from '../model/paths.js';
import type { CodeSymbol, FileFacts, Import, Part } from '../code/facts.js';
import { routesByPath } from '../code/file-routes.js';
import type { Resolution, Resolver } from '../code/imports/resolution.js';
import type { Manifest } from '../code/manifests/manifest.js';
import { SOURCE_PATH, sourceFileAt, type SourceFile } from '../code/source-files.js';
import { declares, wordFinder } from '../code/word-search.js';
import { plainText } from '../workspace/read.js';
import type { Project } from './project.js';
import { keptQuery, query } from './query.js';

export interface ResolvedImport extends Import {
  target: Resolution;
}

export interface FoundSymbol {
  path: string;
  symbol: CodeSymbol;
}

/** A project's source code. Nothing is read until it is asked for. */
export interface Codebase {
  /** Every source file, sorted by path. */
  files(): SourceFile[];
  /** Nothing if the file is missing or unreadable. Any text file has at least a hash. */
  facts(path: string): Promise<FileFacts | undefined>;
  /** The same for a text that is not on disk, such as a file at an old commit. */
  factsOfText(path: string, text: string): Promise<FileFacts>;
  /** What drift compares of a file. Hashing these costs as much as all its facts, so they are asked for apart. */
  parts(path: string): Promise<Part[]>;
  /** A file's imports, each with where it leads. */
  imports(path: string): Promise<ResolvedImport[]>;
  /** Where an import written in the file `from`, which need not exist, would lead. */
  resolve(from: string, specifier: string, names?: readonly string[]): Promise<Resolution>;
  /** Every manifest that can be read, sorted by path. */
  manifests(): Promise<Manifest[]>;
  /** The nearest manifest above a path, preferring one of the path's own language. */
  packageOf(path: string): Promise<Manifest | undefined>;
  /** For each word, the source files that hold it whole. One call searches every file, so ask for all words together. */
  search(words: readonly string[]): Map<string, string[]>;
}

const sourceFiles = query(({ workspace }: Project) =>
  workspace.files('', SOURCE_PATH).flatMap((path) => sourceFileAt(path) ?? []),
);

/** The code is searched many times in a run, so this many characters of it stay in memory. */
const MOST_HELD = 16e6;

const heldTexts = query((project: Project): Map<string, string> => {
  const held = new Map<string, string>();
  let left = MOST_HELD;
  for (const { path } of sourceFiles(project)) {
    const text = project.workspace.read(path).text ?? '';
    held.set(path, text);
    if ((left -= text.length) < 0) break;
  }
  return held;
});

/** For whoever goes through all the code. Empty if the file cannot be read. */
export const sourceText = (project: Project, path: string): string =>
  heldTexts(project).get(path) ?? project.workspace.read(path).text ?? '';

/** Every source file with its text. */
export function* sourceTexts(project: Project): Generator<SourceFile & { text: string }> {
  for (const file of sourceFiles(project)) yield { text: sourceText(project, file.path), ...file };
}

const manifestsOf = keptQuery('manifests', async ({ workspace, cache }) =>
  (await import('../code/manifests/read.js')).readManifests(workspace, cache),
);

const resolverOf = query(async (project: Project): Promise<Resolver> => {
  const { createResolver } = await import('../code/imports/resolver.js');
  return createResolver(project.workspace, sourceFiles(project), await manifestsOf(project));
});

async function factsOfText({ cache }: Project, path: string, saved: string): Promise<FileFacts> {
  const text = plainText(saved);
  const source = sourceFileAt(path);
  const facts = await cache.remember(`code:${source?.grammar ?? source?.language}`, text, async () =>
    (await import('../code/read-source.js')).readSource(text, source),
  );
  return { ...facts, routes: [...facts.routes, ...routesByPath(path, facts.symbols)] };
}

const factsAt = query(async (project: Project, path: string): Promise<FileFacts | undefined> => {
  const { text } = project.workspace.read(path);
  return text === undefined ? undefined : factsOfText(project, path, text);
});

const partsAt = query(async ({ workspace, cache }: Project, path: string): Promise<Part[]> => {
  const saved = workspace.read(path).text;
  if (saved === undefined) return [];
  const [text, source] = [plainText(saved), sourceFileAt(path)];
  return cache.remember(`parts:${source?.grammar ?? source?.language}`, text, async () =>
    (await import('../code/read-source.js')).readParts(text, source),
  );
});

/** The project's code. Whoever asks rests on the files that their own questions read, and on no others. */
export function codebaseOf(project: Project): Codebase {
  const files = (): SourceFile[] => sourceFiles(project);
  const facts = (path: string): Promise<FileFacts | undefined> => factsAt(project, path);
  const manifests = (): Promise<Manifest[]> => manifestsOf(project);
  const resolver = (): Promise<Resolver> => resolverOf(project);

  function search(words: readonly string[]): Map<string, string[]> {
    const found = new Map(words.map((word): [string, string[]] => [word, []]));
    const wordsIn = wordFinder(words);
    for (const { path, text } of words.length ? sourceTexts(project) : []) {
      for (const word of wordsIn(text)) found.get(word)?.push(path);
    }
    return found;
  }

  return {
    files,
    facts,
    factsOfText: (path, text) => factsOfText(project, path, text),
    parts: (path) => partsAt(project, path),
    manifests,
    search,
    resolve: async (from, specifier, names = []) => (await resolver())(from, specifier, names),
    async imports(path) {
      const written = (await facts(path))?.imports ?? [];
      const resolve = await resolver();
      return written.map((entry) => ({ ...entry, target: resolve(path, entry.specifier, entry.names) }));
    },
    async packageOf(path) {
      const all = await manifests();
      const above = [path, ...foldersAbove(path)].flatMap((folder) => all.filter((m) => m.folder === folder));
      const language = sourceFileAt(path)?.language ?? '';
      return above.find((manifest) => manifest.languages.includes(language)) ?? above[0];
    },
  };
}

/** `search`, kept: whoever asks rests on which files hold the words, and not on all the code. */
const keptSearch = keptQuery('words', (project, words: readonly string[]) => [
  ...codebaseOf(project).search(words),
]);

export async function filesHolding(
  project: Project,
  words: readonly string[],
): Promise<Map<string, string[]>> {
  return new Map(words.length ? await keptSearch(project, words) : []);
}

/** For each name, the files that seem to declare it. Nothing is parsed, so this holds for any language. */
export async function declarersOf(
  project: Project,
  names: readonly string[],
): Promise<Map<string, string[]>> {
  const holders = [...(await filesHolding(project, names))];
  return new Map(
    holders.map(([name, paths]) => [
      name,
      paths.filter((path) => declares(project.workspace.read(path).text ?? '', name)),
    ]),
  );
}
