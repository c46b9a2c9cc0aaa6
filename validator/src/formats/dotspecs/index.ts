import { filterAsync } from '../../model/collections.js';
import { fileNamed, foldersWith } from '../folders.js';
import type { Candidate, Format } from '../format.js';
import type { Project } from '../../project/project.js';
import { readDotspecs, ROLES } from './read.js';

const IN_DOTSPECS = /(?:^|\/)\.specs\/[^/]+/i;
const BRACKETED_ID = /\[REQ.\w{0,3}\d+\]/;

async function isSpec(candidate: Candidate, others: Set<string>, project: Project): Promise<boolean> {
  const [singular, plural] = [
    fileNamed(candidate, 'requirement.md'),
    fileNamed(candidate, 'requirements.md'),
  ];
  if (!IN_DOTSPECS.test(candidate.path))
    return singular !== undefined && project.holds(singular, BRACKETED_ID);
  // Kiro's and Spec Kit's layouts turn up under `.specs/` too.
  return (
    singular !== undefined || (plural ? project.holds(plural, BRACKETED_ID) : !others.has(candidate.path))
  );
}

export const dotspecs: Format = {
  name: 'dotspecs',
  report: 'beside',
  places: { folders: ['.specs'] },
  find(files, project) {
    const others = new Set(foldersWith(files, { 'spec.md': 'requirements' }).map(({ path }) => path));
    return filterAsync(foldersWith(files, ROLES), (candidate) => isSpec(candidate, others, project));
  },
  read: readDotspecs,
  cites: [{ kinds: ['requirement'], place: 'after-id', before: '[', after: ']', each: true }],
  expects: {
    checks: ['task-order', 'vague-task'],
    items: [
      {
        role: 'requirements',
        kinds: ['requirement', 'constraint'],
        file: 'requirement.md',
        example: '[REQ-001] What the system does',
      },
      { role: 'tasks', kinds: ['task'], file: 'tasks.md', example: '- [ ] T001: [REQ-001] What to do' },
    ],
    sections: [
      { role: 'requirements', name: 'Overview', title: /overview|introduction|summary|概要/i },
      {
        role: 'requirements',
        name: 'Functional Requirements',
        title: /(?<!non-? ?)functional requirements|(?<!非)機能要件/i,
      },
      { role: 'requirements', name: 'Non-Functional Requirements', title: /non-? ?functional|非機能要件/i },
      { role: 'requirements', name: 'Constraints', title: /constraint|制約/i },
      { role: 'requirements', name: 'Assumptions', title: /assumption|前提/i },
      { role: 'design', name: 'Architecture Overview', title: /architecture|アーキテクチャ|全体構成/i },
      {
        role: 'design',
        name: 'Technology Stack',
        title: /tech(?:nology|nical)? stack|技術スタック|技術選定/i,
      },
      { role: 'design', name: 'Data Model', title: /data (?:model|design|structure|flow)|データ/i },
      { role: 'design', name: 'Security Design', title: /security|セキュリティ/i },
      { role: 'tasks', name: 'Task List', title: /task list|^tasks|タスク一覧|タスクリスト/i },
      { role: 'tasks', name: 'Priority', title: /priorit|優先/i },
    ],
    coverage: [
      { kind: 'requirement', by: 'tasks', ids: /^REQ/ },
      { kind: 'requirement', by: 'design' },
      { kind: 'constraint', by: 'design', severity: 'INFO' },
    ],
  },
};
