// What the system does, from its specs, its README and its code together. The capability map and the index start here.
import { sourceFileAt, subjectOf } from '../../code/source-files.js';
import { formatNamed } from '../../formats/index.js';
import { compareText, groupBy, memoize } from '../../model/collections.js';
import { isWithin } from '../../model/paths.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { keyOf, wordsOf } from '../../text/words.js';
import { isTraced } from '../coverage.js';
import { graphOf, type Graph } from '../graph.js';
import type { CodeLink } from '../links/link.js';
import { nodesOf, type Node } from '../nodes.js';
import { stageOf } from '../stage.js';
import { downstream, STATED, withParts } from '../walk.js';
import { areasOf } from './areas.js';
import type { Candidate } from './candidate.js';
import { filesMentioning, fromCode, namesakeFinder } from './from-code.js';
import { fromReadme } from './from-readme.js';
import { fromSpecs, writtenSpecs } from './from-specs.js';
import { productIn, type Product } from './product.js';
import { progressOf, type Progress } from './status.js';
import { shareIn, subjectTerms } from './titles.js';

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
/** Templates and styles are code too. Manifests, settings and documents are not. */
const MARKUP = /\.(?:html?|css|s[ac]ss|xaml|axaml|razor|cshtml|heex|erb|jinja2?|j2|hbs|ejs|mdx|qml|typ)$/i;

const sorted = (paths: Iterable<string>): string[] => [...new Set(paths)].sort(compareText);

/** Whether one name says all that the other does, and not much more. */
const isAlike = (a: ReadonlySet<string>, b: ReadonlySet<string>, least = 1 / 2): boolean =>
  Math.max(shareIn(a, b), shareIn(b, a)) === 1 && Math.min(shareIn(a, b), shareIn(b, a)) >= least;

/** Whether a name says nothing that a longer one has not. A single word may be in that by chance. */
const isRepeat = (name: ReadonlySet<string>, earlier: ReadonlySet<string>): boolean =>
  shareIn(name, earlier) === 1 && (name.size > 1 || shareIn(earlier, name) >= 1 / 3);

/** Folds each candidate into an earlier one that another source gives the same name, or else adds it. */
function gather(known: Candidate[], others: readonly Candidate[]): void {
  const termsOf = memoize(({ title, slug = title }: Candidate) => subjectTerms(slug));
  for (const other of others) {
    const isListed = !other.specs.length && !other.listedIn;
    const same = known.find(
      (each) =>
        each.title.toLowerCase() === other.title.toLowerCase() ||
        (isListed && isRepeat(termsOf(other), subjectTerms(each.title))) ||
        (each.source !== other.source &&
          (isAlike(termsOf(each), termsOf(other)) ||
            (isListed && isAlike(termsOf(other), subjectTerms(each.title), 1 / 3)))),
    );
    if (same) {
      same.specs.push(...other.specs);
      if (!isListed) same.nodes.push(...other.nodes);
      // A folder's name is often a shorthand for what the README spells out.
      if (isListed && termsOf(same).size === 1 && termsOf(other).size > 1) same.title = other.title;
      same.summary ??= other.summary;
    } else known.push(other);
  }
}

/** Its own items, and the requirements that its stories, epics or tasks say they meet. */
function itemsOf({ specs, nodes }: Candidate): Node[] {
  const parts = nodes.flatMap(withParts);
  const cited = parts.flatMap(({ covers }) =>
    covers.filter(({ inferred, node }) => !inferred && node.kind === 'requirement'),
  );
  return [...new Set([...nodesOf(specs), ...parts, ...cited.map(({ node }) => node)])];
}

function linksOf({ specs, nodes }: Candidate, graph: Graph): CodeLink[] {
  const edges = {
    ...graph.edges,
    coveredBy: (node: Node) =>
      graph.edges.coveredBy(node).filter((edge) => !formatNamed(edge.node.spec.format).isReference),
  };
  const links = [
    ...[...specs, ...nodesOf(specs)].flatMap(graph.linksOf),
    ...graph.linksOn(downstream(nodes, edges)),
  ];
  return links.filter(({ path }) => sourceFileAt(path) ?? MARKUP.test(path));
}

/** Each one's links. A guess, or a broad change, that gives a file to many capabilities says nothing of any. */
function ownLinks(found: readonly Candidate[], graph: Graph, base: string): Map<Candidate, CodeLink[]> {
  const all = found.map(
    (each) => [each, linksOf(each, graph).filter(({ path }) => isWithin(path, base))] as const,
  );
  const claims = groupBy(
    all.flatMap(([, links]) => sorted(links.map(({ path }) => path))),
    (path) => path,
  );
  const isTelling = ({ path, inferred, source }: CodeLink): boolean =>
    (!inferred && source !== 'archive') || (claims.get(path)?.length ?? 0) <= MOST_CLAIMS;
  return new Map(
    all.map(([each, links]) => [
      each,
      each.files.length || links.some(isTelling) ? links.filter(isTelling) : links,
    ]),
  );
}

async function statusOf(found: Candidate, hasCode: boolean, project: Project): Promise<Progress> {
  const { specs, nodes, listedIn } = found;
  const isTask = ({ kind, item }: Node): boolean => kind === 'task' && !item?.optional;
  // The README and the code tell of what is there.
  if (!specs.length && !listedIn) return hasCode ? 'implemented' : 'planned';
  if (specs.some((spec) => stageOf(spec) === 'living')) return 'implemented';
  const tasks = [...nodesOf(specs), ...downstream(nodes, STATED).keys()].filter(isTask);
  const boxes = nodes.flatMap(({ item }) => item?.done ?? []);
  if (boxes.length && boxes.every(Boolean)) return 'implemented';
  const all = tasks.length || !listedIn ? tasks : nodesOf([listedIn]).filter(isTask);
  const progress = all.length ? await progressOf(all, hasCode, project) : 'planned';
  return progress === 'planned' && hasCode && (!all.length || found.files.length) ? 'in-progress' : progress;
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

async function candidatesIn(
  project: Project,
  base: string,
  product: Product,
  graph: Graph,
): Promise<Candidate[]> {
  const specs = (await writtenSpecs(project)).filter(
    ({ path, items }) => isWithin(path, base) && items.length > 0,
  );
  const found: Candidate[] = [];
  const living = (each: Candidate): number => Number(each.specs.some((spec) => stageOf(spec) === 'living'));
  gather(
    found,
    fromSpecs(specs, product.names).sort((a, b) => living(b) - living(a)),
  );
  const specified = found.length;
  if (product.readme) gather(found, await fromReadme(project, product.readme, specs));
  for (const brief of product.briefs)
    if (found.length < FEW_FOUND) gather(found, await fromReadme(project, brief, specs));

  const namesakesOf = namesakeFinder(product.files);
  const covered = new Set<string>();
  for (const [at, each] of found.entries()) {
    const linked = linksOf(each, graph).filter(({ isTest }) => !isTest);
    if (!linked.length || at >= specified) each.files.push(...namesakesOf(each.slug ?? each.title));
    if (!linked.length && !each.files.length && at >= specified)
      each.files.push(...filesMentioning(each.title, product.files, project));
    for (const path of [...linked.map((link) => link.path), ...each.files]) covered.add(path);
  }
  const borneOut = found.filter(
    (each, at) => at < specified || each.files.length || linksOf(each, graph).some(({ isTest }) => !isTest),
  );
  const ownNames = new Set(product.names.map((name) => keyOf(wordsOf(name))));
  const coded = fromCode(product.files, borneOut, covered, product.topics);
  return [...borneOut, ...coded.filter(({ title }) => !ownNames.has(keyOf(wordsOf(title))))];
}

/** The survey of a folder, or of the whole project for ''. It reads every spec and parses all the code. */
export const surveyOf = query(async (project: Project, base: string): Promise<Survey> => {
  const [graph, product] = [await graphOf(project), await productIn(project, base)];
  const found = await candidatesIn(project, base, product, graph);
  const links = ownLinks(found, graph, base);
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
    const { title, slug, summary, source, specs, nodes, listedIn, files } = each;
    const own = links.get(each) ?? [];
    const code = sorted([...own.flatMap(({ path, isTest }) => (isTest ? [] : path)), ...files]);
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
  const areas = areasOf(capabilities);
  for (const each of capabilities) each.area = areas.get(each) ?? each.title;
  return { capabilities, homes: homesOf(capabilities, named, product) };
});
