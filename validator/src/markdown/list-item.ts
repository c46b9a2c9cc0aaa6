import type { ListItem } from '../model/outline.js';
import { normalise } from './inline.js';
import type { Span } from './source.js';
import { unwrap } from './unwrap.js';

/** A formatter that does not know the box escapes it, and may turn the `*` after it into `_`. */
const BOX = /\\?\[ ?([xX~\-/>!?✓✔✅]|&nbsp;| )? ?\\?\](?!\()(\\?\*(?!\*)|\\?_(?= ))?|([☐☑☒])\uFE0F?/u;
/** What may stand before the box: emphasis around the whole task, or its number. */
const BEFORE_BOX = /(?:\*\*|~~)?(?:(?:T-?)?\d[\d.]{0,12}[a-z]?:?(?:\*\*)? )?/;
const CHECKBOX = new RegExp(`^(${BEFORE_BOX.source})(?:${BOX.source})\\s*`, 'u');
const BOX_INPUT = /^<input\b[^<>]{0,100}\bcheckbox\b[^<>]{0,100}>/;

const BULLET = /^\s*(?:[-*+]|(\d{1,3})[.)])\s+/;
const DOT = /^[•◦▪‣●・○■]/;
/** No bullets to markdown, and bullets to the eye: `•`, `1、`, an escaped `1\.` or `\-`, `-[ ]`, `– [ ]`. */
const LOOSE_BULLET =
  /^\s*(?:[•◦▪‣●・○■]\s*|(?:\\-|(\d{1,3})\\[.)])\s+|(?:[-*+]|[–—] |(\d{1,3})\.)(?=\\?\[[ xX]\\?\] )|(\d{1,3})、(?!\d))/;

export interface Bullet {
  ordinal?: string;
  /** The line after the bullet. */
  rest: string;
}

/** Which loose bullets count: in a list one may be text, unless it has a box and was not escaped. */
export type Leniency = 'all' | 'boxed' | 'none';

/** The bullet that a line of a paragraph starts with. */
export function bulletOf(line: string, leniency: Leniency): Bullet | undefined {
  const text = normalise(line);
  const strict = BULLET.exec(text);
  const match = strict ?? (leniency === 'none' ? null : LOOSE_BULLET.exec(text));
  if (!match) return undefined;
  const rest = text.slice(match[0].length);
  const counts = strict ?? (leniency === 'all' || (CHECKBOX.test(rest) && !match[0].includes('\\')));
  return counts ? { ordinal: match[1] ?? match[2] ?? match[3], rest } : undefined;
}

export const startsWithDot = (line: string): boolean => DOT.test(line);
export const hasBox = (text: string): boolean => CHECKBOX.test(text);

/** The item whose first paragraph is `spans`, without its bullet. */
export function listItem(spans: Span[], line: number, ordinal: string | undefined): ListItem {
  const first = spans[0];
  const start = normalise(first?.text ?? '').trimStart();
  const typed = start.startsWith('<')
    ? start.replace(BOX_INPUT, (tag) => (tag.includes('checked') ? '[x]' : '[ ]'))
    : start;
  const {
    0: box,
    1: before = '',
    2: sign = ' ',
    3: optional,
    4: symbol,
  } = CHECKBOX.exec(typed) ?? ([] as string[]);
  const rest = before + typed.slice(box?.length);
  const text = rest.startsWith('****') ? rest.replace(/^\*{4}\s+/, '') : rest;
  const item: ListItem = unwrap('item', first ? spans.with(0, { line: first.line, text }) : [], line);
  if (ordinal) item.ordinal = Number(ordinal);
  if (box) item.box = symbol && symbol !== '☐' ? 'x' : sign.replace('&nbsp;', ' ').toLowerCase();
  if (optional) item.optional = true;
  return item;
}
