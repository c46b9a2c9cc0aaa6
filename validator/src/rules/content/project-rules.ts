import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';
import { statementsIn } from '../../markdown/statements.js';
import { foldersAbove, pathIn } from '../../model/paths.js';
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

/** The folders where tools keep what a whole project has settled on, and which of the files there count. */
const CHARTERS: Readonly<Record<string, RegExp>> = {
  '.specify/memory': /constitution\.md$/i,
  memory: /^constitution\.md$/i,
  '.kiro/steering': /\.md$/i,
  '.claude/steering': /\.md$/i,
  '.spec-workflow/steering': /\.md$/i,
};

/** The constitution and steering files nearest above a spec. */
export function charterFilesOf({ workspace }: Project, specPath: string): string[] {
  for (const home of foldersAbove(specPath)) {
    const files = Object.entries(CHARTERS).flatMap(([place, counts]) => {
      const folder = pathIn(home, place);
      const names = workspace.kindOf(folder) === 'folder' ? workspace.names(folder) : [];
      return names.filter((name) => counts.test(name)).map((name) => pathIn(folder, name));
    });
    if (files.length) return files;
  }
  return [];
}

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
    for (const { text, line } of statementsIn((await project.outline(file)).blocks))
      if (MUST.test(text)) rules.push({ text, at: { file, line } });
  }
  return rules;
});
