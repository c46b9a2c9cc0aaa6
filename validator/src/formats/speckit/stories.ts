import { boldSections, listItemsIn, sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import type { Block } from '../../model/outline.js';
import type { Document, Item } from '../../model/spec.js';
import { readDefinitions } from '../definitions.js';
import type { Citation } from '../ids.js';
import { itemAt } from '../items.js';

const STORY_WORD =
  '(?:User Stor(?:y|ies)|Story|用户故事|使用者故事|用戶故事|ユーザーストーリー|사용자 스토리|유저 스토리|Hist[oó]ria(?: d[eo] Usu[aá]rio)?)';
const STORY_HEADING = new RegExp(
  `^(?:${STORY_WORD} ?#?|US-?)(\\d{1,3}(?:\\.\\d{1,2})?[a-z]?)(?![\\w])\\s*[-–—:.]?\\s*(.*)`,
  'i',
);
const BOLD_STORY = new RegExp(`^${STORY_WORD} ?#?\\d`, 'i');
const STORY_MENTION = new RegExp(
  `${STORY_WORD} ?(\\d{1,3}[a-z]?(?: ?(?:[,&+/]|and) ?\\d{1,3}[a-z]?|[-–]\\d{1,2}\\b){0,20})`,
  'gi',
);
/** A heading in any language that has the template's shape: `… 2 - Title (…: P1)`. */
const STORY_SHAPE = /^\D{2,40} (\d{1,3}) ?[-–—:] ?(.*\([^()]{0,20}\bP\d\).*)/;
const PRIORITY = /\s*\([^()]{0,20}\bP\d\).*$/;
const SCENARIO_WORDS = /\b(?:given|when|then|dado|quando)\b|假设|当|场景|前提|場合/i;

/** The stories that a heading of the task list names, such as `Phase 3: User Story 1`. */
export function storyNumberIn(text: string): Citation[] {
  return [...text.matchAll(STORY_MENTION)].flatMap(({ 1: numbers = '', index }) =>
    [...numbers.matchAll(/(\d+[a-z]?)(?![a-z])(?:[-–](\d+))?/g)].map(([, number = '', last]) => ({
      id: `US${number}`,
      ...(Number(last) > Number(number) && { through: `US${last}` }),
      start: index,
      end: index,
    })),
  );
}

function scenariosOf(story: Item, document: Document, within: Block[]): Item[] {
  const numbered = listItemsIn(within).filter((item) => item.ordinal !== undefined);
  const worded = walk(within).filter(
    (block) =>
      block.kind === 'item' ||
      block.kind === 'row' ||
      (/\bthen\b/i.test(block.text) && SCENARIO_WORDS.test(block.text)),
  );
  return (numbered.length ? numbered : worded).map((block) => ({
    ...itemAt(document, block, 'scenario', '', block.text),
    parent: story,
  }));
}

/** The user stories of a spec, each followed by its acceptance scenarios. */
export function readStories(document: Document): Item[] {
  const { blocks } = document.outline;
  const isHeaded = sectionsIn(blocks).some((section) => STORY_HEADING.test(titleOf(section)));
  const sections = [...sectionsIn(blocks), ...(isHeaded ? [] : boldSections(blocks, BOLD_STORY))];
  const named = new Set(sections.flatMap((section) => STORY_HEADING.exec(titleOf(section))?.[1] ?? []));
  // Beside a story of that number, such a heading is of something else.
  const shapedAsStory = (title: string): RegExpExecArray | undefined => {
    const found = STORY_SHAPE.exec(title);
    return found && !named.has(found[1] ?? '') ? found : undefined;
  };
  const seen = new Set<Block>();
  const headed = sections.flatMap((section) => {
    const title = titleOf(section);
    const [, number, name = ''] = STORY_HEADING.exec(title) ?? shapedAsStory(title) ?? [];
    if ((!number && !/^Primary User Story/i.test(title)) || seen.has(section)) return [];
    // `#### Story 1 scenarios` inside a story is part of it.
    for (const inner of sectionsIn(section.children))
      if (!STORY_HEADING.test(inner.text) || inner.text.includes(` ${number} `)) seen.add(inner);
    const story = itemAt(
      document,
      section,
      'story',
      number ? `US${number}` : '',
      number ? name.replace(PRIORITY, '') : title,
    );
    // The older template keeps the scenarios in a section beside its one story.
    story.optional = !number;
    return [story, ...scenariosOf(story, document, section.children)];
  });
  if (headed.some((item) => item.id !== '')) return headed;

  const listed = readDefinitions(document, /US-?\d{1,3}[a-z]?/, () => 'story');
  // A story written on one line is its own scenario.
  const scenarios = listed.map((story): Item => ({ ...story, kind: 'scenario', id: '', parent: story }));
  return [...headed, ...listed, ...scenarios];
}
