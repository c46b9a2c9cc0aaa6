import { isCarriedOut, stageOf } from '../../graph/stage.js';
import { blocksAt, sectionsAt, walk } from '../../markdown/outline.js';
import { statementsOf } from '../../markdown/statements.js';
import { blanked, lineAt } from '../../markdown/text.js';
import type { Problem } from '../../model/finding.js';
import type { Block, RichText } from '../../model/outline.js';
import { nameOf } from '../../model/paths.js';
import { quote, type Document } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { isAhead, isHistory, textAtLastWork } from '../grounding/instructions.js';
import { defineRule, type RuleContext } from '../rule.js';

const OPEN_QUESTION =
  /\[NEEDS CLARIFICATION:[^\]]{0,300}\]?|\[NEEDS CLARIFICATION\]|(?<=: )NEEDS CLARIFICATION\b/;
/** Talk about the marker is not a marker: "No [NEEDS CLARIFICATION] markers remain". */
const ABOUT_MARKERS =
  /NEEDS CLARIFICATION\]?\s?(?:markers?|tags?|items?|remain|标记|マーカー|마커|항목)|(?:\b(?:no|any|all|zero|mark|marked|with|use|resolved?)|无|没有)\s?\[NEEDS CLARIFICATION(?:\]|: specific question)/i;
const UNFILLED = /\[(?:TODO|TBD|FIXME|PLACEHOLDER)(?::[^\]]{0,300})?\](?!\()|\bLorem ipsum\b/;
/** `TBD` as the whole of a statement, value or cell. In a sentence it is as often the subject. */
const ONLY_TBD =
  /(?<=^|[:|] )(?:TBD|TBC|TODO|FIXME|未定|待定)(?=\.?$|\.? ?\|)|^(?:TODO|FIXME|TBD)(?::| - ).*/;
/** There, `TODO` is a status and `TBD` an honest answer. */
const MAY_BE_OPEN = /^(?:status|state|owner|assignee|date|due|reviewer|approver|issue|pr)\b/i;
const MEASURED = /\b(?:current|baseline|actual|measured|results?|before|after|estimated?|effort)\b/i;
/** Who signs and when it ships: nothing is built from these fields. */
const PAPERWORK =
  /^(?:[\w-]+ ){0,2}(?:lead|owner|manager|sponsor|stakeholders?|authors?|team|(?:approved|reviewed) by|approval|sign-?off|review|completion|deadline|date|budget|updated):/i;
const PAPERWORK_TITLE =
  /\b(?:approvals?|sign-?offs?|stakeholders|team(?: members| roles)?|budget|timeline|(?:revision|version|document) history)$/i;
/** The questions that Spec Kit's template asks as examples. */
const SAMPLE_QUESTION = /CLARIFICATION: (?:auth method|retention period) not specified/;
/** A title's or a heading field's blank, and the template's advice to go on: nothing is lacking that is to be built. */
const INERT = /^\[(?:FEATURE(?: NAME)?\]|DATE\]|###-|link\]|Entity ?\d\]|Add more )/;
/** A template's request for the substance of a section. */
const PROMPT = /^\[(?:Extract|Gates|Document|Describe|Explain) /;
/** In a task list, this is one more step. */
const WORK_TO_DO = /^TODO: \S+ \S+ \S/;
const QUOTED = /"[^"]{0,200}"/g;
/** How a template says that a section may stay as it is. */
const NEED_NOT_BE_FILLED =
  /complexity tracking|\(optional\b|\bif (?:applicable|needed)\)|\bfill only if\b|\bonly needed (?:if|when)\b/i;

function placeholderIn(
  statement: RichText,
  block: Block,
  templateText: RegExp[],
): RegExpExecArray | undefined {
  const prose = blanked(statement, 'code', 'struck').replace(QUOTED, (quoted) =>
    quoted.includes('CLARIFICATION:') ? quoted : '"'.repeat(quoted.length),
  );
  if (prose.includes('CLARIFICATION') && !ABOUT_MARKERS.test(prose))
    return OPEN_QUESTION.exec(prose) ?? undefined;
  for (const pattern of [UNFILLED, ...templateText]) {
    const found = pattern.exec(prose);
    if (found) return found;
  }
  if (block.kind === 'section' || block.kind === 'table' || MAY_BE_OPEN.test(statement.text))
    return undefined;
  const found = ONLY_TBD.exec(prose) ?? undefined;
  return block.kind === 'row' && found?.[0] === 'TODO' ? undefined : found;
}

/** Whether each `TBD` in a row stands in a column that is filled in as the work goes on. */
function isYetToCome({ outline }: Document, block: Block): boolean {
  const table = blocksAt(outline.blocks, block.line).find((each) => each.kind === 'table');
  if (block.kind !== 'row' || !table) return false;
  const open = table.header.filter((_, at) => ONLY_TBD.test(block.cells[at] ?? ''));
  return open.length > 0 && open.every((name) => MAY_BE_OPEN.test(name) || MEASURED.test(name));
}

/** Whether the text stands where nothing is built from it: in paperwork, or in a section that may stay as it is. */
function isMinor({ outline }: Document, statement: RichText): boolean {
  const section = sectionsAt(outline, statement.line).at(-1);
  const [intro] = section?.children ?? [];
  if (PAPERWORK.test(statement.text) || (section && section.level > 1 && PAPERWORK_TITLE.test(section.text)))
    return true;
  return NEED_NOT_BE_FILLED.test(`${section?.text} ${intro?.kind === 'prose' ? intro.text : ''}`);
}

function describe(document: Document, found: string, statement: RichText, offset: number): Problem {
  const [at, name] = [{ file: document.file, line: lineAt(statement, offset) }, nameOf(document.file)];
  const cause = {
    description: `Placeholders are left in ${name}: {names}`,
    suggestion: 'Replace each with the real content, or delete it',
    name: quote(found, 30),
  };
  if (found.includes('CLARIFICATION')) {
    return {
      at,
      description: `An open question is left in: ${quote(found)}`,
      suggestion: 'Answer it and remove the marker',
      ...(SAMPLE_QUESTION.test(found) ? { cause } : { standsAlone: true }),
    };
  }
  return {
    at,
    ...((isMinor(document, statement) || (document.role === 'tasks' && WORK_TO_DO.test(found))) && {
      severity: 'INFO',
    }),
    description: `A placeholder is left in: ${quote(found)}`,
    suggestion: 'Replace it with the real content, or delete it',
    cause,
  };
}

const leftIn = (
  document: Document,
  { placeholders = [], filledLater }: RuleContext['expects'],
): { found: string; problem: Problem }[] =>
  walk(document.outline.blocks).flatMap((block) =>
    statementsOf(block).flatMap((statement) => {
      const match = placeholderIn(statement, block, placeholders);
      if (!match || filledLater?.test(statement.text) || isYetToCome(document, block)) return [];
      const found = statement.text.slice(match.index, match.index + match[0].length);
      return { found, problem: describe(document, found, statement, match.index) };
    }),
  );

/**
 * Nothing more will be built from a plan or a task that is done or left behind. Requirements outlive the work,
 * but a question in them was answered one way or another once the work was done with it there.
 */
async function isSpent(
  { role }: Document,
  { at }: Problem,
  found: string,
  context: RuleContext,
): Promise<boolean> {
  if (role !== 'requirements') return !(await isAhead(at, context));
  if (!found.includes('CLARIFICATION') || !isCarriedOut(context.spec)) return false;
  return (await isHistory(context)) || !!(await textAtLastWork(context.project, at.file))?.includes(found);
}

export const placeholder = defineRule({
  name: 'placeholder',
  severity: 'WARNING',
  why: 'An agent builds from what is written, so it will guess at whatever was left open.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Keep exports for 30 days'),
    fail: speckitExample('- [ ] T001 [US1] Keep exports for [NEEDS CLARIFICATION: how long?]'),
  },
  reports: ['tasks.md:1 An open question is left in: "[NEEDS CLARIFICATION: how long?]"'],
  async *check(context) {
    const { spec, expects } = context;
    for (const document of spec.documents.filter(({ role }) => role !== 'notes')) {
      const left = leftIn(document, expects);
      const isWritten = left.every(({ found }) => INERT.test(found));
      const isUnwritten = new Set(left.flatMap(({ found }) => (PROMPT.test(found) ? found : []))).size >= 2;
      // A plan or a task list that is history matters only where the template was never filled in.
      if (left.length && document.role !== 'requirements' && !isUnwritten && (await isHistory(context)))
        continue;
      for (const { found, problem } of left) {
        const isPast = await isSpent(document, problem, found, context);
        if (isWritten ? !(await isAhead(problem.at, context)) : isPast && problem.severity === 'INFO')
          continue;
        const isIdle = isWritten || (isPast && !(isUnwritten && spec.documents.length === 1));
        yield { standsAlone: stageOf(spec) === 'living', ...problem, ...(isIdle && { severity: 'INFO' }) };
      }
    }
  },
});
