import { walk } from '../../markdown/outline.js';
import { isPartial, label, titled, type Item } from '../../model/spec.js';
import { kiroExample } from '../examples.js';
import { defineRule } from '../rule.js';

const TASKS = '- [ ] 1. Write the CSV\n  - _Requirements: 1, 2_';
const EXPIRY = '### Requirement 2: Expiry\n';

const FEWEST_OF_A_HABIT = 3;

/** A listing in some language or a table says exactly what is wanted. */
const showsItself = ({ blocks }: Item): boolean =>
  walk(blocks).some((block) => (block.kind === 'code' && block.language !== '') || block.kind === 'table');

export const missingCriteria = defineRule({
  name: 'missing-criteria',
  severity: 'WARNING',
  advises: true,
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
      const items = index.ofKind(kind).filter(({ optional, at, blocks: [block] }) => {
        // A requirement that is one sentence is its own criterion.
        const isSentence = kind === 'requirement' && block !== undefined && block.kind !== 'section';
        return !optional && !partial.has(at.file) && !isSentence;
      });
      const lacking = items.filter((item) => !index.children(item).some((child) => child.kind === part));
      // Where none has any, the author writes specs in another way, and has forgotten nothing.
      const isHabit = lacking.length >= FEWEST_OF_A_HABIT && lacking.length === items.length;
      for (const item of lacking.filter((each) => severity ?? !showsItself(each))) {
        const noun = part === 'criterion' ? 'acceptance criteria' : part;
        yield {
          at: item.at,
          severity: severity ?? (isHabit ? 'INFO' : undefined),
          description: `${titled(item)} has no ${noun}`,
          suggestion: `Add one like this: ${example}`,
          cause: { description: `{names} have no ${noun}`, name: label(item), perFile: true },
        };
      }
    }
  },
});
