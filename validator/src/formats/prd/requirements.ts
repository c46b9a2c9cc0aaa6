import { sectionsAt, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { groupBy } from '../../model/collections.js';
import type { Block } from '../../model/outline.js';
import type { Document, Item } from '../../model/spec.js';
import type { Writing } from '../definitions.js';
import { entryCutter } from '../entries.js';
import { itemAt } from '../items.js';
import { ownBlocks } from '../keywords.js';

/** `FR-001`, `RF4.9`, `NFR-2`, `US-TW-01`, `STORY-001`. */
export const CITED_ID = /(?:N?FR|RN?F|REQ|US|STORY)(?:-[A-Z]{1,6}(?=-))?-?\d{1,5}(?:\.\d{1,3}){0,3}[a-z]?/;
/** `F1`, `F1.2` and `R1` define a requirement where they lead a line. They are cited only if they are defined. */
export const SHORT_ID = /F-?\d{1,3}(?:\.\d{1,2})?/;
const OPENING = new RegExp(
  `\\[?(${CITED_ID.source}|${SHORT_ID.source}(?=[:\\]]| [-–—] |\\. |$)|F\\d{1,2}\\.\\d{1,2}|R\\d{1,2}(?=:))\\]?(?: ?\\([^()]{0,40}\\))?(?:[:.)]\\s*|\\s+[-–—]\\s+|\\s+(?=[\\p{Lu}[])|$)(?!\\d)`,
  'u',
);
const DEFINITION = new RegExp(`^${OPENING.source}(.*)`, 'u');
const STORY_ID = /^(?:US|STORY)/;
const PRIORITY_TAG = /\s?\[(MUST|SHOULD|COULD|WON'?T)(?: HAVE)?\]/i;
/** There an ID is listed again, not defined again. */
const RECAP =
  /traceab|rastreab|coverage|matrix|release|roadmap|timeline|milestone|priorit|phas(?:e|ing)|\bfases?\b|acceptance|aceita|aceite|summary|depend|test/i;
const INDEX = /\bindex\b|índice|at a glance|quick reference|traceab/i;
const FUNCTIONAL =
  /^(?:functional requirements|requisitos funcionais|requirements|requisitos)\b[^:]{0,20}:?$/i;
const FEATURES =
  /^(?:(?:(?:core|key|main|mvp) )?features|feature (?:list|table|set)|funcionalidades(?: principais)?)$/i;
const CRITERIA = /^(?:acceptance criteria|crit[eé]rios de aceit(?:e|ação)|in scope)$/i;
const EPIC = /^(?:Epic|Feature|Épico) \d/;
const GOALS = /^(?:goals|objectives|objetivos)$/i;
const LEADING_NUMBER = /^\d{1,3}(?:\.\d{1,3}){1,3}\.? /;

const definedEntries = entryCutter(OPENING);
const numberedEntries = entryCutter(/(\d{1,3}(?:\.\d{1,3}){1,3})\.? /);

function writingsIn({ outline }: Document): Writing[] {
  return walk(outline.blocks)
    .filter((block) => block.kind !== 'code' && block.kind !== 'table')
    .flatMap((block) => (block.kind === 'prose' ? definedEntries(block) : block))
    .flatMap((block) => {
      const text =
        block.kind === 'row' ? block.cells[0] : block.kind === 'section' ? titleOf(block) : block.text;
      const [, id, rest = ''] = DEFINITION.exec(text ?? '') ?? [];
      const cells = block.kind === 'row' ? block.cells.slice(1, 3) : [];
      const title = rest || cells.find((cell) => cell.length > 8) || (cells[0] ?? '');
      return id && (title || block.kind === 'section') ? [{ id, title, block }] : [];
    });
}

/** Of the places that lead with one ID, those that define it. */
function definitions(same: Writing[], { outline }: Document): Writing[] {
  const chapterOf = ({ block }: Writing): Block | undefined => sectionsAt(outline, block.line).at(-1);
  const isRecap = ({ block }: Writing): boolean =>
    sectionsAt(outline, block.line).some(
      (above) =>
        above.level > 1 &&
        above !== block &&
        (above.level === 2 ? RECAP.test(above.text) || INDEX.test(above.text) : INDEX.test(above.text)),
    );
  const outside = same.filter((writing) => !isRecap(writing));
  if (!outside.length) return same.slice(0, 1);
  const headings = outside.filter(({ block }) => block.kind === 'section');
  if (headings.length) return headings;
  const [first = same[0]] = outside;
  // A paragraph that starts with the ID may only be talking about it.
  return outside.filter(
    (other) =>
      other === first ||
      (first?.block.kind === other.block.kind &&
        (chapterOf(other) === chapterOf(first) || /^\S{1,20}:/.test(other.block.text))),
  );
}

function toItem(document: Document, { id, title, block }: Writing): Item {
  const kind = STORY_ID.test(id) && CITED_ID.test(id) ? 'story' : 'requirement';
  const item = itemAt(document, block, kind, id, title.replace(PRIORITY_TAG, ''));
  const isDropped = /^WON/i.test(PRIORITY_TAG.exec(title)?.[1] ?? '');
  return isDropped ? { ...item, optional: true } : item;
}

function listedUnder(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'table') return block.children;
    return block.kind === 'prose' ? numberedEntries(block) : block.kind === 'item' ? block : [];
  });
}

/** In a PRD without IDs: the lists labelled "Functional requirements", or else its features, epics, criteria or goals. */
function unnumbered({ outline }: Document, hasStories: boolean): Block[] {
  const sections = sectionsIn(outline.blocks);
  const entriesOf = (section: Block): Block[] => {
    const below = section.children.filter((block) => block.kind === 'section');
    return below.length ? below : listedUnder(section.children);
  };
  const labelled = sections.flatMap((section) => {
    if (FUNCTIONAL.test(titleOf(section))) return entriesOf(section);
    const own = ownBlocks(section);
    const start = own.findIndex((block) => statementsOf(block).some(({ text }) => FUNCTIONAL.test(text)));
    if (start < 0) return [];
    if (own[start]?.kind === 'item') return listedUnder(own[start].children);
    const end = own.findIndex(
      (block, at) => at > start && block.kind === 'prose' && !LEADING_NUMBER.test(block.text),
    );
    return listedUnder(own.slice(start, end < 0 ? undefined : end));
  });
  const under = (title: RegExp): Block[] =>
    sections.filter((each) => title.test(titleOf(each))).flatMap(entriesOf);
  const epics = sections.filter((each) => EPIC.test(titleOf(each)));
  const entries =
    [labelled, under(FEATURES), ...(hasStories ? [] : [epics, under(CRITERIA), under(GOALS)])].find(
      (found) => found.length,
    ) ?? [];
  return entries.filter(
    (block) => !/non-?functional|n[aã]o[- ]funcion/i.test(block.text) && !FUNCTIONAL.test(titleOf(block)),
  );
}

/** The requirements and stories of a PRD. One without an ID goes by its title. */
export function readRequirements(document: Document): Item[] {
  const items = [...groupBy(writingsIn(document), ({ id }) => id).values()]
    .flatMap((same) => definitions(same, document))
    .map((writing) => toItem(document, writing));
  const byId = new Map(items.map((item) => [item.id, item]));
  for (const item of items) item.parent = byId.get(/^(.+)\.\d+$/.exec(item.id)?.[1] ?? '');
  if (!items.some(isFunctional)) {
    for (const block of unnumbered(document, items.length > 0)) {
      const text =
        block.kind === 'row' ? (block.cells.find((cell) => /\p{L}{2}/u.test(cell)) ?? '') : block.text;
      const title = titleOf({ text }).replace(PRIORITY_TAG, '');
      if (title)
        items.push({ ...toItem(document, { id: title, title, block }), scope: `line ${block.line}` });
    }
  }
  return items.sort((a, b) => a.at.line - b.at.line);
}

const FUNCTIONAL_ID = /^(?!(?:NFR|RNF)[-\d])/;

export function isFunctional(item: Item): boolean {
  return item.kind === 'requirement' && FUNCTIONAL_ID.test(item.id);
}

/** `FR 001`, `FR_001`: an ID that was meant, and is not read as one. */
const MISTYPED_ID = /^[A-Z]{2,4}[ ._]\d/;

/** For a file of another format that follows none of its template: requirements as a PRD would list them. */
export function readAsPrd(document: Document): Item[] {
  const items = readRequirements(document);
  return items.some(({ title }) => MISTYPED_ID.test(title)) ? [] : items;
}
