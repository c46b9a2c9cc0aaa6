import { isMap } from '../../formats/capabilities/capability.js';
import { gapsOf } from '../../formats/capabilities/gaps.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { ACCEPTANCE, yamlExample } from './examples.js';

const ACCEPTED = `agent:
  verification:
    ignore_gaps:
      - code: missing-verification
        reason: The identity provider tests this.`;

export const acceptedGap = defineRule({
  name: 'accepted-gap',
  severity: 'INFO',
  formats: ['capabilities'],
  why: 'A gap that was accepted is still a gap, and its reason may stop being true.',
  examples: { pass: yamlExample(ACCEPTANCE), fail: yamlExample(ACCEPTANCE + ACCEPTED) },
  reports: [
    'login.capability.yaml:2 Capability "account/login" has no verification; accepted because "The identity provider tests this."',
  ],
  async *check({ spec, project }) {
    if (!isMap(spec)) return;
    for (const capability of spec.capabilities.filter(({ acceptedGaps }) => acceptedGaps.length)) {
      for (const { at, message, accepted } of await gapsOf(capability, spec, project.workspace)) {
        if (accepted === undefined) continue;
        yield {
          at,
          description: `Capability "${capability.id}" ${message}; accepted because ${quote(accepted, Infinity)}`,
          suggestion: 'Remove it from ignore_gaps when that no longer holds',
        };
      }
    }
  },
});
