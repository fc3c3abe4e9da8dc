// Real touches, which the browser may take for scrolling. The other tests of the pad make theirs up.
/* global game -- of the page */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PHONE, usePages } from './pages.mjs';

const open = usePages();

const longPage = (controls, attributes = '') => `<body style="margin: 300px 0 3000px">
  <game-canvas width="390" height="260" ${attributes}><game-scene gravity="900" walls>
    <game-prop id="hero" x="190" y="250" width="10" height="10" fill="red" controls="${controls}"></game-prop>
  </game-scene></game-canvas>`;

async function openPhone(context, ...markup) {
  const page = await open(context, longPage(...markup), PHONE);
  const session = await page.context().newCDPSession(page);
  const frames = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  async function touch(type, ...points) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
    await frames();
  }
  async function middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }
  /** Says whether the page moved, and puts it back. The finger rests before it lifts, so that nothing glides on. */
  async function swipeScrolls({ x, y }) {
    await touch('touchStart', { x, y });
    for (const distance of [20, 40, 60, 80, 80, 80, 80, 80]) await touch('touchMove', { x, y: y - distance });
    await touch('touchEnd');
    const scrolled = await page.evaluate(() => scrollY > 0);
    await page.evaluate(() => scrollTo(0, 0));
    await frames();
    return scrolled;
  }
  await frames();
  const button = (name) => middleOf(page.getByRole('button', { name, exact: true }));
  return { page, touch, button, swipeScrolls, picture: await middleOf(page.locator('canvas')) };
}

test('a phone gets the pad by itself, and two thumbs run, jump and turn round', async (context) => {
  const { page, touch, button } = await openPhone(context, 'platformer', 'paused');
  const stepped = () => page.evaluate(() => (game.step(2), [window.hero.vx, window.hero.vy < 0]));
  const [left, right, jump] = [await button('left'), await button('right'), await button('jump')];
  assert.equal(await page.getByRole('button').count(), 3);
  await touch('touchStart', right);
  assert.deepEqual(await stepped(), [100, false]);
  await touch('touchStart', right, jump);
  assert.deepEqual(await stepped(), [100, true]);
  await touch('touchMove', left, jump);
  assert.deepEqual(await stepped(), [-100, true]);
  await touch('touchEnd');
  assert.equal((await stepped())[0], 0);
});

test('touch-controls="off" keeps the pad off a phone', async (context) => {
  const { page } = await openPhone(context, 'platformer', 'touch-controls="off"');
  assert.equal(await page.getByRole('button').count(), 0);
});

test('a key puts the pad away, and a touch brings it back', async (context) => {
  const { page, picture } = await openPhone(context, 'platformer', 'autofocus');
  await page.keyboard.press('ArrowLeft');
  assert.equal(await page.getByRole('button').count(), 0);
  await page.touchscreen.tap(picture.x, picture.y);
  assert.equal(await page.getByRole('button').count(), 3);
});

test('swipes over the pad scroll the page until the game is played', async (context) => {
  const { page, button, swipeScrolls, picture } = await openPhone(context, 'top-down');
  const down = await button('down');
  assert.deepEqual([await swipeScrolls(down), await swipeScrolls(down)], [true, true]);
  assert.equal(await page.evaluate(() => game.input.down('down')), false);
  await page.touchscreen.tap(down.x, down.y);
  assert.deepEqual([await swipeScrolls(down), await swipeScrolls(picture)], [false, true]);
});

test('swipes over a game that follows the finger scroll the page until the game is played', async (context) => {
  const { page, swipeScrolls, picture } = await openPhone(context, 'pointer');
  assert.deepEqual([await swipeScrolls(picture), await swipeScrolls(picture)], [true, true]);
  await page.touchscreen.tap(picture.x, picture.y);
  assert.equal(await swipeScrolls(picture), false);
});
