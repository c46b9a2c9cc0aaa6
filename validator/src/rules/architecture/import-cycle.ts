import type { Component } from '../../formats/architecture/boundaries.js';
import { groupBy } from '../../model/collections.js';
import { cycles } from '../../model/walks.js';
import { plural } from '../../model/phrases.js';
import { layeredExample } from './examples.js';
import { defineSourceRule } from './source-rule.js';

const BOTH_WAYS = '    may_depend_on: [storage]\n';

export const importCycle = defineSourceRule({
  name: 'import-cycle',
  severity: 'WARNING',
  why: 'Components that import each other cannot be understood, tested or replaced one at a time.',
  examples: {
    pass: layeredExample({}, BOTH_WAYS),
    fail: layeredExample(
      { 'src/domain/order.ts': "import { save } from '../storage/orders.js';" },
      BOTH_WAYS,
    ),
  },
  reports: ['order.ts:1 Components import each other in a cycle: storage → domain → storage'],
  *check({ components, crossings }) {
    // A forbidden import that closes a cycle is reported as forbidden, and says so.
    const byImporter = groupBy(
      crossings.filter(({ isAllowed }) => isAllowed),
      ({ from }) => from,
    );
    const imported = (from: Component): Component[] => [
      ...new Set(byImporter.get(from)?.map(({ to }) => to)),
    ];
    for (const cycle of cycles(components, imported)) {
      const steps = cycle.map(
        (from, at) => byImporter.get(from)?.filter(({ to }) => to === cycle[(at + 1) % cycle.length]) ?? [],
      );
      const thinnest = steps.reduce((a, b) => (b.length <= a.length ? b : a));
      const [first] = thinnest;
      if (!first) continue;
      const chain = [...cycle, ...cycle.slice(0, 1)].map(({ name }) => name).join(' → ');
      yield {
        at: { file: first.file, line: first.line },
        description: `Components import each other in a cycle: ${chain}`,
        suggestion: `The least to remove is ${plural(thinnest.length, 'import')} of ${first.to.name} in ${first.from.name}`,
      };
    }
  },
});
