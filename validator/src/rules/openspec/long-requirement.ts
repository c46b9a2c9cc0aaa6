import { isOpenspec } from '../../formats/openspec/read.js';
import { label } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { mainExample, requirementText } from './examples.js';

/** OpenSpec's own figure. */
const LONGEST = 500;

export const longRequirement = defineRule({
  name: 'long-requirement',
  severity: 'INFO',
  offByDefault: true,
  formats: ['openspec'],
  why: 'A long requirement is usually several, which cannot then be changed or tested one at a time.',
  question: 'Does a long requirement hold several that should be changed and tested one at a time?',
  examples: {
    pass: mainExample(),
    fail: mainExample(
      requirementText(
        'CSV export',
        'Export',
        'The system SHALL export each report in the format that was asked for.\n'.repeat(8),
      ),
    ),
  },
  reports: ['spec.md:4 Requirement "CSV export" is longer than 500 characters'],
  *check({ spec }) {
    for (const requirement of isOpenspec(spec) ? spec.requirements : []) {
      const length = requirement.statement.reduce(
        (sum, block) => sum + (block.kind === 'code' ? 0 : block.text.length),
        0,
      );
      if (length <= LONGEST || requirement.optional) continue;
      const description = `${label(requirement)} is longer than ${LONGEST} characters`;
      yield { at: requirement.at, description, suggestion: 'Split it, or move detail into scenarios' };
    }
  },
});
