import { uniqueBy } from '../../model/collections.js';
import { label } from '../../model/spec.js';
import { cycles } from '../../model/walks.js';
import { speckitExample } from '../examples.js';
import { defineRule, formatsAsking } from '../rule.js';

export const taskOrder = defineRule({
  name: 'task-order',
  severity: 'INFO',
  advises: true,
  formats: formatsAsking('task-order'),
  why: 'An agent works down the list, so a task above the one it needs is started too soon.',
  question: 'Is any task listed before work that it needs, such as an API before its data model?',
  examples: {
    pass: speckitExample('- [ ] T001 Query\n- [ ] T002 Write (depends on T001)'),
    fail: speckitExample('- [ ] T001 Write (depends on T002)\n- [ ] T002 Query'),
  },
  reports: ['tasks.md:1 T001 is listed before T002, which it depends on'],
  *check({ index }) {
    const inCycle = new Set(cycles(index.ofKind('task'), index.prerequisites).flat());
    for (const { dependent, prerequisite, link } of uniqueBy(
      index.dependencies,
      ({ dependent }) => dependent,
    )) {
      const isAbove = dependent.at.file === prerequisite.at.file && dependent.at.line < prerequisite.at.line;
      if (
        !isAbove ||
        dependent.kind !== 'task' ||
        dependent.done ||
        inCycle.has(dependent) ||
        prerequisite.parent === dependent
      )
        continue;
      yield {
        at: link.at,
        description: `${label(dependent)} is listed before ${label(prerequisite)}, which it depends on`,
        suggestion: `Move it below ${label(prerequisite)}`,
      };
    }
  },
});
