import { describe, expect, test } from 'vitest';
import { declares } from '../../src/code/word-search.js';
import { qualifiedName } from '../../src/code/facts.js';
import { lines } from '../support/project.js';
import { codebase, factsOf } from './support.js';

const symbols = (facts) =>
  facts.symbols.map((symbol) => {
    const fields = symbol.fields?.map(({ name, alias }) => (alias ? `${name}=${alias}` : name)).join(' ');
    const place = `${symbol.line}-${symbol.endLine}`;
    return `${symbol.exported ? '+' : '-'}${symbol.kind} ${qualifiedName(symbol)} ${place}${fields ? ` {${fields}}` : ''}`;
  });
const imports = (facts) => facts.imports.map(({ line, kind, specifier }) => `${line} ${kind} ${specifier}`);
const routes = (facts) => facts.routes.map(({ method, path }) => `${method} ${path}`);
const tests = (facts) => facts.tests.map(({ name }) => name);

describe('TypeScript and JavaScript', () => {
  test('symbols come with their members, fields, bases and first line of documentation', async () => {
    const facts = await factsOf(
      'cart.ts',
      lines(
        '/**',
        ' * A basket of goods.',
        ' */',
        'export class Cart extends Base<Item> implements Priced {',
        '  items = [];',
        '  constructor(private readonly tax: number, rate) { this.rate = rate; }',
        '  private clear() { const local = 1; }',
        '}',
        "export type Item = Named & { sku: string; 'unit-price'?: number };",
        'enum State { Open, Paid = 2 }',
        'const total = () => 0;',
        'export { total };',
        'export default function () {}',
      ),
    );
    expect(symbols(facts)).toEqual([
      '+class Cart 4-8 {items tax rate}',
      '+method Cart.constructor 6-6',
      '-method Cart.clear 7-7',
      '+type Item 9-9 {sku unit-price}',
      '-enum State 10-10 {Open Paid}',
      '+function total 11-11',
      '+function default 13-13',
    ]);
    expect(facts.symbols[0]).toMatchObject({ doc: 'A basket of goods.', bases: ['Base', 'Priced'] });
    expect(facts.symbols[3].bases).toEqual(['Named']);
  });

  test('CommonJS exports count as exports', async () => {
    const text = lines(
      "const fs = require('fs');",
      'function a() {}',
      'function b() {}',
      'module.exports = { a };',
      'exports.c = () => {};',
    );
    expect(symbols(await factsOf('x.cjs', text))).toEqual([
      '+function a 2-2',
      '-function b 3-3',
      '+function c 5-5',
    ]);
  });

  test('every form of import is found, and none in a comment or a string', async () => {
    const facts = await factsOf(
      'x.ts',
      lines(
        "import type { A } from './a.js';",
        "import './b.js';",
        "export * from './c.js';",
        "export type * from './d.js';",
        "import e = require('./e.js');",
        "import f from './f.json' with { type: 'json' };",
        "type G = import('./g.js').G;",
        'const h = () => import(`./h.js`), i = require("./i.js"), j = import(name);',
        "// import k from './k.js';",
        'const l = "import l from \'./l.js\'";',
      ),
    );
    expect(imports(facts)).toEqual([
      '1 import ./a.js',
      '2 import ./b.js',
      '3 re-export ./c.js',
      '4 re-export ./d.js',
      '5 import ./e.js',
      '6 import ./f.json',
      '7 dynamic ./g.js',
      '8 dynamic ./h.js',
      '8 require ./i.js',
    ]);
  });

  test("a server's routes are found, and a client's calls are not", async () => {
    const facts = await factsOf(
      'x.ts',
      lines(
        "app.get('/users', list);",
        "users.delete('/:id', async (request) => {});",
        "router.route('/carts').get(list).post(add);",
        "api.post('/login', body);",
        "cache.get('/key');",
        "@Controller('orders') export class Orders { @Get(':id') one() {} }",
      ),
    );
    expect(routes(facts).sort()).toEqual([
      'DELETE /:id',
      'GET /carts',
      'GET /orders/:id',
      'GET /users',
      'POST /carts',
    ]);
    expect(
      routes(await factsOf('src/app/(shop)/api/[id]/route.ts', 'export async function PUT() {}')),
    ).toEqual(['PUT /api/[id]']);
  });

  test('test names and comments keep their lines', async () => {
    const facts = await factsOf(
      'x.test.ts',
      "/* Covers\r\n * FR-001 */\r\nit.each([1])('pays FR-002', () => {});\r\npattern.test('x');",
    );
    expect(facts.comments).toEqual([
      { text: 'Covers', line: 1 },
      { text: 'FR-001', line: 2 },
    ]);
    expect(facts.tests).toEqual([{ name: 'pays FR-002', line: 3, endLine: 3 }]);
  });

  test("a Vue file's scripts give its imports", async () => {
    const text = lines(
      '<template><p>é</p></template>',
      '<script setup lang="ts">',
      "import A from './A.vue';",
      '</script>',
    );
    expect(imports(await factsOf('B.vue', text))).toEqual(['3 import ./A.vue']);
  });
});

test('Python', async () => {
  const facts = await factsOf(
    'cart.py',
    lines(
      'import os.path, json as j',
      'from ..models import Item',
      'router = APIRouter(prefix="/carts")',
      'class Cart(Base):',
      '    """A basket, see FR-003."""',
      '    owner: str',
      '    def __init__(self): self.items = []',
      '@router.post("/{id}")',
      'async def pay(): importlib.import_module("shop.bank")',
      '@app.route("/old", methods=["PUT"])',
      'def test_old(): pass',
    ),
  );
  expect(symbols(facts)).toEqual([
    '+variable router 3-3',
    '+class Cart 4-7 {owner items}',
    '-method Cart.__init__ 7-7',
    '+function pay 8-9',
    '+function test_old 10-11',
  ]);
  expect(imports(facts)).toEqual([
    '1 import os.path',
    '1 import json',
    '2 import ..models',
    '9 dynamic shop.bank',
  ]);
  expect(routes(facts)).toEqual(['POST /carts/{id}', 'PUT /old']);
  expect(tests(facts)).toEqual(['test_old']);
  expect(facts.comments).toEqual([{ text: 'A basket, see FR-003.', line: 5 }]);
});

test('Go', async () => {
  const facts = await factsOf(
    'cart.go',
    lines(
      'package cart',
      'import ( "fmt"; db "example.com/shop/db" )',
      '// Cart is a basket.',
      'type Cart struct { Base; OwnerID string `json:"owner_id"`; a, b int }',
      'func (c *Cart) total() int { return 0 }',
      'func TestRoutes(t *testing.T) {',
      '  mux.HandleFunc("GET /carts", list)',
      '  v1 := r.Group("/v1")',
      '  { v1.POST("", add) }',
      '  r.Route("/users", func(r chi.Router) { r.Get("/{id}", one) })',
      '  header.Get("/x")',
      '}',
    ),
  );
  expect(symbols(facts)).toEqual([
    '+struct Cart 4-4 {OwnerID=owner_id a b}',
    '-method Cart.total 5-5',
    '+function TestRoutes 6-12',
  ]);
  expect(facts.symbols[0]).toMatchObject({ doc: 'Cart is a basket.', bases: ['Base'] });
  expect(imports(facts)).toEqual(['2 import fmt', '2 import example.com/shop/db']);
  expect(routes(facts)).toEqual(['GET /carts', 'POST /v1', 'GET /users/{id}']);
  expect(tests(facts)).toEqual(['TestRoutes']);
});

test('Rust', async () => {
  const facts = await factsOf(
    'cart.rs',
    lines(
      'use crate::{db::{self, Pool}, web::*};',
      'mod tax;',
      '/// A basket.',
      '#[derive(Debug)]',
      'pub struct Cart { #[serde(rename = "ownerId")] owner: String }',
      'impl Cart { pub fn pay() { crate::bank::charge(); app.route("/carts", get(list).post(add)); } }',
      '#[cfg(test)]',
      'mod tests { use super::*; #[test] fn pays() {} }',
    ),
  );
  expect(symbols(facts)).toEqual(['+struct Cart 4-5 {owner=ownerId}', '+method Cart.pay 6-6']);
  expect(facts.symbols[0].doc).toBe('A basket.');
  expect(imports(facts)).toEqual([
    '1 import crate::db',
    '1 import crate::db::Pool',
    '1 import crate::web',
    '2 module self::tax',
    '6 import crate::bank::charge',
    '8 import self',
  ]);
  expect(facts.imports.filter(({ forTests }) => forTests)).toHaveLength(1);
  expect(routes(facts)).toEqual(['GET /carts', 'POST /carts']);
  expect(tests(facts)).toEqual(['pays']);
});

test('Java', async () => {
  const facts = await factsOf(
    'Carts.java',
    lines(
      'import static com.shop.Tax.rate;',
      'import com.shop.db.*;',
      '@RequestMapping("/carts") public class Carts {',
      '  private com.shop.bank.Bank bank;',
      '  @GetMapping(path = "/{id}") public Cart one() { return null; }',
      '  @Test @DisplayName("pays FR-001") void pays() {}',
      '  record Line(String sku) {}',
      '}',
    ),
  );
  expect(symbols(facts)).toEqual([
    '+class Carts 3-8 {bank}',
    '+method Carts.one 5-5',
    '-method Carts.pays 6-6',
    '-class Carts.Line 7-7 {sku}',
  ]);
  expect(imports(facts)).toEqual([
    '1 import com.shop.Tax.rate',
    '2 import com.shop.db.*',
    '4 import com.shop.bank.Bank',
  ]);
  expect(routes(facts)).toEqual(['GET /carts/{id}']);
  expect(tests(facts)).toEqual(['pays FR-001']);
});

describe('awkward files', () => {
  test('a syntax error costs only the broken part', async () => {
    const facts = await factsOf(
      'x.ts',
      "import a from './a.js';\nexport function ok() {}\nfunction broken( {",
    );
    expect(facts.hasSyntaxErrors).toBe(true);
    expect([imports(facts)[0], symbols(facts)[0]]).toEqual(['1 import ./a.js', '+function ok 2-2']);
  });

  test.each(['x.ts', 'x.py'])('nesting thousands deep does not overflow the stack in %s', async (path) => {
    const facts = await factsOf(path, `x = ${'[\n'.repeat(5000)}${']\n'.repeat(5000)}`);
    expect(facts).toMatchObject({ parsed: true, lines: 10_000 });
  });

  test('a minified or generated file says so', async () => {
    expect(await factsOf('x.js', 'a=1;'.repeat(5000))).toMatchObject({ parsed: false, isGenerated: true });
    expect((await factsOf('x.go', '// Code generated by sqlc. DO NOT EDIT.\npackage x')).isGenerated).toBe(
      true,
    );
    expect((await factsOf('x.ts', '// IDs are generated by the database.\nlet id;')).isGenerated).toBe(false);
  });

  test('a missing or binary file has no facts', async () => {
    const code = await codebase({ 'a.ts': Buffer.from([0, 1, 2, 0, 0, 255, 0, 0]) });
    expect([await code.facts('a.ts'), await code.facts('b.ts')]).toEqual([undefined, undefined]);
  });
});

test('tests are told by their paths', async () => {
  const testPaths = ['a.test.ts', 'a_test.go', 'src/test/java/A.java', 'test_a.py'];
  const others = ['ATestament.java', 'README.md', 'latest.ts', 'src/load-spec.ts'];
  const files = (
    await codebase(Object.fromEntries([...testPaths, ...others].map((path) => [path, ''])))
  ).files();
  expect(files.filter(({ isTest }) => isTest).map(({ path }) => path)).toEqual(testPaths);
  expect(files).toHaveLength(7);
});

test.each([0, 40])('a search finds whole words in any language, among %i other words', async (count) => {
  const code = await codebase({
    'a.ts': 'class Cart {}',
    'b.ts': 'new Cart(Carts)',
    'c.kt': 'class Cart // FR-1',
    'd.ts': 'MyCart; FR-10',
  });
  const found = code.search(['Cart', 'FR-1', ...Array.from({ length: count }, (_, at) => `other${at}`)]);
  expect([found.get('Cart'), found.get('FR-1')]).toEqual([['a.ts', 'b.ts', 'c.kt'], ['c.kt']]);
});

test.each([
  ['class Cart {}', true],
  ['func (s *Shop) Cart() error {', true],
  ['  public async Task<int> Cart(int id) {', true],
  ['  Cart = async (id) => {', true],
  ['new Cart(Carts)', false],
  ['  if (Cart(id)) {', false],
  ['import type Cart from "./cart"', false],
  ['// the class Cart holds it', false],
  ['class Carts {}', false],
])('whether %s declares Cart', (text, expected) => {
  expect(declares(text, 'Cart')).toBe(expected);
});
