// What the sprite rows share. An engine is a function from `(sprites, image, renderer)` to `{ canvas, frame, moving }`,
// where `frame` steps and draws, and `moving` are objects with a live `x`, `vx` and `vy`.
import { canvasOf, demandNoProblems, mountGame } from './game.js';
import { demand } from './measure.js';
import { demandDrawn, readBack } from './pixels.js';
import { seededRandom } from './worlds.js';

/** All sprites turn round after this many frames, outside the timing, so that none leaves the view. */
const FRAMES_EACH_WAY = 60;

function scatterSprites(count) {
  const random = seededRandom();
  return Array.from({ length: count }, () => {
    const [vx, vy] = [random(-100, 100), random(-100, 100)];
    const start = (speed, room) => random(Math.max(0, -speed), room - 16 - Math.max(0, speed));
    return { x: start(vx, 800), y: start(vy, 600), vx, vy };
  });
}

/** A 16 px ball with a soft edge, so that every engine has to blend. */
async function ballImage() {
  const context = new OffscreenCanvas(16, 16).getContext('2d');
  context.fillStyle = context.createLinearGradient(0, 0, 16, 16);
  context.fillStyle.addColorStop(0, 'gold');
  context.fillStyle.addColorStop(1, 'crimson');
  context.arc(8, 8, 8, 0, 2 * Math.PI);
  context.fill();
  const image = new Image();
  image.src = URL.createObjectURL(await context.canvas.convertToBlob());
  await image.decode();
  return image;
}

/** By name, since `Object.assign` turns Phaser's large objects into dictionaries, which are several times slower. */
export function launch(sprite, { x, y, vx, vy }) {
  sprite.x = x;
  sprite.y = y;
  sprite.vx = vx;
  sprite.vy = vy;
  return sprite;
}

/** How a peer's user moves sprites. */
export function advance(sprites) {
  for (let index = 0; index < sprites.length; index++) {
    const sprite = sprites[index];
    sprite.x += sprite.vx / 60;
    sprite.y += sprite.vy / 60;
  }
}

export async function ourSprites(sprites, image, renderer) {
  const markup = sprites.map(
    ({ x, y, vx, vy }) => `<game-sprite src="${image.src}" x="${x}" y="${y}" vx="${vx}" vy="${vy}"></game-sprite>`,
  );
  const scene = `<game-scene>${markup.join('')}</game-scene>`;
  const game = await mountGame(scene, `renderer="${renderer}" background="black"`);
  game.redraw();
  return {
    canvas: canvasOf(game),
    moving: [...game.querySelectorAll('game-sprite')],
    frame() {
      game.step();
      game.redraw();
    },
    check() {
      demandNoProblems(game);
      demand(renderer === 'auto' || game.stats.renderer === renderer, `It drew with ${game.stats.renderer}`);
    },
  };
}

export const peerSprites = (file) => async (...given) => (await import(`../peers/${file}.js`)).sprites(...given);

/** `wholeFrame` counts the wait for the pixels. Otherwise that wait lies between the timed runs. */
export function spriteContender(start, renderer, wholeFrame) {
  return async (count) => {
    const { canvas, frame, moving, check } = await start(scatterSprites(count), await ballImage(), renderer);
    let frames = 0;
    return {
      // The waits would otherwise use up the warm-up before the scripts are compiled.
      warmRuns: wholeFrame ? 7 : 120,
      turnRuns: wholeFrame ? 1 : 4,
      run() {
        frame();
        if (wholeFrame) readBack(canvas);
      },
      between() {
        if (!wholeFrame) readBack(canvas);
        if (++frames % FRAMES_EACH_WAY) return;
        for (const sprite of moving) Object.assign(sprite, { vx: -sprite.vx, vy: -sprite.vy });
      },
      check() {
        const expected = moving.map(({ x, vx }) => x + vx / 60);
        frame();
        demand(canvas.width === 800 && canvas.height === 600, `The canvas is ${canvas.width} by ${canvas.height}`);
        demandDrawn(canvas, count < 5000 ? 0.25 : 0.8);
        demand(moving.every(({ x }, index) => Math.abs(x - expected[index]) < 0.01), 'The sprites did not move');
        demand(moving.every(({ x, y }) => x > -16 && x < 800 && y > -16 && y < 600), 'Sprites left the view');
        check?.();
      },
    };
  };
}
