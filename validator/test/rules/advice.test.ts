import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';

const [SPEC, PLAN, TASKS] = ['spec', 'plan', 'tasks'].map((name) => `specs/001-loans/${name}.md`);
const FILES = {
  [SPEC]: '- **FR-001**: The search MUST be fast',
  [TASKS]: lines('- [ ] T001 Create src/search.ts', '- [ ] T002 Create src/rank.ts'),
};

function after(count, change) {
  const here = project(FILES).commit();
  for (let at = 0; at < count; at++) here.write(change(at)).commit();
  return here;
}
const code = (at) => ({ 'src/main.ts': `export const version = ${at};` });
const otherSpec = (at) => ({ [`specs/00${at + 2}-more/tasks.md`]: '- [ ] T001 Plan' });

test('a spec that the project has left behind gets advice only once it is named, or changed', async () => {
  const here = after(21, code);
  expect(await here.findings('vague-wording')).toEqual([]);
  expect(await here.findings('vague-wording', 'specs')).toEqual([]);
  expect(await here.findings('vague-wording', 'specs/001-loans/')).toHaveLength(1);
  expect(await here.findings('vague-wording', TASKS)).toHaveLength(1);
  here.write({ [PLAN]: '# Plan' });
  expect(await here.findings('vague-wording')).toHaveLength(1);
});

test.each([
  ['a few commits of code', 3, code, 1],
  ['writing other specs', 3, otherSpec, 1],
  ['building two other specs', 2, (at) => ({ ...code(at), ...otherSpec(at) }), 0],
])('advice after %s', async (_, commits, change, count) => {
  expect(await after(commits, change).findings('vague-wording')).toHaveLength(count);
});

test('advice that the config makes a warning does not go with age', async () => {
  const here = after(21, code).write({ 'specgraph.yaml': 'rules: { vague-wording: warning }' });
  expect(await here.findings('vague-wording')).toEqual([expect.stringMatching(/^WARNING/)]);
});

test('a spec that was built gets no advice, whatever its boxes say', async () => {
  const here = project({ ...FILES, 'src/search.ts': 'export {};', 'src/rank.ts': 'export {};' });
  expect(await here.findings('vague-wording')).toEqual([]);
});

test('requirements in another language that lack SHALL are one note for the project', async () => {
  const spec = lines('## Purpose', '대출', '## Requirements', '### Requirement: 대출', '책을 빌려준다');
  const here = project({ 'openspec/specs/a/spec.md': spec, 'openspec/specs/b/spec.md': spec });
  expect(await here.findings('missing-statement')).toEqual([
    'INFO openspec/specs/a/spec.md:4 2 requirements have no SHALL or MUST, which `openspec validate` looks for',
  ]);
});

test.each([
  ['Loan.java', 0],
  ['Loan.owner', 1],
])("a file's name is no field: %s", async (name, count) => {
  const plan = lines('## Data Model', '### Loan', '- id: string', '## Steps', `Write \`${name}\``);
  expect(await project({ [PLAN]: plan }).findings('unknown-field')).toHaveLength(count);
});

test("a task's wording and a living spec's are left alone", async () => {
  const here = project({
    [TASKS]: '- [ ] T001 Tune the collector for low latency',
    'openspec/specs/a/spec.md': lines('## Requirements', '### Requirement: Search', 'It SHALL be fast.'),
  });
  expect(await here.findings('vague-wording')).toEqual([]);
});

test('an endpoint in a table needs no contract beside it', async () => {
  const plan = lines('## API', '| Method | Path |', '|---|---|', '| POST | /loans |');
  expect(await project({ [PLAN]: plan }).findings('undefined-contract')).toEqual([]);
});

test('one kind of note in three specs is one note', async () => {
  const specs = ['001-a', '002-b', '003-c'].map((name) => [`specs/${name}/spec.md`, FILES[SPEC]]);
  expect(await project(Object.fromEntries(specs)).findings('vague-wording')).toEqual([
    expect.stringMatching(/^INFO specs\/001-a.*2 more specs have the like$/),
  ]);
});

test.each([
  [' ', 1],
  ['x', 0],
])("a template's optional row is a note only until the work is done: [%s]", async (box, count) => {
  const plan = lines('## Complexity Tracking', '| A |', '|---|', '| [e.g., 4th project] |');
  const here = project({ [PLAN]: plan, [TASKS]: `- [${box}] T001 Lend` });
  expect(await here.findings('placeholder')).toHaveLength(count);
});

test.each([
  ['', 1],
  ['#### Scenario: Found', 0],
])("a living spec's path is an example only in a scenario: %s", async (heading, count) => {
  const spec = lines(
    '## Requirements',
    '### Requirement: Find',
    'It SHALL find.',
    '',
    heading,
    '- GIVEN `src/auth/login.ts`',
  );
  const here = project({ 'openspec/specs/a/spec.md': spec, 'src/main.ts': 'export const a = 1;' });
  expect(await here.findings('missing-path')).toHaveLength(count);
});

test('another name for ticked work is told only until the project leaves the spec behind', async () => {
  const here = project({
    [TASKS]: '- [x] T001 Create src/loans/search.ts',
    'src/loans/Search.tsx': 'export {};',
  }).commit();
  expect(await here.findings('done-but-missing')).toEqual([expect.stringContaining('seems to be in')]);
  for (const at of [0, 1]) here.write({ ...code(at), ...otherSpec(at) }).commit();
  expect(await here.findings('done-but-missing')).toEqual([]);
  expect(await here.findings('done-but-missing', TASKS)).toHaveLength(1);
});
