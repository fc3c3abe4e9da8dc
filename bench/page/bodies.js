// What the physics rows share. An engine is a function from a world to `{ step, centres }`.
import { demandNoProblems, mountGame } from './game.js';
import { demand } from './measure.js';
import { centreOf } from './worlds.js';

const PEER_FILES = {
  Rapier: 'rapier',
  'Phaser Arcade': 'phaser',
  Matter: 'matter',
  Excalibur: 'excalibur',
  LittleJS: 'littlejs',
};

export function sceneMarkup({ side, blocks, boxes }, attributes = '') {
  const place = ({ x, y, width, height }) => `x="${x}" y="${y}" width="${width}" height="${height}"`;
  const prop = (box, rest) => `<game-prop ${place(box)} fill="gold" solid ${attributes} ${rest}></game-prop>`;
  const moving = boxes.map((box) => prop(box, `dynamic bounce="1" vx="${box.vx}" vy="${box.vy}"`));
  const still = blocks.map((block) => prop(block, ''));
  return `<game-scene width="${side}" height="${side}" walls>${still.join('')}${moving.join('')}</game-scene>`;
}

async function ourBodies(world, silent) {
  const game = await mountGame(sceneMarkup(world, silent ? 'silent' : ''));
  const props = [...game.querySelectorAll('[dynamic]')];
  let collisions = 0;
  game.addEventListener('collision', () => collisions++);
  return {
    step: () => game.step(),
    centres: () => props.map(centreOf),
    check() {
      demandNoProblems(game);
      demand(silent ? !collisions : collisions > props.length / 2, `${collisions} collisions were heard`);
    },
  };
}

/** Times `step`, and then checks that the boxes were still moving, had hit things, and had stayed inside. */
function trialOf(engine, { side, boxes }, mayEscape) {
  let steps = 0;
  let before;
  const distance = (first, second) => Math.hypot(first.x - second.x, first.y - second.y);
  const freeFlight = (box) => centreOf({ ...box, x: box.x + (box.vx * steps) / 60, y: box.y + (box.vy * steps) / 60 });
  const isInside = ({ x, y }) => x > 0 && y > 0 && x < side && y < side;
  return {
    begin: () => (before = engine.centres()),
    run() {
      steps++;
      engine.step();
    },
    check() {
      const after = engine.centres();
      const share = (test) => after.filter(test).length / boxes.length;
      const moved = share((centre, index) => distance(centre, before[index]) > 0.5);
      const deflected = share((centre, index) => {
        const unhindered = freeFlight(boxes[index]);
        return distance(centre, unhindered) > 3 && (isInside(unhindered) || steps > 100);
      });
      demand(moved > 0.75, `Only ${Math.round(moved * 100)}% of the boxes moved`);
      demand(deflected > 0.05, 'The boxes passed through things');
      demand(share(isInside) >= 1 - mayEscape, 'Boxes left the world');
      engine.check?.();
    },
  };
}

/** The contenders of a physics row. `makeWorld` takes the row's size. */
export function bodyContenders(makeWorld, peers, { silent = false } = {}) {
  const contender = (start, mayEscape) => async (size) => {
    const world = makeWorld(size);
    return trialOf(await start(world), world, mayEscape);
  };
  const peer = (name) => async (world) => (await import(`../peers/${PEER_FILES[name]}.js`)).bodies(world);
  return {
    ours: contender((world) => ourBodies(world, silent), 0),
    // Engines that do not sweep lose the odd box through a wall. That is no reason to void their time.
    ...Object.fromEntries(peers.map((name) => [name, contender(peer(name), 0.01)])),
  };
}
