// Every demo as `npm run site` publishes it, on a desk and on a phone.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import axe from 'axe-core';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { demoNames, PHONE } from './pages.mjs';

const DEVICES = { desk: {}, phone: PHONE };
const FAULTY = '<!doctype html><script type="module" src="dist/game-elements.js"></script><game-canvas></game-canvas><img src="demos/platformer/fox.png">';
let browser, server;

before(async () => {
  execFileSync(process.execPath, ['scripts/site.mjs'], { cwd: root });
  server = await serveFolder(join(root, 'site'), { files: { '/faulty.html': FAULTY } });
  browser = await launchBrowser();
});
after(() => Promise.all([browser?.close(), server?.close()]));

/** What axe-core finds on a page, and whatever the page itself complains of. */
async function faultsOf(path, device) {
  const page = await browser.newPage(device);
  const complaints = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(`${message.text()} ${message.location().url}`));
  await page.goto(server.url + path);
  const problems = await page.evaluate(() => Promise.all([...document.querySelectorAll('game-canvas')].map(async (game) => {
    await game.ready;
    game.pause();
    game.step(2);
    game.redraw();
    return game.problems.map(({ message }) => message);
  })));
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, preload: false }));
  await page.close();
  const findings = violations.flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
  return [...findings, ...problems.flat(), ...complaints];
}

test('the check finds an image with no text', async () => {
  assert.match((await faultsOf('/faulty.html')).join(), /image-alt at img/);
});

for (const path of ['/demos/', ...demoNames.map((name) => `/demos/${name}/`)]) {
  for (const [name, device] of Object.entries(DEVICES)) {
    test(`axe-core finds nothing at ${path} on a ${name}`, async () => assert.deepEqual(await faultsOf(path, device), []));
  }
}

test('axe-core finds nothing on a game that waits behind its play button', async () => {
  assert.deepEqual(await faultsOf('/demos/platformer/', { reducedMotion: 'reduce' }), []);
});
