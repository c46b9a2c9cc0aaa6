import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { brief, lines, project } from '../support/project.js';

const [SPEC, TASKS] = ['specs/001-cart/spec.md', 'specs/001-cart/tasks.md'];
const required = (what, file, code, task = `Build it in \`${file}\``) => ({
  [SPEC]: lines('## Requirements', `- **FR-001**: It MUST ${what}`),
  [TASKS]: lines(`- [x] T001 ${task} (FR-001)`),
  [file]: code,
});
const LONG = Array.from({ length: 60 }, (_, at) => `export const step${at} = null;\n`).join('');

const edit = (here, file, from, to) => here.write({ [file]: here.read(file).replace(from, to) });
const found = async (here) =>
  brief((await here.validate()).findings.filter(({ rule }) => rule === 'drift' || rule.endsWith('-lock')));
const one = (pattern) => [expect.stringMatching(pattern)];

async function accepted(files) {
  const here = project(files);
  await here.json(['accept']);
  return here;
}

describe('a component', () => {
  const VUE = lines(
    '<script setup lang="ts">',
    'const label = "Sum"',
    'function addTax(net) { return net * 2 }',
    '</script>',
    '<template><b class="big">{{ label }}</b></template>',
    '<style>b { margin: 1px; }</style>',
  );
  const FILES = required('add the tax', 'src/Sum.vue', VUE);

  test('has its script read as code, and its styling left out', async () => {
    const here = await accepted(FILES);
    edit(here, 'src/Sum.vue', 'function', 'const rate = 3\nfunction');
    expect(await found(edit(here, 'src/Sum.vue', /big|1px/g, 'small'))).toEqual([]);
    expect(await found(edit(here, 'src/Sum.vue', '* 2', '/ 2'))).toEqual(
      one(/^WARNING \S+ addTax in src\/Sum.vue changed/),
    );
  });

  test('in a lock with guessed parts shows no false drift, and no guessed name', async () => {
    const here = project({
      ...FILES,
      'specgraph.lock': lines(
        '# specgraph.lock version 2',
        '{"file":"src/Sum.vue","name":"lang","hash":"9c5a7747fee6"}',
        '{"file":"src/Sum.vue","name":"class","hash":"4106283eb829"}',
        '{"file":"src/Sum.vue","name":"b","hash":"ad24b35ae867"}',
        '{"file":"src/Sum.vue","name":"","hash":"9ade7b1059df"}',
        '{"spec":"specs/001-cart","whole":true}',
        '{"spec":"specs/001-cart","item":"FR-001","file":"src/Sum.vue","text":"884fe797930c"}',
        '{"spec":"specs/001-cart","item":"T001","file":"src/Sum.vue","text":"ae8c331db357"}',
      ),
    });
    expect(await found(here)).toEqual([]);
    expect(await found(edit(here, 'src/Sum.vue', 'big', 'small'))).toEqual(
      one(/^INFO \S+ src\/Sum.vue changed/),
    );
  });
});

test.each([
  ['src/cart.go', 'package cart\nfunc Add(item interface{}) {}\n', 'interface{}', 'any'],
  ['src/cart.go', 'package cart\nfunc Add(item any) {}\n', 'any', 'interface{}'],
  ['src/cart.py', 'def add(item: Book) -> Book:\n    return item\n', /Book/g, 'Product'],
  ['src/cart.ts', 'export function add(item: Book) { return item; }', 'Book', 'Product'],
])('a respelled type in %s is no change (%#)', async (file, code, from, to) => {
  const here = await accepted(required('add a book', file, code));
  expect(await found(edit(here, file, from, to))).toEqual([]);
});

test('a limit in an annotation is watched', async () => {
  const here = await accepted(
    required('page', 'src/a.py', 'def page(size: Annotated[int, Max(9)]):\n    pass\n'),
  );
  expect(await found(edit(here, 'src/a.py', '9', '7'))).toEqual(one(/^WARNING/));
});

test.each([
  ['keep a cart', /^INFO .*, and no conflict with a requirement or an open task was found$/],
  ['give each cart a due date', /^WARNING .*Cart.dueDate in/],
])('to %s, a field becomes optional', async (what, said) => {
  const here = await accepted(required(what, 'src/cart.ts', 'export interface Cart { dueDate: Date }'));
  expect(await found(edit(here, 'src/cart.ts', ':', '?:'))).toEqual(one(said));
});

test.each([
  ['taxRateTable', 'INFO'],
  ['shippingTable', 'WARNING'],
])('a declaration that gives way to %s is %s', async (name, severity) => {
  const here = await accepted(
    required('have a tax rate map', 'src/cart.ts', `const taxRateMap = [];\n${LONG}`),
  );
  edit(here, 'src/cart.ts', 'taxRateMap = []', `${name} = load()`);
  expect(await found(here)).toEqual(one(`^${severity} .*taxRateMap in src/cart.ts is gone`));
});

test('a declaration that only changes its name is a note', async () => {
  const here = await accepted(
    required('add the tax', 'src/cart.ts', `const addTax = (net) => net;\n${LONG}`),
  );
  expect(await found(edit(here, 'src/cart.ts', 'addTax', 'levy'))).toEqual(one(/^INFO/));
});

test('a word of the item that is cut from an interface is drift', async () => {
  const code = 'export interface Order { state: "paid" | "void" }';
  const here = await accepted(required('mark it void', 'src/order.ts', code));
  expect(await found(edit(here, 'src/order.ts', ' | "void"', ''))).toEqual(one(/^WARNING/));
});

test('a helper whose name a sentence holds by chance may go', async () => {
  const here = await accepted(required('start with a cart', 'src/cart.ts', `const withCart = 1;\n${LONG}`));
  expect(await found(edit(here, 'src/cart.ts', /.*/, ''))).toEqual(one(/^INFO/));
});

test.each([
  ['keep a cart', 'INFO'],
  ['keep a cart on disk', 'WARNING'],
])('to %s, an adapter that another replaces is %s', async (what, severity) => {
  const store = (name, how) =>
    `export class ${name}Store {\n${['saveCart', 'loadCart'].map((method) => `${method}() {\n${how}();\n}\n`).join('')}}`;
  const here = await accepted(required(what, 'src/disk-store.ts', store('Disk', 'open')));
  rmSync(here.path('src/disk-store.ts'));
  here.write({ 'src/cloud-store.ts': store('Cloud', 'fetch') });
  expect(await found(here)).toEqual(one(`^${severity} .*src/disk-store.ts is gone`));
});

test.each([
  ['keep a cart', 'INFO'],
  ['be laid out as layout.toml says', 'WARNING'],
])('to %s, a change of settings is %s', async (what, severity) => {
  const here = await accepted(required(what, 'conf/layout.toml', 'tabs = true\n'));
  expect(await found(edit(here, 'conf/layout.toml', 'true', 'false'))).toEqual(one(`^${severity} `));
});

test('a call whose argument changed is not gone', async () => {
  const here = await accepted(
    required('list them', 'src/all.ts', "export default listOf([\n'a',\n'b',\n]);"),
  );
  here.write({ 'src/all.ts': "export default listOf(['c']);" });
  expect(await found(here)).toEqual(one(/ export default listOf in src\/all.ts changed/));
});

test('what is gone from a renamed file is named with the file that had it', async () => {
  const here = await accepted(required('add the tax', 'src/cart.ts', `const addTax = 1;\n${LONG}`));
  rmSync(here.path('src/cart.ts'));
  here.write({ 'src/basket.ts': LONG });
  expect(await found(here)).toEqual(one(/addTax in src\/cart.ts \(now src\/basket.ts\) is gone/));
});

describe('a story', () => {
  const STORY = '_bmad-output/implementation-artifacts/1-1-mail.md';
  const FILES = {
    '_bmad-output/planning-artifacts/epics.md': lines(
      '## Epic 1: Shop',
      '### Story 1.1: Mail',
      'As a buyer, I want a receipt, sent with `src/retry.ts`.',
    ),
    'src/retry.ts': 'export const retry = 1;\n',
  };
  const story = (box) =>
    lines(
      '# Story 1.1: Mail',
      '## Story',
      'As a buyer, I want mail.',
      '## Tasks',
      `- [${box}] Write \`src/mail.ts\``,
    );

  test.each(['x', ' '])('whose file is first written, with a task [%s], gets a note', async (box) => {
    const here = (await accepted(FILES)).write({ [STORY]: story(box), 'src/mail.ts': 'export const a = 1;' });
    expect(await found(here)).toEqual(one(/^INFO .*The text of Story 1.1/));
  });

  test('that is reworded once it is built has drifted', async () => {
    const here = await accepted({ ...FILES, [STORY]: story('x'), 'src/mail.ts': 'export const a = 1;' });
    expect(await found(edit(here, STORY, 'want mail', 'want a call'))).toEqual(one(/^WARNING .*Story 1.1/));
  });

  test('is named as the work that changed a file', async () => {
    const here = await accepted({
      ...FILES,
      [STORY]: story(' ') + '- [x] Plan it\n',
      'src/mail.ts': 'export const a = 1;',
    });
    expect(await found(edit(here, 'src/mail.ts', '1', '2'))).toEqual(one(`with the work on ${STORY}$`));
  });
});

test('with every spec gone, the lock is named', async () => {
  const here = await accepted(required('keep a cart', 'src/cart.ts', LONG));
  rmSync(here.path('specs'), { recursive: true });
  expect(await here.run(['validate'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('specgraph.lock records specs that are gone'),
  });
});
