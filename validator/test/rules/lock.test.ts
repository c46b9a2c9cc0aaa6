import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../support/project.js';
import * as first from './lock-version-1.js';

const TASKS = 'specs/001-cart/tasks.md';
const declared = (name, value) => `export function ${name}() {\n  return ${value};\n}\n\n`;
const CART = declared('total', 1) + declared('count', 2) + declared('clear', 3);
const FILES = {
  [TASKS]: lines('- [x] T001 Sum the lines in `src/cart.ts`', '- [x] T002 Count them in `src/cart.ts`'),
  'src/cart.ts': CART,
};

const edit = (here, file, from, to) => here.write({ [file]: here.read(file).replace(from, to) });
const found = async (here) =>
  brief((await here.validate()).findings.filter(({ rule }) => rule === 'drift' || rule.endsWith('-lock')));

async function accepted(files = FILES) {
  const here = project(files);
  await here.json(['accept']);
  return here;
}

const SPEC = 'specs/001-cart/spec.md';
const required = (what, code, file = 'src/cart.ts') => ({
  [SPEC]: lines('## Requirements', `- **FR-001**: It MUST ${what}`),
  [TASKS]: lines(`- [x] T001 Build it in \`${file}\` (FR-001)`),
  [file]: code,
});
const filler = (count) => Array.from({ length: count }, (_, at) => declared(`step${at}`, 'null')).join('');
const LONG = filler(20);

const ADD_TAX = `export function addTax(net, rate) {
  if (net < 0) throw new Error('The cart is empty');
  return net * rate;
}
`;

describe('under a requirement', () => {
  test.each([
    [
      'a value in a function that it names',
      'give the total',
      CART + filler(10),
      '1;',
      '9;',
      'total in src/cart.ts changed',
    ],
    ['an operator in a function that it describes', 'add the tax', ADD_TAX + LONG, '<', '<=', 'addTax in'],
    ['a check that is cut', 'add the tax', ADD_TAX + LONG, /if .*/, '', 'addTax in'],
    [
      'a named function that goes',
      'call addTax',
      ADD_TAX + LONG,
      ADD_TAX,
      '',
      'addTax in src/cart.ts is gone',
    ],
    [
      'a value in a function that cites it',
      'keep a cart',
      `${LONG}// FR-001\n${CART}`,
      '1;',
      '9;',
      'total in',
    ],
    [
      'a number that it states',
      'keep it 30 days',
      declared('life', 30) + LONG,
      '30',
      '45',
      'lost 30, stated',
    ],
    ['a digit that it states', 'try 5 times', declared('most', 5) + LONG, '5', '8', 'lost 5, stated'],
    ['a rare number', 'weigh it by 0.60', declared('a', 0.6) + LONG, '0.6', 'weight()', 'lost 0.6,'],
    [
      'one of two like numbers',
      'weigh it by 0.60',
      declared('a', '0.6 + 0.6') + LONG,
      '0.6',
      '0.8',
      'lost 0.6,',
    ],
    [
      'a word that it states',
      'start an order as pending',
      declared('startOrder', '"pending"') + LONG,
      'pending',
      'paid',
      'startOrder in',
    ],
    ['a message', 'say "The cart is empty"', ADD_TAX + LONG, /'The.*'/, 'oops', 'lost "The cart is empty",'],
    ['a field', 'give netTotal', declared('a', '{ netTotal }') + LONG, 'netTotal', 'sum', 'lost netTotal,'],
    ['a route', 'serve /v1/cart', declared('a', '"/v1/cart"') + LONG, 'v1', 'v2', 'lost /v1/cart,'],
  ])('a change to %s is drift', async (_, what, code, from, to, said) => {
    const here = edit(await accepted(required(what, code)), 'src/cart.ts', from, to);
    expect(await found(here)).toEqual([expect.stringMatching(`^WARNING ${SPEC}:2 .*${said}`)]);
  });

  test.each([
    ['a new parameter', 'add the tax', ADD_TAX, 'rate)', 'rate, region)'],
    ['a reworded message', 'add the tax', ADD_TAX, 'is empty', 'has no lines'],
    ['a parameter that goes', 'add the tax', ADD_TAX, ', rate)', ')'],
    ['a function that becomes async', 'add the tax', ADD_TAX, 'function', 'async function'],
    ['a new check', 'add the tax', ADD_TAX, 'return', 'if (!rate) return net;\n  return'],
    ['a call to a helper', 'add the tax', ADD_TAX, 'net * rate', 'times(net, rate)'],
    ['a margin of the size of its limit', 'show 10 lines', declared('box', '{ margin: 10 }'), '10', '12'],
    ['a number that gets a name', 'show 15 lines', declared('size', 15), '15', 'PAGE_SIZE'],
    ['a route that gets a base', 'serve /api/v1/cart', declared('a', '"/api/v1/cart"'), '"/api', 'base + "'],
  ])('%s is a note', async (_, what, code, from, to) => {
    const here = edit(await accepted(required(what, code + LONG)), 'src/cart.ts', from, to);
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*:2 \w+ in src\/cart.ts changed/)]);
  });

  test('a function that moves and changes, or a message that goes to a table, is a note', async () => {
    const here = await accepted(required('add the tax, or say "The cart is empty"', ADD_TAX + LONG));
    edit(here, 'src/cart.ts', ADD_TAX, '').write({
      'src/tax.ts': ADD_TAX.replace(/'The.*'/, "say('empty')"),
      'locales/en.json': '{ "empty": "The cart is empty" }',
    });
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*addTax in src\/cart.ts is gone/)]);
  });

  test.each([
    ['keep a cart', 'INFO'],
    ['keep a cart in cart.ts', 'WARNING'],
  ])('to %s, a file that is merged into another is %s', async (what, severity) => {
    const here = await accepted(required(what, ADD_TAX));
    rmSync(here.path('src/cart.ts'));
    here.write({ 'src/shop.ts': LONG + ADD_TAX.replace('net * rate', 'times(net, rate)') });
    expect(await found(here)).toEqual([expect.stringMatching(`^${severity} .*src/cart.ts is gone`)]);
  });

  test('a file that is rewritten in another folder is a note', async () => {
    const here = await accepted(
      required('keep a cart', ADD_TAX + declared('oldRate', 1) + declared('oldBase', 2)),
    );
    rmSync(here.path('src/cart.ts'));
    here.write({ 'lib/cart.ts': declared('addTax', 'rates()') });
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*src\/cart.ts is gone/)]);
  });

  test('a lock without sketches shows no false drift, and still misses a stated name', async () => {
    const here = await accepted(required('call addTax', ADD_TAX + LONG));
    expect(await found(edit(here, 'specgraph.lock', /,"sketch":"[^"]*"/g, ''))).toEqual([]);
    edit(here, 'src/cart.ts', 'addTax', 'levy');
    expect(await found(here)).toEqual([expect.stringMatching(/^WARNING .*lost addTax/)]);
  });

  test('a spec that is rewritten is one finding', async () => {
    const here = await accepted({
      ...required('keep a cart\n- **FR-002**: It MUST keep a list', CART),
      [TASKS]: lines('- [x] T001 Build it in `src/cart.ts` (FR-001, FR-002)'),
    });
    expect(await found(edit(here, SPEC, /keep/g, 'print'))).toEqual([
      expect.stringMatching(/^WARNING .* The text of FR-001 and FR-002 changed/),
    ]);
  });

  test.each([
    ['a value in a short file that it says nothing of', 'keep a cart', CART + filler(10), '1;', '9;'],
    ['the loss of a function that it only describes', 'add the tax', ADD_TAX + LONG, ADD_TAX, ''],
  ])('%s is too seldom drift to be more than a note', async (_, what, code, from, to) => {
    const here = edit(await accepted(required(what, code)), 'src/cart.ts', from, to);
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*:2 \w+ in src\/cart.ts /)]);
  });

  test('a change elsewhere in a long file is a note', async () => {
    const here = edit(await accepted(required('add the tax', CART + LONG)), 'src/cart.ts', '1;', '9;');
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*:2 total in src\/cart.ts changed/)]);
  });

  test('that reaches many files, a change to a function that it does not describe is a note', async () => {
    const others = ['src/a.ts', 'src/b.ts', 'src/c.ts'];
    const here = await accepted({
      ...required('keep a cart', CART + filler(10)),
      ...Object.fromEntries(others.map((file) => [file, 'export {};'])),
      [TASKS]: lines(
        ...['src/cart.ts', ...others].map((file, at) => `- [x] T00${at} Build \`${file}\` (FR-001)`),
      ),
    });
    edit(here, 'src/cart.ts', '1;', '9;');
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*:2 total in src\/cart.ts changed/)]);
  });

  test('a new entry in the decorator of a tiny class is a note', async () => {
    const here = await accepted(required('keep a cart', '@Module({ imports: [Tax] })\nexport class Shop {}'));
    expect(await found(edit(here, 'src/cart.ts', 'Tax', 'Tax, Cache'))).toEqual([
      expect.stringMatching(/^INFO /),
    ]);
  });

  test('a longer list of exports is no change', async () => {
    const here = await accepted(required('keep a cart', `${CART}export { a } from './a.js';`));
    expect(await found(edit(here, 'src/cart.ts', '{ a }', '{ a, b }'))).toEqual([]);
  });

  test('a file that is rewritten in another language is a note', async () => {
    const here = await accepted(required('keep a cart', CART, 'src/cart.js'));
    rmSync(here.path('src/cart.js'));
    here.write({ 'src/cart.ts': CART.replaceAll('()', '(cart: Cart)') });
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*src\/cart.js is gone/)]);
  });

  test('casts, return types, class names, test hooks and debug output are no change', async () => {
    const plain = 'export function Sum(cart) { return <b title="Sum">{cart.sum}</b>; }';
    const here = await accepted(required('show the sum', plain, 'src/Sum.tsx'));
    here.write({
      'src/Sum.tsx': `export function Sum(cart): Element {
        console.log(cart);
        return <b title="Sum" className="big" data-testid="sum">{(cart as Cart).sum!}</b>;
      }`,
    });
    expect(await found(here)).toEqual([]);
    edit(here, 'src/Sum.tsx', '"Sum"', '"Total"');
    expect(await found(here)).toEqual([expect.stringMatching(/^WARNING .* Sum in src\/Sum.tsx changed/)]);
  });
});

test.each([
  ['an open task speaks', ['[ ] T001 Keep it 30 days in `src/cart.ts`'], 'WARNING'],
  ['a ticked task is history', ['[x] T001 Keep it 30 days in `src/cart.ts`'], 'INFO'],
  [
    'a plan that was built unticked is history',
    ['[ ] T001 Create `src/cart.ts`, to last 30 days', '[ ] T002 Create `src/tax.ts`'],
    'INFO',
  ],
])('%s', async (_, tasks, severity) => {
  const here = await accepted({
    [TASKS]: lines(...tasks.map((task) => `- ${task}`)),
    'src/cart.ts': declared('life', 30) + LONG,
    'src/tax.ts': declared('tax', 4),
  });
  edit(here, 'src/cart.ts', '30', '45');
  expect(await found(here)).toEqual([
    expect.stringMatching(`^${severity} ${TASKS}:1 life in src/cart.ts changed`),
  ]);
});

describe('code', () => {
  test('a declaration that is added, reordered or moved to another file is no drift', async () => {
    const here = await accepted();
    here.write({
      'src/cart.ts': declared('count', 2) + declared('tax', 4) + declared('total', 1),
      'src/clear.ts': declared('clear', 3),
    });
    expect(await found(here)).toEqual([]);
  });

  test('one finding for a file names what changed, what is gone and the items', async () => {
    const here = await accepted();
    here.write({ 'src/cart.ts': declared('total', 9) + declared('count', 2) });
    expect(await found(here)).toEqual([
      `WARNING ${TASKS}:1 total in src/cart.ts changed, and clear is gone, since they were accepted, but the text of T001 and T002 did not change`,
    ]);
  });

  test('a change that a later spec asked for is a note', async () => {
    const here = await accepted();
    here.write({ 'specs/002-tax/tasks.md': lines('- [x] T001 Add tax in `src/cart.ts`') });
    edit(here, 'src/cart.ts', '1', '1.2');
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .* with the work on specs\/002-tax$/)]);
  });

  test('an inferred link is not watched', async () => {
    const here = await accepted({
      ...FILES,
      [TASKS]: `${FILES[TASKS]}- [x] T003 Write the \`CouponBook\` class\n`,
      'src/coupons.ts': 'export class CouponBook {}\n',
    });
    expect(JSON.stringify(await here.json(['trace']))).toContain('src/coupons.ts');
    expect(here.read('specgraph.lock')).not.toContain('coupons');
  });

  test('accepting one item leaves the others as they were', async () => {
    const here = await accepted();
    edit(here, 'src/cart.ts', '1', '9');
    await here.json(['accept', 'T001']);
    expect(await found(here)).toEqual([expect.stringMatching(/:2 total .* the text of T002 did not$/)]);
    await here.json(['accept', 'src/cart.ts']);
    expect(await found(here)).toEqual([]);
  });

  test('the command that is suggested for a deleted file settles it', async () => {
    const here = await accepted(required('keep a cart', CART));
    rmSync(here.path('src/cart.ts'));
    const { suggestion } = (await here.validate()).findings.find(({ rule }) => rule === 'drift');
    expect(suggestion).toContain('`specgraph accept src/cart.ts`');
    await here.json(['accept', 'src/cart.ts']);
    expect(await found(here)).toEqual([]);
  });
});

describe('a spec', () => {
  const OTHER = { 'specs/009-help/tasks.md': lines('- [ ] T001 Explain it') };

  test.each([
    ['specs/002-basket/tasks.md', 'specs/002-basket/tasks.md:1'],
    ['specs/archive/001-cart/tasks.md', 'specgraph.lock:'],
  ])('that moved to %s is still watched', async (file, place) => {
    const here = await accepted({ ...FILES, ...OTHER });
    rmSync(here.path('specs/001-cart'), { recursive: true });
    here.write({ [file]: FILES[TASKS] });
    expect(await found(here)).toEqual([]);
    await here.json(['accept']);
    edit(here, 'src/cart.ts', '1', '9');
    expect(await found(here)).toEqual([expect.stringContaining(`WARNING ${place}`)]);
  });

  test('that its format knows only by its place is followed into an archive', async () => {
    const plan = lines('## Phase 1', '- [x] Task: Sum the lines in `src/cart.ts`');
    const here = await accepted({ ...OTHER, 'conductor/tracks/cart/plan.md': plan, 'src/cart.ts': CART });
    rmSync(here.path('conductor/tracks'), { recursive: true });
    edit(here.write({ 'conductor/archive/cart/plan.md': plan }), 'src/cart.ts', '1', '9');
    expect(await found(here)).toEqual([expect.stringMatching(/^WARNING \S+ total in src\/cart.ts changed/)]);
  });

  test('whose task was removed gets a note', async () => {
    const here = edit(await accepted(), TASKS, /.*T002.*/, '');
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*T002 left the spec/)]);
  });

  test('whose task was annotated gets a note', async () => {
    const here = edit(await accepted(), TASKS, 'Count them', 'Count them [68b318c]');
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO \S+:2 The text of T002 /)]);
  });

  test('that an archived change reworded gets a note', async () => {
    const main = 'openspec/specs/cart/spec.md';
    const requirement = (what) =>
      lines(
        '### Requirement: Totals',
        `It SHALL ${what} in \`src/cart.ts\`.`,
        '#### Scenario: One',
        '- **WHEN** asked',
      );
    const here = await accepted({ [main]: `## Requirements\n${requirement('sum')}`, 'src/cart.ts': CART });
    expect(await found(edit(here, main, 'sum', 'round'))).toEqual([
      expect.stringMatching(/^WARNING .*The text/),
    ]);
    here.write({
      'openspec/changes/archive/2026-01-05-round/specs/cart/spec.md': `## MODIFIED Requirements\n${requirement('round')}`,
    });
    expect(await found(here)).toEqual([expect.stringMatching(/^INFO .*The text/)]);
  });

  test('that is gone is reported until it is accepted', async () => {
    const here = await accepted({ ...FILES, ...OTHER });
    rmSync(here.path('specs/001-cart'), { recursive: true });
    expect(await found(here)).toEqual([
      expect.stringMatching(
        /^WARNING specgraph.lock:\d+ .* 2 links of specs\/001-cart, which matches no spec/,
      ),
    ]);
    await here.json(['accept', 'specs/001-cart']);
    expect(await found(here)).toEqual([]);
  });

  test('that the config leaves out keeps its lines', async () => {
    const here = await accepted({ ...FILES, ...OTHER });
    const lock = here.read('specgraph.lock');
    await here.write({ 'specgraph.yaml': 'ignore: [specs/001-cart/**]\n' }).json(['accept']);
    expect([here.read('specgraph.lock'), await found(here)]).toEqual([lock, []]);
  });
});

describe('two branches', () => {
  async function branches(ours, theirs) {
    const here = (await accepted()).commit();
    for (const [branch, change] of Object.entries({ theirs, ours })) {
      here.git('checkout', '-q', '-b', branch, 'main');
      await edit(here, 'src/cart.ts', ...change).json(['accept']);
      here.commit();
    }
    return here;
  }

  test('that change neighbouring declarations merge', async () => {
    const here = await branches(['1', '8'], ['2', '9']);
    here.git('merge', 'theirs');
    expect(await found(here)).toEqual([]);
  });

  test('that conflict are mended by accept, which keeps either side and accepts nothing new', async () => {
    const here = await branches(['1', '8'], ['1', '9']);
    expect(() => here.git('merge', 'theirs')).toThrow();
    here.git('checkout', '--theirs', 'src/cart.ts');
    expect(await found(here)).toEqual([expect.stringMatching(/^ISSUE .* merge-conflict markers/)]);
    await edit(here, 'src/cart.ts', '3', '7').json(['accept', 'specgraph.lock']);
    expect(await found(here)).toEqual([expect.stringMatching(/^WARNING \S+ clear in src\/cart.ts changed/)]);
  });
});

test('a version 1 lock shows no false drift, shows true drift, and survives a partial accept', async () => {
  const here = project({ ...first.FILES, 'specgraph.lock': first.LOCK });
  expect(await found(here)).toEqual([]);
  edit(here, 'src/tax.go', '20', '21');
  const drift = [expect.stringMatching(/^WARNING \S+tasks.md:2 src\/tax.go changed/)];
  expect(await found(here)).toEqual(drift);
  await here.json(['accept', 'specs/001-export']);
  expect(here.read('specgraph.lock')).toMatch(/^# specgraph.lock version 2/);
  expect(await found(here)).toEqual(drift);
});

test.each([
  ['# specgraph.lock version 3\n', 'is version 3'],
  ['# specgraph.lock version 2\n{"spec":\n', 'damaged line (line 2)'],
])('accept leaves a lock that it cannot read (%#)', async (lock, cause) => {
  const here = project({ ...FILES, 'specgraph.lock': lock });
  expect(await here.run(['accept'])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  expect(here.read('specgraph.lock')).toBe(lock);
});
