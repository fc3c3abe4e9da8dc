import { sceneMarkup } from '../page/bodies.js';
import { canvasOf, demandNoProblems, mountGame } from '../page/game.js';
import { demandDrawn, readBack } from '../page/pixels.js';
import { levelWorld } from '../page/worlds.js';

async function ours(size) {
  const game = await mountGame(sceneMarkup(levelWorld(size)).replace('</game-scene>', '<game-camera></game-camera>$&'));
  const camera = Object.assign(game.querySelector('game-camera'), { x: 1000, y: 1000 });
  return {
    run: () => game.redraw(),
    between() {
      readBack(canvasOf(game));
      camera.x = 1000 + (game.steps % 500);
      game.step();
    },
    check() {
      game.redraw();
      demandDrawn(canvasOf(game), 0.1);
      demandNoProblems(game);
    },
  };
}

export default {
  what: 'Script time to draw 800 by 600 px of that level, scrolling',
  size: 50_000,
  growth: { size: 5000, atMost: 1.5 },
  contenders: { ours },
};
