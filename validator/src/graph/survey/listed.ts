// The features that a document lists under a heading such as "Features".
import { isWithdrawnAt } from '../../formats/withdrawn.js';
import { rowsOf, sectionsIn, titleOf } from '../../markdown/outline.js';
import { markAt, marked } from '../../markdown/text.js';
import type { Block, Outline } from '../../model/outline.js';
import { sentenceOf, summaryOfBlocks } from './summary.js';
import { isNameless, isQuality, isShort, plainTitle, withoutAsides } from './titles.js';
import { ABOUT, FEATURE_LIST, LEAD_IN, NOT_YET, PROMISED } from './wording.js';

export interface Listed {
  title: string;
  area?: string;
  summary?: string;
  block: Block;
}

const MOST_WORDS = { inName: 7, inHeading: 5 };
/** In a longer list the entries are details, and its headings are the features. */
const MOST_ENTRIES = 60;
const MOST_DETAILS = 4;
const BEFORE_WORDS = /^[^\p{L}\p{N}]*/u;
/** What parts a name from its description. */
const DASH = /\s*[:：]\s*(?!\/)|\s[-–—]+\s|\s*[–—]{1,2}\s*(?=\p{L})/u;
/** Where a sentence goes on from what the feature is to how it works, the surest first. */
const DETAILS = [
  /[。；]|[.;,](?=\p{Lo})|[.;](?: |$)| (?:with|via|using|through|so|that|which|including|when|while|without|based on|powered by|com|con|avec|mit) /u,
  / (?:by|for|from|to|in|on|across|between|at|into|as|para|por|для) /,
  /, |、| (?:and|or) /,
];

const startOf = ({ text }: Block): number => BEFORE_WORDS.exec(text)?.[0].length ?? 0;
const boldNameOf = (block: Block): ReturnType<typeof marked>[number] | undefined =>
  marked(block, 'bold').find(({ start, end }) => start <= startOf(block) && end > startOf(block));

/** Whether it starts with a name. Under a heading that has a description, only one in bold stands out enough. */
const isNamed = (block: Block, { children }: Block): boolean =>
  block.kind !== 'item' ||
  Boolean(boldNameOf(block)) ||
  (DASH.test(block.text) && children[0]?.kind === 'item');

const shortened = (text: string): string =>
  DETAILS.reduce(
    (name, detail) => (isShort(name, MOST_WORDS.inName) ? name : (name.split(detail)[0] ?? '')),
    text,
  );

/** A link to another site names what the product is built with. */
const isBuiltWith = (block: Block): boolean =>
  !boldNameOf(block) && /^https?:/.test(markAt(block, 'link', startOf(block))?.target ?? '');

/** Its first few details, as one sentence. */
const sumOf = (details: readonly Block[]): string | undefined =>
  sentenceOf(
    details
      .slice(0, MOST_DETAILS)
      .map((block) => block.text.slice(startOf(block)).replace(/[.。:：]$/, ''))
      .join('; '),
  );

/** `**Import** - Reads statements`, `Import: reads statements` or `Import statements`. */
function bullet(block: Block): Listed[] {
  const start = startOf(block);
  const text = block.text.slice(start);
  const bold = boldNameOf(block);
  const [lead = ''] = text.split(DASH);
  const name = bold ? block.text.slice(start, bold.end) : lead;
  const rest = text.slice(name.length);
  const description =
    DASH.exec(rest)?.index === 0 || /[:：.]$/.test(name) ? rest.replace(BEFORE_WORDS, '') : '';
  // A name in code is a command or a tool, where it is explained and is no folder.
  const isCode = markAt(block, 'code', start) !== undefined;
  if (
    isBuiltWith(block) ||
    (block.kind === 'item' && block.box === ' ') ||
    (isCode && (!description || name.endsWith('/')))
  )
    return [];
  const title = plainTitle(shortened(withoutAsides(name)));
  const summary = (rest ? undefined : sumOf(block.children)) ?? sentenceOf(description) ?? sentenceOf(text);
  return isShort(title, MOST_WORDS.inName) ? [{ title, summary, block }] : [];
}

/** The blocks, with each line in bold made a heading over the list that follows it. */
function headed(blocks: readonly Block[]): Block[] {
  const found: Block[] = [];
  let open: Block | undefined;
  for (const block of blocks) {
    const isLabel = block.kind === 'prose' && !block.text.slice(boldNameOf(block)?.end).match(/\p{L}/u);
    if (block.kind === 'item' && open) open.children.push(block);
    else {
      open = isLabel ? { ...block, kind: 'section', level: 6, children: [] } : undefined;
      found.push(open ?? block);
    }
  }
  return found;
}

function entriesOf(block: Block, isCoarse: boolean): Listed[] {
  if (block.kind === 'table')
    return rowsOf(block).flatMap((row) => {
      const [name = '', description] = row.cells.filter((cell) => /\p{L}/u.test(cell));
      return name.endsWith('/')
        ? []
        : { title: plainTitle(name), summary: sentenceOf(description), block: row };
    });
  if (block.kind === 'item' && LEAD_IN.test(block.text)) return entriesIn(block.children, isCoarse);
  if (block.kind === 'item' || (block.kind === 'prose' && !block.quoted && boldNameOf(block)))
    return bullet(block);
  return block.kind !== 'section' || NOT_YET.test(block.text) ? [] : entriesUnder(block, isCoarse);
}

function entriesUnder(block: Block, isCoarse: boolean): Listed[] {
  const title = plainTitle(titleOf(block));
  const within = entriesIn(block.children, isCoarse);
  // A heading over named entries is their area; over anything else, it is the feature and they are details.
  const named = within.filter((entry) => !isNameless(entry.title) && isNamed(entry.block, block));
  const isGroup = named.length > Math.max(1, within.length / 2) && !isCoarse;
  if (isNameless(title) || (FEATURE_LIST.test(block.text) && !isGroup)) return within;
  if (isGroup) return isQuality(title) ? within : within.map((entry) => ({ area: title, ...entry }));
  return [{ title, summary: summaryOfBlocks([block]) ?? sumOf(within.map((entry) => entry.block)), block }];
}

const entriesIn = (blocks: readonly Block[], isCoarse: boolean): Listed[] =>
  headed(blocks).flatMap((block) => entriesOf(block, isCoarse));

function listIn(blocks: readonly Block[]): Listed[] {
  if (blocks.filter(isBuiltWith).length > blocks.length / 2) return [];
  const fine = entriesIn(blocks, false);
  return fine.length > MOST_ENTRIES ? entriesIn(blocks, true) : fine;
}

/** The list that follows a line such as "It lets you:". */
function introducedIn({ children }: Block): Listed[] {
  const at = children.findIndex(
    ({ kind, text }) => kind !== 'section' && kind !== 'code' && LEAD_IN.test(text),
  );
  const lead = children[at];
  if (lead?.kind === 'item') return listIn(lead.children);
  const end = children.findIndex(({ kind }, after) => after > at && kind !== 'item');
  return at < 0 ? [] : listIn(children.slice(at + 1, end < 0 ? undefined : end));
}

const isPromised = (block: Block): boolean =>
  (block.kind === 'row' ? block.cells : [block.text]).some((text) => PROMISED.test(text));

export function listedFeatures(outline: Outline): Listed[] {
  const [first] = sectionsIn(outline.blocks);
  const introductions: Block[] = [];
  const search = (block: Block): Listed[][] => {
    if (block.kind !== 'section') return [];
    const title = titleOf(block);
    const isTitle = block === first && block.level === 1;
    if (!isTitle && NOT_YET.test(title)) return [];
    if (!isTitle && FEATURE_LIST.test(title) && isShort(title, MOST_WORDS.inHeading))
      return [listIn(block.children)];
    const isIntroduction = block === first || ABOUT.test(title);
    if (isIntroduction) introductions.push(block);
    return isIntroduction || block.level === 1 ? block.children.flatMap(search) : [];
  };
  const listed = outline.blocks.flatMap(search).flat();
  return (listed.length ? listed : introductions.flatMap(introducedIn)).filter(
    ({ title, block }) => title && !isWithdrawnAt(outline, block.line) && !isPromised(block),
  );
}
