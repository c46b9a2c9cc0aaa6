import { OUTLINE_MARK } from '../../formats/markdown.js';
import { pathIn } from '../../model/paths.js';
import type { RequiredDocument } from './archetype.js';

/** How each place to fill in starts. The `placeholder` rule reports it. */
export const TO_FILL = '[TODO:';
const LONGEST_PLACEHOLDER = 200;

const inComment = (text: string): string => text.replaceAll('-->', '->');
const inHeading = (text: string): string => text.replace(/[\\`*_[\]<>#]/g, '\\$&');
const placeholder = (text: string): string =>
  `${TO_FILL} ${text.replace(/[[\]<>`"]/g, '').slice(0, LONGEST_PLACEHOLDER)}]`;

export function outlineName({ id, fileName }: RequiredDocument): string {
  return fileName ?? `${id.replaceAll('_', '-')}.md`;
}

export function outlinePath(document: RequiredDocument, folder: string): string {
  return pathIn(folder, outlineName(document));
}

export function outlineText({ title, rationale, promptSnippet, sections }: RequiredDocument): string {
  const body = sections.flatMap((section) => [`## ${inHeading(section)}`, placeholder(section)]);
  return `${[
    `<!-- ${OUTLINE_MARK} -->`,
    `# ${inHeading(title)}`,
    `<!--\nWithout this document: ${inComment(rationale)}\nTo do it well: ${inComment(promptSnippet)}\n-->`,
    ...(body.length ? body : [placeholder(title)]),
  ].join('\n\n')}\n`;
}
