import { metadataOf } from '../../formats/ido4/read.js';
import { didYouMean } from '../../text/nearest.js';
import { label } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { defineRule } from '../rule.js';
import { ido4Example } from './examples.js';

const KEYS: Record<string, string[] | undefined> = {
  'technical task': ['effort', 'risk', 'type', 'ai', 'depends_on'],
  'technical capability': ['size', 'risk'],
  'strategic capability': ['priority', 'risk', 'depends_on'],
  'strategic group': ['priority'],
};

export const unknownMetadata = defineRule({
  name: 'unknown-metadata',
  severity: 'WARNING',
  formats: ['ido4'],
  why: 'ido4 drops a key that it does not know, so a misspelt depends_on loses the dependency.',
  examples: { pass: ido4Example({}), fail: ido4Example({ metadata: 'effort: M | rsik: low' }) },
  reports: ['export-tech-spec.md:5 EXP-01 has the unknown metadata key "rsik"'],
  *check({ spec }) {
    if (spec.documents[0]?.variant === 'canvas') return;
    for (const item of spec.items) {
      const allowed = KEYS[`${spec.documents[0]?.variant} ${item.kind}`] ?? [];
      for (const { key, line } of item.blocks
        .flatMap(metadataOf)
        .filter((field) => !allowed.includes(field.key))) {
        yield {
          at: { file: item.at.file, line },
          description: `${label(item)} has the unknown metadata key "${key}"`,
          suggestion: didYouMean(key, allowed) ?? `Use only ${listOf(allowed)}`,
        };
      }
    }
  },
});
