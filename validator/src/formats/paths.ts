// The file paths that a spec mentions, and what it says is to happen to them. Code blocks are left out.
import { walk } from '../markdown/outline.js';
import { statementsOf } from '../markdown/statements.js';
import { lineAt, markAt, marked } from '../markdown/text.js';
import { memoize } from '../model/collections.js';
import type { Block, RichText } from '../model/outline.js';
import type { Document, Item } from '../model/spec.js';
import { intentBetween, intentOfLabel, isHedged, sentenceAround, type Intent } from './path-intents.js';
import { mayNamePath, pathsWritten, type PathKind } from './path-shapes.js';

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

/** Few blocks name a path, so what the labels around one say is worked out only when asked. */
type Said = () => Intent | undefined;
const NOTHING: Said = () => undefined;

function once(said: Said): Said {
  let known: [Intent | undefined] | undefined;
  return () => (known ??= [said()])[0];
}

/** A string in a piece of code, such as `file="a.py"`, is data. */
function isValue(statement: RichText, start: number, end: number): boolean {
  const { text } = statement;
  const isQuoted = /["']/.test(text.charAt(start - 1)) && text[end] === text[start - 1];
  return isQuoted && markAt(statement, 'code', start - 1) !== undefined;
}

/** What the text itself says, which is asked both for its document and for its item. */
const ownPathsIn = memoize((statement: RichText): PathMention[] => {
  const { text } = statement;
  const spans = new Set(marked(statement, 'code').map((span) => span.text));
  return pathsWritten(text, spans).map(({ path, kind, start, end }) => {
    const [before, after] = sentenceAround(text, start, end);
    const hedged =
      isValue(statement, start, end) ||
      isHedged(`${before} ${after}`) ||
      markAt(statement, 'struck', start) !== undefined;
    return { path, kind, line: lineAt(statement, start), hedged, intent: intentBetween(before, after) };
  });
});

export function pathsInText(statement: RichText, inherited = NOTHING): PathMention[] {
  if (!mayNamePath(statement.text)) return [];
  return ownPathsIn(statement).map((own) => (own.intent ? own : { ...own, intent: inherited() }));
}

/** What a block says of those below or after it: `### New files`, `**Files to modify:**`. */
function labelIntent(block: Block): Intent | undefined {
  const label = (block.kind === 'prose' ? statementsOf(block).at(-1)?.text : block.text) ?? '';
  if (label.length > LONGEST_LABEL) return undefined;
  const isLabel =
    label.endsWith(':') || /files?\b|ファイル|文件|파일|arquivos?/i.test(label) || !label.includes(' ');
  return isLabel ? intentOfLabel(label) : undefined;
}

function collect(blocks: readonly Block[], inherited: Said, found: PathMention[]): PathMention[] {
  let introduced = NOTHING;
  for (const block of blocks) {
    if (block.kind === 'section' || block.kind === 'prose') introduced = NOTHING;
    if (block.kind !== 'prose' && !block.children.length && !mayNamePath(block.text)) continue;
    const [above, own] = [introduced, once(() => labelIntent(block))];
    const around: Said = () => above() ?? inherited();
    const mentions = statementsOf(block).flatMap((statement) => pathsInText(statement, around));
    const cells =
      mentions.length && block.kind === 'row' ? block.cells.filter((cell) => cell.length <= 20) : [];
    const stated = cells.length ? intentOfLabel(cells.join(' ')) : undefined;
    for (const mention of mentions) found.push(stated ? { ...mention, intent: stated } : mention);
    if (block.kind === 'prose') introduced = own;
    // A heading speaks only for what stands right below it.
    if (block.children.length)
      collect(block.children, block.kind === 'section' ? own : () => own() ?? around(), found);
  }
  return found;
}

/** The paths in these blocks and all that is in them, in the order of the file. The result is shared. */
export const pathsInBlocks = memoize((blocks: readonly Block[]): readonly PathMention[] =>
  collect(blocks, NOTHING, []),
);

export function pathsInDocument({ outline }: Document): readonly PathMention[] {
  return pathsInBlocks(outline.blocks);
}

/** The paths that an item mentions. Pass its parts, such as subtasks, to leave theirs out. */
export function pathsInItem(item: Item, parts: readonly Item[] = []): readonly PathMention[] {
  if (item.text !== undefined) return pathsInText({ line: item.at.line, text: item.text });
  const theirs = new Set(
    parts.flatMap(({ blocks }) => walk(blocks)).flatMap(({ lines }) => lines.map(({ line }) => line)),
  );
  return pathsInBlocks(item.blocks).filter(({ line }) => !theirs.has(line));
}
