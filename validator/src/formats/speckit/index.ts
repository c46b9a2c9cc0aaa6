import { filterAsync } from '../../model/collections.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { fileNamed, foldersWith } from '../folders.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { readSpeckit, ROLES } from './read.js';

const FEATURE_FOLDER = /(?:^|\/)\.?specs\/(?:[^/]+\/)?\d{3,}[-_][^/]+$/i;
const FEATURE_HOME = /^(.*?(?:^|\/)specs\/\d{3,}[-_][^/]+)\//i;
export const SPECKIT_SIGN = /^#\s+Feature Specification\b|^\W{0,4}\*\*FR.\d{3}\*\*|^###\s+User Story\s\d/im;
const TEMPLATE_TITLE = /^#\s+Feature Specification:/m;
const TASK_SIGN = /\[[ xX]\]\s\**T\d{3}/;

async function isFeature(candidate: Candidate, project: Project): Promise<boolean> {
  const [spec, tasks] = [fileNamed(candidate, 'spec.md'), fileNamed(candidate, 'tasks.md')];
  if (FEATURE_FOLDER.test(candidate.path)) return true;
  const isInSpecs = /^\.?specs$/i.test(nameOf(folderOf(candidate.path)));
  if (spec && (isInSpecs || candidate.files.length > 1) && (await project.holds(spec, SPECKIT_SIGN)))
    return true;
  if (spec && nameOf(spec) === 'spec.md' && (await project.holds(spec, TEMPLATE_TITLE))) return true;
  return Boolean((spec || isInSpecs) && tasks && (await project.holds(tasks, TASK_SIGN)));
}

export const speckit: Format = {
  name: 'speckit',
  places: {
    marks: ['.specify'],
    skipped:
      /(?:^|\/)\.specify\/(?:(?:templates|scripts|extensions|presets)\/|memory\/(?!(?:.*\/)?(?:spec|plan|tasks)\.md$))/,
  },
  home: (path) => FEATURE_HOME.exec(path)?.[1],
  find: (files, project) =>
    filterAsync(foldersWith(files, ROLES), (candidate) => isFeature(candidate, project)),
  read: readSpeckit,
  cites: [
    { kinds: ['story'], place: 'after-id', before: '[', after: ']', each: true },
    { kinds: ['requirement', 'criterion'], place: 'end', before: '(', after: ')' },
  ],
  expects: {
    checks: ['task-order'],
    items: [
      {
        role: 'requirements',
        kinds: ['requirement', 'story'],
        file: 'spec.md',
        example: '- **FR-001**: The system MUST …',
      },
      { role: 'tasks', kinds: ['task'], file: 'tasks.md', example: '- [ ] T001 [US1] What to do' },
    ],
    sections: [
      {
        role: 'requirements',
        name: 'User Scenarios & Testing',
        title:
          /scenario|stor(?:y|ies)|use cases|ユーザー|(?:用[户戶]|使用者)(?:[场場]景|故事|情境)|사용자|cen[aá]rios|hist[oó]ria/i,
      },
      { role: 'requirements', name: 'Requirements', title: /requirement|要件|需求|요구|requisitos/i },
      // Older templates had an acceptance checklist in its place.
      {
        role: 'requirements',
        name: 'Success Criteria',
        title: /success|outcomes|acceptance (?:checklist|criteria)|成功|验收|성공|sucesso/i,
      },
    ],
    coverage: [
      { kind: 'story', by: 'tasks' },
      // Spec Kit traces tasks to stories. Short of nearly all, a task list that cites FRs as well rarely means to cite each.
      { kind: 'requirement', by: 'tasks', ids: /^FR/, sparse: true, severity: 'INFO' },
    ],
    parts: [{ kind: 'story', part: 'scenario', example: '1. **Given** …, **When** …, **Then** …' }],
    placeholders: [
      /\[(?:FEATURE(?: NAME)?|DATE|###-feature(?:-name)?|Brief Title|Title|Entity ?\d|Service|link)\](?![([])/,
      /\[(?:e\.g\.,|Describe |Explain the value|Add more |Extract from feature|Gates determined|Document the selected|Measurable metric|specific |initial state|boundary condition|error scenario|What it represents|Brief description|How to verify|REMOVE IF UNUSED)[^\]]{0,200}\](?!\()/,
      /^TXXX\b/,
    ],
  },
};
