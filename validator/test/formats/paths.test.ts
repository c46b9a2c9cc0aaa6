import { expect, test } from 'vitest';
import { pathsInBlocks } from '../../src/formats/paths.js';
import { parseMarkdown } from '../../src/markdown/parse.js';
import { lines } from '../support/project.js';

const mentions = async (text) => pathsInBlocks((await parseMarkdown(text)).blocks);
const intents = async (text) => (await mentions(text)).map(({ path, intent }) => `${intent} ${path}`);

test.each([
  ['See src/cart.ts.', 'src/cart.ts'],
  ['The model (src/cart.py:12) is small', 'src/cart.py'],
  ['Run `tests/test_cart.py::test_total`', 'tests/test_cart.py'],
  ['In `app/(shop)/[id]/page.tsx`', 'app/(shop)/[id]/page.tsx'],
  ['In app/api/[...slug]/route.ts', 'app/api/[...slug]/route.ts'],
  ['In `src\\shop\\Cart.cs`', 'src/shop/Cart.cs'],
  ['In ./src/shop/__init__.py', 'src/shop/__init__.py'],
  ['From `@/components/Button`', '@/components/Button'],
  ['Under `src/api/users/`', 'src/api/users'],
  ['In [cart.go](../../cart.go)', 'cart.go'],
  ['カート（src/cart.ts）を作る', 'src/cart.ts'],
  ['main.ts에 추가', 'main.ts'],
  ['The Dockerfile', 'Dockerfile'],
])('finds the path in: %s', async (text, path) => {
  expect((await mentions(text)).map((mention) => mention.path)).toEqual([path]);
});

test.each([
  'https://example.com/src/cart.ts and example.com/cart.js',
  'GET /api/users/:id, `/api/cart` and `/openapi.json`',
  '`src/**/*.ts`, `*.test.ts`, `.test.ts`, `src/{a,b}.ts` and `src/<name>/index.ts`',
  'Node.js, `Next.js`, React/Next.js, Node.js/Express and Chart.js',
  '`response.json()`, `res.json`, console.log and process.env',
  'and/or, client/server, `application/json`, 24/7 and v1.2.3',
  '`path/to/file.ts`, `db/YYYYMMDD_users.sql` and `~/.config/shop/config.json`',
  '`docs/設計.md`',
  '```\nsrc/cart.ts\n```',
])('finds no path in: %s', async (text) => {
  expect(await mentions(text)).toEqual([]);
});

test.each([
  ['Create a page to edit users in src/a.ts', 'create'],
  ['Add a test in src/a.ts', 'write'],
  ['Update src/a.ts to create orders', 'change'],
  ['Remove the flag from src/a.ts', 'change'],
  ['Delete src/a.ts', 'delete'],
  ['Reuse src/a.ts', 'read'],
  ['`src/a.ts` (new)', 'create'],
  ['src/a.ts を新規作成する', 'create'],
  ['src/a.ts から関数を削除する', 'change'],
  ['删除 src/a.ts', 'delete'],
  ['在 src/a.ts 中修改逻辑', 'change'],
  ['src/a.ts 파일을 삭제', 'delete'],
  ['Criar src/a.ts', 'create'],
  ['Delete the flag. It is in src/a.ts', undefined],
])('reads what is to happen in: %s', async (text, intent) => {
  expect(await intents(text)).toEqual([`${intent} src/a.ts`]);
});

test('a rename has a source and a destination', async () => {
  expect(await intents('Rename src/a.ts to src/b.ts')).toEqual(['move src/a.ts', 'write src/b.ts']);
});

test('a heading, a label and a table cell speak for the paths they stand over', async () => {
  const text = lines(
    '## New files',
    '- src/a.ts',
    '## Plan',
    '**Files to modify:**',
    '- src/b.ts',
    '',
    '| File | Action |',
    '|---|---|',
    '| src/c.ts | Delete |',
  );
  expect(await intents(text)).toEqual(['create src/a.ts', 'change src/b.ts', 'delete src/c.ts']);
});

test('examples and struck-out text promise nothing', async () => {
  const text = lines('- A model, e.g. src/a.ts', '- ~~Create src/b.ts~~', '- Create src/c.ts');
  expect((await mentions(text)).map(({ line, hedged }) => [line, hedged])).toEqual([
    [1, true],
    [2, true],
    [3, false],
  ]);
});
