// The names, values and messages that an item states and its code holds. Code that loses one no longer does what the item says.
import { textOf } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Item } from '../model/spec.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';

/** A route, a word or a number, but not that of `gray-100`. */
const TERM = /(?<![\w./])(?:\/[\w-]+){2,}(?![\w./-])|[A-Za-z_$][\w$]*|(?<![a-z]-\d*)\d+(?:\.\d+)*/g;
/** What no sentence would hold by chance: `/api/cart`, `maxRetries`, `MAX_RETRIES`, `5`, `30`, `0.5`. */
const TELLING = /^\/|[a-z][A-Z]|[A-Za-z\d]_[A-Za-z\d]|^\d[\d.]|^[3-9]$/;
/** `cart.ts`, `FR-003`, `Requirement 10`, `Requirements: 1.2, 3.4`. */
const FILE_OR_ID =
  /[\w./@-]+\.[a-z]{1,5}\b|\b[A-Z]+-\d[\d.]*|(?:\b(?:Requirement|Task|Phase|Story|Step)s?|需求|要件):? ?\d[\d., ]*/g;
const QUOTED = /["“「]([^"“”「」\n]{2,80})["”」]/g;
/** Several words, in a script with spaces or without. */
const MESSAGE = /\p{L} \p{L}|\p{Lo}{3}/u;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*|# |<!--).*/gm;
const STYLE_LINE = /class(?:Name)?=|style|margin|padding|radius|font|opacity|rgba?\(|\d(?:px|r?em|vh|dp)\b/i;

export const isNumber = (term: string): boolean => /^\d[\d.]*$/.test(term);
export const isMessage = (term: string): boolean => MESSAGE.test(term);

/** `0.60` is `0.6`. */
const termsIn = (text: string): string[] =>
  text.match(TERM)?.map((term) => term.replace(/^(\d+\.\d+?)0+$/, '$1')) ?? [];

const termsOfItem = memoize((item: Item): string[] => {
  const text = textOf(item);
  const terms = termsIn(text.replace(FILE_OR_ID, ' ')).filter(
    (term) => term !== item.id && TELLING.test(term),
  );
  const messages = [...text.matchAll(QUOTED)].map(([, quoted = '']) => quoted).filter(isMessage);
  return [...new Set([...terms, ...messages])].sort();
});

const codeOf = query(
  ({ workspace }: Project, file: string): string =>
    workspace.read(file).text?.replace(COMMENT_LINE, '') ?? '',
);

export const termsOfFile = query(
  (project: Project, file: string): Set<string> => new Set(termsIn(codeOf(project, file))),
);

/** The size of a margin is not the limit that an item happens to share its number with. */
const termsOutsideStyles = query(
  (project: Project, file: string): Set<string> =>
    new Set(
      codeOf(project, file)
        .split('\n')
        .filter((line) => !STYLE_LINE.test(line))
        .flatMap(termsIn),
    ),
);

export const holds = (term: string, file: string, project: Project): boolean =>
  isMessage(term) ? codeOf(project, file).includes(term) : termsOfFile(project, file).has(term);

export const statedTerms = (item: Item, file: string, project: Project): string[] =>
  termsOfItem(item).filter((term) =>
    isNumber(term) ? termsOutsideStyles(project, file).has(term) : holds(term, file, project),
  );
