// Sorts capabilities into a few areas, each named for what is in it.
import { phraseOf } from '../../text/spoken.js';
import { groupBy, memoize } from '../../model/collections.js';
import { scorer, weigh } from '../../text/ranking.js';
import { wordsOf } from '../../text/words.js';
import { isSubjectWord } from './subjects.js';
import { shareIn, subjectTerms } from './titles.js';
import { THEMES } from './wording.js';

export interface Placed {
  title: string;
  slug?: string;
  summary?: string;
  code?: readonly string[];
  /** Kept, unless there are too many areas. */
  area?: string;
}

const AREAS = { fewest: 3, most: 10, perCapability: 0.5 };
/** How much each sign counts that two groups belong together, and how much of them is good reason to join them. */
const FIT = { theme: 3, code: 12, good: 4 };

/** How many of the smallest areas are weighed for each move, which keeps a large project quick. */
const MOST_WEIGHED = 12;
/** `integrated`, `first`; and text without spaces, which gives no single words. */
const NO_NOUN = /\p{Lo}|[^e]ed$|(?:ic|al|ble|ive)$|^(?:first|multi|one|self)$/u;

const nameOf = ({ title, slug }: Placed): string => `${title} ${slug ?? ''}`;
const themeOf = (text: string): string | undefined =>
  THEMES.find(([, words]) => words.test(text.toLowerCase()))?.[0];

/** The words of its name that could name an area, each with its stem. */
function subjectsOf(entry: Placed): Map<string, string> {
  const words = wordsOf(nameOf(entry)).filter((word) => isSubjectWord(word) && !NO_NOUN.test(word));
  return new Map(words.flatMap((word) => [...subjectTerms(word)].map((term) => [term, word] as const)));
}

/** Names that share a word make an area, the most widely shared first. A word that most hold tells nothing. */
function bySharedWord(loose: readonly Placed[], areas: Map<Placed, string>, most: number): void {
  const uses = loose.flatMap((entry) =>
    [...subjectsOf(entry)].map(([term, word]) => ({ entry, term, word })),
  );
  for (const same of [...groupBy(uses, ({ term }) => term).values()].sort((a, b) => b.length - a.length)) {
    const free = same.filter(({ entry }) => !areas.has(entry));
    const [shortest = ''] = free.map(({ word }) => word).sort((a, b) => a.length - b.length);
    if (free.length > 1 && free.length <= most)
      for (const { entry } of free) areas.set(entry, phraseOf([shortest]));
  }
}

/** An area of one is named after it, in few words. */
function ownName({ title, slug = title }: Placed): string {
  const [phrase = slug] = slug.split(/,| (?:and|&|\+|for|with|via) /);
  return phrase.replace(/(?<=.) (?:system|management|service|crud|operations|page|view|workflow)\b/gi, '');
}

const termsOf = memoize((entry: Placed): [string[], number][] => [
  [[...subjectTerms(nameOf(entry))], 2],
  [[...subjectTerms(entry.summary ?? '')], 1],
]);

const isTheme = (name: string): boolean => THEMES.some(([theme]) => theme === name);

/** Of the smallest areas that may move, the one that fits another best: by words, theme and shared code. */
function bestMove(
  groups: ReadonlyMap<string, Placed[]>,
): { from: string; into: string; fit: number } | undefined {
  const scoresFor = scorer(
    new Map([...groups].map(([name, members]) => [name, weigh(members.flatMap(termsOf))])),
  );
  const codeOf = memoize((members: Placed[]) => new Set(members.flatMap(({ code = [] }) => code)));
  const movable = [...groups].filter(
    ([name, { length }]) => groups.size > AREAS.most || (length === 1 && !isTheme(name)),
  );
  const sizeOf = ([name, { length }]: [string, Placed[]]): number => length + Number(isTheme(name)) / 2;
  const fewest = Math.min(...movable.map(sizeOf));
  const moves = movable
    .filter((group) => sizeOf(group) === fewest)
    .slice(-MOST_WEIGHED)
    .flatMap(([from, members]) => {
      const scores = scoresFor(weigh(members.flatMap(termsOf)));
      const theme = themeOf(members.map(({ summary }) => summary).join(' '));
      return [...groups].flatMap(([into, others]) => {
        const shared = shareIn(codeOf(members), codeOf(others)) * shareIn(codeOf(others), codeOf(members));
        const fit = (scores.get(into) ?? 0) + Number(into === theme) * FIT.theme + shared * FIT.code;
        return into === from ? [] : { from, into, fit: fit + Number(!isTheme(into)) / others.length };
      });
    });
  return moves.sort((a, b) => b.fit - a.fit)[0];
}

/** Joins areas while there are too many, or more than is usual and good reason to. */
function joinSmallest(areas: Map<Placed, string>, usual: number): void {
  for (;;) {
    const groups = groupBy(areas.keys(), (entry) => areas.get(entry) ?? '');
    const move = groups.size > usual ? bestMove(groups) : undefined;
    if (!move || (groups.size <= AREAS.most && move.fit < FIT.good)) return;
    const { from, into } = move;
    const [moved = [], hosts = []] = [groups.get(from), groups.get(into)];
    const isPair =
      hosts.length === 1 &&
      !isTheme(into) &&
      /^\w+(?: \w+){1,3}$/.test(`${into} ${from}`) &&
      !from.includes(' and ');
    for (const member of [...moved, ...hosts]) areas.set(member, isPair ? `${into} and ${from}` : into);
  }
}

/** The name of each one's area. */
export function areasOf(entries: readonly Placed[]): ReadonlyMap<Placed, string> {
  const areas = new Map<Placed, string>();
  const loose = (): Placed[] => entries.filter((entry) => !areas.has(entry));
  const place = (areaOf: (entry: Placed) => string | undefined, least: number): void => {
    for (const [name, members] of groupBy(loose(), areaOf))
      if (name && members.length >= least) for (const member of members) areas.set(member, name);
  };
  place(({ area }) => area, 1);
  place((entry) => themeOf(nameOf(entry)), 2);
  bySharedWord(loose(), areas, Math.max(2, entries.length / 2));
  place((entry) => themeOf(nameOf(entry)) ?? ownName(entry), 1);
  joinSmallest(
    areas,
    Math.min(AREAS.most, Math.max(AREAS.fewest, Math.ceil(entries.length * AREAS.perCapability))),
  );
  // With too few areas, the last capabilities make their own.
  for (const entry of entries.toReversed())
    if (!entry.area && new Set(areas.values()).size < Math.min(AREAS.fewest, entries.length - 1))
      areas.set(entry, ownName(entry));
  return areas;
}
