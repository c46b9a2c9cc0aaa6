import { fieldsIn } from '../../markdown/fields.js';
import {
  findSection,
  firstLine,
  listItemsIn,
  sectionsAt,
  sectionsIn,
  titleOf,
} from '../../markdown/outline.js';
import type { Block, Outline } from '../../model/outline.js';
import { baseNameOf, nameOf } from '../../model/paths.js';
import type { Document, Item, Link, Place } from '../../model/spec.js';
import { withAnyFences } from '../lenient.js';
import { stepsIn } from '../listed.js';
import { pathsInBlocks } from '../paths.js';
import { NUMBERED_TASK, readTasks } from '../tasks.js';
import { readCriteria } from './criteria.js';
import { storyIdsIn } from './layout.js';

export const STORY_HEADING =
  /^(?:User )?(?:Story|Hist[oó]ria|故事|ストーリー|스토리) ?(\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2})(?![\w.]*\w)[\s:.–—-]*(.*)/i;
export const CRITERIA_TITLE =
  /acceptance criteri|crit[eéè]r\w+ d[e'’] ?ac|验收标准|受け?入れ?(?:基準|条件)|(?:인수|수용|승인) ?(?:기준|조건)|akzeptanzkrit/i;
const TASKS_TITLE =
  /^(?:(?:implementation |technical )?tasks|tarefas|tareas|tâches|任务|タスク|작업|aufgaben)(?: ?(?:\/|&|and|e|y|et) ?\S+| breakdown| checklist)?(?: ?\([^()]*\))?$/i;
/** Where a story has no such section, one with boxes may stand for it. */
const WORK_TITLE = /\btasks\b|\btask list|任[务務]|^implementation (?:plan|checklist|steps)/i;
const STATUS_TITLE = /^(?:status|statut|estado|状态|ステータス|상태)\b:? ?(.*)/i;
const FACTS_TITLE = /info|meta|details|overview/i;
const STORY_TITLE = /^(?:user )?story\b(?! \d)|^hist[oó]ria/i;
/** What a review adds to a story is often left for later on purpose. */
const FROM_REVIEW = /review|follow-?up/i;
const REVIEW_TAG = /^\[(?:AI-)?Review\]/i;

export interface StoryFile {
  story: Item;
  status?: { word: string; at: Place };
  parts: Item[];
  links: Link[];
}

export const storyId = (written: string): string => storyIdsIn(written)[0] ?? written;

/** In front matter, on a line below the title or among the story's facts, or as a section. */
function statusOf({ frontMatter, blocks }: Outline): { word: string; line: number } | undefined {
  const top = blocks.flatMap((block) =>
    block.kind === 'section' && block.level === 1 ? block.children : block,
  );
  const facts = top.find(({ kind }) => kind === 'section');
  const field = fieldsIn([...top, ...(facts && FACTS_TITLE.test(facts.text) ? facts.children : [])]).find(
    ({ key }) => STATUS_TITLE.exec(key)?.[1] === '',
  );
  if (field) return { word: field.value, line: field.line };
  const section = top.find((block) => block.kind === 'section' && STATUS_TITLE.test(titleOf(block)));
  const inTitle = section && STATUS_TITLE.exec(titleOf(section))?.[1];
  const said = inTitle ? section : section?.children[0];
  if (said) return { word: inTitle || said.text.replace(STATUS_TITLE, '$1'), line: said.line };
  const word = frontMatter?.data.status;
  return typeof word === 'string' ? { word, line: frontMatter?.lines.status ?? 1 } : undefined;
}

function tasksOf(document: Document, section: Block | undefined, story: Item): Item[] {
  const outline = { ...document.outline, blocks: section ? [section] : [] };
  const boxed = readTasks({ ...document, outline }, { id: NUMBERED_TASK, countsUnnumbered: true });
  const tasks = boxed.length ? boxed : stepsIn(document, section);
  const seen = new Set<string>();
  for (const task of tasks) {
    const heading = sectionsAt(outline, task.at.line).at(-1);
    const isAdded =
      heading !== section &&
      !task.blocks.some((block) => block === heading) &&
      FROM_REVIEW.test(heading?.text ?? '');
    // A check mark in a heading is an ornament until a step is ticked.
    const steps =
      task.blocks[0]?.kind === 'section'
        ? listItemsIn(task.blocks[0].children).flatMap(({ box }) => box ?? [])
        : [];
    if (steps.length && !steps.includes('x')) task.done = false;
    if (isAdded || REVIEW_TAG.test(task.title)) task.optional = true;
    // Nothing cites a task by its number, so a number that comes again misleads nobody.
    const isRepeat = task.id !== '' && seen.size === seen.add(task.id).size;
    task.scope = `${story.scope ?? `story ${story.id}`}${isRepeat ? `, line ${task.at.line}` : ''}`;
    task.parent ??= story;
  }
  return tasks;
}

function fileLinks({ file, outline }: Document, from: Item): Link[] {
  return pathsInBlocks(findSection(outline.blocks, /^file list/i)?.children ?? [])
    .filter(({ kind, intent }) => kind !== 'folder' && intent !== 'delete')
    .map(({ path: to, line }) => ({ kind: 'implemented-in', from, to, expects: [], at: { file, line } }));
}

/** The story as its file names it. The heading settles whether `3-5-1-fix.md` is story 3.5 or 3.5.1. */
export function storyIn({ file, outline }: Document): Item {
  const [heading] = sectionsIn(outline.blocks);
  const [, written = '', title = heading?.text ?? ''] =
    STORY_HEADING.exec(heading ? titleOf(heading) : '') ?? [];
  const ids = storyIdsIn(nameOf(file));
  const told = findSection(outline.blocks, STORY_TITLE);
  return {
    kind: 'story',
    id: ids.find((id) => id === storyId(written)) ?? (written ? ids.at(-1) : ids[0]) ?? baseNameOf(file),
    title,
    at: { file, line: heading?.line ?? firstLine(outline) },
    blocks: told && told !== heading ? [told] : [],
    fields: [],
  };
}

/** Only what a story asks for. Its notes and samples are about the code as it is while someone works on the story. */
export function asAsked(outline: Outline, { story, parts }: StoryFile): Outline {
  const asked = new Set([...story.blocks, ...parts.flatMap(({ at }) => sectionsAt(outline, at.line))]);
  const kept = (blocks: readonly Block[]): Block[] =>
    blocks.flatMap((block) => {
      if (block.kind !== 'section' || (block.level > 1 && asked.has(block))) return block;
      // A story that was cut from the epics keeps the level of its heading there.
      return block.level === 1 || block.line === story.at.line
        ? { ...block, children: kept(block.children) }
        : [];
    });
  return { ...(story.done ? withAnyFences(outline) : outline), blocks: kept(outline.blocks) };
}

export function readStoryFile(document: Document, story: Item): StoryFile {
  const { file, outline } = document;
  const sections = sectionsIn(outline.blocks).filter(({ level }) => level > 1);
  const tasks = tasksOf(
    document,
    sections.find((section) => TASKS_TITLE.test(titleOf(section))) ??
      sections.find(
        (section) =>
          WORK_TITLE.test(titleOf(section)) &&
          listItemsIn(section.children).some(({ box }) => box !== undefined),
      ),
    story,
  );
  // A later revision may add criteria in a section of its own.
  const [first, ...more] = sections.filter(({ text }) => CRITERIA_TITLE.test(text));
  const blocks = first ? [first, ...more.filter(({ level }) => level === first.level)] : [];
  const { criteria, links } = readCriteria(
    document,
    blocks.flatMap(({ children }) => children),
    story,
    tasks,
  );
  const status = statusOf(outline);
  return {
    story,
    status: status && { word: status.word, at: { file, line: status.line } },
    parts: [...criteria, ...tasks],
    links: [...links, ...fileLinks(document, story)],
  };
}
