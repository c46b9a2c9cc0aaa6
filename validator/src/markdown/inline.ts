// Inline markdown is read here rather than by remark, whose inline parser is slow and, on brackets, quadratic.

const ODD_SPACE = /[\t\u00a0\u2000-\u200a\u202f\u3000]/g;
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
/** An en dash counts only inside an ID such as `FR–001`; between two IDs it marks a range. */
const ODD_HYPHEN = /[\u2010\u2011]|(?<=\b[A-Z]{1,8})[\u2012\u2013\u2212](?=\d)/g;

/** The plain form of the spaces, hyphens and punctuation that keyboards and editors substitute. */
export function normalise(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(ODD_SPACE, ' ')
    .replace(INVISIBLE, '')
    .replace(FULL_WIDTH, (character) => String.fromCharCode(character.charCodeAt(0) - 0xfee0))
    .replace(ODD_HYPHEN, '-');
}

const CODE_SPAN = /(?<![`\\])(`{1,3})(?!`)([^]{1,1000}?)(?<!`)\1(?!`)/g;
const LINK = /!?\[([^[\]]{0,500})\]\(((?:[^()\s]|\([^()\s]{0,100}\)){0,1000})(?: "[^"]{0,200}")?\)/g;
const MARK = /\\[!-/:-@[-`{-~]|\*+|_+|~~/g;

/** The content of each `code span`. */
export function codeSpans(raw: string): string[] {
  return raw.includes('`') ? [...raw.matchAll(CODE_SPAN)].map((match) => (match[2] ?? '').trim()) : [];
}

/** The text with each code span blanked out. */
export function outsideCode(raw: string): string {
  return raw.includes('`') ? raw.replace(CODE_SPAN, (span) => ' '.repeat(span.length)) : raw;
}

/** The text and target of each `[text](target)`. */
export function linksIn(raw: string): { text: string; target: string }[] {
  if (!raw.includes('](')) return [];
  return [...raw.matchAll(LINK)].map(([, text = '', target = '']) => ({ text: plain(text), target }));
}

/** Where emphasis marks and escapes stand. An unpaired mark, as in `2.*` or `snake_case`, is text. */
function marksIn(text: string): [start: number, end: number][] {
  const cuts: [number, number][] = [];
  const open = new Map<string, number>();
  for (const { 0: mark, index } of text.matchAll(MARK)) {
    const end = index + mark.length;
    const [before, after] = [text[index - 1] ?? ' ', text.slice(end, end + 2) || ' '];
    const inWord = mark.startsWith('_');
    const opener = open.get(mark);
    if (mark.startsWith('\\')) cuts.push([index, index + 1]);
    else if (
      opener !== undefined &&
      (/\S/.test(before) || mark === '**') &&
      !(inWord && /^(?:[\w/]|\.\w)/.test(after))
    ) {
      cuts.push([opener, opener + mark.length], [index, end]);
      open.delete(mark);
    } else if (/^[^\s/.,]/.test(after) && !(inWord || mark === '*' ? /[\w/.]/ : /\//).test(before))
      open.set(mark, index);
  }
  return cuts.sort((a, b) => a[0] - b[0]);
}

/** Inline markdown as it reads. Line breaks are kept. */
export function plain(raw: string): string {
  if (!/[*_`[~\\]/.test(raw)) return raw;
  const spans: string[] = [];
  const masked = raw
    .replace(CODE_SPAN, (_span, _ticks, code: string) => `\uE000${spans.push(code) - 1}\uE001`)
    .replace(
      LINK,
      (link, text: string) => text + '\n'.repeat(link.split('\n').length - text.split('\n').length),
    );
  let text = '';
  let from = 0;
  for (const [start, end] of marksIn(masked)) {
    text += masked.slice(from, start);
    from = end;
  }
  text += masked.slice(from);
  return spans.length
    ? text.replace(/\uE000(\d+)\uE001/g, (kept, index: string) => spans[Number(index)] ?? kept)
    : text;
}
