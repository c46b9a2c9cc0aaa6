import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { RULES } from '../../src/check/registry.js';
import { JAPANESE } from '../../src/report/markdown/japanese.js';
import { appliesTo } from '../../src/rules/rule.js';
import { lines, project } from '../support/project.js';
import { BROKEN, FAULTY, TASKS } from '../support/specs.js';

const output = async (here, ...args) => (await here.run(['validate', '--format', ...args])).stdout;

test('SARIF fits the 2.1.0 schema, and its fingerprints outlast a moved line', async () => {
  const schema = JSON.parse(
    readFileSync(
      createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
      'utf8',
    ),
  );
  const fits = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const file = 'a b/specs/001-é/tasks.md';
  const here = project({ [file]: BROKEN[TASKS] });
  const log = JSON.parse(await output(here, 'sarif'));
  expect([fits(log), fits.errors, fits({ ...log, runs: [{}] })]).toEqual([true, null, false]);
  here.write({ [file]: `# Tasks\n${BROKEN[TASKS]}` });
  const [moved] = JSON.parse(await output(here, 'sarif')).runs[0].results;
  expect(moved).toMatchObject({
    level: 'error',
    partialFingerprints: log.runs[0].results[0].partialFingerprints,
    locations: [{ physicalLocation: { region: { startLine: 3 } } }],
  });
});

test('GitHub annotations escape what would end a property', async () => {
  expect(await output(project({ 'a,b/specs/001-x/tasks.md': BROKEN[TASKS] }), 'github')).toMatch(
    /^::error file=a%2Cb\/specs\/001-x\/tasks.md,line=2,title=unknown-reference::T002 .*%0A.*\nFAIL/,
  );
});

test("markdown keeps a spec's text from becoming markup", async () => {
  expect(
    await output(project({ [TASKS]: '- [ ] T001 [NEEDS CLARIFICATION: `<img src=x>`?]' }), 'markdown'),
  ).not.toMatch(/[^\\]<img/);
});

test('a Japanese spec gets a Japanese report, unless --lang says otherwise', async () => {
  const here = project(FAULTY.dotspecs.files);
  expect(await output(here, 'markdown')).toContain('定義されていないIDを参照しています');
  expect(await output(here, 'markdown', '--lang', 'en')).toMatch(/^# Spec report/);
});

test('every rule for dotspecs has Japanese wording, and no wording lacks its rule', () => {
  expect(
    RULES.filter((rule) => appliesTo(rule, 'dotspecs') && !JAPANESE[rule.name]).map(({ name }) => name),
  ).toEqual([]);
  expect(Object.keys(JAPANESE).filter((name) => !RULES.some((rule) => rule.name === name))).toEqual([]);
});

test('a dotspecs report is saved beside the spec, and is not read as part of it', async () => {
  const here = project(FAULTY.dotspecs.files);
  const report = await here.validate('--write-report');
  expect(here.read('.specs/export/inspection-report.md')).toContain('REQ-002');
  expect(JSON.parse(here.read('.specs/export/.inspection_result.json'))).toMatchObject({
    project_name: 'export',
    critical_count: 1,
    report_path: '.specs/export/inspection-report.md',
  });
  expect(await here.validate()).toEqual(report);
});

test('a PRD report has its tables', async () => {
  const here = project({
    'package.json': '{}',
    'src/orders.ts': 'export const orders = [];',
    'tasks/prd-export/prd.md': lines('# Export', '## Functional Requirements', '- FR-1: Export orders'),
    'tasks/prd-export/techspec.md': lines(
      '# Design',
      '## Writer',
      'Covers FR-1. Modify the existing `src/order.ts`.',
      '',
      'Run `npm install left-pad`.',
    ),
  });
  await here.run(['validate', '--write-report']);
  const report = here.read('.claude/feature-state/export/techspec-validation.md');
  expect(report).toMatch(
    /## File Path Check[^#]*src\/order.ts \| missing[^#]*## Coverage Matrix[^#]*FR-1 .*PRESENT \| Writer[^]*## New Dependencies[^#]*left-pad[^#]*## Verdict/,
  );
});

test('each upstream item of a phased spec has a fate', async () => {
  const here = project({
    'PRODUCT_SPEC.md': lines(
      '# Shop',
      '## Features',
      '- Export orders as CSV',
      '- Email weekly invoices to accountants',
      '- Print shipping labels',
    ),
    'TECHNICAL_SPEC.md': lines(
      '# Shop',
      '## Export',
      'Orders export as CSV.',
      '## Deferred',
      '- Print shipping labels',
    ),
  });
  expect((await here.validate()).specs[0].context.map(({ id, status }) => `${id} ${status}`)).toEqual([
    'CTX-001 PRESENT',
    'CTX-002 MISSING',
    'CTX-003 DEFERRED',
  ]);
});

test('Silver Bullet findings carry its codes, against the spec that --source-inputs names', async () => {
  const here = project({
    ...FAULTY.silverbullet.files,
    'docs/brief.md': lines('# Export', '## User Stories', '- As a clerk I export'),
  });
  const ids = async (...args) =>
    (await here.validate('.planning/INGESTION_MANIFEST.md', ...args)).findings
      .map(({ id }) => id)
      .filter((id) => id.startsWith('INGM'));
  expect(await ids()).toEqual(['INGM-F51', 'INGM-F40']);
  expect(await ids('--source-inputs', 'docs/brief.md')).toContain('INGM-F20');
});

test('an unrelated DESIGN.md is no spec', async () => {
  expect(
    (
      await project({ 'DESIGN.md': lines('# Design', '## Components', 'A parser and a printer.') }).run([
        'validate',
      ])
    ).code,
  ).toBe(2);
});
