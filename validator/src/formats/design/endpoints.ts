import { sectionsAt, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { memoize } from '../../model/collections.js';
import type { Block, Section } from '../../model/outline.js';
import type { Document } from '../../model/spec.js';
import { ownBlocks, wholeText } from '../keywords.js';

export interface Endpoint {
  method: string;
  path: string;
  line: number;
  block: Block;
  /** What the design says of it there, code and table headers included. */
  text: string;
}

const API_TITLE = /\bAPIs?\b|endpoints?|\broutes\b|\brotas\b|contracts?\b|エンドポイント|接口/i;
/** At the start of a line, or after a short label such as `Endpoint:`. */
const SIGNATURE = /^(?:[\p{L} ]{1,30}(?::| [-–—]) )?(GET|POST|PUT|PATCH|DELETE)[ |]{1,40}(\/[^\s?|,;()（]*)/u;

function signatureOf(text: string): Pick<Endpoint, 'method' | 'path'> | undefined {
  const [, method, path] = SIGNATURE.exec(text) ?? [];
  return method && path ? { method, path: path.replace(/[.:]$/, '') } : undefined;
}

/** Each line that starts an endpoint takes the lines below it, up to the next such line. */
function listedIn(section: Section): Endpoint[] {
  const endpoints: Endpoint[] = [];
  let header: string[] = [];
  for (const block of walk(ownBlocks(section))) {
    if (block.kind === 'table') header = block.header;
    const lines =
      block.kind === 'code'
        ? block.text.split('\n').map((text, offset) => ({ text, line: block.line + 1 + offset }))
        : block.lines;
    for (const { text, line } of lines) {
      const cells = block.kind === 'row' ? block.cells : [];
      const found = cells.length
        ? cells
            .map((cell, at) => signatureOf(`${cell} ${cells[at + 1] ?? cells[at - 1] ?? ''}`))
            .find(Boolean)
        : signatureOf(text);
      const columns = header.filter((_name, at) => cells[at]).join(' ');
      const last = endpoints.at(-1);
      if (found) endpoints.push({ ...found, line, block, text: `${text} ${columns}` });
      else if (last) last.text += `\n${text}`;
    }
  }
  // A section about one endpoint is about it from start to end.
  const [only, other] = endpoints;
  if (only && !other) only.text += `\n${wholeText(section.children)}`;
  return endpoints;
}

/** The HTTP endpoints that a design defines: in a heading anywhere, or in a section about its API. */
export const endpointsIn = memoize(({ outline }: Document): Endpoint[] =>
  sectionsIn(outline.blocks).flatMap((section) => {
    const found = signatureOf(titleOf(section));
    if (found) return [{ ...found, line: section.line, block: section, text: wholeText([section]) }];
    const above = sectionsAt(outline, section.line);
    if (above.some((each) => signatureOf(titleOf(each)))) return [];
    return above.some((each) => each.level > 1 && API_TITLE.test(each.text)) ? listedIn(section) : [];
  }),
);
