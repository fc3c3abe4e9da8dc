import { Emitter, type EmitterSettings } from '../src/particles/emitter.ts';
import type { PropSettings } from '../src/scene/prop-settings.ts';
import { DEGREES } from '../src/values/reading.ts';
import { colour, fraction, number, pixels, seconds, text } from '../src/values/types.ts';
import { memberOf } from './binding/binding.ts';
import { elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import { GameProp } from './game-prop.ts';

const attributes = {
  /** Particles a second; 0 for bursts only. */
  rate: [number(0, 1e6), 0],
  /** Particles in a burst that gives no count. */
  count: [number(0, 1e6), 20],
  /** Seconds that each particle lasts. */
  particleLifetime: [seconds, 1],
  /** The width of the fan that particles leave in, around its `angle`. */
  spread: [number(0, 360, DEGREES, 'degrees'), 360],
  /** The share of `speed` by which a particle may be slower. */
  variation: [fraction, 0.5],
  /** The width of a particle; by default its image's, else 4. */
  size: [pixels(0, 10_000), null],
  /** Its width at the end of its life; by default, `size`. */
  endSize: [pixels(0, 10_000), null],
  /** Its opacity at the end of its life; 1 for no fading. */
  endOpacity: [fraction, 0],
  /** The colour of particles that have no image. */
  fill: [colour, 'currentColor'],
  /** An image for each particle. */
  src: [text, ''],
} satisfies Table<Omit<EmitterSettings, Exclude<keyof PropSettings, 'fill'>>>;

/** Scenery that gives off particles, which are not elements. */
export class GameParticles extends elementClass(GameProp, attributes, Emitter) {
  /** How many of its particles are alive. */
  get particleCount(): number {
    return memberOf<Emitter>(this).nozzle?.alive ?? 0;
  }

  /** Gives off that many particles at once; by default, `count`. */
  burst(count?: number): void {
    const emitter = memberOf<Emitter>(this);
    const amount = emitter.owner.parse('count', count ?? emitter.settings.count);
    if (amount) emitter.burst(amount as number);
  }
}
