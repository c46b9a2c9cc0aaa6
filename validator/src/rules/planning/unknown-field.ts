import { sourceFileAt } from '../../code/source-files.js';
import { entitiesIn } from '../../formats/design/entities.js';
import { walk } from '../../markdown/outline.js';
import { marked } from '../../markdown/text.js';
import { groupBy, uniqueBy } from '../../model/collections.js';
import { speller } from '../../text/nearest.js';
import { quote } from '../../model/spec.js';
import { specExample } from '../content/examples.js';
import { documentsOf, says } from '../content/prose.js';
import { defineRule } from '../rule.js';

/** `Export.rowCount`, but not a call or a file name. */
const MEMBER = /^([A-Z]\w+)\.([a-z]\w{3,})$/;
const design = '## Data Model\n### Export\n- id: string\n- rowCount: number';

export const unknownField = defineRule({
  name: 'unknown-field',
  severity: 'INFO',
  advises: true,
  why: 'A field that the data model lacks is added in one place and missed in the others.',
  question: 'Do the fields of each request and response agree with the data model?',
  examples: {
    pass: specExample({ design: `${design}\n## API\nReturns \`Export.rowCount\`` }),
    fail: specExample({ design: `${design}\n## API\nReturns \`Export.rowsCount\`` }),
  },
  reports: ['design.md:6 Export has no field "rowsCount" in the data model'],
  *check({ spec }) {
    const entities = groupBy(documentsOf(spec, ['design']).flatMap(entitiesIn), ({ name }) => name);
    if (!entities.size) return;
    const { didYouMean } = speller();
    for (const { file, outline } of documentsOf(spec, ['design', 'tasks'])) {
      const spans = walk(outline.blocks).flatMap((block) => marked(block, 'code'));
      for (const { text, line } of uniqueBy(spans, ({ text }) => text)) {
        const [, name = '', field = ''] = MEMBER.exec(text) ?? [];
        const fields = entities.get(name)?.flatMap((entity) => entity.fields) ?? [];
        if (!fields.length || fields.includes(field) || sourceFileAt(text)) continue;
        // A name that is like no field, and that the design uses itself, is a method.
        const suggestion = didYouMean(field, fields);
        if (!suggestion && says(documentsOf(spec, ['design']), new RegExp(`\\b${field.toLowerCase()} ?\\(`)))
          continue;
        yield {
          at: { file, line },
          description: `${name} has no field ${quote(field)} in the data model`,
          suggestion: suggestion ?? 'Add it to the data model',
        };
      }
    }
  },
});
