import { baseOf, touchesElsewhere } from '../../formats/openspec/base.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import type { Requirement } from '../../formats/openspec/requirements.js';
import { groupBy } from '../../model/collections.js';
import type { Problem } from '../../model/finding.js';
import { nearest } from '../../text/nearest.js';
import { quote, type Spec } from '../../model/spec.js';
import { plural } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

function notInBase({ at, id, operation, scope }: Requirement, names: string[], isFinished: boolean): Problem {
  const likely = nearest(id, names);
  const otherwise = operation === 'MODIFIED' ? 'move it under "## ADDED Requirements"' : 'delete this entry';
  return {
    at,
    // A finished change may have had its removal synced already.
    severity: operation === 'REMOVED' && isFinished ? 'WARNING' : undefined,
    description: `${operation} requirement ${quote(id)} is not in the main spec of ${scope}`,
    suggestion: likely ? `Did you mean "${likely}"?` : `Use the name that the main spec has, or ${otherwise}`,
  };
}

export const missingBaseRequirement = defineRule({
  name: 'missing-base-requirement',
  severity: 'ISSUE',
  formats: ['openspec'],
  why: 'A change that modifies, removes or renames a requirement that does not exist cannot be archived.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('MODIFIED Requirements') },
    fail: { ...mainExample(), ...deltaExample('MODIFIED Requirements', requirementText('CSV exports')) },
  },
  reports: ['spec.md:2 MODIFIED requirement "CSV exports" is not in the main spec of export'],
  async *check({ spec, index, project, neighbours }) {
    if (!isOpenspec(spec)) return;
    const edits = spec.requirements.filter(({ operation }) => operation && operation !== 'ADDED');
    const tasks = index.ofKind('task');
    const isFinished = tasks.length > 0 && tasks.every((task) => task.done);
    const isAddedElsewhere = (edit: Requirement, others: readonly Spec[]): boolean =>
      touchesElsewhere(spec, edit, others).some(
        ({ requirement }) => requirement.operation === 'ADDED' || requirement.renamedTo === edit.id,
      );
    for (const [capability = '', own] of groupBy(edits, ({ scope }) => scope)) {
      const { exists, requirements } = await baseOf(spec, capability, project);
      if (exists && !requirements) continue;
      const newNames = new Set(own.map(({ renamedTo }) => renamedTo));
      // A base that has the new name already was synced before the change was archived.
      const unknown = own.filter(
        ({ id, renamedTo = '' }) =>
          !requirements?.has(id) && !requirements?.has(renamedTo) && !newNames.has(id),
      );
      const others = unknown.length ? await neighbours() : [];
      const missing = unknown.filter((edit) => !isAddedElsewhere(edit, others));
      if (!requirements && missing[0]) {
        const hasAnySpec = project.workspace.names(`${spec.home}/specs`).some((name) => !name.includes('.'));
        yield {
          at: missing[0].at,
          severity: hasAnySpec ? undefined : 'WARNING',
          description: `This delta alters ${plural(missing.length, 'requirement')} of ${capability}, which has no main spec`,
          suggestion: `Put them under "## ADDED Requirements", or add specs/${capability}/spec.md first`,
        };
      }
      if (requirements) yield* missing.map((edit) => notInBase(edit, [...requirements.keys()], isFinished));
    }
  },
});
