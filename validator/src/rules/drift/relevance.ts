// Which changes to its code an item has anything to say about. Most edits leave a spec true, so each needs evidence.
import { qualifiedName, TYPE_KINDS, type FileFacts } from '../../code/facts.js';
import { markOf } from '../../code/sketch.js';
import { sourceFileAt } from '../../code/source-files.js';
import { wholesOf } from '../../graph/walk.js';
import { nameOf } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { keywordsOf, stemOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import { instructionTest, isDormant } from '../grounding/instructions.js';
import { isTranslated, lastWordOf, lostDeclarations, lostTerms, wasDispersed } from './losses.js';
import type { Change } from './phrases.js';
import { wordingOf, type Watched } from './watched.js';

/** In lines. A file or a declaration this short does one thing, so whoever points at it means all of it. */
const SHORT = 50;
/** A file this short holds nothing but the work of the task that names it. */
const TINY = 12;
/** An item that reaches more files than this says little of any one of them. */
const FEW_FILES = 3;
/** A tool's settings, a page, a picture or a style sheet: a task names it, and it goes on changing for reasons of its own. */
const INCIDENTAL = /\.config\.\w+$|\bmanifest\.json$|\.(?:html?|s?css|less|svg|png|jpe?g)$/;
const SHAPES = ['interface', 'type'];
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

/** Makes a test for the declarations that one sentence of an item names or describes, as "send the receipt" does `sendReceipt`. */
function describedBy(item: Watched): (name: string) => boolean {
  const lines = wordingOf(item).replace(PATH, ' ').split('\n');
  const sentences = lines.map((line) => new Set(line.match(WORD)));
  const stems = sentences.map((words) => new Set([...words].flatMap(stemsOf)));
  return (name) => {
    const last = lastWordOf(name);
    const own = stemsOf(last);
    // A name with one word of substance, such as `region` or `withRegion`, is in many a sentence by chance.
    if (!NAME.test(last) || keywordsOf(wordsOf(last).join(' ')).length < 2)
      return last === name && sentences.some((words) => words.has(last));
    return stems.some((said) => own.every((stem) => said.has(stem)));
  };
}

/** A capability's references are kept up by hand, so its author means them. */
const isByHand = ({ item }: Change): boolean => item.node?.layer === 'capability';

/** What is not source code, such as settings or a log of progress, matters only to an item that names it and is no task. */
function isIncidental(change: Change): boolean {
  const { item, now } = change;
  const isAskedFor = item.shown[0]?.layer !== 'task' && wordingOf(item).includes(nameOf(now.was));
  return !isByHand(change) && (INCIDENTAL.test(now.file) || !(sourceFileAt(now.file) ?? isAskedFor));
}

/** The head of a class is wiring, and the fields of an interface do nothing. */
const isShape = (part: string, symbols: FileFacts['symbols']): boolean =>
  symbols.some(({ name, kind }) =>
    kind === 'class' ? part === name : SHAPES.includes(kind) && part.startsWith(`${name}.`),
  );

/** A file that was emptied, or lost several declarations, was not so short before. */
const wasUpTo = (most: number, lines: number, { now }: Change): boolean =>
  lines > 0 && lines <= most && now.removed.length < 2;

/** Of the declarations that the item means, by its link or by its words, those that were altered in place or are gone. */
async function meantOf(
  change: Change,
  { symbols, codeLines }: FileFacts,
  project: Project,
): Promise<Change['now']> {
  const { item, now } = change;
  const isDescribed = describedBy(item);
  const isFocused =
    !!sourceFileAt(now.file) &&
    wasUpTo(SHORT, codeLines, change) &&
    new Set(item.code.map(({ file }) => file)).size <= FEW_FILES;
  const isMeant = (name: string): boolean => {
    if (isFocused || name === now.symbol) return true;
    const symbol = symbols.find((each) => qualifiedName(each) === name);
    // Of a type, only the head is compared under its name.
    const isShort = symbol && (TYPE_KINDS.includes(symbol.kind) || symbol.endLine - symbol.line < SHORT);
    return isShort === true && (now.symbol !== undefined || isDescribed(name));
  };
  const said = new Set(wordingOf(item).toLowerCase().match(WORD)?.map(markOf));
  const isIdle = (name: string): boolean =>
    name !== now.symbol && isShape(name, symbols) && ![name, name.replace(/\..*/, '')].some(isDescribed);
  const altered = now.edits.filter(
    ({ name, isPlain, names }) => (isPlain && !isIdle(name)) || names.some((mark) => said.has(mark)),
  );
  const removed = now.removed.filter((name) => name === now.symbol || (NAME.test(name) && isDescribed(name)));
  return {
    ...now,
    changed: altered.map(({ name }) => name).filter(isMeant),
    removed: await lostDeclarations(removed, change, project),
  };
}

function isTiny(change: Change, { codeLines, parsed, symbols }: FileFacts): boolean {
  const { changed, removed, edits } = change.now;
  if (changed.length && !removed.length && changed.every((part) => isShape(part, symbols))) return false;
  // Without a grammar, markup and imports pass for declarations.
  const isSure =
    parsed ||
    changed.length + removed.length === 0 ||
    edits.some(({ isInPlace, names }) => isInPlace || names.length);
  return !isIncidental(change) && wasUpTo(TINY, codeLines, change) && isSure;
}

/** Whether any edit to what an item links to counts. Of a version 1 entry, nothing says what changed. */
const meansAll = (change: Change, facts: FileFacts): boolean =>
  change.now.changed.length + change.now.removed.length === 0 ||
  (isByHand(change) && change.now.symbol !== undefined) ||
  isTiny(change, facts);

/** A file that the item itself names is missed wherever its code went. A test or a document that its task made is not. */
async function isMissed(change: Change, project: Project): Promise<boolean> {
  const { item, now } = change;
  if (isByHand(change)) return true;
  if (isIncidental(change) || isTranslated(now.was, project)) return false;
  if (wordingOf(item).includes(nameOf(now.was))) return true;
  return sourceFileAt(now.was)?.isTest === false && !(await wasDispersed(change, project));
}

async function narrowed(change: Change, project: Project): Promise<Change | undefined> {
  const { item, now } = change;
  const facts = await codebaseOf(project).facts(now.file);
  if (await isHistory(item, project))
    return facts && sourceFileAt(now.file) && isTiny(change, facts) ? change : undefined;
  if (!facts) return (await isMissed(change, project)) ? change : undefined;
  if (!isByHand(change) && isTranslated(now.was, project)) return undefined;

  const lost = lostTerms(change, project);
  if (lost.length || meansAll(change, facts)) return { item, now, lost };
  if (isIncidental(change)) return undefined;
  const meant = await meantOf(change, facts, project);
  return meant.changed.length + meant.removed.length ? { item, now: meant } : undefined;
}

/** The changes, narrowed to what each item speaks of. */
export async function spokenOf(changes: readonly Change[], project: Project): Promise<Change[]> {
  const spoken = await Promise.all(changes.map((change) => narrowed(change, project)));
  return spoken.filter((change) => change !== undefined);
}
