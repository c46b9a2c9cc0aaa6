import { label } from '../../model/spec.js';
import { defineRule, formatsAsking } from '../rule.js';
import { phasedExample, THREE_CRITERIA } from './examples.js';

const MOST_CRITERIA = 10;

export const oversizedTask = defineRule({
  name: 'oversized-task',
  severity: 'INFO',
  advises: true,
  formats: formatsAsking('oversized-task'),
  why: 'A task that takes days cannot be checked in one sitting.',
  question: 'Would any task take more than a day?',
  examples: {
    pass: phasedExample({ task: THREE_CRITERIA }),
    fail: phasedExample({ task: THREE_CRITERIA + '\n- [ ] It has another column'.repeat(8) }),
  },
  reports: ['EXECUTION_PLAN.md:2 Task 1.1.A has 11 criteria'],
  *check({ index }) {
    for (const task of index.ofKind('task')) {
      const count = index.children(task).filter(({ kind }) => kind === 'criterion').length;
      if (count > MOST_CRITERIA && !task.done)
        yield {
          at: task.at,
          description: `${label(task)} has ${count} criteria`,
          suggestion: 'Split it into tasks that can be checked alone',
        };
    }
  },
});
