import { inEnglish } from '../../formats/openspec/dialect.js';
import { isOpenspec } from '../../formats/openspec/read.js';
import { linesIn } from '../../markdown/outline.js';
import type { Cause } from '../../model/finding.js';
import { label, quote } from '../../model/spec.js';
import { defineRule } from '../rule.js';
import { mainExample, requirementText } from './examples.js';

const NORMATIVE = /\b(?:SHALL|MUST)\b/;
const CHINESE_NORMATIVE = /必须|禁止/;
const WEAKER = /\b(?:SHOULD|MAY|shall|must)\b/;
const OTHER_SCRIPT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Hangul}\p{Script=Cyrillic}]/u;

/** To write requirements in another language, with SHOULD and MAY or in lower case is one habit of the whole project. */
const HABIT: Cause = {
  description: '{count} requirements have no SHALL or MUST, which `openspec validate` looks for',
  suggestion: 'Keep one of those two words, in English, in each statement',
  acrossSpecs: true,
};

export const missingStatement = defineRule({
  name: 'missing-statement',
  severity: 'WARNING',
  mayBlock: true,
  formats: ['openspec'],
  why: 'A requirement with no SHALL or MUST does not say what is required.',
  examples: {
    pass: mainExample(),
    fail: mainExample(requirementText('CSV export', 'Export', 'Reports can be exported.')),
  },
  reports: ['spec.md:4 Requirement "CSV export" has no SHALL or MUST below its heading'],
  *check({ spec, project }) {
    for (const requirement of isOpenspec(spec) ? spec.requirements : []) {
      // With no "Requirement:" label, the heading may be the statement.
      const isLabelled = requirement.blocks[0]?.text !== requirement.title;
      const lines = linesIn(requirement.statement).map((line) => line.text);
      const text = (isLabelled ? lines : [requirement.title, ...lines]).join(' ');
      if (requirement.optional || NORMATIVE.test(text)) continue;
      if (CHINESE_NORMATIVE.test(text) && inEnglish(project, requirement.at.file)) continue;
      const isHabit = !isLabelled || OTHER_SCRIPT.test(text) || WEAKER.test(text);
      const lacked = text === '' ? 'text' : 'SHALL or MUST';
      const inFile = {
        description: `Requirements {names} have no ${lacked} below their headings`,
        name: quote(requirement.title, 40),
        perFile: true,
      };
      yield {
        at: requirement.at,
        severity: text === '' ? 'ISSUE' : isHabit ? 'INFO' : 'WARNING',
        description: `${label(requirement)} has no ${lacked} below its heading`,
        suggestion: 'State it before the scenarios, as "The system SHALL …"',
        cause: isHabit ? HABIT : inFile,
      };
    }
  },
});
