import { createHash } from 'node:crypto';
import type { Report } from '../../model/finding.js';
import { escapeHtml, fillPage, jsonForScript } from '../../report/html.js';
import { readOwn } from '../../workspace/installation.js';
import type { PageData, Trace } from '../../graph/results.js';

/** One file that needs no network. Its policy lets no script run but its own. */
export function renderPage(project: string, trace: Trace, { verdict, findings }: Report): string {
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
