import { frontMatterText, isUnfilled } from '../../formats/silverbullet/shapes.js';
import { linkedSpecOf } from '../../formats/silverbullet/upstream.js';
import { isPartial, quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { designExample } from './examples.js';
import { FORMATS, withRole } from './parts.js';

export const missingLinkedSpec = defineRule({
  name: 'missing-linked-spec',
  severity: 'ISSUE',
  formats: FORMATS,
  why: 'A design that names no spec cannot be checked against one.',
  examples: { pass: designExample({}), fail: designExample({ linked: '' }) },
  reports: ['DESIGN.md:2 The front matter has no linked-spec'],
  *check({ spec, project }) {
    for (const design of withRole(spec, 'design')) {
      const linked = frontMatterText(design.outline, 'linked-spec');
      const isBlank = isUnfilled(linked);
      if (!isBlank && (linked.includes('://') || linkedSpecOf(design, project))) continue;
      if (!design.outline.frontMatter && isPartial(design)) continue;
      yield {
        at: { file: design.file, line: design.outline.frontMatter?.lines['linked-spec'] ?? 1 },
        code: 'DESIGN-F60',
        severity: isBlank ? 'ISSUE' : 'WARNING',
        description: isBlank
          ? 'The front matter has no linked-spec'
          : `linked-spec names ${quote(linked)}, which is not there`,
        suggestion: 'Set "linked-spec:" to the path of the SPEC.md',
      };
    }
  },
});
