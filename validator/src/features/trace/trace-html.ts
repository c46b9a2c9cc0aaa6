import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { outcomeOf } from '../../check/check-project.js';
import { traceLoaded } from '../../check/trace-project.js';
import type { TraceOptions } from '../../check/trace.js';
import { reportOf } from '../../check/validate.js';
import { loadSpecs } from '../../formats/load.js';
import { refOf, specNodes } from '../../graph/nodes.js';
import { stageOf } from '../../graph/stage.js';
import { textOf } from '../../markdown/outline.js';
import { codebaseOf } from '../../project/codebase.js';
import { matcher } from '../../workspace/globs.js';
import { escapeHtml, fillPage, jsonForScript } from '../../report/html.js';
import { readOwn } from '../../workspace/installation.js';
import type { PageData, PageSpec } from './page-data.js';

const LONGEST_TEXT = 2000;

/** One file that needs no network. Its policy lets no script run but its own. */
function renderPage(project: string, data: PageData): string {
  // A browser reads every line end as `\n` before it checks the hash.
  const script = readOwn('validator/dist/pages/trace.js').replace(/\r\n?/g, '\n');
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
  const { project, specs } = loaded;
  const { display, root } = project.workspace;
  const { verdict, findings } = reportOf([await outcomeOf(loaded)]);
  const shown = (await traceLoaded(loaded)).specs.flatMap((traced): PageSpec[] => {
    const spec = specs.find(({ format, path }) => format === traced.format && display(path) === traced.path);
    if (!spec) return [];
    const rows = new Set(traced.requirements.map(({ ref }) => ref));
    const texts = specNodes(spec).nodes.flatMap((node): [string, string][] =>
      node.item && (node.kind === 'task' || rows.has(refOf(node)))
        ? [[refOf(node), textOf(node.item).slice(0, LONGEST_TEXT)]]
        : [],
    );
    const documents = spec.documents.map(({ file }) => display(file));
    return [{ ...traced, stage: stageOf(spec), documents, texts: Object.fromEntries(texts) }];
  });
  const isIgnored = await matcher(project.config.ignore ?? []);
  const sources = codebaseOf(project)
    .files()
    .flatMap(({ path, isGenerated }) => (isGenerated || isIgnored(path) ? [] : display(path)));
  return renderPage(basename(root), { verdict, findings, specs: shown, sources });
}
