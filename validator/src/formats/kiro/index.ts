import { filterAsync } from '../../model/collections.js';
import { fileNamed, foldersWith } from '../folders.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { readKiro, ROLES } from './read.js';

const IN_KIRO = /(?:^|\/)\.kiro\/specs(?:\/|$)/i;
const NUMBERED_REQUIREMENT = /^#{2,4}\s.{0,8}(?:Requirement|要件|需求|요구사항|Requisito)\s?\d/im;

async function isSpec(candidate: Candidate, project: Project): Promise<boolean> {
  if (IN_KIRO.test(candidate.path)) return true;
  const requirements = fileNamed(candidate, 'requirements.md');
  const hasCompany = candidate.files.length > 1 || /(?:^|\/)\.?specs\//i.test(candidate.path);
  return requirements !== undefined && hasCompany && project.holds(requirements, NUMBERED_REQUIREMENT);
}

export const kiro: Format = {
  name: 'kiro',
  places: { folders: ['.kiro'], skipped: /(?:^|\/)\.kiro\/(?:settings|steering)\// },
  find: (files, project) => filterAsync(foldersWith(files, ROLES), (candidate) => isSpec(candidate, project)),
  read: readKiro,
  expects: {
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
      /\[(?:role|feature|benefit|event|precondition|system|response|condition)\](?![([])/,
    ],
  },
};
