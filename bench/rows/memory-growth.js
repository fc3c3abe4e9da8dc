import { demandNoProblems, mountGame } from '../page/game.js';
import { liveHeap } from '../page/heap.js';
import { demand, nextTask } from '../page/measure.js';

const SCENE = `<game-scene walls>
  <game-prop id="shot" prefab width="8" height="8" fill="gold" solid dynamic bounce="1" lifetime="1"></game-prop>
</game-scene>`;

async function play(game, steps) {
  for (let step = 1; step <= steps; step++) {
    game.activeScene.spawn('shot', { x: 20, y: 100 + (step % 10) * 20, vx: 600 });
    game.activeScene.spawn('shot', { x: 780, y: 100 + (step % 10) * 20, vx: -600 });
    game.step();
    if (step % 20) continue;
    game.redraw();
    await nextTask();
  }
}

async function ours(steps) {
  const game = await mountGame(SCENE);
  let collisions = 0;
  game.addEventListener('collision', () => collisions++);
  // Compiled code lies on the heap too, and takes this long to settle.
  await play(game, 2 * steps);
  return {
    async measure() {
      const before = await liveHeap();
      await play(game, steps);
      const grown = (await liveHeap()) - before;
      const alive = game.querySelectorAll('game-prop').length;
      demand(collisions > steps && alive > 100 && alive < 150, `${collisions} collisions, and ${alive} props alive`);
      demandNoProblems(game);
      return Math.max(0, grown) / (2 * steps);
    },
  };
}

export default {
  what: 'Heap growth for each spawn, over 10,000 steps that spawn and destroy 20,000 props',
  size: 10_000,
  unit: 'bytes',
  // Keeping so much as one reference a spawn would take four.
  target: { atMost: 2 },
  contenders: { ours },
};
