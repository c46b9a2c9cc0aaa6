import { isWithin } from '../../model/paths.js';
import { filesOr, joinPath, type Layout, type Resolver } from './resolution.js';

const longestFirst = (a: { name: string }, b: { name: string }): number => b.name.length - a.name.length;

export function goResolver({ byFolder, manifests }: Layout): Resolver {
  const goManifests = manifests.filter(({ ecosystem }) => ecosystem === 'go');
  const modules = goManifests
    .flatMap(({ name, folder }) => (name ? { name, folder } : []))
    .sort(longestFirst);
  const required = goManifests.flatMap(({ dependencies }) => dependencies).sort(longestFirst);

  return (from, specifier) => {
    const matching = modules.filter(({ name }) => isWithin(specifier, name));
    // Examples in one repository often share a module path, and each means its own.
    const module =
      matching.find(({ name, folder }) => name === matching[0]?.name && isWithin(from, folder)) ??
      matching[0];
    const dependency = required.find(({ name }) => isWithin(specifier, name));
    if (module && module.name.length >= (dependency?.name.length ?? 0)) {
      const folder = joinPath(module.folder, specifier.slice(module.name.length));
      return filesOr(
        byFolder.get(folder)?.filter((file) => file.endsWith('.go') && !file.endsWith('_test.go')),
        folder,
      );
    }
    if (dependency) return { kind: 'package', name: dependency.name };
    const parts = specifier.split('/');
    return parts[0]?.includes('.')
      ? { kind: 'package', name: parts.slice(0, 3).join('/') }
      : { kind: 'builtin' };
  };
}
