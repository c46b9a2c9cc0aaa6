import { rowsOf, sectionsIn, titleOf } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { markAt } from '../../markdown/text.js';
import { memoize, uniqueBy } from '../../model/collections.js';
import type { Block, Section } from '../../model/outline.js';
import type { Document } from '../../model/spec.js';
import { ownBlocks, wholeText } from '../keywords.js';

export interface Decision {
  title: string;
  block: Block;
  /** What the design says of it there; for a row, with the names of the columns that it fills. */
  text: string;
  /** The section that lists it. */
  section: Section;
  /** One line of a technology stack rather than a decision set out as one. */
  inStack: boolean;
}

const DECISIONS = /^(?:[\p{L}&/]+ ){0,3}(?:decisions|decis[oõ]es(?: \p{L}+)?)$|^(?:設計判断|设计决策)$/iu;
const OPEN_DECISIONS = /\b(?:open|pending|deferred|unresolved|remaining|product)\b/i;
const STACK = /^(?:tech(?:nology|nical)? (?:stack|choices)|key technologies|stack tecnol[oó]gic[ao])/i;
const ARCHITECTURE = /architecture|arquitetura|approach|caching|storage|infrastructure/i;
/** `Use Redis for caching`, `We chose Postgres`. */
const CHOICE = /^(?:We (?:will |'ll )?(?:use|chose|choose|adopt)|Use|Adopt|Decision:) [A-Z]/;
const PART_OF_DECISION = /^(?:rationale|reason|why|alternatives?|trade-?offs?|consequences?|justificativa)/i;

const leadOf = (block: Block): string => statementsOf(block)[0]?.text ?? '';

function entriesOf(section: Section, inStack: boolean): Decision[] {
  const below = section.children.filter((block) => block.kind === 'section');
  if (below.length && !inStack) {
    return below
      .filter((block) => !PART_OF_DECISION.test(titleOf(block)))
      .map((block) => ({ title: titleOf(block), block, text: wholeText([block]), section, inStack }));
  }
  const entries: Decision[] = [];
  let hasLead = false;
  for (const block of ownBlocks(section)) {
    const last = entries.at(-1);
    const text = wholeText([block]);
    if (block.kind === 'table') {
      for (const row of rowsOf(block)) {
        const columns = block.header.filter((_name, at) => row.cells[at]).join(' ');
        const title = row.cells.slice(0, 2).join(': ');
        entries.push({ title, block: row, text: `${row.text} ${columns}`, section, inStack });
      }
    } else if (
      block.kind === 'prose' &&
      (markAt(block, 'bold') !== undefined || block.text.startsWith('Decis')) &&
      !PART_OF_DECISION.test(text)
    ) {
      entries.push({ title: leadOf(block), block, text, section, inStack });
      hasLead = true;
    } else if (block.kind === 'item' && !hasLead && !PART_OF_DECISION.test(text)) {
      entries.push({ title: leadOf(block), block, text, section, inStack });
    } else if (last) last.text += `\n${text}`;
  }
  return entries;
}

function choicesIn(section: Section): Decision[] {
  return ownBlocks(section)
    .filter((block) => block.kind !== 'code' && CHOICE.test(block.text))
    .map((block) => {
      // The reason for a choice made in prose may be a paragraph further on.
      const text = wholeText(block.kind === 'prose' ? ownBlocks(section) : [block]);
      return { title: leadOf(block), block, text, section, inStack: false };
    });
}

/** What a design chooses: its listed decisions, its technology stack, and "Use X" under its architecture. */
export const decisionsIn = memoize(({ outline }: Document): Decision[] => {
  const decisions = sectionsIn(outline.blocks).flatMap((section) => {
    const title = titleOf(section);
    if (DECISIONS.test(title)) return OPEN_DECISIONS.test(title) ? [] : entriesOf(section, false);
    if (STACK.test(title)) return [...choicesIn(section), ...entriesOf(section, true)];
    return ARCHITECTURE.test(title) ? choicesIn(section) : [];
  });
  return uniqueBy(decisions, ({ block }) => block);
});
