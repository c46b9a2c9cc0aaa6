import { moduleExample } from './examples.js';
import { defineSourceRule, functionsIn } from './source-rule.js';

const CODE = 'function place(order) {\n  price(order);\n  save(order);\n}';

export const longFunction = defineSourceRule({
  name: 'long-function',
  severity: 'WARNING',
  why: 'A function that does not fit on a screen is changed without being read whole.',
  examples: {
    pass: moduleExample(CODE, 'function_lines: 4'),
    fail: moduleExample(CODE, 'function_lines: 3'),
  },
  reports: ['orders.ts:1 Function "place" has more than 3 lines of code'],
  *check(survey) {
    const most = survey.thresholds.function_lines;
    for (const { at, label, lines } of functionsIn(survey).filter(({ lines }) => lines > most)) {
      yield {
        at,
        description: `${label} has more than ${most} lines of code`,
        suggestion: `It has ${lines}; move its steps into functions of their own, or raise thresholds.function_lines`,
      };
    }
  },
});
