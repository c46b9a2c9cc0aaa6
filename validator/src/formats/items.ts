import { fieldsIn } from '../markdown/fields.js';
import type { Block } from '../model/outline.js';
import type { Document, Item, ItemKind } from '../model/spec.js';

/** The item that a block defines. Its fields are those in the block, not those of sections below it. */
export function itemAt(document: Document, block: Block, kind: ItemKind, id: string, title: string): Item {
  const fields = fieldsIn(block.kind === 'section' ? block.children : [block]);
  return {
    kind,
    id,
    title: title.trim(),
    at: { file: document.file, line: block.line },
    blocks: [block],
    fields,
  };
}

/** Finds the innermost of these items whose blocks hold a line. They must come from one document. */
export function itemFinder(items: readonly Item[]): (line: number) => Item | undefined {
  const owners: Item[] = [];
  const spans = items.flatMap((item) => item.blocks.map(({ line, endLine }) => ({ item, line, endLine })));
  for (const { item, line, endLine } of spans.sort((a, b) => a.line - b.line)) {
    for (let at = line; at <= endLine; at++) owners[at] = item;
  }
  return (line) => owners[line];
}
