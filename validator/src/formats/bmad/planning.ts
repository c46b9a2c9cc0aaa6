// The PRD and the epics: requirements, epics, the stories that are planned, and what covers what.
import { codeIn, findSection, sectionsAt, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { lineAt } from '../../markdown/text.js';
import { groupBy } from '../../model/collections.js';
import type { Block, Section } from '../../model/outline.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Link, Place } from '../../model/spec.js';
import { readDefinitions } from '../definitions.js';
import { citationReader, membersOf } from '../ids.js';
import { itemAt } from '../items.js';
import { awaitedIn, blocksUnder, DEPENDENCY_LABEL, entriesUnder } from '../labelled.js';
import { readCriteria } from './criteria.js';
import { isShard } from './layout.js';
import { CRITERIA_TITLE, STORY_HEADING, storyId } from './story-file.js';

/** `FR1`, `FR-1`, `FR-1.2`, `FR12a`, `NFR-SEC-01`, `NFR-P1`. */
const REQUIREMENT_ID = /N?FR-?(?:[A-Z]{1,8}-?)?\d{1,3}(?:\.\d{1,3})?[a-z]?/;
export const citeRequirements = citationReader(REQUIREMENT_ID);
const EPIC_WORD = '(?:Epic|[ÉE]pico?|[ÉE]pica|史诗|エピック|에픽)';
const EPIC_HEADING = new RegExp(
  `^${EPIC_WORD} ?(\\d{1,3}(?:\\.\\d)?[a-z]?)(?![\\w.]*\\w|[-–]\\d)[\\s:.–—-]*(.*)`,
  'i',
);
const NAMED_EPIC = new RegExp(`\\b${EPIC_WORD} ?(\\d{1,3}(?:\\.\\d)?[a-z]?)\\b`, 'gi');
const COVERAGE_MAP = /coverage|traceability|mapping|cobertura|覆盖/i;
const ABOUT_REQUIREMENTS = /^.{0,30}\bN?FRs?\b.{0,35}$|coverage (?:map|matrix)|traceability matrix/i;
const NAMES_WORK = new RegExp(`(?:${EPIC_WORD}|Stor(?:y|ies))s?(?: ?\\d| \\|)|\\| (?:Epic|Story)`, 'i');
const INVENTORY = /requirements?|requisitos|需求|要件/i;
const citeStories = citationReader(/\d{1,3}\.\d{1,3}[a-zA-Z]?/);
const ONLY_STORIES = /(?:^|\bStor(?:y|ies) )(?:[\d.,&–-]|\s|and|through|Story|(?<=\d)[a-zA-Z]\b)+/g;
/** `Story 3.4 (consumer)` points the other way, and `Story 3.5 (optional)` holds nothing up. */
const NOT_AWAITED =
  /\bStory \d[\w.]{0,9} \([^()]{0,80}\b(?:consum\w+|downstream|uses this|optional|soft|parallel|later|future)\b[^()]{0,80}\)/gi;

const epicId = (written: string): string => written.replace(/^0+(?=\d)/, '').toLowerCase();
const epicsNamedIn = (text: string): string[] =>
  [...text.matchAll(NAMED_EPIC)].map(([, id = '']) => epicId(id));

/** The title of a whole document is the product's name; that of a shard is a section's. */
const isTopic = ({ level }: Section, { file }: Document): boolean => level > 1 || isShard(file);

/** A feature may be called "Coverage" too, but only a map goes on to name epics or stories. */
const isCoverageMap = (section: Section, document: Document): boolean =>
  isTopic(section, document) &&
  COVERAGE_MAP.test(section.text) &&
  (ABOUT_REQUIREMENTS.test(section.text) || walk([section]).some(({ text }) => NAMES_WORK.test(text)));

/** The first document to have an ID defines it: shards repeat the whole, and the epics repeat the PRD. */
export function readRequirements(documents: readonly Document[]): Item[] {
  const taken = new Set<string>();
  const items = documents.flatMap((document) => {
    const maps = new Set(sectionsIn(document.outline.blocks).filter((each) => isCoverageMap(each, document)));
    const isDefinition = ({ at }: Item): boolean => {
      const above = sectionsAt(document.outline, at.line).filter((each) => isTopic(each, document));
      if (above.some((section) => maps.has(section))) return false;
      return document.variant !== 'epics' || above.some(({ text }) => INVENTORY.test(text));
    };
    const own = readDefinitions(document, REQUIREMENT_ID, () => 'requirement').filter(
      (item) => isDefinition(item) && !taken.has(idKey(item.id)),
    );
    for (const { id } of own) taken.add(idKey(id));
    // `FR6 (updated): …` takes the place of FR6.
    const revised = own.filter(({ id, blocks }) => blocks[0]?.text.startsWith(`${id} (`));
    return own.filter((item) => (revised.findLast(({ id }) => id === item.id) ?? item) === item);
  });
  const byId = groupBy(items, ({ id }) => idKey(id));
  for (const item of items)
    if (item.id.includes('.')) item.parent = byId.get(idKey(item.id.replace(/\.\w+$/, '')))?.[0];
  return items;
}

/** An epic is headed twice, in the list of epics and above its stories. Both are its own. */
export function readEpics(documents: readonly Document[]): { epics: Item[]; headings: Item[] } {
  const headings = documents.flatMap((document) =>
    walk(document.outline.blocks).flatMap((block) => {
      const [, id, title = ''] = EPIC_HEADING.exec(block.kind === 'section' ? titleOf(block) : '') ?? [];
      return id ? itemAt(document, block, 'epic', epicId(id), title) : [];
    }),
  );
  const size = ({ blocks }: Item): number => walk(blocks).length;
  const epics = [...groupBy(headings, ({ id }) => id).values()].map((same) =>
    same.reduce((a, b) => (size(b) > size(a) ? b : a)),
  );
  return { epics, headings };
}

export function plannedStories(document: Document): Item[] {
  return sectionsIn(document.outline.blocks).flatMap((section) => {
    const [, id, title = ''] = STORY_HEADING.exec(titleOf(section)) ?? [];
    return id ? itemAt(document, section, 'story', storyId(id), title) : [];
  });
}

/** The criteria of a story that has no file yet: below their label, or in a section. */
export function plannedCriteria(document: Document, story: Item): Item[] {
  const [section] = story.blocks;
  const children = section?.children ?? [];
  const listed = section ? blocksUnder(section, CRITERIA_TITLE) : [];
  const label = children.findIndex(({ text }) => CRITERIA_TITLE.test(text));
  const below =
    findSection(children, CRITERIA_TITLE)?.children ?? (label < 0 ? [] : children.slice(label + 1));
  return readCriteria(document, listed.length ? listed : below, story).criteria;
}

/** `Prerequisites: Story 1.1, Stories 2.1-2.3`, `Dependencies: Epic 1`. */
export function dependencyLinks(written: Item, from: Item, stories: readonly string[]): Link[] {
  return written.blocks
    .flatMap((block) => entriesUnder(block, DEPENDENCY_LABEL))
    .flatMap(({ text, line }) => {
      const awaited = awaitedIn(text.replace(NOT_AWAITED, ' ')).split(/;| [–—-] (?!\d)/, 1)[0] ?? '';
      const link = { kind: 'depends-on', from, at: { file: written.at.file, line } } as const;
      const ofStories = (awaited.match(ONLY_STORIES) ?? [])
        .flatMap(citeStories)
        .flatMap((each) => membersOf(each, stories).filter((id) => id !== from.id));
      // An epic holds its stories' text too, and they may await the rest of it.
      const ofEpics = epicsNamedIn(awaited).filter((id) => id !== from.id);
      return [
        ...ofStories.map((to) => ({ ...link, to: storyId(to), expects: ['story'] as const, loose: true })),
        ...ofEpics.map((to) => ({ ...link, to, expects: ['epic'] as const, loose: true })),
      ];
    });
}

/** The entries of the "FR Coverage Map", which may be lines of a paragraph or of a fence, or rows. */
export function coverageMap(document: Document): { text: string; epics: string[]; at: Place }[] {
  const { file, outline } = document;
  const maps = sectionsIn(outline.blocks).filter(
    (section) =>
      isCoverageMap(section, document) &&
      !EPIC_HEADING.test(titleOf(section)) &&
      !STORY_HEADING.test(titleOf(section)),
  );
  const blocks: readonly Block[] = maps.flatMap(({ children }) => children);
  const fenced = codeIn(blocks).flatMap(({ text, line }) =>
    text.split('\n').map((each, at) => ({ text: each, line: line + at + 1 })),
  );
  const written = walk(blocks).flatMap((block) => {
    if (block.kind === 'code') return [];
    // A paragraph has an entry wherever an ID stands right before an epic.
    const starts = citeRequirements(block.text).filter(({ end }) =>
      /^[\s:→>|-]*Epic/i.test(block.text.slice(end, end + 12)),
    );
    const cuts = block.kind === 'prose' ? [0, ...starts.slice(1).map(({ start }) => start)] : [0];
    return cuts.map((start, nth) => ({
      text: block.text.slice(start, cuts[nth + 1]),
      line: lineAt(block, start),
    }));
  });
  return [...fenced, ...written].map(({ text, line }) => ({
    text,
    epics: epicsNamedIn(text),
    at: { file, line },
  }));
}
