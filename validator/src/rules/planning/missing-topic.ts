import { firstLine } from '../../markdown/outline.js';
import { documentsOf, says } from '../content/prose.js';
import { defineRule, formatsAsking } from '../rule.js';
import { phasedExample } from './examples.js';
import { TOPICS } from './words.js';

export const missingTopic = defineRule({
  name: 'missing-topic',
  severity: 'INFO',
  offByDefault: true,
  formats: formatsAsking('missing-topic'),
  needsWholeSpec: true,
  why: 'What a product spec never mentions, the documents written from it leave out too.',
  question:
    'Does the product spec leave out its user flows, its errors, or a need such as speed or security that it plainly has?',
  examples: {
    pass: phasedExample({
      product: '- Export orders\n## Flow\nClick Export. On an error, retry. Latency is 2 s',
    }),
    fail: phasedExample({}),
  },
  reports: [
    'PRODUCT_SPEC.md:1 The spec says nothing of user flows; errors or edge cases; performance, security or accessibility',
  ],
  *check({ spec }) {
    for (const document of documentsOf(spec, ['requirements'])) {
      const missing = TOPICS.filter(({ words }) => !says([document], words)).map(({ name }) => name);
      if (!missing.length) continue;
      yield {
        at: { file: document.file, line: firstLine(document.outline) },
        description: `The spec says nothing of ${missing.join('; ')}`,
        suggestion: 'Add a section for each, even if it only says that there is nothing to add',
      };
    }
  },
});
