import type { Example } from '../rule.js';

export const MAIN = 'openspec/specs/export/spec.md';
export const PURPOSE = '## Purpose\nLets people take their reports into a spreadsheet of their choice.\n';

export function requirementText(
  name = 'CSV export',
  scenario = 'Export',
  statement = 'The system SHALL export a report.',
): string {
  return `### Requirement: ${name}\n${statement}\n#### Scenario: ${scenario}\n- WHEN a user exports THEN a file is sent\n`;
}

export function mainExample(body = requirementText(), purpose = PURPOSE): Example {
  return { [MAIN]: `${purpose}## Requirements\n${body}` };
}

export function deltaExample(heading: string, body = requirementText(), change = 'add-export'): Example {
  return { [`openspec/changes/${change}/specs/export/spec.md`]: `## ${heading}\n${body}` };
}
