import { existsSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Workspace } from './workspace.js';
import { editFile, removeFile, writablePath } from './write.js';

/** Work that must succeed for the writes to stand, and the other files that it may change. */
export interface FollowUp {
  run(): Promise<void>;
  touches: string[];
}

/** Notes how a path stands now, and gives a function that puts it back so. */
function snapshot(path: string): () => void {
  const bytes = existsSync(path) ? readFileSync(path) : undefined;
  const newFolders: string[] = [];
  for (let folder = dirname(path); !existsSync(folder); folder = dirname(folder)) newFolders.push(folder);
  return () => {
    const isThere = existsSync(path);
    if (bytes && !(isThere && bytes.equals(readFileSync(path)))) writeFileAtomic.sync(path, bytes);
    if (!bytes && isThere) rmSync(path);
    for (const folder of newFolders) if (existsSync(folder)) rmdirSync(folder);
  };
}

/** Writes all of these texts or none: if a write or the follow-up fails, the files are put back as they were. */
export async function writeTogether(
  workspace: Workspace,
  files: ReadonlyMap<string, string>,
  followUp?: FollowUp,
): Promise<void> {
  const writes = [...files].map(([path, text]) => ({ path: writablePath(workspace, path), text }));
  const undos: (() => void)[] = [];
  try {
    for (const { path, text } of writes) {
      undos.unshift(snapshot(path));
      await editFile(path, () => text);
    }
    for (const path of followUp?.touches ?? []) undos.unshift(snapshot(writablePath(workspace, path)));
    await followUp?.run();
  } catch (error) {
    for (const undo of undos) undo();
    throw error;
  }
}

export interface Written {
  written: string[];
  removed: string[];
}

/** Writes each text together with the others, then removes each file that has none. Gives the paths as output shows them. */
export async function applyChanges(
  workspace: Workspace,
  changes: ReadonlyMap<string, string | undefined>,
  dryRun = false,
): Promise<Written> {
  const texts = new Map(
    [...changes].flatMap(([file, text]) => (text === undefined ? [] : [[file, text] as const])),
  );
  const gone = [...changes.keys()].filter((file) => !texts.has(file));
  if (!dryRun) {
    await writeTogether(workspace, texts);
    for (const file of gone) removeFile(writablePath(workspace, file));
  }
  return { written: [...texts.keys()].map(workspace.display), removed: gone.map(workspace.display) };
}
