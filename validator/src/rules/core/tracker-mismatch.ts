import { defineRule } from '../rule.js';

const FOLDER = '_bmad-output/implementation-artifacts';
const TRACKER = { [`${FOLDER}/sprint-status.yaml`]: 'development_status:\n  1-1-export: in-progress' };
const STORY = '# Story 1.1: Export\nStatus: in-progress\n## Tasks\n- [ ] Write the CSV';

export const trackerMismatch = defineRule({
  name: 'tracker-mismatch',
  severity: 'WARNING',
  mayBlock: true,
  why: 'An agent takes its next work from the tracker: it cannot open an entry that has no file, and never sees a file that has no entry.',
  examples: { pass: { ...TRACKER, [`${FOLDER}/1-1-export.md`]: STORY }, fail: TRACKER },
  reports: ['sprint-status.yaml:2 Story 1.1 is "in-progress", but has no story file'],
  check: ({ spec }) => spec.mismatches ?? [],
});
