// Sorts capabilities into a few areas, each named for what is in it.
import { phraseOf } from '../../text/spoken.js';
import { groupBy, memoize } from '../../model/collections.js';
import { scorer, weigh } from '../../text/ranking.js';
import { wordsOf } from '../../text/words.js';
import { isSubjectWord } from './subjects.js';
import { isShort, subjectTerms } from './titles.js';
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
/** The score for shared words that is good reason to join an area. */
const GOOD_FIT = 6;
/** A longer name is no name for an area. */
const MOST_WORDS = 2;
/** Where a capability goes that fits no area. A wrong area misleads more than a plain one. */
const REST = 'Core features';

/** `integrated`, `first`; and text without spaces, which gives no single words. */
const NO_NOUN = /\p{Lo}|[^e]ed$|(?:ic|al|ble|ive)$|^(?:first|multi|one|self|bulk|batch|smart|auto|time)$/u;

const nameOf = ({ title, slug }: Placed): string => `${title} ${slug ?? ''}`;
/** What a name is about stands before "with", "for" and the like. */
const headOf = (name = ''): string => name.toLowerCase().split(/ (?:with|for|via|from|on) /)[0] ?? '';
const themeOf = ({ title }: Placed): string | undefined =>
  THEMES.find(([, words]) => words.test(headOf(title)))?.[0];

/** The words of its name that could name an area, each with its stem. */
function subjectsOf({ title, slug }: Placed): Map<string, string> {
  const words = wordsOf(`${headOf(title)} ${headOf(slug)}`).filter(
    (word) => isSubjectWord(word) && !NO_NOUN.test(word),
  );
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
function ownName({ title }: Placed): string {
  const [phrase = title] = title.split(/,| (?:and|&|\+|for|with|via) /);
  return phrase.replace(/(?<=.) (?:system|management|service|crud|operations|page|view|workflow)\b/gi, '');
}

const termsOf = memoize((entry: Placed): [string[], number][] => [
  [[...subjectTerms(nameOf(entry))], 2],
  [[...subjectTerms(entry.summary ?? '')], 1],
]);

/** Gives each the area that its words give good reason for, if any. */
function byFit(loose: readonly Placed[], areas: Map<Placed, string>): void {
  const groups = [...groupBy(areas.keys(), (entry) => areas.get(entry) ?? '')];
  const scoresFor = scorer(new Map(groups.map(([name, members]) => [name, weigh(members.flatMap(termsOf))])));
  for (const entry of loose) {
    const [best] = [...scoresFor(weigh(termsOf(entry)))].sort((a, b) => b[1] - a[1]);
    if (best && best[1] >= GOOD_FIT) areas.set(entry, best[0]);
  }
}

/** The name of each one's area. An area of several is named for what they share, never after one of them. */
export function areasOf(entries: readonly Placed[]): ReadonlyMap<Placed, string> {
  const areas = new Map<Placed, string>();
  const loose = (): Placed[] => entries.filter((entry) => !areas.has(entry));
  const place = (areaOf: (entry: Placed) => string | undefined, least: number): void => {
    for (const [name, members] of groupBy(loose(), areaOf))
      if (name && members.length >= least) for (const member of members) areas.set(member, name);
  };
  place(({ area }) => area, 1);
  place(themeOf, 2);
  bySharedWord(loose(), areas, Math.max(2, entries.length / 2));
  place(themeOf, 1);
  const usual = Math.min(AREAS.most, Math.max(AREAS.fewest, Math.ceil(entries.length * AREAS.perCapability)));
  const groups = [...groupBy(areas.keys(), (entry) => areas.get(entry)).values()];
  if (groups.length + loose().length > AREAS.most)
    for (const entry of groups
      .sort((a, b) => b.length - a.length)
      .slice(AREAS.most - 1)
      .flat())
      areas.delete(entry);
  const room = usual - new Set(areas.values()).size;
  if (loose().length > room) byFit(loose(), areas);
  // While there is room, those with most code stand alone.
  const alone = loose()
    .filter((entry) => isShort(ownName(entry), MOST_WORDS))
    .sort((a, b) => (b.code?.length ?? 0) - (a.code?.length ?? 0));
  const isRoomForAll = alone.length === loose().length && alone.length <= Math.max(1, room);
  for (const entry of isRoomForAll ? alone : alone.slice(0, Math.max(0, room - 1)))
    areas.set(entry, ownName(entry));
  place(() => REST, 1);
  // With too few areas, the last capabilities make their own.
  for (const entry of entries.toReversed())
    if (!entry.area && new Set(areas.values()).size < Math.min(AREAS.fewest, entries.length - 1))
      areas.set(entry, ownName(entry));
  return areas;
}
