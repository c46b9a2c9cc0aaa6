import { groupBy } from '../model/collections.js';
import { folderOf, nameOf } from '../model/paths.js';
import type { Document, Role } from '../model/spec.js';
import type { Candidate } from './format.js';
import type { Project } from '../project/project.js';

/** The role of each file name, in lower case, that a format keeps in a spec's folder. */
export type Roles = Readonly<Record<string, Role>>;

/** Some tools and people sort a folder's files by a prefix: `_prd.md`, `01-requirements.md`. */
const SORTING_PREFIX = /^(?:_|\d{1,2}[-_. ])/;

const plainName = (file: string): string => nameOf(file).toLowerCase().replace(SORTING_PREFIX, '');

const roleOf = (file: string, roles: Roles): Role | undefined =>
  Object.hasOwn(roles, plainName(file)) ? roles[plainName(file)] : undefined;

/** Each folder that holds a file with one of these names, in any letter case. */
export function foldersWith(files: string[], roles: Roles): Candidate[] {
  const known = files.filter((file) => roleOf(file, roles));
  return [...groupBy(known, folderOf)]
    .map(([path, own]) => ({
      path,
      // `1-tasks.md` beside `tasks.md` or `2-tasks.md` is not the one task list.
      files: [...groupBy(own, plainName).values()].flatMap((same) =>
        same.length > 1 ? same.filter((file) => !SORTING_PREFIX.test(nameOf(file))) : same,
      ),
    }))
    .filter((candidate) => candidate.files.length > 0);
}

export function fileNamed({ files }: Candidate, name: string): string | undefined {
  return files.find((file) => plainName(file) === name);
}

/** The candidate's files as documents, in the order of `roles`. */
export function readDocuments({ files }: Candidate, roles: Roles, project: Project): Promise<Document[]> {
  const rank = (file: string): number => Object.keys(roles).indexOf(plainName(file));
  const ordered = files.toSorted((a, b) => rank(a) - rank(b));
  return Promise.all(ordered.map((file) => project.document(file, roleOf(file, roles) ?? 'notes')));
}
