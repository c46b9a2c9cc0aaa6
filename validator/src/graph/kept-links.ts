// A project's links, found without reading the specs that have not changed, and kept until anything does.
import { allFound, foundInOrder } from '../formats/load.js';
import type { Project } from '../project/project.js';
import { keptQuery } from '../project/query.js';
import { findLinks, onceEach } from './graph.js';
import { findArchived } from './links/archive.js';
import type { Found } from './links/link.js';
import { keptSketches, type Sketch, type SketchedNode } from './sketch.js';

export const currentSketches = async (project: Project): Promise<Sketch[]> =>
  keptSketches(project, foundInOrder(await allFound(project)));

export const archivedSketches = async (project: Project): Promise<Sketch[]> =>
  keptSketches(project, await findArchived(project));

/** Each spec and node is told by its place. */
const linksByPlace = keptQuery('links', async (project) => {
  const specs = onceEach([...(await currentSketches(project)), ...(await archivedSketches(project))]);
  const places = new Map(specs.map((spec, place) => [spec, place]));
  const { links, ambiguous } = await findLinks(project, specs);
  return {
    links: links.map((link) => ({ ...link, spec: places.get(link.spec) ?? 0, node: link.node?.place ?? -1 })),
    ambiguous: ambiguous.map((each) => ({
      ...each,
      candidates: each.candidates.map(({ spec, place }) => [places.get(spec) ?? 0, place] as const),
    })),
  };
});

/** What `findLinks` gives for these specs, which must be the current ones and then the archived, once each. */
export async function keptLinks(project: Project, specs: readonly Sketch[]): Promise<Required<Found>> {
  const { links, ambiguous } = await linksByPlace(project);
  // The places were taken in the same list.
  const specAt = (place: number): Sketch => specs[place] as Sketch;
  return {
    links: links.map((link) => ({
      ...link,
      spec: specAt(link.spec),
      node: specAt(link.spec).nodes[link.node],
    })),
    ambiguous: ambiguous.map((each) => ({
      ...each,
      candidates: each.candidates.map(([spec, place]) => specAt(spec).nodes[place] as SketchedNode),
    })),
  };
}
