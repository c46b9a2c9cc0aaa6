import { firstLine, linesIn } from '../../markdown/outline.js';
import { listOf } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { ido4Example } from './examples.js';
import { technicalOf } from './technical.js';

const PARTS = { constraints: /\bconstraints?\b/i, 'non-goals': /\bnon-?goals?\b|out of scope/i };
const MARKER = '> format: tech-spec | version: 1.0';

export const incompleteHeader = defineRule({
  name: 'incomplete-header',
  severity: 'INFO',
  formats: ['ido4'],
  needsWholeSpec: true,
  why: 'Whoever takes one task reads the header to learn what the whole is for and must not do.',
  question: 'Does the header say why this is built and what is at stake?',
  examples: {
    pass: ido4Example({
      marker: `${MARKER}\n\nClerks retype orders.\n\n**Constraints:** none\n\n**Non-goals:** PDF`,
    }),
    fail: ido4Example({}),
  },
  reports: ['export-tech-spec.md:1 The header has no description, constraints or non-goals'],
  *check({ spec }) {
    const document = technicalOf(spec);
    const first = spec.items[0];
    if (!document || !first) return;
    const header = linesIn(document.outline.blocks).filter(({ line }) => line < first.at.line);
    const missing = Object.entries(PARTS).flatMap(([name, words]) =>
      header.some(({ text }) => words.test(text)) ? [] : name,
    );
    if (!header.slice(1).some(({ text }) => !/^[\w -]{1,20}:/.test(text))) missing.unshift('description');
    if (!missing.length) return;
    yield {
      at: { file: document.file, line: firstLine(document.outline) },
      description: `The header has no ${listOf(missing, 'or')}`,
      suggestion: 'Add them above the first capability',
    };
  },
});
