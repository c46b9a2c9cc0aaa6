import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

export const unclosedBlock = defineRule({
  name: 'unclosed-block',
  severity: 'ISSUE',
  formats: 'all',
  why: 'A fence or comment that is never closed hides everything below it from every reader.',
  examples: {
    pass: speckitExample('```sh\nnpm test\n```\n- [ ] T001 [US1] Write the CSV'),
    fail: speckitExample('```sh\nnpm test\n\n- [ ] T001 [US1] Write the CSV'),
  },
  *check({ spec }) {
    for (const { file, role, outline } of spec.documents) {
      for (const { kind, line, description, suggestion, harmless } of outline.defects) {
        const severity = harmless || role === 'notes' ? 'WARNING' : 'ISSUE';
        if (kind === 'unclosed') yield { at: { file, line }, description, suggestion, severity };
      }
    }
  },
});
