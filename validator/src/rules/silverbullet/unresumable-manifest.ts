import { wholeText } from '../../formats/keywords.js';
import { artifactsIn, isDisplayName } from '../../formats/silverbullet/manifest.js';
import { isUnfilled } from '../../formats/silverbullet/shapes.js';
import { firstLine } from '../../markdown/outline.js';
import { quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { manifestExample } from './examples.js';
import { FORMATS, withRole } from './parts.js';

const RUN = /\b(?:run|session)[-_ ]?id\b\W{1,6}\w|\d{4}-?\d\d-?\d\d/i;

export const unresumableManifest = defineRule({
  name: 'unresumable-manifest',
  severity: 'ISSUE',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'An ingestion resumes by artifact ID, so a row without one is fetched twice or never.',
  examples: { pass: manifestExample('| SHOP-7 | success | |'), fail: manifestExample('| | success | |') },
  reports: ['INGESTION_MANIFEST.md:7 This row has no artifact ID'],
  *check({ spec }) {
    for (const manifest of withRole(spec, 'manifest')) {
      const { file, outline } = manifest;
      for (const { id, at, text } of artifactsIn(manifest)) {
        const isBlank = isUnfilled(id);
        if (!isBlank && (!isDisplayName(id) || text.includes('://'))) continue;
        yield {
          at,
          code: 'INGM-F50',
          severity: isBlank ? 'ISSUE' : 'WARNING',
          description: isBlank ? 'This row has no artifact ID' : `${quote(id)} is a name, not an ID`,
          suggestion: 'Give the ticket key, page ID or URL',
        };
      }
      if (RUN.test(`${JSON.stringify(outline.frontMatter?.data ?? '')} ${wholeText(outline.blocks)}`))
        continue;
      yield {
        at: { file, line: firstLine(outline) },
        code: 'INGM-F51',
        severity: 'INFO',
        description: 'The manifest does not say which run it records',
        suggestion: 'Put a time or a run ID at its top',
      };
    }
  },
});
