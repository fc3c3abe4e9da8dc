// What only a browser driven from outside can show, on the built script.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { openPage } from '../package/play.mjs';

const browser = await launchBrowser();
after(() => browser.close());

async function mountAndRemove(markups) {
  const references = (globalThis.references = []);
  for (let count = 0; count < 50; count++) {
    document.body.innerHTML = markups[count % markups.length];
    const game = document.body.firstChild;
    await game.ready;
    game.step(30);
    await new Promise(requestAnimationFrame);
    references.push(new WeakRef(game));
  }
  document.body.replaceChildren();
}

test('games that were mounted and removed 50 times are collected', async (context) => {
  const server = await serveFolder(root, { files: { '/page.html': '<!doctype html><script type="module" src="/dist/game-elements.js"></script>' } });
  context.after(server.close);
  const { page, complaints } = await openPage(browser, `${server.url}/page.html`);
  await page.evaluate(mountAndRemove, [
    '<game-canvas src="/demos/stomp/"></game-canvas>',
    '<game-canvas src="/demos/flap/" renderer="webgl" touch-controls="on"></game-canvas>',
    '<game-canvas><game-scene><game-sprite src="/test/render/red.svg" dynamic></game-sprite></game-scene></game-canvas>',
  ]);
  let alive;
  for (let tries = 0; tries < 20 && alive?.length !== 0; tries++) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.requestGC();
    alive = await page.evaluate(() => globalThis.references.flatMap((reference, index) => (reference.deref() ? index : [])));
  }
  assert.deepEqual([alive, complaints], [[], []]);
});

test('opened from disk, the classic script plays a game of rules, shows an image, and explains src', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'game-elements-disk-'));
  context.after(() => rmSync(folder, { recursive: true }));
  cpSync(join(root, 'dist/game-elements.classic.js'), join(folder, 'toolkit.js'));
  cpSync(join(root, 'test/render/red.svg'), join(folder, 'red.svg'));
  const game = readFileSync(join(root, 'scripts/wordpress/game.html'), 'utf8').replace('</game-scene>', '<game-sprite src="red.svg"></game-sprite>$&');
  writeFileSync(join(folder, 'index.html'), `<!doctype html><script src="toolkit.js"></script>${game}<game-canvas src="index.html"></game-canvas>`);

  const { page } = await openPage(browser, pathToFileURL(join(folder, 'index.html')).href);
  await page.locator('game-canvas').first().click();
  await page.keyboard.down('ArrowRight');
  const found = await page.evaluate(async () => {
    const [played, loaded] = document.querySelectorAll('game-canvas');
    await Promise.all([played.ready, loaded.ready]);
    played.step(200);
    return [played.scene, played.querySelector('game-sprite').frameCount, played.problems.length, loaded.problems[0].message];
  });
  assert.deepEqual(found.slice(0, 3), ['won', 1, 0]);
  assert.match(found[3], /opened from disk needs a server/);
});
