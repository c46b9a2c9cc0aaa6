// The totals that a spec states in its own words: "Total tasks: 12", "all 5 functional requirements".
import { statedIn, type Stated } from '../../formats/totals.js';
import { isCarriedOut } from '../../graph/stage.js';
import { rowsOf, sectionsAt, sectionsIn, tablesIn } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import type { Table } from '../../model/outline.js';
import { indexOf, type SpecIndex } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import type { Document, Item, Spec, Total } from '../../model/spec.js';
import { lookalikesIn, takenFrom } from './lookalikes.js';

const TASK_TOTAL =
  /^(?:Total(?: number of)? tasks?(?: count)? ?: ?(\d+)(?![\d+]|(?: ?\([^()]*\))? \+ ?\d|[-–/.]\d| (?:(?:major|main|task) ){0,2}(?:groups?|phases?))|(?:Total ?: ?|总计 ?|共 ?|合計 ?:? ?|총 ?)(\d+) ?(?:个|개의?|件の?)? ?(?:tasks|任务|タスク|태스크))/di;
const TOTAL_ROW = /^(?:total(?: tasks)?|总计|合计|合計|합계)$/i;
const COUNT_COLUMN = /^(?:task count|count|tasks?|total(?: tasks)?|任务数|태스크 수|タスク数)$/i;
const ABOUT_TASKS = /task|phase|stor(?:y|ies)|category|metric|任务|阶段|태스크|タスク/i;

/** `all 5 user stories`, `Total user stories: 5`. A bare `5 user stories` is too often some of them. */
const totalOf = (noun: string): RegExp =>
  new RegExp(
    `\\b(?:(?:all(?: of the)?|the|total(?: of|:)?|defines|specifies) (\\d{1,3}) (?:${noun})\\b|total (?:number of )?(?:${noun}) ?: ?(\\d{1,3})(?![\\d/]))`,
    'di',
  );
const FUNCTIONAL = /^(?:FR|RF)/;
const COUNTED: { noun: string; pattern: RegExp; among(index: SpecIndex): Item[][] }[] = [
  {
    noun: 'functional requirements',
    pattern: totalOf('functional requirements|FRs'),
    among: (index) => [index.ofKind('requirement').filter(({ id }) => FUNCTIONAL.test(id))],
  },
  {
    noun: 'requirements',
    pattern: totalOf('requirements'),
    among(index) {
      const all = index.ofKind('requirement').filter(({ id }) => id);
      const functional = all.filter(({ id }) => FUNCTIONAL.test(id));
      const criteria = index.ofKind('criterion');
      return [functional.length ? functional : all, all, criteria, [...all, ...criteria]];
    },
  },
  {
    noun: 'user stories',
    pattern: totalOf('user stories'),
    among: (index) => [index.ofKind('story').filter(({ id }) => id)],
  },
];
/** After the noun, these narrow it to some of them, or to another document's. */
const NARROWED =
  /^ ?(?:\((?![A-Z]{2}-?0*1\b)|(?:for|in|of|from|under|within|on|about|that|which|with|related|covering|marked|tagged|added|listed|below|above)\b(?! (?:the |this )?(?:spec|PRD|feature)))/i;
/** A line or heading about one part of the work, an earlier state, or another feature. */
const ELSEWHERE =
  /\b(?:phase|story|epic|sprint|milestone|feature|spec|US|P) ?#?\d|\b\d{3}-[a-z]|\d{4}-\d\d-\d\d|\b(?:MVP|original(?:ly)?|previous(?:ly)?|existing|remaining|was|were|clarifications?|change ?log|history|revision)\b/i;

function inTotalRows(table: Table): Stated[] {
  const column = table.header.findIndex((name) => COUNT_COLUMN.test(name));
  // A bare "Count" is of tasks only in a table of phases, stories or the like.
  if (
    !table.header.some((name) => ABOUT_TASKS.test(name)) &&
    !table.children.some(({ text }) => ABOUT_TASKS.test(text))
  )
    return [];
  return rowsOf(table).flatMap((row) => {
    const { cells, text } = row;
    const at = Math.max(column, 1);
    const isTotal = TOTAL_ROW.test(cells[0] ?? '') && (column > 0 || /tasks/i.test(text));
    if (!isTotal || !/^\d+(?: tasks)?$/.test(cells[at] ?? '')) return [];
    const offset = cells.slice(0, at).reduce((end, cell) => text.indexOf(cell, end) + cell.length, 0);
    return { text: row, offset: text.indexOf(cells[at] ?? '', offset), stated: parseInt(cells[at] ?? '') };
  });
}

/** People count withdrawn items or not, and the parts of an item, such as FR-2a, or not. */
function countsOf(items: Item[], index: SpecIndex): number[] {
  const mainIdOf = ({ id }: Item): string => id.replace(/(?<=\d)(?:[a-z]|\.\d+)$/i, '');
  const members = new Set(items);
  const stems = new Set(items.filter((item) => mainIdOf(item) !== item.id).map(mainIdOf));
  return [items, items.filter(({ optional }) => !optional)].flatMap((counted) => [
    counted.length,
    counted.filter(({ parent }) => !parent || !members.has(parent)).length,
    counted.filter((item) => !stems.has(item.id) && !index.children(item).some((part) => members.has(part)))
      .length,
    new Set(counted.map((item) => mainIdOf(item) || item)).size,
  ]);
}

function taskTotals(document: Document, index: SpecIndex, spec: Spec): Total[] {
  const { file, outline } = document;
  const stated = [
    ...statementsIn(outline.blocks).flatMap((text) => statedIn(text, TASK_TOTAL)),
    ...tablesIn(outline.blocks).flatMap(inTotalRows),
  ].sort((a, b) => a.text.line - b.text.line);
  const [first] = stated;
  const tasks = first ? index.ofKind('task').filter(({ at }) => at.file === file) : [];
  if (!first || !tasks.length) return [];
  const numbered = tasks.filter(({ id }) => id);
  // Boxes with no number may be the steps of tasks that are headings: `### 1.2 Add the button`.
  if (!numbered.length && sectionsIn(outline.blocks).some(({ text }) => /^\d+\.\d/.test(text))) return [];
  const counts = countsOf(numbered.length ? numbered : tasks, index);
  // Several totals that add up are those of the phases.
  const sum = stated.reduce((total, each) => total + each.stated, 0);
  if ([sum, ...stated.map((each) => each.stated)].some((total) => counts.includes(total))) return [];
  // Tasks that were not read have a finding of their own, and leave the count unknown.
  if (lookalikesIn(document, tasks, spec, takenFrom(spec)).some(({ noun }) => noun === 'task')) return [];
  return stated
    .filter((each) => each.stated === first.stated)
    .map((each) => ({ ...each, file, by: 'The list', noun: 'tasks', counts }));
}

function itemTotals({ file, outline }: Document, index: SpecIndex, spec: Spec): Total[] {
  // Once the work is done, nobody corrects a number that a sentence gives in passing.
  const sign = isCarriedOut(spec) ? /total/i : /\d (?:f|req|user)|total/i;
  const texts = statementsIn(outline.blocks).filter(({ text }) => sign.test(text));
  const isOfWhole = ({ text: said, offset }: Stated): boolean => {
    const after = said.text.slice(offset).replace(/^\d+ (?:functional |user )?\w+/, '');
    const headings = sectionsAt(outline, said.line).filter(({ level }) => level > 1);
    return !NARROWED.test(after) && ![said, ...headings].some(({ text }) => ELSEWHERE.test(text));
  };
  return COUNTED.flatMap(({ noun, pattern, among }) => {
    const stated = texts.flatMap((text) => statedIn(text, pattern)).filter(isOfWhole);
    const sets = stated.length ? among(index) : [];
    if (!sets[0]?.length) return [];
    const counts = sets.filter(({ length }) => length).flatMap((items) => countsOf(items, index));
    return stated.map((each) => ({ ...each, file, by: nameOf(file), noun, counts }));
  });
}

export function statedTotals(spec: Spec): Total[] {
  const index = indexOf(spec);
  return spec.documents.flatMap((document) => [
    ...(document.role === 'tasks' ? taskTotals(document, index, spec) : []),
    ...(['requirements', 'design', 'tasks'].includes(document.role) ? itemTotals(document, index, spec) : []),
  ]);
}
