// A story's acceptance criteria, and the tasks' citations of them.
import { walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { uniqueBy } from '../../model/collections.js';
import type { Block } from '../../model/outline.js';
import type { Document, Item, Link } from '../../model/spec.js';
import { citationReader, membersOf } from '../ids.js';
import { itemAt } from '../items.js';

const NUMBER = /\d{1,3}(?:\.\d{1,3}){0,2}[a-z]?/;
/** `AC1: Title`, `AC-1.2.3 — Title`, `AC #4`. */
const LABEL = new RegExp(`^\\W{0,4}AC[ #-]{0,2}(${NUMBER.source})(?!\\w)[\\s:.)–—-]*(.*)`);
const NUMBERED = new RegExp(`^(${NUMBER.source})[.):]? (.*)`);
const CITED = /[([]ACs?(?![a-z]):? ?([^()\]]{1,200})/g;
/** Where the numbers end and a remark begins. */
const ONLY_NUMBERS = new RegExp(
  `^\\s*(?:${NUMBER.source}(?!\\w)(?:(?:\\s?(?:[,&+–-]|and|to|through)){1,2}\\s?${NUMBER.source}(?!\\w))*)?`,
);
const citeNumbers = citationReader(NUMBER);

interface Written {
  number: string;
  title: string;
  block: Block;
}

function matching(blocks: readonly Block[], pattern: RegExp): Written[] {
  return blocks.flatMap((block) =>
    statementsOf(block).flatMap(({ text, line }) => {
      const [, number, title = ''] = pattern.exec(text) ?? [];
      return number
        ? { number, title, block: line === block.line ? block : { ...block, line, text, lines: [] } }
        : [];
    }),
  );
}

/** List items that are not in another. */
const outermost = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => (block.kind === 'section' ? outermost(block.children) : [block]));

const isBox = (block: Block): boolean => block.kind === 'item' && block.box !== undefined;
const CLAUSE = /^\W{0,4}And\b/i;

/** Whether nothing stands among them that an author may have counted too: an "And" clause, a bullet, a further heading. */
function isAllOf(written: readonly Written[], blocks: readonly Block[]): boolean {
  const lines = new Set(written.map(({ block }) => block.line));
  const [first] = written;
  // `### 1. Upload` over a list may be a group of criteria that were numbered elsewhere.
  if (first?.block.kind === 'section' && !LABEL.test(first.block.text) && first.block.children.some(isBox))
    return false;
  if (first?.block.kind !== 'item')
    return blocks.every(
      ({ kind, line, children }) =>
        kind !== 'section' || lines.has(line) || children.some((child) => lines.has(child.line)),
    );
  const isLabel = ({ kind, text }: Block): boolean =>
    kind === 'prose' && (text.endsWith(':') || text.length < 40);
  return (
    outermost(blocks).every((block) => lines.has(block.line) || isLabel(block)) &&
    !walk(blocks).some((block) => block.lines.some(({ text }) => CLAUSE.test(text)))
  );
}

/** Whether anything but a task bears the number: a review's table, a label, or a list that counts on. */
function isBorne(number: string, { outline }: Document, tasks: readonly Item[]): boolean {
  const own = new Set(walk(tasks.flatMap(({ blocks }) => blocks)));
  const bearer = new RegExp(
    `(?:^\\W{0,4}|\\b(?:AC|Criterion)[ #-]{0,2})(?:\\d+\\.\\d+\\.)?0?${number}(?!\\d|\\.\\d)`,
    'i',
  );
  return walk(outline.blocks).some(
    (block) =>
      !own.has(block) &&
      (bearer.test(block.text) || (block.kind === 'item' && String(block.ordinal) === number)),
  );
}

/** `isNumbered`: the author gave them their numbers. */
function writtenIn(blocks: readonly Block[]): { written: Written[]; isNumbered: boolean } {
  const top = outermost(blocks);
  const ordered = top.flatMap((block) =>
    block.kind === 'item' && block.ordinal !== undefined
      ? { number: String(block.ordinal), title: block.text.replace(LABEL, '$2'), block }
      : [],
  );
  const labelled = matching(walk(blocks), LABEL);
  const headed = matching(
    walk(blocks).filter(({ kind }) => kind !== 'code' && kind !== 'row'),
    NUMBERED,
  );
  const isCounted = new Set(ordered.map(({ number }) => number)).size === ordered.length;
  const isLabelled = labelled.length > 0 && (!isCounted || labelled.length >= ordered.length);
  const numbered = isLabelled ? labelled : isCounted && ordered.length ? [...ordered, ...labelled] : headed;
  if (numbered.length) return { written: uniqueBy(numbered, ({ number }) => number), isNumbered: true };
  const given = top.filter(({ text }) => /^Given\b/i.test(text));
  const plain = ordered.length
    ? ordered.map(({ block }) => block)
    : given.length
      ? given
      : top.filter(({ kind }) => kind === 'item');
  const written = plain.map((block, at) => ({ number: String(at + 1), title: block.text, block }));
  // A list that says `1.` throughout renders as counted; one that starts over under each heading may be cited either way.
  return { written, isNumbered: ordered.length > 0 && ordered.every(({ number }) => number === '1') };
}

/** Criterion 3 of story 1.2 is 1.2.3, which is also how some stories write it. */
const idIn = (story: Item, number: string): string =>
  number.startsWith(`${story.id}.`) ? number : `${story.id}.${number}`;

/** The criteria in these blocks, and a `covers` link for each `(AC: 1, 3-5)` of the tasks. */
export function readCriteria(
  document: Document,
  blocks: readonly Block[],
  story: Item,
  tasks: readonly Item[] = [],
): { criteria: Item[]; links: Link[] } {
  const { written, isNumbered } = writtenIn(blocks);
  const criteria = written.map(({ number, title, block }) => ({
    ...itemAt(document, block, 'criterion', idIn(story, number), title),
    parent: story,
    scope: story.scope,
  }));
  const numbers = written.map(({ number }) => number);
  const ids = new Set(criteria.map(({ id }) => id));
  const isPlain =
    isNumbered && criteria.every(({ id }, at) => id === `${story.id}.${at + 1}`) && isAllOf(written, blocks);
  const isWrong = (number: string): boolean =>
    isPlain && /^[1-9]\d*$/.test(number) && !isBorne(number, document, tasks);
  // `1. AC10: …` may be cited either way.
  const meant = (cited: string): string =>
    numbers.includes(cited)
      ? cited
      : (written.find(({ block }) => block.kind === 'item' && String(block.ordinal) === cited)?.number ??
        cited);
  const links = tasks.flatMap((from) => {
    const lists = [...(from.blocks[0]?.text ?? '').matchAll(CITED)].map(([, list = '']) =>
      list.replace(/(?<=\d) (?=AC|#)/g, ',').replace(/AC[ -]?|#/g, ''),
    );
    const cited = lists.flatMap((list) =>
      /^all\b/i.test(list)
        ? numbers
        : citeNumbers(ONLY_NUMBERS.exec(list)?.[0] ?? '').flatMap((citation) => membersOf(citation, numbers)),
    );
    return [...new Set(cited.map((number) => idIn(story, meant(number))))]
      .filter((to) => ids.has(to) || isWrong(to.slice(story.id.length + 1)))
      .map((to): Link => ({ kind: 'covers', from, to, expects: ['criterion', 'story'], at: from.at }));
  });
  // A second file for the same story must not cite the first one's criteria.
  return { criteria, links: story.scope ? [] : links };
}
