// An archived change lives on in the specs that it changed: its delta names the requirement, its tasks the file.
import type { Merge } from '../../formats/format.js';
import { FORMATS } from '../../formats/index.js';
import { allSpecs } from '../../formats/load.js';
import { groupBy } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { indexOf } from '../../model/spec-index.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { matcher } from '../../workspace/globs.js';
import { specNodes, type Node } from '../nodes.js';
import { isArchived } from '../stage.js';
import type { CodeLink, LinkSource } from './link.js';
import { nearestRequirements } from './wording.js';

/** The changes that were merged into the project's specs and put away. */
export const archivedSpecs = query(async (project: Project): Promise<Spec[]> => {
  const specs = await allSpecs(project);
  const isIgnored = await matcher(project.config.ignore ?? []);
  const changes: Spec[] = [];
  for (const format of FORMATS) {
    for (const candidate of format.archive?.find(specs, project) ?? [])
      if (!candidate.files.every(isIgnored)) changes.push(await format.read(candidate, project));
  }
  return changes;
});

/** So small a change is about one thing, and all its work is for all of it. */
const MOST_SHARING = 2;

/** For each requirement of one change that still stands, what it is now. */
function heirsOf(merges: readonly Merge[], byPath: ReadonlyMap<string, Spec>): Map<Node, Node> {
  return new Map(
    merges.flatMap(({ change, item, into, id }): [Node, Node][] => {
      const spec = byPath.get(into);
      const now = spec && indexOf(spec).find(id, [item.kind]);
      const [was, is] = [specNodes(change).nodeOf.get(item), now && specNodes(spec).nodeOf.get(now)];
      return was && is ? [[was, is]] : [];
    }),
  );
}

function inherited(change: Spec, links: readonly CodeLink[], heirs: ReadonlyMap<Node, Node>): CodeLink[] {
  const specs = new Set([...heirs.values()].map(({ spec }) => spec));
  const written = indexOf(change).ofKind('requirement');
  const homes = new Set(written.map(({ scope }) => scope));
  const meantBy = (node: Node | undefined): Node[] => {
    if (!node) return [];
    if (node.layer === 'requirement') return [node.kind === 'requirement' ? node : (node.parent ?? node)];
    return written.length <= MOST_SHARING ? [...heirs.keys()] : nearestRequirements(change)(node);
  };
  return links.flatMap((link): CodeLink[] => {
    const common = { ...link, source: 'archive', evidence: nameOf(change.path) } as const;
    const nodes = meantBy(link.node).flatMap((node) => heirs.get(node) ?? []);
    // Among many requirements only wording tells whose a task's file is, but that it is the spec's is stated.
    const isGuess = written.length > MOST_SHARING && link.node?.layer !== 'requirement';
    const isOwnSpec = homes.size === 1;
    return [
      ...nodes.map((node) => ({ ...common, spec: node.spec, node, inferred: link.inferred || isGuess })),
      ...(isOwnSpec || !nodes.length ? [...specs] : []).map((spec) => ({
        ...common,
        spec,
        node: undefined,
        inferred: link.inferred || !isOwnSpec,
      })),
    ];
  });
}

export const archive: LinkSource = ({ specs, known }) => {
  const changes = specs.filter(isArchived);
  const merges = FORMATS.flatMap((format) => format.archive?.merges(changes) ?? []);
  const byPath = new Map(specs.map((spec) => [spec.path, spec]));
  const bySpec = groupBy(known, ({ spec }) => spec);
  return {
    links: [...groupBy(merges, ({ change }) => change)].flatMap(([change, own]) =>
      inherited(change, bySpec.get(change) ?? [], heirsOf(own, byPath)),
    ),
  };
};
