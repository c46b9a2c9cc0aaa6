// A document's words as one string, so that a rule finds what it looks for in one search.
import { formatNamed } from '../../formats/index.js';
import { codeIn } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { lineAt, markAt } from '../../markdown/text.js';
import { memoize } from '../../model/collections.js';
import type { Block, RichText } from '../../model/outline.js';
import type { Document, Place, Role, Spec } from '../../model/spec.js';
import { ASIDE, NOT_CHOSEN } from './words/context.js';

interface Entry {
  start: number;
  statement: RichText;
  block: Block;
  isAside: boolean;
}

interface Prose {
  text: string;
  /** The same in lower case, and as long. */
  lower: string;
  entries: Entry[];
}

export interface Mention {
  document: Document;
  at: Place;
  block: Block;
  statement: RichText;
  /** Where in the statement it starts. */
  offset: number;
  /** As written. */
  found: string;
  match: RegExpExecArray;
  /** The rest of its sentence, in lower case. */
  before: string;
  after: string;
  /** It stands among alternatives, risks, background or what is out of scope. */
  isAside: boolean;
}

const LONGEST_LABEL = 60;
const LONGEST_HALF_SENTENCE = 240;
/** Bounds the work on a statement that is a whole minified file. */
const MOST_PER_STATEMENT = 40;
const SENTENCE_END = /\n|。|(?<!e\.g|i\.e|vs|etc)[.!?] /;

const lowered = (text: string): string => text.replaceAll('İ', 'I').toLowerCase();

export const proseOf = memoize(({ outline }: Document): Prose => {
  const entries: Entry[] = [];
  let text = '';
  const add = (blocks: readonly Block[], isInAside: boolean): void => {
    let isLabelled = false;
    for (const block of blocks) {
      const isSection = block.kind === 'section';
      const last = statementsOf(block).at(-1)?.text ?? '';
      const isLabel = isSection ? block.level > 1 : last.endsWith(':');
      const opensAside = isLabel && last.length <= LONGEST_LABEL && ASIDE.test(last.toLowerCase());
      if (isSection || block.kind === 'prose') isLabelled = opensAside && !isSection;
      const isAside = isInAside || isLabelled || opensAside;
      for (const statement of statementsOf(block)) {
        entries.push({ start: text.length + 1, statement, block, isAside });
        text += `\n${statement.text}`;
      }
      if (block.children.length) add(block.children, isAside);
    }
  };
  add(outline.blocks, false);
  return { text, lower: lowered(text), entries };
});

/** All that a document says, code included, in lower case. */
export const everythingIn = memoize((document: Document): string =>
  [proseOf(document).lower, ...codeIn(document.outline.blocks).map(({ text }) => lowered(text))].join('\n'),
);

/** Where a global pattern matches a document's prose, which is in lower case unless `form` says otherwise. */
export function mentionsIn(document: Document, pattern: RegExp, form: 'lower' | 'text' = 'lower'): Mention[] {
  const prose = proseOf(document);
  const { entries, lower } = prose;
  const mentions: Mention[] = [];
  let [index, onLine] = [0, 0];
  for (const match of prose[form].matchAll(pattern)) {
    const [start, end] = [match.index, match.index + match[0].length];
    for (; (entries[index + 1]?.start ?? Infinity) <= start; onLine = 0) index++;
    const entry = entries[index];
    if (!entry || ++onLine > MOST_PER_STATEMENT) continue;
    const { block, statement, isAside } = entry;
    const from = Math.max(0, start - LONGEST_HALF_SENTENCE, entry.start);
    mentions.push({
      document,
      at: { file: document.file, line: lineAt(statement, start - entry.start) },
      block,
      statement,
      offset: start - entry.start,
      found: prose.text.slice(start, end),
      match,
      before: lower.slice(from, start).split(SENTENCE_END).at(-1) ?? '',
      after: lower.slice(end, end + LONGEST_HALF_SENTENCE).split(SENTENCE_END, 1)[0] ?? '',
      isAside,
    });
  }
  return mentions;
}

export const sentenceOf = ({ before, found, after }: Mention): string => before + lowered(found) + after;

/** Stated as what is or will be, rather than denied, weighed or given as an example. */
export function isAffirmed(mention: Mention): boolean {
  return (
    !mention.isAside &&
    !markAt(mention.statement, 'struck', mention.offset) &&
    !NOT_CHOSEN.test(sentenceOf(mention))
  );
}

/** Inside backticks or quotation marks, where words are shown and not used. */
export function isQuoted({ statement, offset, before }: Mention): boolean {
  const isOpen = before.split('"').length % 2 === 0 || /[「“][^」”]*$/.test(before);
  return isOpen || markAt(statement, 'code', offset) !== undefined;
}

const UPSTREAM_FIRST: readonly Role[] = ['proposal', 'requirements', 'design', 'tasks'];

/** The documents with these roles, each after those that it is written from. */
export function documentsOf(spec: Spec, roles: readonly Role[] = UPSTREAM_FIRST): Document[] {
  return roles.flatMap((role) => spec.documents.filter((document) => document.role === role));
}

export function says(documents: readonly Document[], pattern: RegExp): boolean {
  return documents.some((document) => everythingIn(document).search(pattern) >= 0);
}

/** A spec of phases or epics covers a whole product, where two statements that look alike are mostly about two things. */
export const isOneFeature = ({ format }: Spec): boolean => !formatNamed(format).expects.assignment;
