import { endpointsIn, type Endpoint } from '../../formats/design/endpoints.js';
import { groupBy } from '../../model/collections.js';
import type { Role } from '../../model/spec.js';
import { listOf } from '../../model/wording.js';
import { defineRule } from '../rule.js';
import { specExample } from './examples.js';
import { documentsOf } from './prose.js';

/** `/users/:id` and `/users/{userId}` are one path. */
const shapeOf = (path: string): string => path.replace(/\?.*|\/$/, '').replace(/[:{[][^/]*/g, '*');

export const conflictingEndpoint = defineRule({
  name: 'conflicting-endpoint',
  severity: 'INFO',
  why: 'A task that builds another method than the design gives leaves callers with a 405.',
  examples: {
    pass: specExample({ design: '## API\nPUT /exports/:id', tasks: '- [ ] T001 Serve PUT /exports/{id}' }),
    fail: specExample({ design: '## API\nPUT /exports/:id', tasks: '- [ ] T001 Serve PATCH /exports/{id}' }),
  },
  *check({ spec }) {
    const byPath = (role: Role): Map<string, (Endpoint & { file: string })[]> =>
      groupBy(
        documentsOf(spec, [role]).flatMap((document) => endpointsIn(document).map((each) => ({ ...each, file: document.file }))),
        ({ path }) => shapeOf(path),
      );
    const designed = byPath('design');
    for (const [path, planned] of byPath('tasks')) {
      const methods = [...new Set(designed.get(path)?.map(({ method }) => method))];
      const [first] = planned;
      if (!first || !methods.length || planned.some(({ method }) => methods.includes(method))) continue;
      yield {
        at: { file: first.file, line: first.line },
        description: `The tasks have ${first.method} ${first.path}, but the design has only ${listOf(methods)} there`,
        suggestion: 'Use one method in both',
      };
    }
  },
});
