import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, isAffirmed, mentionsIn, says } from './prose.js';
import { IMPLIED } from './words/implied.js';

/** One passing mention does not make a feature. */
const FEWEST_MENTIONS = 2;

export const impliedRequirement = defineRule({
  name: 'implied-requirement',
  severity: 'INFO',
  offByDefault: true,
  needsWholeSpec: true,
  why: 'Some features bring a requirement with them, and it is not built unless it is written.',
  question: 'Does a feature imply a requirement that is not written, such as security, backup or a limit?',
  examples: {
    pass: specExample({ requirement: 'Login takes a password, which is stored hashed' }),
    fail: specExample({ requirement: 'Login takes a password' }),
  },
  reports: ['requirement.md:1 The spec has "Login" but says nothing of security'],
  *check({ spec }) {
    for (const { feature, need, met } of IMPLIED) {
      const mentions = documentsOf(spec, ['requirements'])
        .flatMap((document) => mentionsIn(document, new RegExp(feature, 'g')))
        .filter(isAffirmed);
      const [first] = mentions;
      if (!first || mentions.length < FEWEST_MENTIONS || says(spec.documents, met)) continue;
      yield {
        at: first.at,
        description: `The spec has ${quote(first.found)} but says nothing of ${need}`,
        suggestion: `Add a requirement for ${need}, or say where it is met already`,
      };
    }
  },
});
