import { loadArchetypes } from '../../features/documents/load.js';
import { renderPage } from '../../features/documents/page.js';
import { selectDocuments, toList } from '../../features/documents/select.js';
import { listArchetypes } from '../../features/documents/standard-docs.js';
import { archetypesText, auditText, documentsText, writtenText } from '../../features/documents/text.js';
import { audit } from '../../features/documents/audit.js';
import { auditReport } from '../../features/documents/audit-report.js';
import { pick } from '../../text/pick.js';
import { openProject } from '../../project/project.js';
import { CannotRun } from '../../model/cannot-run.js';
import { exitCodeOf } from '../../report/build.js';
import { openCache } from '../../workspace/cache.js';
import { openWorkspace } from '../../workspace/workspace.js';
import { paint, printResult, tell, type OutputFlags } from '../output.js';
import { printOrSave } from '../save.js';

export interface Flags extends OutputFlags {
  features?: string[];
  audit?: boolean;
  write?: boolean;
  dir?: string;
  strict?: boolean;
  format: string;
}

export async function listDocuments(
  type: string | undefined,
  { features = [], format, ...flags }: Flags,
): Promise<void> {
  const archetypes = await loadArchetypes(openWorkspace(process.cwd()), openCache(true));
  const list =
    type === undefined ? undefined : toList(selectDocuments(pick('archetype', type, archetypes), features));
  const all = listArchetypes(archetypes);
  if (format === 'html') await printOrSave(renderPage({ archetypes, type, features }), flags);
  else if (!list) printResult(format, all, () => archetypesText(all, paint));
  else
    printResult(format, list, () =>
      documentsText(list, pick('archetype', list.archetype, all.archetypes).features, paint),
    );
}

export async function auditDocuments(type: string | undefined, flags: Flags): Promise<void> {
  const workspace = openWorkspace(process.cwd());
  const folder = flags.dir === undefined ? 'docs' : workspace.locate(flags.dir);
  if (folder === undefined)
    throw new CannotRun(`${flags.dir} lies outside the project; give --dir a folder inside it.`);
  const project = await openProject(workspace);
  const archetypes = await loadArchetypes(workspace, project.cache);
  const before = await audit(project, archetypes, { type, features: flags.features ?? [] });
  const written = flags.write
    ? await (await import('../../features/documents/write.js')).writeOutlines(before, workspace, folder)
    : undefined;

  const report = auditReport(written?.audit ?? before, folder, workspace.display);
  process.exitCode = exitCodeOf(report, flags.strict);
  if (!written) return printResult(flags.format, report, () => auditText(report, paint));
  for (const file of written.taken)
    tell(`specgraph: ${workspace.display(file)} already exists and was left as it is.`);
  const created = written.created.map(workspace.display);
  printResult(flags.format, { ...report, created }, () => writtenText(report, created, paint));
}
