// What a product or technical spec asks of the documents that are written from it.
import { rowsOf, sectionsIn, titleOf } from '../../markdown/outline.js';
import { markAt } from '../../markdown/text.js';
import type { Block, Section } from '../../model/outline.js';
import type { Document, Item, ItemKind } from '../../model/spec.js';
import { tellingTermsOf } from '../../text/terms.js';
import { saysPutOff } from '../carry-over.js';
import { isWithdrawnAt } from '../withdrawn.js';
import { defining } from '../definitions.js';
import { itemAt } from '../items.js';
import { ownBlocks } from '../keywords.js';

interface Topic {
  title: RegExp;
  kind: ItemKind;
  /** Each section is one item, however many steps it lists. */
  whole?: true;
}

const EDGE_CASES: Topic = { title: /\bedge cases?\b|boundary conditions/i, kind: 'scenario' };
const USER_FLOW = /\buser (?:experience|flows?|journeys?)\b|\b(?:flows?|walkthrough|workflows?)$/i;

const PRODUCT_TOPICS: Topic[] = [
  EDGE_CASES,
  { title: USER_FLOW, kind: 'scenario', whole: true },
  { title: /\bconstraints?\b|^integration|compatibility/i, kind: 'constraint' },
  {
    title:
      /\bfeatures\b|\brequirements\b|^(?:mvp |feature )?scope$|^in scope\b|^must[- ]haves?\b|^(?:security|performance|accessibility)$/i,
    kind: 'requirement',
  },
];

const TECHNICAL_TOPICS: Topic[] = [
  EDGE_CASES,
  { title: /\bconstraints\b/i, kind: 'constraint' },
  { title: /^implementation (?:sequence|order)/i, kind: 'constraint', whole: true },
];

/** Where a spec lists no features, these are what it asks for. */
const CRITERIA_TOPICS: Topic[] = [
  {
    title: /^(?:acceptance|success) criteria\b|^definition of done$|^capabilities$|^user stories$/i,
    kind: 'requirement',
  },
];

const NOT_ASKED = /\bexisting\b|\bcurrent\b|open questions|diagram|competit|appendix/i;
const NAME_END = /: | [-–—] /;
const ID_CELL = /^(?:[A-Z]{0,5}-?\d+|P\d)$/;
const LEADING_ID = /^((?:REQ|N?FR)-\d{1,4})\b[:.]?\s*(?:[-–—] )?/;

/** `Export: saves a CSV` goes by `Export`. */
function nameOf(block: Block): string {
  if (block.kind === 'row') return block.cells.find((cell) => cell && !ID_CELL.test(cell)) ?? '';
  const text = (block.kind === 'section' ? titleOf(block) : block.text).replace(LEADING_ID, '');
  const [name = ''] = markAt(block, 'bold') ? text.split(NAME_END, 1) : [text];
  return (tellingTermsOf(name).size ? name : text).replace(/[.:]$/, '');
}

function entriesOf(section: Section, topic: Topic): Block[] {
  const own = ownBlocks(section);
  const below = section.children.filter((block) => block.kind === 'section');
  if (topic.whole) {
    if (below.length) return below.flatMap((each) => entriesOf(each, topic));
    const isSequence = topic.kind === 'constraint' && !/^(?:phase|step)/i.test(titleOf(section));
    return isSequence ? own.filter((block) => block.kind === 'item') : [section];
  }
  let isUnderPutOff = false;
  const listed = own.flatMap((block): Block[] => {
    if (block.kind === 'prose')
      isUnderPutOff = saysPutOff(block.text) || /\b(?:not?|non-goals)\b.{0,40}:$/i.test(block.text);
    if (isUnderPutOff) return [];
    return block.kind === 'table' ? rowsOf(block) : block.kind === 'item' ? [block] : [];
  });
  const parts = below.flatMap((each) => {
    const entries = entriesOf(each, topic);
    return entries.length ? entries : [each];
  });
  return [...listed, ...parts];
}

function* itemsUnder(document: Document, section: Section, topic: Topic): Generator<Item> {
  for (const block of entriesOf(section, topic)) {
    const name = nameOf(block);
    if (
      !tellingTermsOf(name).size ||
      (isWithdrawnAt(document.outline, block.line) && !saysPutOff(block.text)) ||
      (block.kind === 'section' && NOT_ASKED.test(name))
    )
      continue;
    const id = LEADING_ID.exec(block.kind === 'row' ? (block.cells[0] ?? '') : titleOf(block))?.[1];
    const item = itemAt(document, block, topic.kind, id ?? name, name);
    item.scope = id ? document.file : `${document.file}:${block.line}`;
    if (saysPutOff(block.text)) item.optional = true;
    yield item;
  }
}

function itemsOn(topics: readonly Topic[], document: Document): Item[] {
  const { outline } = document;
  const items: Item[] = [];
  let readUpTo = 0;
  for (const section of sectionsIn(outline.blocks)) {
    const title = titleOf(section);
    if (section.line <= readUpTo || (section.level === 1 && section === outline.blocks[0])) continue;
    const topic = topics.find((each) => each.title.test(title));
    if (topic || NOT_ASKED.test(title)) readUpTo = section.endLine;
    if (!topic || NOT_ASKED.test(title)) continue;
    for (const item of itemsUnder(document, section, topic)) items.push(item);
  }
  return items;
}

/** An item without an ID goes by its title, which unlike a running number survives an insertion above it. */
export function keyItems(document: Document): Item[] {
  const items = itemsOn(document.role === 'design' ? TECHNICAL_TOPICS : PRODUCT_TOPICS, document);
  if (document.role !== 'design' && !items.some(({ kind }) => kind === 'requirement')) {
    const taken = new Set(items.map(({ at }) => at.line));
    items.push(...itemsOn(CRITERIA_TOPICS, document).filter(({ at }) => !taken.has(at.line)));
  }
  const numbered = items.filter(({ id }) => LEADING_ID.test(id));
  const writings = numbered.flatMap((item) => item.blocks.map((block) => ({ ...item, block, item })));
  const defined = new Set(defining(writings, document).map(({ item }) => item));
  return items.filter((item) => defined.has(item) || !LEADING_ID.test(item.id));
}
