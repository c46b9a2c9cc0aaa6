import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lines, project } from '../../support/project.js';
import { SPEC, TASKS } from '../../support/specs.js';

const FOLDER = '.workflow/.doc-index';
const PAGE = `${FOLDER}/tech-registry/order-store.md`;
const STORE = 'src/orders/order-store.ts';
const PRINTER = 'src/invoices/invoice-printer.ts';

async function scanned(files = {}) {
  const here = project({
    'package.json': '{ "name": "shop", "dependencies": { "express": "5" } }',
    [STORE]: 'export class OrderStore {\n  all() { return []; }\n}\n',
    [PRINTER]: "import { OrderStore } from '../orders/order-store.js';\nexport class InvoicePrinter {}\n",
    ...files,
  });
  here.commit();
  const run = (...args) => here.json(['index', ...args]);
  const describe = (given) => here.json(['index', 'describe', '-'], { input: JSON.stringify(given) });
  await run('scan');
  return { here, run, describe, index: () => JSON.parse(here.read(`${FOLDER}/doc-index.json`)) };
}

test('a scan finds the stack, features and components, and a second changes no byte', async () => {
  const { run, index } = await scanned();
  expect(index()).toMatchObject({ project: 'shop', stack: { frameworks: ['Express'] } });
  expect(
    index()
      .features.map(({ id }) => id)
      .sort(),
  ).toEqual(['feat-invoices', 'feat-orders']);
  expect(index().technicalComponents).toContainEqual(
    expect.objectContaining({
      dependsOn: ['tech-order-store'],
      codeLocations: [expect.objectContaining({ path: PRINTER, symbols: ['InvoicePrinter'] })],
    }),
  );
  for (const command of ['scan', 'update', 'refresh'])
    expect(await run(command)).toMatchObject({ written: [], removed: [] });
});

test('what someone wrote, and fields that are not ours, survive every rebuild', async () => {
  const { here, run, describe, index } = await scanned();
  await describe({ components: [{ id: 'tech-order-store', responsibility: 'Keeps orders.' }] });
  here.write({
    [PAGE]: `${here.read(PAGE).replace('## Code Locations', 'Inside.\n\n## Code Locations').replace('---\n', '---\nowner: us\n')}\nBelow.\n`,
    [`${FOLDER}/doc-index.json`]: JSON.stringify({ ...index(), theirs: 1 }),
    [STORE]: 'export class OrderStore {}\nexport const LIMIT = 1;\n',
  });
  for (const args of [['update'], ['refresh'], ['scan', '--from-scratch']]) await run(...args);
  expect(here.read(PAGE)).toMatch(/owner: us[^]*Keeps orders\.[^]*LIMIT[^]*Inside\.[^]*Below\./);
  expect(index().theirs).toBe(1);
  rmSync(here.path(STORE));
  await run('update');
  expect(here.read(PAGE)).toMatch(/Inside\.[^]*Below\./);
});

test('update follows a staged rename, a new symbol and a deletion, and --check-only writes nothing', async () => {
  const { here, run, index } = await scanned();
  here.git('mv', STORE, 'src/orders/store.ts');
  here.write({ [PRINTER]: 'export class InvoicePrinter {}\nexport function total() {}\n' });
  const before = index();
  expect(await run('update', '--staged', '--check-only')).toMatchObject({
    files: [{ status: 'renamed', from: STORE }],
    dependents: ['tech-invoice-printer'],
  });
  expect(index()).toEqual(before);
  await run('update', '--staged');
  expect((await run('update', '--files', PRINTER)).files).toMatchObject([
    { status: 'changed', symbolsAdded: ['total'] },
  ]);
  rmSync(here.path('src/orders/store.ts'));
  expect((await run('update')).files).toMatchObject([{ status: 'removed' }]);
  expect(existsSync(here.path(PAGE))).toBe(false);
});

test('refresh writes only what is asked for', async () => {
  const { here, run } = await scanned();
  for (const page of [PAGE, `${FOLDER}/tech-registry/invoice-printer.md`]) rmSync(here.path(page));
  expect((await run('refresh', '--components', 'tech-order-store')).written).toEqual([PAGE]);
  expect((await here.run(['index', 'refresh', '--features', 'feat-order'])).stderr).toContain(
    'Did you mean feat-orders',
  );
});

test('a merge of features outlasts the next scan', async () => {
  const { run, describe } = await scanned();
  await describe({ features: [{ id: 'feat-orders', name: 'Sales', merge: ['feat-invoices'] }] });
  expect((await run('scan')).features).toMatchObject([
    { name: 'Sales', components: expect.arrayContaining(['tech-invoice-printer']) },
  ]);
});

test('build merges a spec with the scanned feature, and names the orphans', async () => {
  const { here, run, describe } = await scanned();
  // In the commit that made the code, the tick would link the task to all of it.
  here.write({
    [SPEC.replace('export', 'orders')]: lines(
      '## Requirements',
      '- **FR-001**: It MUST keep them',
      '- **FR-002**: It MUST mail them',
    ),
    [TASKS.replace('export', 'orders')]: `- [x] T001 Write \`${STORE}\` (FR-001)`,
  });
  const built = await run('build');
  expect(built).toMatchObject({
    coverage: { requirements: 2, linked: 1 },
    orphans: { requirements: ['001-orders#FR-002'], components: ['tech-invoice-printer'] },
  });
  expect(built.features.filter(({ source }) => source === 'spec')).toMatchObject([{ id: 'feat-orders' }]);
  expect((await run('build')).written).toEqual([]);
  await describe({ requirements: [{ id: '001-orders#FR-002', components: ['tech-invoice-printer'] }] });
  expect((await run('build')).coverage.linked).toBe(2);
});

test('build makes a feature of each epic of a SPEC folder', async () => {
  const spec = '.workflow/.spec/SPEC-shop';
  const { run, index } = await scanned({
    [`${spec}/requirements/REQ-001-store.md`]: lines(
      '---',
      'id: REQ-001',
      'priority: Must',
      '---',
      '# REQ-001: Order store',
    ),
    [`${spec}/architecture/ADR-001-sql.md`]: lines('# ADR-001: Use SQL'),
    [`${spec}/epics/EPIC-001-selling.md`]: lines('# EPIC-001: Selling', '## Requirements', '- REQ-001'),
  });
  await run('build', '--spec', 'SPEC-shop');
  expect(index().features).toContainEqual(
    expect.objectContaining({ epicId: 'EPIC-001', requirementIds: ['REQ-001'] }),
  );
  expect(index().requirements).toContainEqual(
    expect.objectContaining({ id: 'REQ-001', techComponentIds: ['tech-order-store'], linkedBy: 'wording' }),
  );
  expect(index().architectureDecisions.map(({ id }) => id)).toContain('ADR-001');
});

test('only the components that matter get a page, and tooling is no feature', async () => {
  const extra = ['queue', 'audit', 'merge'].map((name) => [
    `src/orders/${name}.ts`,
    `export const ${name} = 1;\n`,
  ]);
  const { here, run, index } = await scanned({
    ...Object.fromEntries(extra),
    'eslint.config.js': 'run();\n',
  });
  expect(index().features.map(({ name }) => name)).toEqual(['Invoices', 'Orders']);
  expect(index().requirements).toEqual([]);
  const slight = index().technicalComponents.filter(({ docPath }) => docPath === null);
  expect(slight).toHaveLength(3);
  await run('refresh', '--components', 'tech-queue');
  expect(here.read(`${FOLDER}/tech-registry/queue.md`)).toContain('src/orders/queue.ts');
});

test('a check of a named file tells its reach though it has not changed', async () => {
  const { run } = await scanned();
  expect(await run('update', '--check-only', '--files', STORE)).toMatchObject({
    files: [{ status: 'unchanged', path: STORE }],
    features: ['feat-orders'],
    dependents: ['tech-invoice-printer'],
    written: [],
  });
});

test('a link that describe stores is a link in the graph', async () => {
  const { here, run, describe } = await scanned({
    [SPEC]: lines('## Requirements', '- **FR-001**: It MUST mail them'),
  });
  const code = async () => (await here.json(['trace'])).specs[0].requirements[0].code;
  await run('build');
  expect(await code()).toEqual([]);
  await describe({ requirements: [{ id: '001-export#FR-001', components: ['tech-invoice-printer'] }] });
  expect(await code()).toMatchObject([{ path: PRINTER, inferred: false }]);
});
