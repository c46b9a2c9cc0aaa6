import { asData, chooseSpecs } from '../formats/load.js';
import type { Format } from '../formats/format.js';
import { openMemory } from '../project/memory.js';
import { openProject } from '../project/project.js';
import { noReads } from '../project/records.js';
import { openCache, type Cache } from '../workspace/cache.js';
import type { Workspace } from '../workspace/workspace.js';
import { outcomeOfSpec } from './check-project.js';
import { checkRuleNames } from './run-rules.js';
import type { Outcome } from './validate.js';

/** What was learned of a project before time ran out. */
export interface Glance {
  /** The format of each spec; nothing if the search for them did not end. */
  found?: { format: string }[];
  /** The issues of each spec that was checked. */
  checked: Outcome[];
}

/**
 * Checks the specs of the wanted formats for issues until `isLate`, which is asked before each spec and before each
 * file is parsed. What it has worked out is kept, so the next run gets further.
 */
export async function issuesInTime(
  workspace: Workspace,
  isWanted: (format: Format) => boolean,
  isLate: () => boolean,
): Promise<Glance> {
  const glance: Glance = { checked: [] };
  const [memory, kept] = [openMemory(workspace, 'findings'), openCache(true)];
  const cache: Cache = {
    remember: (kind, content, make) =>
      kept.remember(kind, content, () => (isLate() ? Promise.reject(new Error('Out of time')) : make())),
  };
  try {
    const project = await openProject(workspace, { cache, keeping: memory && { memory, reads: noReads() } });
    const { search, chosen } = await chooseSpecs(project, { lenient: true, wholeProject: true });
    checkRuleNames(project);
    const wanted = chosen.filter(({ format }) => isWanted(format));
    glance.found = wanted.map(({ format }) => ({ format: format.name }));
    // Specs are often numbered or dated, and the last is the one being worked on.
    for (const found of wanted.reverse()) {
      if (isLate()) break;
      glance.checked.unshift(await outcomeOfSpec(project, [asData(found), search, 'ISSUE']));
    }
  } catch (error) {
    if (!isLate()) throw error;
  }
  memory?.save();
  return glance;
}
