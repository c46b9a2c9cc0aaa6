import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { breakingChanges, type BreakingChange } from './breaking-changes.js';
import { groundedExample } from './examples.js';
import { codebaseOf } from '../../project/locate.js';
import { isFinished, isGrounded } from './scope.js';

const RENAME = 'Rename `uid` to `userId` in the report.\n';
const VERBS = {
  rename: 'renames',
  removal: 'removes',
  signature: 'changes the signature of',
  deprecation: 'deprecates',
};

/** The word to look for in the code: `uid` for `User.uid`, `users` for `GET /api/users/:id`. */
const wordOf = ({ subject }: BreakingChange): string =>
  subject.split(/[ ./]/).findLast((part) => /^[\w-]+$/.test(part)) ?? '';

export const missingMigration = defineRule({
  name: 'missing-migration',
  severity: 'WARNING',
  needsWholeSpec: true,
  why: 'A rename, removal or new signature breaks the callers and the stored data that nobody planned for.',
  question: 'Does the migration plan cover each breaking change, with its callers and its stored data?',
  examples: {
    pass: groundedExample(`${RENAME}## Migration\nCopy the field first, and read both for one release.`),
    fail: groundedExample(RENAME),
  },
  reports: ['plan.md:1 The spec renames uid, but has no migration plan'],
  *check({ spec, project }) {
    if (isFinished(spec) || !isGrounded(spec, project)) return;
    const unplanned = breakingChanges(spec).filter(({ plan }) => !plan);
    const users = codebaseOf(project).search(unplanned.map(wordOf).filter(Boolean));
    for (const change of unplanned) {
      const { at, kind, subject, text } = change;
      const act = kind === 'declared' ? `declares ${quote(text, 50)}` : `${VERBS[kind]} ${subject}`;
      yield {
        at,
        // What the code does not hold has no callers here, or has been changed already.
        severity: kind === 'declared' || users.get(wordOf(change))?.length ? 'WARNING' : 'INFO',
        description: `The spec ${act}, but has no migration plan`,
        suggestion:
          'Add a Migration section on how callers and stored data move over, or say that none is needed',
      };
    }
  },
});
