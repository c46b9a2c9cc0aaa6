import { isPartial, label, titled } from '../../model/spec.js';
import { kiroExample } from '../examples.js';
import { defineRule } from '../rule.js';

const TASKS = '- [ ] 1. Write the CSV\n  - _Requirements: 1, 2_';
const EXPIRY = '### Requirement 2: Expiry\n';

export const missingCriteria = defineRule({
  name: 'missing-criteria',
  severity: 'WARNING',
  mayBlock: true,
  why: 'Without a scenario or criteria, nobody can tell when a requirement is met.',
  examples: {
    pass: kiroExample(TASKS, `${EXPIRY}1. WHEN a day passes THEN the system SHALL delete the export`),
    fail: kiroExample(TASKS, `${EXPIRY}Exports do not stay for ever.`),
  },
  reports: ['requirements.md:4 Requirement 2 "Expiry" has no acceptance criteria'],
  *check({ spec, index, expects }) {
    const partial = new Set(spec.documents.filter(isPartial).map(({ file }) => file));
    for (const { kind, part, example, severity } of expects.parts ?? []) {
      for (const item of index.ofKind(kind)) {
        if (item.optional || partial.has(item.at.file)) continue;
        // A requirement that is one sentence is its own criterion.
        if (kind === 'requirement' && item.blocks[0] && item.blocks[0].kind !== 'section') continue;
        if (index.children(item).some((child) => child.kind === part)) continue;
        const noun = part === 'criterion' ? 'acceptance criteria' : part;
        yield {
          at: item.at,
          severity,
          description: `${titled(item)} has no ${noun}`,
          suggestion: `Add one like this: ${example}`,
          cause: { description: `{names} have no ${noun}`, name: label(item), perFile: true },
        };
      }
    }
  },
});
