// Which changes to its code an item has anything to say about. Most edits leave a spec true, so each needs evidence.
import { qualifiedName, type FileFacts } from '../../code/facts.js';
import { markOf } from '../../code/sketch.js';
import { sourceFileAt } from '../../code/source-files.js';
import { pathsInItem } from '../../formats/paths.js';
import { wholesOf } from '../../graph/walk.js';
import { nameOf } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { keywordsOf, stemOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import { instructionTest, isDormant } from '../grounding/instructions.js';
import { isTranslated, lastWordOf, livesOn, lostDeclarations, lostTerms, NAME } from './losses.js';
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
/** `ICart.Total`: without a grammar, only its name tells an interface. */
const INTERFACE = /^I[A-Z][a-z]/;
const VERSION = /^_*version_*$/i;
const PATH = /[\w./@-]+\.[a-z]{1,5}\b/g;
const WORD = /[A-Za-z_$][\w$]*/g;

const stemsOf = (name: string): string[] => wordsOf(name).map(stemOf);

/** A task that was carried out, ticked or not, is history, and so are its criteria. Any other item still speaks. */
async function isHistory({ shown: [node] }: Watched, project: Project): Promise<boolean> {
  if (!node || ![node, ...wholesOf(node)].some(({ layer }) => layer === 'task')) return false;
  const isInstruction = await instructionTest(project, node.spec);
  return !isInstruction(node.at) || isDormant(node.spec, node.at.file, project);
}

/** Whether one sentence of an item describes a declaration, as "send the receipt" does `sendReceipt`. */
function isDescribed(name: string, item: Watched): boolean {
  const last = lastWordOf(name);
  // A name with one word of substance, such as `region` or `withRegion`, is in many a sentence by chance.
  if (!NAME.test(last) || keywordsOf(wordsOf(last).join(' ')).length < 2) return false;
  const sentences = wordingOf(item).replace(PATH, ' ').split('\n').map(stemsOf);
  return sentences.some((said) => stemsOf(last).every((stem) => said.includes(stem)));
}

/** Whether an item links to a declaration or spells it out. In a long file, a member's one word may be chance. */
function isNamed(name: string, { item, now }: Change, { codeLines }: FileFacts): boolean {
  const [text, last] = [wordingOf(item), lastWordOf(name)];
  if (name === now.symbol || (last !== name && text.includes(name))) return true;
  const isTelling = last === name || codeLines <= SHORT || wordsOf(last).length > 1;
  return isTelling && new Set(text.replace(PATH, ' ').match(WORD)).has(last);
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

/** Whether the item means this declaration, by its link or by its words, and it does something else now. */
function isAltered(name: string, change: Change, facts: FileFacts): boolean {
  const { item, now } = change;
  const symbol = facts.symbols.find((each) => qualifiedName(each) === name);
  const edits = now.edits.filter((edit) => edit.name === name);
  const said = new Set(wordingOf(item).toLowerCase().match(WORD)?.map(markOf));
  const isCut = edits.some(({ names }) => names.some((mark) => said.has(mark)));
  const isPlain = edits.some((edit) => edit.isPlain);
  const isShort = (symbol ? symbol.endLine - symbol.line : facts.codeLines) < SHORT;
  const isMeant =
    name === now.symbol || (isShort && (isDescribed(name, item) || isNamed(name, change, facts)));
  if (isMeant && (isPlain || isCut)) return true;
  if (!isTiny(change, facts) || VERSION.test(name)) return false;
  // Types and wiring grow with the project. A function that has a file to itself is what the item asked for.
  if (!facts.parsed) return isPlain || !sourceFileAt(now.file) || (isMeant && !INTERFACE.test(name));
  const isFunction = ['function', 'method'].some((kind) => kind === symbol?.kind);
  return [isFunction, isCut, !edits.length, isPlain && !name.includes('.')].includes(true);
}

const ordersDeletion = ({ item, now }: Change): boolean =>
  item.shown
    .flatMap((node) => (node.item ? pathsInItem(node.item) : []))
    .some(({ path, intent }) => intent === 'delete' && nameOf(path) === nameOf(now.was));

/** A test or a document that only the item's task made is not missed. */
async function isMissed(change: Change, project: Project): Promise<boolean> {
  const { was } = change.now;
  if (isIncidental(change) || isTranslated(was, project) || ordersDeletion(change)) return false;
  const isOwn = namesFile(change);
  return (isOwn || sourceFileAt(was)?.isTest === false) && !(await livesOn(change, isOwn, project));
}

async function inFile(change: Change, facts: FileFacts, project: Project): Promise<Change | undefined> {
  const { item, now } = change;
  const lost = lostTerms(change, project);
  // Of a version 1 entry, nothing says what changed.
  const isUnknown = now.changed.length + now.removed.length === 0;
  if (lost.length || isUnknown || (isByHand(change) && now.symbol !== undefined)) return { item, now, lost };
  if (isIncidental(change)) return undefined;
  const isSole = (name: string): boolean => facts.parsed && isTiny(change, facts) && !name.includes('.');
  const named = now.removed.filter((name) => isNamed(name, change, facts) || isSole(name));
  const changed = now.changed.filter((name) => isAltered(name, change, facts));
  const removed = await lostDeclarations(named, change, project);
  return changed.length + removed.length ? { item, now: { ...now, changed, removed } } : undefined;
}

async function narrowed(change: Change, project: Project): Promise<Change | undefined> {
  const { item, now } = change;
  const facts = await codebaseOf(project).facts(now.file);
  const isWatchedForGood = facts && isTiny(change, facts) && !isIncidental(change);
  if (!isWatchedForGood && (await isHistory(item, project))) return undefined;
  if (!facts) return isByHand(change) || (await isMissed(change, project)) ? change : undefined;
  const isData = ASIDE.test(now.file) && !sourceFileAt(now.file);
  if (!isByHand(change) && (isData || isTranslated(now.was, project))) return undefined;
  return inFile(change, facts, project);
}

/** The changes, narrowed to what each item speaks of. */
export async function spokenOf(changes: readonly Change[], project: Project): Promise<Change[]> {
  const spoken = await Promise.all(changes.map((change) => narrowed(change, project)));
  return spoken.filter((change) => change !== undefined);
}
