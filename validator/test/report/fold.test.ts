import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const FILE = '.kiro/specs/export/requirements.md';
const bare = (...more) =>
  lines(
    '### Requirement 1: Export',
    '1. WHEN asked THEN the system SHALL export',
    '### Requirement 2: Expiry',
    '### Requirement 3: Mail',
    ...more,
  );

test('repeats of one cause are one finding that lists the places', async () => {
  const here = project({ [FILE]: bare('### Requirement 4: Audit') });
  expect((await here.validate()).findings).toMatchObject([
    {
      line: 3,
      description: 'Requirement 2, Requirement 3 and Requirement 4 have no acceptance criteria',
      places: [
        { line: 3 },
        { line: 4 },
        { line: 5, description: 'Requirement 4 "Audit" has no acceptance criteria' },
      ],
    },
  ]);
  expect((await here.run(['validate'])).stdout).toContain('Also at lines 4 and 5');
});

test('two specs keep a finding each', async () => {
  const here = project({ [FILE]: bare(), '.kiro/specs/mail/requirements.md': bare() });
  expect(await here.findings('missing-criteria')).toHaveLength(2);
});

test('a comment takes its own place off the list', async () => {
  const here = project({
    [FILE]: bare('<!-- specgraph-ignore missing-criteria: later -->', '### Requirement 4: Audit'),
  });
  expect(await here.findings('missing-criteria')).toEqual([
    `WARNING ${FILE}:3 Requirement 2 and Requirement 3 have no acceptance criteria`,
  ]);
});

test('a baseline hides the places that it recorded, and shows a new one', async () => {
  const here = project({ [FILE]: bare() });
  await here.run(['validate', '--update-baseline']);
  here.write({ [FILE]: bare('### Requirement 4: Audit') });
  expect(await here.findings('missing-criteria', '--baseline', 'specgraph-baseline.json')).toEqual([
    `WARNING ${FILE}:5 Requirement 4 "Audit" has no acceptance criteria`,
  ]);
});
