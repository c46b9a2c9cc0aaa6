// What the code had when it was accepted and has no more. What only moved or was renamed is no loss.
import type { Part } from '../../code/facts.js';
import { isRenaming, markOf } from '../../code/sketch.js';
import { sourceFileAt } from '../../code/source-files.js';
import { partHashes } from '../../graph/fingerprint.js';
import { lockOf } from '../../graph/lock.js';
import { isMessage, isNumber, termsOfFile, holds } from '../../graph/stated-terms.js';
import { filterAsync } from '../../model/collections.js';
import { baseNameOf, nameOf, withoutExtension } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { wordsOf } from '../../text/words.js';
import type { Change } from './phrases.js';
import { wordingOf } from './watched.js';

/** Where a message goes when a program learns a second language. */
const TRANSLATIONS = /(?:^|\/)(?:locales?|i18n|l10n|lang|messages|translations?|values)\b.*\.\w+$/;
/** No file holds one of these by chance, as it may hold 5 or 100: `0.4`, `768`. */
const RARE_NUMBER = /\.|^(?!10+$)\d{3}/;
export const NAME = /^[A-Za-z_$][\w$]*$/;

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

const recordedParts = ({ item, now }: Change): Part[] =>
  item.entries.flatMap(({ file, parts = [] }) => (file === now.was ? parts : []));

/** Whether a declaration that is new in the file has the body of this one, or all but a word of its name, or both are named after the file. */
async function wasRenamed(name: string, { now }: Change, project: Project): Promise<boolean> {
  const parts = await partHashes(project, now.file);
  if (name === baseNameOf(now.was) && parts.some((part) => part.name === baseNameOf(now.file))) return true;
  // Only a link to the whole file tells what is new in it.
  const known = lockOf(project).entries.find(({ file, symbol }) => file === now.was && !symbol)?.parts ?? [];
  const old = known.find((part) => part.name === name);
  const words = wordsOf(lastWordOf(name));
  const isLike = (part: Part): boolean =>
    wordsOf(lastWordOf(part.name)).filter((word) => words.includes(word)).length >=
      Math.max(2, words.length - 1) ||
    (!!old && isRenaming(old, part));
  return !!old && parts.some((part) => !known.some((each) => each.name === part.name) && isLike(part));
}

/**
 * Whether one other file does the work of a class or a file, having most of its functions, as one adapter does
 * another's. Not if the item speaks of what sets the two apart: `Stripe` does not stand in for `Paypal`.
 */
async function wasSuperseded(parts: Part[], { item, now }: Change, project: Project): Promise<boolean> {
  const names = new Set(parts.map(({ name }) => lastWordOf(name)).filter((name) => NAME.test(name)));
  const said = wordsOf(wordingOf(item));
  const marked = wordsOf(baseNameOf(now.was)).filter((word) => said.includes(word));
  for (const path of new Set([...names].filter(isTelling).flatMap((name) => holdersOf(project, name)))) {
    if (path === now.file || marked.some((word) => !wordsOf(path).includes(word))) continue;
    // A signature alone does no work.
    const shared = ((await codebaseOf(project).facts(path))?.symbols ?? [])
      .filter(({ name, line, endLine }) => names.has(name) && endLine > line + 1)
      .map(({ name }) => name);
    if (new Set(shared.filter(isTelling)).size > 1 && shared.length * 2 >= names.size) return true;
  }
  return false;
}

/** Of these declarations, those that are nowhere now. One that was wrapped in a function is no longer a part, but is still there. */
export const lostDeclarations = (names: string[], change: Change, project: Project): Promise<string[]> =>
  filterAsync(names, async (name) => {
    if (holds(lastWordOf(name), change.now.file, project) || (await isDeclared(name, project))) return false;
    const [owner = ''] = name.split('.');
    const members = holds(owner, change.now.file, project)
      ? []
      : recordedParts(change).filter((part) => part.name.startsWith(`${owner}.`));
    return !(await wasRenamed(name, change, project)) && !(await wasSuperseded(members, change, project));
  });

/**
 * Whether a missing file lives on: under its name, if that is rare or the namesake declares some of the same; or,
 * for an item that does not name it, in other files that declare most of it.
 */
export async function livesOn(change: Change, isNamed: boolean, project: Project): Promise<boolean> {
  const [{ was }, parts] = [change.now, recordedParts(change)];
  const tops = new Set(parts.map(({ name }) => name.replace(/\..*/, '')));
  const names = [...tops].filter((name) => NAME.test(name) && isTelling(name));
  for (const path of locatorOf(project).named(baseNameOf(was))) {
    if (nameOf(path) !== nameOf(was)) continue;
    if (isTelling(baseNameOf(was)) && !lockOf(project).entries.some(({ file }) => file === path)) return true;
    if ((await partHashes(project, path)).some(({ name }) => names.includes(name))) return true;
  }
  if (isNamed) return false;
  const declared = await filterAsync(names, (name) => isDeclared(name, project));
  return declared.length * 2 > names.length || wasSuperseded(parts, change, project);
}
