import type { Brush } from '../picture/brush.ts';
import type { Colour, Paint } from '../render/draw-list.ts';
import { grown } from '../scene/motion.ts';
import { TIME_ROUNDING } from '../scene/mover.ts';

// The numbers of one particle lie side by side, since a step and a frame each read nearly all of them.
const X = 0;
const Y = 1;
const PREVIOUS_X = 2;
const PREVIOUS_Y = 3;
const VX = 4;
const VY = 5;
const AGE = 6;
const PREVIOUS_AGE = 7;
const LIFETIME = 8;
const SIZE = 9;
const GROWTH = 10;
const TINT = 11;
const STRIDE = 12;

/** What the particles that leave together have in common. */
export interface Batch {
  lifetime: number;
  size: number;
  endSize: number;
  tint: Colour;
}

/** Particles in one flat array, oldest first. */
export class Swarm {
  count = 0;
  #numbers = new Float64Array(0);

  /** Adds a particle that left x, y `age` seconds ago. */
  add(x: number, y: number, vx: number, vy: number, age: number, { lifetime, size, endSize, tint }: Batch): void {
    const at = this.count++ * STRIDE;
    if (at === this.#numbers.length) this.#numbers = grown(this.#numbers, at * 2 + 32 * STRIDE);
    const numbers = this.#numbers;
    numbers[at + X] = x + vx * age;
    numbers[at + Y] = y + vy * age;
    numbers[at + PREVIOUS_X] = x;
    numbers[at + PREVIOUS_Y] = y;
    numbers[at + VX] = vx;
    numbers[at + VY] = vy;
    numbers[at + AGE] = age;
    numbers[at + PREVIOUS_AGE] = 0;
    numbers[at + LIFETIME] = lifetime;
    numbers[at + SIZE] = size;
    numbers[at + GROWTH] = endSize - size;
    numbers[at + TINT] = tint;
  }

  advance(seconds: number, gravityX: number, gravityY: number, drag: number): void {
    const numbers = this.#numbers;
    const decay = Math.exp(-drag * seconds);
    let to = 0;
    for (let from = 0, end = this.count * STRIDE; from < end; from += STRIDE) {
      const age = numbers[from + AGE];
      if (age + seconds >= numbers[from + LIFETIME] - TIME_ROUNDING) continue;
      // Gaps are closed in order, or overlapping particles would swap places and flicker.
      const x = (numbers[to + PREVIOUS_X] = numbers[from + X]);
      const y = (numbers[to + PREVIOUS_Y] = numbers[from + Y]);
      numbers[to + X] = x + (numbers[to + VX] = (numbers[from + VX] + gravityX * seconds) * decay) * seconds;
      numbers[to + Y] = y + (numbers[to + VY] = (numbers[from + VY] + gravityY * seconds) * decay) * seconds;
      numbers[to + PREVIOUS_AGE] = age;
      numbers[to + AGE] = age + seconds;
      if (to !== from) for (let field = LIFETIME; field < STRIDE; field++) numbers[to + field] = numbers[from + field];
      to += STRIDE;
    }
    this.count = to / STRIDE;
  }

  /** Adds those in view to the frame. `aspect` is the paint's height over its width. */
  paint(brush: Brush, paint: Paint, aspect: number, endOpacity: number): void {
    const numbers = this.#numbers;
    const { progress, opacity, visible } = brush;
    for (let at = 0, end = this.count * STRIDE; at < end; at += STRIDE) {
      const age = numbers[at + PREVIOUS_AGE] + (numbers[at + AGE] - numbers[at + PREVIOUS_AGE]) * progress;
      const share = Math.min(1, age / numbers[at + LIFETIME]);
      const width = numbers[at + SIZE] + numbers[at + GROWTH] * share;
      const height = width * aspect;
      const left = numbers[at + PREVIOUS_X] + (numbers[at + X] - numbers[at + PREVIOUS_X]) * progress - width / 2;
      const top = numbers[at + PREVIOUS_Y] + (numbers[at + Y] - numbers[at + PREVIOUS_Y]) * progress - height / 2;
      const isOut = left > visible.x + visible.width || top > visible.y + visible.height || left + width < visible.x ||
        top + height < visible.y;
      if (isOut || !width) continue;
      brush.opacity = opacity * (1 + (endOpacity - 1) * share);
      if (brush.list.pixelated) {
        brush.add(paint, Math.round(left), Math.round(top), Math.ceil(width), Math.ceil(height), numbers[at + TINT]);
      }
      else brush.add(paint, left, top, width, height, numbers[at + TINT]);
    }
    brush.opacity = opacity;
  }
}
