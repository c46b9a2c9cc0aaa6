import { textOf } from '../../markdown/outline.js';
import { statementsIn } from '../../markdown/statements.js';
import { indexOf } from '../../model/spec-index.js';
import { editDistance } from '../../text/nearest.js';
import { defineRule } from '../rule.js';
import { dependencyCheck, type DependencyCheck } from './dependency-check.js';
import { groundedExample } from './examples.js';
import { instructionTest } from './instructions.js';
import { isHeldToCode } from './scope.js';

const SHORTEST_WITH_SLIP = 5;
const NO_WORD = /[^a-z\d]+/g;

/** The declared package that is one letter away. `vitest` and `vite`, or `bcrypt` and `bcryptjs`, are two. */
function slipFor({ name, manifests }: DependencyCheck): string | undefined {
  const declared = manifests.flatMap(({ dependencies }) => dependencies.map((other) => other.name));
  return name.length < SHORTEST_WITH_SLIP
    ? undefined
    : declared.find((other) => editDistance(name, other, 1) === 1);
}

/** People write "Lakera Guard" for `lakera-guard`, and "Sentry" for `@sentry/node`. */
function speaksOf(name: string, texts: readonly string[]): boolean {
  const words = (text: string): string => ` ${text.toLowerCase().replace(NO_WORD, ' ').trim()} `;
  const wanted = words(name.startsWith('@') ? name.slice(0, name.indexOf('/')) : name);
  return texts.some((text) => words(text).includes(wanted));
}

export const undeclaredPackage = defineRule({
  name: 'undeclared-package',
  severity: 'WARNING',
  advises: true,
  why: 'A package that slips in through a spec is installed with nobody having vetted its name or licence.',
  question: 'Is each new package real, kept up, and under a licence that the project can use?',
  examples: {
    pass: groundedExample("```ts\nimport { z } from 'zod';\n```"),
    fail: groundedExample("```ts\nimport { stringify } from 'csv-stringify';\n```"),
  },
  reports: ['plan.md:2 The spec uses the package csv-stringify, which package.json does not list'],
  async *check({ spec, project }) {
    if (!(await isHeldToCode(spec, project))) return;
    for (const named of await dependencyCheck(spec, project, await instructionTest(project, spec))) {
      if (named.declaredIn) continue;
      const { name, at, manifests, source } = named;
      const [only, another] = manifests;
      const lack = only && !another ? `${only.path} does not list` : 'no manifest lists';
      const meant = slipFor(named);
      // To add a package is a task like any other.
      if (!meant && speaksOf(name, indexOf(spec).ofKind('task').map(textOf))) continue;
      const prose = spec.documents
        .flatMap(({ outline }) => statementsIn(outline.blocks))
        .map(({ text }) => text);
      const isUnannounced = source === 'import' && !speaksOf(name, prose);
      const advice = 'name and licence, then add';
      yield {
        at,
        severity: meant || isUnannounced ? 'WARNING' : 'INFO',
        description: `The spec uses the package ${name}, which ${lack}`,
        suggestion: meant
          ? `Did you mean ${meant}? If not, check its ${advice} it`
          : `Check its ${advice} a task that installs it, or use what the project has`,
        cause: meant
          ? undefined
          : {
              description: `The spec uses the packages {names}, which ${lack}`,
              suggestion: `Check each ${advice} a task that installs them, or use what the project has`,
              name,
            },
      };
    }
  },
});
