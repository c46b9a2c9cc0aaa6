// An agent that archives by hand may copy a change's folder and not move it.
import type { Problem } from '../../model/finding.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Document } from '../../model/spec.js';
import type { Project } from '../../project/project.js';

const DATE = /^\d{4}-\d\d-\d\d-/;

/** If the archive has this change with the same deltas (or, lacking those, the same proposal), says so, and holds its other files to nothing. */
export function asLeftover(path: string, documents: readonly Document[], { workspace }: Project): Problem[] {
  const archive = `${folderOf(path)}/archive`;
  const proposal = documents.find(({ role }) => role === 'proposal');
  const deltas = documents.filter(({ variant }) => variant === 'delta');
  if (!proposal || workspace.kindOf(archive) !== 'folder') return [];
  const isCopy = (name: string): boolean =>
    name.replace(DATE, '') === nameOf(path).replace(DATE, '') &&
    (deltas.length ? deltas : [proposal]).every(
      ({ file }) =>
        workspace.read(`${archive}/${name}${file.slice(path.length)}`).text === workspace.read(file).text,
    );
  const twin = workspace.names(archive).find(isCopy);
  if (twin === undefined) return [];
  for (const document of documents) document.archived = document !== proposal;
  return [
    {
      at: { file: proposal.file, line: 1 },
      severity: 'ISSUE',
      description: `This change is archived as ${twin}, but a copy is left among the open ones`,
      suggestion: `Delete ${workspace.display(path)}, so that it is not built or archived twice`,
    },
  ];
}
