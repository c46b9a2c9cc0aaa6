// The blocks of a skeleton, as remark parses them.
import type { Nodes } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

/** Where a block stands. A list is no shape of its own: its items stand in its place. */
export interface Shape {
  type: Nodes['type'];
  line: number;
  endLine: number;
  /** How many characters of its first line come before it. */
  column: number;
  /** A heading's level. */
  depth: number;
  children: Shape[];
}

const UNUSED_CONSTRUCTS = [
  ...['attention', 'autolink', 'characterEscape', 'characterReference', 'codeText', 'definition'],
  ...['hardBreakEscape', 'htmlText', 'labelEnd', 'labelStartImage', 'labelStartLink'],
];

const parser = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .data('micromarkExtensions', [gfmTable(), { disable: { null: UNUSED_CONSTRUCTS } }])
  .data('fromMarkdownExtensions', [gfmTableFromMarkdown()]);

const HOLDS_BLOCKS = new Set<Nodes['type']>(['blockquote', 'listItem', 'table']);

export function parseWhole(text: string): Shape[] {
  const shapesOf = (node: Nodes): Shape[] => {
    const { type, position } = node;
    const inner = (): Shape[] => ('children' in node ? node.children.flatMap(shapesOf) : []);
    if (type === 'root' || type === 'list' || !position) return inner();
    const { start, end } = position;
    const column = start.offset ? start.offset - text.lastIndexOf('\n', start.offset - 1) - 1 : 0;
    const depth = node.type === 'heading' ? node.depth : 0;
    const children = HOLDS_BLOCKS.has(type) ? inner() : [];
    // A fence that is never closed takes in the line breaks below it.
    const own = text.slice(start.offset, end.offset);
    const ownEnd = end.line + 1 - own.slice(own.trimEnd().length).split('\n').length;
    return [{ type, line: start.line, endLine: children.at(-1)?.endLine ?? ownEnd, column, depth, children }];
  };
  return shapesOf(parser.parse(text));
}
