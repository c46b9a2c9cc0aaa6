import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { TASKS } from '../support/specs.js';

const CODE = 'export const total = 1;\n';

async function linkedBy(here) {
  const { specs } = await here.json(['trace']);
  return specs.flatMap(({ items }) => items).flatMap(({ code }) => code.map(({ path }) => path));
}

test.each([
  ['cart.ts', ['src/cart.ts'], ['src/cart.ts']],
  ['src/cart.ts', ['web/src/cart.ts'], ['web/src/cart.ts']],
  ['src/cart.js', ['src/cart.ts'], ['src/cart.ts']],
  ['src/cart.ts', ['src/main.ts', 'admin/src/cart.ts'], []],
  ['cart.ts', ['src/main.ts', 'examples/shop/cart.ts'], []],
  ['cart.ts', ['web/cart.ts', 'admin/cart.ts'], []],
])('%s among %j is linked to %j, and not called missing', async (written, files, linked) => {
  const here = project({
    [TASKS]: `- [x] T001 Update \`${written}\`\n`,
    ...Object.fromEntries(files.map((file) => [file, CODE])),
  });
  expect(await linkedBy(here)).toEqual(linked);
  expect(await here.findings('done-but-missing')).toEqual([]);
});

test("a capability's reference that validate refuses is no link", async () => {
  const here = project({
    'src/cart.ts': CODE,
    '.capabilities/shop/cart.capability.yaml':
      'title: Cart\nstatus: implemented\nsummary: A cart.\nintent: To buy.\nacceptance: [It adds up.]\nagent:\n  implementation:\n    references: [cart.ts]\n',
  });
  expect((await here.findings('verification-gap')).join()).toContain('cart.ts, which does not exist');
  expect(await linkedBy(here)).toEqual([]);
});
