// Which changes to its code an item has anything to say about. Most edits to a long file leave its spec true.
import { qualifiedName } from '../../code/facts.js';
import { sourceFileAt } from '../../code/source-files.js';
import { termsOfFile } from '../../graph/stated-terms.js';
import { textOf } from '../../markdown/outline.js';
import { codebaseOf } from '../../project/codebase.js';
import type { Project } from '../../project/project.js';
import { stemOf } from '../../text/terms.js';
import { wordsOf } from '../../text/words.js';
import type { Change } from './phrases.js';

/** In lines. Code this short does one thing, so whoever names it means all of it. */
const SHORT_FILE = 12;
const SHORT_DECLARATION = 20;
/** A tool's settings, a page or a style sheet: a task names it, and it goes on changing for reasons of its own. */
const INCIDENTAL = /\.config\.\w+$|\bmanifest\.json$|\.(?:html?|s?css|less)$/;
const PATH = /[\w./@-]+\.[a-z]{1,5}\b/g;
const WORD = /[A-Za-z_$][\w$]*/g;
const NAME = /^[A-Za-z_$][\w$]*$/;

const lastWordOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
const stemsOf = (name: string): string[] => wordsOf(name).map(stemOf);

/** What the item states that the file had and has no more. A name that other code still has was only moved. */
function lostTerms({ item, now }: Change, project: Project): string[] {
  const lost = item.entries
    .filter(({ file }) => file === now.was)
    .flatMap(({ says = [] }) => says.filter((term) => !termsOfFile(project, now.file).has(term)));
  const names = lost.filter((term) => NAME.test(term));
  const places = names.length ? codebaseOf(project).search(names) : undefined;
  const isElsewhere = (term: string): boolean =>
    (places?.get(term) ?? []).some(
      (path) => !sourceFileAt(path)?.isTest && termsOfFile(project, path).has(term),
    );
  // A number cannot be followed, and may have left with a declaration.
  return lost.filter((term) => (NAME.test(term) ? !isElsewhere(term) : !now.removed.length));
}

/** Makes a test for the declarations that an item names or describes, as "send the receipt" does `sendReceipt`. */
function describedBy({ node, shown }: Change['item']): (name: string) => boolean {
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

async function narrowed(change: Change, project: Project): Promise<Change | undefined> {
  const { item, now } = change;
  const isIncidental = INCIDENTAL.test(now.file) && item.node?.layer !== 'capability';
  if (now.state === 'gone') return isIncidental ? undefined : change;
  const lost = lostTerms(change, project);
  const facts = await codebaseOf(project).facts(now.file);
  // Of a version 1 entry, nothing says what changed.
  const isUnknown = !now.changed.length && !now.removed.length;
  if (lost.length || isUnknown || !facts || (facts.codeLines <= SHORT_FILE && !isIncidental))
    return { item, now, lost };

  const linked = facts.symbols.find((symbol) => qualifiedName(symbol) === now.symbol);
  // A capability's reference is kept up by hand, so its author means all of the declaration.
  if (linked && (linked.endLine - linked.line < SHORT_DECLARATION || item.node?.layer === 'capability'))
    return change;
  // One that was wrapped in a function is no longer a part, but is still there.
  const isAbsent = (name: string): boolean => !termsOfFile(project, now.file).has(lastWordOf(name));
  const removed = now.removed.filter(describedBy(item)).filter(isAbsent);
  return removed.length ? { item, now: { ...now, changed: [], removed } } : undefined;
}

/** The changes, narrowed to what each item speaks of. */
export async function spokenOf(changes: readonly Change[], project: Project): Promise<Change[]> {
  const spoken = await Promise.all(changes.map((change) => narrowed(change, project)));
  return spoken.filter((change) => change !== undefined);
}
