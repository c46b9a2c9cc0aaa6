// Which changes to its code an item has anything to say about. Most edits to a long file leave its spec true.
import { qualifiedName, TYPE_KINDS, type FileFacts } from '../../code/facts.js';
import { sourceFileAt } from '../../code/source-files.js';
import { isNumber, termsOfFile } from '../../graph/stated-terms.js';
import { wholesOf } from '../../graph/walk.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { baseNameOf, withoutExtension } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import { locatorOf } from '../../project/locate.js';
import type { Project } from '../../project/project.js';
import { stemOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import { instructionTest, isDormant } from '../grounding/instructions.js';
import type { Change } from './phrases.js';
import type { Watched } from './watched.js';

/** In lines. A file or a declaration this short does one thing, so whoever points at it means all of it. */
const SHORT = 50;
/** A file this short holds nothing but the work of the task that names it. */
const TINY = 12;
/** An item that reaches more files than this says little of any one of them. */
const FEW_FILES = 3;
/** A tool's settings, a page, a picture or a style sheet: a task names it, and it goes on changing for reasons of its own. */
const INCIDENTAL = /\.config\.\w+$|\bmanifest\.json$|\.(?:html?|s?css|less|svg|png|jpe?g)$/;
const PATH = /[\w./@-]+\.[a-z]{1,5}\b/g;
const WORD = /[A-Za-z_$][\w$]*/g;
const NAME = /^[A-Za-z_$][\w$]*$/;

const lastWordOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
const stemsOf = (name: string): string[] => wordsOf(name).map(stemOf);

/** A task that was carried out, ticked or not, is history, and so are its criteria. Any other item still speaks. */
async function isHistory({ shown: [node] }: Watched, project: Project): Promise<boolean> {
  if (!node || ![node, ...wholesOf(node)].some(({ layer }) => layer === 'task')) return false;
  const isInstruction = await instructionTest(project, node.spec);
  return !isInstruction(node.at) || isDormant(node.spec, node.at.file, project);
}

/** As `cart.js` becomes `cart.ts`: every declaration differs, and none does anything new. */
const isTranslated = (file: string, project: Project): boolean =>
  !project.workspace.kindOf(file) &&
  locatorOf(project)
    .named(baseNameOf(file))
    .some((path) => sourceFileAt(path) && withoutExtension(path) === withoutExtension(file));

/** What the item states that the file had and has no more. A name that other code still has was only moved. */
function lostTerms({ item, now }: Change, project: Project): string[] {
  const held = termsOfFile(project, now.file);
  const lost = item.entries
    .filter(({ file }) => file === now.was)
    .flatMap(({ says = [] }) => [...groupBy(says, (term) => term)])
    .flatMap(([term, repeats]) => (repeats.length > (held.get(term)?.length ?? 0) ? term : []));
  const names = lost.filter((term) => NAME.test(term));
  const places = names.length ? codebaseOf(project).search(names) : undefined;
  const isElsewhere = (term: string): boolean =>
    (places?.get(term) ?? []).some(
      (path) => !sourceFileAt(path)?.isTest && termsOfFile(project, path).has(term),
    );
  // A number cannot be followed, and may have left with a declaration.
  return lost.filter((term) => (isNumber(term) ? !now.removed.length : !isElsewhere(term)));
}

/** Makes a test for the declarations that an item names or describes, as "send the receipt" does `sendReceipt`. */
function describedBy({ node, shown }: Watched): (name: string) => boolean {
  const text = [node, ...shown].map((each) => (each?.item ? textOf(each.item) : '')).join(' ');
  const said = new Set(text.replace(PATH, ' ').match(WORD));
  const stems = new Set([...said].flatMap(stemsOf));
  return (name) => {
    const last = lastWordOf(name);
    const own = NAME.test(last) ? stemsOf(last) : [];
    // A member with a one-word name, such as `region`, is in many a sentence by chance.
    return own.length > 1 ? own.every((stem) => stems.has(stem)) : last === name && said.has(last);
  };
}

/** The declarations that differ and that the item means: by its link, or by its words. */
function meantOf({ item, now }: Change, { symbols }: FileFacts, project: Project): Change['now'] {
  const isDescribed = describedBy(item);
  const isMeant = (name: string): boolean => {
    if (name === now.symbol) return true;
    const symbol = symbols.find((each) => qualifiedName(each) === name);
    // Of a type, only the head is compared under its name.
    const isShort = symbol && (TYPE_KINDS.includes(symbol.kind) || symbol.endLine - symbol.line < SHORT);
    return isShort === true && (now.symbol !== undefined || isDescribed(name));
  };
  // One that was wrapped in a function is no longer a part, but is still there.
  const isAbsent = (name: string): boolean => !termsOfFile(project, now.file).has(lastWordOf(name));
  return {
    ...now,
    changed: now.changed.filter(isMeant),
    removed: now.removed.filter((name) => (now.symbol !== undefined || isDescribed(name)) && isAbsent(name)),
  };
}

/** A capability's references are kept up by hand, so its author means them. */
const isByHand = ({ item }: Change): boolean => item.node?.layer === 'capability';
const isIncidental = (change: Change): boolean => !isByHand(change) && INCIDENTAL.test(change.now.file);

/** Whether any edit to what an item links to counts. */
function meansAll(change: Change, { codeLines }: FileFacts): boolean {
  const { item, now } = change;
  // Of a version 1 entry, nothing says what changed.
  if (!now.changed.length && !now.removed.length) return true;
  if (isByHand(change) && now.symbol !== undefined) return true;
  const isFocused = sourceFileAt(now.file) && new Set(item.code.map(({ file }) => file)).size <= FEW_FILES;
  return !isIncidental(change) && codeLines <= (isFocused ? SHORT : TINY);
}

/** One that lost several declarations was not tiny before. */
const isTinySource = (change: Change, { codeLines }: FileFacts): boolean =>
  !!sourceFileAt(change.now.file) &&
  !isIncidental(change) &&
  codeLines <= TINY &&
  change.now.removed.length < 2;

async function narrowed(change: Change, project: Project): Promise<Change | undefined> {
  const { item, now } = change;
  const facts = await codebaseOf(project).facts(now.file);
  if (await isHistory(item, project)) return facts && isTinySource(change, facts) ? change : undefined;
  if (!isByHand(change) && isTranslated(now.was, project)) return undefined;
  if (now.state === 'gone') return isIncidental(change) ? undefined : change;

  const lost = lostTerms(change, project);
  if (lost.length || !facts || meansAll(change, facts)) return { item, now, lost };
  const meant = meantOf(change, facts, project);
  return !isIncidental(change) && meant.changed.length + meant.removed.length
    ? { item, now: meant }
    : undefined;
}

/** The changes, narrowed to what each item speaks of. */
export async function spokenOf(changes: readonly Change[], project: Project): Promise<Change[]> {
  const spoken = await Promise.all(changes.map((change) => narrowed(change, project)));
  return spoken.filter((change) => change !== undefined);
}
