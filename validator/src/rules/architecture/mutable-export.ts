import { moduleExample } from './examples.js';
import { defineSourceRule, hazardsIn } from './source-rule.js';

export const mutableExport = defineSourceRule({
  name: 'mutable-export',
  severity: 'WARNING',
  why: 'State that is exported ties its users to one another in a way that no import shows.',
  examples: {
    pass: moduleExample('let placed = 0;\nexport const countPlaced = () => placed;'),
    fail: moduleExample('export let placed = 0;'),
  },
  reports: ['orders.ts:1 placed is exported and can change'],
  *check(survey) {
    for (const { at, subject } of hazardsIn(survey, 'mutable-export')) {
      yield {
        at,
        description: `${subject} is exported and can change`,
        suggestion: 'Make it a constant, or keep it private and export functions that use it',
      };
    }
  },
});
