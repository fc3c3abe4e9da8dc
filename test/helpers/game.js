import { cleanUps } from './warnings.js';
import '../../elements/index.ts';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

export { cleanUps, expectWarning, takeWarnings } from './warnings.js';

/** Puts markup on the page until the test ends, and gives the element that holds it. */
export function fixture(markup) {
  const holder = document.body.appendChild(document.createElement('div'));
  cleanUps.push(() => holder.remove());
  holder.innerHTML = markup;
  return holder;
}

/** Mounts markup with a `<game-canvas>` in it, and gives that when it is ready. It is paused unless `running`. */
export async function mount(markup, { running = false } = {}) {
  const game = fixture(markup).querySelector('game-canvas');
  if (!running) game.pause();
  await game.ready;
  return game;
}

/** A paused game of one scene, 200 by 100 unless told. Gives `game`, `scene`, and each element with an id by that id. */
export async function mountScene(content, sceneAttributes = '', canvasAttributes = '') {
  const canvas = `<game-canvas ${canvasAttributes} width="200" height="100">`;
  return partsOf(await mount(`${canvas}<game-scene ${sceneAttributes}>${content}</game-scene></game-canvas>`));
}

export function partsOf(game) {
  const byId = Object.fromEntries([...game.querySelectorAll('[id]')].map((element) => [element.id, element]));
  return { game, scene: game.querySelector('game-scene'), ...byId };
}

/** The events of these types that reach `target` from now on. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** For what the browser does in its own time, such as an observer or a file. Game time is stepped by hand. */
export async function until(condition) {
  for (let frames = 0; !condition(); frames++) {
    if (frames > 1200) throw new Error(`It never came true: ${condition}`);
    await nextFrame();
  }
}

/** What the game's canvas holds now, without drawing. */
export function picture(game) {
  const canvas = game.shadowRoot.querySelector('canvas');
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

const NAMES = {
  '255,0,0,255': 'red', '0,255,0,255': 'lime', '0,0,255,255': 'blue', '255,255,0,255': 'yellow',
  '255,255,255,255': 'white', '0,0,0,255': 'black', '0,0,0,0': 'clear',
};

/** A pixel of a `picture`: the name of a pure colour, or "r,g,b,a". */
export function colourIn({ data, width }, x, y) {
  const colour = data.slice((y * width + x) * 4, (y * width + x + 1) * 4).join();
  return NAMES[colour] ?? colour;
}

/** Draws, and gives the colour at each x, y pair of canvas pixels. */
export function coloursAt(game, ...points) {
  game.redraw();
  const drawn = picture(game);
  return points.map(([x, y]) => colourIn(drawn, x, y));
}

export const colourAt = (game, x, y) => coloursAt(game, [x, y])[0];

/** The box around every pixel of a colour (or of any, with none given) in a `picture`, as [x, y, width, height]. */
export function boxIn(drawn, colour) {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let y = 0; y < drawn.height; y++) {
    for (let x = 0; x < drawn.width; x++) {
      if (!drawn.data[(y * drawn.width + x) * 4 + 3] || (colour && colourIn(drawn, x, y) !== colour)) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    }
  }
  return right < 0 ? null : [left, top, right - left + 1, bottom - top + 1];
}

export function boxOf(game, colour) {
  game.redraw();
  return boxIn(picture(game), colour);
}

/** The URL of an image of flat cells, each `size` square: `sheet(4, ['red', 'lime'], ['blue', 'white'])`. */
export function sheet(size, ...rows) {
  const canvas = Object.assign(document.createElement('canvas'), { width: rows[0].length * size, height: rows.length * size });
  const context = canvas.getContext('2d');
  rows.forEach((row, y) => row.forEach((colour, x) => {
    context.fillStyle = colour;
    context.fillRect(x * size, y * size, size, size);
  }));
  return canvas.toDataURL();
}

const heldKeys = new Set();

/** Holds exactly these real keys, by code, letting go of the others. All are let go when the test ends. */
export async function holdKeys(...codes) {
  if (!heldKeys.size && codes.length) cleanUps.push(() => holdKeys());
  for (const code of [...heldKeys]) if (!codes.includes(code) && heldKeys.delete(code)) await sendKeys({ up: code });
  for (const code of codes) if (!heldKeys.has(code) && heldKeys.add(code)) await sendKeys({ down: code });
}

/** A made-up key event, for what a real keyboard here cannot do. Gives the event. */
export function key(game, type, code, init = {}) {
  const event = new KeyboardEvent(type, { code, key: code, bubbles: true, composed: true, cancelable: true, ...init });
  game.dispatchEvent(event);
  return event;
}

/** Moves the real mouse to a place on the game's picture, in CSS pixels, and does `actions` there: down, up, click. */
export async function mouseAt(game, x, y, ...actions) {
  const { left, top } = game.shadowRoot.querySelector('canvas').getBoundingClientRect();
  const position = [Math.round(left + x), Math.round(top + y)];
  if (!cleanUps.includes(resetMouse)) cleanUps.push(resetMouse);
  await sendMouse({ type: 'move', position });
  for (const action of actions) {
    const [type, button] = action.split(' ');
    await sendMouse(type === 'click' ? { type, position, button } : { type, button });
  }
}

/** Mounts a demo page's game, paused, with its URLs resolved and its own modules loaded. Gives what `partsOf` gives. */
export async function mountDemo(name) {
  const folder = new URL(`/demos/${name}/`, location.href);
  const page = new DOMParser().parseFromString(await (await fetch(new URL('index.html', folder))).text(), 'text/html');
  const canvas = page.querySelector('game-canvas');
  canvas.setAttribute('base', folder.href);
  canvas.setAttribute('paused', '');
  const game = fixture(canvas.outerHTML).firstElementChild;
  for (const script of page.querySelectorAll('script[src]')) {
    const url = new URL(script.getAttribute('src'), folder);
    if (url.href.startsWith(folder.href)) await import(url.href);
  }
  await game.ready;
  game.focus();
  return partsOf(game);
}
