import { didYouMean } from '../../text/nearest.js';
import { label, quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { ido4Example } from '../ido4/examples.js';
import { defineRule } from '../rule.js';

export const invalidValue = defineRule({
  name: 'invalid-value',
  severity: 'ISSUE',
  formats: 'all',
  why: 'Tools downstream reject or drop a value that they do not know.',
  examples: {
    pass: ido4Example({ metadata: 'effort: XL | risk: low' }),
    fail: ido4Example({ metadata: 'effort: XXL | risk: low' }),
  },
  reports: ['export-tech-spec.md:5 EXP-01 has effort "XXL", which is not allowed'],
  *check({ spec, index, expects }) {
    yield* spec.invalidValues ?? [];
    for (const { kind, variant, field, allowed, exactCase, code } of expects.values ?? []) {
      if (variant && !spec.documents.some((document) => document.variant === variant)) continue;
      for (const item of index.ofKind(kind)) {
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
