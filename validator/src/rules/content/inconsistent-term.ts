import { sectionsIn, walk } from '../../markdown/outline.js';
import { quote, type Document } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { renamedFields } from './field-names.js';
import { documentsOf, isQuoted, mentionsIn, sentenceOf } from './prose.js';
import { anyOf } from '../../text/pattern.js';
import { GLOSSARY, SYNONYMS } from './words/terms.js';

const TERM_END = /\s*[:—–]|\s-\s/;

function glossaryOf({ outline }: Document): string[] {
  return sectionsIn(outline.blocks)
    .filter(({ text }) => GLOSSARY.test(text.toLowerCase()))
    .flatMap(({ children }) => walk(children))
    .map(
      (block) => (block.kind === 'row' ? block.cells[0] : block.text.split(TERM_END)[0])?.toLowerCase() ?? '',
    );
}

export const inconsistentTerm = defineRule({
  name: 'inconsistent-term',
  severity: 'INFO',
  advises: true,
  why: 'Two words for one thing end up as two things in the code.',
  question: 'Is one thing called by two names, or one name used for two things?',
  examples: {
    pass: specExample({
      requirement: 'A customer exports\n## Glossary\n- Customer: who pays',
      design: 'The customer clicks',
    }),
    fail: specExample({
      requirement: 'A customer exports\n## Glossary\n- Customer: who pays',
      design: 'The buyer clicks',
    }),
  },
  reports: ['design.md:1 "buyer" is used where the glossary defines "customer"'],
  *check({ spec }) {
    yield* renamedFields(spec);
    const documents = documentsOf(spec);
    const defined = new Set(documents.flatMap(glossaryOf));
    for (const words of SYNONYMS) {
      const term = words.find((word) => defined.has(word));
      const others = words.filter((word) => !defined.has(word));
      if (!term || !others.length) continue;
      const pattern = anyOf(others.join(', '), 'g');
      const stray = documents
        .flatMap((document) => mentionsIn(document, pattern))
        .find((mention) => !isQuoted(mention) && !sentenceOf(mention).includes(term));
      if (!stray) continue;
      yield {
        at: stray.at,
        description: `${quote(stray.found)} is used where the glossary defines ${quote(term)}`,
        suggestion: `Write ${quote(term)}, or define the other word too`,
      };
    }
  },
});
