import { label } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { ido4Example } from './examples.js';
import { technicalOf, valueOf } from './technical.js';

const MOST_TASKS = 8;

export const capabilitySize = defineRule({
  name: 'capability-size',
  severity: 'INFO',
  mayWarn: true,
  formats: ['ido4'],
  needsWholeSpec: true,
  why: 'A capability becomes an epic, and one that is huge or trivial is no use for planning.',
  examples: { pass: ido4Example({}), fail: ido4Example({ metadata: 'effort: S' }) },
  reports: ['export-tech-spec.md:3 Capability "Export" is one small task'],
  *check({ spec, index }) {
    if (!technicalOf(spec)) return;
    for (const capability of index.ofKind('capability')) {
      const [only, ...others] = index.children(capability).filter(({ kind }) => kind === 'task');
      const { at } = capability;
      if (others.length >= MOST_TASKS)
        yield {
          at,
          severity: 'WARNING',
          description: `${label(capability)} has ${others.length + 1} tasks, more than ${MOST_TASKS}`,
          suggestion: 'Split it in two',
        };
      else if (only && !others.length && valueOf(only, 'effort') === 's')
        yield {
          at,
          description: `${label(capability)} is one small task`,
          suggestion: 'Check that no work is missing, or fold it into a related capability',
        };
    }
  },
});
