import { groupBy } from '../model/collections.js';
import { folderOf, foldersAbove, isWithin, nameOf } from '../model/paths.js';
import { unreadable } from '../model/limits.js';
import type { Reading } from './read.js';
import type { Workspace } from './workspace.js';

/**
 * The project with some files as they were or will be, such as at an older commit. A path with no reading is
 * absent. Nothing on disk changes.
 */
export function withFiles(workspace: Workspace, files: ReadonlyMap<string, Reading | undefined>): Workspace {
  const present = [...files.keys()].filter((path) => files.get(path));
  const folders = new Set(present.flatMap(foldersAbove));
  const byFolder = groupBy([...present, ...folders].filter(Boolean), folderOf);
  const missing = { defect: unreadable(1, 'The file does not exist', 'Restore the file') };
  return {
    ...workspace,
    laidOver: new Set([...(workspace.laidOver ?? []), ...files.keys()]),
    files: (folder = '', matching, notInto) =>
      [
        ...workspace.files(folder, matching, notInto).filter((path) => !files.has(path)),
        ...present.filter(
          (path) =>
            isWithin(path, folder) &&
            (matching?.test(path) ?? true) &&
            !foldersAbove(path).some((above) => notInto?.test(above)),
        ),
      ].sort(),
    names(folder) {
      const kept = workspace.names(folder).filter((name) => !files.has(folder ? `${folder}/${name}` : name));
      return [...new Set([...kept, ...(byFolder.get(folder) ?? []).map(nameOf)])].sort();
    },
    kindOf(path) {
      if (files.has(path)) return files.get(path) && 'file';
      return folders.has(path) ? 'folder' : workspace.kindOf(path);
    },
    read: (path, mostBytes) =>
      files.has(path) ? (files.get(path) ?? missing) : workspace.read(path, mostBytes),
  };
}
