import { fieldsIn } from '../../markdown/fields.js';
import { listItemsIn, rowsOf, sectionsAt, sectionsIn, tablesIn, titleOf } from '../../markdown/outline.js';
import { markAt } from '../../markdown/text.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import type { Block, ListItem } from '../../model/outline.js';
import { fieldOf, type Document, type Item } from '../../model/spec.js';
import { GIVEN_UP } from '../../text/given-up.js';
import { PUT_OFF_REMARK } from '../../text/withdrawn.js';
import { citationReader, membersOf } from '../ids.js';
import { itemAt } from '../items.js';
import { blocksUnder } from '../labelled.js';
import { boxStatus, steering, stepOf, wordStatus } from '../statuses.js';
import { numberKey } from './layout.js';

const NUMBER = /\d{1,3}[A-Za-z]?(?:\.\d{1,3}){0,2}/;
const PHASE_WORD = '(?:Phases?|Fases?|阶段|フェーズ)';
/** `Phase 2: Search`, `Phase 2.1 (INSERTED): Fix`; not `Phase 2 notes` or `Phase 2-4: Later`. */
const PHASE = new RegExp(
  `^${PHASE_WORD} ?(${NUMBER.source})(?: \\([^)]{0,40}\\))?(?: ?:| [-–—]+ |$)\\s*(.*)`,
  'i',
);
const PHASE_LIST = new RegExp(
  `(?:^|${PHASE_WORD} ?)(${NUMBER.source}(?:(?:[,&+/–-]|\\s|and|through|to){1,5}${NUMBER.source}){0,20})(?!\\w)`,
  'gi',
);
const IN_PROGRESS_TABLE = new RegExp(
  `^(?:${PHASE_WORD} )?(${NUMBER.source})(?:[.:]? |$)(?![-–]\\s?\\d)`,
  'i',
);
/** `02-01: Schema`, `02-01-PLAN.md — Schema`, `01-PLAN-A.md`. */
const LISTED_PLAN = new RegExp(
  `^(?:Plan )?(${NUMBER.source})-(?:PLAN-|P(?=\\d))?(\\d{1,3}[a-z]?(?:\\.\\d+)?|[A-Z])(?!\\w)\\S*?(?::| [-–—]+|$| )\\s*(.*)`,
);
const citeNumbers = citationReader(NUMBER);
const BACKLOG = /^999\b/;
/** `Search — COMPLETED`, `Search (done)`; not `Complete the search`. */
const TAGGED_COMPLETE = /(?<=[^\w\s] ?)(?:completed?|done)(?=\W*$)/i;
const FOLD = /<details>\s*<summary>(.*)[^]*?<\/details>/g;
const SHIPPED = /shipped|complete|archived|✅/i;

/** The phases that a text names: `Phase 2, Phase 3`, `Phases 1–4`, `2`. */
export function phasesIn(text: string, defined: readonly string[]): string[] {
  return [...text.matchAll(PHASE_LIST)]
    .flatMap(([, list = '']) => citeNumbers(numberKey(list).toLowerCase()))
    .flatMap((citation) => membersOf(citation, defined))
    .map(numberKey);
}

export const isDetailed = ({ blocks }: Item): boolean => blocks[0]?.kind === 'section';

/** Whether the roadmap's line for a plan or a phase strikes it out, or says that it was given up. */
export function isGivenUp(block: Block, title: string): boolean {
  const said = title.toLowerCase();
  return !!markAt(block, 'struck', 0) || GIVEN_UP.test(said) || PUT_OFF_REMARK.test(said);
}

function phaseAt(document: Document, block: Block): Item[] {
  const [, id, title = ''] = PHASE.exec(titleOf(block).replace(/^\[.\] /, '')) ?? [];
  if (!id) return [];
  // An inserted phase may be headed below the one that it follows.
  const children = block.children.filter((child) => child.kind !== 'section' || !PHASE.test(titleOf(child)));
  const own = children.length < block.children.length ? { ...block, children } : block;
  return [itemAt(document, own, 'phase', numberKey(id), title)];
}

/** The status and the count of plans that the Progress table gives each phase. */
export function progressRows({ outline }: Document): { id: string; row: Block; status: string }[] {
  return tablesIn(outline.blocks).flatMap((table) => {
    const column = table.header.findIndex((name) => /^status$/i.test(name));
    if (column < 0 || !/phase/i.test(table.header[0] ?? '')) return [];
    return rowsOf(table).flatMap((row) => {
      const id = IN_PROGRESS_TABLE.exec(row.cells[0] ?? '')?.[1];
      return id ? { id: numberKey(id), row, status: row.cells[column] ?? '' } : [];
    });
  });
}

/** A phase is defined by its heading or, without one, by its line in the checklist. */
export function readPhases(document: Document): Item[] {
  const { file, outline } = document;
  const boxes = listItemsIn(outline.blocks).filter(({ box }) => box !== undefined);
  const listed = groupBy(
    boxes.flatMap((block) => phaseAt(document, block)),
    ({ id }) => id,
  );
  const headed = sectionsIn(outline.blocks).flatMap((block) => phaseAt(document, block));
  const hasGoal = ({ fields }: Item): boolean => fields.some(({ key }) => key === 'goal');
  // A heading with no goal of its own only speaks of the phase again.
  const defined = [...groupBy(headed, ({ id }) => id).values()].flatMap((same) =>
    same.some(hasGoal) ? same.filter(hasGoal) : same.slice(0, 1),
  );
  // Each milestone in one roadmap may count from 1. The last is the one under way.
  const chapterOf = ({ at }: Item): Block | undefined => sectionsAt(outline, at.line).at(-2);
  for (const [nth, phase] of defined.entries()) {
    const next = defined[nth + 1];
    if (next?.id === phase.id && chapterOf(next) !== chapterOf(phase)) phase.scope = chapterOf(phase)?.text;
  }
  const ids = new Set(defined.map(({ id }) => id));
  const phases = [...defined, ...[...listed].flatMap(([id, same]) => (ids.has(id) ? [] : same.slice(0, 1)))];
  const rows = groupBy(progressRows(document), ({ id }) => id);
  for (const phase of phases.filter(({ scope }) => !scope)) {
    const [box, row] = [listed.get(phase.id)?.at(-1), rows.get(phase.id)?.at(-1)];
    const ticked = boxStatus(box?.blocks[0], file, "the roadmap's list of phases");
    phase.statuses = [
      // A word of the author's own, such as "Paused", says why the box is open.
      ...(/\p{L}/u.test(row?.status ?? '') && !stepOf(row?.status ?? '') ? ticked : steering(ticked)),
      ...(row
        ? wordStatus(row.status, { file, line: row.row.line }, 'the Progress table', 'the Progress table')
        : []),
      // GSD does not update a status below the heading, so only "complete" there is news.
      ...phase.fields
        .filter(({ key }) => key === 'status')
        .flatMap(({ value, line }) => wordStatus(value, { file, line }, "the phases' own statuses"))
        .filter(({ done }) => done),
      ...wordStatus(TAGGED_COMPLETE.exec(phase.title)?.[0] ?? '', phase.at, "the phases' headings"),
    ];
    const words = [row?.status, fieldOf(phase, 'status')?.value];
    const isDropped =
      words.some((word) => stepOf(word ?? '') === 'dropped') ||
      [phase, box].some((each) => each?.blocks[0] && isGivenUp(each.blocks[0], each.title));
    if (BACKLOG.test(phase.id) || isDropped) phase.optional = true;
  }
  return phases;
}

/** The phases that the roadmap has folded away, as GSD does with those of a milestone that has shipped, or whose numbers it has used again. */
export function shippedPhases(phases: readonly Item[], source: string): Item[] {
  const lineAt = (offset: number): number => source.slice(0, offset).split('\n').length;
  const folded = [...source.matchAll(FOLD)]
    .filter(([, summary = '']) => SHIPPED.test(summary))
    .flatMap(({ 0: fold, index }) => {
      const [first, last] = [lineAt(index), lineAt(index + fold.length)];
      return phases.filter(({ at }) => at.line > first && at.line < last);
    });
  return phases.filter((phase) => phase.scope ?? folded.includes(phase));
}

export function criteriaOf(document: Document, phase: Item): Item[] {
  return phase.blocks
    .flatMap((block) => blocksUnder(block, /^success criteria/i))
    .map((block) => ({ ...itemAt(document, block, 'criterion', '', block.text), parent: phase }));
}

/** The plans in a phase's checklist. */
export function listedPlans({ blocks }: Item): { id: string; title: string; block: ListItem }[] {
  const listed = listItemsIn(blocks).flatMap((block) => {
    const [, phase, plan, title = ''] = LISTED_PLAN.exec(block.text) ?? [];
    return plan && block.box !== undefined ? { id: `${phase}-${plan}`, title, block } : [];
  });
  return uniqueBy(listed, ({ id }) => numberKey(id));
}

/** What STATE.md says of the phase that is being worked on. */
export function currentPhase({
  file,
  outline,
}: Document): { id: string; statuses: Item['statuses'] } | undefined {
  const fields = sectionsIn(outline.blocks).flatMap(({ children }) => fieldsIn(children));
  const phase = fields.find(({ key }) => key === 'phase' || key === 'current phase');
  const id = new RegExp(`^${NUMBER.source}`).exec(phase?.value ?? '')?.[0];
  if (!phase || !id) return undefined;
  const status = fields.find(({ key, line }) => key === 'status' && line >= phase.line)?.value ?? '';
  const word = /(?<=[-–—] |\()(?:complete|executing|in progress|not started)\b/i.exec(phase.value)?.[0];
  const isUnderWay = /^(?:ready to (?:plan|execute)|planning|executing|in progress)\b/i.test(status);
  const at = { file, line: phase.line };
  const underWay = { done: false, says: `is the phase under way in STATE.md`, source: 'STATE.md', at };
  const worded = wordStatus(word ?? '', at, 'STATE.md');
  const statuses = steering(worded.length || !isUnderWay ? worded : [underWay]);
  return { id: numberKey(id), statuses: statuses.map((each) => ({ ...each, step: stepOf(word ?? status) })) };
}
