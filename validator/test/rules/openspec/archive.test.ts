import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../../support/project.js';

const MAIN = 'openspec/specs/tools/spec.md';
const CHANGE = 'openspec/changes/edit';
const DELTA = `${CHANGE}/specs/tools/spec.md`;
const METADATA = `${CHANGE}/.openspec.yaml`;

const scenario = (name, then = 'it is lent') => `#### Scenario: ${name}\n- WHEN a member asks THEN ${then}`;
/** Four lines. */
const requirement = (name, title = 'Weekday') =>
  `### Requirement: ${name}\nThe shed SHALL lend a tool.\n${scenario(title)}`;
const main = (...blocks) =>
  lines(
    '## Purpose',
    'How the tool library lends its tools to members and gets them back.',
    '## Requirements',
    ...blocks,
  );
const rename = (from, to) => `- FROM: \`### Requirement: ${from}\`\n- TO: \`### Requirement: ${to}\``;

const BASE = main(requirement('Lending'), requirement('Read `tool_id`'));
const change = (delta, more = {}) => project({ [MAIN]: BASE, [DELTA]: lines(...delta), ...more });

async function loud(here) {
  const { findings } = await here.validate();
  return brief(findings.filter(({ severity }) => severity !== 'INFO')).map((each) =>
    each.replace(DELTA, 'delta').replace(MAIN, 'main').replace(`${CHANGE}/`, ''),
  );
}

describe('lines that OpenSpec cannot read', () => {
  const SOUND = lines(
    '## ADDED Requirements',
    '',
    requirement('Fees'),
    '',
    '## RENAMED Requirements',
    rename('Lending', 'Loans'),
  );

  test.each([
    ['### Requirement: Fees', '### **Requirement: Fees**', 3],
    ['### Requirement: Fees', '**Requirement: Fees**', 3],
    ['### Requirement: Fees', '###Requirement: Fees', 3],
    ['### Requirement: Fees', '### Requirement：Fees', 3],
    ['### Requirement: Fees', '  ### Requirement: Fees', 3],
    ['## RENAMED Requirements', '## 2. RENAMED Requirements', 8],
    ['- TO: `### Requirement: Loans`', '- **TO:** Loans', 10],
  ])('%s typed as %s is one issue, which --fix mends', async (right, typed, line) => {
    const here = change([], { [DELTA]: SOUND.replace(right, typed) });
    const kind = right.startsWith('#') ? 'heading' : 'line';
    expect(await loud(here)).toEqual([
      `ISSUE delta:${line} OpenSpec does not recognise the ${kind} "${typed}"`,
    ]);
    await here.run(['validate', '--fix']);
    expect(here.read(DELTA)).toBe(SOUND);
  });

  test.each([
    [
      ['<!--', requirement('Oil'), '-->'],
      '7 OpenSpec reads "### Requirement: Oil" even in a comment or in HTML',
    ],
    [
      ['### Notes', 'Ask first.'],
      '6 OpenSpec takes "### Notes" for a requirement, and refuses it for having no scenario',
    ],
    [
      ['', '```oil``` is kept.', requirement('Oil')],
      '7 OpenSpec takes this line to open a code fence, and skips what is below it',
    ],
    [['## REMOVED Requirements', '- Lending'], '7 OpenSpec does not recognise the line "- Lending"'],
  ])('%j after a sound requirement', async (rest, finding) => {
    expect(await loud(change(['## ADDED Requirements', requirement('Fees'), ...rest]))).toEqual([
      `ISSUE delta:${finding}`,
    ]);
  });

  test('a name in bold keeps its markdown when mended, and may not read as one that is taken', async () => {
    const delta = requirement('Read `tool\\_id`', 'Sunday');
    const here = change(['## ADDED Requirements', delta.replace(/Requirement.*/, '**$&**')]);
    await here.run(['validate', '--fix']);
    expect(here.read(DELTA)).toContain(delta);
    expect(await loud(here)).toEqual([expect.stringMatching(/^ISSUE delta:2 ADDED .*already/)]);
  });

  test('a main spec needs no labels, but a delta cannot then name the requirement', async () => {
    const here = project({
      [MAIN]: main(requirement('Fees'), '### The shed SHALL lend', '#### Weekday', '- It lends'),
    });
    expect(await loud(here)).toEqual([]);
    here.write({ [DELTA]: lines('## REMOVED Requirements', '### Requirement: The shed SHALL lend') });
    expect(await loud(here)).toEqual([
      'ISSUE delta:2 REMOVED requirement "The shed SHALL lend" is not in the main spec of tools as OpenSpec reads it',
    ]);
  });
});

describe('names', () => {
  test('are compared as typed, and --fix takes the spelling of the main spec', async () => {
    const here = change(['## MODIFIED Requirements', requirement('read tool_id')]);
    expect(await loud(here)).toEqual([
      'ISSUE delta:2 MODIFIED requirement "read tool_id" is not in the main spec of tools',
    ]);
    await here.run(['validate', '--fix']);
    expect(here.read(DELTA)).toContain('### Requirement: Read `tool_id`\n');
  });

  test.each([
    [
      ['## ADDED Requirements', requirement('lending')],
      '2 ADDED requirement "lending" is already in the main spec of tools, as "Lending"',
    ],
    [
      ['## RENAMED Requirements', rename('Read `tool_id`', 'Lending')],
      '2 The new name "Lending" is already in the main spec of tools',
    ],
    [
      [
        '## RENAMED Requirements',
        rename('Lending', 'Loans'),
        rename('Loans', 'Hire'),
        '## MODIFIED Requirements',
        requirement('Hire', 'Sunday'),
      ],
      '7 MODIFIED "Hire" leaves out 1 scenario of the main spec: "Weekday"',
    ],
  ])('%j is refused', async (delta, finding) => {
    expect(await loud(change(delta))).toEqual([`ISSUE delta:${finding}`]);
  });

  test('one that a rename gives up may be added again, and a synced addition may stay', async () => {
    const delta = ['## RENAMED Requirements', rename('Lending', 'Loans'), '## ADDED Requirements'];
    expect(
      await loud(change([...delta, requirement('Lending', 'Sunday'), requirement('Read `tool_id`')])),
    ).toEqual([]);
  });

  test('all that wait for one change are one finding', async () => {
    const fees = (operation) => lines(`## ${operation} Requirements`, requirement('Fees'));
    const here = change([fees('MODIFIED')], {
      'openspec/changes/add-fees/specs/tools/spec.md': fees('ADDED'),
      'openspec/changes/add-fees/specs/rooms/spec.md': fees('ADDED'),
      'openspec/changes/raise-fees/specs/rooms/spec.md': fees('MODIFIED'),
    });
    expect(await here.findings('missing-base-requirement')).toEqual([
      expect.stringMatching(/^INFO .* Deltas alter requirements that add-fees has yet .* of \w+ and \w+$/),
    ]);
  });

  test('one that a finished change has yet to bring in says which to archive first', async () => {
    const here = change(['## MODIFIED Requirements', requirement('Fees')], {
      'openspec/changes/add-fees/specs/tools/spec.md': lines('## ADDED Requirements', requirement('Fees')),
      'openspec/changes/add-fees/tasks.md': '- [x] 1.1 Charge a fee\n',
    });
    expect(await loud(here)).toEqual([
      'WARNING delta:2 This delta alters 1 requirement that add-fees has yet to bring into the main spec of tools',
    ]);
  });

  test.each([
    [scenario('Busy weekday', 'a ticket is drawn'), 'You seem to have renamed "Weekday" to "Busy weekday"'],
    [scenario('Monday to Friday'), 'You seem to have renamed "Weekday" to "Monday to Friday"'],
    [scenario('Sunday', 'the door stays shut'), `Copy it in from ${MAIN}:4`],
  ])('a scenario replaced by %j', async (text, advice) => {
    const here = change([
      '## MODIFIED Requirements',
      '### Requirement: Lending',
      'The shed SHALL lend.',
      text,
    ]);
    const { findings } = await here.validate();
    expect(findings.find(({ rule }) => rule === 'dropped-scenario').suggestion).toContain(advice);
  });
});

describe('what archiving leaves', () => {
  const REMOVE_ALL = [
    '## REMOVED Requirements',
    '### Requirement: Lending',
    '### Requirement: Read `tool_id`',
  ];
  const RETIRE = { [METADATA]: 'schema: spec-driven\nretire_capabilities: true\n' };

  test('a capability is retired only if its spec holds nothing else', async () => {
    expect(await loud(change(REMOVE_ALL, RETIRE))).toEqual([]);
    expect(
      await loud(change(REMOVE_ALL, { ...RETIRE, [MAIN]: `${BASE}## Notes\nKeys are at the bar.\n` })),
    ).toEqual([
      'ISSUE delta:2 OpenSpec will not retire tools, whose spec holds more than a Purpose and requirements',
    ]);
  });

  test('a change checked alone is told of a fault in its main spec', async () => {
    const here = change(['## ADDED Requirements', requirement('Fees')], {
      [MAIN]: `${BASE}### Requirement: Oil\nIt SHALL flow.\n`,
    });
    expect(await here.findings('unarchivable-change', CHANGE)).toEqual([
      `ISSUE ${DELTA}:2 OpenSpec will not archive into the main spec of tools, which has a requirement with no scenario`,
    ]);
  });

  test('a removal takes an unlabelled requirement below it along', async () => {
    const base = main(
      requirement('Fees'),
      requirement('Lending'),
      '### The shed SHALL close',
      scenario('Night'),
    );
    expect(await loud(change(REMOVE_ALL.slice(0, 2), { [MAIN]: base }))).toEqual([
      'ISSUE delta:2 REMOVED "Lending" would also delete "The shed SHALL close", which follows it in the main spec',
    ]);
  });
});

test.each([
  [
    { [METADATA]: 'skip_specs: true\n' },
    '.openspec.yaml:1 OpenSpec ignores skip_specs, because schema is missing',
  ],
  [
    {
      [METADATA]: 'schema: ours\nskip_specs: true\n',
      'openspec/schemas/ours/schema.yaml': 'name: ours\n',
      [`${CHANGE}/specs/a.txt`]: 'A\n',
    },
    '.openspec.yaml:1 Change edit sets skip_specs, but has a.txt in specs/',
  ],
  [
    { [`${CHANGE}/shed/tasks.md`]: '- [ ] 1.1 Sweep\n' },
    'shed/tasks.md:1 This change is inside the folder edit, where OpenSpec does not look',
  ],
  [
    { [DELTA.replace('spec.md', 'SPEC.md')]: lines('## ADDED Requirements', requirement('Fees')) },
    'specs/tools/SPEC.md:1 SPEC.md holds requirements, but is not where OpenSpec looks',
  ],
])('a change laid out as %j', async (files, finding) => {
  expect(await loud(project(files))).toEqual([`ISSUE ${finding}`]);
});

test('a change that was copied to the archive and not moved is one finding', async () => {
  const delta = ['## MODIFIED Requirements', requirement('Renting')];
  const archived = 'openspec/changes/archive/2026-01-05-edit/specs/tools/spec.md';
  const here = change(delta, { [`${CHANGE}/proposal.md`]: '## Why\nTools.', [archived]: lines(...delta) });
  expect(await loud(here)).toEqual([
    'ISSUE proposal.md:1 This change is archived as 2026-01-05-edit, but a copy is left among the open ones',
  ]);
  here.write({ [archived]: lines('## ADDED Requirements', requirement('Lending')) });
  expect(await loud(here)).toEqual([expect.stringContaining('Renting')]);
});

test('a delta in place of a main spec is one finding, which asks for a Purpose too', async () => {
  const copied = lines(
    '## ADDED Requirements',
    requirement('Lending'),
    '## MODIFIED Requirements',
    requirement('Renting'),
  );
  const { findings } = await project({ [MAIN]: copied }).validate();
  expect(findings.map(({ suggestion }) => suggestion)).toEqual([
    expect.stringContaining('add a "## Purpose"'),
  ]);
});

test('a delta heading of any level does not pass for the sections of a main spec', async () => {
  expect(await loud(project({ [MAIN]: lines('# ADDED Requirements', requirement('Lending')) }))).toEqual([
    expect.stringMatching(/^ISSUE main:1 The delta heading/),
  ]);
});

test('--fix does not revive a heading that is struck out', async () => {
  const text = main(requirement('Lending'), '### ~~Requirement: Renting~~ (REMOVED)', 'Nobody rents.');
  const here = project({ [MAIN]: text });
  await here.run(['validate', '--fix']);
  expect(here.read(MAIN)).toBe(text);
  expect(await loud(here)).toEqual([expect.stringContaining('is struck out')]);
});
