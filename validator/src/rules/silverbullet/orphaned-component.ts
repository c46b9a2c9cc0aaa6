import { wholeText } from '../../formats/keywords.js';
import { partsOf } from '../../formats/silverbullet/items.js';
import { isUnfilled } from '../../formats/silverbullet/shapes.js';
import { titleOf } from '../../markdown/outline.js';
import { quote } from '../../model/spec.js';
import { tellingTermsOf } from '../../text/terms.js';
import { defineRule } from '../rule.js';
import { designExample } from './examples.js';
import { FORMATS, withRole } from './parts.js';

export const orphanedComponent = defineRule({
  name: 'orphaned-component',
  severity: 'INFO',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'A component that no story needs is work that nobody asked for.',
  examples: { pass: designExample({}), fail: designExample({ component: 'Weather Map' }) },
  reports: ['DESIGN.md:10 Nothing in the spec speaks of the component "Weather Map"'],
  *check({ spec }) {
    const specs = withRole(spec, 'requirements');
    if (!specs.length) return;
    const asked = tellingTermsOf(specs.map(({ outline }) => wholeText(outline.blocks)).join('\n'));
    for (const design of withRole(spec, 'design')) {
      for (const part of partsOf(design, 'Components')) {
        const title = titleOf(part);
        const words = [...tellingTermsOf(title)];
        if (isUnfilled(title) || !words.length || words.some((word) => asked.has(word))) continue;
        yield {
          at: { file: design.file, line: part.line },
          code: 'DESIGN-F50',
          description: `Nothing in the spec speaks of the component ${quote(title)}`,
          suggestion: 'Add the user story that needs it, or remove it',
        };
      }
    }
  },
});
