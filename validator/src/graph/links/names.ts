// From a task to the one file that declares, or is called, what the task names.
import { declaredNames } from '../../code/declared-names.js';
import { subjectOf, type SourceFile } from '../../code/source-files.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { END_OF_OBJECT, ONLY_USED, WORKED_ON } from '../../text/vocabulary.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { ownLines, specNodes } from '../nodes.js';
import { specQuery, type SketchedNode } from '../sketch.js';
import { specsByPath, type LinkSource, type Search } from './link.js';

/** `SailingBoard`, `useTides`, `load_chart`: no ordinary word is written so. */
const IDENTIFIER =
  /(?<![\w/])(?:[A-Za-z][a-z\d]+(?:[A-Z][A-Za-z\d]*|_[a-z\d_]+)|[A-Z]{2,}[a-z]{2}\w*)(?![\w/]|\.[a-z]{1,4}\b(?!\())/g;
/** One word is a name where it is called one: `Harbour class`, `the Tide model`. */
const CALLED = /\b[A-Z][a-z]{2,}(?= (?:class|component|model|struct|interface|entity|enum|widget)\b)/g;
/** Paths are stated links, or else lead nowhere: their words name no other file. */
const PATH = /\S*\/\S*|\S+\.[a-z]{1,4}\b(?!\()/g;
const CLAUSE_END = /[,;:.()]/;
const LONGEST_PHRASE = 4;

const isAlone = <T>(found: readonly T[] | undefined): found is [T] => found?.length === 1;

/** Each run of two to four words, which may be a file's name spelt out: "tide table parser". */
function phrasesIn(text: string): string[][] {
  return text
    .replace(PATH, ',')
    .split(CLAUSE_END)
    .map(wordsOf)
    .flatMap((words) =>
      words.flatMap((_, at) =>
        Array.from({ length: Math.min(LONGEST_PHRASE, words.length - at) - 1 }, (_, more) =>
          words.slice(at, at + more + 2),
        ),
      ),
    );
}

interface Finder {
  declaring(name: string): SourceFile | undefined;
  called(words: readonly string[]): SourceFile | undefined;
}

function fileFinder({ files, textOf }: Search): Finder {
  const code = files.filter(({ isTest }) => !isTest);
  const byName = groupBy(code, ({ path }) => keyOf(wordsOf(subjectOf(path))));
  const declarations = groupBy(
    code.flatMap((file) => [...declaredNames(textOf(file.path))].map((name) => ({ name, file }))),
    ({ name }) => name,
  );
  const called: Finder['called'] = (words) => {
    const found = byName.get(keyOf(words));
    return isAlone(found) ? found[0] : undefined;
  };
  return {
    called,
    declaring(name) {
      const found = declarations.get(name);
      return isAlone(found) ? found[0].file : called(wordsOf(name));
    },
  };
}

interface Naming {
  node: SketchedNode;
  name: string;
  path: string;
  /** The task makes or changes it, where otherwise it may only use it. */
  isObject: boolean;
  isSpeltOut: boolean;
}

/** What one line of a task works on, and the identifiers in it. */
type Said = [place: number, object: string, identifiers: string[]];

const saidBy = specQuery('names', (spec) =>
  specNodes(spec).nodes.flatMap((node, place) => {
    const { item, layer, kind } = node;
    const isWorker = item && (item.done || !item.optional) && (layer === 'task' || kind === 'component');
    return (isWorker ? ownLines(node) : []).flatMap((line): Said[] => {
      if (ONLY_USED.test(line)) return [];
      const object = WORKED_ON.exec(line)?.[1]?.split(END_OF_OBJECT, 1)[0] ?? '';
      const identifiers = [...(line.match(IDENTIFIER) ?? []), ...(line.match(CALLED) ?? [])];
      return object || identifiers.length ? [[place, object, identifiers]] : [];
    });
  }),
);

function namingsIn([, object, identifiers]: Said, node: SketchedNode, finder: Finder): Naming[] {
  return [
    ...identifiers.map((name) => ({
      name,
      file: finder.declaring(name),
      isObject: object.includes(name),
      isSpeltOut: false,
    })),
    ...phrasesIn(object).map((words) => ({
      name: words.join(' '),
      file: finder.called(words),
      isObject: true,
      isSpeltOut: true,
    })),
  ].flatMap(({ file, ...naming }) => (file ? { ...naming, node, path: file.path } : []));
}

export const names: LinkSource = async (search) => {
  let finder: Finder | undefined;
  const namings: Naming[] = [];
  for (const spec of search.specs) {
    for (const said of await saidBy(spec)) {
      const node = spec.nodes[said[0]];
      if (node) namings.push(...namingsIn(said, node, (finder ??= fileFinder(search))));
    }
  }
  const claims = specsByPath([
    ...search.known,
    ...namings.map(({ node, path }) => ({ spec: node.spec, path })),
  ]);
  // A file that several specs speak of is one that most of them only build on.
  const kept = namings.filter(
    ({ path, isObject, isSpeltOut }) => claims.get(path)?.size === 1 || (isObject && !isSpeltOut),
  );
  return {
    links: [...groupBy(kept, ({ node }) => node).values()]
      .flatMap((own) => uniqueBy(own, ({ path }) => path))
      .map(({ node, path, name }) => ({
        spec: node.spec,
        node,
        path,
        isTest: false,
        source: 'name',
        inferred: true,
        evidence: name,
      })),
  };
};
