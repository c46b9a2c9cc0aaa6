import { artifactLabel, isLeftOut, names, type Artifact } from '../../formats/silverbullet/manifest.js';
import { nthCode } from '../../model/finding.js';
import type { Line } from '../../model/outline.js';
import { nameOf } from '../../model/paths.js';
import { defineRule } from '../rule.js';
import { manifestExample } from './examples.js';
import { artifactsOf, FORMATS, missingMarks, withRole } from './parts.js';

const FAILED = '| SHOP-7 | failed | No access |';

export const unmarkedArtifact = defineRule({
  name: 'unmarked-artifact',
  severity: 'ISSUE',
  formats: FORMATS,
  needsWholeSpec: true,
  why: 'A spec that does not show where a source is missing reads as complete.',
  examples: {
    pass: manifestExample(FAILED, '\n[ARTIFACT MISSING: SHOP-7, no access]'),
    fail: manifestExample(FAILED),
  },
  reports: ['INGESTION_MANIFEST.md:7 Artifact "SHOP-7" is failed, but SPEC.md does not mark it as missing'],
  *check({ spec }) {
    const [linked] = withRole(spec, 'requirements');
    if (!linked) return;
    const leftOut = artifactsOf(spec).filter(isLeftOut);
    const marks = missingMarks(spec);
    const isFor = ({ text }: Line, { id, source }: Artifact): boolean =>
      names(text, id) || Boolean(source && text.toLowerCase().includes(source.toLowerCase()));
    const unmarked = leftOut.filter((artifact) => !marks.some((mark) => isFor(mark, artifact)));
    const nameless = marks.filter((mark) => !leftOut.some((artifact) => isFor(mark, artifact))).length;
    if (nameless >= unmarked.length) return;
    for (const [index, artifact] of unmarked.entries()) {
      yield {
        at: artifact.at,
        code: nthCode('INGM-F20', index),
        // A skipped source may never have been asked for, and a mark with no name may be this one's.
        severity: nameless || /skip/i.test(artifact.status) ? 'WARNING' : 'ISSUE',
        description: `${artifactLabel(artifact)} is ${artifact.status}, but ${nameOf(linked.file)} does not mark it as missing`,
        suggestion: `Put "[ARTIFACT MISSING: ${artifact.id}, and why]" where its content belongs`,
      };
    }
  },
});
