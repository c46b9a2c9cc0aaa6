import type { Problem } from '../../model/finding.js';
import { defineRule, type RuleContext } from '../rule.js';
import { belongsInRepository } from './checkable.js';
import { promisedFiles } from './done-but-missing.js';
import { groundedExample } from './examples.js';
import { locatorOf } from '../../project/locate.js';
import { referencesOf, type Reference } from './path-check.js';
import { createdByAnyTest, createdTest, pathMatcher, removedTest } from './planned.js';
import { isGrounded } from './scope.js';
import { similarFile } from './similar-file.js';

const isReliedOn = ({ intent }: Reference): boolean => intent === 'change' || intent === 'read';

function claimOf({ path, intent, imported }: Reference): string {
  if (imported) return `The spec imports ${imported}`;
  return `The spec ${intent === 'change' ? 'changes' : intent === 'read' ? 'relies on' : 'names'} ${path}`;
}

async function problemWith(reference: Reference, context: RuleContext): Promise<Problem | undefined> {
  const { project, neighbours } = context;
  const { path, at } = reference;
  if ((await locatorOf(project).onDisk(path, at.file)).kind !== 'missing') return undefined;
  if (!belongsInRepository(reference, project)) return undefined;
  const specs = await neighbours();
  if (createdByAnyTest(specs)(path) || removedTest(specs)(path)) return undefined;

  const location = await locatorOf(project).locate(path, at.file);
  if (location.kind === 'found') {
    const description = `${claimOf(reference)}, which has been renamed`;
    return { at, severity: 'INFO', description, suggestion: `Write ${location.path} instead` };
  }
  if (location.kind !== 'missing') return undefined;
  const similar = similarFile(path.replace(/^[@~#]\//, ''), project);
  const isSure = (isReliedOn(reference) && path.includes('/')) || similar?.how === 'slip';
  const fate = location.fate?.deletedIn ? `was deleted in ${location.fate?.deletedIn}` : 'does not exist';
  return {
    at,
    severity: isSure ? 'WARNING' : 'INFO',
    description: `${claimOf(reference)}, which ${fate}`,
    suggestion: similar ? `Did you mean ${similar.path}?` : 'Correct the path, or say that the file is new',
  };
}

export const missingPath = defineRule({
  name: 'missing-path',
  severity: 'WARNING',
  needsWholeSpec: true,
  why: 'An agent told to change or import a file that is not there will invent one.',
  examples: {
    pass: groundedExample('Update `src/report.ts`, and create `src/csv.ts`.'),
    fail: groundedExample('Update `src/reports.ts`, and create `src/csv.ts`.'),
  },
  reports: ['plan.md:1 The spec changes src/reports.ts, which does not exist'],
  async *check(context) {
    const { spec, index, project } = context;
    if (!isGrounded(spec, project)) return;
    // `done-but-missing` speaks for these.
    const isPromised = pathMatcher(
      index.ofKind('task').flatMap((task) => promisedFiles(task, index).map(({ path }) => path)),
    );
    for (const mentions of await referencesOf(spec, project)) {
      const firm = mentions.filter(({ hedged }) => !hedged);
      const reference = firm.find(isReliedOn) ?? firm.find(({ kind }) => kind === 'file');
      if (!reference || createdTest(spec)(reference.path) || isPromised(reference.path)) continue;
      const problem = await problemWith(reference, context);
      if (problem) yield problem;
    }
  },
});
