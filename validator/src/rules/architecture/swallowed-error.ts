import { moduleExample } from './examples.js';
import { defineSourceRule, hazardsIn } from './source-rule.js';

export const swallowedError = defineSourceRule({
  name: 'swallowed-error',
  severity: 'WARNING',
  why: 'An error that is dropped looks like success, and surfaces later, far from its cause.',
  examples: {
    pass: moduleExample('try {\n  save(order);\n} catch (error) {\n  log.error(error);\n}'),
    fail: moduleExample('try {\n  save(order);\n} catch (error) {}'),
  },
  reports: ['orders.ts:3 An empty catch block drops the error'],
  *check(survey) {
    for (const { at, subject } of hazardsIn(survey, 'swallowed-error')) {
      yield {
        at,
        description: `${subject} drops the error`,
        suggestion:
          'Handle it, log it or pass it on, or say in a comment in the handler why it does not matter',
      };
    }
  },
});
