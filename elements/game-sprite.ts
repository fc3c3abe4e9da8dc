import type { PropSettings } from '../src/scene/prop-settings.ts';
import { readAnimations } from '../src/sprites/sheets.ts';
import { Sprite, type SpriteSettings } from '../src/sprites/sprite.ts';
import { clean } from '../src/values/reading.ts';
import { boolean, colour, keyword, list, number, pixels, readAll, text, type ValueType } from '../src/values/types.ts';
import { elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import { GameProp, nodeOf } from './game-prop.ts';

const DIRECTIONS = ['down', 'left', 'right', 'up'];

const frame: ValueType<string | number> = {
  kind: 'text',
  expected: 'an index or the name of a frame',
  parse(value) {
    const written = clean(value);
    return /^(0|[1-9]\d*)?(\.\d*)?$/.test(written) ? Math.floor(Number(written)) || 0 : written;
  },
};

const animations = list('names with their frames, such as "idle 0, walk 1-4, die 5-8 once"', readAnimations);

const directions = list('the order of the rows, such as "down left right up"', (written) => {
  if (/^(|true)$/i.test(written)) return DIRECTIONS;
  return /^(none|false)$/i.test(written) ? [] : readAll(written, keyword(...DIRECTIONS), () => true);
}, DIRECTIONS);

const attributes = {
  /** An image, or an Aseprite, TexturePacker or XML atlas. */
  src: [text, ''],
  /** The picture of its atlas, in place of the one that the atlas names. */
  image: [text, ''],
  /** The width of one frame of a grid; 0 for the whole image's. */
  frameWidth: [pixels(), 0],
  /** The height of one frame of a grid; 0 for the whole image's. */
  frameHeight: [pixels(), 0],
  /** Pixels around the whole grid. */
  margin: [pixels(), 0],
  /** Pixels between frames. */
  spacing: [pixels(), 0],
  /** The frame that shows, by index or by name. */
  frame: [frame, 0],
  /** Names with their frames: `idle 0, walk 1-4, die 5-8 once`. An atlas brings its own. */
  animations: [animations, ''],
  /** The animation that plays. Without one, a sprite with or inside `controls` picks its own. */
  animation: [text, ''],
  /** Frames a second; by default the atlas's durations, else 10. */
  fps: [number(0, 1000), null],
  /** Mirrors it left to right. */
  flipX: [boolean, false],
  /** Mirrors it top to bottom. */
  flipY: [boolean, false],
  /** A colour that multiplies its pixels. */
  tint: [colour, 'none'],
  /** Tiles its box with the frame, rather than stretch it. */
  repeat: [boolean, false],
  /** The direction of each row of the grid, such as `down left right up`. */
  directions: [directions, 'none'],
} satisfies Table<Omit<SpriteSettings, keyof PropSettings>>;

/** A prop that shows an image. It is scenery, with no collider, until it is solid, dynamic, controlled or a sensor. */
export class GameSprite extends elementClass(GameProp, attributes, Sprite) {
  /** How many frames its sheet has; 0 until that has loaded. */
  get frameCount(): number {
    return nodeOf<Sprite>(this).sheet?.frames.length ?? 0;
  }

  /** The names in `animations` and in its atlas. */
  get animationNames(): string[] {
    return nodeOf<Sprite>(this).animationNames;
  }
}
