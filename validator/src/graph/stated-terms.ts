// The names and values that an item states and its code holds. Code that loses one no longer does what the item says.
import { textOf } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Item } from '../model/spec.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';

/** A route, a word or a number. */
const TERM = /(?<![\w./])(?:\/[\w-]+){2,}(?![\w./-])|[A-Za-z_$][\w$]*|\d+(?:\.\d+)*/g;
/** What no sentence would hold by chance: `/api/cart`, `maxRetries`, `MAX_RETRIES`, `30`, `0.5`. */
const TELLING = /^\/|[a-z][A-Z]|[A-Za-z\d]_[A-Za-z\d]|^\d[\d.]/;
const FILE_OR_ID = /[\w./@-]+\.[a-z]{1,5}\b|\b[A-Z]+-\d[\d.]*/g;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*|# |<!--).*/gm;

/** `0.60` is `0.6`. */
const termsIn = (text: string): Set<string> =>
  new Set(text.match(TERM)?.map((term) => term.replace(/^(\d+\.\d+?)0+$/, '$1')));

const termsOfItem = memoize((item: Item): string[] => {
  const terms = termsIn(textOf(item).replace(FILE_OR_ID, ' '));
  return [...terms].filter((term) => term !== item.id && TELLING.test(term)).sort();
});

export const termsOfFile = query(({ workspace }: Project, file: string): Set<string> =>
  termsIn(workspace.read(file).text?.replace(COMMENT_LINE, '') ?? ''),
);

export const statedTerms = (item: Item, file: string, project: Project): string[] =>
  termsOfItem(item).filter((term) => termsOfFile(project, file).has(term));
