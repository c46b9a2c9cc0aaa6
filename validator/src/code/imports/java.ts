import { groupBy } from '../../model/collections.js';
import { foldersAbove, isWithin, nameOf } from '../../model/paths.js';
import { filesOr, type Layout, type Resolver } from './resolution.js';

const STANDARD_LIBRARY = /^(?:java|javax|jdk|sun)\./;
const CLASS_NAME = /^[A-Z*]/;

export function javaResolver({ byFolder, sources }: Layout): Resolver {
  const foldersByName = groupBy(byFolder.keys(), nameOf);

  return (from, specifier) => {
    if (STANDARD_LIBRARY.test(specifier)) return { kind: 'builtin' };
    const parts = specifier.split('.');
    const classAt = parts.findIndex((part) => CLASS_NAME.test(part));
    const [packagePath, className = '*'] = [
      parts.slice(0, classAt < 0 ? undefined : classAt).join('/'),
      parts[classAt],
    ];
    const folders = (foldersByName.get(nameOf(packagePath)) ?? []).filter((folder) =>
      `/${folder}`.endsWith(`/${packagePath}`),
    );
    const [firstFolder] = folders;
    if (firstFolder === undefined) return { kind: 'package', name: packagePath.replaceAll('/', '.') };
    const files = folders.flatMap((folder) =>
      className === '*'
        ? (byFolder.get(folder) ?? [])
        : [`${folder}/${className}.java`, `${folder}/${className}.kt`].filter((file) => sources.has(file)),
    );
    // Where several modules have the class, the one nearest to the importer is meant.
    const nearest = foldersAbove(from).find((folder) => files.some((file) => isWithin(file, folder))) ?? '';
    return filesOr(
      files.filter((file) => isWithin(file, nearest)),
      `${firstFolder}/${className}.java`,
    );
  };
}
