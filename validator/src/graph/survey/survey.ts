// What the system does, from its specs, its README and its code together. The capability map and the index start here.
import { sourceFileAt, subjectOf } from '../../code/source-files.js';
import { formatNamed } from '../../formats/index.js';
import { compareText, groupBy, memoize } from '../../model/collections.js';
import { isWithin, nameOf } from '../../model/paths.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { isTraced } from '../coverage.js';
import { graphOf, type Graph } from '../graph.js';
import type { CodeLink } from '../links/link.js';
import { nodesOf, type Node } from '../nodes.js';
import { stageOf } from '../stage.js';
import { downstream, withParts } from '../walk.js';
import { areasOf } from './areas.js';
import type { Candidate } from './candidate.js';
import { fromCode, isEntrance, mentionsIn, mentionsOf, namesakeFinder, summaryOfCode } from './from-code.js';
import { fromReadme } from './from-readme.js';
import { fromSpecs, isForMakers, writtenSpecs } from './from-specs.js';
import { FULL_LIST, mergeInto, withoutRepeats } from './merge.js';
import { productIn, TOOL_FILE, type Product } from './product.js';
import { summaryOf } from './summary.js';
import { ACCOUNTS, themeOf } from './themes.js';
import { subjectTerms } from './titles.js';
import { statusOf, type Progress } from './status.js';

/** Something that a user of the product can do. */
export interface Surveyed extends Omit<Candidate, 'area' | 'files'> {
  area: string;
  status: Progress;
  /** All that it must meet, those of its own specs included. */
  requirements: Node[];
  code: string[];
  tests: string[];
  /** `GET /users`. */
  routes: string[];
}

export interface Survey {
  capabilities: Surveyed[];
  /** The one capability that a source file is most a part of. Shared code and tooling have none. */
  homes: ReadonlyMap<string, Surveyed>;
}

/** A file that more capabilities than this reach is shared, unless it bears the name of one. */
const MOST_CLAIMS = 3;
/** A product brief says in other words what the specs and the README do, so it is read only where they give few. */
const FEW_FOUND = 6;
const FEW_LISTED = 3;
/** A list of which this share is found in the specs or the code is believed whole. */
const MOSTLY_TRUE = 1 / 2;
const MOST_GUESSED = 8;
/** Templates and styles are code too. Manifests, settings and documents are not. */
const MARKUP = /\.(?:html?|css|s[ac]ss|xaml|axaml|razor|cshtml|heex|erb|jinja2?|j2|hbs|ejs|mdx|qml|typ)$/i;

const sorted = (paths: Iterable<string>): string[] => [...new Set(paths)].sort(compareText);

const isStated = ({ inferred, source }: CodeLink): boolean => !inferred && source !== 'archive';

/** Its own items, and the requirements that its stories, epics or tasks say they meet. */
function itemsOf({ specs, nodes }: Candidate): Node[] {
  const parts = nodes.flatMap(withParts);
  const cited = parts.flatMap(({ covers }) =>
    covers.filter(({ inferred, node }) => !inferred && node.kind === 'requirement'),
  );
  return [...new Set([...nodesOf(specs), ...parts, ...cited.map(({ node }) => node)])];
}

type Linked = (each: Candidate) => CodeLink[];

function linksOf(
  { title, slug = '', specs, nodes, listedIn }: Candidate,
  graph: Graph,
  project: Project,
): CodeLink[] {
  const edges = {
    ...graph.edges,
    coveredBy: (node: Node) =>
      graph.edges.coveredBy(node).filter((edge) => !formatNamed(edge.node.spec.format).isReference),
  };
  const links = [
    ...[...specs, ...nodesOf(specs)].flatMap(graph.linksOf),
    ...graph.linksOn(downstream(nodes, edges)),
  ];
  const code = links.filter(
    ({ path }) => (sourceFileAt(path) ?? MARKUP.test(path)) && !TOOL_FILE.test(nameOf(path)),
  );
  // A guess holds only if the file speaks of the subject. So does any link of items that only share words with it.
  const [terms, isSpecified] = [subjectTerms(`${title} ${slug}`), specs.length > 0 || listedIn !== undefined];
  const paths = sorted(code.map(({ path }) => path));
  const speaking = new Set(
    paths.filter((path) => mentionsIn(project, path, terms, isSpecified ? 1 / 2 : 1 / 3) > 0),
  );
  if (!isSpecified) return speaking.size > MOST_GUESSED ? [] : code.filter(({ path }) => speaking.has(path));
  return code.filter((link) => isStated(link) || speaking.has(link.path) || !speaking.size);
}

/** Each one's links. A guess, or a broad change, that gives a file to many capabilities says nothing of any. */
function ownLinks(found: readonly Candidate[], linked: Linked, base: string): Map<Candidate, CodeLink[]> {
  const all = found.map((each) => [each, linked(each).filter(({ path }) => isWithin(path, base))] as const);
  const claims = groupBy(
    all.flatMap(([, links]) => sorted(links.map(({ path }) => path))),
    (path) => path,
  );
  const isTelling = (link: CodeLink): boolean =>
    isStated(link) || (claims.get(link.path)?.length ?? 0) <= MOST_CLAIMS;
  return new Map(
    all.map(([each, links]) => [
      each,
      each.files.length || links.some(isTelling) ? links.filter(isTelling) : links,
    ]),
  );
}

function homesOf(
  capabilities: readonly Surveyed[],
  named: ReadonlyMap<string, Surveyed>,
  { files }: Product,
): Survey['homes'] {
  const claims = groupBy(
    capabilities.flatMap((each) => each.code.map((path) => ({ path, each }))),
    ({ path }) => path,
  );
  const homes = new Map<string, Surveyed>();
  for (const { path } of files) {
    const claimants = (claims.get(path) ?? [])
      .map(({ each }) => each)
      .sort((a, b) => a.code.length - b.code.length);
    const home = named.get(path) ?? (claimants.length <= MOST_CLAIMS ? claimants[0] : undefined);
    if (home) homes.set(path, home);
  }
  return homes;
}

/** The features that the README lists, each with the specs that are about it, and what the other specs describe. */
async function describedIn(
  project: Project,
  base: string,
  product: Product,
): Promise<Record<'listed' | 'unlisted', Candidate[]>> {
  const specs = (await writtenSpecs(project)).filter(
    ({ path, items }) => isWithin(path, base) && items.length > 0,
  );
  const living = (each: Candidate): number => Number(each.specs.some((spec) => stageOf(spec) === 'living'));
  const written = withoutRepeats(fromSpecs(specs, product.names).sort((a, b) => living(b) - living(a)));
  let listed = withoutRepeats(product.readme ? await fromReadme(project, product.readme, specs) : []);
  for (const brief of product.briefs)
    if (written.length + listed.length < FEW_FOUND)
      listed = withoutRepeats([...listed, ...(await fromReadme(project, brief, specs, true))]);
  // Beside a README that says what users get, the makers' other stories are about how it is built.
  const unlisted = mergeInto(listed, written).filter(
    (each) => listed.length < FEW_LISTED || !isForMakers(each),
  );
  return { listed, unlisted };
}

async function candidatesIn(
  project: Project,
  base: string,
  product: Product,
  linked: Linked,
): Promise<Candidate[]> {
  const { listed, unlisted } = await describedIn(project, base, product);
  const namesakesOf = namesakeFinder(product.files, [...listed, ...unlisted]);
  const linkedTo = (each: Candidate): string[] =>
    linked(each).flatMap(({ path, isTest }) => (isTest ? [] : path));
  // Where its specs lead to code already, one shared word adds nothing.
  for (const each of [...listed, ...unlisted])
    each.files.push(...namesakesOf(each.slug ?? each.title, each.isListed || !linkedTo(each).length ? 1 : 2));
  for (const each of listed.filter(({ files }) => !files.length))
    if (!each.specs.length || !linkedTo(each).length) each.files.push(...mentionsOf(each, product, project));
  const shown = listed.filter(
    (each) => each.specs.length || each.listedIn || each.files.length || linkedTo(each).length,
  );
  // Code is in English, so it says nothing against a name in another language.
  const isTrusted = product.isInEnglish
    ? shown.length >= Math.max(FEW_LISTED, listed.length * MOSTLY_TRUE)
    : product.files.length > 0;
  const features = listed.filter(
    (each) => shown.includes(each) || (isTrusted && !(each.isAim && product.isInEnglish)),
  );
  const entrances = new Set(product.files.filter(isEntrance).map(({ path }) => path));
  // What a full list leaves out of a whole product's spec is mostly how it is built, unless a user asks for it or meets it.
  const isFeature = (each: Candidate): boolean =>
    features.length < FULL_LIST ||
    !each.listedIn ||
    isForMakers(each) === false ||
    themeOf(each) === ACCOUNTS ||
    namesakesOf(each.title).some((path) => entrances.has(path));
  const borneOut = [...features, ...unlisted.filter(isFeature)];
  const covered = new Set(borneOut.flatMap((each) => [...linkedTo(each), ...each.files]));
  const ownNames = new Set(product.names.map((name) => keyOf(wordsOf(name))));
  const coded = fromCode(product, borneOut, covered);
  return [...borneOut, ...coded.filter(({ title }) => !ownNames.has(keyOf(wordsOf(title))))];
}

/** The survey of a folder, or of the whole project for ''. It reads every spec and parses all the code. */
export const surveyOf = query(async (project: Project, base: string): Promise<Survey> => {
  const [graph, product] = [await graphOf(project), await productIn(project, base)];
  const linked = memoize((each: Candidate) => linksOf(each, graph, project));
  const found = await candidatesIn(project, base, product, linked);
  const links = ownLinks(found, linked, base);
  const paragraphs = product.told.flatMap(({ kind, text }) =>
    kind === 'prose' || kind === 'item' ? text : [],
  );
  const routes = new Map(product.files.map((file) => [file.path, file.routes]));
  const subjectKey = (path: string): string => keyOf(wordsOf(subjectOf(path)));
  const testsBySubject = groupBy(product.tests, subjectKey);
  const filesBySubject = groupBy(routes.keys(), subjectKey);
  // A test of `utils` could be about any file of that name.
  const testsOf = (path: string): string[] =>
    filesBySubject.get(subjectKey(path))?.length === 1 ? (testsBySubject.get(subjectKey(path)) ?? []) : [];

  const capabilities: Surveyed[] = [];
  const named = new Map<string, Surveyed>();
  for (const each of found) {
    const { title, slug, source, specs, nodes, listedIn, files } = each;
    const own = links.get(each) ?? [];
    const code = sorted([...own.flatMap(({ path, isTest }) => (isTest ? [] : path)), ...files]);
    const members = product.files.filter(({ path }) => code.includes(path));
    const summary = summaryOf(each, paragraphs) ?? summaryOfCode(title, members) ?? each.summary;
    const surveyed: Surveyed = {
      ...{ title, slug, summary, source, specs, nodes, listedIn, code },
      area: each.area ?? '',
      status: await statusOf(each, code.length > 0, project),
      requirements: itemsOf(each).filter(
        (node) => node.layer === 'requirement' && isTraced(node) && !node.item?.optional,
      ),
      tests: sorted([...own.flatMap(({ path, isTest }) => (isTest ? path : [])), ...code.flatMap(testsOf)]),
      routes: [...new Set(code.flatMap((path) => routes.get(path) ?? []))],
    };
    capabilities.push(surveyed);
    for (const path of files) if (!named.has(path)) named.set(path, surveyed);
  }
  const areas = areasOf(capabilities, paragraphs, product.title);
  for (const each of capabilities) each.area = areas.get(each) ?? each.title;
  return { capabilities, homes: homesOf(capabilities, named, product) };
});
