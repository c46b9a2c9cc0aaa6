import { decisionsIn } from '../../formats/design/decisions.js';
import { quote } from '../../model/spec.js';
import { documentsOf } from '../content/prose.js';
import { defineRule } from '../rule.js';
import { phasedExample } from './examples.js';
import { REASON } from './words.js';

/** A longer text explains itself in words that no list foresees. */
const MOST_BARE = 160;

export const unexplainedDecision = defineRule({
  name: 'unexplained-decision',
  severity: 'INFO',
  offByDefault: true,
  why: 'A decision with no reason is undone by the first person who prefers something else.',
  question: 'Does each choice of architecture or technology give its reason, and what it assumes?',
  examples: {
    pass: phasedExample({
      technical: '## Decisions\n- Stream the rows, because a report may not fit in memory',
    }),
    fail: phasedExample({ technical: '## Decisions\n- Stream the rows' }),
  },
  reports: ['TECHNICAL_SPEC.md:3 The decision "Stream the rows" gives no reason'],
  *check({ spec }) {
    for (const document of documentsOf(spec, ['design'])) {
      const bare = decisionsIn(document).filter(
        ({ text, inStack }) => !inStack && text.length < MOST_BARE && !REASON.test(text.toLowerCase()),
      );
      for (const { title, block } of bare) {
        yield {
          at: { file: document.file, line: block.line },
          description: `The decision ${quote(title)} gives no reason`,
          suggestion: 'Say why, and what else was weighed',
        };
      }
    }
  },
});
