// The whole project's graph. What lies within one spec is cheaper to ask for: see nodes.ts and coverage.ts.
import { sourceFileAt } from '../code/source-files.js';
import { allSpecs } from '../formats/load.js';
import { groupBy, uniqueBy } from '../model/collections.js';
import type { Spec } from '../model/spec.js';
import { codebaseOf } from '../project/codebase.js';
import type { Project } from '../project/project.js';
import { query } from '../project/query.js';
import { matcher } from '../workspace/globs.js';
import { archivedSpecs } from './links/archive.js';
import { LINK_SOURCES } from './links/index.js';
import type { Ambiguity, CodeLink } from './links/link.js';
import { specRefs } from './links/spec-refs.js';
import { WORDING } from './links/wording.js';
import type { Node } from './nodes.js';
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

/** The graph of these specs, which must be all the project's; with `only`, it has links to those files alone. */
export async function buildGraph(
  project: Project,
  current: readonly Spec[],
  only?: ReadonlySet<string>,
): Promise<Graph> {
  const specs = uniqueBy(
    [...current, ...(await archivedSpecs(project))],
    ({ format, path }) => `${format} ${path}`,
  );
  const isIgnored = await matcher(project.config.ignore ?? []);
  const sources = only ? [...only].flatMap((path) => sourceFileAt(path) ?? []) : codebaseOf(project).files();
  const files = sources.filter(({ path, isGenerated }) => !isGenerated && !isIgnored(path));
  // A spec's own documents are not its code, nor another's.
  const documents = new Set(specs.flatMap((spec) => spec.documents.map(({ file }) => file)));
  let links: CodeLink[] = [];
  let ambiguous: Ambiguity[] = [];
  for (const source of LINK_SOURCES) {
    const found = await source({ project, specs, files, known: links });
    links = links.concat(found.links.filter(({ path }) => !documents.has(path) && (only?.has(path) ?? true)));
    ambiguous = ambiguous.concat(found.ambiguous ?? []);
  }
  const byOwner = groupBy(links, ({ node, spec }) => node ?? spec);
  const linksOf = (owner: Node | Spec): CodeLink[] => byOwner.get(owner) ?? [];
  return {
    specs,
    edges: together(STATED, specRefs(specs), WORDING),
    links,
    ambiguous,
    linksOf,
    linksOn: (walk) =>
      [...walk].flatMap(([node, { inferred, source }]) =>
        linksOf(node).map((link) => (inferred ? { ...link, inferred, through: source } : link)),
      ),
  };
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
