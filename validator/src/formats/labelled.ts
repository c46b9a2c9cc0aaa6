import { fieldsIn } from '../markdown/fields.js';
import { titleOf } from '../markdown/outline.js';
import { statementsIn } from '../markdown/statements.js';
import type { Block, RichText } from '../model/outline.js';
import { DEPENDS_ON } from '../text/dependency-words.js';

export type Entry = Pick<RichText, 'line' | 'text'>;

/** Under "Dependencies", the start of a list that points the other way. */
const OTHER_LIST =
  /^(?:(?:this task )?(?:un)?blocks|enables|(?:des)?bloqueia|after\b|required by|can run|parallel)[^:]{0,40}:$/i;

/**
 * What a task says under a label, an entry at a time: as `**Label:** value`, as the list below that, or in a
 * subsection of that name.
 */
export function entriesUnder(block: Block, label: RegExp): Entry[] {
  const fields = fieldsIn(block.kind === 'section' ? block.children : [block]);
  const inFields = fields
    .filter(({ key }) => label.test(key))
    .flatMap(({ value, line, items }) => (value ? [{ line, text: value }] : items));
  const inSections = block.children
    .filter((child) => child.kind === 'section' && label.test(titleOf(child)))
    .flatMap((section) => {
      const entries = statementsIn(section.children);
      const end = entries.findIndex(({ text }) => OTHER_LIST.test(text));
      return end < 0 ? entries : entries.slice(0, end);
    });
  return [...inFields, ...inSections];
}

/** The list items under a label or in a subsection of that name. */
export function blocksUnder(block: Block, label: RegExp): Block[] {
  const fields = fieldsIn(block.kind === 'section' ? block.children : [block]);
  const sections = block.children.filter((child) => child.kind === 'section' && label.test(titleOf(child)));
  return [
    ...fields.filter(({ key }) => label.test(key)).flatMap(({ items }) => items),
    ...sections.flatMap(({ children }) => children.filter((child) => child.kind === 'item')),
  ];
}

export const DEPENDENCY_LABEL = new RegExp(`^${DEPENDS_ON}$`, 'i');

const NO_DEPENDENCY = /^\W{0,3}(?:none|n\/a|no\b|nenhuma?|sem\b|independent)/i;
/** What follows such a word is about other tasks than those this one waits for. */
const OTHER_RELATION =
  /\b(?:(?:un)?blocks|enables|parallel|paralel[oa]|(?:des)?bloqueia|required by|needed by|used by|before|antes d[ae]|not|independent)\b/i;
/** `1 → 2` and `Task 3 depends on 1` describe the whole plan, not the task that they stand under. */
const ABOUT_OTHERS = /→|->|\d (?:depends?|depende)\b/;
const ASIDE = /\([^()]{0,300}\)/g;

/** The part of a dependency entry that names what is waited for: not `None (after 1.2)`, nor an aside. */
export function awaitedIn(text: string): string {
  const main = text.replace(ASIDE, ' ');
  return NO_DEPENDENCY.test(text) || ABOUT_OTHERS.test(main) ? '' : (main.split(OTHER_RELATION, 1)[0] ?? '');
}
