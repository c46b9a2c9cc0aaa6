// Parses a skeleton a few lines at a time. With their words gone, most parts of a spec look like an earlier one,
// and remark, which is the slowest step of a run and quadratic on a long list, need not see them again.
import type { Nodes } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkFrontmatter from 'remark-frontmatter';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { LIMITS, unreadable } from '../model/limits.js';
import type { Defect } from '../model/outline.js';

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
    // A fence that runs on to the end of its list item takes in the last line break.
    const ownEnd = end.column === 1 && end.line > start.line ? end.line - 1 : end.line;
    return [{ type, line: start.line, endLine: children.at(-1)?.endLine ?? ownEnd, column, depth, children }];
  };
  return shapesOf(parser.parse(text));
}

const OPENS_FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** At the margin, and unless a fence or a comment is open, these end every block above them. */
const ALWAYS_STARTS = new RegExp(`^(?:#{1,6} |(?:[-*+]|1[.)]) x$)|${OPENS_FENCE.source}`);
const STARTS_AFTER_BLANK = /^(?:[x|>]|1+[.)] x$)/;
const MAY_STAY_OPEN = /```|~~~|<!--/;
const KEPT = { characters: 2000, parts: 5000 };
const known = new Map<string, Shape[]>();

function parseOnce(text: string): Shape[] {
  const shapes = known.get(text) ?? parseWhole(text);
  if (text.length <= KEPT.characters && known.size < KEPT.parts) known.set(text, shapes);
  return shapes;
}

function moved(shape: Shape, lines: number): Shape {
  const children = shape.children.map((child) => moved(child, lines));
  return { ...shape, line: shape.line + lines, endLine: shape.endLine + lines, children };
}

/** The shapes of these lines, or nothing if the line after them would fall inside one. */
function shapesIn(lines: readonly string[], isLast: boolean): Shape[] | undefined {
  const text = `${lines.join('\n')}\n`;
  if (isLast || !MAY_STAY_OPEN.test(text)) return parseOnce(text);
  const shapes = parseOnce(`${text}# x`);
  return shapes.at(-1)?.line === lines.length + 1 ? shapes.slice(0, -1) : undefined;
}

/** The fence that opens at the margin of a line. Only its own closer can end it, so it needs no parser. */
function fenceAt(lines: readonly string[], first: number): Shape | undefined {
  const fence = OPENS_FENCE.exec(lines[first] ?? '')?.[0];
  if (!fence) return undefined;
  const closer = new RegExp(`^ {0,3}${fence.charAt(0)}{${fence.length},}[ \\t]*$`);
  let last = first + 1;
  while (last < lines.length && !closer.test(lines[last] ?? '')) last++;
  const endLine = Math.min(last + 1, lines.length);
  return { type: 'code', line: first + 1, endLine, column: 0, depth: 0, children: [] };
}

const ITEM = /^[\s>]*(?:[-*+]|\d+[.)])(?:\s|$)/;

/** A nested, quoted or numbered list cannot be cut into parts, so its length has a limit. */
function longList(part: readonly string[], first: number): Defect | undefined {
  if (part.length <= LIMITS.listItems || part.filter((line) => ITEM.test(line)).length <= LIMITS.listItems)
    return undefined;
  const description = `This list is longer than the limit of ${LIMITS.listItems.toLocaleString('en')} items`;
  return unreadable(first + 1, description, 'Split it with headings');
}

/** The same shapes as `parseWhole` gives for these lines, or why that would take too long. */
export function treeOf(lines: readonly string[]): Shape[] | Defect {
  const isStart = (at: number): boolean =>
    ALWAYS_STARTS.test(lines[at] ?? '') || (lines[at - 1] === '' && STARTS_AFTER_BLANK.test(lines[at] ?? ''));
  const tree: Shape[] = [];
  for (let [first, least] = [0, 1]; first < lines.length;) {
    const fence = fenceAt(lines, first);
    if (fence) {
      tree.push(fence);
      first = fence.endLine;
      continue;
    }
    let next = first + least;
    while (next < lines.length && !isStart(next)) next++;
    // The blank line keeps a `---` below a fence from opening front matter.
    const lead = first > 0 && lines[first]?.startsWith('---') ? [''] : [];
    const part = [...lead, ...lines.slice(first, next)];
    const refusal = longList(part, first);
    if (refusal) return refusal;
    const shapes = shapesIn(part, next >= lines.length);
    for (const shape of shapes ?? []) tree.push(moved(shape, first - lead.length));
    // Doubling keeps a comment that runs over many headings linear.
    [first, least] = shapes ? [next, 1] : [first, (next - first) * 2];
  }
  return tree;
}
