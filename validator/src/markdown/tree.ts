// Parses a skeleton a few lines at a time. With their words gone, most parts of a spec look like an earlier one,
// and remark, which is slow to load and to warm up, and quadratic on a long list, need not see them again.
import { LIMITS, unreadable } from '../model/limits.js';
import type { Defect } from '../model/outline.js';
import type { Shape } from './remark.js';

type Parse = (text: string) => Shape[];

/** Where some lines stand in the file: below this many others, and this far in. */
interface Origin {
  lines: number;
  columns: number;
}

const OPENS_FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^#{1,6} x$/;
/** At the margin, and unless a fence or a comment is open, these end every block above them. */
const ALWAYS_STARTS = new RegExp(`^(?:#{1,6} |(?:[-*+]|1[.)]) x$)|${OPENS_FENCE.source}`);
const STARTS_AFTER_BLANK = /^(?:[x|>]|1+[.)] x$|---$)/;
const PLAIN_ITEM = /^(?:[-*+]|1+[.)]) x$/;
const MAY_STAY_OPEN = /```|~~~|<!--/;
const KEPT = { characters: 2000, parts: 5000 };
const known = new Map<string, Shape[]>();

function shapeAt(type: Shape['type'], origin: Origin, length: number, children: Shape[] = []): Shape {
  const { lines, columns } = origin;
  return { type, line: lines + 1, endLine: lines + length, column: columns, depth: 0, children };
}

function moved(shape: Shape, origin: Origin): Shape {
  return {
    type: shape.type,
    line: shape.line + origin.lines,
    endLine: shape.endLine + origin.lines,
    column: shape.column + origin.columns,
    depth: shape.depth,
    children: shape.children.map((child) => moved(child, origin)),
  };
}

/** More lines of text below a paragraph or a table, which run on in the one and are rows of the other. */
function lengthen(shape: Shape | undefined, by: number): void {
  if (!shape) return;
  const last = shape.children.at(-1);
  shape.endLine += by;
  if (last?.type !== 'tableRow') return lengthen(last, by);
  for (let lines = 1; lines <= by; lines++) shape.children.push(moved(last, { lines, columns: 0 }));
}

/** What remark makes of these lines, or nothing if the line after them would fall inside a block. */
function parsed(part: readonly string[], origin: Origin, isLast: boolean, parse: Parse): Shape[] | undefined {
  // The blank line keeps a `---` from opening front matter.
  const lead = origin.lines > 0 && part[0]?.startsWith('---') ? 1 : 0;
  const shapesOf = (lines: readonly string[], probe = ''): Shape[] =>
    parse(`${'\n'.repeat(lead)}${lines.join('\n')}\n${probe}`).map((shape) =>
      moved(shape, { ...origin, lines: origin.lines - lead }),
    );
  if (part.some((line) => MAY_STAY_OPEN.test(line))) {
    if (isLast) return shapesOf(part);
    const shapes = shapesOf(part, '# x');
    return shapes.pop()?.line === origin.lines + part.length + 1 ? shapes : undefined;
  }
  const end = part.findLastIndex((line) => line !== '') + 1;
  let kept = end;
  while (part[kept - 1] === 'x' && part[kept - 2] === 'x') kept--;
  if (kept < 2 && part[0] === 'x') return [shapeAt('paragraph', origin, end)];
  const shapes = kept ? shapesOf(part.slice(0, kept)) : [];
  lengthen(shapes.at(-1), end - kept);
  return shapes;
}

/** An item whose lines are all indented to its text holds what those lines would be at the margin. */
function insideItem(part: readonly string[]): { lines: string[]; width: number } | undefined {
  const first = part[0] ?? '';
  if (!PLAIN_ITEM.test(first)) return undefined;
  const width = first.length - 1;
  const indent = ' '.repeat(width);
  const isInside = (line: string, at: number): boolean =>
    at === 0 || line === '' || (line.startsWith(indent) && !line.includes('\t'));
  return part.every(isInside) ? { lines: part.map((line) => line.slice(width)), width } : undefined;
}

/** The heading or the fence that opens at the margin. Only its own closer can end a fence. */
function closedAt(lines: readonly string[], first: number, origin: Origin): Shape | undefined {
  const opener = lines[first] ?? '';
  if (HEADING.test(opener)) return { ...shapeAt('heading', origin, 1), depth: opener.length - ' x'.length };
  const fence = OPENS_FENCE.exec(opener)?.[0];
  if (!fence) return undefined;
  const closer = new RegExp(`^ {0,3}${fence.charAt(0)}{${fence.length},}[ \\t]*$`);
  let last = first + 1;
  while (last < lines.length && !closer.test(lines[last] ?? '')) last++;
  while (!lines[last]?.trim()) last--;
  return shapeAt('code', origin, last + 1 - first);
}

const ITEM = /^[\s>]*(?:[-*+]|\d+[.)])(?:\s|$)/;

/** A nested, quoted or numbered list cannot be cut into parts, so its length has a limit. */
function longList(part: readonly string[], first: number): Defect | undefined {
  if (part.length <= LIMITS.listItems || part.filter((line) => ITEM.test(line)).length <= LIMITS.listItems)
    return undefined;
  const description = `This list is longer than the limit of ${LIMITS.listItems.toLocaleString('en')} items`;
  return unreadable(first + 1, description, 'Split it with headings');
}

function nextStart(lines: readonly string[], from: number): number {
  for (let at = from; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (line && (ALWAYS_STARTS.test(line) || (lines[at - 1] === '' && STARTS_AFTER_BLANK.test(line))))
      return at;
  }
  return lines.length;
}

function partAt(
  part: readonly string[],
  origin: Origin,
  isLast: boolean,
  parse: Parse,
): Shape[] | Defect | undefined {
  const only = part.length === 1 || (part.length === 2 && part[1] === '') ? part[0] : undefined;
  // Half of a spec is items of one line.
  if (only === '- x')
    return [
      shapeAt('listItem', origin, 1, [
        shapeAt('paragraph', { lines: origin.lines, columns: origin.columns + 2 }, 1),
      ]),
    ];
  const refusal = longList(part, origin.lines);
  const inside = insideItem(part);
  if (refusal || !inside) return refusal ?? parsed(part, origin, isLast, parse);
  const children = shapesIn(inside.lines, { ...origin, columns: origin.columns + inside.width }, parse);
  if (!Array.isArray(children)) return children;
  return [shapeAt('listItem', origin, (children.at(-1)?.endLine ?? 0) - origin.lines, children)];
}

function shapesIn(
  lines: readonly string[],
  { lines: above, columns }: Origin,
  parse: Parse,
): Shape[] | Defect {
  const tree: Shape[] = [];
  for (let first = 0, least = 1; first < lines.length;) {
    const origin = { lines: above + first, columns };
    const closed = closedAt(lines, first, origin);
    const next = closed ? closed.endLine - above : nextStart(lines, first + least);
    const shapes = closed ? [closed] : partAt(lines.slice(first, next), origin, next === lines.length, parse);
    if (!shapes) {
      // Doubling keeps a comment that runs over many headings linear.
      least = (next - first) * 2;
      continue;
    }
    if (!Array.isArray(shapes)) return shapes;
    for (const shape of shapes) tree.push(shape);
    first = next;
    least = 1;
  }
  return tree;
}

/** The same shapes as `parseWhole` gives for these lines, or why that would take too long. */
export async function treeOf(lines: readonly string[]): Promise<Shape[] | Defect> {
  const top = { lines: 0, columns: 0 };
  const unknown: string[] = [];
  const tree = shapesIn(lines, top, (text) => known.get(text) ?? (unknown.push(text), []));
  if (!unknown.length) return tree;
  const { parseWhole } = await import('./remark.js');
  return shapesIn(lines, top, (text) => {
    const shapes = known.get(text) ?? parseWhole(text);
    if (text.length <= KEPT.characters && known.size < KEPT.parts) known.set(text, shapes);
    return shapes;
  });
}
