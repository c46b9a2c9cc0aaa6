import { quote } from '../../model/spec.js';
import { moduleExample } from './examples.js';
import { defineSourceRule, hazardsIn } from './source-rule.js';

export const sqlConcatenation = defineSourceRule({
  name: 'sql-concatenation',
  severity: 'WARNING',
  why: 'Text that is joined into SQL can change what the statement does.',
  examples: {
    pass: moduleExample("db.query('SELECT * FROM orders WHERE id = $1', [id]);"),
    fail: moduleExample("db.query('SELECT * FROM orders WHERE id = ' + id);"),
  },
  reports: ['orders.ts:1 SQL is built by joining in "id" as a value'],
  *check(survey) {
    for (const { at, kind, subject } of hazardsIn(survey, 'sql-value', 'sql-fragment')) {
      // A table name or a clause cannot be a parameter, and mostly comes from the code itself.
      const isValue = kind === 'sql-value';
      yield {
        at,
        severity: isValue ? undefined : 'INFO',
        description: `SQL is built by joining in ${quote(subject, 40)}${isValue ? ' as a value' : ''}`,
        suggestion: isValue ? 'Pass it as a query parameter' : 'Make sure that it never holds outside input',
      };
    }
  },
});
