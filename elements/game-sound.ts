import { EFFECT_NAMES, Sound, type SoundSettings } from '../src/audio/sound.ts';
import { boolean, fraction, keyword, text } from '../src/values/types.ts';
import { memberOf } from './binding/binding.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

const attributes = {
  /** What a rule's `play` calls it. */
  name: [text, ''],
  /** An audio file. */
  src: [text, ''],
  /** A built-in sound, in place of a file. */
  effect: [keyword('', ...EFFECT_NAMES), ''],
  /** Its own loudness, from 0 to 1. */
  volume: [fraction, 1],
  /** It starts again at its end, until it is stopped. */
  loop: [boolean, false],
  /** It follows the canvas's `music-volume` rather than `effects-volume`, and never overlaps itself. */
  music: [boolean, false],
  /** It plays when its scene is entered, its prop is spawned, or the game starts. */
  autoplay: [boolean, false],
} satisfies Table<SoundSettings>;

/** A sound effect or a piece of music. */
export class GameSound extends elementClass(BaseElement, attributes, Sound) {
  /** Whether it is playing, or waiting to: for its file, the player's first gesture or the end of a pause. */
  get playing(): boolean {
    const { track, wanted } = memberOf<Sound>(this);
    return track?.playing ?? wanted;
  }

  /** Plays it from its start. An effect overlaps its earlier plays; music or a loop that is playing just goes on. */
  play(): void {
    memberOf<Sound>(this).play();
  }

  /** Stops every play of it. */
  stop(): void {
    memberOf<Sound>(this).stop();
  }
}
