// A summary is text, so what markdown would take for structure gets a backslash on its way into a file.
import { normalise, outsideCode } from '../../markdown/inline.js';

const OPENS_BLOCK = /^\s*(?:[-+*#>=|:_<]|```|~~~|\d+[.)](?:\s|$))/;
/** The backslash of `1\.` goes after the number. */
const LINE_START = /^(\d*)(\\*)/;
const COMMENT_OPENER = /<(\\*)!--/g;

const opensBlock = (line: string): boolean => OPENS_BLOCK.test(normalise(line.replace(LINE_START, '$1')));

function changeOpeners(line: string, change: (backslashes: string) => string): string {
  const visible = outsideCode(line);
  return line.replace(COMMENT_OPENER, (opener, backslashes: string, at: number) =>
    visible[at] === '<' ? `<${change(backslashes)}!--` : opener,
  );
}

export const escapeComments = (line: string): string => changeOpeners(line, (found) => `${found}\\`);
export const unescapeComments = (line: string): string => changeOpeners(line, (found) => found.slice(1));

export const escapeStart = (line: string): string =>
  opensBlock(line) ? line.replace(LINE_START, '$1$2\\') : line;
export const unescapeStart = (line: string): string =>
  opensBlock(line) ? line.replace(/^(\d*)\\/, '$1') : line;

/** A line without the comments that start in it. */
export function withoutComments(line: string): string {
  const visible = outsideCode(line);
  let [kept, from] = ['', 0];
  for (let start = visible.indexOf('<!--'); start >= 0; start = visible.indexOf('<!--', from)) {
    const end = line.indexOf('-->', start);
    if (end < 0) break;
    kept += line.slice(from, start);
    from = end + '-->'.length;
  }
  return kept + line.slice(from);
}
