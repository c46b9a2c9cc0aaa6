import { findSection, titleOf } from '../../markdown/outline.js';
import type { Block, Section } from '../../model/outline.js';
import type { Document, Item } from '../../model/spec.js';
import { itemAt } from '../items.js';
import { CRITERIA, DESIGN_SECTIONS, isUnfilled, STORIES } from './shapes.js';

/** `AC-01 (HARD-01): text`. */
const NUMBERED = /^((?:AC|US)-?\d{1,4}[a-z]?)(?: ?\([^()]{0,60}\))?(?::| [-–—] |\. )\s*(.*)/;

function entriesOf(section: Block | undefined): Block[] {
  return (section?.children ?? []).flatMap((block) => {
    if (block.kind === 'section') return NUMBERED.test(block.text) ? [block] : entriesOf(block);
    if (block.kind === 'table') return block.children;
    return block.kind === 'item' || /^(?:As an? |As the |US-?\d)/.test(block.text) ? [block] : [];
  });
}

export function specItems(document: Document): Item[] {
  const read = (title: RegExp, kind: Item['kind']): Item[] =>
    entriesOf(findSection(document.outline.blocks, title))
      .filter(({ text }) => !isUnfilled(text))
      .map((block) => {
        const [, id = '', text = block.text] = NUMBERED.exec(block.text) ?? [];
        return itemAt(document, block, kind, id, text);
      });
  return [...read(STORIES, 'story'), ...read(CRITERIA, 'criterion')];
}

/** The subsections of a design's "Screens" or "Components". */
export function partsOf({ outline }: Document, section: 'Screens' | 'Components'): Section[] {
  const parts = findSection(outline.blocks, DESIGN_SECTIONS[section])?.children ?? [];
  return parts.filter((block) => block.kind === 'section');
}

export function componentItems(document: Document): Item[] {
  return partsOf(document, 'Components').map((section) =>
    itemAt(document, section, 'component', '', titleOf(section)),
  );
}
