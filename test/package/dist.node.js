// The scripts in dist/, as `npm run build` left them.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';
import { BUDGET, CEILING, gzippedSize } from '../../scripts/build/budget.mjs';
import { filesIn, root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { gamePage, playGame } from './play.mjs';

const moduleTag = (src) => `<script type="module" src="${src}"></script>`;
const importFile = (file) => import(pathToFileURL(join(root, file)));
const lazyChunks = filesIn('dist', '.js').filter((file) => !/game-elements(\.classic)?\.js$/.test(file));
let browser;

before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

async function playServed(context, markup, files = {}) {
  const server = await serveFolder(root, { files: { '/index.html': markup, ...files } });
  context.after(() => server.close());
  return { ...(await playGame(browser, server.url)), requests: server.requests };
}

test('every script imports in plain Node, and all offer the same names', async () => {
  const names = Object.keys(await importFile('lib/elements/index.js'));
  assert.ok(names.includes('GameCanvas'));
  assert.deepEqual(Object.keys(await importFile('dist/game-elements.js')), names);
  await importFile('dist/game-elements.classic.js');
  assert.deepEqual(Object.keys(globalThis.GameElements).sort(), names);
  for (const file of [...lazyChunks, ...filesIn('lib', '.js')]) await importFile(file);
});

for (const renderer of ['canvas', 'webgl']) {
  test(`a page with the five main elements downloads no more than the ceiling under ${renderer}`, async (context) => {
    const markup = gamePage(moduleTag('dist/game-elements.js'), `renderer="${renderer}"`);
    const { requests } = await playServed(context, markup);
    const scripts = requests.filter((path) => path.startsWith('/dist/'));
    const size = scripts.reduce((sum, path) => sum + gzippedSize(readFileSync(join(root, path))), 0);
    assert.ok(size > 0 && size <= CEILING, `${scripts} come to ${size} bytes gzipped. "npm run size" tells why.`);
    context.diagnostic(`${size} bytes gzipped: the target of ${BUDGET} is ${size > BUDGET ? 'MISSED' : 'met'}.`);
  });
}

test('loaded twice, under two addresses, it is one toolkit', async (context) => {
  const addresses = ['/dist/game-elements.js?ver=1', '/dist/game-elements.js'];
  const { page } = await playServed(context, gamePage(addresses.map(moduleTag).join('')));
  for (const address of addresses) {
    const isRegistered = async (url) => (await import(url)).GameProp === customElements.get('game-prop');
    assert.equal(await page.evaluate(isRegistered, address), true);
  }
});

test('renamed and given a query string, it loads every chunk without fetching itself again', async (context) => {
  const files = { '/dist/renamed.js': readFileSync(join(root, 'dist/game-elements.js')) };
  const { page, requests, complaints } = await playServed(context, gamePage(moduleTag('dist/renamed.js?ver=1')), files);
  assert.ok(lazyChunks.length > 0);
  for (const chunk of lazyChunks) await page.evaluate((url) => import(url).then(() => {}), `/${chunk}`);
  const fetched = requests.filter((path) => path.startsWith('/dist/')).map((path) => path.slice(1));
  assert.deepEqual(fetched.sort(), [...lazyChunks, 'dist/renamed.js'].sort());
  assert.deepEqual(complaints, []);
});

test('the classic script alone runs a page opened from disk, even when loaded twice', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'game-elements-'));
  context.after(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(root, 'dist/game-elements.classic.js'), join(folder, 'classic.js'));
  const tag = '<script src="classic.js"></script>';
  writeFileSync(join(folder, 'game.html'), gamePage(tag) + tag);
  const { page } = await playGame(browser, pathToFileURL(join(folder, 'game.html')).href);
  assert.equal(await page.evaluate(() => globalThis.GameElements.GameProp === customElements.get('game-prop')), true);
});

test('the lock files name no registry', () => {
  for (const file of ['package-lock.json', 'bench/package-lock.json']) {
    assert.doesNotMatch(readFileSync(join(root, file), 'utf8'), /"resolved"/);
  }
});
