import { grown } from '../scene/motion.ts';
import { ITEM_SIZE } from './draw-list.ts';
import type { Colour, DrawList, ImagePaint, Pass, ShapePaint } from './draw-list.ts';
import { placeImage, placeRaster, tinted } from './pictures.ts';
import { edge, isPlain, place, quad, snap, strokeOf } from './quad.ts';
import { BOX, ELLIPSE, NEAREST, PATH, PLAIN, ROW, SLOTS } from './shaders.ts';
import type { Spot, Textures } from './textures.ts';

/** Words in a quad, and in a row of the data texture. */
const QUAD = 12;
const ROW_WORDS = ROW * 4;
/** Every device takes a texture of 2,048 rows. The rest is room for one more item. */
const MAX_WORDS = 2000 * ROW_WORDS;
/** Beyond this many pixels, the shader's numbers no longer place an edge exactly. */
const MAX_EXTENT = 1 << 16;
/** Each pixel of a path looks at every side: this is the most looks that one path may take. */
const MAX_PATH_WORK = 1e7;

/** Quads that one call draws, from `start` until the next batch. */
export interface Batch {
  readonly start: number;
  readonly pass: Pass;
  readonly blend: number;
  readonly textures: WebGLTexture[];
}

/** Numbers batches across all games, since they share paints. */
let batchNumber = 0;

/** Turns items into the quads that the shaders read, grouped into draw calls. */
export class Batches {
  all: Batch[] = [];
  quads = 0;
  readonly #textures: Textures;
  readonly #textureLimit: number;
  readonly #sides: number[] = [];
  #words = new Uint32Array(0);
  #floats = new Float32Array(0);
  #batch!: Batch;

  constructor(textures: Textures, textureLimit: number) {
    this.#textures = textures;
    this.#textureLimit = textureLimit;
  }

  begin(pass: Pass, blend: number, textures: WebGLTexture[] = []): void {
    batchNumber++;
    this.all.push(this.#batch = { start: this.quads, pass, blend, textures });
  }

  /** Covers the canvas with a colour, or with the batch's first texture. */
  cover({ width, height }: DrawList, kind: number, colour: Colour): void {
    this.#reserve(QUAD);
    Object.assign(quad, { x: 0, y: 0, acrossX: width, acrossY: 0, downX: 0, downY: height });
    this.#write(kind, colour, 0, 0, width, height);
  }

  /** Adds items from `start` on. Gives the index of the first that the shaders cannot draw, or else `end`. */
  add(list: DrawList, start: number, end: number): number {
    const { numbers, paints, tints, blends, pixelated } = list;
    this.#reserve((end - start) * 2 * QUAD);
    for (let index = start; (index = this.#addSprites(list, index, end)) < end; index++) {
      const at = index * ITEM_SIZE;
      const paint = paints[index];
      const tint = faded(tints[index], numbers[at + 8]);
      if (!(tint & 255)) continue;
      if (blends[index] !== this.#batch.blend) this.begin(this.#batch.pass, blends[index]);
      if (this.quads * QUAD + this.#sides.length > MAX_WORDS) return index;
      if (paint.kind === 'image') {
        if (!this.#image(placeImage(paint, numbers, at, pixelated), tint, pixelated ? NEAREST : 0)) return index;
      } else if (paint.kind === 'shape') {
        if (!this.#shape(paint, list, at, tint)) return index;
      } else {
        const raster = paint.kind === 'raster' && placeRaster(paint, numbers, at);
        if (!raster || !this.#image(raster, tint, 0)) return index;
      }
    }
    return end;
  }

  /**
   * The common case, written out with everything in locals, which is twice as fast: upright images, near their
   * own size or larger, whose texture this batch has. Gives the index of the first item that is anything else.
   */
  #addSprites({ numbers, paints, tints, blends, pixelated }: DrawList, start: number, end: number): number {
    const floats = this.#floats;
    const words = this.#words;
    const { blend } = this.#batch;
    const batch = batchNumber;
    let to = this.quads * QUAD;
    let index = start;
    for (; index < end && to < MAX_WORDS; index++, to += QUAD) {
      const at = index * ITEM_SIZE;
      const paint = paints[index] as ImagePaint;
      const spot = paint.prepared as Spot | undefined;
      if (spot?.batch !== batch || blends[index] !== blend || numbers[at + 1] !== 0 || numbers[at + 2] !== 0) break;
      const x = edge(numbers[at + 4], -1);
      const y = edge(numbers[at + 5], -1);
      const width = edge(numbers[at + 4] + numbers[at] * numbers[at + 6], 1) - x;
      const height = edge(numbers[at + 5] + numbers[at + 3] * numbers[at + 7], 1) - y;
      if (!(width * 2 >= paint.width && height > 0 && width + height < MAX_EXTENT)) break;
      floats[to] = width;
      floats[to + 1] = floats[to + 2] = 0;
      floats[to + 3] = height;
      floats[to + 4] = x;
      floats[to + 5] = y;
      words[to + 6] = faded(tints[index], numbers[at + 8]);
      words[to + 7] = spot.slot + (pixelated ? NEAREST : 0);
      floats[to + 8] = spot.x + paint.x;
      floats[to + 9] = spot.y + paint.y;
      floats[to + 10] = paint.width;
      floats[to + 11] = paint.height;
    }
    this.quads = to / QUAD;
    return index;
  }

  /** The quads and then the sides, in whole rows of the data texture. */
  data(): Uint32Array {
    this.#reserve(this.#sides.length + ROW_WORDS);
    this.#floats.set(this.#sides, this.quads * QUAD);
    return this.#words.subarray(0, Math.ceil((this.quads * QUAD + this.#sides.length) / ROW_WORDS) * ROW_WORDS);
  }

  clear(): void {
    this.all.length = this.#sides.length = this.quads = 0;
  }

  #reserve(extra: number): void {
    const needed = this.quads * QUAD + extra;
    if (needed <= this.#words.length) return;
    this.#words = grown(this.#words, needed * 2);
    this.#floats = new Float32Array(this.#words.buffer);
  }

  /** Writes `quad`. The last four numbers are its third texel. */
  #write(kind: number, colour: Colour, first: number, second: number, third: number, fourth: number): void {
    const floats = this.#floats;
    const words = this.#words;
    const at = this.quads++ * QUAD;
    floats[at] = quad.acrossX;
    floats[at + 1] = quad.acrossY;
    floats[at + 2] = quad.downX;
    floats[at + 3] = quad.downY;
    floats[at + 4] = quad.x;
    floats[at + 5] = quad.y;
    words[at + 6] = colour;
    words[at + 7] = kind;
    floats[at + 8] = first;
    floats[at + 9] = second;
    floats[at + 10] = third;
    floats[at + 11] = fourth;
  }

  #image(paint: ImagePaint, tint: Colour, sampling: number): boolean {
    let spot = paint.prepared as Spot | undefined;
    if (spot?.batch !== batchNumber) spot = this.#bind(paint);
    if (!spot || isHuge()) return false;
    this.#write(spot.slot + sampling, tint, spot.x + paint.x, spot.y + paint.y, paint.width, paint.height);
    return true;
  }

  /** Gives a paint's texture a slot in this batch, or in a new one. */
  #bind(paint: ImagePaint): Spot | undefined {
    const { picture } = paint;
    if (Math.max(picture.width, picture.height) > this.#textureLimit) return;
    const spot = this.#textures.use(picture);
    const { texture } = spot.page;
    const { textures, pass, blend } = this.#batch;
    if (!textures.includes(texture) && textures.push(texture) > SLOTS) this.begin(pass, blend, [textures.pop()!]);
    spot.slot = this.#batch.textures.indexOf(texture);
    spot.batch = batchNumber;
    return paint.prepared = spot;
  }

  #shape(paint: ShapePaint, list: DrawList, at: number, tint: Colour): boolean {
    const { numbers } = list;
    const { shape } = paint;
    const width = numbers[at + 6];
    const height = numbers[at + 7];
    place(numbers, at, 0, 0, width, height);
    if (isPlain(paint)) {
      if (snap()) cropTo(list);
      if (isHuge()) return false;
      this.#write(PLAIN, tinted(paint.fill, tint), 0, 0, 0, 0);
      return true;
    }
    const scaleX = Math.hypot(numbers[at], numbers[at + 1]);
    const scaleY = Math.hypot(numbers[at + 2], numbers[at + 3]);
    const stroke = strokeOf(paint);
    const halfStroke = stroke && paint.strokeWidth * scaleX / 2;
    const side = Math.min(width, height);
    const corner = shape === 'rect' && paint.corner > 0 ? Math.min(paint.corner, side / 2) * scaleX : 0;
    const firstSide = this.#sides.length / 4;
    const kind = shape === 'rect' ? BOX : shape === 'circle' || shape === 'ellipse' ? ELLIPSE : PATH;
    if (shape === 'circle') place(numbers, at, (width - side) / 2, (height - side) / 2, side, side);
    const area = kind === PATH ? this.#path(paint, numbers, at, scaleX, scaleY, halfStroke) : 0;
    const sides = this.#sides.length / 4 - firstSide;

    // The shader measures in canvas pixels, where a stroke must be of one width and a corner must be round.
    const shear = numbers[at] * numbers[at + 2] + numbers[at + 1] * numbers[at + 3];
    const distorted = Math.abs(scaleX / scaleY - 1) + Math.abs(shear / scaleX / scaleY) > 0.001;
    if (distorted && (stroke || corner) || stroke && shape === 'ellipse' && width !== height) return false;
    if (kind !== PATH && !(side > 0) || isHuge()) return false;
    if (Math.min(area, list.width * list.height) * sides > MAX_PATH_WORK) return false;
    if (paint.fill && shape !== 'line') this.#write(kind, tinted(paint.fill, tint), corner, 0, firstSide, sides);
    if (stroke) this.#write(kind, tinted(stroke, tint), corner, halfStroke, firstSide, sides);
    return true;
  }

  /** Adds the sides of a polygon or a line, places `quad` around them, and gives the area that it will cover. */
  #path(
    { points, shape }: ShapePaint, numbers: Float32Array, at: number, scaleX: number, scaleY: number, margin: number,
  ): number {
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let index = 0; index < points.length; index += 2) {
      left = Math.min(left, points[index]);
      right = Math.max(right, points[index]);
      top = Math.min(top, points[index + 1]);
      bottom = Math.max(bottom, points[index + 1]);
    }
    for (let index = shape === 'line' ? 2 : 0; index < points.length; index += 2) {
      this.#sides.push(
        (points.at(index - 2)! - left) * scaleX, (points.at(index - 1)! - top) * scaleY,
        (points[index] - left) * scaleX, (points[index + 1] - top) * scaleY,
      );
    }
    // A level line has no height, but its quad needs one.
    place(numbers, at, left, top, right - left + 1 / scaleX, bottom - top + 1 / scaleY);
    return ((right - left) * scaleX + 2 * margin) * ((bottom - top) * scaleY + 2 * margin);
  }
}

/** As a signed word, which the engine need not box. */
function faded(colour: Colour, opacity: number): Colour {
  return opacity >= 1 ? colour | 0 : colour & ~255 | (opacity > 0 ? (colour & 255) * opacity + 0.5 : 0);
}

function isHuge(): boolean {
  return !(Math.abs(quad.acrossX) + Math.abs(quad.acrossY) + Math.abs(quad.downX) + Math.abs(quad.downY) < MAX_EXTENT);
}

/** Cuts a `quad` that lies along the axes down to the canvas, so that a floor of any length stays exact. */
function cropTo({ width, height }: DrawList): void {
  const x = Math.min(Math.max(quad.x, 0), width);
  const y = Math.min(Math.max(quad.y, 0), height);
  quad.acrossX = Math.min(Math.max(quad.x + quad.acrossX + quad.downX, 0), width) - x;
  quad.downY = Math.min(Math.max(quad.y + quad.acrossY + quad.downY, 0), height) - y;
  quad.acrossY = quad.downX = 0;
  quad.x = x;
  quad.y = y;
}
