import { ENTRY_TYPES, LEGACY_TYPES, TAG, typeNamed } from '../../formats/knowledge/entry.js';
import { passagesOf, type Passage } from '../../formats/knowledge/parse.js';
import type { Problem } from '../../model/finding.js';
import { didYouMean } from '../../text/nearest.js';
import { quote } from '../../model/spec.js';
import { listOf } from '../../model/phrases.js';
import { defineRule, type Example } from '../rule.js';

const withEntry = (entry: string): Example => ({ '.ccw/specs/learnings.md': `# Learnings\n\n- ${entry}` });

function isDate(date: string): boolean {
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}

function faultOf({ entry, label }: Passage): Omit<Problem, 'at'> | undefined {
  if (!entry || !label) return undefined;
  const { type } = label;
  if (type && !typeNamed(type) && !LEGACY_TYPES.includes(type.toLowerCase()))
    return {
      description: `${quote(type)} is not a type of entry, so this is loaded as a rule`,
      suggestion: didYouMean(type, ENTRY_TYPES) ?? `Use ${listOf(ENTRY_TYPES, 'or')}`,
    };
  if (!TAG.test(label.tag))
    return { description: `${label.text} has no usable tag`, suggestion: 'Give one word, as in [rule:api]' };
  if (!entry.summary)
    return {
      description: `${label.text} has no summary`,
      suggestion: 'Say what was learned, or delete the entry',
    };
  if (entry.date && !isDate(entry.date))
    return { description: `${entry.date} is not a date`, suggestion: 'Write it as YYYY-MM-DD' };
  return undefined;
}

export const malformedEntry = defineRule({
  name: 'malformed-entry',
  severity: 'WARNING',
  formats: ['knowledge'],
  why: 'An entry with a wrong label is not loaded when its type or tag is asked for.',
  examples: {
    pass: withEntry('[bug:api] A route gave 502 (2026-03-06)'),
    fail: withEntry('[bgu:api] A route gave 502 (2026-03-06)'),
  },
  reports: ['learnings.md:3 "bgu" is not a type of entry, so this is loaded as a rule'],
  *check({ spec, project }) {
    for (const { file, outline } of spec.documents) {
      for (const passage of passagesOf(outline, project.workspace.read(file).text ?? '')) {
        const fault = faultOf(passage);
        if (fault) yield { at: { file, line: passage.line }, ...fault };
      }
    }
  },
});
