// Inline markdown is read here rather than by remark, whose inline parser is slow and, on brackets, quadratic.
import { decodeString } from 'micromark-util-decode-string';
import type { Mark } from '../model/outline.js';
import { matchesIn } from '../text/pattern.js';
import { CODE_SPAN, normalise } from './inline.js';

/** Text with `\n` where its source had one, and `\r` where it had `<br>`. */
export interface Rendered {
  text: string;
  marks: Mark[];
}

/** Any other tag, such as `<dependencies>` or the `<T>` of a type, is text. */
const TAG_MARKS: Record<string, Mark['kind'] | undefined> = {
  ...{ b: 'bold', strong: 'bold', i: 'italic', em: 'italic', a: 'link' },
  ...{ s: 'struck', del: 'struck', strike: 'struck', code: 'code', kbd: 'code', tt: 'code' },
  ...Object.fromEntries(
    ['span', 'u', 'ins', 'sub', 'sup', 'mark', 'small', 'font', 'abbr'].map((tag) => [tag, undefined]),
  ),
};
const LINK_TEXT = /(?:[^[\]`\\]|\\[^]|`[^`]{1,200}`){0,500}/;
const LINK_TARGET = /<[^<>\n]{0,1000}>|(?:[^()\s\\]|\\\S|\([^()\s]{0,100}\)){0,1000}/;
const TOKEN = new RegExp(
  [
    CODE_SPAN.source,
    String.raw`!?\[(${LINK_TEXT.source})\]\((${LINK_TARGET.source})(?:\s"[^"]{0,200}")?\)`,
    String.raw`<\/?(${Object.keys(TAG_MARKS).join('|')}|br|BR)(?:\s[^<>]{0,500})?\/?>`,
    /<(https?:\/\/[^\s<>]{1,1000})>/.source,
    /\\[!-/:-@[-`{-~]|&#?\w{1,31};|\*+|_+|~~/.source,
  ].join('|'),
  'g',
);
/** Nothing but whole bold stretches and code spans, as most marked text has. These need no pairing. */
const SIMPLE_MARK = /(?<![/`])(?:\*\*([^\s/.,*_`[~\\<&][^*_`[~\\<&]*)\*\*(?!\*)|`([^`]{1,1000})`(?!`))/g;
const MAY_BE_MARKED = /[*_`[~\\<&]/;
const HREF = /\bhref=["']([^"']*)/;

/** The text in pieces, so that an opening mark can be taken out once its partner turns up. */
interface Draft {
  pieces: string[];
  /** From one piece up to another. */
  marks: Mark[];
  /** The piece of each mark or tag that waits for its partner. */
  open: Map<string, number>;
}

const lineBreaksIn = (text: string): string => text.replace(/[^\n]+/g, '');

function close(draft: Draft, key: string, kind: Mark['kind'] | undefined): void {
  const start = draft.open.get(key) ?? 0;
  const opener = draft.pieces[start] ?? '';
  const target = kind === 'link' ? HREF.exec(opener)?.[1] : undefined;
  if (kind) addMark(draft, kind, start, target || undefined);
  draft.pieces[start] = lineBreaksIn(opener);
  draft.open.delete(key);
}

function kindOfRun(run: string): Mark['kind'] {
  if (run === '~~') return 'struck';
  return run.length === 1 ? 'italic' : 'bold';
}

/** An unpaired mark, as in `2.*` or `snake_case`, is text. */
function addEmphasis(draft: Draft, run: string, before: string, after: string): void {
  const isUnderscore = run.startsWith('_');
  const mayClose = (/\S/.test(before) || run === '**') && !(isUnderscore && /^(?:[\w/]|\.\w)/.test(after));
  const mayOpen = /^[^\s/.,]/.test(after) && !(isUnderscore || run === '*' ? /[\w/.]/ : /\//).test(before);
  const parts = run.length === 3 ? [run.slice(1), run.slice(2)] : [run];
  for (const part of parts) {
    if (mayClose && draft.open.has(part)) close(draft, part, kindOfRun(part));
    else {
      if (mayOpen) draft.open.set(part, draft.pieces.length);
      draft.pieces.push(part);
    }
  }
}

function addTag(draft: Draft, tag: string, name: string): void {
  if (name.toLowerCase() === 'br') draft.pieces.push(`\r${lineBreaksIn(tag)}`);
  else if (tag.startsWith('</') && draft.open.has(name)) {
    close(draft, name, TAG_MARKS[name]);
    draft.pieces.push(lineBreaksIn(tag));
  } else {
    if (!tag.startsWith('</')) draft.open.set(name, draft.pieces.length);
    draft.pieces.push(tag);
  }
}

/** Marks the pieces from `start` on. */
function addMark(draft: Draft, kind: Mark['kind'], start: number, target?: string): void {
  const end = draft.pieces.length;
  draft.marks.push(target === undefined ? { kind, start, end } : { kind, start, end, target });
}

function addToken(draft: Draft, match: RegExpExecArray): void {
  const { 0: token, 2: code, 3: label, 4: target = '', 5: tag, 6: address, index, input } = match;
  const { pieces } = draft;
  if (code !== undefined) addMark(draft, 'code', pieces.push(code) - 1);
  else if (address) addMark(draft, 'link', pieces.push(address) - 1, address);
  else if (label !== undefined) {
    const start = pieces.length;
    addText(draft, label);
    addMark(draft, 'link', start, decodeString(target.replace(/^<(.*)>$/, '$1')));
    pieces.push(lineBreaksIn(token).slice(lineBreaksIn(label).length));
  } else if (tag) addTag(draft, token, tag);
  else if (token.startsWith('\\')) pieces.push(token.slice(1));
  else if (token.startsWith('&')) pieces.push(normalise(decodeString(token).replace(/[\n\r]/g, ' ')));
  else {
    const end = index + token.length;
    addEmphasis(draft, token, input[index - 1] ?? ' ', input.slice(end, end + 2) || ' ');
  }
}

function addText(draft: Draft, source: string): void {
  let from = 0;
  matchesIn(source, TOKEN).forEach((match) => {
    draft.pieces.push(source.slice(from, match.index));
    addToken(draft, match);
    from = match.index + match[0].length;
  });
  draft.pieces.push(source.slice(from));
}

function renderSimple(source: string): Rendered | undefined {
  const marks: Mark[] = [];
  let text = '';
  let from = 0;
  for (const { 0: whole, 1: bold, 2: code = '', index } of matchesIn(source, SIMPLE_MARK)) {
    const between = source.slice(from, index);
    if (MAY_BE_MARKED.test(between)) return undefined;
    const start = text.length + between.length;
    text += between + (bold ?? code);
    marks.push({ kind: bold ? 'bold' : 'code', start, end: text.length });
    from = index + whole.length;
  }
  const rest = source.slice(from);
  return MAY_BE_MARKED.test(rest) ? undefined : { text: text + rest, marks };
}

/** Inline markdown as it reads. */
export function render(source: string): Rendered {
  if (!MAY_BE_MARKED.test(source)) return { text: source, marks: [] };
  const simple = renderSimple(source);
  if (simple) return simple;
  const draft: Draft = { pieces: [], marks: [], open: new Map() };
  addText(draft, source);
  const offsets = [0];
  let length = 0;
  draft.pieces.forEach((piece) => offsets.push((length += piece.length)));
  draft.marks.forEach((mark) => {
    mark.start = offsets[mark.start] ?? 0;
    mark.end = offsets[mark.end] ?? 0;
  });
  const text = draft.pieces.join('');
  return { text, marks: draft.marks.sort((a, b) => a.start - b.start || b.end - a.end) };
}
