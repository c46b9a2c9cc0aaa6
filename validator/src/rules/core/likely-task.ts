import { coverOf } from '../../graph/coverage.js';
import { specNodes } from '../../graph/nodes.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { Item, Spec } from '../../model/spec.js';
import { isUnspaced, keywordsOf, termsOf } from '../../text/terms.js';

/** The shares of a requirement's words that a task must hold: of its title, and of those that only it has. */
const OF_TITLE = 0.75;
const OF_OWN_WORDS = 0.5;
const FEWEST_WORDS = 2;

const termsIn = memoize((item: Item): Set<string> => new Set(termsOf(textOf(item))));

/** For each word, the items of one spec that use it, among those that can be covered. */
const usersOf = memoize((spec: Spec) => {
  const uses = spec.items
    .filter(({ kind }) => kind === 'requirement' || kind === 'story')
    .flatMap((item) => [...termsIn(item)].map((term) => ({ term, item })));
  return groupBy(uses, ({ term }) => term);
});

/**
 * In a sentence without spaces, many pairs of characters straddle two words. So each word counts once,
 * unless most requirements have it. A heading has too few words for that.
 */
function titleTermsOf(spec: Spec, { title, blocks }: Item): string[] {
  if (!isUnspaced(title) || blocks[0]?.kind === 'section') return [...new Set(termsOf(title))];
  const requirements = spec.items.filter(({ kind }) => kind === 'requirement').length;
  return keywordsOf(title)
    .flatMap((word) => (word.length > 1 ? termsOf(word).slice(0, 1) : []))
    .filter((term) => (usersOf(spec).get(term)?.length ?? 0) <= Math.max(1, requirements / 2));
}

/** The task that plainly does what a requirement asks. The nearest in wording is often just the least far. */
export function likelyTaskFor(spec: Spec, item: Item): Item | undefined {
  const node = specNodes(spec).nodeOf.get(item);
  if (!node) return undefined;
  const isTelling = (term: string): boolean => !/^\d/.test(term);
  const title = titleTermsOf(spec, item).filter(isTelling);
  const own = [...termsIn(item)].filter((term) => isTelling(term) && usersOf(spec).get(term)?.length === 1);
  const holds = (task: Item, terms: string[], share: number): boolean =>
    terms.filter((term) => termsIn(task).has(term)).length >= Math.max(FEWEST_WORDS, terms.length * share);
  return coverOf(node)
    .tasks.flatMap((edge) => edge.node.item ?? [])
    .find((task) => holds(task, own, OF_OWN_WORDS) || holds(task, title, OF_TITLE));
}
