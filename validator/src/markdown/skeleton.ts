import { LIMITS, nestedTooDeep, unreadable } from '../model/limits.js';
import type { Defect } from '../model/outline.js';

/** The marks at the start of a line, which alone decide what block it belongs to. */
const BLOCK_MARKS = /^(?:[ \t]{0,600}(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))){0,70}[ \t]*(?:#{1,6}[ \t]+)?/;
/** Those of most lines, where a word follows them. */
const PLAIN_START = /^(?: {0,8}- |#{1,6} |)(?=(?:\*\*|`|\[[ x]\] \d?)?[A-Za-z.])/;
/** A rule, a heading's underline, an empty item or heading. */
const ONLY_MARKS = /^[-*+#=_ \t]*$|^\d{1,9}[.)][ \t]*$/;
/** Headings to their author: `###Title` with no space, and `<h3>Title</h3>` on a line of its own. */
const LOOSE_HEADING = /^(?:(#{2,6})\p{L}|<h([1-6])\b.{1,500}<\/h\2>\s*$)/u;
const SHORT_NUMBER = /(?<!\d)\d{1,3}(?!\d)/g;
const CELL = /(?=[^|\s])(?:\\.|[^|])+/g;
const TABLE_RULER = /^[\s>]{0,600}[-:|][-:| \t]*$/;
const CONTAINER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))/y;
/** Each level stands at least one column further in than the last, and a tab counts for four. */
const MAY_BE_DEEP = new RegExp(`^[ \\t>*+\\d.)-]{${LIMITS.nesting / 4}}`);
const MOST_COLUMNS = 200;

const isRuler = (line: string | undefined): boolean =>
  line !== undefined && line.includes('|') && line.includes('-') && TABLE_RULER.test(line);

/**
 * Each line cut down to what decides its block. remark then parses a fraction of the bytes, and the text is
 * taken from the source by position. HTML tags become text, so that `<details>` hides no list below it.
 */
export function skeleton(lines: readonly string[]): string[] {
  return lines.map((line, index) => {
    if (line === '') return line;
    if (isRuler(line)) return line.split('|').length <= MOST_COLUMNS ? line.replace(/-{4,}/g, '---') : 'x';
    return plainBone(line, lines[index + 1]) ?? markedBone(line, lines[index + 1]);
  });
}

function plainBone(line: string, next: string | undefined): string | undefined {
  const marks = line.includes('-->') || isRuler(next) ? null : PLAIN_START.exec(line);
  return marks ? `${marks[0]}x` : undefined;
}

function markedBone(line: string, next: string | undefined): string {
  const heading = LOOSE_HEADING.exec(line);
  if (heading && !line.includes('-->')) return `${heading[1] ?? '#'.repeat(Number(heading[2]))} x`;
  const marks = BLOCK_MARKS.exec(line)?.[0] ?? '';
  const rest = line.slice(marks.length);
  if (ONLY_MARKS.test(rest) || rest.startsWith('```') || rest.startsWith('~~~')) return line;
  const isComment = rest.startsWith('<!--');
  const words = isRuler(next) && !isComment ? rest.replace(CELL, 'x') : isComment ? '<!--' : 'x';
  const numbered = marks.replace(SHORT_NUMBER, (digits) => '1'.repeat(digits.length));
  return `${numbered}${words}${line.includes('-->') && !words.includes('|') ? '-->' : ''}`;
}

/** The first place past a limit. Checked before parsing, since the parser is quadratic there. */
export function pastLimit(lines: readonly string[]): Defect | undefined {
  if (lines.length > LIMITS.lines) {
    const description = `The file is longer than the limit of ${LIMITS.lines.toLocaleString('en')} lines`;
    return unreadable(1, description, 'Split it into smaller files');
  }
  if (lines.length <= LIMITS.tableRows && !lines.some((line) => MAY_BE_DEEP.test(line))) return undefined;
  const indents: number[] = [];
  let tableStart = 0;
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '' || /^ {0,3}(?:#|```|~~~)/.test(line)) tableStart = 0;
    else if (!tableStart && isRuler(line)) tableStart = index;
    else if (tableStart && index - tableStart > LIMITS.tableRows) {
      const description = `This table is longer than the limit of ${LIMITS.tableRows.toLocaleString('en')} rows`;
      return unreadable(tableStart, description, 'Split it into several tables');
    }
    if (/^[-*\s]*$/.test(line)) continue;
    CONTAINER.lastIndex = 0;
    for (let mark = CONTAINER.exec(line); mark; mark = CONTAINER.exec(line)) {
      const column = line.slice(0, mark.index + mark[0].search(/\S/)).replaceAll('\t', '    ').length;
      while ((indents.at(-1) ?? -1) >= column) indents.pop();
      if (indents.push(column) > LIMITS.nesting) return nestedTooDeep(index + 1);
    }
  }
  return undefined;
}
