import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { phasedExample, THREE_CRITERIA } from './examples.js';
import { UNTESTABLE } from './words.js';

/** A longer criterion has its particulars in the words before. */
const MOST_WORDS = 7;

export const untestableCriterion = defineRule({
  name: 'untestable-criterion',
  severity: 'INFO',
  advises: true,
  why: 'Nobody can fail a criterion that only says that something works.',
  question: 'Could a test or a named manual step show whether each acceptance criterion holds?',
  examples: {
    pass: phasedExample({ task: THREE_CRITERIA }),
    fail: phasedExample({ task: `${THREE_CRITERIA}\n- [ ] The export works correctly` }),
  },
  reports: ['EXECUTION_PLAN.md:7 "The export works correctly" cannot be tested'],
  *check({ index }) {
    for (const { title, at, blocks } of index.ofKind('criterion')) {
      if (title.split(' ').length > MOST_WORDS || !UNTESTABLE.test(title) || blocks[0]?.children.length)
        continue;
      yield {
        at,
        description: `${quote(title)} cannot be tested`,
        suggestion: 'Say what can be seen or measured when it holds',
      };
    }
  },
});
