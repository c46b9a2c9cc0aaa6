import { isMap, placeOf, SETTINGS_FILE } from '../../formats/capabilities/capability.js';
import { speller } from '../../text/nearest.js';
import { quote } from '../../model/spec.js';
import { defineRule, type Example } from '../rule.js';
import { ACCEPTANCE, yamlExample } from './examples.js';

const example = (release: string): Example => ({
  '.capabilities/capabilitykit.yaml': 'planning:\n  releases: [launch]',
  ...yamlExample(`${ACCEPTANCE}planning:\n  story_map:\n    release: ${release}`),
});

export const unknownRelease = defineRule({
  name: 'unknown-release',
  severity: 'WARNING',
  formats: ['capabilities'],
  why: 'A capability planned for a release that the project does not list drops out of the plan.',
  examples: { pass: example('launch'), fail: example('lanuch') },
  reports: [
    'login.capability.yaml:9 Capability "account/login" is planned for release "lanuch", which is not listed',
  ],
  *check({ spec }) {
    if (!isMap(spec) || !spec.settings.releases.length) return;
    const { releases } = spec.settings;
    const { didYouMean } = speller();
    for (const capability of spec.capabilities) {
      const { id, release } = capability;
      if (!release || releases.includes(release)) continue;
      yield {
        at: placeOf(capability, 'release'),
        description: `Capability "${id}" is planned for release ${quote(release)}, which is not listed`,
        suggestion: didYouMean(release, releases) ?? `Add it to planning.releases in ${SETTINGS_FILE}`,
      };
    }
  },
});
