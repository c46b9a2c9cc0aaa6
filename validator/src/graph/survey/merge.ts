// One feature is often told of twice: by two specs, or by a spec and the README.
import { groupBy, memoize } from '../../model/collections.js';
import { rarityOf } from '../../text/ranking.js';
import { isUnspaced } from '../../text/terms.js';
import type { Candidate } from './candidate.js';
import { isForMakers } from './from-specs.js';
import { saysMore } from './summary.js';
import { headOf } from './themes.js';
import { shareIn, subjectTerms } from './titles.js';

type Terms = ReadonlySet<string>;

/** Two are one when their names and summaries agree this well, and the list says this much of the spec's name. */
const LEAST = { agreement: 0.5, said: 0.4 };
/** The stories of a whole product tell of the same features as its README, so less will do. */
const LEAST_FOR_PART = { agreement: 0.33, said: 0.25 };
/** Beside a full list, a user's story is more likely a side of a listed feature than one that the list forgot. */
const LEAST_BESIDE_FULL = { agreement: 0.2, said: 0.2 };
export const FULL_LIST = 5;

/** Whether one name says all that the other does, and not much more. */
const isAlike = (a: Terms, b: Terms): boolean =>
  Math.max(shareIn(a, b), shareIn(b, a)) === 1 && Math.min(shareIn(a, b), shareIn(b, a)) >= 1 / 2;

function absorb(kept: Candidate, other: Candidate): void {
  kept.specs.push(...other.specs);
  kept.nodes.push(...other.nodes);
  kept.listedIn ??= other.listedIn;
  if (!saysMore(kept.summary, kept.title)) kept.summary = other.summary ?? kept.summary;
}

/** Folds each into an earlier one that has its title, or that another source gives much the same name. */
export function withoutRepeats(all: readonly Candidate[]): Candidate[] {
  const termsOf = memoize(({ title, slug = title }: Candidate) => subjectTerms(headOf(slug)));
  const kept: Candidate[] = [];
  for (const other of all) {
    const own = termsOf(other);
    const same = kept.find(
      (each) =>
        each.title.toLowerCase() === other.title.toLowerCase() ||
        ((each.source !== other.source || (other.isListed && shareIn(own, termsOf(each)) === 1)) &&
          isAlike(termsOf(each), own)),
    );
    if (same) absorb(same, other);
    else kept.push(other);
  }
  return kept;
}

/** Across scripts: the spec's summary quotes the name, or its own name holds the name's words in Latin letters. */
function isTranslated({ title }: Candidate, spec: Candidate): boolean {
  const latin = subjectTerms(title.replace(/\p{Lo}/gu, ' '));
  const isQuoted = title.length > 3 && spec.summary?.includes(title);
  return isUnspaced(title) && (Boolean(isQuoted) || shareIn(latin, subjectTerms(spec.title)) === 1);
}

/** Makes a measure of how surely a spec is about a listed feature: 0 if it is not. A word of many names counts little. */
function agreementAmong(all: readonly Candidate[]): (feature: Candidate, spec: Candidate) => number {
  const isFull = all.filter(({ isListed }) => isListed).length >= FULL_LIST;
  const nameOf = memoize(({ title }: Candidate) => subjectTerms(title));
  const textOf = memoize(({ title, slug = '', summary = '' }: Candidate) =>
    subjectTerms(`${title} ${slug} ${summary}`),
  );
  const uses = groupBy(
    all.flatMap((each) => [...nameOf(each)]),
    (term) => term,
  );
  const weightOf = (terms: readonly string[]): number =>
    terms.reduce((sum, term) => sum + rarityOf(Math.max(2, uses.get(term)?.length ?? 0), all.length + 1), 0);
  const share = (terms: Terms, others: Terms): number =>
    terms.size && weightOf([...terms].filter((term) => others.has(term))) / weightOf([...terms]);
  const leastForPart = memoize((spec: Candidate) =>
    isFull && isForMakers(spec) === false ? LEAST_BESIDE_FULL : LEAST_FOR_PART,
  );
  return (feature, spec) => {
    const [listed, specified] = [nameOf(feature), nameOf(spec)];
    const [named, said] = [share(listed, specified), share(specified, textOf(feature))];
    const agreement = (named + said + share(specified, listed) + share(listed, textOf(spec))) / 4;
    const isSpeltOut =
      (named === 1 && (listed.size > 1 || said >= 1 / 5)) || (said === 1 && specified.size > 1);
    const least = spec.listedIn ? leastForPart(spec) : LEAST;
    if (isSpeltOut || (agreement >= least.agreement && said >= least.said)) return agreement;
    return isTranslated(feature, spec) ? least.agreement : 0;
  };
}

/** Gives each listed feature the specs that are about it, under the name that users read. Returns the other specs. */
export function mergeInto(listed: readonly Candidate[], specified: readonly Candidate[]): Candidate[] {
  const agreementOf = agreementAmong([...listed, ...specified]);
  const matches = groupBy(specified, (spec) => {
    const [best] = listed
      .map((feature) => ({ feature, agreement: agreementOf(feature, spec) }))
      .sort((a, b) => b.agreement - a.agreement);
    return best?.agreement ? best.feature : undefined;
  });
  for (const [feature, specs] of matches) {
    if (!feature) continue;
    // What its words alone had found gives way to what is about it.
    feature.nodes = [];
    feature.source = specs[0]?.source ?? feature.source;
    for (const spec of specs) absorb(feature, spec);
  }
  return matches.get(undefined) ?? [];
}
