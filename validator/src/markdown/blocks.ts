import type { Block, Section } from '../model/outline.js';
import { normalise } from './inline.js';
import { bulletOf, hasBox, listItem, startsWithDot, type Leniency } from './list-item.js';
import type { Shape } from './remark.js';
import { render } from './render.js';
import type { Source, Span } from './source.js';
import { unwrap } from './unwrap.js';

const FENCE = /^(?:`{3,}|~{3,})/;
const OPENING_FENCE = /^(`{3,}|~{3,})\s*(\S*)/;
const HEADING_OPENER = /^(?:#(?=\s|$)|#{2,6}|<h[1-6]\b[^<>]*>)/;
const HEADING_CLOSER = /\s#+$|<\/h[1-6]>$/;
const CELL_DIVIDER = /(?<!\\)\|/;
/** A sentence or a field above `---` was meant as text above a rule, whatever CommonMark makes of it. */
const NOT_A_TITLE = /^[*_[]|[.。]\s*$/;
const STRUCTURE = /^\s*(?:#{1,6} |[-*+] \[.\]|[-*+] \*\*[A-Z]+-\d)/;
/** `_Requirements: 1.2_`, `- **Files:** …`, `Depends on: 3`. */
const DETAIL = /^\s*(?:[-*+] )?(?:\\?[_*]{1,2}\p{L}[\p{L} ]{1,30}\**|Depends on|Requirements)[:：]/u;

const DEFINITION = /^\*\*[A-Z]+-\d|\b(?:SHALL|MUST)\b/;

/** Where the next block goes. */
interface Context {
  siblings?: Block[];
  quoted?: true;
  /** Only markdown's own bullets start an item. */
  strict?: boolean;
}

function leniencyIn({ strict, siblings }: Context, outside: boolean): Leniency {
  if (strict) return 'none';
  return siblings && !outside ? 'boxed' : 'all';
}

function cellsOf(row: string): string[] {
  const cells = normalise(row).trim().split(CELL_DIVIDER);
  return cells
    .slice(cells[0] === '' ? 1 : 0, cells.at(-1) === '' ? -1 : undefined)
    .map((cell) => render(cell).text.replaceAll('\r', ' ').trim());
}

function closeRanges(blocks: Block[]): void {
  for (const block of blocks) {
    closeRanges(block.children);
    block.endLine = Math.max(block.endLine, block.children.at(-1)?.endLine ?? 0);
  }
}

function closes(fence: string, line: string): boolean {
  const closer = line.replace(/^[\s>]*/, '').trimEnd();
  return closer.startsWith(fence) && FENCE.exec(closer)?.[0] === closer;
}

/** Indented too far, but a task, its details or a requirement all the same. */
function isIndentedText(lines: readonly string[], { siblings }: Context): boolean {
  const first = bulletOf(lines[0] ?? '', 'boxed')?.rest ?? '';
  if (hasBox(first) || DEFINITION.test(first)) return true;
  return siblings !== undefined && lines.some((line) => DETAIL.test(line));
}

/** Turns remark's tree of the skeleton into blocks, with the text taken from the source. */
export function buildBlocks(tree: readonly Shape[], source: Source, strict: boolean): Block[] {
  const top: Block[] = [];
  const sections: Section[] = [];
  const lastContentLine = source.lines.findLastIndex((line) => line.trim() !== '') + 1;

  const add = (block: Block, { siblings }: Context): void =>
    void (siblings ?? sections.at(-1)?.children ?? top).push(block);
  const typed = (line: number): string => source.lines[line - 1] ?? '';

  function spansOf(node: Shape, { quoted }: Context, last = node.endLine): Span[] {
    const spans: Span[] = [];
    for (let line = node.line; line <= last; line++) {
      const column = line === node.line ? node.column : quoted ? typed(line).search(/[^\s>]|$/) : 0;
      const text = source.take(line, column);
      if (text.trim()) spans.push({ line, text });
    }
    return spans;
  }

  /**
   * CommonMark folds into a paragraph some lines that their author meant to stand alone: a bullet indented
   * too far, a field right below a list, text right below a quote. Each starts a run of its own.
   */
  function runsOf(spans: Span[], context: Context): { spans: Span[]; outside: boolean }[] {
    const runs: { spans: Span[]; outside: boolean }[] = [];
    for (const span of spans) {
      const current = runs.at(-1);
      const leaves = context.quoted
        ? !/^\s*>/.test(typed(span.line))
        : context.siblings && (span.text.startsWith('**') || (!context.strict && startsWithDot(span.text)));
      const outside = current !== undefined && (current.outside || Boolean(leaves));
      if (!current || outside !== current.outside || bulletOf(span.text, leniencyIn(context, outside)))
        runs.push({ spans: [span], outside });
      else current.spans.push(span);
    }
    return runs;
  }

  function addRuns(runs: ReturnType<typeof runsOf>, context: Context): void {
    for (const { spans, outside } of runs) {
      const [first, ...rest] = spans;
      const place = outside ? {} : context;
      const bullet = first && bulletOf(first.text, leniencyIn(context, outside));
      if (bullet)
        add(listItem([{ ...first, text: bullet.rest }, ...rest], first.line, bullet.ordinal), place);
      else add(Object.assign(unwrap('prose', spans), place.quoted && { quoted: true as const }), place);
    }
  }

  const addText = (spans: Span[], context: Context): void => addRuns(runsOf(spans, context), context);

  function addHeading(node: Shape, context: Context): void {
    const isSetext = node.endLine > node.line;
    const spans = spansOf(node, context, node.endLine - (isSetext ? 1 : 0));
    const [span] = spans;
    if (
      !span ||
      context.quoted ||
      (isSetext && (spans.length > 1 || context.siblings || NOT_A_TITLE.test(span.text)))
    ) {
      return addText(spans, context);
    }
    const text = span.text.trim().replace(HEADING_OPENER, '').replace(HEADING_CLOSER, '');
    while ((sections.at(-1)?.level ?? 0) >= node.depth) sections.pop();
    const section: Section = Object.assign(unwrap('section', [{ line: span.line, text }]), {
      level: node.depth,
    });
    add(section, {});
    sections.push(section);
  }

  function addItem(node: Shape, context: Context): void {
    const first = node.children[0];
    // `- text` above a line of dashes is a heading to CommonMark, and still a list item to its author.
    const isText = first?.type === 'paragraph' || (first?.type === 'heading' && first.endLine > first.line);
    const { quoted } = context;
    const item: Context = { siblings: [], quoted, strict };
    const hidden = source.isHidden(node.line);
    const runs = isText
      ? runsOf(spansOf(first, item, first.endLine - (first.type === 'heading' ? 1 : 0)), item)
      : [];
    const ordinal = /^\s*(\d+)/.exec(typed(node.line).slice(node.column))?.[1];
    const block = hidden ? undefined : listItem(runs.shift()?.spans ?? [], node.line, ordinal);
    const inner = block ? { siblings: block.children, quoted, strict } : context;
    if (block) add(block, context);
    if (runs.length) addRuns(runs, inner);
    node.children.slice(Number(isText)).forEach((child) => visit(child, inner));
  }

  function addTable(node: Shape, context: Context): void {
    const [header, ...rows] = node.children.flatMap((row) => spansOf(row, context));
    if (!header) return;
    const children = rows.map((row): Block =>
      Object.assign(unwrap('row', [row]), { cells: cellsOf(row.text) }),
    );
    add({ ...unwrap('table', [header]), header: cellsOf(header.text), children }, context);
  }

  function addCode(node: Shape, context: Context): void {
    const { line, endLine } = node;
    const [, fence, language = ''] = OPENING_FENCE.exec(typed(line).slice(node.column)) ?? [];
    if (source.isHidden(line)) return void spansOf(node, context);
    if (!fence && isIndentedText(source.lines.slice(line - 1, endLine), context))
      return addText(spansOf(node, context), context);
    const closed = fence && endLine > line && closes(fence, typed(endLine));
    const content = source.lines.slice(fence ? line : line - 1, closed ? endLine - 1 : endLine);
    if (fence && !closed && endLine >= lastContentLine && line < lastContentLine) {
      source.defects.push({
        kind: 'unclosed',
        line,
        description: 'This code fence is never closed, so the rest of the file is read as an example',
        suggestion: `Close it with ${fence.slice(0, 10)}, or look above for a fence that lacks its partner`,
        ...(!content.some((text) => STRUCTURE.test(text)) && { harmless: true }),
      });
    }
    add(
      {
        kind: 'code',
        line: fence ? line : line - 1,
        endLine,
        lines: [],
        text: content.join('\n'),
        children: [],
        language: language.toLowerCase(),
      },
      context,
    );
  }

  function visit(node: Shape, context: Context): void {
    if (node.type === 'heading') addHeading(node, context);
    else if (node.type === 'paragraph' || node.type === 'html') addText(spansOf(node, context), context);
    else if (node.type === 'listItem') addItem(node, context);
    else if (node.type === 'table') addTable(node, context);
    else if (node.type === 'code') addCode(node, context);
    else if (node.type === 'blockquote')
      for (const child of node.children) visit(child, { ...context, quoted: true });
  }

  for (const node of tree) visit(node, { strict });
  closeRanges(top);
  return top;
}
