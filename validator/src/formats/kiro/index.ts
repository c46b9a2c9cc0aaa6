import { filterAsync } from '../../model/collections.js';
import { fileNamed, foldersWith } from '../folders.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { readKiro, ROLES } from './read.js';

const IN_KIRO = /(?:^|\/)\.kiro\/specs(?:\/|$)/i;
const NUMBERED_REQUIREMENT = /^#{2,4}\s.{0,8}(?:Requirement|要件|需求|요구사항|Requisito)\s?\d/im;

const CODED_REQUIREMENT = /^#{2,4}\s.{0,8}?\b[A-Z]{1,5}(?:-[A-Z]{1,8})?-?\d/m;
const STORY = /^\W{0,4}(?:User Story|Objective)\W{0,3}[:：]/im;
const CITING_TASK = /^[\s\-*+\\]*[_*](?:Requirements?|要件|需求)[:：]/m;
const BUGFIX_CLAUSE = /^\W{0,4}[23]\.1\b/m;

/** Other tools keep the same three files in folders of their own. */
async function isSpec(candidate: Candidate, project: Project): Promise<boolean> {
  if (IN_KIRO.test(candidate.path)) return true;
  const holds = async (name: string, sign: RegExp): Promise<boolean> => {
    const file = fileNamed(candidate, name);
    return file !== undefined && project.holds(file, sign);
  };
  const hasCompany = candidate.files.length > 1 || /(?:^|\/)\.?specs\//i.test(candidate.path);
  if (await holds('requirements.md', NUMBERED_REQUIREMENT))
    return hasCompany || holds('requirements.md', STORY);
  if (!hasCompany) return false;
  if (await holds('bugfix.md', BUGFIX_CLAUSE)) return true;
  if (fileNamed(candidate, 'requirements.md') && (await holds('tasks.md', CITING_TASK))) return true;
  if (!(await holds('requirements.md', CODED_REQUIREMENT))) return false;
  return fileNamed(candidate, 'tasks.md') !== undefined || holds('requirements.md', STORY);
}

export const kiro: Format = {
  name: 'kiro',
  places: {
    folders: ['.kiro'],
    skipped: /(?:^|\/)\.kiro\/(?:settings|steering)\//,
    files: /(?:^|\/)bugfix\.md$/,
  },
  find: (files, project) => filterAsync(foldersWith(files, ROLES), (candidate) => isSpec(candidate, project)),
  read: readKiro,
  cites: [{ kinds: ['requirement', 'criterion'], place: 'own-line', before: '_Requirements: ', after: '_' }],
  expects: {
    checks: ['task-order'],
    items: [
      {
        role: 'requirements',
        kinds: ['requirement', 'criterion'],
        file: 'requirements.md',
        example: '"### Requirement 1: Title", with numbered acceptance criteria below it',
      },
      { role: 'tasks', kinds: ['task'], file: 'tasks.md', example: '- [ ] 1.1 What to do' },
    ],
    coverage: [{ kind: 'requirement', by: 'tasks' }],
    parts: [{ kind: 'requirement', part: 'criterion', example: '1. WHEN … THEN the system SHALL …' }],
    placeholders: [
      /\{\{[A-Z][A-Z_\d]{3,40}\}\}/,
      /(?<![\w\])])\[(?:role|feature|benefit|event|precondition|system|response|condition)\](?![([])/,
    ],
  },
};
