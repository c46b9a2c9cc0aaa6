import { moduleExample } from './examples.js';
import { defineSourceRule, functionsIn } from './source-rule.js';

const CODE =
  'function fee(order) {\n  if (order.isGift && order.isAbroad) return 5;\n  return order.isRushed ? 3 : 0;\n}';

export const complexFunction = defineSourceRule({
  name: 'complex-function',
  severity: 'WARNING',
  why: 'Each branch is one more path to test, and past a point some go untested.',
  examples: { pass: moduleExample(CODE, 'complexity: 4'), fail: moduleExample(CODE, 'complexity: 3') },
  reports: ['orders.ts:1 Function "fee" branches too much: its complexity is above 3'],
  *check(survey) {
    const most = survey.thresholds.complexity;
    for (const { at, label, complexity } of functionsIn(survey).filter(
      ({ complexity }) => complexity > most,
    )) {
      yield {
        at,
        description: `${label} branches too much: its complexity is above ${most}`,
        suggestion: `It is ${complexity}; split the function or use a lookup table, or raise thresholds.complexity`,
      };
    }
  },
});
