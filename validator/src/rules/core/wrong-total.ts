import { isCarriedOut } from '../../graph/stage.js';
import { lineAt } from '../../markdown/text.js';
import type { Fix } from '../../model/finding.js';
import { nameOf } from '../../model/paths.js';
import type { Spec, Total } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { isLeftBehind } from '../grounding/instructions.js';
import { defineRule } from '../rule.js';
import { statedTotals } from './stated-totals.js';

const TASKS = '- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send the file';

const LIST_MARKS = /^(?:[\s>*+-]|\d+[.)]\s)*/;

/** The same digits may stand elsewhere in the line, as in `v1 requirements: 1`, so they are counted off. */
function fixOf({ text, offset }: Total, source: string, count: number): Fix | undefined {
  const find = /^\d+/.exec(text.text.slice(offset))?.[0] ?? '';
  const start = text.wraps?.findLast(({ at }) => at <= offset)?.at ?? 0;
  const earlier = text.text.slice(start, offset).split(find).length - 1;
  const marks = LIST_MARKS.exec(source)?.[0] ?? '';
  const parts = source.slice(marks.length).split(find);
  const after = marks + parts.slice(0, earlier + 1).join(find);
  // The source may hold more than shows, such as a link's target or a comment.
  const isCertain = parts.length > earlier + 1 && !/\]\(|<|&#/.test(after);
  return isCertain ? { after, find, replace: String(count) } : undefined;
}

const OUTDATED = {
  description: 'Totals were not kept up as the work went on, in {names}',
  suggestion: 'Run with --fix, or take the totals out',
  acrossSpecs: true,
} as const;

/** Lists grow once work has begun. Before that, or where some are lacking from work to come, something is amiss. */
function isOutdated({ stated, counts: [count = 0], noun, isPast }: Total, spec: Spec): boolean {
  if (count > stated) return spec.items.some(({ done }) => done);
  // A number in running text is not kept up once work has gone on to a later part.
  if (!spec.totals && spec.items.some((item) => item.isPast)) return true;
  return isPast ?? (noun === 'tasks' && isCarriedOut(spec));
}

export const wrongTotal = defineRule({
  name: 'wrong-total',
  severity: 'WARNING',
  needsWholeSpec: true,
  why: 'A total that no longer matches its list means that something was added or lost after planning.',
  examples: {
    pass: speckitExample(`**Total Tasks**: 2\n\n${TASKS}`),
    fail: speckitExample(`**Total Tasks**: 3\n\n${TASKS}`),
  },
  reports: ['tasks.md:1 The list states 3 tasks, but has 2'],
  async *check(context) {
    const { spec, project } = context;
    for (const total of spec.totals ?? statedTotals(spec)) {
      const { file, text, offset, stated, by, noun, counts } = total;
      const [count] = counts;
      if (count === undefined || counts.includes(stated)) continue;
      const line = lineAt(text, offset);
      const holder = by.endsWith('.md') ? 'the spec has' : 'has';
      const description = `${by} states ${stated} ${noun}, but ${holder} ${count}`;
      const isNote = isOutdated(total, spec) || (await isLeftBehind(context));
      yield {
        at: { file, line },
        severity: isNote ? 'INFO' : undefined,
        description,
        suggestion: `Change the total to ${count}${count < stated ? `, or restore the ${noun} that are missing` : ''}`,
        fix: fixOf(total, project.workspace.read(file).text?.split('\n')[line - 1] ?? '', count),
        cause: isNote ? { ...OUTDATED, name: `${nameOf(spec.path)}/${nameOf(file)}` } : { description },
      };
    }
  },
});
