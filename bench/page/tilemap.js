// What the tilemap rows share. An engine takes `(level, renderer)` and gives `{ canvas, frame, scrollTo, centres }`.
import { canvasOf, demandNoProblems, mountGame } from './game.js';
import { demand } from './measure.js';
import { demandDrawn, pixelsOf, readBack } from './pixels.js';
import { seededRandom } from './worlds.js';

const TILE = 16;
/** The tileset has this many kinds of ground, and as many of wall. */
const KINDS = 8;
const BOXES = 100;

/** Opaque green ground, and red walls with round corners. */
async function tilesetImage() {
  const context = new OffscreenCanvas(2 * KINDS * TILE, TILE).getContext('2d');
  for (let kind = 0; kind < KINDS; kind++) {
    context.fillStyle = `rgb(0 ${120 + kind * 16} 40)`;
    context.fillRect(kind * TILE, 0, TILE, TILE);
    context.fillStyle = `rgb(${140 + kind * 16} 0 0)`;
    context.beginPath();
    context.roundRect((KINDS + kind) * TILE, 0, TILE, TILE, 4);
    context.fill();
  }
  const image = new Image();
  image.src = URL.createObjectURL(await context.canvas.convertToBlob());
  await image.decode();
  return image;
}

/** A Tiled map of `side` by `side` cells of ground, with walls round it and on a tenth of it, and boxes amid it. */
async function makeLevel(side) {
  const random = seededRandom();
  const image = await tilesetImage();
  const kind = () => Math.floor(random(0, KINDS));
  const isEdge = (cell) => [cell % side, Math.floor(cell / side)].some((place) => place === 0 || place === side - 1);
  const ground = Array.from({ length: side * side }, () => 1 + kind());
  const walls = ground.map((_, cell) => (isEdge(cell) || random(0, 1) < 0.1 ? 1 + KINDS + kind() : 0));
  const boxes = [];
  while (boxes.length < BOXES) {
    const [column, row] = [0, 0].map(() => Math.floor(side / 2 + random(-40, 40)));
    const [vx, vy] = [random(-100, 100), random(-100, 100)];
    if (!walls[row * side + column]) boxes.push({ x: column * TILE + 4, y: row * TILE + 4, vx, vy });
  }
  const size = { width: side, height: side };
  const cell = { tilewidth: TILE, tileheight: TILE };
  const layer = (name, data) => ({ type: 'tilelayer', name, x: 0, y: 0, opacity: 1, visible: true, ...size, data });
  const tileset = { firstgid: 1, name: 'tiles', image: image.src, imagewidth: image.width, imageheight: TILE, ...cell };
  const layers = [layer('ground', ground), layer('walls', walls)];
  const isWall = ({ x, y }) => walls[Math.floor(y / TILE) * side + Math.floor(x / TILE)] > 0;
  return { map: { orientation: 'orthogonal', ...size, ...cell, tilesets: [tileset], layers }, image, boxes, isWall };
}

export async function ourTilemap({ map, boxes }, renderer) {
  const src = URL.createObjectURL(new Blob([JSON.stringify(map)]));
  const box = ({ x, y, vx, vy }) =>
    `<game-prop x="${x}" y="${y}" vx="${vx}" vy="${vy}" width="8" height="8" dynamic bounce="1" silent></game-prop>`;
  const game = await mountGame(
    `<game-scene><game-tilemap src="${src}" solid-layers="walls"></game-tilemap>${boxes.map(box).join('')}
    <game-camera></game-camera></game-scene>`,
    `renderer="${renderer}" background="black" pixelated`,
  );
  const camera = game.querySelector('game-camera');
  const props = [...game.querySelectorAll('game-prop')];
  game.redraw();
  return {
    canvas: canvasOf(game),
    scrollTo: (x, y) => Object.assign(camera, { x, y }),
    centres: () => props.map(({ x, y }) => ({ x: x + 4, y: y + 4 })),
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

export const phaserTilemap = (onGpu) => async (level, renderer) =>
  (await import('../peers/tilemap-phaser.js')).tilemap(level, renderer, onGpu);

/** The red and the green cells on the canvas must be the walls and the ground that lie around `centre`. */
function demandMapInView(canvas, centre, isWall) {
  demandDrawn(canvas, 0.95);
  const pixels = pixelsOf(canvas);
  const [left, top] = [centre.x - canvas.width / 2, centre.y - canvas.height / 2];
  for (let y = (TILE * 1.5) - (top % TILE); y < canvas.height; y += TILE) {
    for (let x = (TILE * 1.5) - (left % TILE); x < canvas.width; x += TILE) {
      const isRed = pixels[(y * canvas.width + x) * 4] > 100;
      demand(isRed === isWall({ x: left + x, y: top + y }), `The wrong tile shows at ${x}, ${y}`);
    }
  }
}

/** `wholeFrame` counts the wait for the pixels. Otherwise that wait lies between the timed runs. */
export function tilemapContender(start, renderer, wholeFrame) {
  return async (side) => {
    const level = await makeLevel(side);
    const { canvas, frame, scrollTo, centres, check } = await start(level, renderer);
    const centre = {};
    let frames = 0;
    const scroll = () => {
      // At 240 px a second round the largest circle that fits, so on the large map what comes into view is always new.
      const radius = (side * TILE) / 2 - 450;
      const angle = (frames++ * 4) / radius;
      const along = (share) => Math.round((side * TILE) / 2 + radius * share);
      Object.assign(centre, { x: along(Math.cos(angle)), y: along(Math.sin(angle)) });
      scrollTo(centre.x, centre.y);
    };
    return {
      warmRuns: wholeFrame ? 7 : 600,
      turnRuns: wholeFrame ? 1 : 10,
      run() {
        // Timed, since a camera moved between runs would have the page's own loop draw what comes into view.
        scroll();
        frame();
        if (wholeFrame) readBack(canvas);
      },
      between() {
        if (!wholeFrame) readBack(canvas);
      },
      check() {
        frame();
        demandMapInView(canvas, centre, level.isWall);
        const { boxes } = level;
        const moved = centres().filter(({ x, y }, at) => Math.hypot(x - 4 - boxes[at].x, y - 4 - boxes[at].y) > 1);
        demand(moved.length > BOXES * 0.75, `Only ${moved.length} boxes moved`);
        demand(centres().filter(level.isWall).length <= 1, 'Boxes went into the walls');
        check?.();
      },
    };
  };
}
