/* global game -- of the page */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usePages } from './pages.mjs';

const open = usePages();

const markup = (attributes = '') => `<game-canvas width="200" height="100" label="Box" background="gray" ${attributes}>
  <game-scene><game-prop x="90" y="40" width="20" height="20" fill="red"></game-prop><game-camera></game-camera></game-scene>
</game-canvas>`;

function shakeMovesThePicture() {
  const picture = () => (game.redraw(), game.shadowRoot.querySelector('canvas').toDataURL());
  game.pause();
  const still = picture();
  game.querySelector('game-camera').shake(10, 1);
  game.step();
  return picture() !== still;
}

test('with reduced motion, a game waits behind its play button, which the keyboard can press', async (context) => {
  const page = await open(context, markup('autofocus'), { reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Play Box' }).focus();
  assert.deepEqual(await page.evaluate(() => [game.paused, game.steps]), [true, 0]);
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => game.steps > 0);
  assert.equal(await page.getByRole('button').count(), 0);
  assert.equal(await page.evaluate(() => game.shadowRoot.activeElement.role), 'application');
});

test('without it, a game starts by itself', async (context) => {
  const page = await open(context, markup());
  await page.waitForFunction(() => game.steps > 0);
  assert.equal(await page.getByRole('button').count(), 0);
});

test('the camera shakes only while motion is welcome, which may change in play', async (context) => {
  const page = await open(context, markup());
  assert.equal(await page.evaluate(shakeMovesThePicture), true);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  assert.equal(await page.evaluate(shakeMovesThePicture), false);
});

for (const [name, options] of [['ordinary', {}], ['forced', { forcedColors: 'active' }]]) {
  test(`Tab shows a focus ring in ${name} colours, whatever the page resets, and Tab leaves again`, async (context) => {
    const page = await open(context, `<style>* { outline: none !important }</style>${markup('paused')}<a href="#">On</a>`, options);
    const look = () => page.locator('game-canvas').screenshot();
    const plain = await look();
    await page.keyboard.press('Tab');
    assert.ok(!plain.equals(await look()), 'no ring shows');
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'a');
    assert.ok(plain.equals(await look()), 'the ring stays');
  });
}
