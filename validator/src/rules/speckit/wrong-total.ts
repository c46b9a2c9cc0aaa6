import { walk } from '../../markdown/outline.js';
import type { Block } from '../../model/outline.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

const STATED_TOTAL =
  /^(?:Total(?: number of)? tasks?(?: count)? ?: ?(\d+)|(?:Total ?: ?|总计 ?|共 ?|合計 ?:? ?|총 ?)(\d+) ?(?:个|개의?|件の?)? ?(?:tasks|任务|タスク|태스크))/i;
const TOTAL_ROW = /^(?:total(?: tasks)?|总计|合计|合計|합계)$/i;
const TASKS = '- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send the file';

function statedIn(block: Block): { total: number; line: number }[] {
  if (block.kind === 'table') {
    const column = block.header.findIndex((name) =>
      /^(?:task count|count|tasks?|total(?: tasks)?|任务数|태스크 수|タスク数)$/i.test(name),
    );
    return block.children.flatMap((row) => {
      const cell =
        row.kind === 'row' && TOTAL_ROW.test(row.cells[0] ?? '') ? row.cells[Math.max(column, 1)] : undefined;
      const isAboutTasks = column > 0 || /tasks/i.test(row.text);
      return isAboutTasks && /^\d+(?: tasks)?$/.test(cell ?? '')
        ? [{ total: parseInt(cell ?? ''), line: row.line }]
        : [];
    });
  }
  return block.lines.flatMap(({ text, line }) => {
    const [, labelled, worded] = STATED_TOTAL.exec(text) ?? [];
    return (labelled ?? worded) ? [{ total: Number(labelled ?? worded), line }] : [];
  });
}

export const wrongTotal = defineRule({
  name: 'wrong-total',
  severity: 'WARNING',
  formats: ['speckit'],
  needsWholeSpec: true,
  why: 'A total that no longer matches the list means that tasks were added or lost after planning.',
  examples: {
    pass: speckitExample(`**Total Tasks**: 2\n\n${TASKS}`),
    fail: speckitExample(`**Total Tasks**: 3\n\n${TASKS}`),
  },
  reports: ['tasks.md:1 The list states 3 tasks, but has 2'],
  *check({ spec, index }) {
    const count = index.ofKind('task').filter((task) => task.id).length;
    for (const { file, outline } of spec.documents.filter(({ role }) => role === 'tasks' && count > 0)) {
      const stated = walk(outline.blocks).flatMap(statedIn);
      const [first] = stated;
      // Several totals that add up are those of the phases.
      if (
        !first ||
        stated.some(({ total }) => total === count) ||
        stated.reduce((sum, { total }) => sum + total, 0) === count
      )
        continue;
      yield {
        at: { file, line: first.line },
        description: `The list states ${first.total} tasks, but has ${count}`,
        suggestion: `Change the total to ${count}, or restore the tasks that are missing`,
      };
    }
  },
});
