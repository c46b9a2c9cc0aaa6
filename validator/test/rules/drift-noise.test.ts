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
])('a cited declaration that gives way to %s is %s', async (name, severity) => {
  const here = await accepted(
    required('have rates', 'src/cart.ts', `${LONG}// FR-001\nexport const taxRateMap = [];\n`),
  );
  edit(here, 'src/cart.ts', 'taxRateMap = []', `${name} = load()`);
  expect(await found(here)).toEqual(one(`^${severity} .*taxRateMap in src/cart.ts is gone`));
});

test('a cited declaration that only changes its name is a note', async () => {
  const here = await accepted(
    required('add the tax', 'src/cart.ts', `${LONG}// FR-001\nexport const addTax = (net) => net;\n`),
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
  const here = await accepted(required('call addTax', 'src/cart.ts', `const addTax = 1;\n${LONG}`));
  rmSync(here.path('src/cart.ts'));
  here.write({ 'src/basket.ts': LONG });
  expect(await found(here)).toEqual(one(/addTax in src\/cart.ts \(now src\/basket.ts\) is gone/));
});

test.each(['vendor/sum/sum.ts', 'reference/sum.ts', 'src/shop.example.ts', 'test-login.sh'])(
  '%s is missed only by an item that names it',
  async (file) => {
    for (const [what, severity] of [
      ['keep a cart', 'INFO'],
      [`ship ${file}`, 'WARNING'],
    ]) {
      const here = await accepted(required(what, file, 'sum(1);\n'));
      rmSync(here.path(file));
      expect(await found(here)).toEqual(one(`^${severity} .* is gone`));
    }
  },
);

test('a named file that is rewritten under its name in another project is a note', async () => {
  const here = await accepted(required('use TillRig.cs', 'Shop/TillRig.cs', 'class Rig { int a; }'));
  rmSync(here.path('Shop/TillRig.cs'));
  here.write({ 'Rigs/TillRig.cs': 'class Bench { string b; }' });
  expect(await found(here)).toEqual(one(/^INFO .* is gone/));
});

test('a number in recorded output is a note', async () => {
  const here = await accepted(required('draw 20 rows in out.txt', 'tests/golden/out.txt', 'red 20\n'));
  expect(await found(edit(here, 'tests/golden/out.txt', '20', '21'))).toEqual(one(/^INFO/));
});

test.each([
  ['src/shop/__init__.py', '__all__ = ["Cart"]\n', '"Cart"', '"Cart", "Till"', 'INFO'],
  ['src/log.ts', 'export const log = open({ level });', 'level', 'level, pipe', 'INFO'],
  ['src/most.ts', 'export const most = 4;', '4', '6', 'WARNING'],
  ['src/sum.ts', 'export const sum = (net) => net;', '=> net', '=> net + fee()', 'WARNING'],
])(
  'in a tiny file, wiring may grow, but not a value or a function: %s',
  async (file, code, from, to, severity) => {
    const here = await accepted(required('keep a cart', file, code));
    expect(await found(edit(here, file, from, to))).toEqual(one(`^${severity} `));
  },
);

describe('C# in a namespace', () => {
  const CODE = lines(
    'namespace Shop.Marks',
    '{',
    '  [Usage(Targets.Class, Repeats = false)]',
    '  public class Shelf',
    '  {',
    '    public int Aisle { get; set; }',
    '    public int Height { get; set; }',
    '  }',
    '}',
  );
  const FILES = required('give a shelf an Aisle', 'src/Shelf.cs', CODE);

  test.each([
    [/.*Aisle.*/, /^WARNING \S+ Shelf.Aisle in src\/Shelf.cs is gone/],
    [/.*Height.*/, /^INFO \S+ Shelf.Height in src\/Shelf.cs is gone/],
  ])('is cut into its members (%s)', async (line, said) => {
    expect(await found(edit(await accepted(FILES), 'src/Shelf.cs', line, ''))).toEqual(one(said));
  });

  test('in a lock that has it as one part shows no false drift, and no guessed name', async () => {
    const here = project({
      ...FILES,
      'specgraph.lock': lines(
        '# specgraph.lock version 2. Written by `specgraph accept`; commit it.',
        '{"file":"src/Shelf.cs","name":"Repeats","hash":"8062e97e5d18","sketch":"17 1 0 1b6QB-VKiHlXqwqwtLxgzJzq"}',
        '{"spec":"specs/001-cart","whole":true}',
        '{"spec":"specs/001-cart","item":"FR-001","file":"src/Shelf.cs","text":"bdf70344fe7f"}',
        '{"spec":"specs/001-cart","item":"T001","file":"src/Shelf.cs","text":"ae8c331db357"}',
      ),
    });
    expect(await found(here)).toEqual([]);
    expect(await found(edit(here, 'src/Shelf.cs', /.*Height.*/, ''))).toEqual(
      one(/^INFO \S+ src\/Shelf.cs changed/),
    );
  });

  test('whose interface takes another type gets a note', async () => {
    const here = await accepted(
      required('call ShowHelp', 'src/IHelp.cs', 'interface IHelp { void ShowHelp(Book a); }'),
    );
    expect(await found(edit(here, 'src/IHelp.cs', 'Book', 'IBook'))).toEqual(one(/^INFO/));
  });
});

describe('of two requirements', () => {
  const FILES = {
    ...required('list orders\n- **FR-002**: It MUST fetch the rates', 'src/rates.ts', LONG),
    [TASKS]: lines('- [x] T001 Build `src/rates.ts` (FR-001, FR-002)'),
  };

  test('the one that speaks of the code comes first', async () => {
    const here = await accepted(FILES);
    rmSync(here.path('src/rates.ts'));
    expect(await found(here)).toEqual(one(/^WARNING \S+:3 .* FR-002 and FR-001 /));
  });

  test('one that leaves the spec is too often tidying to be more than a note', async () => {
    const here = edit(await accepted(FILES), SPEC, /.*FR-002.*/, '');
    expect(await found(here)).toEqual(one(/^INFO .*FR-002 left the spec/));
  });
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

  test('of which only a status is left gets a note', async () => {
    const here = await accepted({
      '_bmad-output/planning-artifacts/epics.md': lines(
        '## Epic 1: Shop',
        '### Story 1.2: Pay',
        'As a buyer, I pay.',
      ),
      '_bmad-output/implementation-artifacts/sprint-status.yaml': lines(
        'development_status:',
        '  1-1-mail: done',
      ),
      [STORY]: story('x'),
      'src/mail.ts': 'export const a = 1;',
    });
    rmSync(here.path(STORY));
    const all = await found(here);
    expect(all).toContainEqual(expect.stringMatching(/^INFO .*The text of Story 1.1/));
    expect(all.filter((each) => !each.startsWith('INFO'))).toEqual([]);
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

test('a new release number in a tiny file is a note', async () => {
  const here = await accepted(required('be a package', 'src/cart/__init__.py', '__version__ = "1.0"\n'));
  expect(await found(edit(here, 'src/cart/__init__.py', '1.0', '1.1'))).toEqual(one(/^INFO/));
});

test.each([
  ['keep', 1],
  ['delete', 0],
])('a file that a requirement says to %s is gone: %i warnings', async (verb, count) => {
  const here = await accepted({
    ...required(`${verb} \`src/old.ts\``, 'src/old.ts', LONG),
    'src/main.ts': '',
  });
  rmSync(here.path('src/old.ts'));
  expect((await found(here)).filter((each) => each.startsWith('WARNING'))).toHaveLength(count);
});
