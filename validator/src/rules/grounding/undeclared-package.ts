import { nearest } from '../../text/nearest.js';
import { defineRule } from '../rule.js';
import { dependencyCheck } from './dependency-check.js';
import { groundedExample } from './examples.js';

export const undeclaredPackage = defineRule({
  name: 'undeclared-package',
  severity: 'WARNING',
  why: 'A package that slips in through a spec is installed with nobody having vetted its name or licence.',
  question: 'Is each new package real, kept up, and under a licence that the project can use?',
  examples: {
    pass: groundedExample("```ts\nimport { z } from 'zod';\n```"),
    fail: groundedExample("```ts\nimport { stringify } from 'csv-stringify';\n```"),
  },
  reports: ['plan.md:2 The spec uses the package csv-stringify, which package.json does not list'],
  async *check({ spec, project }) {
    for (const { name, at, declaredIn, manifests } of await dependencyCheck(spec, project)) {
      if (declaredIn) continue;
      const [only, another] = manifests;
      const lack = only && !another ? `${only.path} does not list` : 'no manifest lists';
      const similar = nearest(
        name,
        manifests.flatMap(({ dependencies }) => dependencies.map((other) => other.name)),
      );
      const isSlip =
        similar !== undefined && Math.abs(similar.length - name.length) <= 1 && !name.startsWith('@');
      yield {
        at,
        description: `The spec uses the package ${name}, which ${lack}`,
        suggestion: isSlip
          ? `Did you mean ${similar}? If not, check its name and licence, then add it`
          : 'Check its name and licence, then add it, or use what the project has',
      };
    }
  },
});
