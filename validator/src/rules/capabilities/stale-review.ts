import { criteriaOf } from '../../graph/links/spec-refs.js';
import { isMap, placeOf } from '../../formats/capabilities/capability.js';
import { quote } from '../../model/spec.js';
import { defineRule, type Example } from '../rule.js';
import { ACCEPTANCE, yamlExample } from './examples.js';

const example = (criterion: string): Example =>
  yamlExample(`${ACCEPTANCE}agent:
  review:
    criteria:
      - criterion: ${criterion}
        status: covered`);

export const staleReview = defineRule({
  name: 'stale-review',
  severity: 'WARNING',
  formats: ['capabilities'],
  why: 'A review of a criterion that has since been rewritten vouches for something that nobody checked.',
  examples: { pass: example('A wrong password is refused.'), fail: example('An empty password is refused.') },
  reports: [
    'login.capability.yaml:10 The saved review judges "An empty password is refused.", which is no longer an acceptance criterion',
  ],
  async *check({ spec, project }) {
    if (!isMap(spec)) return;
    for (const capability of spec.capabilities.filter(
      ({ partial, reviewed }) => !partial && reviewed.length,
    )) {
      const criteria = await criteriaOf(capability, spec, project);
      for (const [entry, { criterion }] of capability.reviewed.entries()) {
        if (criteria.some(({ text }) => text === criterion)) continue;
        yield {
          at: placeOf(capability, 'reviewed', entry),
          description: `The saved review judges ${quote(criterion)}, which is no longer an acceptance criterion`,
          suggestion: `Review it again, starting from \`specgraph capabilities assess ${capability.id}\``,
        };
      }
    }
  },
});
