import { expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { TASKS } from '../support/specs.js';

const code = (name) => `export const ${name} = '${name.repeat(40)}';\n`;
const tasks = (...boxes) => ({
  [TASKS]: lines(...boxes.map((box, at) => `- [${box}] T00${at + 1} Do step ${'abcdef'[at]}`)),
});

/** Each link from history, as `owner path`. */
async function linksIn(here) {
  const { specs } = await here.json(['trace']);
  return specs
    .flatMap((spec) => [{ ...spec, id: spec.path }, ...spec.items])
    .flatMap(({ id, code = [] }) =>
      code
        .filter(({ source, inferred }) => source === 'history' && inferred)
        .map(({ path }) => `${id} ${path}`),
    );
}

test('a task gets the files of the commit that ticked it, after it was reworded and they were renamed', async () => {
  const here = project(tasks(' ', ' ')).commit();
  here.write({ ...tasks('x', ' '), 'src/a.ts': code('a') }).commit();
  here.write({ ...tasks('x', 'x'), 'src/b.ts': code('b') }).commit();
  here.git('mv', 'src/a.ts', 'src/moved.ts');
  here.git('mv', 'specs/001-export', 'specs/001-csv');
  here
    .write({
      'specs/001-csv/tasks.md': tasks('x', 'x')[TASKS].replace('step b', 'step z'),
      'src/c.ts': code('c'),
    })
    .commit();
  expect(await linksIn(here)).toEqual(['T001 src/moved.ts', 'T002 src/b.ts']);
});

test("the files of many tasks at once are the spec's, and those of a bulk commit nobody's", async () => {
  const here = project(tasks(...'      ')).commit();
  here.write({ ...tasks(...'xxxxx '), 'src/a.ts': code('a') }).commit();
  const sweep = Object.fromEntries(
    Array.from({ length: 50 }, (_, at) => [`src/old${at}.ts`, code(`v${at}`)]),
  );
  here.write({ ...tasks(...'xxxxxx'), ...sweep }).commit();
  expect(await linksIn(here)).toEqual(['specs/001-export src/a.ts']);
});

test('a message names a task only where one spec can be meant', async () => {
  const here = project({ ...tasks(' ', ' '), 'specs/002-import/tasks.md': '- [ ] T001 Read it\n' }).commit();
  here.write({ 'src/a.ts': code('a') }).commit('Start on T001');
  here.write({ 'src/b.ts': code('b') }).commit('feat(002): T001');
  here.write({ 'src/c.ts': code('c') }).commit('Finish T002');
  here.write({ 'src/d.ts': code('d') }).commit('Mend 001-export');
  here.write({ 'src/e.ts': code('e') }).commit('Export a constant');
  expect(await linksIn(here)).toEqual(['specs/001-export src/d.ts', 'T002 src/c.ts', 'T001 src/b.ts']);
});

test('a task under a heading is ticked by its criteria', async () => {
  const plan = (box) => ({
    'EXECUTION_PLAN.md': lines(
      '# Execution Plan',
      '## Phase 1: Core',
      ...['A', 'B'].flatMap((id) => [
        `#### Task 1.1.${id}: Step ${id}`,
        '**Acceptance Criteria:**',
        `- [${id === 'B' ? box : ' '}] It works`,
      ]),
    ),
  });
  const here = project(plan(' ')).commit();
  here.write({ ...plan('x'), 'src/a.ts': code('a') }).commit();
  expect(await linksIn(here)).toEqual(['1.1.B src/a.ts']);
});

test('the commit at which a shallow clone is cut off links nothing', async () => {
  const origin = project(tasks(' ')).commit();
  origin.write({ ...tasks('x'), 'src/a.ts': code('a') }).commit();
  const here = project();
  here.git('clone', '-q', '--depth=1', `file://${origin.root}`, '.');
  expect(await linksIn(here)).toEqual([]);
  here.git('fetch', '-q', '--unshallow');
  expect(await linksIn(here)).toEqual(['T001 src/a.ts']);
});
