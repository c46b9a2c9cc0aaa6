import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const CONDITIONS = ['- The file opens in a spreadsheet', '- Card numbers are masked for clerks'];
const STRATEGIC = lines(
  '# Export',
  '> format: strategic-spec | version: 1.0',
  '## Group: Export',
  '### EXP-01: CSV download',
  '**Success conditions:**',
  ...CONDITIONS,
);
const CANVAS = lines(
  '# Technical Canvas: Export',
  '> Source: a-strategic-spec.md',
  '## Capability: EXP-01 — CSV download',
  ...CONDITIONS,
);
const technical = (...conditions) =>
  lines(
    '# Export',
    '> format: tech-spec | version: 1.0',
    '## Capability: CSV download',
    '### EXP-01A: Write the CSV',
    '**Success conditions:**',
    '- A spreadsheet opens the file',
    ...conditions,
  );

test.each([
  ['through its canvas', { 'a-tech-canvas.md': CANVAS }],
  ['with no canvas', {}],
])('a technical spec is held to the strategic conditions %s', async (_, more) => {
  const here = project({ 'a-strategic-spec.md': STRATEGIC, 'a-tech-spec.md': technical(), ...more });
  expect(await here.findings('dropped-condition')).toEqual([
    'WARNING a-tech-spec.md:4 No task seems to meet the success condition "Card numbers are masked for clerks" of EXP-01 in the strategic spec',
  ]);
  here.write({ 'a-tech-spec.md': technical('- A clerk sees each card number masked') });
  expect(await here.findings('dropped-condition')).toEqual([]);
});
