// The features that a document lists under a heading such as "Features".
import { isWithdrawnAt } from '../../formats/withdrawn.js';
import { rowsOf, sectionsIn, titleOf } from '../../markdown/outline.js';
import { markAt, marked } from '../../markdown/text.js';
import type { Block, Outline } from '../../model/outline.js';
import { sentenceOf, summaryOfBlocks, sumOf } from './summary.js';
import { isNameless, isQuality, isShort, plainTitle, withoutAsides } from './titles.js';
import {
  ABOUT,
  AUDIENCE,
  FEATURE_LIST,
  FOR_USERS,
  LEAD_IN,
  NOT_YET,
  OFFER,
  OVERVIEW,
  PROMISED,
  README_CHORE,
  UNDER_WAY,
} from './wording.js';

export interface Listed {
  title: string;
  area?: string;
  summary?: string;
  isUnderWay?: boolean;
  block: Block;
}

const MOST_WORDS = { inName: 7, uncut: 10, inHeading: 6 };
/** In a longer list the entries are details, and its headings are the features. */
const MOST_ENTRIES = 60;
const BEFORE_WORDS = /^[^\p{L}\p{N}]*/u;
/** `2. Export` or `4.1 Export`. */
const NUMBERED = /^[^\p{L}\p{N}]*\d+(?:[.)、]|\ufe0f)/u;
/** A table of pictures names nothing. */
const NAMING_CELL = /^[^<]*\p{L}/u;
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
    (name, detail) =>
      isShort(name, MOST_WORDS.inName) || !detail.test(name)
        ? name
        : (name.split(detail)[0] ?? '').replace(/(?<= \S+)(?<! is| are) [a-z]{2,}[^e]ed$/, ''),
    text,
  );

/** A link to another site names what the product is built with. */
const isBuiltWith = (block: Block): boolean =>
  !boldNameOf(block) && /^https?:/.test(markAt(block, 'link', startOf(block))?.target ?? '');

/** `**Import** - Reads statements`, `Import: reads statements` or `Import statements`. */
function bullet(block: Block): Listed[] {
  const start = startOf(block);
  const text = block.text.slice(start);
  const bold = boldNameOf(block);
  const [lead = ''] = text.split(DASH);
  // In `**Reads** statements` the bold only stresses the first word.
  const isStress = /^\S+ \p{Ll}/u.test(lead) && bold?.end === start + lead.indexOf(' ');
  const name = bold && !isStress ? block.text.slice(start, bold.end) : lead;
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
  const title = plainTitle(shortened(withoutAsides(name).replace(OFFER, '')));
  const summary = (rest ? undefined : sumOf(block.children)) ?? sentenceOf(description) ?? sentenceOf(text);
  return isShort(title, MOST_WORDS.uncut) ? [{ title, summary, block }] : [];
}

const isAudience = (block: Block): boolean => AUDIENCE.test(plainTitle(block.text).toLowerCase());

/** The blocks, with each line in bold made a heading over the list that follows it. */
function headed(blocks: readonly Block[]): Block[] {
  const found: Block[] = [];
  let open: Block | undefined;
  for (const block of blocks) {
    const isLabel =
      block.kind === 'prose' &&
      (isAudience(block) || !/\p{L}/u.test(block.text.slice(boldNameOf(block)?.end)));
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
      const [name = '', description] = row.cells.filter((cell) => NAMING_CELL.test(cell));
      return name.endsWith('/')
        ? []
        : { title: plainTitle(name), summary: sentenceOf(description), block: row };
    });
  if (isAudience(block) && block.children.length)
    return entriesIn(block.children, isCoarse).map((entry) => ({ area: plainTitle(block.text), ...entry }));
  if (block.kind === 'item' && LEAD_IN.test(block.text)) return entriesIn(block.children, isCoarse);
  if (block.kind === 'item' || (block.kind === 'prose' && !block.quoted && boldNameOf(block)))
    return bullet(block);
  return block.kind !== 'section' || NOT_YET.test(block.text) ? [] : entriesUnder(block, isCoarse);
}

/** A heading over named entries is their area. Numbered, or over anything else, it is the feature and they are details. */
function isGroup(heading: Block, within: readonly Listed[]): boolean {
  const named = within.filter((entry) => !isNameless(entry.title) && isNamed(entry.block, heading));
  return named.length > Math.max(1, within.length / 2) && !NUMBERED.test(heading.text);
}

function entriesUnder(block: Block, isCoarse: boolean): Listed[] {
  const title = plainTitle(titleOf(block));
  const within = entriesIn(block.children, isCoarse);
  if (isNameless(title)) return within;
  if (FEATURE_LIST.test(block.text) || (!isCoarse && isGroup(block, within)))
    return within.map((entry) => ({ area: isQuality(title) ? undefined : title, ...entry }));
  return [{ title, summary: summaryOfBlocks([block]) ?? sumOf(within.map((entry) => entry.block)), block }];
}

const entriesIn = (blocks: readonly Block[], isCoarse: boolean): Listed[] =>
  headed(blocks).flatMap((block) => entriesOf(block, isCoarse));

function listIn(blocks: readonly Block[]): Listed[] {
  if (blocks.filter(isBuiltWith).length > blocks.length / 2) return [];
  const fine = entriesIn(blocks, false);
  // Where most headings are features, so are the few that look like groups.
  const headings = fine.filter(({ block }) => block.kind === 'section').length;
  const groups = new Set(fine.flatMap(({ area }) => area ?? [])).size;
  return fine.length > MOST_ENTRIES || headings > groups ? entriesIn(blocks, true) : fine;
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

const isMarked = (block: Block, mark: RegExp): boolean =>
  (block.kind === 'row' ? block.cells : [block.text]).some((text) => mark.test(text));

const isFeatureList = (section: Block): boolean =>
  FEATURE_LIST.test(titleOf(section)) && isShort(plainTitle(titleOf(section)), MOST_WORDS.inHeading);

/** `isReadme` has it look further where no list stands in the usual places. */
export function listedFeatures(outline: Outline, isReadme = false): Listed[] {
  const [first] = sectionsIn(outline.blocks);
  const top = first?.level === 1 ? first : undefined;
  // The search goes no further than the first list of features on each way down.
  const through = (blocks: readonly Block[], mayEnter: (section: Block) => boolean): Block[] =>
    blocks.flatMap((block) => {
      if (block.kind !== 'section' || (block !== top && NOT_YET.test(titleOf(block)))) return [];
      if (block !== top && isFeatureList(block)) return block;
      return block.level === 1 || mayEnter(block) ? [block, ...through(block.children, mayEnter)] : [];
    });
  const isIntroduction = (section: Block): boolean => section === first || ABOUT.test(titleOf(section));
  const near = through(outline.blocks, isIntroduction);
  const far = isReadme ? through(outline.blocks, ({ text }) => !README_CHORE.test(text)) : [];
  const under = (sections: Block[]): Listed[] =>
    sections.filter((each) => each !== top && isFeatureList(each)).flatMap((each) => listIn(each.children));
  const labels = far.flatMap(({ children }) => headed(children).filter((block) => !children.includes(block)));
  const plain = far
    .filter((section) => OVERVIEW.test(titleOf(section)))
    .map(({ children }) => listIn(children.filter(({ kind }) => kind === 'item')));
  // The surest place first.
  const listed = [
    under(near),
    near.filter(isIntroduction).flatMap(introducedIn),
    under([...far, ...labels]),
    listIn([...far, ...labels].filter((each) => isAudience(each) && FOR_USERS.test(titleOf(each)))),
    ...plain.filter(({ length }) => length > 2),
  ].find(({ length }) => length > 0);
  return (listed ?? [])
    .filter(({ title, block }) => title && !isWithdrawnAt(outline, block.line) && !isMarked(block, PROMISED))
    .map((entry) => (isMarked(entry.block, UNDER_WAY) ? { ...entry, isUnderWay: true } : entry));
}
