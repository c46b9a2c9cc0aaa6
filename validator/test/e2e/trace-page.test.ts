import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';
import { launchBrowser } from './support/browser.js';

const TITLE = 'Show `</script><script>document.title = "run"</script>` as text';
const SHOP = {
  [SPEC]: lines(
    '### User Story 1 - Download orders (Priority: P1)',
    '1. **Given** orders, **When** exported, **Then** a file comes',
    '## Requirements',
    `- **FR-001**: ${TITLE}`,
    '- **FR-002**: The system MUST purge archives nightly',
    '- **FR-003**: The system MUST greet visitors',
    '## Success Criteria',
    '- **SC-001**: Clerks save an hour a week',
  ),
  [TASKS]: lines(
    '- [x] T001 [US1] Write `src/export/index.ts` (FR-001)',
    '- [x] T002 Purge archives nightly in `src/purge/index.ts`',
    '- [ ] T003 Tidy up (depends on T009)',
  ),
  'src/export/index.ts': 'export const one = 1;',
  'src/purge/index.ts': 'export const two = 2;',
  'src/purge/stray.ts': 'export const three = 3;',
};

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Opens the page from disk with the network off, and fails the test on any error or request. */
async function pageOf(files, options = {}) {
  const here = project(files);
  here.write({ 'trace.html': (await here.run(['trace', '--format', 'html'])).stdout });
  const page = await (await browser.newContext({ offline: true, ...options })).newPage();
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('request', (request) => request.url().startsWith('file:') || trouble.push(request.url()));
  onTestFinished(() => expect(trouble).toEqual([]));
  await page.goto(pathToFileURL(here.path('trace.html')).href);
  return page;
}

const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().press('Enter');
const rowOf = (page, id) => page.locator(`details[data-ref$="#${id}"]`);

test('it opens on each spec with its stage, progress, findings and bars, each kind counted apart', async () => {
  const page = await pageOf(SHOP);
  expect(await page.locator('.standing').innerText()).toMatch(/open\s+2 of 3 tasks\s+1 issue/);
  const bars = await page.locator('.bar').evaluateAll((all) => all.map((bar) => bar.title));
  expect(bars).toEqual(
    expect.arrayContaining([
      'stories to tasks: 1 stated, 0 inferred, 0 missing',
      'requirements to code: 1 stated, 1 inferred, 1 missing',
      'success criteria to tasks: 0 stated, 0 inferred, 1 missing',
    ]),
  );
});

test('by keyboard: gaps stand out, a row unfolds to its text and evidence, and links lead on and back', async () => {
  const page = await pageOf(SHOP);
  await follow(page, '001-export');
  expect(await rowOf(page, 'FR-001').innerText()).toMatch(
    /<\/script><script>document.title[^]*\nexport\/index.ts/,
  );
  expect(await page.title()).not.toBe('run');
  await page.locator('#only-gaps').press('Space');
  expect(await page.locator('.row:visible b').allInnerTexts()).toEqual(['FR-003', 'SC-001']);
  await page.locator('#only-gaps').press('Space');

  await rowOf(page, 'FR-002').locator('summary').press('Enter');
  expect(await rowOf(page, 'FR-002').locator('.unfolded').innerText()).toMatch(
    /MUST purge archives[^]*T002.*inferred: by wording[^]*src\/purge\/index.ts.*named in the spec/,
  );
  await follow(page, 'T002');
  await expect.poll(() => page.locator('[open] > summary:focus').innerText()).toContain('T002');
  await page.goBack();
  await page.keyboard.press('/');
  await page.keyboard.type('greet');
  expect(await page.locator('.row b').allInnerTexts()).toEqual(['FR-003']);
});

test('the view from the code gives each folder the specs that claim it', async () => {
  const page = await pageOf(SHOP);
  await follow(page, 'Code');
  await page.getByText('2 of 3 source files').waitFor();
  expect(await page.locator('summary', { hasText: 'export/' }).innerText()).toMatch(/001-export 1/);
  expect(await page.locator('.file', { hasText: 'stray.ts' }).innerText()).toContain('no spec');
});

test.each([12, 250])(
  'of %i tasks, the graph marks the cycle, and no edge passes behind a box',
  async (size) => {
    const needs = (at) =>
      at === 1 ? 'T2' : [...new Set([at >> 1, Math.ceil(at / 7)])].map((other) => `T${other}`);
    const tasks = Array.from(
      { length: size },
      (_, at) => `- [ ] T${at + 1} Do it (depends on ${needs(at + 1)})`,
    );
    const page = await pageOf({ [TASKS]: lines(...tasks) });
    await follow(page, '001-export');
    if (size > 100) await page.getByRole('heading', { name: 'Dependencies' }).click();
    await page.locator('.graph').waitFor();
    expect([await page.locator('.node').count(), await page.locator('.node.cycle').count()]).toEqual([
      size,
      2,
    ]);
    expect(await page.locator('.edge.critical').count()).toBeGreaterThan(0);
    const hidden = await page.locator('.graph').evaluate((graph) => {
      const corners = [...graph.querySelectorAll('.node')].map((node) => node.transform.baseVal[0].matrix);
      const { width, height } = graph.querySelector('rect').getBBox();
      const isInBox = ({ x, y }) =>
        corners.some(({ e, f }) => x > e + 1 && x < e + width - 1 && y > f && y < f + height);
      const points = (edge) =>
        Array.from({ length: 60 }, (_, at) => edge.getPointAtLength((at * edge.getTotalLength()) / 60));
      return [...graph.querySelectorAll('.edge')].filter((edge) => points(edge).some(isInBox)).length;
    });
    expect(hidden).toBe(0);
    await page.locator('.node').nth(1).press('Enter');
    expect(await rowOf(page, 'T2').locator('.unfolded').innerText()).toMatch(/Depends on[^]*Needed by/);
  },
);

test('it follows the colour scheme, and no view is wider than a phone', async () => {
  const background = (page) => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const phone = await pageOf(SHOP, { colorScheme: 'dark', viewport: { width: 360, height: 700 } });
  expect([await background(await pageOf(SHOP)), await background(phone)]).toEqual([
    'rgb(255, 255, 255)',
    'rgb(17, 21, 26)',
  ]);
  for (const [name, heading] of [
    ['001-export', 'specs/'],
    ['Code', 'source files'],
    ['Findings', 'finding'],
    ['Specs', '1 spec'],
  ]) {
    await follow(phone, name);
    await phone.locator('h2', { hasText: heading }).waitFor();
    expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(360);
  }
});
