import { groupBy } from '../../model/collections.js';
import { label, type Item } from '../../model/spec.js';
import { speckitExample } from '../examples.js';
import { defineRule } from '../rule.js';

/** So many repeats are one run of numbers that was used twice, and not slips. */
const FEWEST_OF_A_RUN = 4;

export const duplicateId = defineRule({
  name: 'duplicate-id',
  severity: 'ISSUE',
  formats: 'all',
  why: 'When two items share an ID, every link to it is a guess.',
  examples: {
    pass: speckitExample('- [ ] T001 [US1] Write the CSV\n- [ ] T002 [US1] Send the file'),
    fail: speckitExample('- [ ] T001 [US1] Write the CSV\n- [ ] T001 [US1] Send the file'),
  },
  reports: ['tasks.md:2 T001 is defined more than once'],
  *check({ spec, expects }) {
    // What is left of the template has a finding of its own.
    const isTemplate = ({ title }: Item): boolean =>
      expects.placeholders?.some((pattern) => pattern.test(title)) ?? false;
    const named = spec.items.filter((item) => item.id !== '');
    const groups = [...groupBy(named, (item) => `${item.kind}\n${item.scope}\n${item.id}`).values()];
    const repeated = new Set(groups.flatMap((same) => (same.length > 1 ? same : [])));
    for (const [first, ...repeats] of groups) {
      for (const repeat of repeats) {
        // The parts of a repeated item repeat with it, from the same cause.
        if (!first || (repeat.parent && repeat.parent !== first.parent && repeated.has(repeat.parent)))
          continue;
        if (isTemplate(first) || isTemplate(repeat)) continue;
        const other = `${first.at.file === repeat.at.file ? 'line ' : `${first.at.file}:`}${first.at.line}`;
        yield {
          at: repeat.at,
          description: `${label(repeat)} is defined more than once`,
          suggestion: `Give this one its own ${repeat.id === repeat.title ? 'name' : 'ID'}, or merge it into the one at ${other}`,
          ...(repeated.size >= 2 * FEWEST_OF_A_RUN && {
            cause: {
              description: '{names} are each defined more than once',
              suggestion: 'Give each an ID of its own, or merge it into its namesake',
              name: label(repeat),
              perFile: first.at.file === repeat.at.file,
            },
          }),
        };
      }
    }
  },
});
