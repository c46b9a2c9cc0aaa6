import { openWorkspace } from '../../workspace/workspace.js';
import type { Capability } from '../../formats/capabilities/capability.js';
import { allSpecs } from '../../formats/load.js';
import { requirementsAt } from '../../graph/links/spec-refs.js';
import { ownLines } from '../../graph/nodes.js';
import { withParts } from '../../graph/walk.js';
import { CannotRun } from '../../model/cannot-run.js';
import { compareText } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { describe, unmetIn, type Described } from './describe.js';
import { damagedFiles, findMap, openMap, type MapOptions, type OpenMap } from './open.js';
import { joinedPairs, termsOf, type Term } from './question.js';
import { mentions, passageOf, stemOf, type Passage } from '../../text/terms.js';

export interface SearchOptions extends MapOptions {
  question: string;
  /** By default 10. */
  limit?: number;
}

type Shown = 'id' | 'title' | 'status' | 'type' | 'area' | 'file' | 'summary' | 'tags';
type Links = 'specRefs' | 'decisionRefs' | 'kbRefs' | 'features' | 'composes';

export interface Match extends Pick<Described, Shown | Links> {
  /** The strongest place in which a word of the question stands. */
  matchedIn: 'title' | 'tags' | 'text';
  /** The sentence that holds the words which the title, tags and summary lack. */
  excerpt?: string;
  /** Words of the question that it does not mention. */
  missing: string[];
  /** Its criteria that a saved review found nothing for. */
  unmet: string[];
}

export interface SearchResult {
  question: string;
  /** `partial`: nothing speaks of the whole question, and the matches speak of most of it. */
  answer: 'found' | 'partial' | 'none';
  matches: Match[];
  /** Before `limit`. */
  total: number;
  corrections: { typed: string; readAs: string }[];
  /** Words of the question that the map never uses. */
  unknownWords: string[];
  /** There is no map yet, and the matches are among what `backfill` would propose. */
  proposed?: true;
  /** Files of the map that could not be read whole. */
  damaged: string[];
}

interface Searchable {
  capability: Capability;
  title: Passage;
  tags: Passage;
  summary: Passage;
  area: Passage;
  sentences: Passage[];
}

interface Hit extends Pick<Match, 'matchedIn' | 'excerpt' | 'missing'> {
  capability: Capability;
  /** How many terms stand in the title or the tags. */
  named: number;
  /** Compared from the left. */
  rank: number[];
}

const DEFAULT_LIMIT = 10;
const PARTIAL_SHARE = 2 / 3;
const SENTENCE_END = /(?<=[.!?] |[。！？])/;

/** A name also answers to its words run together, as "Log in" does to "login". */
function namePassage(text: string): Passage {
  const passage = passageOf(text);
  for (const pair of joinedPairs(passage.words)) passage.stems.add(stemOf(pair));
  return passage;
}

function searchableOf(
  capability: Capability,
  areas: ReadonlyMap<string, string>,
  specified: string[],
): Searchable {
  const { id, title, tags, summary, intent, acceptance, features, area } = capability;
  const sentences = [
    ...intent.split(SENTENCE_END),
    ...acceptance,
    ...specified,
    ...features.flatMap(({ description }) => description ?? []),
    ...(areas.get(area)?.split(SENTENCE_END) ?? []),
  ];
  return {
    capability,
    title: namePassage(title),
    tags: namePassage([...tags, nameOf(id)].join(' ')),
    summary: passageOf(summary),
    area: passageOf(id),
    sentences: sentences.map(passageOf),
  };
}

const holds = (passage: Passage, { forms }: Term): boolean => forms.some((form) => mentions(passage, form));

/** Words that are scattered over a long text are a coincidence, so only its best sentence counts. */
function hitOf({ capability, title, tags, summary, area, sentences }: Searchable, terms: Term[]): Hit {
  const count = (passage: Passage, among = terms): number =>
    among.filter((term) => holds(passage, term)).length;
  const unnamed = terms.filter((term) => !holds(title, term) && !holds(tags, term));
  const rest = unnamed.filter((term) => !holds(summary, term) && !holds(area, term));
  const best = sentences.reduce<Passage | undefined>(
    (a, b) => (count(b, rest) > (a ? count(a, rest) : 0) ? b : a),
    undefined,
  );
  const missing = rest.filter((term) => !best || !holds(best, term)).map(({ typed }) => typed);
  const [inTitle, named] = [count(title), terms.length - unnamed.length];
  const repeats = sentences.filter((sentence) => count(sentence)).length;
  return {
    capability,
    matchedIn: inTitle ? 'title' : named ? 'tags' : 'text',
    ...(best && { excerpt: best.text.trim() }),
    missing,
    named,
    rank: [-missing.length, inTitle, named, inTitle && -title.words.length, count(summary), repeats],
  };
}

function byRank(a: Hit, b: Hit): number {
  const differences = b.rank.map((value, at) => value - (a.rank[at] ?? 0));
  return differences.find(Boolean) ?? compareText(a.capability.id, b.capability.id);
}

/** The project's map or, where it has none, the one that a backfill would start. */
async function mapToSearch(options: MapOptions): Promise<OpenMap & { proposed?: true }> {
  if (findMap(openWorkspace(options.cwd ?? process.cwd())) === undefined) {
    const { map, project } = await (await import('./backfill.js')).proposedMap(options);
    if (map.capabilities.length) return { map, project, proposed: true };
  }
  return openMap(options);
}

/** The capabilities that speak of a question, best first. Throws `CannotRun` if there is no map and nothing to make one of. */
export async function searchCapabilities(options: SearchOptions): Promise<SearchResult> {
  const { question, limit = DEFAULT_LIMIT } = options;
  const open = await mapToSearch(options);
  const { map, project, proposed } = open;
  const areas = new Map(map.indexes.map(({ domain, description }) => [domain, domain && description]));
  const specs = map.capabilities.some(({ specRefs }) => specRefs.length) ? await allSpecs(project) : [];
  const entries = map.capabilities.map((capability) => {
    const requirements = capability.specRefs.flatMap((reference) =>
      requirementsAt(reference, map.base, specs),
    );
    return searchableOf(
      capability,
      areas,
      requirements.flatMap(withParts).map((node) => ownLines(node).join(' ')),
    );
  });
  const names = entries.flatMap(({ title, tags }) => [title, tags]);
  const summaries = entries.map(({ summary }) => summary);
  const all = [...names, ...summaries, ...entries.flatMap(({ area, sentences }) => [area, ...sentences])];
  const terms = termsOf(question, { names, summaries, all });
  if (!terms.length) throw new CannotRun('The question has no word to search for; say what it is about.');

  const hits = entries.map((entry) => hitOf(entry, terms));
  const whole = hits.filter(({ missing }) => !missing.length);
  const isNear = ({ missing, named }: Hit): boolean =>
    named > 0 && terms.length - missing.length >= terms.length * PARTIAL_SHARE;
  const chosen = (whole.length ? whole : hits.filter(isNear)).sort(byRank);
  return {
    question,
    answer: whole.length ? 'found' : chosen.length ? 'partial' : 'none',
    matches: chosen.slice(0, limit).map(({ capability, matchedIn, excerpt, missing }) => {
      const described = describe(capability, map, project.workspace.display);
      const { id, title, status, type, area, file, summary, tags } = described;
      const { specRefs, decisionRefs, kbRefs, features, composes } = described;
      const links = { specRefs, decisionRefs, kbRefs, features, composes };
      return {
        id,
        title,
        status,
        type,
        area,
        file,
        summary,
        tags,
        ...links,
        matchedIn,
        excerpt,
        missing,
        unmet: unmetIn(capability),
      };
    }),
    total: chosen.length,
    corrections: terms.flatMap(({ typed, readAs }) => (readAs ? { typed, readAs } : [])),
    unknownWords: terms.filter((term) => !all.some((each) => holds(each, term))).map(({ typed }) => typed),
    ...(proposed && { proposed }),
    damaged: damagedFiles(open),
  };
}
