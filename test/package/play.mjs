// A small game, and the proof that it runs, for each way in which the toolkit reaches a page.
import assert from 'node:assert/strict';

const PIXEL = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%228%22 height=%228%22/%3E';

/** A page with the five main elements, after `scripts`. */
export const gamePage = (scripts, attributes = '') => `<!doctype html>
<meta charset="utf-8"><link rel="icon" href="data:,">${scripts}
<game-canvas width="200" height="100" paused ${attributes}>
  <game-scene width="200" height="100" gravity="900">
    <game-prop id="hero" x="10" y="10" width="10" height="10" controls="platformer" speed="60">
      <game-sprite src="${PIXEL}"></game-sprite><game-camera></game-camera>
    </game-prop>
    <game-prop y="80" width="200" height="20" fill="lime" solid></game-prop>
  </game-scene>
</game-canvas>`;

/** Opens `url`, and gives the page with the list to which its errors and warnings are added. */
export async function openPage(browser, url) {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    // The browser's own remarks on software rendering are not the page's.
    const isAboutDriver = /GL Driver Message|software WebGL|willReadFrequently/.test(message.text());
    if (['error', 'warning'].includes(message.type()) && !isAboutDriver) complaints.push(message.text());
  });
  await page.goto(url);
  return { page, complaints };
}

function stepAndLook(game) {
  game.step(60);
  game.redraw();
  const context = new OffscreenCanvas(200, 100).getContext('2d');
  context.drawImage(game.shadowRoot.querySelector('canvas'), 0, 0, 200, 100);
  const { x, y, grounded } = game.querySelector('#hero');
  return { x: Math.round(x), y: Math.round(y), grounded, floor: [...context.getImageData(100, 90, 1, 1).data] };
}

/** Opens a `gamePage` and walks its hero along the floor with a real key. Gives what `openPage` does. */
export async function playGame(browser, url) {
  const { page, complaints } = await openPage(browser, url);
  assert.deepEqual(complaints, []);
  const game = page.locator('game-canvas');
  await game.evaluate((element) => element.ready.then(() => element.focus()));
  await page.keyboard.down('ArrowRight');
  assert.deepEqual(await game.evaluate(stepAndLook), { x: 70, y: 70, grounded: true, floor: [0, 255, 0, 255] });
  assert.deepEqual(complaints, []);
  return { page, complaints };
}
