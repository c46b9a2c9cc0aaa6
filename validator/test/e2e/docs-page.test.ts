import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { lines, project } from '../support/project.js';
import { launchBrowser } from './support/browser.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Opens the page from disk with the network off, and fails the test on any error or request. */
async function open(here, ...args) {
  here.write({ 'page.html': (await here.run(['docs', ...args, '--format', 'html'])).stdout });
  const context = await browser.newContext({ offline: true });
  const page = await context.newPage();
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
  page.on('request', (request) => !request.isNavigationRequest() && troubles.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(pathToFileURL(here.path('page.html')).href);
  return page;
}

/** Each feature alone would be too slow: none, all at once, and three that take every third feature. */
function choicesOf({ features }) {
  const ids = features.map(({ id }) => id);
  return [[], ids, ...[0, 1, 2].map((turn) => ids.filter((_, index) => index % 3 === turn))];
}

test('the page and the command give the same bytes, or the same refusal, for every archetype', async () => {
  const here = project();
  const page = await open(here);
  const outcomes = { listed: 0, refused: 0 };
  for (const archetype of (await here.json(['docs'])).archetypes) {
    await page.selectOption('#archetype', archetype.id);
    for (const chosen of choicesOf(archetype)) {
      const running = here.start([
        'docs',
        archetype.id,
        '--features',
        chosen.toReversed().join(),
        '--format',
        'json',
      ]);
      for (const { id } of archetype.features)
        await page.setChecked(`input[value="${id}"]`, chosen.includes(id));
      const { code, stdout, stderr } = await running;
      outcomes[code ? 'refused' : 'listed']++;
      expect(await page.isVisible('#result')).toBe(code === 0);
      if (code) expect(`specgraph: ${await page.textContent('#error')}\n`).toBe(stderr);
      else {
        expect(`${await page.textContent('#json')}\n`).toBe(stdout);
        expect(await page.locator('#documents h3').allTextContents()).toEqual(
          JSON.parse(stdout).documents.map(({ title }) => title),
        );
      }
    }
  }
  expect(outcomes.listed).toBeGreaterThan(31);
  expect(outcomes.refused).toBeGreaterThan(5);
});

test('it opens on the choice given, and keeps a new one through reload and back', async () => {
  const page = await open(project(), 'Web-App', '--features', 'Auth');
  const command = () => page.textContent('#command');
  expect(await command()).toBe('specgraph docs web_app --features auth');
  await page.getByLabel('Payments').check();
  await page.reload();
  expect(await command()).toBe('specgraph docs web_app --features auth,payments');
  await page.goBack();
  await expect.poll(command).toBe('specgraph docs web_app --features auth');
});

test("markup in a project's archetype stays text", async () => {
  const title = '</script><b id="made">Runbook</b> <!-- & more';
  const own = lines('id: own', 'base_documents:', '  - id: runbook', `    title: '${title}'`);
  const page = await open(project({ '.specgraph/archetypes/own.yaml': own }), 'own');
  expect(await page.locator('#documents h3').allTextContents()).toEqual([title]);
  expect(await page.locator('#made').count()).toBe(0);
});

test.each([
  [1280, 720],
  [390, 800],
])('at %i by %i, the result is in sight while the last feature is ticked', async (width, height) => {
  const page = await open(project(), 'web_app');
  await page.setViewportSize({ width, height });
  await page.locator('#features input').last().check();
  const { y, height: own } = await page.locator('#documents h3').first().boundingBox();
  expect([y > 0, y + own < height]).toEqual([true, true]);
});
