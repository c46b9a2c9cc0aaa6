import type { Block, RichText } from '../model/outline.js';
import type { Field } from '../model/spec.js';
import { KEY, statementsOf } from './statements.js';
import { cutAt, markAt } from './text.js';

/** A `**Key:** value`, `- Key: value` or `_Key: value_` statement, with what belongs to it. */
export interface FieldBlock extends Field {
  /** The value with its marks and wraps. */
  content: RichText;
  /** The list items right below it, where the value is written as a list. */
  items: Block[];
}

/** An emphasis mark that was escaped, or has no partner, is still in the text. */
const LABEL = new RegExp(`^([_*]*)(${KEY.source}) ?:\\1?\\s*`, 'u');
const LONGEST_KEY = 50;

function parse(statement: RichText): FieldBlock | undefined {
  const { text, line } = statement;
  const isBoldLabel = text.length <= LONGEST_KEY && markAt(statement, 'bold')?.end === text.length;
  if (!isBoldLabel && !text.includes(':')) return undefined;
  const [label = text, mark, key] = LABEL.exec(text) ?? [];
  if (key === undefined && !isBoldLabel) return undefined;
  const [content = statement] = cutAt(statement, [label.length]);
  if (mark && content.text.endsWith(mark)) content.text = content.text.slice(0, -mark.length);
  // A bar parts the fields of one line.
  if (content.text.endsWith(' |')) content.text = content.text.slice(0, -' |'.length);
  return { key: (key ?? text).toLowerCase(), value: content.text, line, content, items: [] };
}

/** The fields in these blocks and in their list items, but not those in sections below them. */
export function fieldsIn(blocks: readonly Block[]): FieldBlock[] {
  const fields: FieldBlock[] = [];
  const read = (siblings: readonly Block[]): void => {
    let label: FieldBlock | undefined;
    for (const block of siblings) {
      if (block.kind === 'item') label?.items.push(block);
      else label = undefined;
      if (block.kind !== 'item' && block.kind !== 'prose') continue;
      let open: FieldBlock | undefined;
      for (const statement of statementsOf(block)) {
        const field = parse(statement);
        if (field) fields.push((open = field));
        else if (open) append(open, statement);
      }
      if (block.kind === 'prose') label = open;
      else if (open) open.items = block.children.filter((child) => child.kind === 'item');
      read(block.children);
    }
  };
  read(blocks);
  return fields;
}

/** What a field says: its value or, where that is written as a list below it, each entry. */
export function valuesOf(field: Field | FieldBlock): RichText[] {
  if (!('content' in field)) return [{ text: field.value, line: field.line }];
  return field.value ? [field.content] : field.items.filter((item) => item.kind === 'item' && !item.box);
}

/** A value may go on after a line break. */
function append(field: FieldBlock, { text, line }: RichText): void {
  const start = field.value && `${field.value} `;
  (field.content.wraps ??= []).push({ at: start.length, line });
  field.value = field.content.text = start + text;
}
