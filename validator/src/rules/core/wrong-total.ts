import type { Fix } from '../../model/finding.js';
import type { Total } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';
import { statedTotals } from './stated-totals.js';

const TASKS = '- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send the file';

/** The same digits may stand earlier in the line, as in `v1 requirements: 1`, or in the mark of a list. */
function fixOf({ line: { text, raw }, offset }: Total, count: number): Fix | undefined {
  const find = /^\d+/.exec(text.slice(offset))?.[0] ?? '';
  const earlier = text.slice(0, offset).split(find).length - 1;
  const before = raw.split(find, earlier + 1).join(find);
  // Digits in a link's target are in the source but not in the text, so the number's place is not certain.
  if (!find || raw.split(find).length !== text.split(find).length) return undefined;
  return { after: earlier ? before : /\p{L}+/u.exec(before)?.[0], find, replace: String(count) };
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
  *check({ spec }) {
    for (const total of spec.totals ?? statedTotals(spec)) {
      const { file, line, stated, by, noun, counts } = total;
      const [count] = counts;
      if (count === undefined || counts.includes(stated)) continue;
      const holder = by.endsWith('.md') ? 'the spec has' : 'has';
      const description = `${by} states ${stated} ${noun}, but ${holder} ${count}`;
      yield {
        at: { file, line: line.line },
        description,
        suggestion: `Change the total to ${count}${count < stated ? `, or restore the ${noun} that are missing` : ''}`,
        fix: fixOf(total, count),
        cause: { description },
      };
    }
  },
});
