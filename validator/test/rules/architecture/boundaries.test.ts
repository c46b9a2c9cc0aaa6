import { expect, test } from 'vitest';
import { brief, lines, project } from '../../support/project.js';

const config = (root = 'src/') =>
  lines(
    'components:',
    '  - name: domain',
    `    in: [${root}domain/**]`,
    '  - name: db',
    `    in: [${root}db/**]`,
    '    may_depend_on: [domain]',
  );
const layered = (files = {}) =>
  project({
    'specgraph.yaml': config(),
    'src/domain/order.ts': 'export {};',
    'src/db/pool.ts': "import '../domain/order.js';",
    ...files,
  });
const places = async (app, ...args) =>
  (await app.validate(...args)).findings.map(({ location, rule }) => `${location} ${rule}`);
const FORBIDDEN = "import '../db/pool.js';";

test('code within its boundaries passes', async () => {
  const report = await layered().validate('--strict');
  expect(report).toMatchObject({
    verdict: 'PASS',
    findings: [],
    specs: [{ format: 'architecture', path: 'specgraph.yaml' }],
  });
});

test('without components, no source is checked', async () => {
  const { code, stderr } = await layered({ 'specgraph.yaml': 'thresholds: { parameters: 1 }' }).run([
    'validate',
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('No spec found')]);
});

test('each way of importing is reported on its line, once, and the cycle is named in the advice', async () => {
  const app = layered({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@db/*": ["./src/db/*"] } } }',
    'src/domain/order.ts': lines(
      "import type { Pool } from '@db/pool';",
      "export * from '../db/pool.js';",
      "const load = () => import('../db/pool.js');",
      "require('../db/not-written-yet');",
      "import 'db';",
    ),
  });
  const { findings } = await app.validate();
  expect(await places(app)).toEqual(
    [1, 2, 3, 4].map((line) => `src/domain/order.ts:${line} forbidden-import`),
  );
  expect(brief(findings)[0]).toBe(
    'ISSUE src/domain/order.ts:1 domain may not depend on db, but imports "@db/pool"',
  );
  expect(findings[0].suggestion).toContain('cycle');
  expect((await app.run(['validate'])).code).toBe(1);
});

test.each([
  [
    'src/domain/a.go',
    'package domain\nimport "example.com/shop/src/db"',
    { 'go.mod': 'module example.com/shop', 'src/db/a.go': 'package db' },
  ],
  ['src/domain/a.py', '\nfrom db import pool', { 'src/db/pool.py': '' }],
  [
    'src/domain/mod.rs',
    '\nuse crate::db::{Pool, Row};\n#[cfg(test)]\nuse crate::db::Fake;',
    { 'src/lib.rs': '', 'src/db/mod.rs': '' },
  ],
  ['src/domain/A.java', '\nimport db.Pool;', { 'src/db/Pool.java': '' }],
  ['src/domain/A.vue', `<script>\n${FORBIDDEN}\n</script>`, {}],
])('a forbidden import in %s', async (path, text, others) => {
  expect(await places(layered({ [path]: text, ...others }))).toEqual([`${path}:2 forbidden-import`]);
});

test('tests, generated files, tool settings, ignored paths and silenced lines are left alone', async () => {
  const app = layered({
    'specgraph.yaml': `${config()}ignore: [src/domain/legacy]`,
    'src/domain/order.test.ts': FORBIDDEN,
    'src/domain/schema.ts': `// @generated\n${FORBIDDEN}`,
    'src/domain/legacy/old.ts': FORBIDDEN,
    'vite.config.ts': 'export default {};',
    'src/domain/order.ts': lines(
      '// specgraph-ignore forbidden-import: until the',
      '// move is done',
      FORBIDDEN,
      '',
      FORBIDDEN,
    ),
  });
  expect(await places(app)).toEqual(['src/domain/order.ts:5 forbidden-import']);
});

test('a cycle of allowed imports is reported once, at its thinnest step', async () => {
  const app = layered({
    'specgraph.yaml': config().replace('  - name: db', '    may_depend_on: [db]\n  - name: db'),
    'src/domain/order.ts': FORBIDDEN,
    'src/domain/price.ts': FORBIDDEN,
  });
  expect(brief((await app.validate()).findings)).toEqual([
    'WARNING src/db/pool.ts:1 Components import each other in a cycle: domain → db → domain',
  ]);
});

test('a misspelt name in may_depend_on is one finding, not one for each import', async () => {
  const { findings } = await layered({
    'specgraph.yaml': config().replace('[domain]', '[domian]'),
  }).validate();
  expect(findings).toMatchObject([
    { rule: 'unknown-reference', severity: 'ISSUE', line: 6, suggestion: 'Did you mean domain?' },
  ]);
});

test('two components with one name are reported', async () => {
  expect(
    await places(
      layered({ 'specgraph.yaml': `${config()}  - { name: db, in: src/db/pool.ts, may_depend_on: domain }` }),
    ),
  ).toEqual(['specgraph.yaml:7 duplicate-id']);
});

test('a component with no directory is a warning, and one whose directory awaits code is a note', async () => {
  const app = layered({
    'specgraph.yaml': `${config()}  - { name: a, in: src/domian/** }\n  - { name: b, in: src/web/** }`,
    'src/web/.gitkeep': '',
  });
  expect((await app.validate()).findings).toMatchObject([
    { rule: 'empty-component', severity: 'WARNING', line: 7, suggestion: 'Did you mean src/domain?' },
    { rule: 'empty-component', severity: 'INFO', line: 8 },
  ]);
});

test('a folder in no component is one finding', async () => {
  const app = layered({ 'src/main.ts': 'go();', 'tools/a.ts': 'go();', 'tools/deep/b.py': 'go()' });
  expect(await app.findings('unassigned-file')).toEqual([
    'WARNING src/main.ts:1 main.ts belongs to no component',
    'WARNING tools/a.ts:1 The files in tools belong to no component',
  ]);
});

test('where globs overlap the more precise one wins, and ! takes files out', async () => {
  const app = layered({
    'specgraph.yaml': lines(
      'components:',
      "  - { name: rest, in: ['src/**/*.ts', '!src/old'] }",
      '  - { name: db, in: src/db }',
    ),
    'src/old/a.ts': 'go();',
  });
  expect(await places(app)).toEqual(['src/db/pool.ts:1 forbidden-import', 'src/old/a.ts:1 unassigned-file']);
});

test('a file that cannot be read does not pass in silence', async () => {
  expect(await places(layered({ 'src/db/blob.ts': Buffer.from([0, 1, 2, 0, 0, 255, 0, 0]) }))).toEqual([
    'src/db/blob.ts:1 unchecked-source',
  ]);
});

test('naming a source file or folder checks the boundaries, and naming a spec does not', async () => {
  const app = layered({
    'src/domain/order.ts': FORBIDDEN,
    'specs/001-a/spec.md': '# Feature Specification: A',
  });
  for (const path of ['src', 'src/domain', 'src/domain/order.ts'])
    expect(await places(app, path)).toEqual(['src/domain/order.ts:1 forbidden-import']);
  expect(await app.findings('forbidden-import', 'specs/001-a/spec.md')).toEqual([]);
});

test.each(['', 'services/shop/'])('%sverikt.yaml gives components, limits and exclusions', async (home) => {
  const app = project({
    [`${home}verikt.yaml`]: `language: go\n${config('')}rules:\n  functions: { max_params: 1, max_return_values: 2 }\ncheck:\n  exclude: [cmd/**]`,
    [`${home}go.mod`]: 'module shop',
    [`${home}cmd/main.go`]: 'package main',
    [`${home}db/db.go`]: 'package db\nfunc Open(host, user string) {}',
    [`${home}domain/order.go`]: 'package domain\nimport "shop/db"',
  }).commit();
  expect(await places(app)).toEqual([
    `${home}db/db.go:2 too-many-parameters`,
    `${home}domain/order.go:2 forbidden-import`,
  ]);
});

test.each([
  ['components:\n\t- name: a', 'verikt.yaml:2 unreadable-file'],
  ['components:\n  - name: a', 'verikt.yaml:2 invalid-value'],
])('a broken verikt.yaml is one finding', async (text, finding) => {
  expect(await places(project({ 'verikt.yaml': text, 'main.go': 'package main' }))).toEqual([finding]);
});
