// What the code had when it was accepted and has no more. What only moved or was renamed is no loss.
import { markOf } from '../../code/sketch.js';
import { sourceFileAt } from '../../code/source-files.js';
import { partHashes } from '../../graph/fingerprint.js';
import { isMessage, isNumber, termsOfFile, holds } from '../../graph/stated-terms.js';
import { filterAsync } from '../../model/collections.js';
import { baseNameOf, nameOf, withoutExtension } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { wordsOf } from '../../text/words.js';
import type { Change } from './phrases.js';

/** Where a message goes when a program learns a second language. */
const TRANSLATIONS = /(?:^|\/)(?:locales?|i18n|l10n|lang|messages|translations?|values)\b.*\.\w+$/;
/** No file holds one of these by chance, as it may hold 5 or 100: `0.4`, `768`. */
const RARE_NUMBER = /\.|^(?!10+$)\d{3}/;
const PLAIN_NAME = /^[\w$]+$/;

export const lastWordOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** As `cart.js` becomes `cart.ts`: every declaration differs, and none does anything new. */
export const isTranslated = (file: string, project: Project): boolean =>
  !project.workspace.kindOf(file) &&
  locatorOf(project)
    .named(baseNameOf(file))
    .some((path) => sourceFileAt(path) && withoutExtension(path) === withoutExtension(file));

const holdersOf = query((project: Project, word: string): string[] =>
  (codebaseOf(project).search([word]).get(word) ?? []).filter((path) => !sourceFileAt(path)?.isTest),
);

function isStillHeld(term: string, file: string, project: Project): boolean {
  // The start of a route may have gone into a base URL.
  const isTail = (other: string): boolean => other.startsWith('/') && term.endsWith(other);
  if (term.startsWith('/') && [...termsOfFile(project, file)].some(isTail)) return true;
  const translations = isMessage(term) ? project.workspace.files('', TRANSLATIONS) : [];
  return [...holdersOf(project, term), ...translations].some((path) => holds(term, path, project));
}

/** What the item states that the file had, and the project has no more. */
export function lostTerms({ item, now }: Change, project: Project): string[] {
  const stated = new Set(item.entries.flatMap(({ file, says = [] }) => (file === now.was ? says : [])));
  const isReplaced = (number: string): boolean =>
    now.edits.some(
      ({ isInPlace, numbers }) => (isInPlace || RARE_NUMBER.test(number)) && numbers.includes(markOf(number)),
    );
  return [...stated].filter((term) => {
    if (isNumber(term) && isReplaced(term)) return true;
    if (holds(term, now.file, project)) return false;
    // A number cannot be followed, and may have left with a declaration.
    return isNumber(term)
      ? RARE_NUMBER.test(term) && !now.removed.length
      : !isStillHeld(term, now.file, project);
  });
}

/** A name of one word, such as `main`, is declared in many a file by chance. */
const isTelling = (name: string): boolean => wordsOf(name).length > 1;

async function isDeclared(name: string, project: Project): Promise<boolean> {
  for (const path of isTelling(name) ? holdersOf(project, lastWordOf(name)) : [])
    if ((await partHashes(project, path, name)).length) return true;
  return false;
}

/** Of these declarations, those that are nowhere now. One that was wrapped in a function is no longer a part, but is still there. */
export const lostDeclarations = (
  names: readonly string[],
  file: string,
  project: Project,
): Promise<string[]> =>
  filterAsync(
    names,
    async (name) => !holds(lastWordOf(name), file, project) && !(await isDeclared(name, project)),
  );

/** Whether a missing file lives on: a namesake declares some of what it did, or other files most of it. */
export async function wasDispersed({ item, now }: Change, project: Project): Promise<boolean> {
  const parts = item.entries.flatMap(({ file, parts = [] }) => (file === now.was ? parts : []));
  const names = [...new Set(parts.map(({ name }) => name.replace(/\..*/, '')))].filter(
    (name) => PLAIN_NAME.test(name) && isTelling(name),
  );
  for (const path of locatorOf(project).named(baseNameOf(now.was))) {
    const isNamesake = nameOf(path) === nameOf(now.was);
    if (isNamesake && (await partHashes(project, path)).some(({ name }) => names.includes(name))) return true;
  }
  const declared = await filterAsync(names, (name) => isDeclared(name, project));
  return declared.length * 2 > names.length;
}
