// What the names in the code add: files for the capabilities that are known, and capabilities that nothing describes.
import { subjectOf } from '../../code/source-files.js';
import { byFrequency } from '../../model/collections.js';
import { folderOf } from '../../model/paths.js';
import { listOf } from '../../model/phrases.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { isUnspaced } from '../../text/terms.js';
import { keyOf, singular, wordsOf } from '../../text/words.js';
import { candidate, type Candidate } from './candidate.js';
import { MACHINERY, STOCK_SCREENS, SURFACES } from './code-words.js';
import { sentenceOf } from './summary.js';
import { bySubject, isSubjectWord, type ProductFile } from './subjects.js';
import { themeOf } from './themes.js';
import { capabilityName, isShort, shareIn, subjectTerms } from './titles.js';
import type { Product } from './product.js';
import { ACTION } from './wording.js';

/** Code is described already when specs reach this share of its files. */
const COVERED = 0.5;
/** With this many capabilities in the documents, code must be something that a user meets to make another. */
const WELL_DESCRIBED = 3;
/** With this many, it must have a screen or a heading in the README. With fewer, a service may stand for a feature. */
const FEW_DESCRIBED = 6;
/** A user meets a subject when this share of its files are screens, commands or endpoints. */
const LEAST_SURFACE = 0.1;
/** A README of this many different words would name any feature that has no screen. */
const TELLING_README = 60;
/** A word in this many names tells none of them apart. */
const COMMON_WORD = 3;
const MOST_MENTIONING = 3;
/** What a word in a file's path adds, what a declaration multiplies by, and the length that no file counts below. */
const MENTIONS = { inPath: 20, declared: 3, leastLength: 2000 };
const MOST_ACTIONS = 4;
/** A comment on a shorter declaration is about a detail, and one of so few words only repeats the name. */
const LEAST_LINES = 15;
const LABEL_WORDS = 3;
/** `Optimized`. */
const PARTICIPLE = /^\w+[^e]ed$/;
const OTHER_SCRIPT = /(?!\p{sc=Latin})\p{L}/u;
const TRIAL = /\b(?:test|prototype|demo|mock)\b/i;
/** `app/settings/page.tsx`, `routes/settings/+page.svelte`. */
const PAGE_FILE = /\/\+?page\.\w+$/;

const isSurface = ({ path, routes }: ProductFile): boolean =>
  routes.length > 0 ||
  PAGE_FILE.test(path) ||
  [...folderOf(path).split('/').slice(-3), wordsOf(subjectOf(path)).at(-1) ?? ''].some((name) =>
    SURFACES.has(singular(name.toLowerCase())),
  );

const isScreen = ({ path }: ProductFile): boolean =>
  PAGE_FILE.test(path) ||
  /^(?:page|screen|view|tab)$/.test(wordsOf(subjectOf(path).replace(/\.\w+$|Model$/, '')).at(-1) ?? '');

/** Surer than a surface: a folder of `handlers` or `tools` may be met by no user. */
export const isEntrance = (file: ProductFile): boolean =>
  isScreen(file) ||
  file.routes.length > 0 ||
  /(?:^|\/)(?:features|commands|cmd|pages|screens)\//.test(file.path);

const isService = ({ path }: ProductFile): boolean => /service(?:s\/[^/]+|\.\w+)$/i.test(path);

/** Makes a search for the files whose own name says all that a title does, or else so many of its words and no other. */
export function namesakeFinder(
  files: readonly ProductFile[],
  all: readonly Candidate[],
): (title: string, leastWords?: number) => string[] {
  const named = files
    .filter(({ isKit }) => !isKit)
    .map(({ path, subjects }) => ({
      path,
      own: subjectTerms(wordsOf(subjectOf(path)).filter(isSubjectWord).join(' ')),
      said: subjectTerms([...subjects.flat(), subjectOf(path)].join(' ')),
    }));
  const uses = byFrequency(all.flatMap(({ title }) => [...subjectTerms(title)]));
  const common = new Set(uses.flatMap(({ value, count }) => (count >= COMMON_WORD ? value : [])));
  return (title, leastWords = 1) => {
    const terms = subjectTerms(title);
    const whole = terms.size < leastWords ? [] : named.filter(({ said }) => shareIn(terms, said) === 1);
    const isPart = (own: ReadonlySet<string>): boolean =>
      shareIn(own, terms) === 1 && (own.size > 1 || (leastWords === 1 && !shareIn(own, common)));
    return (whole.length ? whole : named.filter(({ own }) => isPart(own))).map(({ path }) => path);
  };
}

const lowerTextOf = query(
  ({ workspace }: Project, path: string) => workspace.read(path).text?.toLowerCase() ?? '',
);

/** How much a file speaks of some words, for its size: 0 if it lacks more than a share of them. */
export function mentionsIn(
  project: Project,
  path: string,
  terms: ReadonlySet<string>,
  mayLack: number,
): number {
  const text = lowerTextOf(project, path);
  const counts = [...terms]
    .map((term) => text.split(term).length - 1 + (path.toLowerCase().includes(term) ? MENTIONS.inPath : 0))
    .sort((a, b) => a - b);
  return (
    (counts[Math.floor(counts.length * mayLack)] ?? 0) /
    Math.sqrt(Math.max(text.length, MENTIONS.leastLength))
  );
}

const holdsAll = (text: string, terms: string[]): boolean => terms.every((term) => text.includes(term));

/** The few files that speak most of a name, or else of its summary. */
export function mentionsOf(
  { title, summary = '' }: Candidate,
  { files }: Product,
  project: Project,
): string[] {
  const holding = (terms: ReadonlySet<string>, mayLack: number): string[] =>
    files
      .map(({ path, symbols }) => {
        const isDeclared = symbols.some(({ name }) => holdsAll(name.toLowerCase(), [...terms]));
        return {
          path,
          weight: mentionsIn(project, path, terms, mayLack) * (isDeclared ? MENTIONS.declared : 1),
        };
      })
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MOST_MENTIONING)
      .filter(({ weight }, _, [best]) => weight > (best?.weight ?? 0) / 2)
      .map(({ path }) => path);
  // Without spaces, half the pairs of characters straddle two words.
  const named = holding(subjectTerms(title), isUnspaced(title) ? 1 / 2 : 1 / 3);
  return named.length ? named : holding(subjectTerms(`${title} ${summary}`.replace(/\p{Lo}/gu, ' ')), 1 / 2);
}

/** What code says of its subject: the comment on its largest part of that name, or what its functions do. */
export function summaryOfCode(title: string, members: readonly ProductFile[]): string | undefined {
  const own = subjectTerms(title);
  const isSubject = (words: readonly string[]): boolean => {
    const terms = subjectTerms(words.filter(isSubjectWord).join(' '));
    return terms.size <= own.size + 1 && shareIn(own, terms) === 1;
  };
  const symbols = members
    .flatMap((file) => file.symbols)
    .map((symbol) => ({ ...symbol, words: wordsOf(symbol.name) }))
    .sort((a, b) => b.endLine - b.line - (a.endLine - a.line));
  const [comment] = symbols.flatMap(({ words, doc = '', parent, line, endLine }) =>
    !parent && endLine - line >= LEAST_LINES && isSubject(words) && !isShort(doc, LABEL_WORDS)
      ? (sentenceOf(doc) ?? [])
      : [],
  );
  const actions = symbols.flatMap(({ words: [verb = '', ...object] }) =>
    ACTION.test(verb) && isSubject(object) ? verb : [],
  );
  const listed = [...new Set(actions)].slice(0, MOST_ACTIONS);
  return listed.length > 1 ? `${title}: ${listOf(listed, 'and')}.` : comment;
}

function titleOf(name: string, members: readonly ProductFile[]): string | undefined {
  const key = keyOf(wordsOf(name));
  const isInward = STOCK_SCREENS.has(key) || (MACHINERY.has(key) && !members.some(isScreen));
  return isInward || !wordsOf(name).some(isSubjectWord) || PARTICIPLE.test(name) || TRIAL.test(name)
    ? undefined
    : capabilityName(name);
}

/** Makes a test of whether users know a subject of the code. The more that the documents describe, the more it takes. */
function featureTest(
  told: Product['told'],
  known: readonly Candidate[],
  hasSurfaces: boolean,
): (own: ReadonlySet<string>, members: readonly ProductFile[]) => boolean {
  const termsIn = (blocks: typeof told): Set<string> =>
    subjectTerms(blocks.map(({ text }) => text).join(' '));
  const headed = termsIn(told.filter((block) => block.kind === 'section' && block.level > 1));
  const spoken = termsIn(told);
  // No word can tell whether the code repeats what so many names in another script have said.
  if (known.filter(({ title }) => OTHER_SCRIPT.test(title)).length >= FEW_DESCRIBED) return () => false;
  return (own, members) => {
    const has = (kind: typeof isScreen): boolean =>
      members.filter(kind).length >= members.length * LEAST_SURFACE;
    const isHeaded = shareIn(own, headed) === 1;
    if (known.length >= FEW_DESCRIBED) return has(isScreen) || (isHeaded && members.some(isSurface));
    const isBare = known.length < WELL_DESCRIBED;
    if (isHeaded || has(isBare ? isSurface : isEntrance)) return true;
    const isSpoken = shareIn(own, spoken) === 1 || spoken.size < TELLING_README;
    return isSpoken && isBare && (!hasSurfaces || members.some(isService));
  };
}

/** Gives each subject of the code to the capability that tells of it, or else makes it one if it is a feature. */
export function fromCode(
  { files, told }: Product,
  known: readonly Candidate[],
  covered: ReadonlySet<string>,
): Candidate[] {
  const titles = known.map((each) => ({ each, terms: subjectTerms(`${each.title} ${each.slug ?? ''}`) }));
  const summaries = known.map((each) => ({ each, terms: subjectTerms(each.summary ?? '') }));
  const described = new Set([...titles, ...summaries].flatMap(({ terms }) => [...terms]));
  const subjects = [...bySubject(files.filter(({ isKit }) => !isKit))];
  const hasSurfaces = subjects.filter(([, members]) => members.some(isSurface)).length >= WELL_DESCRIBED;
  const isFeature = featureTest(told, known, hasSurfaces);
  return subjects.flatMap(([name, members]) => {
    const paths = members.map(({ path }) => path);
    const [own, theme] = [subjectTerms(name), themeOf({ title: name })];
    // A name in another script shares no word with the code, but its files or their comments tell that it is the same.
    const isTranslation = ({ title, files: named }: Candidate): boolean =>
      OTHER_SCRIPT.test(title) &&
      ((theme !== undefined && themeOf({ title }) === theme) ||
        shareIn(new Set(named), new Set(paths)) >= COVERED ||
        members.some(({ symbols }) => symbols.some(({ doc, parent }) => !parent && doc?.startsWith(title))));
    const telling = summaries.find(({ terms }) => known.length >= FEW_DESCRIBED && shareIn(own, terms) === 1);
    const [namesake = telling] = titles
      .filter(
        ({ each, terms }) =>
          shareIn(own, terms) === 1 || (shareIn(terms, own) === 1 && own.size <= 2) || isTranslation(each),
      )
      .sort((a, b) => a.terms.size - b.terms.size);
    if (namesake) {
      namesake.each.files.push(
        ...paths.filter((path) => !covered.has(path) || own.size === namesake.terms.size),
      );
      return [];
    }
    const title = titleOf(name, members);
    // A broad spec reaches screens that its name and summary do not speak of.
    const isUnspoken = members.some(isScreen) && shareIn(own, described) === 0;
    const isCovered =
      !isUnspoken && paths.filter((path) => covered.has(path)).length >= paths.length * COVERED;
    const isSlight = paths.length === 1 && known.length >= WELL_DESCRIBED && !members.some(isScreen);
    if (!title || !own.size || isCovered || isSlight || !isFeature(own, members)) return [];
    const source = paths.length === 1 ? paths[0] : byFrequency(paths.map(folderOf))[0]?.value;
    return candidate({ title, source: source || '.', files: paths });
  });
}
