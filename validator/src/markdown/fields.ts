import type { Block, Line } from '../model/outline.js';
import type { Field } from '../model/spec.js';

/** A `**Key:** value`, `- Key: value` or `_Key: value_` line, with what belongs to it. */
export interface FieldBlock extends Field {
  /** The list items right below it, where the value is written as a list. */
  items: Block[];
}

const KEY_AND_VALUE = /^([\p{L}][\p{L}\p{M}\p{N} _/&()'-]{0,48}?) ?:(?!\/\/)\s*(.*)$/u;
const BOLD_LABEL = /^\*\*[^*]{1,50}\*\*$/;

function parse({ text, raw, line }: Line): FieldBlock | undefined {
  // An emphasis mark with no partner is still in the text.
  const [, key, value = ''] =
    KEY_AND_VALUE.exec(text.replace(/^[_*]+/, '')) ?? (BOLD_LABEL.test(raw) ? [text, text] : []);
  return key === undefined ? undefined : { key: key.toLowerCase(), value, line, items: [] };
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
      for (const line of block.lines) {
        const field = parse(line);
        if (field) fields.push((open = field));
        else if (open) open.value = `${open.value} ${line.text}`.trim();
      }
      if (block.kind === 'prose') label = open;
      else if (open) open.items = block.children.filter((child) => child.kind === 'item');
      read(block.children);
    }
  };
  read(blocks);
  return fields;
}
