// A summary is text, so what markdown would take for structure is escaped on its way into a file.
import { stripVTControlCharacters } from 'node:util';
import { normalise, outsideCode } from '../../markdown/inline.js';

const OPENS_BLOCK = /^\s*(?:[-+*#>=|:_<]|```|~~~|\d+[.)](?:\s|$))/;
/** The backslash of `1\.` goes after the number. */
const LINE_START = /^(\d*)(\\*)/;
const COMMENT_OPENER = /<\\*!--/g;

/** The `<` of raw HTML, which an address such as `<https://a.b>` is not; or an `&lt;` that was typed as such. */
const TAG_OPENER = /<(?=\/?[a-zA-Z][a-zA-Z\d-]*(?:[\s/>]|$)|\?|![a-zA-Z[])|&(?:amp;)*lt;/g;
const ESCAPED_TAG_OPENER = /&(?:amp;)*lt;/g;
const CONTROL = /[^\P{Cc}\t\n]/gu;

const opensBlock = (line: string): boolean => OPENS_BLOCK.test(normalise(line.replace(LINE_START, '$1')));

function changeOutsideCode(line: string, pattern: RegExp, change: (found: string) => string): string {
  const visible = outsideCode(line);
  return line.replace(pattern, (found, at: number) => (visible[at] === ' ' ? found : change(found)));
}

/** Text that cannot act on a terminal: colour codes are dropped, and any other control character shows as `�`. */
export const withoutControls = (text: string): string =>
  stripVTControlCharacters(text).replace(/\r\n?/g, '\n').replace(CONTROL, '\uFFFD');

/** A line in which no tag or comment opens. */
export function escapeHtml(line: string): string {
  const tagless = changeOutsideCode(withoutControls(line), TAG_OPENER, (found) =>
    found === '<' ? '&lt;' : `&amp;${found.slice(1)}`,
  );
  return changeOutsideCode(tagless, COMMENT_OPENER, (found) => `<\\${found.slice(1)}`);
}

export function unescapeHtml(line: string): string {
  const commented = changeOutsideCode(line, COMMENT_OPENER, (found) => found.replace('\\', ''));
  return changeOutsideCode(commented, ESCAPED_TAG_OPENER, (found) =>
    found === '&lt;' ? '<' : found.replace('amp;', ''),
  );
}

/** Text as one line of a paragraph or a bullet. */
export const asProse = (text: string): string =>
  escapeStart(escapeHtml(withoutControls(text).replace(/\s+/g, ' ').trim()));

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
