// Why a requirement that no task cites may be no gap. Most are not: they were met in other words, or on the way.
import { isCarriedOut } from '../../graph/stage.js';
import { linesIn, sectionsAt, textOf } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { memoize } from '../../model/collections.js';
import { label, type Document, type Item, type Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { literally } from '../../text/pattern.js';
import { tellingTermsOf } from '../../text/terms.js';
import { MENTIONS_PUT_OFF } from '../../text/withdrawn.js';
import { textAtLastWork } from '../grounding/instructions.js';

/** A requirement that things stay as they are is met by doing nothing. */
const NEEDS_NO_WORK =
  /\bSHALL CONTINUE TO\b|^No (?:new|changes?|breaking|regressions?)\b|^(?:Preserve|Keep|Retain|Maintain) (?:the |all )?(?:existing|current|unchanged)\b|\b(?:remains?|stays?) unchanged\b|^Backwards? compatibility$/i;
/** `Requirement 7 ✅`, `Export (implemented)`. */
const SAYS_BUILT =
  /[✅✔✓]|\b(?:IMPLEMENTED|COMPLETED?|DONE)\b|[([](?:already )?(?:implemented|completed?|done)[)\]]|実装済|已(?:实现|完成)/;

/** The share of a requirement's words that its spec's design and tasks use, if they had it in mind. */
const WORDS_USED = 0.5;
/** So many that the plan hardly speaks of are a part that was left out, and no oversight in citing. */
const FEWEST_OF_A_GAP = 3;

export const asksNoWork = ({ title }: Item): boolean => NEEDS_NO_WORK.test(title);

export const saysBuilt = ({ blocks: [block] }: Item): boolean =>
  block?.kind === 'section' && SAYS_BUILT.test(block.text);

/** Whether a remark in the task list puts off the item: by its name, under its title, or as "Sharing by link is deferred" does. */
export function isPutOffIn({ outline }: Document, item: Item): boolean {
  const own = tellingTermsOf(textOf(item));
  const named = new RegExp(`\\b${literally(label(item))}(?![\\w]|\\.\\d)`);
  return statementsIn(outline.blocks).some(({ text, line }) => {
    if (!MENTIONS_PUT_OFF.test(text.toLowerCase())) return false;
    if (named.test(text) || (item.title && sectionsAt(outline, line).at(-1)?.text.includes(item.title)))
      return true;
    const said = [...tellingTermsOf(text)];
    return said.filter((term) => own.has(term)).length >= Math.max(2, said.length / 3);
  });
}

const termsPlanned = memoize(({ documents }: Spec): Set<string> => {
  const planned = documents.filter(({ role }) => role === 'tasks' || role === 'design');
  return tellingTermsOf(
    planned.flatMap(({ outline }) => linesIn(outline.blocks).map(({ text }) => text)).join('\n'),
  );
});

export function isUnspoken(spec: Spec, item: Item): boolean {
  const own = [...tellingTermsOf(textOf(item))];
  return own.filter((term) => termsPlanned(spec).has(term)).length < own.length * WORDS_USED;
}

/**
 * Of the uncited items of a spec that is carried out, those that were most likely met all the same. The others were
 * written after the last work on the code, or are several that neither the design nor the tasks speak of.
 */
export async function metOnTheWay(uncited: readonly Item[], spec: Spec, project: Project): Promise<Item[]> {
  const [first] = uncited;
  if (!first || !isCarriedOut(spec)) return [];
  const unspoken = uncited.filter((item) => item.kind === 'requirement' && isUnspoken(spec, item));
  const before = await textAtLastWork(project, first.at.file);
  const isNew = (item: Item): boolean =>
    before === undefined
      ? unspoken.includes(item)
      : !before.includes(item.blocks[0]?.lines[0]?.raw.trim() ?? '');
  const isGap =
    unspoken.length >= FEWEST_OF_A_GAP || (before === undefined && uncited.length >= FEWEST_OF_A_GAP);
  return uncited.filter((item) => !isNew(item) && !(isGap && item.kind === 'requirement'));
}
