import type { Input } from './input.ts';

/** By their index in the standard mapping. */
const BUTTONS = 'a b x y lb rb lt rt back start ls rs up down left right'.split(' ');
const STICK_DIRECTIONS = ['left', 'right', 'up', 'down'];
/** A worn stick rests this far from its centre. */
const DEAD_ZONE = 0.25;

function connectedGamepads(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // A frame without the permission, or a page that is not secure.
    return [];
  }
}

/** Returns the function that brings `input` up to date with every gamepad, or releases them all if not `listening`. */
export function gamepadReader(input: Input): (listening: boolean) => void {
  let before: string[] = [];
  return (listening) => {
    const now: string[] = [];
    for (const pad of listening ? connectedGamepads() : []) {
      if (!pad) continue;
      const hold = (control: string, strength: number): void => {
        if (!(strength > 0)) return;
        const source = `pad${pad.index + 1}-${control}`;
        now.push(source);
        input.press(source, [`pad-${control}`, source], Math.min(1, strength));
      };
      BUTTONS.forEach((control, index) => hold(control, Number(pad.buttons[index]?.pressed)));
      STICK_DIRECTIONS.forEach((direction, index) => {
        const tilt = pad.axes[index >> 1] * (index & 1 ? 1 : -1);
        hold(`stick-${direction}`, (tilt - DEAD_ZONE) / (1 - DEAD_ZONE));
      });
    }
    for (const source of before) if (!now.includes(source)) input.release(source);
    before = now;
  };
}
