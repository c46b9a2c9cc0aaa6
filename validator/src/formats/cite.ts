// Writes a citation into a task as its format would. It only inserts, so nothing that the author wrote can change.
import { statementsOf } from '../markdown/statements.js';
import { lineAt } from '../markdown/text.js';
import { groupBy } from '../model/collections.js';
import type { Block } from '../model/outline.js';
import type { Item, Spec } from '../model/spec.js';
import type { CitationStyle } from './format.js';
import { literally } from '../text/pattern.js';
import { formatNamed } from './index.js';
import type { LineEdit } from '../text/edits.js';

/** What follows a line's words: a colon that leads to a list, a comment, a heading's closing marks, a hard break. */
const LINE_TAIL = /(?:[:：]?\s*(?:<!--(?:(?!-->).)*-->|\s#+|\\|<br ?\/?>)?\s*)$/;
/** What belongs to the ID before it: its emphasis and colon, and tags such as `[P]`. */
const ID_TAIL = /^[*_`\]]*[:.]?[*_`]*(?: ?\[[A-Z][\w ,-]{0,30}\](?!\())*/;
/** A list item's indentation and marker, as in `  - ` and `10. `. */
const MARKER = /^([\s>]*)([-*+]|\d+[.)])\s+/;
const CELL = /(?:\\\||[^|])+/g;
const ID = String.raw`(?:[A-Z-]*\d[\w.-]*|[A-Z]+-[A-Z-]+)`;
/** `FR-001, SC-ENV` or `1.1, 2.3`. */
const ID_LIST = `${ID}(?:, ?${ID})*(?<![_.])`;

const isTask = (block: Block): boolean => block.kind === 'item' && block.box !== undefined;

/** How a spec's format cites this item from a task; nothing if it cannot. */
export function citationStyleFor(spec: Spec, { id, kind }: Item): CitationStyle | undefined {
  return id
    ? formatNamed(spec.format).cites?.find(
        ({ kinds, ids }) => kinds.includes(kind) && (ids?.test(id) ?? true),
      )
    : undefined;
}

function written({ before, after, each }: CitationStyle, ids: readonly string[]): string {
  return each ? ids.map((id) => before + id + after).join('') : before + ids.join(', ') + after;
}

/** The blocks of a task, without its subtasks and what follows them. */
function ownBlocks({ kind, children }: Block): Block[] {
  const end = children.findIndex((child) => (kind === 'item' ? isTask(child) : child.kind === 'section'));
  return end < 0 ? children : children.slice(0, end);
}

/** The end of a list of such IDs that the task has already. */
function endOfList(block: Block, { before, after }: CitationStyle, id: string, lines: readonly string[]) {
  const family = /^[A-Z]*/.exec(id)?.[0] ?? '';
  const list = new RegExp(
    `${literally(before)}(?=${family})${ID_LIST}(?=${literally(after)}${after ? '' : '\\s*$'})`,
  );
  const own = [block, ...ownBlocks(block).filter((child) => !isTask(child))];
  for (const { line } of own.flatMap((each) => each.lines)) {
    const found = list.exec(lines[line - 1] ?? '');
    if (found) return { line, start: found.index + found[0].length };
  }
  return undefined;
}

function atEnd(block: Block, citation: string, lines: readonly string[]): LineEdit {
  const [first = block] = statementsOf(block);
  const line = lineAt(first, first.text.length - 1);
  const source = lines[line - 1] ?? '';
  // In a table, the longest cell is the one that says what to do.
  const cells = block.kind === 'row' ? [...source.matchAll(CELL)] : [];
  const [cell] = cells.sort((a, b) => b[0].trim().length - a[0].trim().length);
  const start = cell ? cell.index + cell[0].trimEnd().length : source.search(LINE_TAIL);
  return { line, start, text: ` ${citation}` };
}

function afterId({ id }: Item, block: Block, citation: string, lines: readonly string[]): LineEdit {
  const source = lines[block.line - 1] ?? '';
  const start = id && block.kind !== 'row' ? source.indexOf(id) : -1;
  if (start < 0) return atEnd(block, citation, lines);
  const tail = ID_TAIL.exec(source.slice(start + id.length))?.[0] ?? '';
  const followsItsLike = tail.includes(citation.replace(/\d.*/, '')) && tail.endsWith(']');
  return {
    line: block.line,
    start: start + id.length + tail.length,
    text: followsItsLike ? citation : ` ${citation}`,
  };
}

function onOwnLine(block: Block, citation: string, lines: readonly string[]): LineEdit {
  const last = ownBlocks(block).at(-1);
  const line = last?.endLine ?? block.lines.at(-1)?.line ?? block.line;
  const below = (text: string): LineEdit => ({
    line,
    start: lines[line - 1]?.length ?? 0,
    text: `\n${text}`,
  });
  const [, indent = '', bullet = ''] =
    (last?.kind === 'item' && MARKER.exec(lines[last.line - 1] ?? '')) || [];
  if (/^[-*+]$/.test(bullet) && block.kind === 'item') return below(`${indent}${bullet} ${citation}`);
  if (block.kind !== 'item') return below(`\n${citation}${lines[line]?.trim() ? '\n' : ''}`);
  const [marker = '- '] = MARKER.exec(lines[block.line - 1] ?? '') ?? [];
  return below(`${marker.replace(/[^\s>]/g, ' ')}- ${citation}`);
}

/**
 * What makes a task cite these items. `text` is that of the task's file, with `\n` ends. An item that the format
 * cannot cite gives nothing, and so does a task that is not written in markdown.
 */
export function citationInsertions(spec: Spec, task: Item, cited: readonly Item[], text: string): LineEdit[] {
  const [block] = task.blocks;
  const lines = text.split('\n');
  return [...groupBy(cited, (item) => citationStyleFor(spec, item))].flatMap(([style, items]) => {
    if (!style || !block) return [];
    const ids = items.map(({ id }) => id);
    const end = style.each ? undefined : endOfList(block, style, ids[0] ?? '', lines);
    if (end) return { ...end, text: `, ${ids.join(', ')}` };
    const citation = written(style, ids);
    if (style.place === 'after-id') return afterId(task, block, citation, lines);
    return (style.place === 'end' || block.kind === 'row' ? atEnd : onOwnLine)(block, citation, lines);
  });
}
