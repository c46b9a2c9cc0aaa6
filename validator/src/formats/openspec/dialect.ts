// openspec-cn is a translation of the tool that reads Chinese headings too. OpenSpec itself does not, so they count
// only in a project that shows a sign of it.
import type { Project } from '../../project/project.js';
import { query } from '../../project/query.js';

const TRANSLATED_HEADING = /^(?:### ?需求[:：]|## (?:新增|修改|移除|重命名)需求)/m;
/** Where the tool leaves its instructions for agents. */
const INSTRUCTIONS = /(?:^|\/)(?:AGENTS\.md$|CLAUDE\.md$|package\.json$|\.[^/]+\/.*(?:openspec|opsx))/;

const HEADINGS: [RegExp, string][] = [
  [/(?<=^|[-:] `?)### ?需求[:：] ?/gm, '### Requirement: '],
  [/^#### ?场景[:：] ?/gm, '#### Scenario: '],
  [/^## 目的 *$/gm, '## Purpose'],
  [/^## 需求 *$/gm, '## Requirements'],
  [/^## 新增需求 *$/gm, '## ADDED Requirements'],
  [/^## 修改需求 *$/gm, '## MODIFIED Requirements'],
  [/^## 移除需求 *$/gm, '## REMOVED Requirements'],
  [/^## 重命名需求 *$/gm, '## RENAMED Requirements'],
];

const usesTranslation = query((project: Project): boolean =>
  project.workspace.files('', INSTRUCTIONS).some((file) => project.mayHold(file, /openspec-cn/)),
);

/** A file's text with OpenSpec's own headings, line for line. Nothing for one that is not in the dialect. */
export const inEnglish = query((project: Project, file: string): string | undefined => {
  if (!project.mayHold(file, TRANSLATED_HEADING) || !usesTranslation(project)) return undefined;
  const { text } = project.workspace.read(file);
  return text && HEADINGS.reduce((each, [heading, english]) => each.replace(heading, english), text);
});
