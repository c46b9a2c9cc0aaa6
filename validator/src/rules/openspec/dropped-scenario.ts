import { baseOf } from '../../formats/openspec/base.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import { groupBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { listOf, plural } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { deltaExample, mainExample, requirementText } from './examples.js';

export const droppedScenario = defineRule({
  name: 'dropped-scenario',
  severity: 'ISSUE',
  formats: ['openspec'],
  needsWholeSpec: true,
  why: 'A MODIFIED block replaces the old one whole, so a scenario that it leaves out is lost.',
  examples: {
    pass: { ...mainExample(), ...deltaExample('MODIFIED Requirements') },
    fail: {
      ...mainExample(),
      ...deltaExample('MODIFIED Requirements', requirementText('CSV export', 'Empty report')),
    },
  },
  reports: ['spec.md:2 MODIFIED "CSV export" leaves out 1 scenario of the main spec: "Export"'],
  async *check({ spec, project }) {
    if (!isOpenspec(spec)) return;
    for (const [capability = '', own] of groupBy(spec.requirements, ({ scope }) => scope)) {
      const modified = own.filter(({ operation, scenarios }) => operation === 'MODIFIED' && scenarios.length);
      if (!modified.length) continue;
      const base = await baseOf(spec, capability, project);
      const oldNames = new Map(own.map(({ renamedTo, id }) => [renamedTo, id]));
      for (const { id, at, scenarios } of modified) {
        const before = base.requirements?.get(id) ?? base.requirements?.get(oldNames.get(id) ?? '');
        const kept = groupBy(scenarios, (name) => name);
        const lost = before?.scenarios.filter((name) => kept.get(name)?.pop() === undefined) ?? [];
        if (!lost.length) continue;
        yield {
          at,
          description: `MODIFIED ${quote(id)} leaves out ${plural(lost.length, 'scenario')} of the main spec: ${listOf(
            lost.map((name) => quote(name, 50)),
            'and',
            2,
          )}`,
          suggestion: `Copy ${lost.length > 1 ? 'them' : 'it'} in from ${project.workspace.display(base.file)}:${before?.at.line}`,
        };
      }
    }
  },
});
