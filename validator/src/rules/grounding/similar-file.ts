import { sourceFileAt } from '../../code/source-files.js';
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { groupBy } from '../../model/collections.js';
import { editDistance, nearest } from '../../text/nearest.js';
import { baseNameOf, folderOf, nameOf, withoutExtension } from '../../model/paths.js';
import { endsWith, locatorOf } from '../../project/locate.js';

export interface SimilarFile {
  path: string;
  /** `elsewhere`: the same name in another folder, or with another extension. `slip`: a letter or two apart. */
  how: 'elsewhere' | 'slip' | 'alike';
}

/** Names that many folders hold, so that only the folder tells two apart. */
const CUSTOMARY_NAME =
  /^(?:index|main|mod|lib|page|layout|route|loading|error|types?|utils?|config|models?|handlers?|service|client|__init__|conftest|README|SKILL|spec|package|\+\w+)$/;
const SHORTEST_WITH_SLIP = 6;

export const hasOwnName = (path: string): boolean => !CUSTOMARY_NAME.test(baseNameOf(path));

const filesByFolderName = query(({ workspace }: Project) =>
  groupBy(workspace.files(), (file) => nameOf(folderOf(file))),
);

function sharedFolders(a: string, b: string): number {
  const folders = new Set(folderOf(a).split('/'));
  return folderOf(b)
    .split('/')
    .filter((folder) => folders.has(folder)).length;
}

/** The files of this name in other folders, the nearest first. */
export function namesakesOf(path: string, project: Project): string[] {
  const stem = baseNameOf(path);
  const isAlike = (other: string): boolean =>
    (nameOf(other) === nameOf(path) ||
      (sourceFileAt(other) !== undefined && endsWith(withoutExtension(other), withoutExtension(path))) ||
      (nameOf(path) === stem && sourceFileAt(other) !== undefined)) &&
    (hasOwnName(path) || nameOf(folderOf(other)) === nameOf(folderOf(path)));
  const others = locatorOf(project).named(stem).filter(isAlike);
  return others.sort((a, b) => sharedFolders(path, b) - sharedFolders(path, a));
}

/** The files of the folder that a path would be in. */
export function siblingsOf(path: string, project: Project): string[] {
  const folder = folderOf(path);
  return (filesByFolderName(project).get(nameOf(folder)) ?? []).filter((file) =>
    endsWith(folderOf(file), folder),
  );
}

/** The same for `UserService1`, `user-service-01` and `user.service.1`. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_.]|(?<!\d)0+(?=\d)/g, '');

/** The real file that a missing path most likely means. */
export function similarFile(path: string, project: Project): SimilarFile | undefined {
  const [moved] = namesakesOf(path, project);
  if (moved) return { path: moved, how: 'elsewhere' };
  const byStem = groupBy(siblingsOf(path, project), (file) => baseNameOf(file));
  const stem = baseNameOf(path);
  const match = nearest(stem, byStem.keys());
  const [file] = byStem.get(match ?? '') ?? [];
  if (!file || !match) return undefined;
  const edits = editDistance(lettersOf(stem), lettersOf(match));
  // `step2` is no slip for `step1`.
  const isSlip =
    edits === 0 || (edits === 1 && stem.length >= SHORTEST_WITH_SLIP && !/\d/.test(stem + match));
  return { path: file, how: isSlip ? 'slip' : 'alike' };
}
