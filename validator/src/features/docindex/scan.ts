import { uniqueBy } from '../../model/collections.js';
import { isWithin } from '../../model/paths.js';
import { idOf, prune, sortedSet } from './entries.js';
import { inferGlossary } from './glossary.js';
import { recordHistory } from './history.js';
import { reconcile } from './reconcile.js';
import type { DocIndex } from './schema.js';
import type { Sources } from './sources.js';
import { inferDecisions, projectNameOf, stackOf } from './stack.js';

/** Whether a path lies in the part of the project that the index is about. */
export function isInScope({ scopes }: DocIndex, path: string): boolean {
  return scopes?.some((scope) => isWithin(path, scope)) ?? true;
}

/** Brings the components, the stack and the history of `index` up to date with the code in `scope`. */
export async function mapCode(index: DocIndex, sources: Sources, scope = ''): Promise<void> {
  index.project ||= await projectNameOf(sources);
  await reconcile(index, sources, {
    wanted: (path) => isWithin(path, scope),
    admits: (path) => isInScope(index, path),
    adopts: true,
  });
  index.stack = stackOf(index, await sources.codebase.manifests());
  recordHistory(index, sources.workspace);
}

/** Adds to `index` all that can be inferred from the code in `scope`. */
export async function scanInto(index: DocIndex, sources: Sources, scope = ''): Promise<void> {
  const isWhole = !scope || (!index.scopes && index.technicalComponents.length > 0);
  index.scopes = isWhole ? undefined : sortedSet([...(index.scopes ?? []), scope]);
  await mapCode(index, sources, scope);
  const files = await sources.read(sources.paths.filter((path) => isWithin(path, scope)));
  inferDecisions(index, await sources.codebase.manifests(), files);
  index.glossary = uniqueBy([...index.glossary, ...inferGlossary([...files.values()])], idOf);
  prune(index);
}
