import { expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { TASKS } from '../../support/specs.js';

const OPEN = '- [ ] T001 Write it';
const CODE = {
  'package.json': '{ "dependencies": { "fastify": "^5.0.0" } }',
  'src/report.ts':
    'export interface Report { uid: string }\nexport function render() {}\nfunction tidyUp() {}\n',
  'src/main.ts': "import { render } from './report.js';\n",
};

async function severities(rule, plan, task = OPEN) {
  const here = project({ ...CODE, 'specs/001-export/plan.md': plan, [TASKS]: task });
  return (await here.findings(rule)).map((finding) => finding.split(' ')[0]).join();
}

const IMPORT = "```ts\nimport { Parser } from 'csv-parse';\n```\n";

test.each([
  ['an import that nothing announces', IMPORT, OPEN, 'WARNING'],
  ['a slip for a declared one', 'Run `npm install fastfy`.', OPEN, 'WARNING'],
  ['a new one that no task adds', 'Run `npm install csv-parse`.', OPEN, 'INFO'],
  ['one that a task adds', IMPORT, '- [ ] T001 Bring in CSV Parse', ''],
  ['one in a finished spec', IMPORT, '- [x] T001 Write it', ''],
])('undeclared-package: %s', async (_, plan, task, expected) => {
  expect(await severities('undeclared-package', plan, task)).toBe(expected);
});

test.each([
  ['Drop the column `uid`.', 'WARNING'],
  ['Rename `render` to `draw`.', 'INFO'],
  ['Rename `tidyUp` to `clean`.', ''],
  ['Add DELETE route to `render`.', ''],
])('missing-migration: %s', async (plan, expected) => {
  expect(await severities('missing-migration', plan)).toBe(expected);
});

test.each([
  ['unknown-type', 'Reuse the existing `ReportFormat` type.', 'WARNING'],
  ['field-mismatch', '```ts\ninterface Report { userId: string }\n```', 'INFO'],
])('%s leaves a finished spec alone', async (rule, plan, severity) => {
  expect(await severities(rule, plan)).toBe(severity);
  expect(await severities(rule, plan, '- [x] T001 Write it')).toBe('');
});

test('no-code-yet is said once for a project, and of any spec that is checked alone', async () => {
  const task = '- [ ] T001 Create src/csv.ts\n';
  const here = project({ [TASKS]: task, 'specs/002-import/tasks.md': task });
  expect(await here.findings('no-code-yet')).toHaveLength(1);
  expect(await here.findings('no-code-yet', 'specs/002-import')).toHaveLength(1);
});
