import { groupBy } from '../../model/collections.js';
import { label } from '../../model/spec.js';
import { cycles } from '../../model/walks.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

export const dependencyCycle = defineRule({
  name: 'dependency-cycle',
  severity: 'ISSUE',
  formats: 'all',
  why: 'Items that wait for each other can never be started.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send it (depends on T001)'),
    fail: speckitExample(
      '- [ ] T001 [US1] Write the CSV (depends on T002)\n- [ ] T002 [US1] Send it (depends on T001)',
    ),
  },
  reports: ['tasks.md:1 Dependencies form a cycle: T001 → T002 → T001'],
  *check({ spec, index }) {
    const byDependent = groupBy(index.dependencies, (edge) => edge.dependent);
    for (const cycle of index.dependencies.length ? cycles(spec.items, index.prerequisites) : []) {
      const edges = cycle.flatMap((item, at) => {
        const next = cycle[(at + 1) % cycle.length];
        return byDependent.get(item)?.find((edge) => edge.prerequisite === next) ?? [];
      });
      // Work is mostly written down in order, so the edge to doubt is the one from the earliest item.
      const [suspect] = edges;
      if (!suspect) continue;
      const [from, to] = [label(suspect.dependent), label(suspect.prerequisite)];
      const chain = [...cycle, suspect.dependent].map((item) => item.id || label(item)).join(' → ');
      yield {
        at: suspect.link.at,
        severity: edges.some(({ link }) => link.loose || link.inferred) ? 'WARNING' : undefined,
        description: cycle.length === 1 ? `${from} depends on itself` : `Dependencies form a cycle: ${chain}`,
        suggestion:
          cycle.length === 1
            ? 'Remove that dependency'
            : `Reverse or remove the dependency of ${from} on ${to}`,
      };
    }
  },
});
