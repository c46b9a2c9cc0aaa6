import { endpointsIn } from '../../formats/design/endpoints.js';
import { groupBy } from '../../model/collections.js';
import { listOf } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf, mentionsIn } from './prose.js';

const CALL = /\b(GET|POST|PUT|PATCH|DELETE) (\/[\w/:{}-]*)/g;

/** `/users/:id` and `/users/{userId}` are one path. */
const shapeOf = (path: string): string => path.replace(/\?.*|\/$/, '').replace(/[:{[][^/]*/g, '*');

export const conflictingEndpoint = defineRule({
  name: 'conflicting-endpoint',
  severity: 'INFO',
  advises: true,
  why: 'A task that builds another method than the design gives leaves callers with a 405.',
  examples: {
    pass: specExample({ design: '## API\nPUT /exports/:id', tasks: '- [ ] T001 Serve PUT /exports/{id}' }),
    fail: specExample({ design: '## API\nPUT /exports/:id', tasks: '- [ ] T001 Serve PATCH /exports/{id}' }),
  },
  reports: ['tasks.md:1 The tasks have PATCH /exports/{id}, but the design has only PUT there'],
  *check({ spec }) {
    const designed = groupBy(documentsOf(spec, ['design']).flatMap(endpointsIn), ({ path }) => shapeOf(path));
    const calls = documentsOf(spec, ['tasks']).flatMap((document) => mentionsIn(document, CALL, 'text'));
    for (const [path, planned] of groupBy(calls, ({ match }) => shapeOf(match[2] ?? ''))) {
      const methods = [...new Set(designed.get(path)?.map(({ method }) => method))];
      const [first] = planned;
      if (!first || !methods.length || planned.some(({ match }) => methods.includes(match[1] ?? '')))
        continue;
      yield {
        at: first.at,
        description: `The tasks have ${first.found}, but the design has only ${listOf(methods)} there`,
        suggestion: 'Use one method in both',
      };
    }
  },
});
