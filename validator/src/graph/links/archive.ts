// An archived change lives on in the specs that it changed: its delta names the requirement, its tasks the file.
import type { Found } from '../../formats/discover.js';
import { formatNamed, FORMATS } from '../../formats/index.js';
import { allFound, foundInOrder, readSpec } from '../../formats/load.js';
import { compareText, groupBy, memoize } from '../../model/collections.js';
import { nameOf } from '../../model/paths.js';
import { idKey, indexOf } from '../../model/spec-index.js';
import type { Spec } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { matcher } from '../../workspace/globs.js';
import { specNodes } from '../nodes.js';
import { placesIn, specQuery, type Sketch, type SketchedNode } from '../sketch.js';
import { isArchived } from '../stage.js';
import type { LinkSource, SketchedLink } from './link.js';
import { nearestRequirements } from './wording.js';

/** The changes that were merged into the project's specs and put away. */
export async function findArchived(project: Project): Promise<Found[]> {
  const all = foundInOrder(await allFound(project));
  const isIgnored = await matcher(project.config.ignore ?? []);
  return FORMATS.flatMap((format) => {
    const own = all.flatMap((found) => (found.format === format ? found.candidate : []));
    return (format.archive?.find(own, project) ?? [])
      .filter(({ files }) => !files.every(isIgnored))
      .map((candidate) => ({ format, candidate }));
  });
}

export const archivedSpecs = query(async (project: Project): Promise<Spec[]> => {
  const changes: Spec[] = [];
  for (const found of await findArchived(project)) changes.push(await readSpec(project, found));
  return changes;
});

/** So small a change is about one thing, and all its work is for all of it. */
const MOST_SHARING = 2;

const mergesOf = specQuery('merges', (change) => {
  const written = indexOf(change).ofKind('requirement');
  return {
    isSmall: written.length <= MOST_SHARING,
    isOwnSpec: new Set(written.map(({ scope }) => scope)).size === 1,
    merges: (formatNamed(change.format).archive?.merges(change) ?? []).map(({ item, ...merge }) => ({
      id: item.id,
      place: placesIn(change).get(specNodes(change).nodeOf.get(item)) ?? -1,
      ...merge,
    })),
  };
});

/** For each of these nodes, the requirement that is nearest in wording. All are told by their places. */
const nearestTo = specQuery('nearest requirements', (change, places: number[]) =>
  places.map((place): [number, number] => {
    const node = specNodes(change).nodes[place];
    return [place, placesIn(change).get(node && nearestRequirements(change)(node)[0]) ?? -1];
  }),
);

/** A requirement of a change that still stands, with the spec that it went into and its ID there today. */
interface Standing {
  change: Sketch;
  place: number;
  into: string;
  id: string;
}

async function replay(changes: readonly Sketch[]): Promise<Standing[]> {
  const byName = new Map<string, Standing[]>();
  for (const change of changes.toSorted((a, b) => compareText(a.path, b.path))) {
    for (const { place, into, id: was, renamedTo, isRemoved } of (await mergesOf(change)).merges) {
      const [before, id] = [byName.get(`${into}\n${was}`) ?? [], renamedTo ?? was];
      byName.delete(`${into}\n${was}`);
      if (isRemoved) continue;
      const own = renamedTo ? [] : [{ change, place, into, id }];
      byName.set(`${into}\n${id}`, [...before.map((each) => ({ ...each, id })), ...own]);
    }
  }
  return [...byName.values()].flat();
}

const nodesById = memoize(({ nodes }: Sketch) => groupBy(nodes, ({ item }) => item?.id && idKey(item.id)));

/** For each requirement of one change that still stands, what it is now. */
type Heirs = ReadonlyMap<SketchedNode, SketchedNode>;

function heirsOf(standing: readonly Standing[], byPath: ReadonlyMap<string, Sketch>): Heirs {
  return new Map(
    standing.flatMap(({ change, place, into, id }): [SketchedNode, SketchedNode][] => {
      const [was, spec] = [change.nodes[place], byPath.get(into)];
      const alike =
        spec && id
          ? nodesById(spec)
              .get(idKey(id))
              ?.filter(({ kind }) => kind === was?.kind)
          : [];
      const is = alike?.find(({ item }) => item?.id === id) ?? alike?.[0];
      return was && is ? [[was, is]] : [];
    }),
  );
}

export async function heirsByChange(
  changes: readonly Sketch[],
  specs: readonly Sketch[],
): Promise<[Sketch, Heirs][]> {
  const byPath = new Map(specs.map((spec) => [spec.path, spec]));
  return [...groupBy(await replay(changes), ({ change }) => change)].map(([change, own]) => [
    change,
    heirsOf(own, byPath),
  ]);
}

async function inherited(
  change: Sketch,
  links: readonly SketchedLink[],
  heirs: Heirs,
): Promise<SketchedLink[]> {
  const specs = new Set([...heirs.values()].map(({ spec }) => spec));
  const { isSmall, isOwnSpec } = await mergesOf(change);
  const unsure = new Set(
    links.flatMap(({ node }) => (node && node.layer !== 'requirement' ? node.place : [])),
  );
  const nearest = new Map(isSmall || !unsure.size ? [] : await nearestTo(change, [...unsure]));
  const meantBy = (node: SketchedNode | undefined): (SketchedNode | undefined)[] => {
    if (!node) return [];
    if (node.layer === 'requirement') return [node.kind === 'requirement' ? node : (node.parent ?? node)];
    return isSmall ? [...heirs.keys()] : [change.nodes[nearest.get(node.place) ?? -1]];
  };
  return links.flatMap((link): SketchedLink[] => {
    const common = { ...link, source: 'archive', evidence: nameOf(change.path) } as const;
    const nodes = meantBy(link.node).flatMap((node) => (node && heirs.get(node)) ?? []);
    // Among many requirements only wording tells whose a task's file is, but that it is the spec's is stated.
    const isGuess = !isSmall && link.node?.layer !== 'requirement';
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

export const archive: LinkSource = async ({ specs, known }) => {
  const bySpec = groupBy(known, ({ spec }) => spec);
  const links: SketchedLink[][] = [];
  for (const [change, heirs] of await heirsByChange(specs.filter(isArchived), specs))
    links.push(await inherited(change, bySpec.get(change) ?? [], heirs));
  return { links: links.flat() };
};
