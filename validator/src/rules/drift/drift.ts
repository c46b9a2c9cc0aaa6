import { defineRule } from '../rule.js';
import { compared } from './compared.js';
import { ACCEPTED, lockedExample } from './examples.js';

export const drift = defineRule({
  name: 'drift',
  severity: 'WARNING',
  formats: 'all',
  needsWholeSpec: true,
  why: 'When only the spec or only its code changes, one of them no longer tells the truth.',
  examples: { pass: ACCEPTED, fail: lockedExample('Join the cells with commas', ';') },
  reports: ['tasks.md:1 toCsv in src/export.ts changed since it was accepted, but the text of T001 did not'],
  check: (context) => compared(context, 'drift'),
});
