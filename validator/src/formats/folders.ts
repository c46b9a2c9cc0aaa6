import { groupBy } from '../model/collections.js';
import { folderOf, nameOf } from '../model/paths.js';
import type { Document, Role } from '../model/spec.js';
import type { Candidate } from './format.js';
import type { Project } from '../project/project.js';

/** The role of each file name, in lower case, that a format keeps in a spec's folder. */
export type Roles = Readonly<Record<string, Role>>;

const roleOf = (file: string, roles: Roles): Role | undefined =>
  Object.hasOwn(roles, nameOf(file).toLowerCase()) ? roles[nameOf(file).toLowerCase()] : undefined;

/** Each folder that holds a file with one of these names, in any letter case. */
export function foldersWith(files: string[], roles: Roles): Candidate[] {
  const known = files.filter((file) => roleOf(file, roles));
  return [...groupBy(known, folderOf)].map(([path, own]) => ({ path, files: own }));
}

export function fileNamed({ files }: Candidate, name: string): string | undefined {
  return files.find((file) => nameOf(file).toLowerCase() === name);
}

/** The candidate's files as documents, in the order of `roles`. */
export function readDocuments({ files }: Candidate, roles: Roles, project: Project): Promise<Document[]> {
  const rank = (file: string): number => Object.keys(roles).indexOf(nameOf(file).toLowerCase());
  const ordered = files.toSorted((a, b) => rank(a) - rank(b));
  return Promise.all(ordered.map((file) => project.document(file, roleOf(file, roles) ?? 'notes')));
}
