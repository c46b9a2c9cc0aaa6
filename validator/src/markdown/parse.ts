import type { Block, Comment, Outline } from '../model/outline.js';
import { mergeConflict } from '../workspace/conflict.js';
import { buildBlocks } from './blocks.js';
import { blocksAt, unreadableOutline, walk } from './outline.js';
import { pastLimit, skeleton } from './skeleton.js';
import { createSource, type Source } from './source.js';
import { treeOf } from './tree.js';

/** A no-break or full-width space after `##` or `-`, which markdown would not take for the end of the mark. */
const ODD_SPACE_AFTER_MARK = /^([ \t]{0,40}(?:#{1,6}|[-*+>]|\d{1,9}[.)]))[\u00a0\u3000]/gm;

/** One dash or arrow makes V8 keep a whole text, and each slice of it, in a form that patterns search more slowly. */
function linesOf(text: string): string[] {
  const lines = text.split('\n');
  return /[^\0-\xff]/.test(text) ? (JSON.parse(JSON.stringify(lines)) as string[]) : lines;
}

function placeComments(comments: Source['comments'], blocks: Block[]): Comment[] {
  const all = comments.length ? walk(blocks) : [];
  let next = 0;
  return comments.map(({ line, endLine, text, inline }) => {
    while ((all[next]?.line ?? Infinity) <= line) next++;
    const above = all[next - 1];
    const standsIn = above?.lines.some((own) => (inline ? own.line === line : own.line >= endLine));
    const block = standsIn ? above : all[next];
    return { line, text, about: { line: block?.line ?? line, endLine: block?.endLine ?? endLine } };
  });
}

/** The outline of markdown with `\n` line ends. In `strict` text, which a program wrote, `•` and `\-` are no bullets. */
export async function parseMarkdown(text: string, { strict = false } = {}): Promise<Outline> {
  const spaced = text.replace(ODD_SPACE_AFTER_MARK, '$1 ');
  const lines = linesOf(spaced);
  const refusal = pastLimit(lines);
  if (refusal) return unreadableOutline(refusal);

  const bones = skeleton(lines);
  const front = text.startsWith('---')
    ? (await import('./front-matter.js')).readFrontMatter(spaced)
    : undefined;
  if (front)
    bones
      .fill('', 0, front.length)
      .fill('---', 0, 1)
      .fill('---', front.length - 1, front.length);
  else if (bones[0]?.startsWith('---')) bones[0] = '';

  const tree = await treeOf(bones);
  if (!Array.isArray(tree)) return unreadableOutline(tree);
  const source = createSource(lines);
  const blocks = buildBlocks(tree, source, strict);
  const isExample = (line: number): boolean => {
    const block = blocksAt(blocks, line).at(-1);
    return block?.kind === 'code' && block.line < line;
  };
  const conflict = mergeConflict(lines, isExample);
  return {
    ...(front?.frontMatter && { frontMatter: front.frontMatter }),
    blocks,
    comments: [...(front?.comments ?? []), ...placeComments(source.comments, blocks)],
    defects: conflict ? [conflict] : [...(front?.defect ? [front.defect] : []), ...source.defects],
  };
}
