import { didYouMean } from '../../text/nearest.js';
import { quote } from '../../model/spec.js';
import { suppressionsIn } from '../../model/suppression.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

const TASK = '\n- [ ] T001 [US1] Show [TODO] on empty cards';

export const invalidSuppression = defineRule({
  name: 'invalid-suppression',
  severity: 'WARNING',
  formats: 'all',
  readsWithdrawn: true,
  why: 'A comment that names no known rule silences nothing.',
  examples: {
    pass: speckitExample(`<!-- specgraph-ignore placeholder: the label is real -->${TASK}`),
    fail: speckitExample(`<!-- specgraph-ignore placeholders: the label is real -->${TASK}`),
  },
  reports: ['tasks.md:1 specgraph-ignore names "placeholders", which is not a rule'],
  *check({ spec, ruleNames }) {
    for (const { file, outline } of spec.documents) {
      for (const { rules, comment } of suppressionsIn(outline)) {
        const unknown = rules.find((name) => !ruleNames.includes(name));
        if (rules.length && unknown === undefined) continue;
        yield {
          at: { file, line: comment.line },
          description: `specgraph-ignore names ${unknown ? `${quote(unknown)}, which is not a rule` : 'no rule'}`,
          suggestion:
            didYouMean(unknown ?? '', ruleNames) ?? 'Write it as "specgraph-ignore rule-name: reason"',
        };
      }
    }
  },
});
