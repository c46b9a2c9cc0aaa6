import { groupBy } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Document } from '../../model/spec.js';
import { inferredLinks } from '../carry-over.js';
import { designItems } from '../design/items.js';
import { fileNamed, foldersWith, type Roles } from '../folders.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { citationLinks } from './citations.js';
import { coverageMatrix } from './coverage.js';
import { readRequirements } from './requirements.js';
import { dependencyLinks, readTaskList, TASK_FILE } from './tasks.js';

const ROLES: Roles = { 'prd.md': 'requirements', 'techspec.md': 'design', 'tasks.md': 'tasks' };
/** Beside one of these, tasks.md is another format's. */
const OTHER_ROLES: Roles = {
  'spec.md': 'requirements',
  'requirements.md': 'requirements',
  'requirement.md': 'requirements',
  'proposal.md': 'requirements',
};
const PRD_FOLDER = /^(?:.*\/)?prd-[^/]+(?=\/|$)/;

/** `prd-export/` may as well be a Kiro spec about PRDs, so a lone tasks.md counts only under `tasks/`. */
function isPrd(candidate: Candidate, others: ReadonlySet<string>): boolean {
  const [prd, techspec] = [fileNamed(candidate, 'prd.md'), fileNamed(candidate, 'techspec.md')];
  const hasOwnTasks = fileNamed(candidate, 'tasks.md') !== undefined && !others.has(candidate.path);
  if (prd && (techspec ?? hasOwnTasks)) return true;
  const isNamed = nameOf(candidate.path).startsWith('prd-');
  const isUnderTasks = nameOf(folderOf(candidate.path)) === 'tasks';
  return prd || techspec ? isNamed || isUnderTasks : isNamed && isUnderTasks;
}

const isTaskFile = (file: string): boolean =>
  TASK_FILE.test(nameOf(file)) && !/review|report|^\d+[-_](?:prd|techspec|tasks)\.md$/i.test(nameOf(file));

async function readAll(candidate: Candidate, project: Project): Promise<Document[]> {
  const named = Object.entries(ROLES).flatMap(([name, role]) => {
    const file = fileNamed(candidate, name);
    return file ? [project.document(file, role, role === 'tasks' ? 'list' : undefined)] : [];
  });
  const number = (file: string): number => Number(TASK_FILE.exec(nameOf(file))?.[1]);
  const taskFiles = candidate.files.filter(isTaskFile);
  taskFiles.sort((a, b) => number(a) - number(b));
  return Promise.all([...named, ...taskFiles.map((file) => project.document(file, 'tasks', 'task'))]);
}

export const prd: Format = {
  name: 'prd',
  report: 'techspec',
  places: { files: /(?:^|\/)(?:prd-[^/]+\/.*|(?:_|\d+[-_. ])?(?:prd|techspec|tasks)|task[-_]?\d[^/]*)\.md$/ },
  home: (path) => PRD_FOLDER.exec(path)?.[0],
  find(files) {
    const others = new Set(foldersWith(files, OTHER_ROLES).map(({ path }) => path));
    const candidates = foldersWith(files, ROLES).filter((candidate) => isPrd(candidate, others));
    if (!candidates.length) return [];
    const taskFiles = groupBy(files.filter(isTaskFile), folderOf);
    return candidates.map(({ path, files: own }) => ({
      path,
      files: [own, taskFiles.get(path) ?? [], taskFiles.get(`${path}/tasks`) ?? []].flat(),
    }));
  },
  async read(candidate, project) {
    const documents = await readAll(candidate, project);
    const [requirements, techspec] = ['requirements', 'design'].map((role) =>
      documents.find((each) => each.role === role),
    );
    const taskDocuments = documents.filter(({ role }) => role === 'tasks');
    const list = readTaskList(taskDocuments);
    const items = [
      ...(requirements ? readRequirements(requirements) : []),
      ...(techspec ? designItems(techspec) : []),
      ...list.tasks,
    ];
    const cited = documents
      .filter((document) => document !== requirements)
      .flatMap((document) => citationLinks(document, items, list.owners.get(document)));
    const coverage = requirements && techspec ? coverageMatrix(requirements, techspec, items, cited) : [];
    const links = [...cited, ...dependencyLinks(taskDocuments, list), ...inferredLinks(coverage, items)];
    return { format: 'prd', path: candidate.path, documents, items, links, carried: { coverage } };
  },
  cites: [{ kinds: ['requirement', 'story'], ids: /^(?:F|[A-Z]{2})/, place: 'end', before: '(', after: ')' }],
  expects: {
    checks: ['task-order', 'vague-task', 'unused-service', 'missing-flow'],
    items: [
      {
        role: 'requirements',
        kinds: ['requirement', 'story'],
        file: 'prd.md',
        example: '### FR-001: Export a report',
      },
      {
        role: 'tasks',
        variant: 'list',
        kinds: ['task'],
        file: 'tasks.md',
        example: '- [ ] 1.0 Write the CSV',
      },
    ],
    coverage: [{ kind: 'requirement', by: 'tasks', ids: /^(?:FR|RF|REQ)-?[A-Z-]*\d/, sparse: true }],
    placeholders: [
      /\{(?:PROJECT_NAME|FEATURE_NAME|DATE|AUTHOR)\}/,
      /\[(?:Feature Name|Task Title|Main Task Title|Nome da Funcionalidade|Título da Tarefa(?: Principal)?)\](?!\()/,
    ],
  },
};
