import { foldersAbove } from '../model/paths.js';
import type { Cache } from '../workspace/cache.js';
import type { Workspace } from '../workspace/workspace.js';
import type { CodeSymbol, FileFacts, Import } from '../code/facts.js';
import { routesByPath } from '../code/file-routes.js';
import type { Resolution, Resolver } from '../code/imports/resolution.js';
import type { Manifest } from '../code/manifests/manifest.js';
import { SOURCE_PATH, sourceFileAt, type SourceFile } from '../code/source-files.js';
import { wordFinder } from '../code/word-search.js';

export interface ResolvedImport extends Import {
  target: Resolution;
}

export interface FoundSymbol {
  path: string;
  symbol: CodeSymbol;
}

/** A project's source code. Nothing is read until it is asked for, and answers are kept: open it anew after a change. */
export interface Codebase {
  /** Every source file, sorted by path. */
  files(): SourceFile[];
  /** Nothing if the file is missing or unreadable. Any text file has at least a hash. */
  facts(path: string): Promise<FileFacts | undefined>;
  /** The same for a text that is not on disk, such as a file at an old commit. */
  factsOfText(path: string, text: string): Promise<FileFacts>;
  /** A file's imports, each with where it leads. */
  imports(path: string): Promise<ResolvedImport[]>;
  /** Where an import written in the file `from`, which need not exist, would lead. */
  resolve(from: string, specifier: string, names?: readonly string[]): Promise<Resolution>;
  /** Every manifest that can be read, sorted by path. */
  manifests(): Promise<Manifest[]>;
  /** The nearest manifest above a path, preferring one of the path's own language. */
  packageOf(path: string): Promise<Manifest | undefined>;
  /** For each word, the source files that hold it whole. One call reads every file once, so ask for all words together. */
  search(words: readonly string[]): Map<string, string[]>;
  /** For each name, its declarations. Parses only the files that hold the name. */
  findSymbols(names: readonly string[]): Promise<Map<string, FoundSymbol[]>>;
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

export function openCodebase(workspace: Workspace, cache: Cache): Codebase {
  const known = new Map<string, Promise<FileFacts | undefined>>();
  const files = once(() => workspace.files('', SOURCE_PATH).flatMap((path) => sourceFileAt(path) ?? []));
  const manifests = once(async () =>
    (await import('../code/manifests/read.js')).readManifests(workspace, cache),
  );
  const resolver = once(async (): Promise<Resolver> => {
    const { createResolver } = await import('../code/imports/resolver.js');
    return createResolver(workspace, files(), await manifests());
  });

  async function factsOfText(path: string, saved: string): Promise<FileFacts> {
    const text = saved.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    const source = sourceFileAt(path);
    const facts = await cache.remember(`code:${source?.grammar ?? source?.language}`, text, async () =>
      (await import('../code/read-source.js')).readSource(text, source),
    );
    return { ...facts, routes: [...facts.routes, ...routesByPath(path, facts.symbols)] };
  }

  function facts(path: string): Promise<FileFacts | undefined> {
    let answer = known.get(path);
    if (!answer) {
      const { text } = workspace.read(path);
      answer = text === undefined ? Promise.resolve(undefined) : factsOfText(path, text);
      known.set(path, answer);
    }
    return answer;
  }

  function search(words: readonly string[]): Map<string, string[]> {
    const found = new Map(words.map((word): [string, string[]] => [word, []]));
    const wordsIn = wordFinder(words);
    for (const { path } of words.length ? files() : []) {
      for (const word of wordsIn(workspace.read(path).text ?? '')) found.get(word)?.push(path);
    }
    return found;
  }

  return {
    files,
    facts,
    factsOfText,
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
    async findSymbols(names) {
      const found = new Map(names.map((name): [string, FoundSymbol[]] => [name, []]));
      for (const path of [...new Set([...search(names).values()].flat())].sort()) {
        for (const symbol of (await facts(path))?.symbols ?? [])
          found.get(symbol.name)?.push({ path, symbol });
      }
      return found;
    },
  };
}
