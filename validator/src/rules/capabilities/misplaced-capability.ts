import { capabilitiesOf, placeOf } from '../../formats/capabilities/capability.js';
import { folderOf, nameOf } from '../../model/paths.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { markdownExample } from './examples.js';

export const misplacedCapability = defineRule({
  name: 'misplaced-capability',
  severity: 'WARNING',
  formats: ['capabilities'],
  why: 'Links find a markdown entry by its path, so a slug or domain that says otherwise misleads.',
  examples: { pass: markdownExample('domain: account'), fail: markdownExample('domain: checkout') },
  reports: ['login.md:4 The entry gives its domain as "checkout", but is stored as account/login.md'],
  *check({ spec }) {
    for (const capability of capabilitiesOf(spec)) {
      const { id, claimed } = capability;
      const actual = { slug: nameOf(id), domain: folderOf(id) };
      for (const key of ['slug', 'domain'] as const) {
        const [stated, real] = [claimed?.[key], actual[key]];
        if (!stated || !real || stated === real) continue;
        yield {
          at: placeOf(capability, key),
          description: `The entry gives its ${key} as ${quote(stated)}, but is stored as ${id}.md`,
          suggestion: `Change the ${key} to ${real}, or move the file`,
        };
      }
    }
  },
});
