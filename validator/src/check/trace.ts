// An unchanged project is answered from here, so this file imports no reader.
import type { Trace } from '../graph/results.js';
import { keptAnswer, type LoadOptions } from '../project/open.js';

export type { Trace };
export type TraceOptions = Pick<LoadOptions, 'cwd' | 'paths' | 'cache'>;

/** Each requirement with its design, tasks, code and tests. Throws `CannotRun` where the command exits 2. */
export function trace(options: TraceOptions = {}): Promise<Trace> {
  return keptAnswer('trace', options, async (project) => {
    const [{ specsIn }, { traceLoaded }] = await Promise.all([
      import('../formats/load.js'),
      import('./trace-project.js'),
    ]);
    return traceLoaded(await specsIn(project, options));
  });
}
