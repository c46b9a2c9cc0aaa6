import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../../support/project.js';

const ROOT_INDEX = '.capabilities/CLAUDE.md';

async function mapOf(store, files) {
  const here = project(files);
  const run = (...args) => here.json(['capabilities', ...args]);
  await run('init', '--store', store);
  return {
    here,
    run,
    issues: async () =>
      brief(
        (await run('validate')).findings.filter(
          ({ severity, rule }) => severity === 'ISSUE' || rule.includes('index'),
        ),
      ),
  };
}

describe.each(['yaml', 'markdown'])('the %s store', (store) => {
  test('is sound after init and after create', async () => {
    const { run, issues } = await mapOf(store);
    expect(await issues()).toEqual([]);
    await run('create', 'Export orders', '--area', 'Billing');
    expect(await issues()).toEqual([]);
  });

  test('reads back every field that was written', async () => {
    const { run } = await mapOf(store);
    await run('create', 'Mail', '--area', 'shop');
    await run(
      'create',
      'Export: "all" #1',
      '--area',
      'shop',
      '--slug',
      'export',
      '--summary',
      '- Saves orders',
      '--intent',
      'Less typing',
      '--acceptance',
      'Has a header',
      '--acceptance',
      'Is UTF-8',
      '--tag',
      'csv,1.10',
      '--depends-on',
      'mail',
      '--check',
      'npm test',
      '--feature',
      'csv:extends:Adds CSV',
      '--accept-gap',
      'declared-gap=Known',
    );
    await run(
      'update',
      'export',
      '--remove',
      'acceptance=Has a header',
      '--acceptance',
      'Has totals',
      '--remove',
      'tag=csv',
      '--intent',
      'No typing',
      '--clear',
      'check',
    );
    expect((await run('inspect', 'shop/export')).capability).toMatchObject({
      title: 'Export: "all" #1',
      summary: '- Saves orders',
      intent: 'No typing',
      acceptance: ['Is UTF-8', 'Has totals'],
      tags: ['1.10'],
      dependsOn: ['shop/mail'],
      automated: [],
      features: [{ slug: 'csv', role: 'extends', description: 'Adds CSV' }],
      acceptedGaps: [{ code: 'declared-gap', reason: 'Known' }],
    });
  });

  test('rewrites the links to a capability that moves', async () => {
    const { run, issues } = await mapOf(store);
    await run('create', 'Mail', '--area', 'shop');
    await run('create', 'Export', '--area', 'shop', '--depends-on', 'shop/mail');
    expect((await run('update', 'shop/mail', '--area', 'post')).removed).toHaveLength(1);
    expect((await run('inspect', 'export')).capability.dependsOn).toEqual(['post/mail']);
    expect(await issues()).toEqual([]);
  });

  test.each([
    ['导出订单', '账单', '账单/导出订单'],
    ['../../etc/passwd', '../..//up', 'up/etc-passwd'],
    ['CLAUDE', 'con', 'con-capability/claude-capability'],
  ])('names %s in %s as %s', async (name, area, id) => {
    expect((await (await mapOf(store)).run('create', name, '--area', area)).id).toBe(id);
  });

  test.each([
    [['create', 'Mail', '--area', 'shop'], /exists already/],
    [['create', '???', '--area', 'shop'], /no letter/],
    [['update', 'mail', '--status', 'planed'], /planned/],
    [['update', 'mail', '--depends-on', 'shop/mial'], /Did you mean shop\/mail/],
    [['update', 'mail', '--remove', 'tag=none'], /not in tags/],
    [['init', '--store', store === 'yaml' ? 'markdown' : 'yaml'], /keeps the store/],
  ])('refuses %j and changes nothing', async (args, message) => {
    const { here, run } = await mapOf(store);
    await run('create', 'Mail', '--area', 'shop');
    here.commit();
    expect(await here.run(['capabilities', ...args])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(here.git('status', '--porcelain')).toBe('');
  });
});

test('update changes only the lines that it must', async () => {
  const file = '.capabilities/shop/export.capability.yaml';
  const text = (status, ...more) =>
    lines(
      '# Ours',
      'title:   "Export"',
      `status: ${status} # soon`,
      'summary: >',
      '  Saves',
      '  orders',
      'intent: Why',
      'acceptance:',
      '# first',
      "- 'Has a header'",
      ...more,
      '',
      'depends_on: []',
    ).replaceAll('\n', '\r\n');
  const here = project({ [file]: text('planned') });
  await here.json([
    'capabilities',
    'update',
    'export',
    '--status',
    'in-progress',
    '--acceptance',
    'Has totals',
  ]);
  expect(here.read(file)).toBe(text('in-progress', '- Has totals'));
});

test('a markdown update is dated in the entry and listed in the index', async () => {
  const { here, run } = await mapOf('markdown');
  await run('create', 'Mail', '--area', 'shop');
  await run('update', 'mail', '--status', 'active', '--note', 'Shipped | at last');
  expect(here.read('.capabilities/shop/mail.md')).toMatch(
    /\n## Updates \d{4}-\d\d-\d\d\n\n- Shipped \| at last\n$/,
  );
  expect(here.read('.capabilities/shop/CLAUDE.md')).toContain('| [mail](mail.md) | core | active |');
  expect(here.read(ROOT_INDEX)).toMatch(/mail \| Shipped \\\| at last \|\n.*New: Mail/);
});

test('--fix mends a stale count', async () => {
  const { here, run, issues } = await mapOf('markdown');
  await run('create', 'Mail', '--area', 'shop');
  const sound = here.read(ROOT_INDEX);
  here.write({ [ROOT_INDEX]: sound.replace('| 1 |', '| 7 |') });
  expect(await issues()).toHaveLength(1);
  await here.validate('--fix');
  expect(here.read(ROOT_INDEX)).toBe(sound);
});

describe('backfill', () => {
  const backfill = (here, ...args) => here.json(['capabilities', 'backfill', ...args]);

  test('proposes from specs, writes only when asked, and only once', async () => {
    const here = project({
      'specs/004-csv-export/spec.md': lines(
        '# Export',
        'Clerks get a CSV.',
        '## Requirements',
        '- **FR-001**: It MUST have a header',
      ),
      'specs/004-csv-export/tasks.md': '- [x] T001 Write src/export.ts (FR-001)',
      'src/export.ts': '',
    });
    expect((await backfill(here)).proposals).toMatchObject([
      {
        id: 'import-and-export/csv-export',
        summary: 'Clerks get a CSV.',
        isBuilt: true,
        references: ['src/export.ts'],
      },
    ]);
    expect(existsSync(here.path('.capabilities'))).toBe(false);
    await backfill(here, '--write');
    expect((await here.validate('.capabilities')).verdict).not.toBe('FAIL');
    expect((await backfill(here)).proposals).toEqual([]);
  });

  test('links a brief to its spec domain, decisions and topics', async () => {
    const here = project({
      '.feature/_archive/block-cache/brief.md': lines('# Block cache', 'Keeps blocks in memory.'),
      '.spec/registry/manifest.json': '{ "domains": { "cache": {}, "query": {} } }',
      '.decisions/CLAUDE.md': lines(
        '| Decision |',
        '|---|',
        '| [Eviction](cache-eviction/adr.md) |',
        '| [Joins](join-order/adr.md) |',
      ),
    });
    expect((await backfill(here)).proposals).toMatchObject([
      { id: 'cache/block-cache', features: ['block-cache'], decisionRefs: ['cache-eviction'] },
    ]);
  });

  test('draws on the code where there are no specs', async () => {
    const here = project({
      'src/orders/store.ts': 'export class OrderStore {}',
      'src/invoices/print.ts': 'export function printInvoice() {}',
    });
    expect((await backfill(here)).proposals.map(({ title }) => title).sort()).toEqual(['Invoices', 'Orders']);
  });

  test('moves a flat index into domains', async () => {
    const here = project({
      [ROOT_INDEX]: lines(
        '# Capabilities',
        '',
        '| Capability | Status |',
        '|---|---|',
        '| [mail](mail.md) | planned |',
      ),
      '.capabilities/mail.md': lines(
        '---',
        'title: Mail',
        'status: planned',
        'tags: [post]',
        '---',
        '# Mail',
        'Sends mail.',
      ),
    });
    expect((await backfill(here, '--write')).moves).toEqual([{ from: 'mail', to: 'post/mail' }]);
    expect(await here.findings('stale-capability-index')).toEqual([]);
  });
});

test('--fix mends the letter case of a status', async () => {
  const { here, run } = await mapOf('yaml');
  await run('create', 'Mail', '--area', 'shop');
  const file = '.capabilities/shop/mail.capability.yaml';
  const sound = here.read(file);
  here.write({ [file]: sound.replace('planned', 'Planned') });
  await here.validate('--fix');
  expect(here.read(file)).toBe(sound);
});
