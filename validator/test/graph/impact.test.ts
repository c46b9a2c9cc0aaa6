import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { feature } from './support.js';

const shop = () =>
  project({
    ...feature(
      ['Rows are quoted', 'Totals are rounded'],
      ['Create src/csv.ts (FR-001)', 'Round totals in the SumMaker'],
    ),
    'src/csv.ts': "import { quote } from './text.js';\nexport const row = quote;\n",
    'src/text.ts': 'export const quote = String;\n',
    'src/sum.ts': 'export class SumMaker {}\n',
  }).commit();

const reached = ({ items }) => items.map(({ id, inferred }) => `${id}${inferred ? '?' : ''}`);

test('a change reaches through inferred links, and says which they are', async () => {
  const here = shop().write({ 'src/sum.ts': 'export class SumMaker { cents = 2; }\n' });
  expect(reached(await here.json(['impact']))).toEqual(['FR-002?', 'T002?']);
  expect((await here.run(['impact'])).stdout).toContain('src/sum.ts changed (inferred: by name)');
  expect(await here.json(['impact', 'FR-002'])).toMatchObject({
    code: [{ path: 'src/sum.ts', inferred: true }],
  });
});

test('a renamed file reaches the items of the files that imported it', async () => {
  const here = shop();
  here.git('mv', 'src/text.ts', 'src/strings.ts');
  const impact = await here.json(['impact']);
  expect(reached(impact)).toEqual(['FR-001?', 'T001?']);
  expect(impact.items[1].reason).toBe('src/csv.ts imported src/text.ts, which was renamed to src/strings.ts');
});

test('an index update finds what impact finds, for a deleted file too', async () => {
  const here = shop();
  await here.json(['index', 'scan']);
  rmSync(here.path('src/csv.ts'));
  const { items } = await here.json(['impact']);
  expect(reached({ items })).toEqual(['FR-001', 'T001']);
  expect((await here.json(['index', 'update'])).items).toEqual(items);
});

test("a capability's code reaches the requirement that it refers to, and what depends on the capability", async () => {
  const capability = (title, more) => `title: ${title}\nstatus: implemented\nsummary: It works.\n${more}`;
  const here = shop().write({
    '.capabilities/shop/quote.capability.yaml': capability(
      'Quote',
      'spec_refs: [specs/001-export#FR-001]\nagent: { implementation: { references: [src/text.ts] } }\n',
    ),
    '.capabilities/shop/mail.capability.yaml': capability('Mail', 'agent: { depends_on: [shop/quote] }\n'),
  });
  expect(reached(await here.json(['impact', '--files', 'src/text.ts']))).toEqual([
    'shop/mail',
    'shop/quote',
    'FR-001',
  ]);
  expect(await here.json(['capabilities', 'impact', 'shop/quote'])).toMatchObject({
    direct: [{ id: 'shop/mail' }],
  });
});
