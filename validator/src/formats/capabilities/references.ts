import { posix } from 'node:path';
import { memoize } from '../../model/collections.js';
import { folderOf, nameOf, pathIn } from '../../model/paths.js';
import type { Capability } from './capability.js';

const WEB_ADDRESS = /^[a-z][a-z\d+.-]{0,30}:\/\//i;
/** `:12`, `:12-20`, `#L12`, `#symbol` or `::test_name`. */
const PART_OF_FILE = /:\d{1,9}(?:[-:]\d{1,9})?$|#.*|::.*/s;

/** The project path, or glob, that an implementation reference names; nothing for a web address. */
export function pathOfReference(base: string, reference: string): string | undefined {
  if (WEB_ADDRESS.test(reference)) return undefined;
  const path = reference.replace(PART_OF_FILE, '').replaceAll('\\', '/');
  return posix.isAbsolute(path) ? path : posix.join(base, path).replace(/\/$/, '');
}

const idsOf = memoize((capabilities: readonly Capability[]) => new Set(capabilities.map(({ id }) => id)));

/** The ID that a capability means by a name. Within its own domain, a markdown entry may give the slug alone. */
export function idMeantBy(from: Capability, name: string, all: readonly Capability[]): string {
  const ids = idsOf(all);
  const isSlug = from.store === 'markdown' && nameOf(name) === name && !ids.has(name);
  const sibling = pathIn(folderOf(from.id), name);
  return isSlug && ids.has(sibling) ? sibling : name;
}
