import { criteriaOf } from '../../graph/links/spec-refs.js';
import { isMap, placeOf, SETTINGS_FILE } from '../../formats/capabilities/capability.js';
import { defineRule } from '../rule.js';
import { ACCEPTANCE, yamlExample } from './examples.js';

export const missingAcceptance = defineRule({
  name: 'missing-acceptance',
  severity: 'ISSUE',
  formats: ['capabilities'],
  why: 'Without acceptance criteria, a capability cannot be checked against its code.',
  examples: { pass: yamlExample(ACCEPTANCE), fail: yamlExample('') },
  reports: ['login.capability.yaml:1 Capability "account/login" has no acceptance criteria'],
  async *check({ spec, project }) {
    if (!isMap(spec) || !spec.settings.requireAcceptance) return;
    for (const capability of spec.capabilities) {
      if (capability.store !== 'yaml' || capability.partial || capability.acceptance.length) continue;
      if ((await criteriaOf(capability, spec, project)).length) continue;
      yield {
        at: placeOf(capability, 'acceptance'),
        description: `Capability "${capability.id}" has no acceptance criteria`,
        suggestion: `List them under acceptance, name its requirements under spec_refs, or set require_acceptance to false in ${SETTINGS_FILE}`,
      };
    }
  },
});
