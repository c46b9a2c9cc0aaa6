import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { SPEC, TASKS } from '../support/specs.js';
import { launchBrowser } from './support/browser.js';

const TITLE = 'Show `</script><script>document.title = "run"</script>` as text';
let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function pageOf(size, colorScheme = 'light') {
  const numbers = Array.from({ length: size }, (_, at) => at + 1);
  const here = project({
    [SPEC]: lines(
      '## Requirements',
      ...numbers.map((at) => `- **FR-${at}**: ${at === 1 ? TITLE : `Export batch${at}x`}`),
    ),
    [TASKS]: lines(
      ...numbers.map((at) => `- [ ] T${at} Do it (FR-${at}, depends on T${at === 1 ? 2 : at >> 1})`),
    ),
  });
  here.write({ 'trace.html': (await here.run(['trace', '--format', 'html'])).stdout });
  const page = await (await browser.newContext({ offline: true, colorScheme })).newPage();
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('request', (request) => request.url().startsWith('file:') || trouble.push(request.url()));
  await page.goto(pathToFileURL(here.path('trace.html')).href);
  return { page, trouble };
}

test.each([5, 250])(
  'with %i requirements and as many tasks, it shows, searches and opens by keyboard',
  async (size) => {
    const { page, trouble } = await pageOf(size);
    expect(await page.title()).not.toBe('run');
    expect(await page.locator('tbody tr').first().textContent()).toContain('</script><script>document.title');
    expect([await page.locator('.node').count(), await page.locator('.node.cycle').count()]).toEqual([
      size,
      2,
    ]);
    expect(await page.locator('.edge.critical').count()).toBeGreaterThan(0);
    expect(await page.locator('#findings').textContent()).toContain('cycle');

    await page.keyboard.press('/');
    await page.keyboard.type('batch4x');
    expect(await page.locator('tbody tr:visible').count()).toBe(1);
    await page.locator('.node').nth(1).focus();
    await page.keyboard.press('Enter');
    expect(await page.locator('dialog').innerText()).toMatch(/Depends on[^]*Needed by/);
    await page.locator('dialog').getByRole('button', { name: /^FR-/ }).click();
    expect(await page.locator('dialog').innerText()).toContain('Covered by');
    await page.keyboard.press('Escape');
    expect([await page.locator('dialog').isVisible(), trouble]).toEqual([false, []]);
  },
);

test('it follows the colour scheme', async () => {
  const background = async (scheme) =>
    (await pageOf(3, scheme)).page.evaluate('getComputedStyle(document.body).backgroundColor');
  expect([await background('light'), await background('dark')]).toEqual([
    'rgb(255, 255, 255)',
    'rgb(17, 21, 26)',
  ]);
});
