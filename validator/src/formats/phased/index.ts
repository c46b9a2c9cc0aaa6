import { sectionsIn, titleOf } from '../../markdown/outline.js';
import { nameOf } from '../../model/paths.js';
import { inferredLinks } from '../carry-over.js';
import { designItems } from '../design/items.js';
import { fileNamed, foldersWith, readDocuments, type Roles } from '../folders.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { citationLinks, contextOf } from './context.js';
import { dependencyLinks } from './dependencies.js';
import { keyItems } from './key-items.js';
import { readPlan } from './plan.js';

const ROLES: Roles = {
  'product_spec.md': 'requirements',
  'feature_spec.md': 'requirements',
  'technical_spec.md': 'design',
  'feature_technical_spec.md': 'design',
  'execution_plan.md': 'tasks',
};
const PLAN_TASK = /^Task \d+\.\d+\.[A-Z]/;

/** Many projects keep an EXECUTION_PLAN.md of their own making, so alone it must have this format's tasks. */
async function isPhased(candidate: Candidate, project: Project): Promise<boolean> {
  if (candidate.files.length > 1) return true;
  const plan = fileNamed(candidate, 'execution_plan.md');
  if (!plan) return candidate.files.some((file) => nameOf(file).endsWith('_SPEC.md'));
  return sectionsIn((await project.outline(plan)).blocks).some((section) => PLAN_TASK.test(titleOf(section)));
}

export const phased: Format = {
  name: 'phased',
  async find(files, project) {
    const found: Candidate[] = [];
    for (const candidate of foldersWith(files, ROLES))
      if (await isPhased(candidate, project)) found.push(candidate);
    return found;
  },
  async read(candidate, project) {
    const documents = await readDocuments(candidate, ROLES, project);
    const items = documents.flatMap((document) => {
      if (document.role === 'tasks') return readPlan(document);
      const own = [...keyItems(document), ...(document.role === 'design' ? designItems(document) : [])];
      return own.sort((a, b) => a.at.line - b.at.line);
    });
    const cited = citationLinks(documents, items);
    const context = contextOf(documents, items, cited);
    const links = [...dependencyLinks(items), ...cited, ...inferredLinks(context, items)];
    return { format: 'phased', path: candidate.path, documents, items, links, carried: { context } };
  },
  cites: [
    {
      kinds: ['requirement'],
      ids: /^(?:REQ|N?FR)-\d/,
      place: 'own-line',
      before: '**Requirement:** ',
      after: '',
    },
  ],
  expects: {
    checks: [
      'lost-context',
      'undeclared-dependency',
      'code-in-spec',
      'oversized-task',
      'missing-topic',
      'unknown-section',
      'task-order',
      'few-criteria',
      'vague-task',
      'unused-service',
      'missing-flow',
    ],
    fewestCriteria: 3,
    items: [
      {
        role: 'requirements',
        kinds: ['requirement', 'scenario', 'constraint'],
        file: 'PRODUCT_SPEC.md',
        example: '"- Export a report as CSV", under "## Features"',
      },
      {
        role: 'tasks',
        kinds: ['task'],
        file: 'EXECUTION_PLAN.md',
        example: '#### Task 1.1.A: Write the CSV',
      },
    ],
    parts: [
      {
        kind: 'task',
        part: 'criterion',
        example: '"- [ ] The file has a header row", under "**Acceptance Criteria:**"',
      },
    ],
    placeholders: [/\{(?:Project Name|Feature Name|Phase Name|Step Name|Task Name)\}/],
  },
};
