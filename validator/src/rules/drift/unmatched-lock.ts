import { LOCK_FILE } from '../../graph/lock.js';
import { defineRule } from '../rule.js';
import { compared } from './compared.js';
import { ACCEPTED, HEADER } from './examples.js';

const STRAY = '{"spec":"specs/000-import","item":"T009","file":"src/export.ts","text":"0123456789ab"}';

export const unmatchedLock = defineRule({
  name: 'unmatched-lock',
  severity: 'WARNING',
  formats: 'all',
  why: 'Code whose spec can no longer be found looks watched, and is not.',
  examples: { pass: ACCEPTED, fail: { ...ACCEPTED, [LOCK_FILE]: `${HEADER}\n${STRAY}\n` } },
  reports: [
    'specgraph.lock:2 specgraph.lock has 1 link of specs/000-import, which matches no spec, so its code (src/export.ts) is not watched',
  ],
  check: (context) => compared(context, 'unmatched'),
});
