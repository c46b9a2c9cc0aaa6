import { plural } from '../../model/phrases.js';
import { moduleExample } from './examples.js';
import { defineSourceRule, functionsIn } from './source-rule.js';

export const tooManyParameters = defineSourceRule({
  name: 'too-many-parameters',
  severity: 'WARNING',
  why: 'In a long list of arguments, two are easily swapped and nobody notices.',
  examples: {
    pass: moduleExample('function ship(order, { street, city, zip, country, carrier }) {}'),
    fail: moduleExample('function ship(order, street, city, zip, country, carrier) {}'),
  },
  reports: ['orders.ts:1 Function "ship" takes more than 5 parameters'],
  *check(survey) {
    const most = survey.thresholds.parameters;
    for (const { at, label, parameters } of functionsIn(survey).filter(
      ({ parameters }) => parameters > most,
    )) {
      yield {
        at,
        description: `${label} takes more than ${plural(most, 'parameter')}`,
        suggestion: `It takes ${parameters}; pass those that belong together as one value, or raise thresholds.parameters`,
      };
    }
  },
});
