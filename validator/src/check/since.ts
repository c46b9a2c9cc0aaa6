import type { Spec } from '../model/spec.js';
import { branchPoint, changesSince } from '../workspace/git.js';
import type { Loaded } from '../formats/load.js';

/** The specs with a file that was added, changed or removed since the branch left `ref`. */
export function touchedSince({ project: { workspace }, specs }: Loaded, ref: string): Spec[] {
  const changes = changesSince(workspace, branchPoint(workspace, ref));
  const paths = changes.flatMap(({ path, from }) => (from ? [path, from] : path));
  // The config decides what every spec is held to.
  if (paths.includes('specgraph.yaml')) return specs;
  const changed = new Set(paths);
  return specs.filter(
    ({ path, format, documents }) =>
      documents.some(({ file }) => changed.has(file)) ||
      paths.some((each) => format === 'architecture' || each.startsWith(`${path}/`)),
  );
}
