import { folderOf, foldersAbove, nameOf, pathIn } from '../../model/paths.js';
import { filesOr, type Layout, type Resolver } from './resolution.js';

const STANDARD_CRATES = ['std', 'core', 'alloc', 'proc_macro', 'test'];
/** Files whose child modules lie beside them rather than in a folder of their name. */
const FOLDER_OWNERS = ['mod.rs', 'lib.rs', 'main.rs'];
/** Each file directly in one of these is a crate of its own. */
const TARGET_FILE = /(?:^|\/)(?:src\/bin|tests|examples|benches)\/[^/]+$/;

export function rustResolver({ sources, manifests }: Layout): Resolver {
  const crates = new Map(
    manifests.flatMap(({ ecosystem, name, folder }) =>
      ecosystem === 'cargo' && name ? [[name.replaceAll('-', '_'), pathIn(folder, 'src')] as const] : [],
    ),
  );
  // A module is known by the folder that would hold its children.
  const fileOf = (module: string): string | undefined =>
    [`${module}.rs`, ...FOLDER_OWNERS.map((name) => pathIn(module, name))].find((file) => sources.has(file));
  const isCrateRoot = (folder: string): boolean =>
    sources.has(pathIn(folder, 'lib.rs')) || sources.has(pathIn(folder, 'main.rs'));

  function startOf(from: string, own: string, head: string): string | undefined {
    if (head === 'self') return own;
    if (head === 'super') return folderOf(own);
    if (head === 'crate')
      return TARGET_FILE.test(from) && own === folderOf(from) ? own : foldersAbove(from).find(isCrateRoot);
    return fileOf(pathIn(own, head)) ? pathIn(own, head) : crates.get(head);
  }

  return (from, specifier) => {
    const [head = '', ...rest] = specifier.replace(/^::/, '').split('::');
    if (STANDARD_CRATES.includes(head)) return { kind: 'builtin' };
    const ownsFolder =
      FOLDER_OWNERS.includes(nameOf(from)) || (TARGET_FILE.test(from) && !fileOf(folderOf(from)));
    const own = ownsFolder ? folderOf(from) : from.replace(/\.rs$/, '');
    let module = startOf(from, own, head);
    if (module === undefined)
      return head === 'crate' || /^[A-Z]/.test(head) ? { kind: 'unknown' } : { kind: 'package', name: head };
    for (const name of rest) {
      const next: string = name === 'super' ? folderOf(module) : pathIn(module, name);
      if (!fileOf(next)) break;
      module = next;
    }
    return filesOr(module === own && !crates.has(head) ? from : fileOf(module), module);
  };
}
