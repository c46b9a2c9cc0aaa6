import { expect, test } from 'vitest';
import { lines } from '../support/project.js';
import { openspecChange, openspecRequirement } from '../support/specs.js';
import { feature, taskLinks } from './support.js';

test.each([
  [
    'English',
    ['Invoices are emailed', 'Totals are rounded'],
    ['Round each total', 'Send the invoice by email'],
  ],
  [
    'Japanese',
    ['請求書をメールで送る', '合計を四捨五入する'],
    ['合計の四捨五入を実装', '請求書のメール送信を実装'],
  ],
  ['Chinese', ['发票必须通过邮件发送', '总额必须四舍五入'], ['实现总额四舍五入', '实现发票邮件发送']],
])(
  'a requirement that no task cites reaches the task that says the same, in %s',
  async (_, wanted, tasks) => {
    expect(await taskLinks(feature(wanted, tasks))).toEqual([['T002 wording?'], ['T001 wording?']]);
  },
);

test('a citation leaves no room for a guess', async () => {
  const files = feature(['Totals are rounded'], ['Round each total', 'Write the sums (FR-001)']);
  expect(await taskLinks(files)).toEqual([['T002 citation']]);
});

test('at most three tasks are given, the nearest first', async () => {
  const tasks = ['Print totals', 'Sort totals', 'Hide totals', 'Round totals to cents', 'Send mail'];
  const [given] = await taskLinks(feature(['Totals are rounded to cents'], tasks));
  expect(given.length).toBeLessThanOrEqual(3);
  expect(given[0]).toBe('T004 wording?');
});

test('a word that most tasks have links none of them', async () => {
  const tasks = ['Print', 'Sort', 'Hide', 'Mail', 'Save', 'Load'].map((verb) => `${verb} the report`);
  expect(await taskLinks(feature(['A report is encrypted'], tasks))).toEqual([[]]);
});

test('a requirement with a name and no number is linked too', async () => {
  const delta = [
    '## ADDED Requirements',
    ...['Compression', 'Watermarks'].map((name) => openspecRequirement(name)),
  ];
  const files = {
    ...openspecChange('zip', delta.join('\n')),
    'openspec/changes/zip/tasks.md': lines('- [ ] 1.1 Draw the watermark', '- [ ] 1.2 Compress the file'),
  };
  expect(await taskLinks(files)).toEqual([['task:1.2 wording?'], ['task:1.1 wording?']]);
});
