// From an ID in a comment or a test's name to the item that it means.
import { qualifiedName, type FileFacts } from '../../code/facts.js';
import { subjectOf, type SourceFile } from '../../code/source-files.js';
import { wordFinder } from '../../code/word-search.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy, memoize, uniqueBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { codebaseOf } from '../../project/codebase.js';
import { literally } from '../../text/pattern.js';
import { tellingTermsOf } from '../../text/terms.js';
import { specNodes } from '../nodes.js';
import { sketchedNodes, specQuery, type Sketch, type SketchedNode } from '../sketch.js';
import { isArchived } from '../stage.js';
import { citationFinder, type CitationFinder, type Cited } from './citations.js';
import type { CodeLink, Found, LinkSource } from './link.js';

/** `004-export`, `spec 004`. */
const NUMBERED_FEATURE =
  /(?<![\w-])\d{3}-[a-z]{3}[\w-]*(?:#|\/\w+\.md|:? [A-Z]{1,4}-?\d)|\b(?:[Ss]pec|[Ff]eature)s?[ :#/-]{1,2}\d{3}\b/;
const SPEAKS_OF_SPEC = /\b(?:specs?|features?|changes)\b|\b\d{3}-[a-z]|[\w-]#[A-Za-z]/i;
/** To tell one spec's item from another's by words alone: in one comment, or in all of a file's together. */
const FEWEST_SHARED = { comment: 4, file: 2 };
/** How far the spec that a file's words point to must lead the next. */
const LEAD = 1.25;

const specName = (spec: Sketch): string => nameOf(spec.path).replace(/\.md$/i, '') || spec.format;
const specNumber = (spec: Sketch): string | undefined => /^\d{2,}(?=-)/.exec(specName(spec))?.[0];

/** How code names a spec: `004-export`, `specs/login`, `login#FR-001`, `spec 004`, `login spec`. */
const namePattern = memoize((spec: Sketch): RegExp => {
  const [name, number] = [literally(specName(spec)), specNumber(spec)];
  const ways = [
    /[-_]/.test(name) ? name : `(?:specs?|features?|changes)[ :/]{1,2}${name}|${name}(?=#| spec)`,
    ...(number ? [`(?:spec|feature)s?[ :#/-]{0,2}${number}`] : []),
  ];
  return new RegExp(`(?<![\\w-])(?:${ways.join('|')})(?![\\w-])`, 'i');
});

/** What a line is about: the declaration or test right below its comment, or else the innermost that holds it. */
function placeFinder(facts: FileFacts): (line: number) => Pick<CodeLink, 'symbol' | 'test'> {
  const commented = new Set(facts.comments.map(({ line }) => line));
  const spans = [
    ...facts.symbols.map((symbol) => ({ ...symbol, place: { symbol: qualifiedName(symbol) } })),
    ...facts.tests.map((test) => ({ ...test, place: { test: test.name } })),
  ].sort((a, b) => a.line - b.line);
  const byLine = new Map(spans.map((span) => [span.line, span]));
  return (line) => {
    const holder = spans.findLast((span) => span.line <= line && line <= span.endLine);
    let last = line;
    // A block comment's empty lines and closing mark say nothing, so they are not among the comments.
    while (!byLine.has(last) && (commented.has(last + 1) || commented.has(last + 2))) last++;
    const isHeader = line <= 2 && !byLine.has(last + 1) && facts.symbols.length > 1;
    const below = byLine.get(last) ?? byLine.get(last + 1) ?? (isHeader ? undefined : byLine.get(last + 2));
    return (below && below.line <= (holder?.endLine ?? Infinity) ? below : holder)?.place ?? {};
  };
}

/** What a file shows, besides the ID, of which spec it means. */
interface Clues {
  /** The comment or test name that holds the ID. */
  line: string;
  /** The specs that the file's comments name. */
  named: ReadonlySet<Sketch>;
  /** The specs that name the file, or something in it. */
  linked: ReadonlySet<Sketch>;
  /** The spec whose items share most words with all the file's citations. */
  likeliest?: Sketch;
}

/** For each node, the telling terms of its text, with spaces between. */
const termsIn = specQuery('terms', (spec) =>
  specNodes(spec).nodes.map(({ item, layer }) =>
    item && layer !== 'group' ? [...tellingTermsOf(textOf(item))].join(' ') : '',
  ),
);
const termsOfSpec = memoize((spec: Sketch) => termsIn(spec));

/** A citation, with how many of the terms around it each candidate has. */
type Weighed = Cited & { counts: ReadonlyMap<SketchedNode, number> };

async function countsOf({ candidates }: Cited, terms: ReadonlySet<string>): Promise<Weighed['counts']> {
  const counts = new Map<SketchedNode, number>();
  for (const node of candidates) {
    const own = (await termsOfSpec(node.spec))[node.place]?.split(' ') ?? [];
    counts.set(node, own.filter((term) => terms.has(term)).length);
  }
  return counts;
}

/** Every spec has a requirement 1.1, but a file's citations are mostly to one spec. */
function likeliestSpec(citations: readonly Weighed[]): Sketch | undefined {
  const votes = new Map<Sketch, number>();
  for (const { candidates, counts } of citations)
    for (const node of candidates)
      votes.set(node.spec, (votes.get(node.spec) ?? 0) + (counts.get(node) ?? 0));
  const [[spec, most] = [undefined, 0], next] = [...votes].sort((a, b) => b[1] - a[1]);
  return most >= Math.max(FEWEST_SHARED.file, LEAD * (next?.[1] ?? 0)) ? spec : undefined;
}

/** Which item a citation means, from the surest clue to the weakest; nothing if no clue tells. */
function choose(
  { candidates, inferred, counts }: Weighed,
  clues: Clues,
): { node: SketchedNode; inferred: boolean } | undefined {
  const isNamedBeside = ({ spec }: SketchedNode): boolean => namePattern(spec).test(clues.line);
  const shared = (node: SketchedNode): number => counts.get(node) ?? 0;
  const ties = [
    isNamedBeside,
    ({ spec }: SketchedNode) => clues.named.has(spec),
    ({ spec }: SketchedNode) => clues.linked.has(spec),
  ];
  const [first, ...others] = uniqueBy(candidates, ({ spec }) => spec);
  // Every feature numbers from FR-001, and old ones are deleted, so being the only one to fit is not enough.
  if (first && !others.length)
    return { node: first, inferred: inferred || !(ties.some((fits) => fits(first)) || shared(first) > 0) };
  const most = Math.max(FEWEST_SHARED.comment, ...candidates.map(shared));
  const byWords = [
    (node: SketchedNode) => shared(node) === most,
    ({ spec }: SketchedNode) => spec === clues.likeliest,
  ];
  for (const fits of [...ties, ...byWords]) {
    const [node, other] = uniqueBy(candidates.filter(fits), ({ spec }) => spec);
    if (node && !other) return { node, inferred: inferred || fits !== isNamedBeside };
  }
  return undefined;
}

/** Whether the line says that the ID is that of a feature which none of these is. */
const isForeign = ({ candidates }: Cited, line: string, named: ReadonlySet<Sketch>): boolean =>
  (NUMBERED_FEATURE.test(line) || [...named].some((spec) => namePattern(spec).test(line))) &&
  !candidates.some(({ spec }) => namePattern(spec).test(line));

async function citedIn(
  { path, isTest }: SourceFile,
  facts: FileFacts,
  finder: CitationFinder,
  { named, linked }: Pick<Clues, 'named' | 'linked'>,
): Promise<Required<Found>> {
  const found: Required<Found> = { links: [], ambiguous: [] };
  const placeOf = placeFinder(facts);
  const comments = new Map(facts.comments.map(({ line, text }) => [line, text]));
  const sayings = [
    ...facts.comments.map(({ text, line }) => ({ text, line, cited: finder.inComment(text) })),
    ...facts.tests.map(({ name, line }) => ({ text: name, line, cited: finder.inTestName(name) })),
  ];
  const citations = [];
  for (const { text, line, cited } of sayings) {
    const own = cited.filter((each) => !isForeign(each, text, named));
    if (!own.length) continue;
    const place = placeOf(line);
    const around = [-2, -1, 1, 2].map((step) => comments.get(line + step));
    const terms = tellingTermsOf([text, ...around, place.symbol, place.test, subjectOf(path)].join(' '));
    for (const each of own)
      citations.push({ text, line, place, counts: await countsOf(each, terms), ...each });
  }
  const likeliest = likeliestSpec(citations);
  for (const citation of citations) {
    const { id, candidates, inferred, text, line, place } = citation;
    const chosen = choose(citation, { line: text, named, linked, likeliest });
    const common = { ...place, path, line, isTest: isTest || place.test !== undefined };
    if (chosen) found.links.push({ ...chosen, ...common, spec: chosen.node.spec, source: 'citation' });
    else if (!inferred) found.ambiguous.push({ id, at: { file: path, line }, candidates });
  }
  return found;
}

/** The links that files make by citing an item in a comment or a test's name, or by naming a spec in a comment. */
export const idsInCode: LinkSource = async (search) => {
  const { project, specs: all, files, known } = search;
  // An archived change repeats the names of the specs that it went into.
  const specs = all.filter((spec) => spec.nodes.some(({ item }) => item) && !isArchived(spec));
  const finder = citationFinder(sketchedNodes(specs));
  const byName = groupBy(specs, specName);
  const namesIn = wordFinder([...byName.keys(), ...specs.flatMap((spec) => specNumber(spec) ?? [])]);
  const byNumber = groupBy(specs, specNumber);
  const byPath = groupBy(known, ({ path }) => path);
  const found: Required<Found>[] = [];
  for (const file of files) {
    const { path, isTest } = file;
    const text = search.textOf(path);
    const mayName = (SPEAKS_OF_SPEC.test(text) ? namesIn(text) : [])
      .flatMap((name) => byName.get(name) ?? byNumber.get(name) ?? [])
      .filter((spec) => namePattern(spec).test(text));
    const facts = (mayName.length || finder.mayCite(text, isTest)) && (await codebaseOf(project).facts(path));
    if (!facts || facts.isGenerated) continue;
    const comments = facts.comments.map((comment) => comment.text);
    const namedIn = (lines: string[]): Sketch[] =>
      mayName.filter((spec) => namePattern(spec).test(lines.join('\n')));
    const linked = new Set(byPath.get(path)?.map(({ spec }) => spec));
    const owners = namedIn(comments.filter((line) => SPEAKS_OF_SPEC.test(line)));
    found.push(await citedIn(file, facts, finder, { named: new Set(namedIn(comments)), linked }), {
      links: owners.map((spec) => ({ spec, path, isTest, source: 'citation', inferred: true })),
      ambiguous: [],
    });
  }
  return {
    links: found.flatMap(({ links }) => links),
    ambiguous: found.flatMap(({ ambiguous }) => ambiguous),
  };
};
