import { LOCK_FILE, lockOf } from '../../graph/lock.js';
import { defineRule } from '../rule.js';
import { ACCEPTED, HEADER, LINK } from './examples.js';

export const unreadableLock = defineRule({
  name: 'unreadable-lock',
  severity: 'ISSUE',
  formats: 'all',
  why: 'A lock that cannot be read reports no drift.',
  examples: {
    pass: ACCEPTED,
    fail: { ...ACCEPTED, [LOCK_FILE]: `${HEADER}\n<<<<<<< HEAD\n${LINK}\n=======\n>>>>>>> main\n` },
  },
  reports: ['specgraph.lock:2 specgraph.lock holds merge-conflict markers, so drift is not checked'],
  *check({ project }) {
    const { fault } = lockOf(project);
    if (!fault) return;
    yield {
      at: { file: LOCK_FILE, line: fault.line },
      severity: fault.isNewer && 'WARNING',
      description: `${fault.description}, so drift is not checked`,
      suggestion: fault.suggestion,
    };
  },
});
