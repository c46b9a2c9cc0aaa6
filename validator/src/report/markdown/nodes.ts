// Reports are built as syntax trees, so that remark escapes whatever a spec's own text holds.
import type { Heading, List, Paragraph, PhrasingContent, RootContent } from 'mdast';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import { remark } from 'remark';
import { safe } from '../terminal.js';

export type Node = RootContent;
type Phrase = string | PhrasingContent;

const phrases = (parts: readonly Phrase[]): PhrasingContent[] =>
  parts.map((part) => (typeof part === 'string' ? { type: 'text', value: safe(part) } : part));

export const code = (value: string): PhrasingContent => ({ type: 'inlineCode', value: safe(value) });
export const strong = (text: string): PhrasingContent => ({ type: 'strong', children: phrases([text]) });
export const heading = (depth: Heading['depth'], text: string): Heading => ({
  type: 'heading',
  depth,
  children: phrases([text]),
});
export const paragraph = (...parts: Phrase[]): Paragraph => ({ type: 'paragraph', children: phrases(parts) });

export function list(entries: readonly (Paragraph | List)[][]): List {
  return {
    type: 'list',
    spread: false,
    children: entries.map((children) => ({ type: 'listItem', spread: false, children })),
  };
}

export const bullets = (texts: readonly string[]): List => list(texts.map((text) => [paragraph(text)]));

export function table(header: readonly string[], rows: readonly (readonly string[])[]): Node {
  return {
    type: 'table',
    children: [header, ...rows].map((cells) => ({
      type: 'tableRow',
      children: cells.map((cell) => ({ type: 'tableCell', children: phrases([cell]) })),
    })),
  };
}

export function toMarkdown(children: Node[]): string {
  return remark()
    .data('settings', { bullet: '-' })
    .data('toMarkdownExtensions', [gfmTableToMarkdown({ tablePipeAlign: false })])
    .stringify({ type: 'root', children });
}
