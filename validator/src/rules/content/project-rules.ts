import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { linesIn } from '../../markdown/outline.js';
import type { Place } from '../../model/finding.js';

export const RULE_FILES = [
  'docs/coding-rules.md',
  'coding-rules.md',
  '.specs/coding-rules.md',
  'CLAUDE.md',
  'AGENTS.md',
  '.claude/CLAUDE.md',
];
const MUST = /\[MUST(?: NOT)?\]/;

export interface ProjectRule {
  text: string;
  at: Place;
}

/** The lines marked `[MUST]` in the files that hold a project's coding rules. */
export const projectRulesOf = query(async (project: Project): Promise<ProjectRule[]> => {
  const rules: ProjectRule[] = [];
  for (const file of RULE_FILES.filter(
    (path) => project.workspace.kindOf(path) && project.mayHold(path, MUST),
  )) {
    for (const { text, line } of linesIn((await project.outline(file)).blocks))
      if (MUST.test(text)) rules.push({ text, at: { file, line } });
  }
  return rules;
});
