import { graphWith } from '../graph/graph.js';
import { traceOf } from '../graph/trace.js';
import type { Trace } from '../graph/results.js';
import { loadSpecs, type Loaded, type LoadOptions } from '../formats/load.js';

export type { Trace };
export type TraceOptions = Pick<LoadOptions, 'cwd' | 'paths' | 'cache'>;

export async function traceLoaded({ project, specs }: Loaded): Promise<Trace> {
  // What has no items, such as a file of component boundaries, has nothing to trace.
  const withItems = specs.filter(({ items }) => items.length);
  return traceOf(withItems.length ? withItems : specs, await graphWith(project, specs), project.workspace);
}

/** Each requirement with its design, tasks, code and tests. Throws `CannotRun` where the command exits 2. */
export async function trace(options: TraceOptions = {}): Promise<Trace> {
  return traceLoaded(await loadSpecs(options));
}
