// The rules load on every run, so all but the look for the lock waits behind `await import()`.
import { lockOf } from '../../graph/lock.js';
import type { Problem } from '../../model/finding.js';
import type { RuleContext } from '../rule.js';
import type { Kind } from './compare.js';

/** The problems of one kind that bear on this spec. One that bears on several is the same in each, and is shown once. */
export async function* compared({ spec, project }: RuleContext, kind: Kind): AsyncIterable<Problem> {
  const { entries, fault } = lockOf(project);
  if (fault || !entries.length) return;
  const { comparisonOf } = await import('./compare.js');
  for (const each of await comparisonOf(project))
    if (each.kind === kind && (!each.specs.length || each.specs.includes(spec.path))) yield each.problem;
}
