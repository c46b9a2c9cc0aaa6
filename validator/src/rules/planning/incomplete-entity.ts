import { entitiesIn } from '../../formats/design/entities.js';
import { codeIn, walk } from '../../markdown/outline.js';
import { quote } from '../../model/spec.js';
import { documentsOf } from '../content/prose.js';
import { defineRule } from '../rule.js';
import { phasedExample } from './examples.js';

export const incompleteEntity = defineRule({
  name: 'incomplete-entity',
  severity: 'INFO',
  advises: true,
  why: 'An entity with no fields is designed by whoever happens to build it first.',
  question: 'Does each entity give its fields with their types and constraints?',
  examples: {
    pass: phasedExample({ technical: '## Data Model\n### Export\n- id: string\n- rows: number' }),
    fail: phasedExample({ technical: '## Data Model\n### Export\nOne for each download' }),
  },
  reports: ['TECHNICAL_SPEC.md:3 Entity "Export" has no fields'],
  *check({ spec }) {
    for (const document of documentsOf(spec, ['design'])) {
      const described = new Set(
        entitiesIn(document).flatMap(({ name, fields }) => (fields.length ? name : [])),
      );
      const code = codeIn(document.outline.blocks)
        .map(({ text }) => text)
        .join('\n');
      for (const { name, line, block, fields } of entitiesIn(document)) {
        if (
          // A heading of several words is as often about a group of tables, or about something else.
          name.includes(' ') ||
          fields.length ||
          described.has(name) ||
          code.includes(name) ||
          walk(block.children).some(({ kind }) => kind !== 'prose')
        )
          continue;
        yield {
          at: { file: document.file, line },
          description: `Entity ${quote(name)} has no fields`,
          suggestion: 'List its fields with their types',
        };
      }
    }
  },
});
