// Paths inside a project are relative to its root and use `/`. The root itself is ''.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])\.\w+$/, '');

/** A file's name without its last extension: `user.service`. */
export const baseNameOf = (path: string): string => withoutExtension(nameOf(path));

export function pathIn(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** The folders above `path`, nearest first, the root last. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = path; folder; folders.push(folder)) folder = folderOf(folder);
  return folders;
}
