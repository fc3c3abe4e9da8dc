import { sceneMarkup } from '../page/bodies.js';
import { demandNoProblems, mountGame } from '../page/game.js';
import { liveHeap } from '../page/heap.js';
import { demand } from '../page/measure.js';
import { crowdWorld } from '../page/worlds.js';

async function playCrowd(count) {
  const game = await mountGame(sceneMarkup(crowdWorld(count)));
  game.step(60);
  game.redraw();
  demandNoProblems(game);
}

async function measure(count) {
  // A small game first, so that the toolkit's own code is not counted against the props.
  await playCrowd(100);
  const before = await liveHeap();
  await playCrowd(count);
  const bytes = ((await liveHeap()) - before) / (count - 100);
  demand(bytes > 16, 'The heap did not grow, so it is not being measured');
  return bytes;
}

export default {
  what: 'JavaScript heap for each prop of the crowd, typed arrays included',
  size: 10_000,
  unit: 'bytes',
  target: { atMost: 1000 },
  contenders: { ours: (count) => ({ measure: () => measure(count) }) },
};
