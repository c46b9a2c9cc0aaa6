import { findSection, linesIn } from '../../markdown/outline.js';
import { defineRule } from '../rule.js';
import { mainExample, requirementText } from './examples.js';

/** OpenSpec's own figure. A Chinese or Japanese character says about as much as three letters. */
const SHORTEST = 50;
const IDEOGRAPH = /[\u3040-\u9fff\uac00-\ud7a3]/g;

export const thinPurpose = defineRule({
  name: 'thin-purpose',
  severity: 'WARNING',
  mayBlock: true,
  formats: ['openspec'],
  why: 'The Purpose is what tells a reader, or an agent, whether this spec is the one to change.',
  examples: { pass: mainExample(), fail: mainExample(requirementText(), '## Purpose\nExports.\n') },
  reports: ['spec.md:1 The Purpose is shorter than 50 characters'],
  *check({ spec }) {
    for (const { file, variant, outline } of spec.documents) {
      const section = variant === 'main' ? findSection(outline.blocks, /^purpose$/i) : undefined;
      if (!section) continue;
      const text = linesIn(section.children)
        .map((line) => line.text)
        .join(' ');
      if (text.replace(IDEOGRAPH, '...').length >= SHORTEST || /^(?:TBD|TODO)\b/.test(text)) continue;
      yield {
        at: { file, line: section.line },
        severity: text === '' ? 'ISSUE' : undefined,
        description:
          text === '' ? 'The Purpose section is empty' : `The Purpose is shorter than ${SHORTEST} characters`,
        suggestion: 'Say in a sentence or two what this capability is for',
      };
    }
  },
});
