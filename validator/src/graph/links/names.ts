// From a task to the one file that declares, or is called, what the task names.
import { declaredNames } from '../../code/declared-names.js';
import { subjectOf, type SourceFile } from '../../code/source-files.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { nodesOf, ownLines, type Node } from '../nodes.js';
import type { CodeLink, LinkSource, Search } from './link.js';

/** `SailingBoard`, `useTides`, `load_chart`: no ordinary word is written so. */
const IDENTIFIER =
  /(?<![\w/])(?:[A-Za-z][a-z\d]+(?:[A-Z][A-Za-z\d]*|_[a-z\d_]+)|[A-Z]{2,}[a-z]{2}\w*)(?![\w/]|\.[a-z]{1,4}\b(?!\())/g;
/** One word is a name where it is called one: `Harbour class`, `the Tide model`. */
const CALLED = /\b[A-Z][a-z]{2,}(?= (?:class|component|model|struct|interface|entity|enum|widget)\b)/g;
/** Paths are stated links, or else lead nowhere: their words name no other file. */
const PATH = /\S*\/\S*|\S+\.[a-z]{1,4}\b(?!\()/g;
const CLAUSE_END = /[,;:.()]/;
const LONGEST_PHRASE = 4;
/** What these name is used, and is the work of some other task. */
const ONLY_USED = /^_?(?:leverage|reference|see|reuse)s?\b/i;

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

function fileFinder({ project, files }: Search): Finder {
  const code = files.filter(({ isTest }) => !isTest);
  const byName = groupBy(code, ({ path }) => keyOf(wordsOf(subjectOf(path))));
  const declarations = groupBy(
    code.flatMap((file) =>
      [...declaredNames(project.workspace.read(file.path).text ?? '')].map((name) => ({ name, file })),
    ),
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

function linksOf(node: Node, finder: Finder): CodeLink[] {
  const text = ownLines(node)
    .filter((line) => !ONLY_USED.test(line))
    .join('. ');
  const identifiers = [...(text.match(IDENTIFIER) ?? []), ...(text.match(CALLED) ?? [])];
  const found = [
    ...identifiers.map((name) => ({ name, file: finder.declaring(name) })),
    ...phrasesIn(text).map((words) => ({ name: words.join(' '), file: finder.called(words) })),
  ];
  return uniqueBy(found, ({ file }) => file).flatMap(({ name: evidence, file }) =>
    file
      ? { spec: node.spec, node, path: file.path, isTest: false, source: 'name', inferred: true, evidence }
      : [],
  );
}

export const names: LinkSource = (search) => {
  const workers = nodesOf(search.specs).filter(
    ({ item, layer, kind }) =>
      item && (item.done || !item.optional) && (layer === 'task' || kind === 'component'),
  );
  const finder = workers.length ? fileFinder(search) : undefined;
  return { links: finder ? workers.flatMap((node) => linksOf(node, finder)) : [] };
};
