import type { Game } from '../../src/game/game.ts';
import { normalName } from '../../src/input/input.ts';

export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;

/** The names that steer, in the order of `DIRECTIONS`. The sets stand from left to right, as they do on a keyboard. */
const STEERING = [
  { title: '', names: ['left', 'right', 'up', 'down'] },
  { title: 'WASD ', names: ['keya', 'keyd', 'keyw', 'keys'] },
  { title: 'arrow ', names: ['arrowleft', 'arrowright', 'arrowup', 'arrowdown'] },
];

/** A finger on the picture is already the pointer, and a game that asks for a gamepad's control means a gamepad. */
const NEEDS_NO_BUTTON = /^(wheel|pointer|mouse0|pad-.*|)$/;

export interface Control {
  /** What the game asks `input` about. */
  name: string;
  label: string;
  direction?: (typeof DIRECTIONS)[number];
}

export interface Layout {
  /** One cross for each set of steering names in use, with just the arms that are. */
  crosses: Control[][];
  buttons: Control[];
}

/** The controls that a player without a keyboard needs for this game, as far as it has made them known. */
export function layoutOf({ input, actions }: Game): Layout {
  const bound = input.actionNames;
  // An action of another scene, which does nothing in this one.
  const resting = [...actions]
    .map(({ settings }) => normalName(settings.action))
    .filter((name) => !bound.includes(name));
  const used = [...input.used].filter((name) => !NEEDS_NO_BUTTON.test(name) && !resting.includes(name));
  const crosses = STEERING.map(({ title, names }) => DIRECTIONS
    .map((direction, index) => ({ name: names[index], label: title + direction, direction }))
    .filter(({ name }) => used.includes(name)));
  const buttons = used
    .filter((name) => !STEERING.some(({ names }) => names.includes(name)))
    .map((name) => ({ name, label: name.replace(/^(key|digit)(?=.$)/, '').replace(/(?<=.)[-_]/g, ' ') }));
  return { crosses: crosses.filter(({ length }) => length), buttons };
}
