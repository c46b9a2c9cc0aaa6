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

test.each([
  [
    'x.ts',
    "import { a, b } from './a.js'; a(b)",
    "import { b } from '@/b'; import { a } from '../lib/a.js'; a(b)",
  ],
  ['x.ts', "export * from './a.js'; f(import('./b.js'))", "export * from './lib/a.js'; f(import('../b.js'))"],
  ['x.js', "const a = require('./a')", "const a = require('./lib/a')"],
  ['x.py', 'from cart import total\ntotal()', 'from shop.cart import total\ntotal()'],
  ['x.py', 'import cart\ncart.total()', 'from shop import cart\ncart.total()'],
  [
    'x.go',
    'package a\nimport "x.io/s/cart"\nvar n = cart.N',
    'package b\nimport "x.io/s/pkg/cart"\nvar n = cart.N',
  ],
  [
    'x.rs',
    'mod cart; use crate::cart::total; fn f() {}',
    'mod shop; use super::shop::cart::total; fn f() {}',
  ],
  ['X.java', 'package a; class X { Cart c; }', 'package b; import a.Cart; class X { Cart c; }'],
  ['x.kt', 'package a\nimport a.Cart\nval c = Cart()', 'package b\nimport shop.Cart\nval c = Cart()'],
  [
    'x.vue',
    "<script>\nimport A from './A.vue'\n</script>",
    "<script>\nimport A from '../ui/A.vue'\n</script>",
  ],
])('the imports that a move changes keep the hash: %s %s', async (path, before, after) => {
  expect(await hashOf(path, after)).toBe(await hashOf(path, before));
});

test.each([
  ['x.ts', "import { hash } from 'bcrypt'", "import { hash } from 'argon2'"],
  ['x.ts', "import { md5 as h } from './h.js'", "import { sha256 as h } from './h.js'"],
  ['x.ts', "read('./a.txt')", "read('./b.txt')"],
  ['x.py', 'from hashlib import md5 as h', 'from hashlib import sha256 as h'],
  ['x.go', 'package a\nimport "math/rand"', 'package a\nimport "crypto/rand"'],
  ['x.rs', 'use std::sync::Mutex;', 'use tokio::sync::Mutex;'],
  ['x.rs', 'mod a { fn f() { 1 } }', 'mod a { fn f() { 2 } }'],
  ['x.cs', 'using var a = Open();', 'using var a = Create();'],
])('importing something else changes the hash: %s %s', async (path, before, after) => {
  expect(await hashOf(path, after)).not.toBe(await hashOf(path, before));
});

test("a symbol's hash follows that symbol alone, wherever it moves", async () => {
  const hashes = async (text) =>
    Object.fromEntries((await factsOf('x.ts', text)).symbols.map(({ name, hash }) => [name, hash]));
  const before = await hashes('function a() { return 1 }\nclass B { c() {} d() {} }');
  const after = await hashes('class B { c() { go() } d() {} }\n\nfunction a() { return 1 }');
  expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual(['B', 'c']);
});
