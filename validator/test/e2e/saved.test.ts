import { chmodSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { validate } from '../../src/check/validate.js';
import { brief, lines, project } from '../support/project.js';
import { BROKEN, FAULTY, SPEC, TASKS } from '../support/specs.js';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SAVINGS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'lone CR': (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n'),
  'no final newline': (text) => text.trimEnd(),
  'a UTF-8 mark': (text) => `\ufeff${text}`,
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => (/[\u0100-\uffff]/.test(text) ? text : Buffer.from(text, 'latin1')),
};

const reportOn = (files) => validate({ cwd: project(files).root, cache: false });

describe.each(Object.entries(FAULTY))('%s', (format, { files, file, found: [rule, line] }) => {
  test('is found, with its fault on its line', async () => {
    const { specs, findings } = await reportOn(files);
    expect(specs.map((spec) => spec.format)).toContain(format);
    expect(findings).toContainEqual(expect.objectContaining({ rule, file, line }));
  });

  test.each(Object.entries(SAVINGS))('gives the same report saved with %s', async (_, save) => {
    const saved = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)]));
    expect(await reportOn(saved)).toEqual(await reportOn(files));
  });

  test('has a merge conflict reported on its line', async () => {
    const conflicted = `${files[file]}\n<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n`;
    const { findings } = await reportOn({ ...files, [file]: conflicted });
    const at = conflicted.split('\n').indexOf('<<<<<<< ours') + 1;
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'unreadable-file', file, line: at }));
  });
});

test.each(Object.entries(SAVINGS))('specgraph.yaml is read saved with %s', async (_, save) => {
  const config = save(lines('# café', 'rules:', '  unknown-reference: warning'));
  expect((await reportOn({ ...BROKEN, 'specgraph.yaml': config })).verdict).toBe('PASS WITH WARNINGS');
});

test.each([
  ['Shift_JIS', '928d95b682f08f6f97cd82b782e982b182c682aa82c582ab82e9', '注文を出力することができる'],
  ['GBK', 'cfb5cdb3b1d8d0ebb5bcb3f6cbf9d3d0b5c4b6a9b5a5', '系统必须导出所有的订单'],
  [
    'Windows-1251',
    'd1e8f1f2e5ece020e4eeebe6ede020e2fbe3f0f3e6e0f2fc20e7e0eae0e7fb',
    'Система должна выгружать заказы',
  ],
  [
    'CP949',
    'bdc3bdbac5dbc0ba20c1d6b9aec0bb208c63b9e620b3bbbab8b3bbbedf20c7d1b4d9',
    '시스템은 주문을 똠방 내보내야 한다',
  ],
  ['GBK with no common word', 'b6a9b5a5d7dcb6ee', '订单总额'],
])('%s is decoded', async (_, hex, title) => {
  const spec = Buffer.concat([Buffer.from('- **FR-001**: a\n- **FR-002**: '), Buffer.from(hex, 'hex')]);
  const { findings } = await reportOn({ [SPEC]: spec, [TASKS]: '- [ ] T001 Do it (FR-001)' });
  expect(brief(findings).join()).toContain(title);
});

test.each([
  ['binary', Buffer.from([0, 1, 2, 0, 255, 0, 0, 7]), 'unreadable-file'],
  ['empty', '', 'nothing-recognised'],
])('a %s file is reported, and the others are still checked', async (_, content, rule) => {
  const { findings } = await reportOn({ ...BROKEN, 'specs/002-other/tasks.md': content });
  expect(findings.map((each) => each.rule)).toEqual(expect.arrayContaining([rule, 'unknown-reference']));
});

test.each([
  ['a tab', 'title: A\nagent:\n\tinputs: []\n', 3, /tab/],
  ['a code fence', '```yaml\ntitle: A\n```\n', 1, /code fence/],
  ['a no-break space', 'title: A\nstatus:\u00a0planned\n', 2, /no-break/],
  ['a repeated key', 'title: A\ntitle: B\n', 2, /Duplicate key/],
])('%s in YAML is named on its line', async (_, text, line, cause) => {
  const { findings } = await reportOn({ '.capabilities/a/b.capability.yaml': text });
  expect(findings).toMatchObject([{ line, description: expect.stringMatching(cause) }]);
});

test('YAML values are read as written', async () => {
  const entry = (id, more) =>
    lines(
      `id: ${id}`,
      'title: 1.0',
      'status: planned',
      'summary: 2026-01-01',
      'intent: Why',
      'acceptance: One',
      more,
    );
  const here = project({
    '.capabilities/a.capability.yaml': entry('1.10', 'depends_on: 1.1'),
    '.capabilities/b.capability.yaml': entry('1.1', ''),
  });
  expect((await here.json(['capabilities', 'inspect', '1.10'])).capability).toMatchObject({
    title: '1.0',
    summary: '2026-01-01',
    acceptance: ['One'],
    dependsOn: ['1.1'],
  });
});

describe('where it is run', () => {
  test('names in any case and script, in a monorepo, though git ignores them', async () => {
    const here = project({
      'packages/é b/specs/001-注文/TASKS.MD': BROKEN[TASKS],
      ...FAULTY.kiro.files,
      '.gitignore': '.kiro\n',
    });
    here.commit();
    expect((await here.validate()).specs.map(({ path }) => path)).toEqual([
      '.kiro/specs/export',
      'packages/é b/specs/001-注文',
    ]);
  });

  test('from a subfolder, and through a link', async () => {
    const here = project({ ...BROKEN, 'src/a.ts': '' });
    here.commit();
    symlinkSync(here.root, `${here.home}/link`);
    expect((await here.json(['validate'], { cwd: 'src' })).findings[0].file).toBe(`../${TASKS}`);
    expect((await here.validate(`${here.home}/link/${TASKS}`)).verdict).toBe('FAIL');
  });

  test('a neighbour that is only named openspec does not make the folder above a project', async () => {
    const here = project({
      'openspec/README.md': '# A clone',
      [`shop/${TASKS}`]: BROKEN[TASKS],
      'blog/a.md': '',
    });
    expect((await here.run(['validate'], { cwd: 'blog' })).stdout).not.toContain('T009');
    here.write({ 'openspec/specs/.gitkeep': '' });
    expect((await here.run(['validate'], { cwd: 'blog' })).stdout).toContain('T009');
  });

  test('dependencies, archived changes and templates are skipped', async () => {
    const skipped = [
      'node_modules/x/specs/001-a/tasks.md',
      'openspec/changes/archive/old/tasks.md',
      '.specify/templates/tasks-template.md',
    ];
    const here = project({ ...BROKEN, ...Object.fromEntries(skipped.map((path) => [path, BROKEN[TASKS]])) });
    expect((await here.validate()).specs.map(({ path }) => path)).toEqual(['specs/001-export']);
  });

  test('one named file is read with its siblings', async () => {
    expect(await project(FAULTY.speckit.files).findings('unknown-reference', TASKS)).toEqual([
      expect.stringContaining('FR-002'),
    ]);
  });

  test('a path with backslashes is understood', async () => {
    expect((await project(BROKEN).validate(TASKS.replaceAll('/', '\\'))).verdict).toBe('FAIL');
  });

  test('with no cache folder to write to', async () => {
    const here = project({ ...BROKEN, home: '' });
    chmodSync(here.path('home'), 0o400);
    const env = { HOME: here.path('home'), XDG_CACHE_HOME: here.path('home') };
    expect(await here.json(['validate'], { env })).toEqual(await here.validate());
  });
});

test('a spec that is known by its marker is reported, not skipped, when its encoding cannot be told', async () => {
  const { files, file } = FAULTY.ido4;
  const { findings } = await reportOn({
    ...BROKEN,
    'notes.md': Buffer.concat([Buffer.from(files[file]), Buffer.from('81ff81ff8d90', 'hex')]),
  });
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'unreadable-file', file: 'notes.md' }));
});
