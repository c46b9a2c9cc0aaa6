import { endpointsIn } from '../../formats/design/endpoints.js';
import { uniqueBy } from '../../model/collections.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { oddOneOut } from './naming.js';
import { documentsOf } from './prose.js';

/** `getUsers`, `delete-order`: a verb that only repeats the method. In `update-history` it is a noun. */
const VERB_AND_NOUN =
  /^(?:get|create|update|delete|fetch|remove)(?![-_]?(?:[Hh]istory|[Ll]ogs?|[Qq]ueue)$)(?:[A-Z]|[-_][a-z])/;

export const apiNaming = defineRule({
  name: 'api-naming',
  severity: 'INFO',
  advises: true,
  why: 'Callers guess paths from the ones they know, so an odd one is called wrongly.',
  question: 'Do routes, screens and their files follow one naming scheme?',
  examples: {
    pass: specExample({ design: '## API\nGET /exports' }),
    fail: specExample({ design: '## API\nGET /getExports' }),
  },
  reports: ['design.md:2 The path has a verb in "getExports"'],
  *check({ spec }) {
    const segments = documentsOf(spec, ['design']).flatMap((document) =>
      endpointsIn(document).flatMap(({ path, line }) =>
        path.split('/').map((name) => ({ name, at: { file: document.file, line } })),
      ),
    );
    const names = uniqueBy(segments, ({ name }) => name);
    for (const { name, at } of names) {
      if (VERB_AND_NOUN.test(name))
        yield {
          at,
          description: `The path has a verb in ${quote(name)}`,
          suggestion: 'Name the resource, and let the method say what is done',
        };
    }
    const parents = segments.filter((_, index) => /^[:{]/.test(segments[index + 1]?.name ?? ''));
    const singular = parents.find(({ name }) => name && parents.some((other) => other.name === `${name}s`));
    if (singular)
      yield {
        at: singular.at,
        description: `Paths use both /${singular.name} and /${singular.name}s`,
        suggestion: `Use /${singular.name}s throughout`,
      };
    const odd = oddOneOut(names.filter(({ name }) => !VERB_AND_NOUN.test(name)));
    if (odd)
      yield {
        at: odd.at,
        description: `${quote(odd.name)} is in ${odd.style}, but most paths are in ${odd.usual}`,
        suggestion: `Write it in ${odd.usual}`,
      };
  },
});
