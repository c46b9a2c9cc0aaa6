// The names and values that an item states and its code holds. Code that loses one no longer does what the item says.
import { textOf } from '../markdown/outline.js';
import { groupBy, memoize } from '../model/collections.js';
import type { Item } from '../model/spec.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';

/** A route, a word or a number, but not that of `gray-100`. */
const TERM = /(?<![\w./])(?:\/[\w-]+){2,}(?![\w./-])|[A-Za-z_$][\w$]*|(?<![a-z]-\d*)\d+(?:\.\d+)*/g;
/** What no sentence would hold by chance: `/api/cart`, `maxRetries`, `MAX_RETRIES`, `30`, `0.5`. */
const TELLING = /^\/|[a-z][A-Z]|[A-Za-z\d]_[A-Za-z\d]|^\d[\d.]/;
const FILE_OR_ID = /[\w./@-]+\.[a-z]{1,5}\b|\b[A-Z]+-\d[\d.]*/g;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*|# |<!--).*/gm;

/** A number that a file holds more often than this means many things there. */
const MOST_REPEATS = 3;

export const isNumber = (term: string): boolean => /^\d/.test(term);

/** `0.60` is `0.6`. */
const termsIn = (text: string): string[] =>
  text.match(TERM)?.map((term) => term.replace(/^(\d+\.\d+?)0+$/, '$1')) ?? [];

const termsOfItem = memoize((item: Item): string[] => {
  const terms = new Set(termsIn(textOf(item).replace(FILE_OR_ID, ' ')));
  return [...terms].filter((term) => term !== item.id && TELLING.test(term)).sort();
});

/** Each term with its repeats. */
export const termsOfFile = query(({ workspace }: Project, file: string): Map<string, string[]> =>
  groupBy(termsIn(workspace.read(file).text?.replace(COMMENT_LINE, '') ?? ''), (term) => term),
);

/** A number is repeated as in the file, so that a change to it shows though the same number stands elsewhere. */
export const statedTerms = (item: Item, file: string, project: Project): string[] =>
  termsOfItem(item).flatMap(
    (term) =>
      termsOfFile(project, file)
        .get(term)
        ?.slice(0, isNumber(term) ? MOST_REPEATS : 1) ?? [],
  );
