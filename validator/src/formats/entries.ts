// A paragraph may define an ID on each of its lines, and a formatter may run those lines together or wrap them anew.
import { isUnfinished, statementStarts } from '../markdown/statements.js';
import { cutAt, lineAt } from '../markdown/text.js';
import type { Block } from '../model/outline.js';

const SENTENCE_END = /[.。!?]\s?$/;
/** After an ID, these show that it is cited in a sentence: `as in [REQ-001] but`, `[REQ-001] を`. */
const GOES_ON = /^[\s\]:.)]*(?:\p{Ll}|[をにのでとはが,;]|$)/u;
const LIST_GOES_ON = /(?:[,(、&]|\b(?:and|or))\s?$/;
const LAST_NUMBER = /\d+(?=\D*$)/;
const AROUND = 20;

interface Start {
  at: number;
  id: string;
  before: string;
  goesOn: boolean;
  hasColon: boolean;
}

function follows(start: Start | undefined, earlier: Start | undefined): boolean {
  const next = earlier?.id.replace(LAST_NUMBER, (digits) =>
    String(Number(digits) + 1).padStart(digits.length, '0'),
  );
  return start !== undefined && start.id !== earlier?.id && start.id === next;
}

/** A block for each part of a paragraph that starts at one of these offsets. */
export function partsOf(block: Block, starts: readonly number[]): Block[] {
  const byLine = new Map(block.lines.map(({ line }, nth) => [line, nth]));
  return cutAt(block, starts).map((part): Block => {
    const endLine = lineAt(part, part.text.length);
    const lines = block.lines.slice(byLine.get(part.line), (byLine.get(endLine) ?? 0) + 1);
    return { ...block, ...part, endLine, lines };
  });
}

/** Makes a function that cuts a paragraph into a block for each entry. `opening` has the ID as its first group. */
export function entryCutter(opening: RegExp): (block: Block) => Block[] {
  const anywhere = new RegExp(`(?<![^\\s。])(?:${opening.source})`, `g${opening.flags}`);
  return (block) => {
    const { text } = block;
    const found = [...text.matchAll(anywhere)].map(({ 0: lead, 1: id = '', index: at }): Start => {
      const after = text.slice(at + lead.length, at + lead.length + AROUND);
      return {
        at,
        id,
        before: text.slice(Math.max(0, at - AROUND), at),
        goesOn: GOES_ON.test(after),
        hasColon: lead.includes(':') || after.startsWith(':'),
      };
    });
    if (!found.length) return [];
    const lineStarts = new Set([...statementStarts(block), ...(block.wraps ?? []).map(({ at }) => at)]);
    const starts: Start[] = [];
    for (const [nth, start] of found.entries()) {
      const last = starts.at(-1);
      const signs = [
        lineStarts.has(start.at),
        !start.goesOn,
        follows(start, last) || (last ? SENTENCE_END.test(start.before) : follows(found[nth + 1], start)),
      ];
      // `FR3: Users can log in` only looks unfinished above `FR4: …`.
      const isNext = start.hasColon && follows(start, last) && !LIST_GOES_ON.test(start.before);
      const isListed = start.hasColon && last?.hasColon && lineStarts.has(start.at);
      const isLikely = isListed || signs.filter(Boolean).length > 1;
      if (start.at === 0 || isNext || (isLikely && !isUnfinished(start.before))) starts.push(start);
    }
    return partsOf(
      block,
      starts.map(({ at }) => at),
    );
  };
}
