import { didYouMean } from '../../model/nearest.js';
import { label, quote } from '../../model/spec.js';
import { listOf } from '../../model/wording.js';
import { defineRule, type Example } from '../rule.js';

const example = (effort: string): Example => ({
  'export-tech-spec.md': `# Export
> format: tech-spec | version: 1.0
## Capability: Export
### EXP-01: Write the CSV
> effort: ${effort} | risk: low | type: feature | ai: full`,
});

export const invalidValue = defineRule({
  name: 'invalid-value',
  severity: 'ISSUE',
  formats: 'all',
  why: 'Tools downstream reject or drop a value that they do not know.',
  examples: { pass: example('XL'), fail: example('XXL') },
  *check({ spec, graph, expects }) {
    yield* spec.invalidValues ?? [];
    for (const { kind, field, allowed, exactCase, code } of expects.values ?? []) {
      for (const item of graph.ofKind(kind)) {
        for (const { value, line } of item.fields.filter(({ key }) => key === field)) {
          const meant = allowed.find((each) => each.toLowerCase() === value.toLowerCase());
          if (meant === value || (meant && !exactCase)) continue;
          const hint = value && didYouMean(value, allowed);
          yield {
            at: { file: item.at.file, line },
            code,
            description: `${label(item)} has ${value ? `${field} ${quote(value)}, which is not allowed` : `an empty ${field}`}`,
            suggestion: `${hint ? `${hint} ` : ''}Use ${listOf(allowed, 'or')}`,
            fix: meant === undefined ? undefined : { after: field, find: value, replace: meant },
          };
        }
      }
    }
  },
});
