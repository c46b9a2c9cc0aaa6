// The file paths that a spec mentions, and what it says is to happen to them. Code blocks are left out.
import { codeSpans } from '../markdown/inline.js';
import { walk } from '../markdown/outline.js';
import { memoize } from '../model/collections.js';
import type { Block, Line } from '../model/outline.js';
import type { Document, Item } from '../model/spec.js';
import { intentBetween, intentOfLabel, isHedged, sentenceAround, type Intent } from './path-intents.js';
import { pathsWritten, type PathKind } from './path-shapes.js';

export type { Intent, PathKind };

export interface PathMention {
  /** As written, with `/`, and without `./`, a line number or a closing slash. It may be only a file's name. */
  path: string;
  kind: PathKind;
  line: number;
  /** Absent where the text does not say. */
  intent?: Intent;
  /** Given as an example, a choice or a condition, denied, or struck out. */
  hedged: boolean;
}

const LONGEST_LABEL = 60;
const STRUCK_OUT = /~~[^~]/;

function pathsInLines(lines: readonly Line[], inherited?: Intent): PathMention[] {
  const text = lines.map((line) => line.text).join(' ');
  let offset = 0;
  return lines.flatMap(({ line, text: own, raw }) => {
    const base = offset;
    offset += own.length + 1;
    return pathsWritten(own, new Set(codeSpans(raw))).map(({ path, kind, start, end }) => {
      const [before, after] = sentenceAround(text, base + start, base + end);
      const hedged = isHedged(`${before} ${after}`) || STRUCK_OUT.test(raw);
      return { path, kind, line, hedged, intent: intentBetween(before, after) ?? inherited };
    });
  });
}

export function pathsInLine(line: Line): PathMention[] {
  return pathsInLines([line]);
}

/** What a block says of those below or after it: `### New files`, `**Files to modify:**`. */
function labelIntent({ kind, text, lines }: Block): Intent | undefined {
  const label = (kind === 'prose' ? lines.at(-1)?.text : text) ?? '';
  if (label.length > LONGEST_LABEL) return undefined;
  const isLabel =
    label.endsWith(':') || /files?\b|ファイル|文件|파일|arquivos?/i.test(label) || !label.includes(' ');
  return isLabel ? intentOfLabel(label) : undefined;
}

function collect(
  blocks: readonly Block[],
  inherited: Intent | undefined,
  found: PathMention[],
): PathMention[] {
  let introduced: Intent | undefined;
  for (const block of blocks) {
    if (block.kind === 'section' || block.kind === 'prose') introduced = undefined;
    const cells = block.kind === 'row' ? block.cells.filter((cell) => cell.length <= 20) : [];
    const stated = intentOfLabel(cells.join(' '));
    const around = introduced ?? inherited;
    for (const mention of pathsInLines(block.lines, around))
      found.push(stated ? { ...mention, intent: stated } : mention);
    if (block.kind === 'prose') introduced = labelIntent(block);
    // A heading speaks only for what stands right below it.
    const below = block.kind === 'section' ? labelIntent(block) : (labelIntent(block) ?? around);
    collect(block.children, below, found);
  }
  return found;
}

/** The paths in these blocks and all that is in them, in the order of the file. The result is shared. */
export const pathsInBlocks = memoize((blocks: readonly Block[]): readonly PathMention[] =>
  collect(blocks, undefined, []),
);

export function pathsInDocument({ outline }: Document): readonly PathMention[] {
  return pathsInBlocks(outline.blocks);
}

/** The paths that an item mentions. Pass its parts, such as subtasks, to leave theirs out. */
export function pathsInItem(item: Item, parts: readonly Item[] = []): readonly PathMention[] {
  if (item.text !== undefined) return pathsInLine({ line: item.at.line, text: item.text, raw: item.text });
  const theirs = new Set(
    parts.flatMap(({ blocks }) => walk(blocks)).flatMap(({ lines }) => lines.map(({ line }) => line)),
  );
  return pathsInBlocks(item.blocks).filter(({ line }) => !theirs.has(line));
}
