import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openProject } from '../../../src/project/project.js';
import { addKnowledge } from '../../../src/features/knowledge/add.js';
import { loadKnowledge } from '../../../src/features/knowledge/load.js';
import { openWorkspace } from '../../../src/workspace/workspace.js';
import { project } from '../../support/project.js';

const CONVENTIONS = '.ccw/specs/coding-conventions.md';
const add = (here, ...args) => here.json(['knowledge', 'add', ...args]);
const listed = async (here, ...args) => (await here.json(['knowledge', 'list', ...args])).entries;

test.each([
  [['API返回502错误'], 'bug:api', 'learnings'],
  [['添加新路由标准流程'], 'pattern:api', 'coding-conventions'],
  [['选用PostgreSQL作为主数据库'], 'decision:db', 'architecture-constraints'],
  [['No direct DB access from controllers'], 'rule:db', 'architecture-constraints'],
  [['Keep coverage above 80%'], 'rule:testing', 'quality-rules'],
  [['Run apt with -y in scripts', '-y'], 'rule:general', 'coding-conventions'],
  [['It hung because of a lock', '--type', 'learning', '--category', 'Locks'], 'bug:locks', 'learnings'],
  [['Prefer small files', '--type', 'convention'], 'rule:file', 'coding-conventions'],
])('%j is a %s in %s', async (args, label, name) => {
  const here = project();
  await add(here, ...args);
  expect(here.read(`.ccw/specs/${name}.md`)).toContain(`\n- [${label}] ${args[0]} (20`);
  expect((await here.validate()).findings).toEqual([]);
});

test('personal entries stay with the project, and global ones in the home folder', async () => {
  const here = project();
  expect((await add(here, 'Use tabs', '--dimension', 'personal')).file).toBe('.ccw/personal/conventions.md');
  await add(here, 'Use vim', '--dimension', 'personal', '--scope', 'global');
  expect(readFileSync(`${here.home}/.ccw/personal/conventions.md`, 'utf8')).toContain('scope: global');
  expect((await listed(here)).map(({ scope }) => scope)).toEqual(['personal', 'global']);
});

test('only the same summary is a duplicate', async () => {
  const here = project();
  expect(
    await Promise.all(
      ['Use X only in scripts', 'Use X', 'use x.'].map(async (summary) => (await add(here, summary)).added),
    ),
  ).toEqual([true, true, false]);
});

test('shell syntax, line breaks and code are stored as text', async () => {
  const here = project();
  const summary = 'Quote "$(id)" and `pwd` <!-- always\n# not a heading\n- [bug:x] nor an entry';
  await here.run(['knowledge', 'add', '--input', '-', '--field', 'cause=a=b'], {
    input: JSON.stringify({ summary, fields: { code: '```ts\nif (a) {\n  b();\n}\n```' } }),
  });
  expect(await listed(here)).toMatchObject([
    {
      summary,
      fields: [
        { key: 'cause', value: 'a=b' },
        { key: 'code', value: 'if (a) {\n  b();\n}', language: 'ts' },
      ],
    },
  ]);
});

test('any summary that is added is read back', async () => {
  const pieces = fc.constantFrom(
    'a',
    '注',
    ' ',
    '\n',
    '- ',
    '1. ',
    '# ',
    '`',
    '```',
    '<!--',
    '-->',
    '\\',
    '|',
    '---',
    '[x]',
    '> ',
    '===',
    '(2026-01-01)',
    '<div>',
    '*',
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 10 }), async (parts) => {
    const { root } = project();
    const open = () => openProject(openWorkspace(root), { cache: false });
    const { entry } = await addKnowledge(await open(), {
      summary: `A${parts.join('')}`,
      scope: 'project',
      fields: {},
    });
    expect((await loadKnowledge(await open(), ['project'])).entries).toMatchObject([entry]);
  });
  await fc.assert(property, { seed: 7, numRuns: 100 * Number(process.env.FUZZ ?? 1) });
});

test('front matter is repaired, keeping its comments and the line ends', async () => {
  const here = project({
    [CONVENTIONS]: '---\r\n# ours\r\ntitle: Mine # keep\r\nkeywords: [old]\r\n---\r\n\r\n- An old rule\r\n',
  });
  await add(here, 'Use X');
  const text = here.read(CONVENTIONS);
  expect(text).toMatch(
    /^---\r\n# ours\r\ntitle: Mine # keep\r\nkeywords: \[old, general, rule\]\r\nreadMode: optional\r\n[^]*- An old rule\r\n- \[rule:general\] Use X/,
  );
  expect(text).not.toMatch(/[^\r]\n/);
});

test('load picks by tag and by words', async () => {
  const here = project();
  await add(here, 'Retry timeouts twice', '--tag', 'api');
  await add(here, 'Index foreign keys', '--tag', 'db');
  for (const args of [['--tag', 'api'], ['timeout']])
    expect((await here.run(['knowledge', 'load', ...args])).stdout.match(/^- .*/gm)).toEqual([
      expect.stringContaining('Retry'),
    ]);
});

test("load with a task's words always has the general rules, after the matches", async () => {
  const here = project({
    '.ccw/specs/a.md':
      '- [rule:general] Never use tabs\n- [rule:db] Index foreign keys\n- [bug:api] A timeout gave 502\n',
  });
  expect((await here.run(['knowledge', 'load', 'timeout'])).stdout.match(/^- .*/gm)).toEqual([
    '- [bug:api] A timeout gave 502',
    '- [rule:general] Never use tabs',
  ]);
});

test('the file that a skill hands over is removed once it has been taken in, and no other', async () => {
  const input = 'summary: |\n  Never send {"error": "x"}\u3000again\n';
  const here = project({ '.specgraph-input.yaml': 'sumary: x', 'mine.yaml': input });
  const take = async (file) => (await here.run(['knowledge', 'add', '--input', file])).code;
  expect([await take('.specgraph-input.yaml'), here.read('.specgraph-input.yaml')]).toEqual([2, 'sumary: x']);
  expect([await take('mine.yaml'), here.read('mine.yaml')]).toEqual([0, input]);
  here.write({ '.specgraph-input.yaml': input });
  expect(await take('.specgraph-input.yaml')).toBe(0);
  expect(() => here.read('.specgraph-input.yaml')).toThrow('ENOENT');
});
