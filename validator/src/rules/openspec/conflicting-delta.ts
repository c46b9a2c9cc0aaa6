import { baseOf } from '../../formats/openspec/base.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import { textOf } from '../../markdown/outline.js';
import { groupBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

export const conflictingDelta = defineRule({
  name: 'conflicting-delta',
  severity: 'WARNING',
  mayBlock: true,
  formats: ['openspec'],
  why: 'OpenSpec refuses to archive a change that gives a requirement a name that is taken.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('ADDED Requirements', requirementText('PDF export')) },
    fail: {
      ...mainExample(),
      ...deltaExample('ADDED Requirements', requirementText('CSV export', 'Empty report')),
    },
  },
  reports: [
    'spec.md:2 ADDED requirement "CSV export" is already in the main spec of export, with other text',
  ],
  async *check({ spec, project }) {
    if (!isOpenspec(spec) || !spec.isChange) return;
    for (const [capability = '', own] of groupBy(spec.requirements, ({ scope }) => scope)) {
      const added = own.filter(({ operation }) => operation === 'ADDED');
      const taken = new Set(added.map(({ id }) => id));
      for (const { at, renamedTo } of own) {
        if (renamedTo === undefined || taken.size < taken.add(renamedTo).size) continue;
        const description = `This change gives the name ${quote(renamedTo)} to two requirements`;
        yield { at, severity: 'ISSUE', description, suggestion: 'Give each its own name' };
      }
      const base = added.length ? await baseOf(spec, capability, project) : undefined;
      for (const requirement of added) {
        const existing = base?.requirements?.get(requirement.id);
        // The same text on both sides means that the change was synced and only waits to be archived.
        if (!existing || textOf(existing) === textOf(requirement)) continue;
        yield {
          at: requirement.at,
          description: `ADDED requirement ${quote(requirement.id)} is already in the main spec of ${capability}, with other text`,
          suggestion:
            'Move it under "## MODIFIED Requirements", or archive the change if it has been applied',
        };
      }
    }
  },
});
