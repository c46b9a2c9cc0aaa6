// first-release.json is a project with the index and the map that the first release wrote for it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../support/project.js';

const FILES = JSON.parse(readFileSync(new URL('first-release.json', import.meta.url), 'utf8'));
const FOLDER = '.workflow/.doc-index';
const PAGES = Object.keys(FILES).filter((file) => file.startsWith(FOLDER) && file.endsWith('.md'));

test("the first release's index keeps its entries, its descriptions and the notes on its pages", async () => {
  const noted = PAGES.map((page) => [page, `${FILES[page]}\nA note on ${page}.\n`]);
  const here = project({ ...FILES, ...Object.fromEntries(noted) });
  const index = () => JSON.parse(here.read(`${FOLDER}/doc-index.json`));
  const ids = ({ features, requirements, technicalComponents }) =>
    [...features, ...requirements, ...technicalComponents].map(({ id }) => id);
  const before = ids(index());
  for (const command of ['update', 'scan', 'build', 'refresh']) await here.json(['index', command]);
  expect(ids(index())).toEqual(before);
  await here.json(['index', 'scan', '--from-scratch']);
  await here.json(['index', 'build']);

  expect(index().features.map(({ id }) => id)).toEqual(['feat-invoices', 'feat-orders']);
  expect(index().features[0]).toMatchObject({ name: 'Billing', description: 'Bills each order.' });
  expect(index().requirements).toContainEqual(
    expect.objectContaining({ id: '001-orders#FR-002', techComponentIds: ['tech-invoice-printer'] }),
  );
  expect(here.read(`${FOLDER}/tech-registry/order-store.md`)).toContain('Keeps orders.');
  for (const page of PAGES) expect(here.read(page)).toContain(`A note on ${page}.`);
});

test("backfill adds to the first release's map and changes none of it", async () => {
  const here = project({ ...FILES, 'src/refunds/refund.ts': 'export class Refund {}\n' });
  const { written } = await here.json(['capabilities', 'backfill', '--write']);
  expect(written).toEqual([expect.stringMatching(/\/refunds\.capability\.yaml$/)]);
  const [orders] = (await here.json(['capabilities', 'assess', 'general/orders'])).capabilities;
  expect(orders.criteria.map(({ criterion }) => criterion)).toEqual([
    'It MUST keep them',
    'It MUST mail them',
  ]);
});
