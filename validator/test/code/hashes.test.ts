import { expect, test } from 'vitest';
import { factsOf } from './support.js';

const hashOf = async (path, text) => (await factsOf(path, text)).hash;

test.each([
  ['x.ts', "const a = f('it\\'s', 1.50); // why", 'const a = f(\r\n  "it\'s",\r\n  1.5,\r\n)'],
  ['x.ts', 'const f = x => a && b || new C', 'const f = (x) => (a && b) || new C();'],
  [
    'x.ts',
    "type T = 'a' | 'b'; interface I { 'a': 1, b: 2 }",
    "type T =\n | 'a'\n | 'b'\ninterface I { a: 1; b: 2; }",
  ],
  [
    'x.ts',
    "import { b, a } from 'y'; import 'x'; if (a) b()",
    "import 'x'; import { a, b } from 'y'; if (a) { b() }",
  ],
  [
    'x.tsx',
    'const a = <p id="x">Hi <b>you</b></p>',
    "const a = (\n<p id='x'>\n Hi{' '}\n <b>you</b>\n</p>\n)",
  ],
  [
    'x.py',
    "class A():\n  'Old.'\n  def f(s): return 'a', 1",
    'class A:\n    """New."""\n\n    def f(\n        s,\n    ):\n        return ("a", 1)  # why',
  ],
  [
    'x.py',
    'def f():\n  import b\n  import a\n  x: d[a] | None = 1',
    'def f():\n  import a\n  import b\n  x: (\n d[a] | None\n) = 1',
  ],
  [
    'x.go',
    'package a\nimport "x"\nfunc f() { g(1); h() }',
    'package a\n\nimport (\n\t"x"\n)\n\nfunc f() {\n\tg(\n1,\n)\n\th()\n}\n',
  ],
  [
    'x.rs',
    'use a::{c, b}; fn f() { match x { A => g(), } }',
    'use a::{b, c};\nfn f() {\n match x {\n A => {\n g()\n }\n }\n}',
  ],
  [
    'X.java',
    'class X { static public int f(){return 1;} }',
    'class X {\n /** Doc. */\n public static int f() {\n return 1;\n }\n}',
  ],
  ['x.kt', "fun f(a: Int) = g('x')", '// Why.\nfun f(\n  a: Int,\n) = g("x")'],
])('reformatting keeps the hash: %s %s', async (path, before, after) => {
  expect(await hashOf(path, after)).toBe(await hashOf(path, before));
});

test.each([
  ['x.ts', 'x = (a + b) * c', 'x = a + b * c'],
  ['x.ts', "x = 'a b'", "x = 'ab'"],
  ['x.ts', "x = 'a'", 'x = a'],
  ['x.ts', "x = '// a'", "x = '// b'"],
  ['x.ts', 'x = `a ${b}`', 'x = `a${b}`'],
  ['x.ts', 'f(a, b)', 'f(b, a)'],
  ['x.ts', 'f(a)', 'f(a)()'],
  ['x.ts', 'x = () => f()', 'x = () => { f() }'],
  ['x.ts', 'if (a) { b(); c() }', 'if (a) b(); c()'],
  ['x.ts', 'type T = A | B', 'type T = A & B'],
  ['x.py', 'if a:\n  b()\n  c()', 'if a:\n  b()\nc()'],
  ['x.py', 'x = (a,)', 'x = (a)'],
  ['x.py', 'x = f"{a}"', 'x = "{a}"'],
  ['x.py', 'x = 1.0', 'x = 1'],
  ['x.go', 'package a\nvar x = a < b', 'package a\nvar x = a <= b'],
  ['x.rs', 'fn f() { g!("a\\n b") }', 'fn f() { g!("a\\n c") }'],
  ['X.java', 'class X { int a = 1; }', 'class X { long a = 1; }'],
  ['x.kt', 'val a = 1', 'val a = 2'],
])('a change of meaning changes the hash: %s %s', async (path, before, after) => {
  expect(await hashOf(path, after)).not.toBe(await hashOf(path, before));
});

test("a symbol's hash follows that symbol alone, wherever it moves", async () => {
  const hashes = async (text) =>
    Object.fromEntries((await factsOf('x.ts', text)).symbols.map(({ name, hash }) => [name, hash]));
  const before = await hashes('function a() { return 1 }\nclass B { c() {} d() {} }');
  const after = await hashes('class B { c() { go() } d() {} }\n\nfunction a() { return 1 }');
  expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual(['B', 'c']);
});
