// These load on every run, so all but the look for the lock waits behind `await import()`.
import type { Problem } from '../../model/finding.js';
import { speckitExample } from '../examples.js';
import { defineRule, type Example, type Rule, type RuleContext } from '../rule.js';
import { LOCK_FILE, lockOf } from '../../graph/lock.js';

const HEADER = '# specgraph.lock version 1';
const ENTRY =
  '{"spec":"specs/001-export","item":"T001","file":"src/export.ts","text":"ef4e0ff2446e","code":"c07acc6e6c9a"}';

function example(task: string, separator: string, lock = `${HEADER}\n${ENTRY}\n`): Example {
  return {
    ...speckitExample(`- [x] T001 [US1] ${task} in src/export.ts`),
    'src/export.ts': `export const toCsv = (cells: string[]) => cells.join('${separator}');\n`,
    [LOCK_FILE]: lock,
  };
}

const ACCEPTED = example('Join the cells with commas', ',');

async function* compared({ spec, project }: RuleContext, side: 'drift' | 'stale'): AsyncIterable<Problem> {
  if (!lockOf(project).entries?.length) return;
  const { comparisonOf } = await import('./compare.js');
  yield* (await comparisonOf(spec, project))[side];
}

const drift = defineRule({
  name: 'drift',
  severity: 'WARNING',
  formats: 'all',
  needsWholeSpec: true,
  why: 'When only the spec or only its code changes, one of them no longer tells the truth.',
  examples: { pass: ACCEPTED, fail: example('Join the cells with commas', ';') },
  reports: ['tasks.md:1 src/export.ts changed since it was accepted, but the text of T001 did not'],
  check: (context) => compared(context, 'drift'),
});

const staleLock = defineRule({
  name: 'stale-lock',
  severity: 'INFO',
  formats: 'all',
  needsWholeSpec: true,
  why: 'Once an item and its code have both changed, drift between them goes unseen until they are accepted again.',
  examples: { pass: ACCEPTED, fail: example('Join the cells with semicolons', ';') },
  reports: ['tasks.md:1 T001 and its code (src/export.ts) both changed since they were accepted'],
  check: (context) => compared(context, 'stale'),
});

const unreadableLock = defineRule({
  name: 'unreadable-lock',
  severity: 'ISSUE',
  formats: 'all',
  why: 'A lock that cannot be read reports no drift.',
  examples: {
    pass: ACCEPTED,
    fail: { ...ACCEPTED, [LOCK_FILE]: `${HEADER}\n<<<<<<< HEAD\n${ENTRY}\n=======\n>>>>>>> main\n` },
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

export const driftRules: Rule[] = [drift, staleLock, unreadableLock];
