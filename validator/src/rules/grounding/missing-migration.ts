import { sourceFileAt } from '../../code/source-files.js';
import { stageOf } from '../../graph/stage.js';
import type { Severity } from '../../model/finding.js';
import type { Project } from '../../project/project.js';
import { quote } from '../../model/spec.js';
import { codebaseOf, filesHolding } from '../../project/codebase.js';
import { defineRule } from '../rule.js';
import { breakingChanges, type BreakingChange } from './breaking-changes.js';
import { groundedExample } from './examples.js';
import { instructionTest } from './instructions.js';
import { isHeldToCode } from './scope.js';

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

/** Nothing where no one else can depend on it: the code does not hold it, or one file alone does. */
async function gravityOf(
  change: BreakingChange,
  holders: readonly string[],
  project: Project,
): Promise<Severity | undefined> {
  if (change.kind === 'declared') return 'WARNING';
  const users = holders.filter((path) => !sourceFileAt(path)?.isTest);
  if (change.isContract) return users.length ? 'WARNING' : undefined;
  let isExported = false;
  for (const path of users) {
    const shared = ((await codebaseOf(project).facts(path))?.symbols ?? []).filter(
      ({ exported }) => exported,
    );
    const named = shared.filter(({ name }) => change.text.toLowerCase().includes(name.toLowerCase()));
    if (named.some(({ fields = [] }) => fields.some(({ name }) => name === wordOf(change)))) return 'WARNING';
    isExported ||= shared.some(({ name }) => name === wordOf(change));
  }
  // The compiler or the tests find the callers of a function.
  return isExported && users.length > 1 ? 'INFO' : undefined;
}

export const missingMigration = defineRule({
  name: 'missing-migration',
  severity: 'WARNING',
  advises: true,
  needsWholeSpec: true,
  why: 'A rename, removal or new signature breaks the callers and the stored data that nobody planned for.',
  question: 'Does the migration plan cover each breaking change, with its callers and its stored data?',
  examples: {
    pass: groundedExample(`${RENAME}## Migration\nCopy the field first, and read both for one release.`),
    fail: groundedExample(RENAME),
  },
  reports: ['plan.md:1 The spec renames uid, but has no migration plan'],
  async *check({ spec, project }) {
    // What a living spec says is removed or renamed, the product does to its data.
    if (stageOf(spec) === 'living' || !(await isHeldToCode(spec, project))) return;
    const isInstruction = await instructionTest(project, spec);
    const unplanned = breakingChanges(spec).filter(({ plan, at }) => !plan && isInstruction(at));
    const holders = await filesHolding(project, unplanned.map(wordOf).filter(Boolean));
    for (const change of unplanned) {
      const { at, kind, subject, text } = change;
      const severity = await gravityOf(change, holders.get(wordOf(change)) ?? [], project);
      if (!severity) continue;
      const name = kind === 'declared' ? `declares ${quote(text, 50)}` : `${VERBS[kind]} ${subject}`;
      yield {
        at,
        severity,
        description: `The spec ${name}, but has no migration plan`,
        suggestion:
          'Add a Migration section on how callers and stored data move over, or say that none is needed',
        cause: { description: 'The spec {names}, but has no migration plan', name },
      };
    }
  },
});
