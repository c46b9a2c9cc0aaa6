import { headingOf } from '../../formats/ccw/items.js';
import { idInName, leadingId, OWN_ID_KEY, PARTS } from '../../formats/ccw/layout.js';
import { titleOf } from '../../markdown/outline.js';
import { idKey } from '../../model/spec-index.js';
import { nameOf } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { ccwExample } from './examples.js';

export const mismatchedId = defineRule({
  name: 'mismatched-id',
  severity: 'WARNING',
  formats: ['ccw'],
  why: 'A file that gives itself another ID than its name does is two items to the tools that read it.',
  examples: { pass: ccwExample(), fail: ccwExample({ id: 'REQ-002' }) },
  reports: ['REQ-001-export.md:2 The front matter of REQ-001-export.md says REQ-002'],
  *check({ spec }) {
    for (const document of spec.documents) {
      const { file, outline, role } = document;
      const part = PARTS.find((each) => each.role === role);
      const named = part && idInName(file, part);
      if (!named) continue;
      const heading = headingOf(document);
      const claims = [
        ...Object.entries(outline.frontMatter?.data ?? {})
          .filter(([key]) => OWN_ID_KEY.test(key))
          .map(([key, value]) => ({
            where: 'front matter',
            text: String(value),
            line: outline.frontMatter?.lines[key],
          })),
        { where: 'heading', text: heading ? titleOf(heading) : '', line: heading?.line },
      ].map((claim) => ({ ...claim, id: leadingId(claim.text, part.id) }));
      const wrong = claims.find(({ id }) => id && idKey(id) !== idKey(named));
      if (!wrong) continue;
      yield {
        at: { file, line: wrong.line ?? 1 },
        description: `The ${wrong.where} of ${nameOf(file)} says ${wrong.id}`,
        suggestion: `Write ${named}, or rename the file`,
      };
    }
  },
});
