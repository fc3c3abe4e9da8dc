// The inspector as it ships: in its own chunk, with shortened names, on a page with a strict policy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const PAGE = `<!doctype html><title>Strict</title><script type="module" src="/dist/game-elements.js"></script>
<game-canvas width="200" height="100" paused><game-scene>
  <game-prop id="crate" x="40" y="30" width="40" height="30" vx="600" fill="red"></game-prop>
  <game-prop id="post" x="85" y="30" width="10" height="10"></game-prop>
  <game-rule target="#post" trigger="collision" do="hide"></game-rule>
</game-scene></game-canvas>`;

test('the inspector and the debug overlay load on first use, and work under a strict CSP and Trusted Types', async (context) => {
  const server = await serveFolder(root, { files: { '/index.html': PAGE }, headers: { 'content-security-policy': POLICY } });
  const browser = await launchBrowser();
  context.after(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(server.url);
  const game = page.locator('game-canvas');
  await game.evaluate((element) => element.ready);
  const requestsBefore = server.requests.length;
  await game.evaluate((element) => element.setAttribute('inspect', ''));
  await page.getByRole('button', { name: 'Show colliders' }).click();
  assert.ok(server.requests.length > requestsBefore);

  const { x, y } = await game.boundingBox();
  await page.mouse.move(x + 50, y + 40);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 35);
  await page.mouse.move(x + 83, y + 40);
  await page.mouse.move(x + 50, y + 35);
  await page.mouse.up();
  await page.locator('#field-height').fill('25');
  await page.keyboard.press('Enter');
  assert.match(await game.evaluate((element) => element.toHTML()), /x="40" y="25" width="40" height="25"/);
  assert.equal(await page.locator('.tree .rows').evaluate((rows) => rows.offsetHeight), 5 * 22);

  await page.getByRole('button', { name: 'Step' }).click();
  await page.getByRole('tab', { name: 'Events' }).click();
  assert.deepEqual(await page.locator('.events .kind').allTextContents().then((kinds) => kinds.sort()), ['hit', 'rule']);
  assert.deepEqual(complaints, []);
});
