import { baseOf, touchesElsewhere } from '../../formats/openspec/base.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import type { Requirement } from '../../formats/openspec/requirements.js';
import { groupBy } from '../../model/collections.js';
import { nearest } from '../../model/nearest.js';
import { quote } from '../../model/spec.js';
import { plural } from '../../model/wording.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

export const missingBaseRequirement = defineRule({
  name: 'missing-base-requirement',
  severity: 'ISSUE',
  formats: ['openspec'],
  why: 'A change that modifies, removes or renames a requirement that does not exist cannot be archived.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('MODIFIED Requirements') },
    fail: { ...mainExample(), ...deltaExample('MODIFIED Requirements', requirementText('CSV exports')) },
  },
  async *check({ spec, graph, project, neighbours }) {
    if (!isOpenspec(spec)) return;
    const edits = spec.requirements.filter(({ operation }) => operation && operation !== 'ADDED');
    const tasks = graph.ofKind('task');
    for (const [capability = '', own] of groupBy(edits, ({ scope }) => scope)) {
      const { exists, requirements } = await baseOf(spec, capability, project);
      if (exists && !requirements) continue;
      const newNames = new Set(own.map(({ renamedTo }) => renamedTo));
      const missing: Requirement[] = [];
      for (const edit of own) {
        // A base that has the new name already was synced before the change was archived.
        if (requirements?.has(edit.id) || requirements?.has(edit.renamedTo ?? '') || newNames.has(edit.id))
          continue;
        const others = touchesElsewhere(spec, edit, await neighbours());
        if (
          !others.some(
            ({ requirement }) => requirement.operation === 'ADDED' || requirement.renamedTo === edit.id,
          )
        )
          missing.push(edit);
      }
      if (!requirements && missing[0]) {
        const hasAnySpec = project.workspace.names(`${spec.home}/specs`).some((name) => !name.includes('.'));
        yield {
          at: missing[0].at,
          severity: hasAnySpec ? undefined : 'WARNING',
          description: `This delta alters ${plural(missing.length, 'requirement')} of ${capability}, which has no main spec`,
          suggestion: `Put them under "## ADDED Requirements", or add specs/${capability}/spec.md first`,
        };
      }
      for (const { at, id, operation } of requirements ? missing : []) {
        const likely = nearest(id, requirements?.keys() ?? []);
        const mayBeSynced = operation === 'REMOVED' && tasks.length > 0 && tasks.every((task) => task.done);
        yield {
          at,
          severity: mayBeSynced ? 'WARNING' : undefined,
          description: `${operation} requirement ${quote(id)} is not in the main spec of ${capability}`,
          suggestion: likely
            ? `Did you mean "${likely}"?`
            : operation === 'MODIFIED'
              ? 'Use the name that the main spec has, or move it under "## ADDED Requirements"'
              : 'Use the name that the main spec has, or delete this entry',
        };
      }
    }
  },
});
