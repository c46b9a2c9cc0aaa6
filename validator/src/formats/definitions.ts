import { rowsOf, sectionsAt, titleOf, walk } from '../markdown/outline.js';
import { groupBy } from '../model/collections.js';
import type { Block, Line } from '../model/outline.js';
import type { Document, Item, ItemKind } from '../model/spec.js';
import { itemAt } from './items.js';

interface Writing {
  id: string;
  title: string;
  block: Block;
  /** How it is marked up. An ID that comes again in another style is being discussed, not defined again. */
  style: string;
}

const RECAP_SECTION =
  /trac(?:e|ing)|coverage|mapping|matrix|clarif|summary|change ?log|history|revision|status|checklist|notes|verification|validation|traceability|トレーサビリティ|対応表|変更履歴|追溯|映射|澄清|추적/i;

/** A paragraph may define an ID on each of its lines; each then gets a block of its own. */
export function splitProse(block: Block, starts: (line: Line) => boolean): Block[] {
  const runs: Line[][] = [];
  for (const line of block.lines) {
    if (starts(line)) runs.push([line]);
    else runs.at(-1)?.push(line);
  }
  return runs.map((lines) => {
    const text = lines.map((line) => line.text).join(' ');
    return {
      ...block,
      lines,
      text,
      line: lines[0]?.line ?? block.line,
      endLine: lines.at(-1)?.line ?? block.line,
    };
  });
}

function writingsIn(document: Document, id: RegExp): Writing[] {
  const leading = new RegExp(
    `^\\[?(${id.source})(?![\\w.-]*\\w)(\\]?)\\s*(\\([^)]{0,80}\\)|\\[[^\\]]{0,40}\\])?\\s*([:.\\-–—]?)\\s*(.*)`,
  );
  const read = (block: Block, text: string): Writing[] => {
    const [, found, bracket, , mark, title = ''] = leading.exec(text) ?? [];
    const isBold = block.lines[0]?.raw.startsWith('**') ?? false;
    // `FR-001 and FR-002 conflict` only starts with an ID; `FR-001-FR-004` is a range.
    const isMarked = block.kind === 'section' || block.kind === 'row' || bracket || mark || isBold;
    if (!found || !isMarked || /^[,/~.、&]/.test(title) || new RegExp(`^${id.source}`).test(title)) return [];
    return [{ id: found, title, block, style: `${block.kind} ${block.kind === 'section' || isBold}` }];
  };
  return walk(document.outline.blocks).flatMap((block): Writing[] => {
    if (block.kind === 'section') return read(block, titleOf(block));
    if (block.kind === 'item') return read(block, block.text);
    if (block.kind === 'prose')
      return splitProse(block, ({ text }) => leading.test(text)).flatMap((part) => read(part, part.text));
    if (block.kind !== 'table') return [];
    return rowsOf(block).flatMap((row) =>
      read(row, row.cells[0] ?? '').map((found) => ({
        ...found,
        title: found.title || (row.cells[1] ?? ''),
      })),
    );
  });
}

/**
 * The items that a document defines by starting a heading, list item, line or table row with an ID.
 * An ID that comes again in a traceability table or a recap is not defined twice.
 */
export function readDefinitions(document: Document, id: RegExp, kindOf: (id: string) => ItemKind): Item[] {
  const writings = writingsIn(document, id);
  const sectionsOf = ({ block }: Writing): Block[] =>
    sectionsAt(document.outline, block.line).filter((section) => section.level > 1 && section !== block);
  const isRecap = (writing: Writing): boolean =>
    sectionsOf(writing).some((section) => RECAP_SECTION.test(section.text));
  const rank = (writing: Writing): number =>
    Number(isRecap(writing)) * 2 + Number(writing.block.kind === 'row');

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

  return writings
    .filter((writing) => {
      const original = originals.get(writing.id);
      if (original === writing) return true;
      if (!original || original.style !== writing.style || rank(writing) > rank(original)) return false;
      const isSameTable = sectionsOf(writing).at(-1) === sectionsOf(original).at(-1);
      return writing.block.kind === 'row' ? isSameTable : !onlyRepeats.has(homeOf(writing));
    })
    .map(({ id: found, title, block }) => itemAt(document, block, kindOf(found), found, title));
}
