import type { Item, ItemKind, Link, Spec } from '../../model/spec.js';
import { coversIn, foreignTest, linksTo } from '../citations.js';
import { readDefinitions } from '../definitions.js';
import { readDependencies } from '../dependencies/index.js';
import { planOf } from '../dependencies/plan.js';
import { readDocuments, type Roles } from '../folders.js';
import type { Candidate } from '../format.js';
import { citationReader } from '../ids.js';
import type { Project } from '../../project/project.js';
import { readTasks, statedPrerequisites } from '../tasks.js';

export const ROLES: Roles = {
  'requirement.md': 'requirements',
  'requirements.md': 'requirements',
  'design.md': 'design',
  'tasks.md': 'tasks',
};

/** `REQ-001`, `NFR-002`, `REQ-P001`, `REQ-001a`. */
const REQUIREMENT_ID = /(?:REQ|NFR|CON|ASM)-(?:[A-Z]{1,6}-?)?\d{1,4}[a-z]?/;
/** `T003`, `T-003`, `TP14`, `T003-R`, `DOC-001`. */
const TASK_ID = /(?:T[A-Z]{0,2}-?|DOC-)\d{1,9}[a-z]?(?:-[A-Z]{1,3}(?![A-Z\d])|-\d(?!\d))?/;
const citeRequirements = citationReader(REQUIREMENT_ID);
const citeTasks = citationReader(TASK_ID);

const kindOf = (id: string): ItemKind => (/^(?:CON|ASM)/.test(id) ? 'constraint' : 'requirement');

function dependencyLinks(tasks: Item[]): Link[] {
  const defined = tasks.map((task) => task.id);
  return tasks.flatMap((from) =>
    statedPrerequisites(from).flatMap(({ text, at }) =>
      linksTo(citeTasks(text), defined, { kind: 'depends-on', from, expects: ['task'], at }),
    ),
  );
}

export async function readDotspecs(candidate: Candidate, project: Project): Promise<Spec> {
  const documents = await readDocuments(candidate, ROLES, project);
  const withRole = (role: string): typeof documents => documents.filter((document) => document.role === role);
  const targets = withRole('requirements').flatMap((document) =>
    readDefinitions(document, REQUIREMENT_ID, kindOf),
  );
  const tasks = withRole('tasks').flatMap((document) => readTasks(document, { id: TASK_ID }));
  // The IDs that a task cites first are no part of its title.
  for (const task of tasks) task.title = task.title.replace(/^(?:\[[A-Z][^\]]{0,200}\]\s*)+/, '');

  const reading = {
    cite: citeRequirements,
    isForeign: foreignTest(candidate.path, project),
    targets,
    expects: ['requirement', 'constraint'],
  } as const;
  const links = [
    ...withRole('tasks').flatMap((document) => coversIn(document, { ...reading, owners: tasks })),
    ...withRole('design').flatMap((document) => coversIn(document, { ...reading, owners: [] })),
    ...withRole('tasks').flatMap((document) =>
      readDependencies(planOf(document, tasks, TASK_ID, reading.isForeign), dependencyLinks(tasks)),
    ),
  ];
  return { format: 'dotspecs', path: candidate.path, documents, items: [...targets, ...tasks], links };
}
