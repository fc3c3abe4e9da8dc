// The worlds that every engine is given: `{ side, boxes, blocks }`, a walled square with moving boxes and still blocks.
// Each is `{ x, y, width, height }` from its top left, and a box also has `vx` and `vy` in pixels a second.

const BOX = 8;
const TOP_SPEED = 100;

/** Gives numbers from `low` to `high`, the same ones on every run. */
export function seededRandom() {
  let state = 20_260_101;
  return (low, high) => low + ((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * (high - low);
}

const overlap = (first, second) =>
  first.x < second.x + second.width && second.x < first.x + first.width &&
  first.y < second.y + second.height && second.y < first.y + first.height;

function movingBox(random, x, y, size) {
  const [vx, vy] = [random(-TOP_SPEED, TOP_SPEED), random(-TOP_SPEED, TOP_SPEED)];
  return { x, y, width: size, height: size, vx, vy };
}

/** Small boxes at random in a square, none touching another or any of `obstacles`. */
function scatter(random, count, { x, y, side }, obstacles = []) {
  const pitch = BOX + 2;
  const across = Math.floor(side / pitch);
  const boxes = new Map();
  while (boxes.size < count) {
    const cell = Math.floor(random(0, across * across));
    const [left, top] = [x + (cell % across) * pitch, y + Math.floor(cell / across) * pitch];
    const box = movingBox(random, left + random(0.2, 1.8), top + random(0.2, 1.8), BOX);
    if (!obstacles.some((obstacle) => overlap(obstacle, box))) boxes.set(cell, box);
  }
  return [...boxes.values()];
}

/** The four blocks that enclose a square. */
export function wallsAround({ x = 0, y = 0, side }, thickness = 64) {
  const length = side + 2 * thickness;
  return [
    { x: x - thickness, y: y - thickness, width: length, height: thickness },
    { x: x - thickness, y: y + side, width: length, height: thickness },
    { x: x - thickness, y, width: thickness, height: side },
    { x: x + side, y, width: thickness, height: side },
  ];
}

/** 2,400 px for 10,000 boxes, and as dense for any other count. */
const sideFor = (count) => Math.round(24 * Math.sqrt(count));

export function crowdWorld(count) {
  const side = sideFor(count);
  return { side, blocks: [], boxes: scatter(seededRandom(), count, { x: 0, y: 0, side }) };
}

/** The crowd, cut by floors nearly as wide as the world, with one box in 200 eight times as wide as the rest. */
export function mixedWorld(count) {
  const random = seededRandom();
  const side = sideFor(count);
  const blocks = Array.from({ length: Math.floor(side / 300) - 1 }, (_, index) => (
    { x: index % 2 ? 0 : side * 0.15, y: (index + 1) * 300, width: side * 0.85, height: 32 }
  ));
  const large = [];
  while (large.length < count / 200) {
    const box = movingBox(random, random(1, side - 65), random(1, side - 65), 64);
    if (![...blocks, ...large].some((other) => overlap(other, box))) large.push(box);
  }
  const small = scatter(random, count - large.length, { x: 0, y: 0, side }, [...blocks, ...large]);
  return { side, blocks, boxes: [...large, ...small] };
}

/** Pens of 1,000 boxes, each twice as dense as the crowd, far apart in an empty world of 100,000 px. */
export function clumpedWorld(count) {
  const random = seededRandom();
  const pens = Array.from({ length: count / 1000 }, (_, index) => (
    { x: 1000 + index * 9700, y: 1000 + ((index * 7) % 10) * 9700, side: 536 }
  ));
  const boxes = pens.flatMap((pen) => scatter(random, 1000, pen));
  return { side: 100_000, blocks: pens.flatMap((pen) => wallsAround(pen)), boxes };
}

/** Still 16 px blocks, 48 px apart, with 200 boxes in the lanes between them. */
export function levelWorld(count) {
  const random = seededRandom();
  const across = Math.ceil(Math.sqrt(count));
  const corner = (index) => [(index % across) * 48, Math.floor(index / across) * 48];
  const blocks = Array.from({ length: count }, (_, index) => {
    const [x, y] = corner(index);
    return { x: x + 16, y: y + 16, width: 16, height: 16 };
  });
  const boxes = Array.from({ length: 200 }, (_, index) => {
    const [x, y] = corner(Math.floor(((index + random(0, 0.9)) * count) / 200));
    return movingBox(random, x + random(1, 7), y + random(1, 39), BOX);
  });
  return { side: across * 48, blocks, boxes };
}

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
