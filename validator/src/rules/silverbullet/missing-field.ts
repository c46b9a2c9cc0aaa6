import { partsOf } from '../../formats/silverbullet/items.js';
import { isUnfilled } from '../../formats/silverbullet/shapes.js';
import { fieldsIn } from '../../markdown/fields.js';
import { titleOf } from '../../markdown/outline.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { designExample } from './examples.js';
import { FORMATS, withRole } from './parts.js';

const PARTS = [
  {
    section: 'Screens',
    noun: 'Screen',
    code: 'DESIGN-F10',
    fields: { Purpose: /^purpose/, 'Entry point': /^entry/, 'Exit points': /^exit/ },
  },
  {
    section: 'Components',
    noun: 'Component',
    code: 'DESIGN-F20',
    fields: { Type: /^type/, 'State variants': /^state/, Behavior: /^behaviou?r/ },
  },
] as const;

export const missingField = defineRule({
  name: 'missing-field',
  severity: 'ISSUE',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'A screen or component with a blank in its description is built from a guess.',
  examples: { pass: designExample({}), fail: designExample({ purpose: '' }) },
  reports: ['DESIGN.md:6 Screen "Orders" has no Purpose'],
  *check({ spec }) {
    for (const design of withRole(spec, 'design')) {
      for (const { section, noun, code, fields } of PARTS) {
        for (const part of partsOf(design, section)) {
          const given = fieldsIn(part.children);
          for (const [name, key] of Object.entries(fields)) {
            const field = given.find((each) => key.test(each.key));
            if (field && (field.items.length || !isUnfilled(field.value))) continue;
            yield {
              at: { file: design.file, line: field?.line ?? part.line },
              code,
              description: `${noun} ${quote(titleOf(part))} has no ${name}`,
              suggestion: `Fill in "**${name}:**"`,
            };
          }
        }
      }
    }
  },
});
