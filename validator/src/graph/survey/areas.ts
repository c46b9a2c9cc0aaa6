// Sorts capabilities into a few areas, each named for what is in it.
import { capitalised } from '../../text/spoken.js';
import { byFrequency, groupBy } from '../../model/collections.js';
import { isUnspaced, keywordsOf } from '../../text/terms.js';
import { singular } from '../../text/words.js';
import { MACHINERY, SURFACES } from './code-words.js';
import { isSubjectWord } from './subjects.js';
import { isShort, subjectTerms } from './titles.js';
import { ACTION, AFTER_ARTICLE, NO_NOUN, NOUN_ENDING } from './wording.js';
import { headOf, themeOf } from './themes.js';

export interface Placed {
  title: string;
  slug?: string;
  summary?: string;
  code?: readonly string[];
  /** Kept, unless there are too many areas. */
  area?: string;
}

const AREAS = { fewest: 3, most: 10, perCapability: 0.5 };
/** A longer name is no name for an area. */
const MOST_WORDS = 2;
const MOST_IN_REST = 4;
/** The last resort, for a product with no name. A wrong area misleads more than a plain one. */
const REST = 'Core features';
const MOST_SHARE = 0.6;

const isNoun = (word: string): boolean => isSubjectWord(word) && !NO_NOUN.test(word);
const told = ({ title, summary = '' }: Placed): string => `${title} ${summary}`;

const wordsIn = (text: string): string[] =>
  isUnspaced(text)
    ? keywordsOf(text).filter(({ length }) => length > 1)
    : (text.match(/[\p{L}\p{N}]+/gu) ?? []);

/** The nouns in the names, by their stems, each as it would name an area: in the plural, if that is ever used. */
function nounsIn(entries: readonly Placed[]): Map<string, string> {
  const used = entries.flatMap(({ title, summary = '' }) => wordsIn(`${title} ${summary}`.toLowerCase()));
  const plurals = new Map(used.flatMap((word) => (singular(word) === word ? [] : [[singular(word), word]])));
  const isUsual = (word: string): boolean =>
    !ACTION.test(word) && entries.filter(({ title }) => title.toLowerCase().includes(`${word} `)).length > 2;
  const nouns = new Map<string, string>();
  for (const { title } of entries) {
    const words = wordsIn(title).filter((word) => subjectTerms(word).size);
    for (const word of words) {
      const [lower, [term = '']] = [word.toLowerCase(), subjectTerms(word)];
      const plural = plurals.get(singular(lower));
      const isThing = plural ?? (word === words.at(-1) || NOUN_ENDING.test(word) || isUsual(lower));
      if (isThing && isNoun(lower) && (plural ?? !nouns.has(term)))
        nouns.set(term, capitalised(plural && !/^\p{Lu}+$/u.test(word) ? plural : word));
    }
  }
  // "Learning" goes where there is an area "Learn".
  for (const { area = '' } of entries) {
    const [term, other] = subjectTerms(area);
    if (term && !other) nouns.set(term, area);
  }
  return nouns;
}

/** Those whose text shares a noun make an area or join the one of that name, the most widely shared noun first. */
function bySharedNoun(
  loose: readonly Placed[],
  areas: Map<Placed, string>,
  nouns: ReadonlyMap<string, string>,
  textOf: (entry: Placed) => string,
  [least, most]: readonly [number, number],
): void {
  const uses = loose.flatMap((entry) =>
    [...subjectTerms(textOf(entry))].map((term) => ({ entry, noun: nouns.get(term) })),
  );
  for (const [noun, same] of [...groupBy(uses, (use) => use.noun)].sort(
    (a, b) => b[1].length - a[1].length,
  )) {
    const free = same.filter(({ entry }) => !areas.has(entry));
    const isEnough = free.length >= least || [...areas.values()].includes(noun ?? '');
    if (noun && isEnough && free.length <= most) for (const { entry } of free) areas.set(entry, noun);
  }
}

/** An area of one is named after it, in few words. */
function ownName({ title }: Placed): string {
  const [phrase = title] = title.split(/,| (?:and|&|\+|for|with|via) /);
  return phrase.replace(/(?<=.) (?:system|management|service|crud|operations|page|view|workflow)\b/gi, '');
}

/** The thing that the product's texts speak of most, above all those of these capabilities. */
function subjectAmong(rest: readonly Placed[], texts: readonly string[]): string | undefined {
  const text = texts.join('\n').toLowerCase();
  const uses = groupBy(wordsIn(text), singular);
  const own = rest.map((entry) => new Set(wordsIn(told(entry).toLowerCase()).map(singular)));
  const [best] = byFrequency(text.match(AFTER_ARTICLE)?.map(singular) ?? [])
    .filter(
      ({ value, count }) =>
        count > 1 && isNoun(value) && subjectTerms(value).size && !themeOf({ title: value }),
    )
    .flatMap(({ value, count }) => {
      const plural = uses.get(value)?.find((form) => form !== value);
      const weight = count * own.filter((words) => words.has(value)).length;
      return plural && weight && !MACHINERY.has(value) && !SURFACES.has(value) ? { plural, weight } : [];
    })
    .sort((a, b) => b.weight - a.weight);
  return best && capitalised(best.plural);
}

/** What fits no common theme is the product's own business: it is filed under the noun for that, or the product's name. */
function restName(rest: readonly Placed[], texts: readonly string[], product?: string): string {
  const names = rest.map(ownName);
  const areShort = names.length <= 2 && names.every((name) => isShort(name, MOST_WORDS));
  if (areShort && names.length === 1) return names.join();
  return subjectAmong(rest, texts) ?? (areShort ? names.join(' & ') : (product ?? REST));
}

/** The name of each one's area. An area of several is named for what they share, never after one of them. */
export function areasOf(
  entries: readonly Placed[],
  readme: readonly string[] = [],
  product?: string,
): ReadonlyMap<Placed, string> {
  const areas = new Map<Placed, string>();
  const loose = (): Placed[] => entries.filter((entry) => !areas.has(entry));
  const place = (areaOf: (entry: Placed) => string | undefined, least: number): void => {
    for (const [name, members] of groupBy(loose(), areaOf))
      if (name && members.length >= least) for (const member of members) areas.set(member, name);
  };
  place(({ area }) => area, 1);
  const nouns = nounsIn(entries);
  const named = ({ title, slug }: Placed): string => `${headOf(title)} ${headOf(slug)}`;
  // A word that most names hold tells nothing, until only the rest are left.
  const most = Math.max(2, entries.length * MOST_SHARE);
  const ownNouns = new Map([...nouns].filter(([, title]) => !themeOf({ title })));
  bySharedNoun(loose(), areas, ownNouns, named, [3, most]);
  place(themeOf, 2);
  bySharedNoun(loose(), areas, ownNouns, named, [2, most]);
  const unthemed = (): Placed[] => loose().filter((entry) => !themeOf(entry));
  bySharedNoun(unthemed(), areas, ownNouns, told, [3, Infinity]);
  // A word in the plural is surely a thing that the product keeps, so two are enough.
  const things = new Map([...ownNouns].filter(([, noun]) => singular(noun) !== noun));
  bySharedNoun(unthemed(), areas, things, told, [2, Infinity]);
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
  // While the rest are too many and there is room, those with most code stand alone.
  const excess = loose().length - Math.max(MOST_IN_REST, entries.length / 4);
  const alone = loose()
    .filter((entry) => isShort(ownName(entry), MOST_WORDS))
    .sort((a, b) => (b.code?.length ?? 0) - (a.code?.length ?? 0));
  const isRoomForAll = alone.length === loose().length && entries.length <= AREAS.fewest;
  for (const entry of isRoomForAll ? alone : alone.slice(0, Math.max(0, Math.min(room - 1, excess))))
    areas.set(entry, ownName(entry));
  const rest = restName(loose(), [...readme, ...entries.map(told)], product);
  place(() => rest, 1);
  // With too few areas, the last capabilities make their own.
  for (const entry of entries.toReversed())
    if (!entry.area && new Set(areas.values()).size < Math.min(AREAS.fewest, entries.length - 1))
      areas.set(entry, ownName(entry));
  return areas;
}
