import { folderOf, nameOf, pathIn } from '../model/paths.js';
import type { Workspace } from './workspace.js';

/**
 * A path as listings spell it. An accent may be one character (NFC), as people type it and as git gives it on
 * macOS, or two (NFD), as that system may save it.
 */
export function asListed(workspace: Workspace, path: string): string {
  if (path.normalize('NFD') === path.normalize('NFC')) return path;
  const folder = asListed(workspace, folderOf(path));
  const [name, names] = [nameOf(path), workspace.names(folder)];
  const alike = names.find((each) => each.normalize() === name.normalize());
  return pathIn(folder, names.includes(name) ? name : (alike ?? name));
}
