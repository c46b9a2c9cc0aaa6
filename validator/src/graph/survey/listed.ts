// The features that a document lists under a heading such as "Features".
import { isWithdrawnAt } from '../../formats/withdrawn.js';
import { rowsOf, sectionsIn, titleOf } from '../../markdown/outline.js';
import { markAt, marked } from '../../markdown/text.js';
import type { Block, Outline } from '../../model/outline.js';
import { sentenceOf, summaryOfBlocks } from './summary.js';
import { bareTitle, isNameless, isShort } from './titles.js';
import { ABOUT, FEATURE_LIST, NOT_YET } from './wording.js';

export interface Listed {
  title: string;
  area?: string;
  summary?: string;
  block: Block;
}

const MOST_WORDS = { inName: 6, inHeading: 4 };
/** In a longer list the entries are details, and its headings are the features. */
const MOST_ENTRIES = 20;
const BEFORE_WORDS = /^[^\p{L}\p{N}]*/u;
/** Where a bullet goes on from what the feature is to how it works. */
const DETAIL =
  /\s*[:：，]|\s[-–—]\s| (?:with|via|using|through|so|that|including|to|for|from|when) |[.;](?: |$)/;

const startOf = ({ text }: Block): number => BEFORE_WORDS.exec(text)?.[0].length ?? 0;

/** `**Import** - Reads statements`, `Import: reads statements` or `Import statements`. */
function bullet(block: Block): Listed[] {
  const start = startOf(block);
  // A list of links names what the product is built with.
  if (
    markAt(block, 'link', start) ||
    markAt(block, 'code', start) ||
    block.kind !== 'item' ||
    block.box === ' '
  )
    return [];
  const text = block.text.slice(start);
  const bold = marked(block, 'bold').find((mark) => mark.start <= start);
  const name = bold?.text ?? (isShort(text, MOST_WORDS.inName) ? text : (text.split(DETAIL)[0] ?? ''));
  const rest =
    bold &&
    /^\s*[:：–—-]\s*(.*)|(?<=[:：])\s*(.*)/.exec(block.text.slice(bold.end - 1).replace(/^[^:：]/, ''));
  const summary = sentenceOf(rest?.[1] ?? rest?.[2] ?? text) ?? sentenceOf(block.children[0]?.text);
  const title = bareTitle(name);
  return isShort(title, MOST_WORDS.inName) ? [{ title, summary, block }] : [];
}

function entriesOf(block: Block, isCoarse: boolean): Listed[] {
  if (block.kind === 'table')
    return rowsOf(block).map((row) => ({
      title: bareTitle(row.cells[0] ?? ''),
      summary: sentenceOf(row.cells[1]),
      block: row,
    }));
  if (block.kind !== 'section') return bullet(block);
  const title = bareTitle(titleOf(block));
  if (NOT_YET.test(block.text)) return [];
  const within = block.children.flatMap((child) => entriesOf(child, isCoarse));
  if (isNameless(title) || FEATURE_LIST.test(title)) return within;
  // A heading over named entries is their area; over anything else, it is the feature and they are details.
  const named = within.filter(
    (entry) =>
      !isNameless(entry.title) &&
      (entry.block.kind !== 'item' || markAt(entry.block, 'bold', startOf(entry.block))),
  );
  if (named.length > 1 && !isCoarse) return named.map((entry) => ({ area: title, ...entry }));
  return [{ title, summary: summaryOfBlocks([block]) ?? sentenceOf(block.children[0]?.text), block }];
}

export function listedFeatures(outline: Outline): Listed[] {
  const search = (block: Block): Listed[] => {
    if (block.kind !== 'section') return [];
    const title = titleOf(block);
    const isList = block.level > 1 && FEATURE_LIST.test(title) && isShort(title, MOST_WORDS.inHeading);
    const isAside =
      NOT_YET.test(title) || !(isList || ABOUT.test(title) || block === sectionsIn(outline.blocks)[0]);
    if (block.level > 1 && isAside) return [];
    if (!isList) return block.children.flatMap(search);
    const fine = block.children.flatMap((child) => entriesOf(child, false));
    return fine.length > MOST_ENTRIES ? block.children.flatMap((child) => entriesOf(child, true)) : fine;
  };
  return outline.blocks
    .flatMap(search)
    .filter(({ title, block }) => title && !isWithdrawnAt(outline, block.line));
}
