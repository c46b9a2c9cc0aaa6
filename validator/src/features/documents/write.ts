import { CannotRun } from '../../model/cannot-run.js';
import type { Workspace } from '../../workspace/workspace.js';
import { editFiles, writablePath } from '../../workspace/write.js';
import type { Audit } from './audit.js';
import type { Sighting } from './find.js';
import { outlinePath, outlineText } from './outline.js';

export interface Written {
  /** The audit as it stands with the new outlines. */
  audit: Audit;
  created: string[];
  /** Paths where something else already was. */
  taken: string[];
}

/** Starts an outline in `folder` for each missing document. Never changes a file that exists. */
export async function writeOutlines(audit: Audit, workspace: Workspace, folder: string): Promise<Written> {
  if (workspace.kindOf(folder) === 'file')
    throw new CannotRun(`${workspace.display(folder)} is a file; name a folder for the outlines with --dir.`);
  const planned = audit.selection.documents
    .filter(({ id }) => !audit.sightings.has(id))
    .map((document) => ({ document, file: outlinePath(document, folder) }))
    .map((plan) => ({ ...plan, path: writablePath(workspace, plan.file) }));
  const written = await editFiles(
    planned
      .filter(({ file }) => !workspace.kindOf(file))
      .map(({ document, path }) => ({ path, change: (text) => text ?? outlineText(document) })),
  );

  const sightings = new Map<string, Sighting>(audit.sightings);
  const [created, taken]: [string[], string[]] = [[], []];
  for (const { document, file, path } of planned) {
    const isNew = written.includes(path);
    (isNew ? created : taken).push(file);
    if (isNew) sightings.set(document.id, { file, line: 1, by: 'file name', gap: 'outline' });
  }
  return { audit: { ...audit, sightings }, created, taken };
}
