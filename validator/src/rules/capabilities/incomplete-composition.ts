import { capabilitiesOf, placeOf } from '../../formats/capabilities/capability.js';
import { idMeantBy } from '../../formats/capabilities/references.js';
import { defineRule } from '../rule.js';
import { markdownExample } from './examples.js';

export const incompleteComposition = defineRule({
  name: 'incomplete-composition',
  severity: 'ISSUE',
  formats: ['capabilities'],
  why: 'An emergent capability has no code of its own, so only what it composes says where it comes from.',
  examples: { pass: markdownExample('type: core'), fail: markdownExample('type: emergent\ncomposes: []') },
  reports: ['login.md:5 Capability "account/login" is emergent, but composes nothing'],
  *check({ spec }) {
    const all = capabilitiesOf(spec);
    for (const capability of all.filter(({ type, partial }) => type === 'emergent' && !partial)) {
      const parts = new Set(capability.composes.map((name) => idMeantBy(capability, name, all)));
      if (parts.size >= 2) continue;
      yield {
        at: placeOf(capability, capability.lines.composes ? 'composes' : 'type'),
        description: `Capability "${capability.id}" is emergent, but composes ${parts.size ? 'only one capability' : 'nothing'}`,
        suggestion: 'List at least two under composes, or change its type to core or refinement',
      };
    }
  },
});
