import type { Block, Comment, Outline } from '../model/outline.js';
import { mergeConflict } from '../workspace/conflict.js';
import { buildBlocks } from './blocks.js';
import { unreadableOutline, walk } from './outline.js';
import { pastLimit, skeleton } from './skeleton.js';
import { createSource, type Source } from './source.js';
import { treeOf } from './tree.js';

/** A no-break or full-width space after `##` or `-`, which markdown would not take for the end of the mark. */
const ODD_SPACE_AFTER_MARK = /^([ \t]{0,40}(?:#{1,6}|[-*+>]|\d{1,9}[.)]))[\u00a0\u3000]/gm;

/** How many lines the front matter takes. A file may also open with a rule, above text that is no YAML. */
function frontMatterLength(lines: readonly string[]): number {
  if (!/^---[a-z]*\s*$/i.test(lines[0] ?? '')) return 0;
  const end = lines.findIndex((line, index) => index > 0 && /^---\s*$/.test(line));
  const firstEntry = lines.slice(1, Math.max(end, 1)).find((line) => /^\s*[^\s#]/.test(line));
  const isData =
    lines[0]?.trim() !== '---' ||
    firstEntry === undefined ||
    /^\s*(?:[<{]|["']?[\p{L}_$][\p{L}\p{N}_. -]*["']?:)/u.test(firstEntry);
  const isTitled = firstEntry === undefined && lines.slice(1, Math.max(end, 1)).some((line) => line === '');
  return isData && !isTitled ? end + 1 : 0;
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

/** The outline of markdown with `\n` line ends. */
export async function parseMarkdown(text: string): Promise<Outline> {
  const lines = text.replace(ODD_SPACE_AFTER_MARK, '$1 ').split('\n');
  const refusal = pastLimit(lines);
  if (refusal) return unreadableOutline(refusal);

  const bones = skeleton(lines);
  const length = frontMatterLength(lines);
  if (length) bones.splice(0, length, '---', ...Array<string>(length - 2).fill(''), '---');
  else if (bones[0]?.startsWith('---')) bones[0] = '';
  const front = length
    ? (await import('./front-matter.js')).readFrontMatter(lines.slice(0, length))
    : undefined;

  const source = createSource(lines);
  const parsed = bones.join('\n');
  const blocks = buildBlocks(treeOf(bones), parsed, source);
  const isExample = (line: number): boolean =>
    walk(blocks).some((block) => block.kind === 'code' && block.line < line && line <= block.endLine);
  const conflict = mergeConflict(lines, isExample);
  return {
    ...(front?.frontMatter && { frontMatter: front.frontMatter }),
    blocks,
    comments: [...(front?.comments ?? []), ...placeComments(source.comments, blocks)],
    defects: conflict ? [conflict] : [...(front?.defect ? [front.defect] : []), ...source.defects],
  };
}
