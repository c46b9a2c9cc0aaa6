import fc from 'fast-check';

/** FUZZ=50 runs each property fifty times as long. */
export const runs = (count) => ({ seed: 7, numRuns: count * Number(process.env.FUZZ ?? 1) });

const PIECES = [
  '\n',
  '\n\n',
  '- [ ] ',
  '## ',
  '### ',
  '> ',
  '```',
  '|',
  '---',
  ': ',
  ' ',
  '\t',
  '-',
  '..',
  '/',
  '.',
  '[',
  ']',
  '(',
  '*',
  '<!--',
  '\u0000',
  '🔒',
  '0',
  '999999999',
  'T001',
  'FR-',
  '1.1',
  'Task ',
  'Requirement: ',
  'depends on ',
  '_Requirements: ',
  '[rule:',
  '&a ',
  '*a',
];
export const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 40 }).map((pieces) => pieces.join(''));
