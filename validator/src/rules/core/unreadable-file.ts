import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

export const unreadableFile = defineRule({
  name: 'unreadable-file',
  severity: 'ISSUE',
  formats: 'all',
  readsWithdrawn: true,
  why: 'A file that cannot be read cannot be checked, and would otherwise pass in silence.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV'),
    fail: speckitExample(
      '<<<<<<< HEAD\n- [ ] T001 Write the CSV\n=======\n- [x] T001 Write the CSV\n>>>>>>> main',
    ),
  },
  reports: ['tasks.md:1 The file holds merge-conflict markers'],
  *check({ spec }) {
    for (const { file, outline } of spec.documents) {
      for (const { kind, line, description, suggestion } of outline.defects) {
        if (kind === 'unreadable') yield { at: { file, line }, description, suggestion };
      }
    }
  },
});
