import { findSection, sectionsIn, tablesIn } from '../../markdown/outline.js';
import type { Outline } from '../../model/outline.js';
import { folderOf, nameOf } from '../../model/paths.js';
import type { Role } from '../../model/spec.js';

export const DESIGN_SECTIONS = {
  Screens: /^screens$/i,
  Components: /^components$/i,
  'Behavior Specifications': /^behaviou?r specifications?$/i,
  'State Definitions': /^state definitions?$/i,
};
export const STORIES = /^user stories$/i;
export const CRITERIA = /^acceptance criteria$/i;

/** The usual file names, in lower case. */
export const USUAL_NAMES: Readonly<Record<string, Role>> = {
  'spec.md': 'requirements',
  'design.md': 'design',
  'ingestion_manifest.md': 'manifest',
};

/** A file of another name that holds none of these is not worth parsing. */
export const TELLTALE =
  /^(?:linked-spec|run-id):|^#{1,3} +(?:ingestion manifest|behaviou?r specifications?|state definitions?)\b/im;

/** A key of the front matter as text; `""`, `null` and `none` are empty. */
export function frontMatterText({ frontMatter }: Outline, key: string): string {
  const value = frontMatter?.data[key];
  return typeof value === 'string' && !/^(?:null|none|n\/a|~|-+)$/i.test(value.trim()) ? value.trim() : '';
}

const UNFILLED =
  /^(?:\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>|TODO\b.{0,80}|TB[DC]|EMPTY|[Pp]laceholder(?: text)?|PLACEHOLDER|[-–—.…?]*)\.?$/;

/** Whether a value is blank, or nothing but a template's slot such as `[what happens here]`. */
export function isUnfilled(text: string): boolean {
  return UNFILLED.test(text.trim());
}

const has = ({ frontMatter }: Outline, key: string): boolean =>
  frontMatter !== undefined && key in frontMatter.data;

function isManifest(name: string, outline: Outline): boolean {
  if (name === 'ingestion_manifest.md') return true;
  const isTitled = /^ingestion manifest\b/i.test(sectionsIn(outline.blocks)[0]?.text ?? '');
  const hasColumn = (pattern: RegExp): boolean =>
    tablesIn(outline.blocks).some(({ header }) => header.some((column) => pattern.test(column)));
  return hasColumn(/^status$/i) && (isTitled || (has(outline, 'run-id') && hasColumn(/^artifact/i)));
}

/** Many a DESIGN.md has "Screens" and "Components", so those alone count only where Silver Bullet is at work. */
function isDesign(name: string, outline: Outline, isExpected: boolean): boolean {
  const found = Object.values(DESIGN_SECTIONS).map(
    (title) => findSection(outline.blocks, title) !== undefined,
  );
  const count = found.filter(Boolean).length;
  const hasOwnSection = found.slice(2).includes(true);
  if (name !== 'design.md') return count >= 3 || (has(outline, 'linked-spec') && count >= 2);
  if (has(outline, 'linked-spec') || (has(outline, 'spec-version') && has(outline, 'figma-url'))) return true;
  return (hasOwnSection && count >= 2) || (isExpected && (hasOwnSection || found[0] === true));
}

export function isSpec(file: string, outline: Outline): boolean {
  const hasSection = (title: RegExp): boolean => findSection(outline.blocks, title) !== undefined;
  const isMarked = ['jira-id', 'figma-url', 'source-artifacts'].some((key) => has(outline, key));
  if (has(outline, 'spec-version') && (isMarked || hasSection(STORIES))) return true;
  return nameOf(folderOf(file)) === '.planning' && hasSection(STORIES) && hasSection(CRITERIA);
}

/** Which Silver Bullet document a file is, by its shape. */
export function roleOf(file: string, outline: Outline, hasSourceInputs: boolean): Role | undefined {
  const name = nameOf(file).toLowerCase();
  if (isManifest(name, outline)) return 'manifest';
  if (isDesign(name, outline, hasSourceInputs || nameOf(folderOf(file)) === '.planning')) return 'design';
  return name === 'spec.md' && isSpec(file, outline) ? 'requirements' : undefined;
}
