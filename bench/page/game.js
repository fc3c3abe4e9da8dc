// Our side of every row: the built script, real elements and public methods.
import { demand } from './measure.js';

export const canvasOf = (game) => game.shadowRoot.querySelector('canvas');

/** Puts a game on the page, held, so that only the benchmark steps it. */
export async function mountGame(sceneMarkup, attributes = '') {
  await import('game-elements');
  document.body.innerHTML = `<game-canvas width="800" height="600" paused ${attributes}>${sceneMarkup}</game-canvas>`;
  const game = document.querySelector('game-canvas');
  await game.ready;
  return game;
}

export function demandNoProblems(game) {
  demand(!game.problems.length, `The game has a problem: ${game.problems[0]?.message}`);
}
