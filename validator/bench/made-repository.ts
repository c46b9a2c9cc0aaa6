// A repository of Spec Kit features, each built task by task in commits that tick the tasks.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';

const FEATURES = 12;
const THINGS = ['invoice', 'parcel', 'ticket', 'voucher', 'ledger', 'roster', 'permit', 'sensor'];
const ACTS = ['export', 'archive', 'approve', 'search', 'share'];
const WORK = THINGS.flatMap((thing) => ACTS.map((act) => ({ thing, act })));

type Commit = [message: string, files: [path: string, text: string][]];

const numbered = (at: number): string => String(at + 1).padStart(3, '0');

const source = (name: string, revision: number): string =>
  Array.from(
    { length: 8 },
    (_, step) =>
      `export function ${name}${step}(totals: number[]): number {\n  return totals.filter((total) => total > ${step + revision}).length;\n}\n`,
  ).join('\n');

function* commitsOf(feature: number, laterEdits: number): Generator<Commit> {
  const folder = `specs/${numbered(feature)}-area${feature}`;
  const pathOf = ({ thing, act }: (typeof WORK)[number]): string => `src/area${feature}/${act}-${thing}.ts`;
  const tasks = (done: number): [string, string] => [
    `${folder}/tasks.md`,
    `# Tasks\n\n${WORK.map((work, at) => `- [${at < done ? 'x' : ' '}] T${numbered(at)} Build the ${work.thing} ${work.act} in ${pathOf(work)}\n`).join('')}`,
  ];
  const requirements = WORK.map(
    ({ thing, act }, at) => `- **FR-${numbered(at)}**: Users MUST be able to ${act} each ${thing}\n`,
  );
  yield [
    `Specify area ${feature}`,
    [
      [`${folder}/spec.md`, `# Area ${feature}\n\n## Requirements\n\n${requirements.join('')}`],
      [`${folder}/plan.md`, `# Plan\n\n## Summary\n\nOne module for each act on each thing.\n`],
      tasks(0),
    ],
  ];
  for (const [at, work] of WORK.entries()) {
    const [path, name] = [pathOf(work), `${work.act}Area${feature}${work.thing}`];
    const test = `import { ${name}0 } from './${work.act}-${work.thing}.js';\n${name}0([]);\n`;
    yield [
      `Build the ${work.thing} ${work.act}`,
      [[path, source(name, 0)], [path.replace('.ts', '.test.ts'), test], tasks(at + 1)],
    ];
    for (let edit = 1; edit <= laterEdits; edit++) yield [`Tune ${name}`, [[path, source(name, edit)]]];
  }
}

/** About 1,000 files, in about 500 commits and as many again for each later edit. */
export function makeRepository(folder: string, laterEdits = 0): void {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const input = Array.from({ length: FEATURES }, (_, feature) => [...commitsOf(feature, laterEdits)])
    .flat()
    .map(
      ([message, files], at) =>
        `commit refs/heads/main\ncommitter bench <bench@example.com> ${1_700_000_000 + at * 600} +0000\n${data(message)}` +
        files.map(([path, text]) => `M 644 inline ${path}\n${data(text)}`).join(''),
    )
    .join('');
  mkdirSync(folder, { recursive: true });
  execFileSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd: folder });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, input });
  execFileSync('git', ['reset', '--quiet', '--hard'], { cwd: folder });
}
