import { sectionsIn } from '../../markdown/outline.js';
import type { Block } from '../../model/outline.js';
import { quote } from '../../model/spec.js';
import { defineRule, type Example } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf } from './prose.js';
import { EDGE_CASES } from './words/context.js';

/** It ends on the question. One with a slot in it is template text, which has a rule of its own. */
const UNANSWERED = /^[^[?？→]*[?？]$/;

const example = (edge: string): Example =>
  specExample({ requirement: `Export a report\n## Edge Cases\n- ${edge}` });

/** An answer may stand below the question, or in the next entry. */
function isOpen(block: Block, next: Block | undefined): boolean {
  if (block.kind !== 'item' || block.children.length || !UNANSWERED.test(block.text)) return false;
  return (
    !next || next.kind === 'section' || (next.kind === 'item' && !/^(?:a|answer|→|回答)\b/i.test(next.text))
  );
}

export const openQuestion = defineRule({
  name: 'open-question',
  severity: 'INFO',
  advises: true,
  why: 'An edge case that is still a question is answered by whoever writes the code.',
  question: 'Does a requirement or a task answer each edge case that the spec puts as a question?',
  examples: {
    pass: example('What if it is empty? The file has only a header'),
    fail: example('What if it is empty?'),
  },
  reports: ['requirement.md:3 An edge case is still a question: "What if it is empty?"'],
  *check({ spec }) {
    for (const { file, outline } of documentsOf(spec, ['requirements'])) {
      for (const { children } of sectionsIn(outline.blocks).filter(({ text }) =>
        EDGE_CASES.test(text.toLowerCase()),
      )) {
        for (const { line, text } of children.filter((block, at) => isOpen(block, children[at + 1]))) {
          yield {
            at: { file, line },
            description: `An edge case is still a question: ${quote(text)}`,
            suggestion: 'Write what is to happen beside it',
            cause: {
              description: `{count} edge cases are still questions`,
              suggestion: 'Write beside each what is to happen',
            },
          };
        }
      }
    }
  },
});
