// Ways to look things up in an outline. None of this loads the parser.
import { memoize } from '../model/collections.js';
import type { Block, Code, Defect, Line, ListItem, Outline, Row, Section, Table } from '../model/outline.js';
import type { Item } from '../model/spec.js';

export function unreadableOutline(defect: Defect): Outline {
  return { blocks: [], comments: [], defects: [defect] };
}

/** The blocks and all that is in them, in the order of the file. The result is shared: do not change it. */
export const walk = memoize((blocks: readonly Block[]): readonly Block[] => {
  const all: Block[] = [];
  const add = (block: Block): void => {
    all.push(block);
    block.children.forEach(add);
  };
  blocks.forEach(add);
  return all;
});

export const sectionsIn = (blocks: readonly Block[]): Section[] =>
  walk(blocks).filter((block) => block.kind === 'section');
export const listItemsIn = (blocks: readonly Block[]): ListItem[] =>
  walk(blocks).filter((block) => block.kind === 'item');
export const tablesIn = (blocks: readonly Block[]): Table[] =>
  walk(blocks).filter((block) => block.kind === 'table');
export const codeIn = (blocks: readonly Block[]): Code[] =>
  walk(blocks).filter((block) => block.kind === 'code');
export const rowsOf = (table: Table): Row[] => table.children.filter((block) => block.kind === 'row');

/** Every line of text, headings and rows included, code left out. */
export const linesIn = memoize((blocks: readonly Block[]): readonly Line[] =>
  walk(blocks).flatMap((block) => block.lines),
);

/** All that an item says, a line for each block, code left out. */
export function textOf(item: Item): string {
  const blocks = walk(item.blocks).filter((block) => block.kind !== 'code');
  return item.text ?? blocks.map((block) => block.text).join('\n');
}

/** The blocks that hold a line, outermost first. */
export function blocksAt(blocks: readonly Block[], line: number): Block[] {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((blocks[middle]?.line ?? Infinity) <= line) low = middle + 1;
    else high = middle;
  }
  const block = blocks[low - 1];
  return block && line <= block.endLine ? [block, ...blocksAt(block.children, line)] : [];
}

/** The sections that hold a line, outermost first. */
export function sectionsAt(outline: Outline, line: number): Section[] {
  return blocksAt(outline.blocks, line).filter((block) => block.kind === 'section');
}

/** Where a finding about the whole document goes: its first block. */
export function firstLine(outline: Outline): number {
  return outline.blocks[0]?.line ?? 1;
}

const LEADING_SYMBOLS = /^[^\p{L}\p{N}[(]+/u;
const NUMBERING =
  /^(?:\d{1,3}(?:\.\d{1,3}){0,5}(?:[.)]\s*|\s+)|[IVX]{1,4}\.\s+|[一二三四五六七八九十]{1,3}[、.]\s*)/;

/** A heading without its number and emoji: `3. 🔒 Security` gives `Security`. */
export function titleOf(section: Pick<Block, 'text'>): string {
  return section.text.replace(LEADING_SYMBOLS, '').replace(NUMBERING, '').replace(LEADING_SYMBOLS, '');
}

/** Bold lines that are used as headings with such a title, each as a section with what follows it. */
export function boldSections(blocks: readonly Block[], title: RegExp): Section[] {
  return [blocks, ...sectionsIn(blocks).map(({ children }) => children)].flatMap((siblings) => {
    const found: Section[] = [];
    for (const block of siblings.filter(({ kind }) => kind !== 'section')) {
      const [mark] = block.marks ?? [];
      const text =
        block.kind === 'prose' && mark?.kind === 'bold' && mark.start === 0
          ? block.text.slice(0, mark.end)
          : '';
      const last = found.at(-1);
      if (title.test(text)) found.push({ ...block, kind: 'section', level: 6, text, children: [] });
      else if (last) {
        last.children.push(block);
        last.endLine = block.endLine;
      }
    }
    return found;
  });
}

/** The first section, at any depth, whose title matches. */
export function findSection(blocks: readonly Block[], title: RegExp): Section | undefined {
  return sectionsIn(blocks).find((section) => title.test(titleOf(section)));
}
