import { readFileSync, rmSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { project, ROOT } from '../../support/project.js';

const pathOf = (id) => `.capabilities/${id}.capability.yaml`;
const entry = (title, more = {}, depends_on = []) =>
  stringify({
    title,
    status: 'implemented',
    summary: `${title} for the shop.`,
    intent: 'Saves time.',
    acceptance: ['The file has a header row'],
    agent: {
      depends_on,
      implementation: { references: ['src/a.ts'] },
      verification: { automated: [{ description: 'Tests', command: `test ${title}` }], manual: ['Look'] },
    },
    ...more,
  });

const CODE = '// Writes the header row\nwrite(columns);\n';

function shop() {
  const here = project({
    'src/a.ts': CODE,
    [pathOf('shop/orders')]: entry('Store orders', { tags: ['export'] }),
    [pathOf('shop/export')]: entry('Export invoices', {}, ['shop/orders']),
    [pathOf('post/mail')]: entry('发送电子邮件', { summary: '請求書をメールで送信する' }, ['shop/export']),
  });
  return { here, run: (...args) => here.json(['capabilities', ...args]) };
}

test.each([
  ['exporting', ['shop/export', 'shop/orders']],
  ['Do we support invioces?', ['shop/export']],
  ['支持电子邮件吗', ['post/mail']],
  ['メール送信', ['post/mail']],
  ['Do we support single sign-on?', []],
])('search for %j finds %j', async (question, ids) => {
  expect((await shop().run('search', question)).matches.map(({ id }) => id)).toEqual(ids);
});

test('impact gives direct and transitive dependents with their checks', async () => {
  const result = await shop().run('impact', 'shop/orders');
  expect(result).toMatchObject({ direct: [{ id: 'shop/export' }], transitive: [{ id: 'post/mail' }] });
  expect([result.checks.length, result.manual.length]).toEqual([3, 3]);
});

test('compile gives the same bytes in any folder', async () => {
  const [first, second] = await Promise.all(
    [shop(), shop()].map(async ({ here }) =>
      here.read((await here.run(['capabilities', 'compile'])).stdout.replace(/^Wrote |\n$/g, '')),
    ),
  );
  expect(first).toBe(second);
  expect(JSON.parse(first)).toMatchObject({
    hierarchy: { post: ['post/mail'] },
    graph: { edges: [{ to: 'shop/export' }, { to: 'shop/orders' }] },
    verification: { automated: 3 },
  });
});

describe('assess', () => {
  const review = (evidence) => ({
    input: JSON.stringify({ criteria: [{ criterion: 1, status: 'covered', evidence }] }),
  });
  const save = (here, evidence) =>
    here.run(['capabilities', 'assess', 'shop/export', '--save', '-'], review(evidence));

  test('is covered only while a saved review stands', async () => {
    const { here, run } = shop();
    const standing = async () => [
      (await run('assess', 'shop/export')).capabilities[0].criteria[0].status,
      (await run('status')).capabilities.find(({ id }) => id === 'shop/export').health,
    ];
    expect(await standing()).toEqual(['uncertain', 'needs-review']);
    await save(here, ['src/a.ts:2']);
    expect(await standing()).toEqual(['covered', 'ok']);
    here.write({ 'src/a.ts': `\n\n${CODE}` });
    expect(await standing()).toEqual(['covered', 'ok']);
    here.write({ 'src/a.ts': CODE.replace('columns', 'nothing') });
    expect(await standing()).toEqual(['uncertain', 'needs-review']);
  });

  test.each([[[]], [['src/a.ts:90']], [['src/b.ts:1']], [['../a.ts:1']], [[`${pathOf('shop/export')}:1`]]])(
    'refuses %j as evidence',
    async (evidence) => {
      expect(await save(shop().here, evidence)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('not saved'),
      });
    },
  );

  test('is left out of a diff unless asked for', async () => {
    const { here, run } = shop();
    here.commit();
    await save(here, ['src/a.ts:2']);
    expect([
      (await run('diff')).changes.length,
      (await run('diff', '--include-review')).changes.length,
    ]).toEqual([0, 1]);
  });
});

describe('diff', () => {
  const changes = async (run, ...args) =>
    (await run('diff', ...args)).changes.map(({ change, id }) => `${change} ${id}`);

  test('goes field by field, with what a change reaches', async () => {
    const { here, run } = shop();
    here.commit();
    here.git('tag', 'base');
    await run('update', 'shop/orders', '--acceptance', 'A', '--acceptance', 'B');
    await run('create', 'Refund', '--area', 'shop');
    here.commit();
    rmSync(here.path(pathOf('post/mail')));
    expect(await changes(run, 'base')).toEqual([
      'removed post/mail',
      'changed shop/orders',
      'added shop/refund',
    ]);
    expect((await here.run(['capabilities', 'diff', 'base'])).stdout).toMatch(
      /acceptance \+2\/-0\n +reaches shop\/export/,
    );
    expect((await here.run(['capabilities', 'diff', 'base', '--format', 'markdown'])).stdout).toContain(
      '| changed | shop/orders | acceptance +2/-0 | shop/export |',
    );
  });

  test('sees a rename as one move', async () => {
    const { here, run } = shop();
    here.commit();
    await run('update', 'shop/export', '--area', 'files', '--slug', 'download');
    expect((await run('diff')).changes).toMatchObject([
      { change: 'moved', id: 'files/download', from: 'shop/export', fields: [] },
    ]);
  });

  test('with no commits yet, everything is added; an unknown ref is refused', async () => {
    const { here, run } = shop();
    here.git('init');
    expect(await changes(run)).toEqual(['added post/mail', 'added shop/export', 'added shop/orders']);
    here.commit();
    expect(await here.run(['capabilities', 'diff', 'nowhere'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('nowhere'),
    });
  });

  test('names a file that was broken at the base', async () => {
    const { here, run } = shop();
    here.write({ [pathOf('shop/orders')]: 'title: [' });
    here.commit();
    here.write({ [pathOf('shop/orders')]: entry('Store orders') });
    expect((await run('diff')).changes).toMatchObject([
      { change: 'unreadable', id: 'shop/orders', side: 'base' },
    ]);
  });
});

test.each([
  ['capability', entry('A', { tags: 'one' }), entry('A', { staus: 'planned' })],
  ['specgraph', readFileSync(`${ROOT}/specgraph.yaml`, 'utf8'), 'rules: { placeholder: loud }'],
])('the %s schema accepts a sound file and rejects a faulty one', (name, sound, faulty) => {
  const fits = new Ajv({ strict: false }).compile(
    JSON.parse(readFileSync(`${ROOT}/schemas/${name}.schema.json`, 'utf8')),
  );
  expect([fits(parse(sound)), fits(parse(faulty))]).toEqual([true, false]);
});

test('a criterion that a review found unmet is marked wherever it answers a question', async () => {
  const { here } = shop();
  await here.run(['capabilities', 'assess', 'shop/export', '--save', '-'], {
    input: 'criteria:\n- criterion: 1\n  status: uncovered',
  });
  for (const args of [
    ['search', 'invoices'],
    ['inspect', 'shop/export'],
  ])
    expect((await here.run(['capabilities', ...args])).stdout).toMatch(/not met/i);
});
