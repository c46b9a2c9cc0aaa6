// The outline says where each entry, field and code block is. Their words are taken from the file's own lines,
// because an outline evens out punctuation, and an entry must come back as it was written.
import type { Block, Code, Outline } from '../../model/outline.js';
import { FIELD_KEY, GENERAL, TRAILING_DATE, typeNamed, type Entry, type EntryField } from './entry.js';
import { unescapeHtml, unescapeStart, withoutComments } from './escapes.js';

/** The brackets that open an entry, as typed. `[tag]` has no type. */
export interface Label {
  text: string;
  type?: string;
  tag: string;
}

/** A list item, which is an entry, or a paragraph, table or code block between them. */
export interface Passage {
  line: number;
  /** The heading above it, unless that is the file's title. */
  section?: string;
  /** As it stands in the file. */
  markdown: string;
  entry?: Entry;
  label?: Label;
}

const BULLET = /^[\s>]*(?:[-*+]|\d{1,9}[.)])(?:\s+|$)/;
/** `[bug:api]`, `[learning/api]` or `[api]`, but not a link, a checkbox or `[a few words]`. */
const LABEL =
  /^\\?\[(?:([a-z]{2,20})(?: ?[:：] ?|(?<=learning)\/)([^[\]\s\\]{0,200})|([\p{L}\p{N}_-]{2,200}))\\?\](?![([])/iu;
const KEY_AND_VALUE = /^(?:\*\*)?([^:：*]{1,40})(?:\*\*)?[:：](?!\/\/)(?:\*\*(?= |$))?(.*)$/s;

function labelOf(line: string): Label | undefined {
  const [text, type, typedTag, shorthand] = LABEL.exec(line) ?? [];
  return text === undefined ? undefined : { text, type, tag: typedTag ?? shorthand ?? '' };
}

const indentOf = (line: string): number => line.search(/\S|$/);
const dedent = (lines: readonly string[], by: number): string =>
  lines.map((line) => line.slice(Math.min(by, indentOf(line)))).join('\n');

function linesOf(block: Block, source: readonly string[]): string[] {
  return block.lines.map(({ line }, at) => {
    const typed = withoutComments(source[line - 1] ?? '');
    const isBullet = at === 0 && block.kind === 'item';
    return unescapeHtml(isBullet ? typed.replace(BULLET, '').trim() : unescapeStart(typed.trim()));
  });
}

function markdownOf(from: number, to: number, source: readonly string[]): string {
  const lines = source.slice(from - 1, to);
  const first = lines.findIndex((line) => line.trim() !== '');
  return dedent(lines.slice(first), indentOf(lines[first] ?? '')).trimEnd();
}

function codeField(key: string, code: Code, source: readonly string[]): EntryField {
  const value = dedent(code.text.split('\n'), indentOf(source[code.line - 1] ?? ''));
  return { key, value, language: code.language };
}

/** One block below an entry, with the blocks that belong to it. */
function fieldOf(block: Block, below: readonly Block[], source: readonly string[]): EntryField {
  if (block.kind === 'code') return codeField('', block, source);
  const text = linesOf(block, source).join('\n');
  const [, name = '', rest = ''] = KEY_AND_VALUE.exec(text) ?? [];
  const [key, value] = FIELD_KEY.test(name) ? [name.trim(), rest.trim()] : ['', text];
  const [first, last] = [below[0], below.at(-1)];
  if (!first || !last) return { key, value };
  if (!value && first === last && first.kind === 'code') return codeField(key, first, source);
  return { key, value: `${value}\n${markdownOf(first.line, last.endLine, source)}`.trim() };
}

/** A code block belongs to the field above it, however far it is indented. */
function fieldsOf(blocks: readonly Block[], source: readonly string[]): EntryField[] {
  const groups: { block: Block; below: Block[] }[] = [];
  for (const block of blocks) {
    const above = groups.at(-1);
    if (block.kind === 'code' && above?.block.kind === 'item') above.below.push(block);
    else groups.push({ block, below: [...block.children] });
  }
  return groups.map(({ block, below }) => fieldOf(block, below, source));
}

/** The date ends the first line or, where an editor wrapped the entry, the last. */
function datedSummary(lines: readonly string[]): Pick<Entry, 'summary' | 'date'> {
  const at = TRAILING_DATE.test(lines[0] ?? '') ? 0 : lines.length - 1;
  const date = TRAILING_DATE.exec(lines[at] ?? '')?.[1];
  const undated = lines.map((line, index) => (index === at ? line.replace(TRAILING_DATE, '').trim() : line));
  return { summary: undated.join('\n').trim(), ...(date && { date }) };
}

function readEntry(item: Block, code: Block[], source: readonly string[]): Pick<Passage, 'entry' | 'label'> {
  const [first = '', ...rest] = linesOf(item, source);
  const label = labelOf(first);
  const entry: Entry = {
    type: typeNamed(label?.type ?? '') ?? 'rule',
    tag: label?.tag.toLowerCase() || GENERAL,
    ...datedSummary([first.slice(label?.text.length), ...rest]),
    fields: fieldsOf([...item.children, ...code], source),
  };
  return { entry, label };
}

/** All that a knowledge file says, in order. Any list item is an entry: without a label, a general rule. */
export function passagesOf(outline: Outline, text: string): Passage[] {
  const source = text.split('\n');
  const read = (blocks: readonly Block[], section?: string): Passage[] => {
    const isCodeOfEntry = (at: number): boolean =>
      blocks[at]?.kind === 'code' && blocks[at - 1]?.kind === 'item';
    return blocks.flatMap((block, at): Passage[] => {
      if (block.kind === 'section') return read(block.children, block.level > 1 ? block.text : undefined);
      if (isCodeOfEntry(at)) return [];
      const code = isCodeOfEntry(at + 1) ? blocks.slice(at + 1, at + 2) : [];
      const markdown = markdownOf(block.line, (code[0] ?? block).endLine, source);
      const passage = { line: block.line, ...(section && { section }), markdown };
      return [block.kind === 'item' ? { ...passage, ...readEntry(block, code, source) } : passage];
    });
  };
  return read(outline.blocks);
}
