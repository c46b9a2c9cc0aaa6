import { findSection, sectionsIn, titleOf } from '../markdown/outline.js';
import type { Block } from '../model/outline.js';
import type { Document, Item, ItemKind } from '../model/spec.js';
import { itemAt } from './items.js';

const TASKS_TITLE = /^(?:implementation )?(?:tasks|steps|changes)$/i;

/** The first that fits a heading says what its list holds. */
const LISTS: [RegExp, ItemKind | undefined][] = [
  [/out.of.scope|non-?goals|非目标|non-?objectifs/i, undefined],
  [/user stor(?:y|ies)|用户故事|ユーザーストーリー/i, 'story'],
  [
    /(?:acceptance|success) criteria|expected deliverable|验收标准|受け入れ(?:基準|条件)|crit[eé]rios de aceit/i,
    'criterion',
  ],
  [/requirements|^goals$|^spec scope$|需求|要件|requisitos|요구 ?사항/i, 'requirement'],
];

/**
 * For a format whose spec has no IDs: each outermost list item under a heading such as "Requirements". The title
 * counts as such a heading only in an excerpt of a longer document.
 */
export function listedItems(document: Document, isExcerpt = false): Item[] {
  const read = (blocks: readonly Block[], kind?: ItemKind): Item[] =>
    blocks.flatMap((block): Item[] => {
      if (block.kind === 'section') {
        const isTitle = !isExcerpt && block === sectionsIn(document.outline.blocks)[0] && block.level === 1;
        const list = isTitle ? undefined : LISTS.find(([title]) => title.test(titleOf(block)));
        return read(block.children, list ? list[1] : kind);
      }
      if (block.kind !== 'item' || !kind) return [];
      return [itemAt(document, block, kind, '', block.text)];
    });
  return read(document.outline.blocks);
}

/** The steps that a section only numbers or lists. Nothing says which are done. */
export function stepsIn(document: Document, section: Block | undefined): Item[] {
  const listed = (section?.children ?? []).filter((block) => block.kind === 'item');
  const numbered = listed.filter(({ ordinal }) => ordinal !== undefined);
  return (numbered.length ? numbered : listed).map((block) =>
    itemAt(document, block, 'task', '', block.text),
  );
}

/** For a plan that only lists its steps, under a heading such as "Tasks". */
export const listedTasks = (document: Document): Item[] =>
  stepsIn(document, findSection(document.outline.blocks, TASKS_TITLE));
