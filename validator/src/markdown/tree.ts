// Parses a skeleton one section at a time. With their words gone, most sections of a spec look like an earlier one,
// and remark, which is the slowest step of a run, need not see them again.
import type { Nodes, Root } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const UNUSED_CONSTRUCTS = [
  ...['attention', 'autolink', 'characterEscape', 'characterReference', 'codeText', 'definition'],
  ...['hardBreakEscape', 'htmlText', 'labelEnd', 'labelStartImage', 'labelStartLink'],
];

const parser = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .data('micromarkExtensions', [gfmTable(), { disable: { null: UNUSED_CONSTRUCTS } }])
  .data('fromMarkdownExtensions', [gfmTableFromMarkdown()]);

export const parseWhole = (text: string): Root => parser.parse(text);

/** Unless a fence or a comment is open, a heading at the margin ends every block above it. */
const HEADING = /^#{1,6} /;
const MAY_STAY_OPEN = /```|~~~|<!--/;
const KEPT = { characters: 2000, sections: 5000 };
const known = new Map<string, Root>();

function parseOnce(text: string): Root {
  const tree = known.get(text) ?? parseWhole(text);
  if (text.length <= KEPT.characters && known.size < KEPT.sections) known.set(text, tree);
  return tree;
}

function moved<T extends Nodes>(node: T, lines: number, characters: number): T {
  const copy = { ...node };
  if (node.position) {
    const { start, end } = node.position;
    copy.position = {
      start: { line: start.line + lines, column: start.column, offset: (start.offset ?? 0) + characters },
      end: { line: end.line + lines, column: end.column, offset: (end.offset ?? 0) + characters },
    };
  }
  return 'children' in node
    ? Object.assign(copy, { children: node.children.map((child) => moved(child, lines, characters)) })
    : copy;
}

/** The blocks of some whole sections, or nothing if the next heading would fall inside one of them. */
function blocksOf(text: string, isLast: boolean): Root['children'] | undefined {
  if (isLast || !MAY_STAY_OPEN.test(text)) return parseOnce(text).children;
  const { children } = parseOnce(`${text}# x`);
  return children.at(-1)?.position?.start.offset === text.length ? children.slice(0, -1) : undefined;
}

/** The same tree as `parseWhole` gives for these lines. */
export function treeOf(lines: readonly string[]): Root {
  const starts = [0, ...lines.flatMap((line, at) => (at && HEADING.test(line) ? at : []))];
  const tree: Root = { type: 'root', children: [] };
  for (let [from, count, offset] = [0, 1, 0]; from < starts.length;) {
    const [first = 0, next] = [starts[from], starts[from + count]];
    const text = lines.slice(first, next).join('\n') + (next === undefined ? '' : '\n');
    const blocks = blocksOf(text, next === undefined);
    for (const block of blocks ?? []) tree.children.push(moved(block, first, offset));
    // Doubling keeps a fence that runs over many headings linear.
    [from, count, offset] = blocks ? [from + count, 1, offset + text.length] : [from, count * 2, offset];
  }
  return tree;
}
