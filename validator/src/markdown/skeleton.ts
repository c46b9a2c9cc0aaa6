import { LIMITS, nestedTooDeep, unreadable } from '../model/limits.js';
import type { Defect } from '../model/outline.js';

/** The marks at the start of a line, which alone decide what block it belongs to. */
const BLOCK_MARKS = /^[-\s>*+#=_|:.)\d]{0,600}/;
const TABLE_RULER = /^[\s>]{0,600}[-:|][-:| \t]*$/;
const CONTAINER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))/y;
const MOST_COLUMNS = 200;

const isRuler = (line: string | undefined): boolean =>
  line !== undefined && line.includes('|') && line.includes('-') && TABLE_RULER.test(line);

/**
 * Each line cut down to what decides its block. remark then parses a fraction of the bytes, and the text is
 * taken from the source by position. HTML tags become text, so that `<details>` hides no list below it.
 */
export function skeleton(lines: readonly string[]): string[] {
  return lines.map((line, index) => {
    const isHeader = isRuler(lines[index + 1]) || isRuler(line);
    if (isHeader && line.split('|').length <= MOST_COLUMNS) return line.replace(/<(?!!--)/g, 'x');
    const marks = BLOCK_MARKS.exec(line)?.[0] ?? '';
    const rest = line.slice(marks.length);
    if (rest === '') return line;
    if (rest.startsWith('```') || rest.startsWith('~~~')) return line;
    return `${marks}${rest.startsWith('<!--') ? '<!--' : 'x'}${line.includes('-->') ? '-->' : ''}`;
  });
}

/** The first place past a limit. Checked before parsing, since the parser is quadratic there. */
export function pastLimit(lines: readonly string[]): Defect | undefined {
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
