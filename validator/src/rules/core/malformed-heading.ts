import { deltaExample } from '../openspec/examples.js';
import { defineRule } from '../rule.js';

export const malformedHeading = defineRule({
  name: 'malformed-heading',
  severity: 'ISSUE',
  formats: 'all',
  why: "The format's own tool skips a heading that is not in its exact form, and with it everything below.",
  examples: { pass: deltaExample('ADDED Requirements'), fail: deltaExample('ADDED Requirments') },
  reports: ['spec.md:1 OpenSpec does not recognise the heading "## ADDED Requirments"'],
  check: ({ spec }) => spec.malformed ?? [],
});
