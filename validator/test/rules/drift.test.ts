import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';

const WRITER = 'export function writeCsv(rows: string[]) {\n  return rows.join("\\n");\n}\n';
const FILES = {
  [SPEC]: lines(
    '## Requirements',
    '- **FR-001**: It MUST export orders',
    '- **FR-002**: It MUST mail them',
    '- **FR-003**: It MUST forget them',
  ),
  [TASKS]: lines('- [ ] T001 Write `src/csv.ts` (FR-001)', '- [ ] T002 Write `src/mail.ts` (FR-002)'),
  'src/csv.ts': WRITER,
  'src/mail.ts': 'export const mail = () => "sent";\n',
  'test/csv.test.ts': 'test("FR-001 exports", () => {});\n',
};

test('trace gives each requirement its tasks, code and tests', async () => {
  const here = project(FILES);
  const [first, , third] = (await here.json(['trace'])).specs[0].requirements;
  expect(first).toMatchObject({
    id: 'FR-001',
    tasks: [{ name: 'T001' }],
    code: [{ path: 'src/csv.ts' }],
    tests: [{ path: 'test/csv.test.ts' }],
  });
  expect(third).toMatchObject({ tasks: [], code: [] });
  expect((await here.run(['trace', '--format', 'mermaid'])).stdout).toMatch(/flowchart[^]*FR-001[^]*-->/);
});

describe('after accept', () => {
  const reword = (here) => here.write({ [SPEC]: FILES[SPEC].replace('export orders', 'export invoices') });

  async function after(change) {
    const here = project(FILES);
    await here.json(['accept']);
    here.commit();
    change(here);
    const { items, unclaimed } = await here.json(['impact']);
    return {
      here,
      reached: items.map(({ id }) => id).sort(),
      unclaimed,
      drift: await here.findings('drift'),
    };
  }

  test.each([
    [
      'a reformat',
      (here) =>
        here.write({
          'src/csv.ts':
            "// Now with a comment\r\nexport function writeCsv(\r\n\trows: string[],\r\n) { return rows.join('\\n') }",
        }),
    ],
    ['a ticked box', (here) => here.write({ [TASKS]: FILES[TASKS].replace('[ ]', '[x]') })],
  ])('%s reaches nothing and is no drift', async (_, change) => {
    expect(await after(change)).toMatchObject({ reached: [], drift: [] });
  });

  test('an edit reaches its task and requirement, and is drift until accepted', async () => {
    const { here, reached, drift } = await after((each) =>
      each.write({ 'src/csv.ts': WRITER.replace('\\n', ';') }),
    );
    expect([reached, drift]).toEqual([['FR-001', 'T001'], [expect.stringMatching(/src\/csv.ts.* changed/)]]);
    await here.json(['accept']);
    expect(await here.findings('drift')).toEqual([]);
  });

  test('a rename is no drift', async () => {
    expect(await after((here) => here.git('mv', 'src/csv.ts', 'src/writer.ts'))).toMatchObject({
      drift: [],
      unclaimed: [],
    });
  });

  test('a deletion is drift', async () => {
    expect(await after((here) => rmSync(here.path('src/mail.ts')))).toMatchObject({
      reached: ['FR-002', 'T002'],
      drift: [expect.stringContaining('src/mail.ts')],
    });
  });

  test('a reworded requirement reaches its task, and is drift on the side of the spec', async () => {
    expect(await after(reword)).toMatchObject({
      reached: ['FR-001', 'T001'],
      drift: [expect.stringMatching(/spec.md:2 The text of FR-001 .*changed/)],
    });
  });

  test('a new file that nothing claims is named', async () => {
    expect((await after((here) => here.write({ 'src/new.ts': 'export const a = 1;' }))).unclaimed).toEqual([
      'src/new.ts',
    ]);
  });
});
