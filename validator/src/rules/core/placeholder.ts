import { outsideCode } from '../../markdown/inline.js';
import { walk } from '../../markdown/outline.js';
import type { Block, Line } from '../../model/outline.js';
import { quote } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

const OPEN_QUESTION =
  /\[NEEDS CLARIFICATION:[^\]]{0,300}\]?|\[NEEDS CLARIFICATION\]|(?<=:\**\s)NEEDS CLARIFICATION\b/;
/** Talk about the marker is not a marker: "No [NEEDS CLARIFICATION] markers remain". */
const ABOUT_MARKERS =
  /NEEDS CLARIFICATION\]?\**\s?(?:markers?|tags?|items?|remain|标记|マーカー|마커|항목)|(?:\b(?:no|any|all|zero|mark|marked|with|use|resolved?)|无|没有)\s?\**\[NEEDS CLARIFICATION(?:\]|: specific question)/i;
const UNFILLED = /\[(?:TODO|TBD|FIXME|PLACEHOLDER)(?::[^\]]{0,300})?\](?!\()|\bLorem ipsum\b/;
/** `TBD` as the whole of a line, value or cell. In a sentence it is as often the subject. */
const ONLY_TBD =
  /(?:^|[:|]\**\s)\**(TBD|TBC|TODO|FIXME|未定|待定)\.?\**\s?(?:$|\|)|^\**((?:TODO|FIXME|TBD)\**(?::| - ).*)/;
/** There, `TODO` is a status and `TBD` an honest answer. */
const MAY_BE_OPEN = /^(?:status|state|owner|assignee|date|due|reviewer|approver|issue|pr)\b/i;

function placeholderIn({ raw, text }: Line, block: Block, templateText: RegExp[]): string | undefined {
  const prose = outsideCode(raw).replace(/"[^"]{0,200}"/g, (quoted) =>
    quoted.includes('CLARIFICATION:') ? quoted : '""',
  );
  if (prose.includes('CLARIFICATION') && !ABOUT_MARKERS.test(prose)) return OPEN_QUESTION.exec(prose)?.[0];
  for (const pattern of [UNFILLED, ...templateText]) {
    const found = pattern.exec(prose)?.[0];
    if (found) return found;
  }
  const [, word, sentence] =
    (block.kind === 'section' || block.kind === 'table' ? null : ONLY_TBD.exec(prose)) ?? [];
  return MAY_BE_OPEN.test(text) || (block.kind === 'row' && word === 'TODO')
    ? undefined
    : (word ?? (sentence && text));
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
  *check({ spec, expects }) {
    for (const { file, outline } of spec.documents.filter(({ role }) => role !== 'notes')) {
      for (const block of walk(outline.blocks)) {
        for (const line of block.lines) {
          const found = placeholderIn(line, block, expects.placeholders ?? []);
          if (found === undefined) continue;
          const isQuestion = found.includes('CLARIFICATION');
          yield {
            at: { file, line: line.line },
            description: `${isQuestion ? 'An open question' : 'A placeholder'} is left in: ${quote(found)}`,
            suggestion: isQuestion
              ? 'Answer it and remove the marker'
              : 'Replace it with the real content, or delete it',
          };
        }
      }
    }
  },
});
