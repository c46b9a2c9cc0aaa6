import { artifactLabel, names } from '../../formats/silverbullet/manifest.js';
import { isUnfilled } from '../../formats/silverbullet/shapes.js';
import { sectionsIn, titleOf, walk } from '../../markdown/outline.js';
import { defineRule } from '../rule.js';
import { manifestExample } from './examples.js';
import { artifactsOf, FORMATS, missingMarks, withRole } from './parts.js';

const INGESTED = '| SHOP-7 | success | |';

export const emptyArtifact = defineRule({
  name: 'empty-artifact',
  severity: 'ISSUE',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'A source recorded as ingested is never fetched again, even if nothing came of it.',
  question: 'Is the content of each artifact that the manifest calls a success really in the spec?',
  examples: {
    pass: manifestExample(INGESTED, '## SHOP-7\nClerks export daily'),
    fail: manifestExample(INGESTED, '## SHOP-7\n'),
  },
  reports: [
    'INGESTION_MANIFEST.md:7 Artifact "SHOP-7" is a success, but the spec has nothing in its section',
  ],
  *check({ spec }) {
    const sections = withRole(spec, 'requirements').flatMap(({ outline }) => sectionsIn(outline.blocks));
    for (const artifact of artifactsOf(spec).filter(({ status }) => /^success$/i.test(status))) {
      const own = sections.filter(
        (section) =>
          names(section.text, artifact.id) ||
          titleOf(section).toLowerCase() === artifact.section.toLowerCase(),
      );
      const isEmpty =
        own.length > 0 && own.every(({ children }) => walk(children).every(({ text }) => isUnfilled(text)));
      if (!isEmpty && !missingMarks(spec).some(({ text }) => names(text, artifact.id))) continue;
      yield {
        at: artifact.at,
        code: 'INGM-F30',
        description: `${artifactLabel(artifact)} is a success, but the spec ${isEmpty ? 'has nothing in its section' : 'marks it as missing'}`,
        suggestion: 'Ingest it again, or set its status to failed',
      };
    }
  },
});
