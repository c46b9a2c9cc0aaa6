// The whole project's graph. What lies within one spec is cheaper to ask for: see nodes.ts and coverage.ts.
import { sourceFileAt } from '../code/source-files.js';
import { allSpecs } from '../formats/load.js';
import { groupBy, uniqueBy } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import { codebaseOf, sourceText } from '../project/codebase.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { matcher } from '../workspace/globs.js';
import { archivedSpecs } from './links/archive.js';
import { LINK_SOURCES } from './links/index.js';
import type { Ambiguity, CodeLink, Found } from './links/link.js';
import { specRefs } from './links/spec-refs.js';
import { WORDING } from './links/wording.js';
import { specNodes, type Node } from './nodes.js';
import { sketchOf, type Sketch } from './sketch.js';
import { STATED, together, type Edges, type Walk } from './walk.js';

/** Plain data: asking it reads nothing more. */
export interface Graph {
  /** Archived changes included. */
  specs: readonly Spec[];
  /** The links between items, stated and inferred, to walk along. */
  edges: Edges;
  /** Every link to a file. */
  links: readonly CodeLink[];
  ambiguous: readonly Ambiguity[];
  /** A node's own links to files or, for a spec, those that belong to no item of it. */
  linksOf(owner: Node | Spec): CodeLink[];
  /** The links of every node on a walk, inferred where the way to the node was. */
  linksOn(walk: Walk): CodeLink[];
}

/** Of specs that are the same but were read twice, the first. */
export const onceEach = (specs: readonly Sketch[]): Sketch[] =>
  uniqueBy(specs, ({ format, path }) => `${format} ${path}`);

/** The links of these specs, which must be all the project's and its archive; with `only`, to those files alone. */
export async function findLinks(
  project: Project,
  specs: readonly Sketch[],
  only?: ReadonlySet<string>,
  sources = LINK_SOURCES,
): Promise<Required<Found>> {
  const isIgnored = await matcher(project.config.ignore ?? []);
  const all = only ? [...only].flatMap((path) => sourceFileAt(path) ?? []) : codebaseOf(project).files();
  const files = all.filter(({ path, isGenerated }) => !isGenerated && !isIgnored(path));
  const textOf = (path: string): string =>
    only ? (project.workspace.read(path).text ?? '') : sourceText(project, path);
  // A spec's own documents are not its code, nor another's.
  const documents = new Set(specs.flatMap((spec) => spec.documents));
  let { links, ambiguous }: Required<Found> = { links: [], ambiguous: [] };
  for (const source of sources) {
    const found = await source({ project, specs, files, textOf, known: links });
    links = links.concat(found.links.filter(({ path }) => !documents.has(path) && (only?.has(path) ?? true)));
    ambiguous = ambiguous.concat(found.ambiguous ?? []);
  }
  return { links, ambiguous };
}

/** The part of the graph that these specs make up. */
export async function graphOver(sketches: readonly Sketch[], found: Required<Found>): Promise<Graph> {
  const read = new Map<Sketch, Spec>();
  for (const sketch of sketches) read.set(sketch, await sketch.read());
  const specs = [...read.values()];
  const links = found.links.flatMap((link): CodeLink | [] => {
    const spec = read.get(link.spec);
    return spec ? { ...link, spec, node: link.node && specNodes(spec).nodes[link.node.place] } : [];
  });
  const byOwner = groupBy(links, ({ node, spec }) => node ?? spec);
  const linksOf = (owner: Node | Spec): CodeLink[] => byOwner.get(owner) ?? [];
  return {
    specs,
    edges: together(STATED, specRefs(specs), WORDING),
    links,
    ambiguous: found.ambiguous,
    linksOf,
    linksOn: (walk) =>
      [...walk].flatMap(([node, { inferred, source }]) =>
        linksOf(node).map((link) => (inferred ? { ...link, inferred, through: source } : link)),
      ),
  };
}

/** The graph of these specs, which must be all the project's; with `only`, it has links to those files alone. */
export async function buildGraph(
  project: Project,
  current: readonly Spec[],
  only?: ReadonlySet<string>,
): Promise<Graph> {
  const specs = onceEach([...current, ...(await archivedSpecs(project))].map(sketchOf));
  return graphOver(specs, await findLinks(project, specs, only));
}

/** The same whichever specs were chosen. It reads every spec and searches all the code, so ask only at need. */
export const graphOf = query(async (project: Project): Promise<Graph> =>
  buildGraph(project, await allSpecs(project)),
);

/** The project's graph, with any of these specs that it would leave out, such as a file that fits no format. */
export async function graphWith(project: Project, chosen: readonly Spec[]): Promise<Graph> {
  const all = await allSpecs(project);
  const specs = [...new Set([...chosen, ...all])];
  return specs.length === all.length ? graphOf(project) : buildGraph(project, specs);
}
