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
const SHORT = 20;
/** A tool's settings, a page or a style sheet: a task names it, and it goes on changing for reasons of its own. */
const INCIDENTAL = /\.config\.\w+$|\.(?:html?|s?css|less)$/;
const PATH = /[\w./@-]+\.[a-z]{1,5}\b/g;
const WORD = /[A-Za-z_$][\w$]*/g;
const NAME = /^[A-Za-z_$][\w$]*$/;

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
    const last = name.slice(name.lastIndexOf('.') + 1);
    const own = NAME.test(last) ? stemsOf(last) : [];
    return own.length > 1 ? own.every((stem) => stems.has(stem)) : said.has(last);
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
  if (lost.length || isUnknown || !facts || (facts.codeLines <= SHORT && !isIncidental))
    return { item, now, lost };

  const linked = facts.symbols.find((symbol) => qualifiedName(symbol) === now.symbol);
  // A capability's reference is kept up by hand, so its author means all of the declaration.
  if (linked && (linked.endLine - linked.line < SHORT || item.node?.layer === 'capability')) return change;
  const removed = now.removed.filter(describedBy(item));
  return removed.length ? { item, now: { ...now, changed: [], removed } } : undefined;
}

/** The changes, narrowed to what each item speaks of. */
export async function spokenOf(changes: readonly Change[], project: Project): Promise<Change[]> {
  const spoken = await Promise.all(changes.map((change) => narrowed(change, project)));
  return spoken.filter((change) => change !== undefined);
}
