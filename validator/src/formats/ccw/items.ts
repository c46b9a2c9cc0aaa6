import { findSection, firstLine, listItemsIn, sectionsIn, titleOf } from '../../markdown/outline.js';
import { fieldsIn } from '../../markdown/fields.js';
import type { Block } from '../../model/outline.js';
import { nameOf } from '../../model/paths.js';
import type { Document, Field, Item } from '../../model/spec.js';
import { itemAt } from '../items.js';
import { idInName, leadingId, STORY_ID, type Part } from './layout.js';

export const CRITERIA_TITLE = /acceptance|criteria|验收|驗收|受け?入/i;

/** `Story 2.1: Pay by card`. */
const NUMBERED_STORY = /^Story (\d{1,4}(?:[-.]\d{1,4})?)(?!\d)/i;
const BEFORE_TITLE = /^[\s:.\-–—]+/;

const after = (text: string, prefix: string): string => text.slice(prefix.length).replace(BEFORE_TITLE, '');

function frontMatterFields({ outline: { frontMatter } }: Document): Field[] {
  return Object.entries(frontMatter?.data ?? {}).flatMap(([key, value]) =>
    typeof value === 'string' ? { key: key.toLowerCase(), value, line: frontMatter?.lines[key] ?? 1 } : [],
  );
}

export const headingOf = ({ outline }: Document): Block | undefined =>
  sectionsIn(outline.blocks).find(({ level }) => level === 1);

/** The item that a whole file stands for. Links name the file, so the ID in its name is the one that counts. */
export function fileItem(document: Document, part: Part): Item {
  const { file, outline } = document;
  const id = idInName(file, part) ?? '';
  const heading = headingOf(document);
  const fields = [...frontMatterFields(document), ...fieldsIn(heading?.children ?? outline.blocks)];
  const written = heading && after(titleOf(heading), leadingId(titleOf(heading), part.id) ?? '');
  const fromName = after(nameOf(file), id).replace(/\.md$/i, '').replaceAll('-', ' ');
  return {
    kind: part.kind,
    id,
    title: written || fields.find(({ key }) => key === 'title')?.value || fromName,
    at: { file, line: heading?.line ?? firstLine(outline) },
    blocks: outline.blocks,
    fields,
  };
}

export function criteriaOf(requirement: Item, document: Document): Item[] {
  const inner = requirement.blocks.flatMap((block) =>
    block.kind === 'section' && block.line === requirement.at.line ? block.children : [block],
  );
  return (findSection(inner, CRITERIA_TITLE)?.children ?? [])
    .filter(({ kind }) => kind === 'item')
    .map((block) => ({ ...itemAt(document, block, 'criterion', '', block.text), parent: requirement }));
}

/** Few teams tick a story's criteria, so none ticked does not show that it is open. */
function isDone(story: Block): boolean | undefined {
  const boxes = listItemsIn([story]).flatMap(({ box }) => box ?? []);
  return boxes.includes('x') ? boxes.every((box) => box === 'x') : undefined;
}

export function storiesOf(epic: Item, document: Document): Item[] {
  return sectionsIn(epic.blocks).flatMap((section): Item[] => {
    const heading = titleOf(section);
    const written = leadingId(heading, STORY_ID);
    const [prefix, id] = written ? [written, written] : (NUMBERED_STORY.exec(heading) ?? []);
    if (!prefix || !id) return [];
    const story = itemAt(document, section, 'task', id, after(heading, prefix));
    // `STORY-001` and `Story 1` start again in each epic.
    const scope = /\d[-.]\d/.test(id) ? undefined : epic.id;
    return [{ ...story, scope, parent: epic, done: isDone(section) }];
  });
}
