import { join } from 'node:path';
import { folderOf, nameOf } from '../model/paths.js';
import type { FollowUp } from './replace.js';
import type { Workspace } from './workspace.js';
import { editFiles, refuseIfChanged, writablePath, type Edit } from './write.js';

/** The new text of each file; a file with none is removed. */
type Changes = ReadonlyMap<string, string | undefined>;

interface Origins {
  /** The text that each change started from. If the file now has another, nothing is written. */
  read?: Changes;
  /** For each file that was moved, where it was. */
  movedFrom?: ReadonlyMap<string, string>;
}

function editsFor(workspace: Workspace, changes: Changes, { read, movedFrom }: Origins = {}): Edit[] {
  return [...changes].map(([file, text]) => {
    const from = movedFrom?.get(file);
    return {
      // To remove a link is to remove the link, and not its target.
      path:
        text === undefined
          ? join(writablePath(workspace, folderOf(file)), nameOf(file))
          : writablePath(workspace, file),
      movedFrom: from && writablePath(workspace, from),
      change(now) {
        if (read?.has(file)) refuseIfChanged(workspace.display(file), read.get(file), now);
        return text;
      },
    };
  });
}

/** Writes all of these texts or none: if a write or the follow-up fails, the files are put back as they were. */
export async function writeTogether(
  workspace: Workspace,
  files: ReadonlyMap<string, string>,
  followUp?: FollowUp,
): Promise<void> {
  await editFiles(
    editsFor(workspace, files),
    followUp && { ...followUp, touches: followUp.touches.map((file) => writablePath(workspace, file)) },
  );
}

export interface Written {
  written: string[];
  removed: string[];
}

/** Makes all of the changes or none. Gives the paths as output shows them. */
export async function applyChanges(
  workspace: Workspace,
  changes: Changes,
  options: Origins & { dryRun?: boolean },
): Promise<Written> {
  const edits = editsFor(workspace, changes, options);
  if (!options.dryRun) await editFiles(edits);
  const files = [...changes.keys()];
  return {
    written: files.filter((file) => changes.get(file) !== undefined).map(workspace.display),
    removed: files.filter((file) => changes.get(file) === undefined).map(workspace.display),
  };
}
