import { posix } from 'node:path';
import { folderOf, foldersAbove, pathIn } from '../../model/paths.js';
import type { Document } from '../../model/spec.js';
import type { Project } from '../../project/project.js';
import { frontMatterText } from './shapes.js';

/** The file that `linked-spec` names. The path may start at the document's folder or at any folder above it. */
export function linkedSpecOf({ file, outline }: Document, { workspace }: Project): string | undefined {
  const written = frontMatterText(outline, 'linked-spec').replaceAll('\\', '/').replace(/^\/+/, '');
  if (!written) return undefined;
  return foldersAbove(file)
    .map((folder) => posix.join(folder, written))
    .find((path) => !path.startsWith('../') && workspace.kindOf(path) === 'file');
}

/** The spec that these documents answer to: the one named for this run, the linked one, or SPEC.md alongside. */
export function upstreamOf(documents: Document[], project: Project): string | undefined {
  const folder = folderOf(documents[0]?.file ?? '');
  const alongside = project.workspace.names(folder).find((name) => name.toLowerCase() === 'spec.md');
  const linked = documents.map((document) => linkedSpecOf(document, project)).find(Boolean);
  return project.sourceInputs ?? linked ?? (alongside && pathIn(folder, alongside));
}
