import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../../support/project.js';

const ROOT_INDEX = '.capabilities/CLAUDE.md';

function mapOf(store, files) {
  const here = project(files);
  const run = (...args) => here.json(['capabilities', ...args]);
  run('init', '--store', store);
  return {
    here,
    run,
    issues: () =>
      brief(
        run('validate').findings.filter(
          ({ severity, rule }) => severity === 'ISSUE' || rule.includes('index'),
        ),
      ),
  };
}

describe.each(['yaml', 'markdown'])('the %s store', (store) => {
  test('is sound after init and after create', () => {
    const { run, issues } = mapOf(store);
    expect(issues()).toEqual([]);
    run('create', 'Export orders', '--area', 'Billing');
    expect(issues()).toEqual([]);
  });

  test('reads back every field that was written', () => {
    const { run } = mapOf(store);
    run('create', 'Mail', '--area', 'shop');
    run(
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
    run(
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
    expect(run('inspect', 'shop/export').capability).toMatchObject({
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

  test('rewrites the links to a capability that moves', () => {
    const { run, issues } = mapOf(store);
    run('create', 'Mail', '--area', 'shop');
    run('create', 'Export', '--area', 'shop', '--depends-on', 'shop/mail');
    expect(run('update', 'shop/mail', '--area', 'post').removed).toHaveLength(1);
    expect(run('inspect', 'export').capability.dependsOn).toEqual(['post/mail']);
    expect(issues()).toEqual([]);
  });

  test.each([
    ['导出订单', '账单', '账单/导出订单'],
    ['../../etc/passwd', '../..//up', 'up/etc-passwd'],
    ['CLAUDE', 'con', 'con-capability/claude-capability'],
  ])('names %s in %s as %s', (name, area, id) => {
    expect(mapOf(store).run('create', name, '--area', area).id).toBe(id);
  });

  test.each([
    [['create', 'Mail', '--area', 'shop'], /exists already/],
    [['create', '???', '--area', 'shop'], /no letter/],
    [['update', 'mail', '--status', 'planed'], /planned/],
    [['update', 'mail', '--depends-on', 'shop/mial'], /Did you mean shop\/mail/],
    [['update', 'mail', '--remove', 'tag=none'], /not in tags/],
    [['init', '--store', store === 'yaml' ? 'markdown' : 'yaml'], /keeps the store/],
  ])('refuses %j and changes nothing', (args, message) => {
    const { here, run } = mapOf(store);
    run('create', 'Mail', '--area', 'shop');
    here.commit();
    expect(here.run(['capabilities', ...args])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(here.git('status', '--porcelain')).toBe('');
  });
});

test('update changes only the lines that it must', () => {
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
  here.json(['capabilities', 'update', 'export', '--status', 'in-progress', '--acceptance', 'Has totals']);
  expect(here.read(file)).toBe(text('in-progress', '- Has totals'));
});

test('a markdown update is dated in the entry and listed in the index', () => {
  const { here, run } = mapOf('markdown');
  run('create', 'Mail', '--area', 'shop');
  run('update', 'mail', '--status', 'active', '--note', 'Shipped | at last');
  expect(here.read('.capabilities/shop/mail.md')).toMatch(
    /\n## Updates \d{4}-\d\d-\d\d\n\n- Shipped \| at last\n$/,
  );
  expect(here.read('.capabilities/shop/CLAUDE.md')).toContain('| [mail](mail.md) | core | active |');
  expect(here.read(ROOT_INDEX)).toMatch(/mail \| Shipped \\\| at last \|\n.*New: Mail/);
});

test('twenty creates at once leave twenty entries and a true index', async () => {
  const { here, run, issues } = mapOf('markdown');
  await Promise.all(
    Array.from({ length: 20 }, (_, at) =>
      here.start(['capabilities', 'create', `Report ${at}`, '--area', at % 2 ? 'odd' : 'even']),
    ),
  );
  expect(run('list').capabilities).toHaveLength(20);
  expect(here.read(ROOT_INDEX).match(/\| 10 \||New: /g)).toHaveLength(2 + 5);
  expect(issues()).toEqual([]);
});

test('--fix mends a stale count', () => {
  const { here, run, issues } = mapOf('markdown');
  run('create', 'Mail', '--area', 'shop');
  const sound = here.read(ROOT_INDEX);
  here.write({ [ROOT_INDEX]: sound.replace('| 1 |', '| 7 |') });
  expect(issues()).toHaveLength(1);
  here.validate('--fix');
  expect(here.read(ROOT_INDEX)).toBe(sound);
});

describe('backfill', () => {
  const backfill = (here, ...args) => here.json(['capabilities', 'backfill', ...args]);

  test('proposes from specs, writes only when asked, and only once', () => {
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
    expect(backfill(here).proposals).toMatchObject([
      {
        id: 'general/csv-export',
        summary: 'Clerks get a CSV.',
        isBuilt: true,
        references: ['src/export.ts'],
      },
    ]);
    expect(existsSync(here.path('.capabilities'))).toBe(false);
    backfill(here, '--write');
    expect(here.validate('.capabilities').verdict).not.toBe('FAIL');
    expect(backfill(here).proposals).toEqual([]);
  });

  test('links a brief to its spec domain, decisions and topics', () => {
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
    expect(backfill(here).proposals).toMatchObject([
      { id: 'cache/block-cache', features: ['block-cache'], decisionRefs: ['cache-eviction'] },
    ]);
  });

  test('draws on the code where there are no specs', () => {
    const here = project({
      'src/orders/store.ts': 'export class OrderStore {}',
      'src/invoices/print.ts': 'export function printInvoice() {}',
    });
    expect(
      backfill(here)
        .proposals.map(({ title }) => title)
        .sort(),
    ).toEqual(['Invoices', 'Orders']);
  });

  test('moves a flat index into domains', () => {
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
    expect(backfill(here, '--write').moves).toEqual([{ from: 'mail', to: 'post/mail' }]);
    expect(here.findings('stale-capability-index')).toEqual([]);
  });
});

test('--fix mends the letter case of a status', () => {
  const { here, run } = mapOf('yaml');
  run('create', 'Mail', '--area', 'shop');
  const file = '.capabilities/shop/mail.capability.yaml';
  const sound = here.read(file);
  here.write({ [file]: sound.replace('planned', 'Planned') });
  here.validate('--fix');
  expect(here.read(file)).toBe(sound);
});
