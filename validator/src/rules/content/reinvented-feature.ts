import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isAffirmed, mentionsIn, sentenceOf, type Mention } from './prose.js';
import { literally } from '../../text/pattern.js';
import { BY_HAND, PROVIDED } from './words/technologies.js';

export const reinventedFeature = defineRule({
  name: 'reinvented-feature',
  severity: 'INFO',
  advises: true,
  why: 'Writing again what a chosen library does costs time twice: to build it and to keep it.',
  question: 'Does a task build by hand what a library or the existing code already does?',
  examples: {
    pass: specExample({ design: 'We use date-fns', tasks: '- [ ] T001 Format dates with date-fns' }),
    fail: specExample({ design: 'We use date-fns', tasks: '- [ ] T001 Write a custom date formatter' }),
  },
  reports: ['tasks.md:1 This plans its own date handling, which date-fns already has'],
  *check({ spec }) {
    const documents = documentsOf(spec, ['design', 'tasks']);
    const mentionsOf = (pattern: RegExp): Mention[] =>
      documents.flatMap((document) => mentionsIn(document, new RegExp(pattern, 'g'))).filter(isAffirmed);
    for (const { feature, libraries, work } of PROVIDED) {
      const library = new RegExp(`\\b(?:${libraries.map(literally).join('|')})\\b`);
      const chosen = libraries.length ? mentionsOf(library)[0]?.found : 'the standard library';
      if (!chosen) continue;
      const byHand = mentionsOf(work).find((mention) => {
        const sentence = sentenceOf(mention);
        return (
          BY_HAND.test(sentence) && !libraries.some((name) => mention.block.text.toLowerCase().includes(name))
        );
      });
      if (!byHand) continue;
      yield {
        at: byHand.at,
        description: `This plans its own ${feature}, which ${chosen} already has`,
        suggestion: `Use ${chosen}, or say why it does not serve`,
      };
    }
  },
});
