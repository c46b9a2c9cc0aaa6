// From a capability to the requirements that its `spec_refs` name, which it is taken to meet.
import { allSpecs } from '../../formats/load.js';
import type { Project } from '../../project/project.js';
import {
  capabilitiesOf,
  isMap,
  oneLine,
  type Capability,
  type CapabilityMap,
} from '../../formats/capabilities/capability.js';
import { pathOfReference } from '../../formats/capabilities/references.js';
import { groupBy } from '../../model/collections.js';
import { isWithin, nameOf } from '../../model/paths.js';
import { idKey } from '../../model/spec-index.js';
import type { Spec } from '../../model/spec.js';
import { isTraced } from '../coverage.js';
import { nodesOf, specNodes, type Node } from '../nodes.js';
import { edgesOf, type Edges } from '../walk.js';

/** A spec's folder, one of its files, or a name that only one spec has. */
function specsAt(written: string, base: string, specs: readonly Spec[]): Spec[] {
  const path = pathOfReference(base, written) ?? '\n';
  const holders = specs.filter(
    (spec) => spec.path === path || spec.documents.some(({ file }) => file === path),
  );
  const namesakes = specs.filter((spec) => isWithin(spec.path, base) && nameOf(spec.path) === written);
  return holders.length || namesakes.length > 1 ? holders : namesakes;
}

/** The requirements that a reference means: all those of a spec or, after `#`, one. */
export function requirementsAt(reference: string, base: string, specs: readonly Spec[]): Node[] {
  const [written = '', id] = reference.split(/#(.*)/s);
  const nodes = nodesOf(specsAt(written, base, specs)).filter(({ layer }) => layer === 'requirement');
  const named = id
    ? nodes.filter(({ name, item }) => name === id || idKey(item?.id ?? '') === idKey(id))
    : [];
  // What follows `#` may also be a heading's anchor.
  return named.length ? named : nodes.filter(isTraced);
}

/** Something that must be true of a capability. */
export interface Criterion {
  text: string;
  /** The requirement that it is, for one that the capability only refers to. */
  node?: Node;
}

/** A capability's own criteria, then the requirements that it refers to and does not repeat. */
export async function criteriaOf(
  { acceptance, specRefs: references }: Capability,
  { base }: CapabilityMap,
  project: Project,
): Promise<Criterion[]> {
  const specs = references.length ? await allSpecs(project) : [];
  const referred = [...new Set(references.flatMap((reference) => requirementsAt(reference, base, specs)))]
    .filter(({ item, title }) => !item?.optional && !acceptance.includes(oneLine(title)))
    .map((node) => {
      const id = node.item?.id;
      return { node, text: oneLine(id && id !== node.title ? `${node.label}: ${node.title}` : node.title) };
    });
  return [...acceptance.map((text) => ({ text })), ...referred];
}

export function specRefs(specs: readonly Spec[]): Edges {
  const pairs = specs.filter(isMap).flatMap((map) => {
    const byFile = groupBy(specNodes(map).nodes, ({ at }) => at.file);
    return capabilitiesOf(map).flatMap(({ file, specRefs: references }) => {
      const covered = new Set(references.flatMap((reference) => requirementsAt(reference, map.base, specs)));
      return (byFile.get(file) ?? []).flatMap((from) => [...covered].map((to) => ({ from, to })));
    });
  });
  return edgesOf(pairs, { source: 'reference', inferred: false });
}
