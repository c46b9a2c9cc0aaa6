import { isMap } from '../../formats/capabilities/capability.js';
import { gapsOf } from '../../formats/capabilities/gaps.js';
import { defineRule } from '../rule.js';
import { ACCEPTANCE, yamlExample } from './examples.js';

const MANUAL = `${ACCEPTANCE}agent:
  implementation:
    references: [login.js]
  verification:
    manual: [Log in with a wrong password.]
`;

export const verificationGap = defineRule({
  name: 'verification-gap',
  severity: 'WARNING',
  mayBlock: true,
  formats: ['capabilities'],
  why: 'A capability with no code or checks behind its status is a claim that nobody can confirm.',
  examples: {
    pass: {
      ...yamlExample(`${MANUAL}    automated:\n      - command: npm test`, 'implemented'),
      'login.js': '',
    },
    fail: { ...yamlExample(MANUAL, 'implemented'), 'login.js': '' },
  },
  reports: ['login.capability.yaml:2 Capability "account/login" has no automated checks'],
  async *check({ spec, project }) {
    if (!isMap(spec)) return;
    for (const capability of spec.capabilities) {
      const gaps = await gapsOf(capability, spec, project.workspace);
      for (const { code, at, message, suggestion, early, accepted } of gaps) {
        if (accepted !== undefined) continue;
        const severity = spec.settings.allowGaps ? undefined : 'ISSUE';
        const description = `Capability "${capability.id}" ${message}`;
        const isGeneral = code.startsWith('missing-') && code !== 'missing-implementation-reference-target';
        const cause = isGeneral
          ? { description: `Each of {names} ${message}`, name: capability.id }
          : undefined;
        yield { at, description, suggestion, cause, severity: early ? 'INFO' : severity };
      }
    }
  },
});
