// A plan often says in one document that it leaves for later what another defines.
import { statementsOf } from '../markdown/statements.js';
import type { Block } from '../model/outline.js';
import { FOR_LATER } from '../text/given-up.js';

const LONGEST_LABEL = 120;

const isForLater = (text: string): boolean => FOR_LATER.test(text.toLowerCase());

/** The statements that speak of later work, or stand under a heading, label or list item that does. */
export function saidOfLater(blocks: readonly Block[], isBelow = false): string[] {
  let isLabelled = false;
  return blocks.flatMap((block) => {
    const texts = block.kind === 'code' ? [] : statementsOf(block).map(({ text }) => text);
    const last = texts.at(-1) ?? '';
    if (block.kind === 'section') isLabelled = false;
    const isUnder = isBelow || isLabelled;
    if (block.kind === 'prose') isLabelled = last.length <= LONGEST_LABEL && isForLater(last);
    const isHeading = block.kind === 'section' ? block.level > 1 : block.kind === 'item';
    return [
      ...texts.filter((text) => isUnder || isForLater(text)),
      ...saidOfLater(block.children, isUnder || (isHeading && isForLater(block.text))),
    ];
  });
}
