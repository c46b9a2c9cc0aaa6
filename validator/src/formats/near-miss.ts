// A folder that looks like a spec and fits no format must not pass unseen.
import { groupBy } from '../model/collections.js';
import { folderOf, nameOf } from '../model/paths.js';
import type { Project } from '../project/project.js';
import type { Candidate } from './format.js';

/** The variant of each document in such a folder. */
export const NEAR_MISS = 'near-miss';

const REQUIREMENTS_NAME = /(?:^|[-_. ])(?:requ?ire?me?n?ts?|reqs|spec(?:ification)?s?|prd)\.md$/i;
const TASKS_NAME = /(?:^|[-_. ])(?:tasks?|task-?list|todo|plan)\.md$/i;
const SPECS_FOLDER = /^\.?specs$/i;
const PUT_AWAY = /(?:^|\/)[._]?(?:archived?|legacy|old|backups?|deprecated)(?:\/|$)/i;
const NUMBERED_TASK = /^\s*[-*+] \\?\[[ xX]\] \**(?:[A-Z]{1,4}-?)?\d/m;
const REQUIREMENT = /^\W{0,8}(?:(?:N?FR|REQ|R|US)-?\d|Requirement \d|User Story)|\b(?:SHALL|MUST)\b/m;

/** Folders with numbered tasks and, beside them, requirements or the other folders of a `specs/`. */
export async function nearMisses(files: readonly string[], project: Project): Promise<Candidate[]> {
  const found: Candidate[] = [];
  const named = files.filter((file) => REQUIREMENTS_NAME.test(nameOf(file)) || TASKS_NAME.test(nameOf(file)));
  for (const [path, own] of groupBy(named, folderOf)) {
    if (PUT_AWAY.test(path)) continue;
    const tasks = own.find((file) => TASKS_NAME.test(nameOf(file)));
    const requirements = own.find((file) => REQUIREMENTS_NAME.test(nameOf(file)));
    const isInSpecs = SPECS_FOLDER.test(nameOf(folderOf(path)));
    if (!tasks || !(requirements || isInSpecs) || !(await project.holds(tasks, NUMBERED_TASK))) continue;
    // Where a format reads the requirements, that spec names the files that it left out.
    if (!requirements && project.workspace.names(path).some((name) => REQUIREMENTS_NAME.test(name))) continue;
    if (isInSpecs || (requirements && (await project.holds(requirements, REQUIREMENT))))
      found.push({ path, files: requirements ? [requirements, tasks] : [tasks] });
  }
  return found;
}
