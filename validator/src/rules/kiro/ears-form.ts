import { label } from '../../model/spec.js';
import { kiroExample } from '../examples.js';
import { defineRule, type Example } from '../rule.js';

const OBLIGATION =
  /\b(?:shall|must|deve|debe|doit)\b|なければならない|ものとする|ること|应当?|必须|[어아해]야/i;
/** A trigger and a response are what matters, in whatever language the rest is. */
const TRIGGERED =
  /^(?:WHEN|IF|WHILE|WHERE|GIVEN)\b.+(?:\bTHEN\b|[,、，]).|(?:とき|場合|たら|时|時|[으하되]면|경우)[、，, ]./i;
/** So many criteria in another form, and most of them, are the author's style. */
const FEWEST_OF_A_STYLE = 8;

const example = (criterion: string): Example =>
  kiroExample('- [ ] 1. Export\n  - _Requirements: 1_', `2. ${criterion}`);

export const earsForm = defineRule({
  name: 'ears-form',
  severity: 'INFO',
  advises: true,
  formats: ['kiro'],
  why: 'A criterion in EARS form names a trigger and a response, which is what a test needs.',
  examples: {
    pass: example('WHEN a day passes THEN the system SHALL delete the export'),
    fail: example('Old exports go away'),
  },
  reports: ['requirements.md:4 Criterion 1.2 is not in EARS form'],
  *check({ index }) {
    // A bugfix spec describes today's faulty behaviour without SHALL, by design.
    const criteria = index
      .ofKind('criterion')
      .filter(({ parent, blocks }) => parent && blocks[0]?.kind !== 'section');
    const others = criteria.filter(({ title }) => !OBLIGATION.test(title) && !TRIGGERED.test(title));
    if (others.length >= FEWEST_OF_A_STYLE && 2 * others.length > criteria.length) return;
    for (const criterion of others) {
      yield {
        at: criterion.at,
        description: `${label(criterion)} is not in EARS form`,
        suggestion: 'Write it as "WHEN <event> THEN the system SHALL <response>"',
        cause: { description: 'Criteria {names} are not in EARS form', name: criterion.id },
      };
    }
  },
});
