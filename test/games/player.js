import { holdKeys, mountDemo } from '../helpers/game.js';

let plays = 0;

/** Mounts a demo with a fresh run of its game.js, which a page would otherwise run only for its first test. */
export async function startDemo(name) {
  const parts = await mountDemo(name);
  if (plays++) await import(`/demos/${name}/game.js?play=${plays}`);
  return parts;
}

/** Steps with real keys held until `isDone`. `keys` is a list of codes, or a function that chooses one before each step. */
export async function playUntil(game, keys, isDone, mostSteps = 600) {
  for (let steps = 0; !isDone(); steps++) {
    if (steps === mostSteps) throw new Error(`Not true after ${mostSteps} steps: ${isDone}`);
    await holdKeys(...(typeof keys === 'function' ? keys() : keys));
    game.step();
  }
}

/** Presses a real key for one step, and lets go of it for another. */
export async function tap(game, code) {
  for (const codes of [[code], []]) {
    await holdKeys(...codes);
    game.step();
  }
}

/** The arrow that leads `offset` pixels along an axis, or none when that is within `slack`. */
export function arrowFor(offset, slack, [less, more] = ['ArrowLeft', 'ArrowRight']) {
  return Math.abs(offset) <= slack ? [] : [offset < 0 ? less : more];
}
