import { listItemsIn, rowsOf, sectionsAt, titleOf, walk } from '../markdown/outline.js';
import { markAt } from '../markdown/text.js';
import { groupBy } from '../model/collections.js';
import type { Block } from '../model/outline.js';
import type { Document, Item, ItemKind } from '../model/spec.js';
import { entryCutter } from './entries.js';
import { itemAt } from './items.js';

/** A place that leads with an ID. */
export interface Writing {
  id: string;
  title: string;
  block: Block;
}

const RECAP_SECTION =
  /trac(?:e|ing)|coverage|mapping|matrix|clarif|summary|change ?log|history|revision|status|checklist|notes|priorit(?!y\W{0,3}P\d)|rationale|question|test plan|verification|validation|\bindex\b|(?:delivery|implementation|execution|build) order|at a glance|quick reference|contents|rastreab|índice|索引|目次|目录|トレーサビリティ|対応表|変更履歴|追溯|映射|澄清|추적/i;

const REQUIREMENTS_SECTION = /requirements|requisitos|要件|需求|요구/i;
const DEMAND = /\b(?:must|shall|should|may)\b/i;
const LEADING_EMOJI = /^[\p{Extended_Pictographic}\uFE0F✓]+\s*/u;

const isBold = (block: Block): boolean =>
  markAt(block, 'bold', block.text.startsWith('[') ? 1 : 0) !== undefined;

function writingsIn(document: Document, id: RegExp): Writing[] {
  const opening = `\\[?(${id.source})(?![\\w.-]*\\w)`;
  const leading = new RegExp(
    `^${opening}(\\]?)\\s*(\\([^)]{0,80}\\)|\\[[^\\]]{0,40}\\])?\\s*([:.\\-–—]?)\\s*(.*)`,
  );
  const anotherId = new RegExp(`^(?:${id.source})`);
  const entriesOf = entryCutter(new RegExp(opening));
  const read = (block: Block, text: string): Writing[] => {
    const [, found, bracket, , mark, title = ''] = leading.exec(text) ?? [];
    // `FR-001 and FR-002 conflict` only starts with an ID; `FR-001-FR-004` is a range.
    const isMarked = block.kind === 'section' || block.kind === 'row' || bracket || mark || isBold(block);
    const isRange = mark !== ':' && anotherId.test(title);
    if (!found || !isMarked || (mark !== ':' && /^[,/~.、&]/.test(title)) || isRange) return [];
    return [{ id: found, title, block }];
  };
  return walk(document.outline.blocks).flatMap((block): Writing[] => {
    if (block.kind === 'section') return read(block, titleOf(block));
    if (block.kind === 'item') return read(block, block.text.replace(LEADING_EMOJI, ''));
    if (block.kind === 'prose') return entriesOf(block).flatMap((part) => read(part, part.text));
    if (block.kind !== 'table') return [];
    const column = Math.max(
      0,
      block.header.findIndex((name) => /^id$/i.test(name)),
    );
    return rowsOf(block).flatMap((row) =>
      read(row, row.cells[column] ?? '').map((found) => ({
        ...found,
        title: found.title || (row.cells[column + 1] ?? ''),
      })),
    );
  });
}

/** An ID that comes again in another style is being discussed, not defined again. */
const styleOf = ({ block }: Writing): string => `${block.kind} ${block.kind === 'section' || isBold(block)}`;

const sectionsAbove = ({ outline }: Document, block: Block): Block[] =>
  sectionsAt(outline, block.line).filter((section) => section.level > 1 && section !== block);

/** Whether a block stands where IDs are listed again: in an index, a matrix, a summary or the like. */
export const isInRecap = (document: Document, block: Block): boolean =>
  sectionsAbove(document, block).some((section) => RECAP_SECTION.test(section.text));

/** Those of a document's writings that define their ID, and do not repeat it in an index, a matrix or a recap. */
export function defining<T extends Writing>(writings: readonly T[], document: Document): T[] {
  const sectionsOf = ({ block }: Writing): Block[] => sectionsAbove(document, block);
  const rank = (writing: Writing): number =>
    Number(isInRecap(document, writing.block)) * 2 + Number(writing.block.kind === 'row');

  const originals = new Map<string, Writing>();
  for (const writing of writings.toSorted((a, b) => rank(a) - rank(b))) {
    if (!originals.has(writing.id)) originals.set(writing.id, writing);
  }
  const homeOf = (writing: Writing): Block | undefined => sectionsOf(writing)[0];
  const bySection = groupBy(writings, homeOf);
  const onlyRepeats = new Set(
    [...bySection]
      .filter(([, own]) => own.length > 2 && own.every((each) => originals.get(each.id) !== each))
      .map(([home]) => home),
  );

  return writings.filter((writing) => {
    const original = originals.get(writing.id);
    if (original === writing) return true;
    if (!original || styleOf(original) !== styleOf(writing) || rank(writing) > rank(original)) return false;
    // In another chapter, a line that asks for nothing is a remark on the requirement.
    if (homeOf(writing) !== homeOf(original) && DEMAND.test(original.title) && !DEMAND.test(writing.title))
      return false;
    const isSameTable = sectionsOf(writing).at(-1) === sectionsOf(original).at(-1);
    return writing.block.kind === 'row' ? isSameTable : !onlyRepeats.has(homeOf(writing));
  });
}

/** `The system MUST export (FR-001)`, among the requirements. An ID that two lines end with is cited, not defined. */
function trailingIn(document: Document, id: RegExp): Writing[] {
  const trailing = new RegExp(` [[(](${id.source})[\\])]\\.?$`);
  const leading = new RegExp(`^\\W{0,2}(?:${id.source})`);
  const all = listItemsIn(document.outline.blocks).flatMap((block): Writing[] => {
    const found = trailing.exec(block.text);
    if (!found?.[1] || !DEMAND.test(block.text) || leading.test(block.text)) return [];
    const isListed = REQUIREMENTS_SECTION.test(sectionsAbove(document, block).at(-1)?.text ?? '');
    return isListed ? [{ id: found[1], title: block.text.slice(0, found.index), block }] : [];
  });
  return [...groupBy(all, (writing) => writing.id).values()].flatMap((same) => (same.length > 1 ? [] : same));
}

/** The items that a document defines by starting a heading, list item, line or table row with an ID, or ending a demand with one. */
export function readDefinitions(document: Document, id: RegExp, kindOf: (id: string) => ItemKind): Item[] {
  const led = defining(writingsIn(document, id), document);
  const known = new Set(led.map((writing) => writing.id));
  return [...led, ...trailingIn(document, id).filter((writing) => !known.has(writing.id))]
    .sort((a, b) => a.block.line - b.block.line)
    .map(({ id: found, title, block }) => itemAt(document, block, kindOf(found), found, title));
}
