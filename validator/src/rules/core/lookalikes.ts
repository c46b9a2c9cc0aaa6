// What looks like a task, a definition or a citation, whatever the format, and was not taken for one.
import { STARTS_TITLE } from '../../formats/tasks.js';
import { isWithdrawnAt } from '../../formats/withdrawn.js';
import { sectionsAt, titleOf, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { blanked, lineAt, markAt } from '../../markdown/text.js';
import { groupBy } from '../../model/collections.js';
import type { Block, Outline, RichText } from '../../model/outline.js';
import { idKey } from '../../model/spec-index.js';
import type { Document, Item, Spec } from '../../model/spec.js';
import { nearest } from '../../text/nearest.js';
import { matchesIn } from '../../text/pattern.js';

export interface Lookalike {
  line: number;
  text: string;
  noun: 'task' | 'requirement' | 'citation';
  /** Why it was probably not taken. It follows "because". */
  cause: string;
  /** Its ID, if nothing of that family was read. */
  strangeId?: string;
}

/** What was read from a spec, to tell what was not. */
export interface Taken {
  keys: ReadonlySet<string>;
  /** The same without the plain numbers of requirements: task 1.1 is not criterion 1.1. */
  taskKeys: ReadonlySet<string>;
  /** `fr` for FR-001, and the empty string for a plain number. */
  families: ReadonlyMap<string, Item>;
  /** The word before the number in each heading that defines an item, such as `Requirement`. */
  headingWords: ReadonlyMap<string, Item>;
}

const ID = /[A-Z]{1,8}(?:[-_][A-Z]{1,8})?[-_ ]?\d{1,5}(?:\.\d{1,3}){0,3}[a-z]?|\d{1,3}(?:\.\d{1,3}){1,3}/;
const LEADING_ID = new RegExp(
  `^[^\\p{L}\\p{N}]{0,8}(${ID.source})(?![\\w-]|\\.\\d)(\\]|\\s?[:.)–—-])?\\s*(.*)`,
  'u',
);
/** A box that is still in the text, with the ID after it. */
const STRAY_BOX = new RegExp(
  `(?:^[^\\p{L}\\p{N}]{0,4}|[-*+] ?|(?<=[ >])(?=\\[[ xX]\\] [A-Z]))[[(【](?:[ xX]|[^\\w\\s]{1,2}|\\p{L}{1,8})?[\\])】]\\*? ?(${ID.source}|\\d{1,3}(?=\\.))(?![\\w-])`,
  'gu',
);
/** `t002`, `Task 2:`, or T002 with a Cyrillic or Greek T. */
const MISTYPED_TASK = /^(?:[tТтΤ]-?\d{2,4}\b|Task \d{1,3}:)/;
/** An ID where one is defined, however it is spelled: `fr.002:`, `FR-002】`. */
const LABELLING_ID = /(?<![\w-])([A-Za-z]{1,8})[-_. ]?(\d{1,4}[a-z]?)(?:: |】)/g;
const NUMBERED_HEADING =
  /^(#*)\s*(\p{L}{2,20}(?: \p{L}{2,20})?) ?#?(\d{1,4}(?:\.\w{1,3}){0,3})(?:\s*[:.–—-]\s|\s*$)/u;
const DEMAND = /\b(?:MUST|SHALL)\b/;
const LABELLED_IDS =
  /(?:^|[(_*]|[.,;] )(\p{L}[\p{L} ]{2,26}?)\s?[:=–—-]?\s?\[?(\d{1,3}\.\d{1,3})(?=[\s_*\]]*(?:$|[,;)]))/u;
const CITATION_LABELS = [
  'requirements',
  'requirement',
  'reqs',
  'req',
  'refs',
  'covers',
  'implements',
  'satisfies',
  'validates',
];
/** These hold checks and history, not the work or what is asked. */
const ASIDE_TITLE =
  /check|verif|valid|done|criteria|review|test|note|log|histor|summary|status|progress|trace|coverage|clarif|assumption|question|format|example/i;

const familyOf = (id: string): string =>
  /^\D*/
    .exec(id)?.[0]
    .replace(/[^a-z]/gi, '')
    .toLowerCase() ?? '';
const keyOf = (id: string): string => idKey(id.replace(/[_ ]/g, '-')).replace(/\.0$/, '');

export function takenFrom({ items }: Spec): Taken {
  // A name with a number in it, such as "Line 3 is kept", is no ID.
  const named = items.filter(({ id, title }) => /\d/.test(id) && id !== title);
  const headingWords = new Map<string, Item>();
  for (const item of named) {
    const [block] = item.blocks;
    const word = block?.kind === 'section' ? NUMBERED_HEADING.exec(titleOf(block))?.[2] : undefined;
    if (word) headingWords.set(word, item);
  }
  const keysOf = (some: readonly Item[]): Set<string> =>
    new Set(some.flatMap(({ id }) => [keyOf(id), keyOf(id.replace(/-[A-Z]+\d?$|(?<=\d)[a-z]$/, ''))]));
  return {
    keys: keysOf(named),
    taskKeys: keysOf(
      named.filter(({ id, kind }) => !/^\d/.test(id) || (kind !== 'requirement' && kind !== 'criterion')),
    ),
    families: new Map(named.map((item) => [familyOf(item.id), item])),
    headingWords,
  };
}

/** The ID that a text leads with, unless it is defined. */
function unknownLead(
  text: string,
  keys: ReadonlySet<string>,
): { id: string; isMarked: boolean; rest: string } | undefined {
  if (!/^\D{0,26}\d/.test(text)) return undefined;
  const [, id, mark, rest = ''] = LEADING_ID.exec(text) ?? [];
  return id && rest && !keys.has(keyOf(id)) ? { id, isMarked: mark !== undefined, rest } : undefined;
}

const isAside = (outline: Outline, { line }: Pick<Block, 'line'>): boolean =>
  sectionsAt(outline, line).some(({ level, text }) => level > 1 && ASIDE_TITLE.test(text));

/** Checkboxes with an ID that the spec does not define. */
export function unknownTasks({ blocks }: Outline, taken: Taken): Block[] {
  const isUnknown = ({ text }: Block): boolean => {
    if (MISTYPED_TASK.test(text)) return true;
    const id = unknownLead(text, taken.taskKeys)?.id ?? /^\d{1,3}(?=\. )/.exec(text)?.[0];
    if (id === undefined || taken.taskKeys.has(keyOf(id)) || /^CHK/.test(id)) return false;
    // `[x] SC-011` ticks off a criterion.
    return /^\d/.test(id) || (taken.families.get(familyOf(id))?.kind ?? 'task') === 'task';
  };
  return walk(blocks).filter((block) => block.kind === 'item' && block.box !== undefined && isUnknown(block));
}

/** Whether most of these checkboxes are numbered as the spec's own tasks are. */
export const carriesOn = (boxes: readonly Block[], taken: Taken): boolean =>
  2 * boxes.filter(({ text }) => taken.families.get(familyOf(text))?.kind === 'task').length > boxes.length;

function definitionCause(
  statement: RichText,
  taken: Taken,
): Pick<Lookalike, 'cause' | 'strangeId'> | undefined {
  const lead = unknownLead(statement.text, taken.keys);
  if (!lead || /^\d/.test(lead.id)) return undefined;
  const alike = taken.families.get(familyOf(lead.id));
  if (alike?.kind === 'requirement' && (lead.isMarked || /^\p{Lu}/u.test(lead.rest)))
    return { cause: `it is not written as ${alike.id} is` };
  // `**AND** 401 is returned` has no ID, and `P2` is a priority or a principle.
  const isMarked = lead.isMarked || (markAt(statement, 'bold') !== undefined && !lead.id.includes(' '));
  return !alike && isMarked && !/^P\d$/.test(lead.id) && DEMAND.test(lead.rest)
    ? { cause: `this format has no IDs like ${lead.id}`, strangeId: lead.id }
    : undefined;
}

/** Statements that lead with an ID that the spec does not define, and read as a requirement does. */
export function unknownDefinitions(blocks: readonly Block[], taken: Taken): Lookalike[] {
  return blocks.flatMap(statementsOf).flatMap((statement): Lookalike[] => {
    const why = definitionCause(statement, taken);
    return why ? [{ line: statement.line, text: statement.text, noun: 'requirement', ...why }] : [];
  });
}

/** Definitions with an ID of a known family that is misspelled, or does not lead its block. */
function strayDefinitions(block: Block, taken: Taken): Lookalike[] {
  if (!DEMAND.test(block.text)) return [];
  const text = blanked(block, 'code', 'struck');
  return matchesIn(text, LABELLING_ID).flatMap(({ 1: family = '', 2: number, index }): Lookalike[] => {
    const alike = taken.families.get(family.toLowerCase());
    const isKnown = taken.keys.has(keyOf(`${family}-${number}`));
    if (alike?.kind !== 'requirement' || isKnown || !DEMAND.test(text.slice(index, index + 200))) return [];
    const cause = `it is not written as ${alike.id} is`;
    return [{ line: lineAt(block, index), text: block.text.slice(index), noun: 'requirement', cause }];
  });
}

/** `**Requirement 3**` or `### Requirment 3`, among headings such as `### Requirement 2`. */
function missedHeading(block: Block, { file }: Document, taken: Taken): Lookalike[] {
  if (!taken.headingWords.size) return [];
  const [, hashes, word = '', number = ''] =
    NUMBERED_HEADING.exec(block.kind === 'section' ? titleOf(block) : block.text) ?? [];
  const meant = word && nearest(word, taken.headingWords.keys());
  const alike = meant ? taken.headingWords.get(meant) : undefined;
  if (!alike || alike.at.file !== file || !['task', 'requirement', 'story'].includes(alike.kind)) return [];
  if ([number, familyOf(alike.id) + number].some((id) => taken.keys.has(keyOf(id)))) return [];
  if (block.kind !== 'section' && !hashes && !markAt(block, 'bold')) return [];
  const cause =
    block.kind === 'section' ? `its heading is not written as "${meant} ${number}"` : 'it is not a heading';
  return [
    { line: block.line, text: block.text, noun: alike.kind === 'task' ? 'task' : 'requirement', cause },
  ];
}

function strayBoxes(block: Block, taken: Taken): Lookalike[] {
  if (!/[\])】]\*? ?[A-Z\d]/.test(block.text)) return [];
  const text = blanked(block, 'code', 'link');
  return matchesIn(text, STRAY_BOX)
    .filter(({ 1: id = '' }) => !taken.taskKeys.has(keyOf(id)) && taken.families.has(familyOf(id)))
    .map(({ index }) => ({
      line: lineAt(block, index),
      text: block.text.slice(index),
      noun: 'task',
      cause: 'it does not start its line with "- [ ] "',
    }));
}

/** `- T004 Send the file`, with no box. */
function boxlessTask(block: Block, taken: Taken): Lookalike[] {
  const lead =
    block.kind === 'item' && block.box === undefined ? unknownLead(block.text, taken.keys) : undefined;
  const isTask =
    lead && taken.families.get(familyOf(lead.id))?.kind === 'task' && STARTS_TITLE.test(lead.rest);
  return isTask ? [{ line: block.line, text: block.text, noun: 'task', cause: 'it has no checkbox' }] : [];
}

/** `Requirments: 1.2`, where the spec numbers its criteria so, and no link came of it. What the task cites anyway is not lost. */
function missedCitations(
  block: Block,
  linked: ReadonlySet<number>,
  cited: ReadonlySet<string>,
  taken: Taken,
): Lookalike[] {
  return statementsOf(block).flatMap((statement): Lookalike[] => {
    const match = /\d\.\d/.test(statement.text) ? LABELLED_IDS.exec(blanked(statement, 'code')) : null;
    const label = match?.[1]?.trim().split(' ').at(-1);
    if (!match || !label || !nearest(label, CITATION_LABELS) || !taken.keys.size) return [];
    const line = lineAt(statement, match.index + match[0].length - 1);
    if (linked.has(line) || linked.has(statement.line) || cited.has(match[2] ?? '')) return [];
    return [
      {
        line,
        text: statement.text.slice(match.index),
        noun: 'citation',
        cause: 'it is not a "Requirements:" field of its own',
      },
    ];
  });
}

function missedTasks(document: Document, items: readonly Item[], spec: Spec, taken: Taken): Lookalike[] {
  const { outline, file } = document;
  const tasks = items.filter(({ kind }) => kind === 'task');
  const own = new Set(items.flatMap(({ blocks }) => blocks));
  const linksFrom = groupBy(spec.links, ({ from }) => from);
  // For each block in a task, the IDs that the innermost task around it cites.
  const inTasks = new Map(
    tasks.flatMap((task) => {
      const cited = new Set(linksFrom.get(task)?.flatMap(({ kind, to }) => (kind === 'covers' ? to : [])));
      return walk(task.blocks).map((block) => [block, cited] as const);
    }),
  );
  const linked = new Set(spec.links.filter(({ at }) => at.file === file).map(({ at }) => at.line));
  const citesNumbers = spec.items.some(
    ({ kind, id }) => (kind === 'criterion' || kind === 'requirement') && /^\d+\.\d/.test(id),
  );
  const boxes = unknownTasks(outline, taken)
    .filter((block) => !own.has(block) && !inTasks.has(block) && !isAside(outline, block))
    .map(({ line, text }): Lookalike => ({
      line,
      text,
      noun: 'task',
      cause: `its ID is not written as ${tasks.find(({ id }) => id)?.id ?? 'the others'} is`,
    }));
  const others = walk(outline.blocks).flatMap((block) => {
    if (block.kind === 'code' || block.kind === 'table' || block.kind === 'row') return [];
    const cited = inTasks.get(block);
    if (cited)
      return [
        ...strayBoxes(block, taken),
        ...(citesNumbers ? missedCitations(block, linked, cited, taken) : []),
      ];
    return [...strayBoxes(block, taken), ...(isAside(outline, block) ? [] : boxlessTask(block, taken))];
  });
  return [...boxes, ...others];
}

/** The lookalikes in a document from which these items were read, in the order of the file. */
export function lookalikesIn(
  document: Document,
  items: readonly Item[],
  spec: Spec,
  taken: Taken,
): Lookalike[] {
  const { outline, role } = document;
  const starts = new Set(items.flatMap(({ blocks }) => blocks.map(({ line }) => line)));
  const untaken = walk(outline.blocks).filter((block) => block.kind !== 'code' && !starts.has(block.line));
  const found = [
    ...untaken.flatMap((block) =>
      block.kind === 'section' || block.kind === 'prose' ? missedHeading(block, document, taken) : [],
    ),
    ...(role === 'requirements'
      ? [
          ...walk(outline.blocks).flatMap((block) =>
            block.kind === 'code' ? [] : strayDefinitions(block, taken),
          ),
          ...unknownDefinitions(untaken, taken).filter(
            ({ strangeId, line }) => !strangeId || !isAside(outline, { line }),
          ),
        ].filter(({ line }) => !starts.has(line))
      : []),
    ...(items.some(({ kind }) => kind === 'task') ? missedTasks(document, items, spec, taken) : []),
  ];
  const byLine = new Map(
    found.filter(({ line }) => !isWithdrawnAt(outline, line)).map((each) => [each.line, each]),
  );
  return [...byLine.values()].sort((a, b) => a.line - b.line);
}
