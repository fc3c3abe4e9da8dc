import type { ShapeName } from '../collision/physics.ts';
import { grown } from '../scene/motion.ts';

/** 0xRRGGBBAA, not premultiplied. 0 paints nothing. */
export type Colour = number;

export const NO_TINT: Colour = 0xffffffff;

/** The blend modes, by the number that an item holds. */
export const BLEND_MODES = ['normal', 'add', 'multiply', 'screen'] as const;

/** Pixels that never change. Renderers key their copies on this object, weakly. */
export interface Picture {
  readonly source: HTMLImageElement | HTMLCanvasElement | ImageBitmap;
  readonly width: number;
  readonly height: number;
  /** It came from another origin without CORS, so WebGL may not read it. */
  readonly tainted: boolean;
}

/** A region of a picture, stretched over the item's box. */
export interface ImagePaint {
  readonly kind: 'image';
  readonly picture: Picture;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The renderer's own note on this paint, here because a map look-up for each item is too slow. */
  prepared?: unknown;
}

/** A shape in the item's box. The stroke is centred on the outline. A circle is the largest that fits. */
export interface ShapePaint {
  readonly kind: 'shape';
  readonly shape: ShapeName;
  readonly fill: Colour;
  readonly stroke: Colour;
  readonly strokeWidth: number;
  readonly corner: number;
  /** x, y, x, y… from the top left of the box, for a polygon or a line. */
  readonly points: readonly number[];
  prepared?: unknown;
}

/** Canvas 2D calls that give the same picture every time (text, a cached subtree): made once for each scale, then reused. */
export interface RasterPaint {
  readonly kind: 'raster';
  /** What it covers, in the item's own pixels. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  paint(context: CanvasRenderingContext2D): void;
  prepared?: unknown;
}

/** Canvas 2D calls made on every frame. They may paint anywhere and leave the context in any state. They never throw. */
export interface LivePaint {
  readonly kind: 'live';
  paint(context: CanvasRenderingContext2D): void;
}

/** A paint never changes: a new look is a new object. Many items may share one. */
export type Paint = ImagePaint | ShapePaint | RasterPaint | LivePaint;

/** From item `start` until the next pass, drawing is clipped to this rectangle, which is first painted with `background`. */
export interface Pass {
  start: number;
  x: number;
  y: number;
  width: number;
  height: number;
  background: Colour;
}

/**
 * The numbers of one style: a, b, c, d, x, y (as in `setTransform`, from its own pixels to the canvas's), width,
 * height, opacity.
 */
export const STYLE_SIZE = 9;

/** Ways for a thing to look, in flat arrays. */
export class Styles {
  numbers = new Float32Array(0);
  tints = new Uint32Array(0);
  blends = new Uint8Array(0);
  paints: Paint[] = [];

  grow(capacity: number): void {
    this.numbers = grown(this.numbers, capacity * STYLE_SIZE);
    this.tints = grown(this.tints, capacity);
    this.blends = grown(this.blends, capacity);
  }
}

/** The numbers of one item: x, y and its style. */
export const ITEM_SIZE = 3;

/**
 * One frame, back to front, in the pixels of the canvas. Either renderer draws it, and it is filled anew without
 * allocating. Items that look alike share a style, since a large frame takes as long as its bytes take to move.
 */
export class DrawList extends Styles {
  width = 0;
  height = 0;
  /** Pictures are sampled without smoothing. */
  pixelated = false;
  passes: Pass[] = [];
  items = new Float32Array(0);
  count = 0;
  /** Styles from here on are left over from earlier frames. */
  styleCount = 0;

  clear(): void {
    // Trimmed to the last frame, so that a paint which is no longer drawn can be collected.
    this.paints.length = this.styleCount;
    this.count = this.styleCount = this.passes.length = 0;
  }

  /** Makes room for `extra` more items, each with a style, for a caller that writes the arrays itself. */
  reserve(extra: number): void {
    if (this.count + extra <= this.tints.length) return;
    this.grow((this.count + extra) * 2);
    this.items = grown(this.items, this.tints.length * ITEM_SIZE);
  }

  add(
    paint: Paint,
    a: number, b: number, c: number, d: number, x: number, y: number,
    width: number, height: number, opacity = 1, tint: Colour = NO_TINT, blend = 0,
  ): void {
    this.reserve(1);
    const { numbers, items } = this;
    const item = this.count++ * ITEM_SIZE;
    const style = (items[item + 2] = this.styleCount++);
    const at = style * STYLE_SIZE;
    numbers[at] = a;
    numbers[at + 1] = b;
    numbers[at + 2] = c;
    numbers[at + 3] = d;
    numbers[at + 4] = items[item] = x;
    numbers[at + 5] = items[item + 1] = y;
    numbers[at + 6] = width;
    numbers[at + 7] = height;
    numbers[at + 8] = opacity;
    this.tints[style] = tint;
    this.blends[style] = blend;
    this.paints[style] = paint;
  }

  /** Gives an item's style, with its x and y set to the item's own. */
  select(index: number): number {
    const { numbers, items } = this;
    const style = items[index * ITEM_SIZE + 2] | 0;
    numbers[style * STYLE_SIZE + 4] = items[index * ITEM_SIZE];
    numbers[style * STYLE_SIZE + 5] = items[index * ITEM_SIZE + 1];
    return style;
  }
}
