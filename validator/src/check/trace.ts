import { basename } from 'node:path';
import { graphWith } from '../graph/graph.js';
import { traceOf } from '../graph/trace.js';
import type { Trace } from '../graph/results.js';
import { renderPage } from '../features/trace/trace-html.js';
import { loadSpecs, type Loaded, type LoadOptions } from '../formats/load.js';

export type { Trace };
export type TraceOptions = Pick<LoadOptions, 'cwd' | 'paths' | 'cache'>;

async function traceLoaded({ project, specs }: Loaded): Promise<Trace> {
  // What has no items, such as a file of component boundaries, has nothing to trace.
  const withItems = specs.filter(({ items }) => items.length);
  return traceOf(withItems.length ? withItems : specs, await graphWith(project, specs), project.workspace);
}

/** Each requirement with its design, tasks, code and tests. Throws `CannotRun` where the command exits 2. */
export async function trace(options: TraceOptions = {}): Promise<Trace> {
  return traceLoaded(await loadSpecs(options));
}

/** The same as one HTML page, with what `validate` finds in those specs. */
export async function tracePage(options: TraceOptions = {}): Promise<string> {
  const [{ outcomeOf }, { reportOf }] = await Promise.all([
    import('./check-project.js'),
    import('./validate.js'),
  ]);
  const loaded = await loadSpecs(options);
  const report = reportOf([await outcomeOf(loaded)]);
  return renderPage(basename(loaded.project.workspace.root), await traceLoaded(loaded), report);
}
