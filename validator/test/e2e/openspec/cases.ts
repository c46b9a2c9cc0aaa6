// Seeded edits of a sound OpenSpec project. An edit of the plan changes what the author means, and a slip
// changes only how it is typed, so each case knows what its main spec should say once it is archived.
export const CHANGE = 'openspec/changes/edit';
export const MAIN = 'openspec/specs/tools/spec.md';
const DELTA = `${CHANGE}/specs/tools/spec.md`;
const METADATA = `${CHANGE}/.openspec.yaml`;

function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
  return (choices) => choices[Math.floor(next() * choices.length)];
}

/** `mark` is a word that only this block has. */
const block = (name, mark, scenarios = ['Weekday']) => ({ name, mark, scenarios });

const soundPlan = () => ({
  base: [
    block('Borrow a tool', 'oak', ['Weekday', 'Closed shed']),
    block('Read `tool_id`', 'elm'),
    block('Late fee', 'ash'),
    block('Waiting list', 'yew'),
  ],
  ADDED: [block('Repairs', 'fir'), block('Deposits', 'teak')],
  MODIFIED: [block('Borrow a tool', 'pine', ['Weekday', 'Closed shed', 'Holiday'])],
  REMOVED: ['Late fee'],
  RENAMED: [['Waiting list', 'Queue']],
  files: {},
});

const NAMES = [
  'Borrow a tool',
  'Read `tool_id`',
  'Late fee',
  'Waiting list',
  'Queue',
  'Repairs',
  'Sharpening',
];
const RESPELLINGS = [
  (name) => name.toLowerCase(),
  (name) => name.replace(' ', '  '),
  (name) => name.replaceAll('`', ''),
  (name) => name.replace(/\w+$/, '*$&*'),
  (name) => name.replace('_', '\\_'),
  (name) => name.replace(' ', '\u00a0'),
  (name) => `${name}.`,
];
const anyName = (pick) => pick([(name) => name, (name) => name, pick(RESPELLINGS)])(pick(NAMES));
const noDelta = { ADDED: [], MODIFIED: [], REMOVED: [], RENAMED: [] };
const METADATA_HEADS = [
  'schema: spec-driven\n',
  'schema: spec-driven\ncreated: 2026-03-01\n',
  'schema: spec-driven\ncreated: March\n',
  'schema: spec-drivn\n',
  '',
];

const PLAN_EDITS = {
  add: (plan, pick) => plan.ADDED.push(block(anyName(pick), 'birch')),
  'add again': (plan, pick) => plan.ADDED.push({ ...pick([...plan.base, block('Oil', 'lime')]) }),
  modify: (plan, pick) => plan.MODIFIED.push(block(anyName(pick), 'cedar')),
  remove: (plan, pick) => plan.REMOVED.push(anyName(pick)),
  rename: (plan, pick) => plan.RENAMED.push([anyName(pick), anyName(pick)]),
  'rename on': (plan, pick) => {
    plan.RENAMED.push(['Queue', 'Line']);
    plan.MODIFIED.push(block('Line', 'larch', [pick(['Weekday', 'Other day'])]));
  },
  'change a scenario': (plan, pick) => {
    const respell = pick([...RESPELLINGS, () => 'Open shed']);
    plan.MODIFIED[0]?.scenarios.splice(1, 1, ...pick([[], [respell('Closed shed')]]));
  },
  'no scenario': (plan, pick) => pick([...plan.base, ...plan.ADDED])?.scenarios.splice(0),
  'comment out': (plan, pick) => Object.assign(pick(plan.ADDED) ?? {}, { isCommented: true }),
  'no label': (plan, pick) => Object.assign(pick([...plan.base, ...plan.ADDED]) ?? {}, { isBare: true }),
  'drop a section': (plan, pick) => Object.assign(plan, { [pick(Object.keys(noDelta))]: [] }),
  'no base': (plan, pick) => Object.assign(plan, { base: [] }, pick([{}, { MODIFIED: [], RENAMED: [] }])),
  'remove all': (plan, pick) => {
    Object.assign(plan, structuredClone(noDelta), { REMOVED: plan.base.map(({ name }) => name) });
    plan.files[METADATA] = `${pick(METADATA_HEADS)}retire_capabilities: ${pick([true, true, false])}\n`;
  },
  skip: (plan, pick) => {
    if (pick([true, true, false])) Object.assign(plan, structuredClone(noDelta));
    plan.files[METADATA] = `${pick(METADATA_HEADS)}skip_specs: ${pick([true, true, false, 'yes'])}\n`;
    if (pick([true, false, false]))
      plan.files[`${CHANGE}/specs/${pick(['notes.txt', '.gitkeep'])}`] = 'None\n';
  },
  metadata: (plan, pick) => Object.assign(plan.files, { [METADATA]: pick(METADATA_HEADS) }),
};

const HEADING_SLIPS = [
  (line) => line.replace(/^(#+) (.*)/, '$1 **$2**'),
  (line) => line.replace(/^(#+) (\w+:)/, '$1 **$2**'),
  (line) => line.replace(/^(#+) /, '$1'),
  (line) => line.replace(/^(#+) /, '$1 1. '),
  (line) => line.replace(/^(#+) /, '$1 🔧 '),
  (line) => line.replace(/^(#+) /, '$1\t'),
  (line) => line.replace(/^#+ (.*)/, '$1\n------'),
  (line) => line.replace(/^#+ (.*)/, '**$1**'),
  (line) => line.replace(':', '：'),
  (line) => line.replace(':', ' :'),
  (line) => line.replace(':', ' -'),
  (line) => line.replace(/ (Requirements)/, '  $1'),
  (line) => line.replace(/^(#+ )(\w+)/, (_, marks, word) => marks + word.toLowerCase()),
  (line) => `#${line}`,
  (line) => line.slice(1),
  (line) => `  ${line}`,
  (line) => `> ${line}`,
  (line) => `${line} ##`,
  (line) => `${line}:`,
  (line) => `${line} <!-- checked -->`,
];
const LIST_SLIPS = [
  (line) => line.replaceAll('`', ''),
  (line) => line.replace('### Requirement: ', ''),
  (line) => line.replace('### ', ''),
  (line) => line.replace(/(FROM|TO):/, '**$1:**'),
  (line) => line.replace(/FROM|TO/, (word) => word.toLowerCase()),
  (line) => line.replace('- ', '* '),
  (line) => line.replace('- ', '1. '),
  (line) => line.replace('- ', ''),
];
const INSERTS = [
  '### Notes\nSee the shed.',
  '## Notes\nSee the shed.',
  '# More',
  '#### Detail\nSee the shed.',
  '```md\n### Requirement: Example\n```',
  '- ```sh\n  lend\n  ```',
  '```lend``` is the command.',
  '<!-- to do -->',
  '<!--\n## REMOVED Requirements\n-->',
  '| a | b |\n| - | - |\n| 1 | 2 |',
  '---',
];
const MOVES = [
  (file) => file.replace('spec.md', 'SPEC.md'),
  (file) => file.replace('/spec.md', '.md'),
  (file) => file.replace('spec.md', 'delta.md'),
  (file) => file.replace('tools/', ''),
  (file) => file.replace('specs/', 'spec/'),
];

function editLine(files, pick, pattern, edit) {
  const file = pick([DELTA, DELTA, MAIN].filter((each) => each in files));
  const lines = files[file]?.split('\n') ?? [];
  const at = pick([...lines.keys()].filter((index) => pattern.test(lines[index])));
  if (at !== undefined) files[file] = lines.with(at, edit(lines[at])).join('\n');
}

function moveFiles(files, move) {
  for (const [file, text] of Object.entries(files)) {
    Reflect.deleteProperty(files, file);
    files[move(file)] = text;
  }
}

const SLIPS = {
  heading: (files, pick) => editLine(files, pick, /^##+ /, pick(HEADING_SLIPS)),
  'top heading': (files, pick) => editLine(files, pick, /^###? /, pick(HEADING_SLIPS)),
  'listed name': (files, pick) => editLine(files, pick, /^- .*###/, pick(LIST_SLIPS)),
  insert: (files, pick) => editLine(files, pick, /^##+ /, (line) => `${pick(INSERTS)}\n\n${line}`),
  'line ends': (files) => {
    for (const file of Object.keys(files)) files[file] = `\ufeff${files[file].replace(/\r?\n/g, '\r\n')}`;
  },
  place: (files, pick) => {
    const [move, isNested] = [pick(MOVES), pick([true, false, false])];
    if (isNested) moveFiles(files, (file) => file.replace(CHANGE, `${CHANGE}/shed`));
    else moveFiles(files, (file) => (file === DELTA ? move(file) : file));
  },
};

function blockText({ name, mark, scenarios, isCommented, isBare }) {
  const text = [
    `### ${isBare ? '' : 'Requirement: '}${name}\nThe shed SHALL stock ${mark}wood handles.\n`,
    ...scenarios.map(
      (each) => `#### Scenario: ${each}\n- **WHEN** a member asks\n- **THEN** the shed answers\n`,
    ),
  ].join('\n');
  return isCommented ? `<!--\n${text}-->\n` : text;
}

function filesOf(plan, pick) {
  const removal = pick([
    (name) => `### Requirement: ${name}\n**Reason**: unused\n`,
    (name) => `- \`### Requirement: ${name}\`\n`,
  ]);
  const rename = ([from, to]) => `- FROM: \`### Requirement: ${from}\`\n- TO: \`### Requirement: ${to}\`\n`;
  const delta = Object.entries({ ADDED: blockText, MODIFIED: blockText, REMOVED: removal, RENAMED: rename })
    .filter(([operation]) => plan[operation].length)
    .map(([operation, write]) => `## ${operation} Requirements\n\n${plan[operation].map(write).join('\n')}`);
  const purpose = '## Purpose\nHow the tool library lends its tools to members and gets them back.\n';
  return {
    [`${CHANGE}/proposal.md`]:
      '## Why\nMembers wait too long for the tools that they need.\n\n## What Changes\n- Lending\n',
    [`${CHANGE}/tasks.md`]: '## 1. Shed\n- [x] 1.1 Change the desk\n',
    ...(plan.base.length && {
      [MAIN]: `# Tools\n\n${purpose}\n## Requirements\n\n${plan.base.map(blockText).join('\n')}`,
    }),
    ...(delta.length && { [DELTA]: delta.join('\n') }),
    ...plan.files,
  };
}

/** However it is spelt, a name means the same requirement. */
const key = (name) => name.toLowerCase().replace(/[^a-z.]/g, '');

/** The mark of each requirement that the main spec should have afterwards, by name. */
function marksOf(plan) {
  const marks = new Map(plan.base.map(({ name, mark }) => [key(name), mark]));
  for (const [from, to] of plan.RENAMED.map((pair) => pair.map(key))) {
    const mark = marks.get(from);
    if (marks.delete(from)) marks.set(to, mark);
  }
  for (const name of plan.REMOVED) marks.delete(key(name));
  for (const { name, mark, isCommented } of [...plan.MODIFIED, ...plan.ADDED])
    if (!isCommented) marks.set(key(name), mark);
  return marks;
}

/** How an archived main spec falls short of the plan, if it does. */
export function lossIn(text, marks) {
  const [left, meant] = [text.match(/\w+(?=wood handles)/g), marks.values()].map((all) =>
    [...new Set(all)].sort().join(),
  );
  if (left !== meant) return `archive left ${left} and not ${meant}`;
  const headings = text.match(/^###[^#].*/gm)?.map(key) ?? [];
  const absent = [...marks.keys()].find((name) => !headings.some((heading) => heading.includes(name)));
  return absent && `archive left no heading for ${absent}`;
}

/** Seed 0 is the sound project. */
export function caseOf(seed) {
  const pick = randomFrom(seed);
  const [planCount, slipCount] = seed
    ? pick([
        [1, 0],
        [1, 0],
        [0, 1],
        [0, 1],
        [2, 0],
        [1, 1],
        [0, 2],
      ])
    : [0, 0];
  const some = (count, table) => Array.from({ length: count }, () => pick(Object.keys(table)));
  const [edits, slips] = [some(planCount, PLAN_EDITS), some(slipCount, SLIPS)];
  const plan = soundPlan();
  for (const name of edits) PLAN_EDITS[name](plan, pick);
  const files = filesOf(plan, pick);
  for (const name of slips) SLIPS[name](files, pick);
  return { seed, edits: [...edits, ...slips], files, marks: marksOf(plan) };
}
