// Which changes to its code an item has anything to say about. Most edits leave a spec true, so each needs evidence.
import { qualifiedName, type FileFacts } from '../../code/facts.js';
import { markOf } from '../../code/sketch.js';
import { sourceFileAt } from '../../code/source-files.js';
import { isNumber } from '../../graph/stated-terms.js';
import { wholesOf } from '../../graph/walk.js';
import { nameOf } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { keywordsOf, stemOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import { instructionTest, isDormant } from '../grounding/instructions.js';
import {
  hasNamesake,
  isTranslated,
  lastWordOf,
  lostDeclarations,
  lostTerms,
  wasDispersed,
} from './losses.js';
import type { Change } from './phrases.js';
import { wordingOf, type Watched } from './watched.js';

/** In lines. A declaration this short does one thing, so whoever describes it means all of it. */
const SHORT = 50;
/** A file this short holds nothing but the work of the task that names it. */
const TINY = 12;
/** A tool's settings, a page, a picture or a style sheet: a task names it, and it goes on changing for reasons of its own. */
const INCIDENTAL = /\.config\.\w+$|\bmanifest\.json$|\.(?:html?|s?css|less|svg|png|jpe?g)$/;
/** Not the product: someone else's code, an example, recorded output, or a script such as `test-login.sh`. */
const ASIDE =
  /^references?\/|(?:^|\/)(?:vendor|third[_-]party|examples|samples|golden|testdata|fixtures)\/|\.(?:example|sample)\b|(?:^|\/)test-[^/]*$/;
const RUNS = ['function', 'method'];
/** `ICart.Total`: without a grammar, only its name tells an interface. */
const INTERFACE = /^I[A-Z][a-z]/;
const PATH = /[\w./@-]+\.[a-z]{1,5}\b/g;
const WORD = /[A-Za-z_$][\w$]*/g;
const NAME = /^[A-Za-z_$][\w$]*$/;

const stemsOf = (name: string): string[] => wordsOf(name).map(stemOf);

/** A task that was carried out, ticked or not, is history, and so are its criteria. Any other item still speaks. */
async function isHistory({ shown: [node] }: Watched, project: Project): Promise<boolean> {
  if (!node || ![node, ...wholesOf(node)].some(({ layer }) => layer === 'task')) return false;
  const isInstruction = await instructionTest(project, node.spec);
  return !isInstruction(node.at) || isDormant(node.spec, node.at.file, project);
}

/** Makes a test for the declarations that one sentence of an item describes, as "send the receipt" does `sendReceipt`. */
function describedBy(item: Watched): (name: string) => boolean {
  const lines = wordingOf(item).replace(PATH, ' ').split('\n');
  const stems = lines.map((line) => new Set(line.match(WORD)?.flatMap(stemsOf)));
  return (name) => {
    const last = lastWordOf(name);
    const own = stemsOf(last);
    // A name with one word of substance, such as `region` or `withRegion`, is in many a sentence by chance.
    if (!NAME.test(last) || keywordsOf(wordsOf(last).join(' ')).length < 2) return false;
    return stems.some((said) => own.every((stem) => said.has(stem)));
  };
}

/** Makes a test for the declarations that an item links to or spells out. In a long file, a plain word such as `total` may be chance. */
function namedBy({ item, now }: Change, { codeLines }: FileFacts): (name: string) => boolean {
  const text = wordingOf(item);
  const words = new Set(text.replace(PATH, ' ').match(WORD));
  return (name) => {
    const last = lastWordOf(name);
    if (name === now.symbol || (last !== name && text.includes(name))) return true;
    return words.has(last) && (last === name || codeLines <= SHORT || wordsOf(last).length > 1);
  };
}

/** A capability's references are kept up by hand, so its author means them. */
const isByHand = ({ item }: Change): boolean => item.node?.layer === 'capability';

/** What an archived task said does not count for the requirement that stands for it. */
const namesFile = ({ item, now }: Change): boolean =>
  wordingOf({ shown: item.shown }).includes(nameOf(now.was));

/** What is not the product's source code matters only to an item that names it and is no task. */
function isIncidental(change: Change): boolean {
  const { item, now } = change;
  const isAskedFor = item.shown[0]?.layer !== 'task' && namesFile(change);
  const isProduct = !!sourceFileAt(now.file) && !ASIDE.test(now.file);
  return !isByHand(change) && (INCIDENTAL.test(now.file) || !(isProduct || isAskedFor));
}

/** A file that was emptied, or lost several declarations, was not so short before. */
const isTiny = ({ now }: Change, { codeLines }: FileFacts): boolean =>
  codeLines > 0 && codeLines <= TINY && now.removed.length < 2;

/** Of the declarations that the item means, by its link or by its words, those that do something else now. */
function alteredOf(change: Change, facts: FileFacts): string[] {
  const { item, now } = change;
  const isDescribed = describedBy(item);
  const isNamed = namedBy(change, facts);
  const said = new Set(wordingOf(item).toLowerCase().match(WORD)?.map(markOf));
  return now.changed.filter((name) => {
    const symbol = facts.symbols.find((each) => qualifiedName(each) === name);
    const edits = now.edits.filter((edit) => edit.name === name);
    const isPlain = edits.some((edit) => edit.isPlain);
    const isCut = edits.some(({ names }) => names.some((mark) => said.has(mark)));
    const isShort = (symbol ? symbol.endLine - symbol.line : facts.codeLines) < SHORT;
    const isMeant = name === now.symbol || (isShort && (isDescribed(name) || isNamed(name)));
    if (!isTiny(change, facts)) return isMeant && (isPlain || isCut);
    // Types and wiring grow with the project. A function that has a file to itself is what the item asked for.
    const isFunction = symbol
      ? RUNS.includes(symbol.kind)
      : isMeant && !facts.parsed && !INTERFACE.test(name);
    return (
      isFunction || isCut || (isPlain && (isMeant || !name.includes('.'))) || (facts.parsed && !edits.length)
    );
  });
}

/** A file that the item itself names is missed unless it moved whole. A test or a document that its task made is not. */
async function isMissed(change: Change, project: Project): Promise<boolean> {
  const { was } = change.now;
  if (isByHand(change)) return true;
  if (isIncidental(change) || isTranslated(was, project) || (await hasNamesake(change, project)))
    return false;
  return namesFile(change) || (sourceFileAt(was)?.isTest === false && !(await wasDispersed(change, project)));
}

async function inPresentFile(
  change: Change,
  facts: FileFacts,
  project: Project,
): Promise<Change | undefined> {
  const { item, now } = change;
  const lost = lostTerms(change, project).filter((term) => !(isNumber(term) && ASIDE.test(now.file)));
  // Of a version 1 entry, nothing says what changed.
  const isUnknown = now.changed.length + now.removed.length === 0;
  if (lost.length || isUnknown || (isByHand(change) && now.symbol !== undefined)) return { item, now, lost };
  if (isIncidental(change) || (ASIDE.test(now.file) && !sourceFileAt(now.file))) return undefined;
  const isNamed = namedBy(change, facts);
  const isSole = (name: string): boolean => facts.parsed && isTiny(change, facts) && !name.includes('.');
  const named = now.removed.filter((name) => isNamed(name) || isSole(name));
  const [changed, removed] = [alteredOf(change, facts), await lostDeclarations(named, change, project)];
  return changed.length + removed.length ? { item, now: { ...now, changed, removed } } : undefined;
}

async function narrowed(change: Change, project: Project): Promise<Change | undefined> {
  const { item, now } = change;
  const facts = await codebaseOf(project).facts(now.file);
  const isWatchedForGood = facts && isTiny(change, facts) && !isIncidental(change);
  if (!isWatchedForGood && (await isHistory(item, project))) return undefined;
  if (!facts) return (await isMissed(change, project)) ? change : undefined;
  if (!isByHand(change) && isTranslated(now.was, project)) return undefined;
  return inPresentFile(change, facts, project);
}

/** The changes, narrowed to what each item speaks of. */
export async function spokenOf(changes: readonly Change[], project: Project): Promise<Change[]> {
  const spoken = await Promise.all(changes.map((change) => narrowed(change, project)));
  return spoken.filter((change) => change !== undefined);
}
