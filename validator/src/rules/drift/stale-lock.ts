import { defineRule } from '../rule.js';
import { compared } from './compared.js';
import { ACCEPTED, lockedExample } from './examples.js';

export const staleLock = defineRule({
  name: 'stale-lock',
  severity: 'INFO',
  formats: 'all',
  needsWholeSpec: true,
  why: 'Once code has changed along with a spec, drift between them goes unseen until they are accepted again.',
  examples: { pass: ACCEPTED, fail: lockedExample('Join the cells with semicolons', ';') },
  reports: ['tasks.md:1 T001 and its code (src/export.ts) both changed since they were accepted'],
  check: (context) => compared(context, 'stale'),
});
