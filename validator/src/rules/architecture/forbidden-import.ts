import { groupBy, memoize } from '../../model/collections.js';
import type { Component } from '../../formats/architecture/boundaries.js';
import { nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { reach } from '../../model/walks.js';
import { layeredExample } from './examples.js';
import { defineSourceRule } from './source-rule.js';

export const forbiddenImport = defineSourceRule({
  name: 'forbidden-import',
  severity: 'ISSUE',
  why: 'An import across a declared boundary ties together parts that were meant to change apart.',
  examples: {
    pass: layeredExample(),
    fail: layeredExample({ 'src/domain/order.ts': "import { save } from '../storage/orders.js';" }),
  },
  reports: ['order.ts:1 domain may not depend on storage, but imports "../storage/orders.js"'],
  *check({ crossings, file: config }) {
    const allowed = groupBy(
      crossings.filter(({ isAllowed }) => isAllowed),
      ({ from }) => from,
    );
    const usedBy = memoize((user: Component) =>
      reach([user], (each) => allowed.get(each)?.map(({ to }) => to) ?? []),
    );
    for (const { file, line, specifier, from, to } of crossings.filter(({ isAllowed }) => !isAllowed)) {
      yield {
        at: { file, line },
        description: `${from.name} may not depend on ${to.name}, but imports ${quote(specifier, 100)}`,
        suggestion: usedBy(to).has(from)
          ? `This makes a cycle, since ${to.name} depends on ${from.name}; move what is needed into ${from.name}, or pass it in`
          : `Remove the import, or add ${to.name} to may_depend_on of ${from.name} in ${nameOf(config)}`,
      };
    }
  },
});
