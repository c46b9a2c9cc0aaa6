// The rules load on every run, so all but the look for the lock waits behind `await import()`.
import { lockOf } from '../../graph/lock.js';
import type { Problem } from '../../model/finding.js';
import { keptQuery } from '../../project/query.js';
import type { RuleContext } from '../rule.js';
import type { Kind } from './compare.js';

/** Kept, since the comparison reads every spec and all the code that is watched. */
const differencesOn = keptQuery('drift', async (project, path: string) => {
  const { comparisonOf } = await import('./compare.js');
  return (await comparisonOf(project)).filter(({ specs }) => !specs.length || specs.includes(path));
});

/** The problems of one kind that bear on this spec. One that bears on several is the same in each, and is shown once. */
export async function* compared({ spec, project }: RuleContext, kind: Kind): AsyncIterable<Problem> {
  const { entries, fault } = lockOf(project);
  if (fault || !entries.length) return;
  for (const each of await differencesOn(project, spec.path)) if (each.kind === kind) yield each.problem;
}
