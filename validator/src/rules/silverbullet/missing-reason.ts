import { artifactLabel, isLeftOut } from '../../formats/silverbullet/manifest.js';
import { isUnfilled } from '../../formats/silverbullet/shapes.js';
import { defineRule } from '../rule.js';
import { manifestExample } from './examples.js';
import { artifactsOf, FORMATS } from './parts.js';

export const missingReason = defineRule({
  name: 'missing-reason',
  severity: 'ISSUE',
  formats: FORMATS,
  why: 'With no reason, nobody knows whether trying the source again would help.',
  examples: {
    pass: manifestExample('| SHOP-7 | failed | No access |'),
    fail: manifestExample('| SHOP-7 | failed | |'),
  },
  reports: ['INGESTION_MANIFEST.md:7 Artifact "SHOP-7" is failed with no reason'],
  *check({ spec }) {
    for (const artifact of artifactsOf(spec)) {
      if (!isLeftOut(artifact) || !isUnfilled(artifact.reason)) continue;
      yield {
        at: artifact.at,
        code: 'INGM-F40',
        description: `${artifactLabel(artifact)} is ${artifact.status} with no reason`,
        suggestion: 'Say in its row what went wrong, or why it was left out',
      };
    }
  },
});
