import type { Loaded } from '../formats/load.js';
import { graphWith } from '../graph/graph.js';
import type { Trace } from '../graph/results.js';
import { traceOf } from '../graph/trace.js';

export async function traceLoaded({ project, specs }: Loaded): Promise<Trace> {
  // What has no items, such as a file of component boundaries, has nothing to trace.
  const withItems = specs.filter(({ items }) => items.length);
  return traceOf(withItems.length ? withItems : specs, await graphWith(project, specs), project.workspace);
}
