import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { outcomeOf } from '../../check/check-project.js';
import { traceLoaded } from '../../check/trace-project.js';
import type { TraceOptions } from '../../check/trace.js';
import { reportOf } from '../../check/validate.js';
import { loadSpecs } from '../../formats/load.js';
import type { Report } from '../../model/finding.js';
import { escapeHtml, fillPage, jsonForScript } from '../../report/html.js';
import { readOwn } from '../../workspace/installation.js';
import type { PageData, Trace } from '../../graph/results.js';

/** One file that needs no network. Its policy lets no script run but its own. */
function renderPage(project: string, trace: Trace, { verdict, findings }: Report): string {
  // A browser reads every line end as `\n` before it checks the hash.
  const script = readOwn('validator/dist/pages/trace.js').replace(/\r\n?/g, '\n');
  const data: PageData = { ...trace, verdict, findings };
  return fillPage(readOwn('templates/pages/trace.html'), {
    project: escapeHtml(project),
    scriptHash: createHash('sha256').update(script).digest('base64'),
    style: readOwn('templates/pages/trace.css'),
    data: jsonForScript(data),
    script,
  }).trimEnd();
}

/** The trace as one HTML page, with what `validate` finds in those specs. */
export async function tracePage(options: TraceOptions): Promise<string> {
  const loaded = await loadSpecs(options);
  const report = reportOf([await outcomeOf(loaded)]);
  return renderPage(basename(loaded.project.workspace.root), await traceLoaded(loaded), report);
}
