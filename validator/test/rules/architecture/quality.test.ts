import { expect, test } from 'vitest';
import { lines, project } from '../../support/project.js';

/** Each line that ends in `//! rule` must get that finding, and no other line any. */
async function expectMarked(path, source, thresholds = '') {
  const marked = source.flatMap((text, at) =>
    text.includes('//!') ? `${at + 1} ${text.split('//! ')[1]}` : [],
  );
  const { findings } = await project({
    'specgraph.yaml': `components: [{ name: app, in: src }]\nthresholds: { ${thresholds} }`,
    [path]: lines(...source.map((text) => text.split('//!')[0])),
  }).validate();
  expect(
    findings.map(({ line, rule, severity }) => `${line} ${rule}${severity === 'INFO' ? ' note' : ''}`),
  ).toEqual(marked);
}

test('length counts code, but not comments, markup, long strings or inner functions', async () => {
  await expectMarked(
    'src/a.tsx',
    [
      'function long() { //! long-function',
      'a();',
      'b();',
      'c();',
      '}',
      'function padded() {',
      '// why',
      '',
      'a(`',
      'x',
      'y`);',
      'b();',
      '}',
      'function View() {',
      'return <p>',
      '<a />',
      '<b />',
      '</p>;',
      '}',
      'function factory() {',
      'return () => {',
      'a();',
      'b();',
      '};',
      '}',
    ],
    'function_lines: 4',
  );
});

test('parameters and branches in TypeScript', async () => {
  await expectMarked(
    'src/a.ts',
    [
      'const three = (a, b, c) => 1; //! too-many-parameters',
      'function two(this: X, a, { b, c }) {}',
      'class A { constructor(private a, private b, readonly c) {} }',
      'function knot(a) { if (a && b) for (;;) c(); } //! complex-function',
      'function flat(a) { return a?.b ?? c ?? d ?? list.map((x) => (x ? 1 : 2)); }',
    ],
    'parameters: 2, complexity: 3',
  );
});

test('sizes in Go', async () => {
  await expectMarked(
    'src/a.go',
    [
      'package a //! oversized-module',
      'func (r R) two(a, b int) {}',
      'func three(a, b int, c ...string) {} //! too-many-parameters',
      'func knot() { switch x { case 1: a(); case 2: b(); case 3: c() } } //! complex-function',
    ],
    'parameters: 2, complexity: 3, module_lines: 3',
  );
});

test('swallowed errors', async () => {
  await expectMarked('src/a.js', [
    'try { a() } catch {} //! swallowed-error',
    'b().catch(() => {}); //! swallowed-error',
    'try { a() } catch { return false }',
    'try { a() } catch { /* the cache is optional */ }',
  ]);
  await expectMarked('src/a.go', [
    'package a',
    'func a() error {',
    '  if err != nil {} //! swallowed-error',
    '  if err := b(); err != nil { return nil } //! swallowed-error',
    '  _ = err //! swallowed-error',
    '  if err != nil { return err }',
    '}',
    'func find() *Row { if err != nil { return nil } }',
  ]);
});

test('SQL built from text', async () => {
  await expectMarked('src/a.ts', [
    "q(`SELECT * FROM users WHERE name = '${name}'`); //! sql-concatenation",
    "q('insert into users values (1, ' + name + ')'); //! sql-concatenation",
    "query += ' AND name LIKE ' + name; //! sql-concatenation",
    'q(`SELECT * FROM ${table}`); //! sql-concatenation note',
    'q(sql`SELECT * FROM users WHERE name = ${name}`);',
    "q('SELECT * FROM users ' + 'WHERE id = $1');",
    'q(`SELECT ${COLUMNS} FROM users WHERE id IN (${placeholders}) AND a = $${index}`);',
    'say(`Select a file from the list = ${name}`);',
  ]);
  await expectMarked('src/a.go', [
    'package a',
    'func a() {',
    '  q(fmt.Sprintf("DELETE FROM users WHERE age = %d AND name = \'%s\'", age, name)) //! sql-concatenation',
    '  q("UPDATE users SET name = " + name) //! sql-concatenation',
    '  q(fmt.Sprintf("SELECT a FROM users WHERE id = $%d", index))',
    '}',
  ]);
});

test('exported mutable state', async () => {
  await expectMarked('src/a.ts', [
    'export let count = 0; //! mutable-export',
    'export const cache = new Map<string, Row>(); //! mutable-export',
    'let later; //! mutable-export',
    'export { later };',
    'let hidden = 0;',
    'export const NONE = [], names = new Set(["a"]);',
    'export const none: readonly Row[] = [];',
    'export declare let ambient: number;',
  ]);
  await expectMarked('src/a.go', [
    'package a',
    'var Cache = map[string]int{} //! mutable-export',
    'var DB *sql.DB //! mutable-export',
    'var Current = load() //! mutable-export',
    'func reload() { Current = load() }',
    'var ErrGone = errors.New("gone")',
    'var Pattern = regexp.MustCompile("a")',
    'var Version = "dev"',
    'var hidden int',
  ]);
});
