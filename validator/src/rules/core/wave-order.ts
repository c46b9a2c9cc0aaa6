import { label } from '../../model/spec.js';
import { defineRule, type Example } from '../rule.js';

const plan = (wave: number, dependsOn: string): string =>
  `---\nwave: ${wave}\ndepends_on: [${dependsOn}]\n---\n<task>\n<name>Write the CSV</name>\n</task>`;
const phase = (wave: number): Example => ({
  '.planning/phases/01-export/01-01-PLAN.md': plan(1, ''),
  '.planning/phases/01-export/01-02-PLAN.md': plan(wave, '01-01'),
});

export const waveOrder = defineRule({
  name: 'wave-order',
  severity: 'WARNING',
  why: 'The work of one wave runs at the same time, so none of it can wait for the rest.',
  examples: { pass: phase(2), fail: phase(1) },
  reports: ['01-02-PLAN.md:3 Plan 01-02 depends on Plan 01-01, but both are in wave 1'],
  *check({ index }) {
    for (const { dependent, prerequisite, link } of index.dependencies) {
      const [own, awaited] = [dependent.wave, prerequisite.wave];
      if (own === undefined || awaited === undefined || own > awaited) continue;
      // Waves start over in each phase. An item that waits for itself is a cycle.
      if (dependent.parent !== prerequisite.parent || dependent === prerequisite) continue;
      // Once either has run, or work has gone on to a later phase, the order can do no more harm.
      if (prerequisite.done || dependent.done || dependent.parent?.isPast) continue;
      const waves = own === awaited ? `both are in wave ${own}` : `is in wave ${own}, before wave ${awaited}`;
      yield {
        at: link.at,
        description: `${label(dependent)} depends on ${label(prerequisite)}, but ${waves}`,
        suggestion: `Move ${label(dependent)} to wave ${awaited + 1}, or remove the dependency`,
        cause: {
          description: '{names} are in no later wave than what they depend on',
          name: label(dependent),
        },
      };
    }
  },
});
