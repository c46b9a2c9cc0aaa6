import { isCarriedOut } from '../../graph/stage.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isAffirmed, isQuoted, mentionsIn } from './prose.js';
import { together } from '../../text/pattern.js';
import { UNREACHABLE } from './words/vague.js';

const TARGET = together(UNREACHABLE.map(({ words }) => words));

export const unreachableTarget = defineRule({
  name: 'unreachable-target',
  severity: 'WARNING',
  why: 'No system meets an absolute such as 100% uptime, so whoever builds it picks the real target.',
  question: 'Can each requirement be met with the chosen technology, and together with all the others?',
  examples: {
    pass: specExample({ requirement: 'The service must have 99.9% uptime' }),
    fail: specExample({ requirement: 'The service must have 100% uptime' }),
  },
  reports: [
    'requirement.md:1 No real system can promise this: "[REQ-001] The service must have 100% uptime"',
  ],
  *check({ spec }) {
    // Finished work has picked its target.
    if (isCarriedOut(spec)) return;
    for (const document of documentsOf(spec, ['requirements'])) {
      for (const mention of mentionsIn(document, TARGET)) {
        const { at, found, before, after } = mention;
        const kind = UNREACHABLE.find(({ words }) => words.test(before + found.toLowerCase() + after));
        if (!kind || !isAffirmed({ ...mention, found: '' }) || isQuoted(mention)) continue;
        // In a reason, "zero latency" is a figure of speech.
        if (/\bso (?:that|there)\b/.test(before)) continue;
        yield {
          at,
          description: `No real system can promise this: ${quote(mention.statement.text)}`,
          suggestion: kind.suggestion,
        };
      }
    }
  },
});
