import { grown } from '../scene/motion.ts';
import { ITEM_SIZE, STYLE_SIZE } from './draw-list.ts';
import type { Colour, DrawList, ImagePaint, Pass, ShapePaint } from './draw-list.ts';
import { placeImage, placeRaster, tinted } from './pictures.ts';
import { edge, isPlain, place, quad, snap, strokeOf } from './quad.ts';
import { BOX, ELLIPSE, NEAREST, PATH, PLAIN, ROW, SLOTS } from './shaders.ts';
import type { Spot, Textures } from './textures.ts';

/** Words in a quad, in a record, and in a row of the data texture. */
const QUAD = 4;
const RECORD = 12;
const ROW_WORDS = ROW * 4;
/** Every device takes a texture of 2,048 rows. The rest is room for one more item. */
const MAX_WORDS = 2000 * ROW_WORDS;
/** Beyond this many pixels, the shader's numbers no longer place an edge exactly. */
const MAX_EXTENT = 1 << 16;
/** Each pixel of a path looks at every side: this is the most looks that one path may take. */
const MAX_PATH_WORK = 1e7;

const UNMOVED = Float32Array.of(1, 0, 0, 1, 0, 0);

/** Quads that one call draws, from `start` until the next batch. */
export interface Batch {
  readonly start: number;
  readonly pass: Pass;
  readonly blend: number;
  readonly textures: WebGLTexture[];
}

/** One run of memory, written as whole numbers or as fractions. */
class Words {
  whole = new Uint32Array(0);
  floats = new Float32Array(0);

  reserve(length: number): void {
    if (length <= this.whole.length) return;
    this.whole = grown(this.whole, length * 2);
    this.floats = new Float32Array(this.whole.buffer);
  }
}

/** Numbers batches across all games, since they share paints. */
let batchNumber = 0;

/** Turns items into the quads that the shaders read, grouped into draw calls. */
export class Batches {
  all: Batch[] = [];
  quads = 0;
  records = 0;
  readonly #textures: Textures;
  readonly #textureLimit: number;
  readonly #sides: number[] = [];
  readonly #quads = new Words();
  readonly #records = new Words();
  /** For each style of the list, the record that its sprites last shared. Those before the batch's first are stale. */
  #recordOf = new Int32Array(0);
  #firstRecord = 0;
  #batch!: Batch;

  constructor(textures: Textures, textureLimit: number) {
    this.#textures = textures;
    this.#textureLimit = textureLimit;
  }

  begin(pass: Pass, blend: number, textures: WebGLTexture[] = []): void {
    batchNumber++;
    this.#firstRecord = this.records;
    this.all.push(this.#batch = { start: this.quads, pass, blend, textures });
  }

  /** Covers the canvas with a colour, or with the batch's first texture. */
  cover({ width, height }: DrawList, kind: number, colour: Colour): void {
    this.#reserve(1);
    place(UNMOVED, 0, 0, 0, width, height);
    this.#write(kind, colour, 0, 0, width, height);
  }

  /** Adds items from `start` on. Gives the index of the first that the shaders cannot draw, or else `end`. */
  add(list: DrawList, start: number, end: number): number {
    const { numbers, paints, tints, blends, pixelated } = list;
    this.#reserve((end - start) * 2);
    if (this.#recordOf.length < list.styleCount) this.#recordOf = new Int32Array(list.styleCount * 2);
    this.#recordOf.fill(-1, 0, list.styleCount);
    for (let index = start; (index = this.#addSprites(list, index, end)) < end; index++) {
      const style = list.select(index);
      const at = style * STYLE_SIZE;
      const paint = paints[style];
      const tint = faded(tints[style], numbers[at + 8]);
      if (!(tint & 255)) continue;
      if (blends[style] !== this.#batch.blend) this.begin(this.#batch.pass, blends[style]);
      if (this.#wordCount > MAX_WORDS) return index;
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
  #addSprites({ items, numbers, paints, tints, blends, pixelated }: DrawList, start: number, end: number): number {
    const { floats: quadFloats, whole: quadWords } = this.#quads;
    const { floats, whole } = this.#records;
    const recordOf = this.#recordOf;
    const firstRecord = this.#firstRecord;
    const { blend } = this.#batch;
    const batch = batchNumber;
    const last = Math.min(end, start + (((MAX_WORDS - this.#wordCount) / (QUAD + RECORD)) | 0));
    let { records } = this;
    let to = this.quads * QUAD;
    let index = start;
    while (index < last) {
      const style = items[index * ITEM_SIZE + 2] | 0;
      const at = style * STYLE_SIZE;
      const paint = paints[style] as ImagePaint;
      if (recordOf[style] < firstRecord) {
        const spot = paint.prepared as Spot | undefined;
        if (spot?.batch !== batch || blends[style] !== blend || numbers[at + 1] !== 0 || numbers[at + 2] !== 0) break;
        const record = (recordOf[style] = records++) * RECORD;
        whole[record + 4] = faded(tints[style], numbers[at + 8]);
        whole[record + 5] = spot.slot + (pixelated ? NEAREST : 0);
        floats[record + 8] = spot.x + paint.x;
        floats[record + 9] = spot.y + paint.y;
        floats[record + 10] = paint.width;
        floats[record + 11] = paint.height;
      }
      const record = recordOf[style];
      const across = numbers[at] * numbers[at + 6];
      const down = numbers[at + 3] * numbers[at + 7];
      // Rounding moves each edge by less than a pixel.
      if (!(across >= 1 && (across - 1) * 2 >= paint.width - 1 && down >= 1 && across + down < MAX_EXTENT - 2)) break;
      do {
        const left = items[index * ITEM_SIZE];
        const top = items[index * ITEM_SIZE + 1];
        const x = (quadFloats[to] = edge(left, -1));
        const y = (quadFloats[to + 1] = edge(top, -1));
        quadWords[to + 2] = (edge(left + across, 1) - x) | ((edge(top + down, 1) - y) << 16);
        quadWords[to + 3] = record;
        to += QUAD;
      } while (++index < last && items[index * ITEM_SIZE + 2] === style);
    }
    this.quads = to / QUAD;
    this.records = records;
    return index;
  }

  /** The quads, the records and then the sides, in whole rows of the data texture. */
  data(): Uint32Array {
    const all = this.#quads;
    all.reserve(this.#wordCount + ROW_WORDS);
    all.whole.set(this.#records.whole.subarray(0, this.records * RECORD), this.quads * QUAD);
    all.floats.set(this.#sides, this.quads * QUAD + this.records * RECORD);
    return all.whole.subarray(0, Math.ceil(this.#wordCount / ROW_WORDS) * ROW_WORDS);
  }

  clear(): void {
    this.all.length = this.#sides.length = this.quads = this.records = 0;
  }

  get #wordCount(): number {
    return this.quads * QUAD + this.records * RECORD + this.#sides.length;
  }

  /** Makes room for more quads, each with a record. */
  #reserve(extra: number): void {
    this.#quads.reserve((this.quads + extra) * QUAD);
    this.#records.reserve((this.records + extra) * RECORD);
  }

  /** Writes `quad`, with a record of its own. The last four numbers are that record's third texel. */
  #write(kind: number, colour: Colour, first: number, second: number, third: number, fourth: number): void {
    const { floats: quadFloats, whole: quadWords } = this.#quads;
    const { floats, whole } = this.#records;
    const to = this.quads++ * QUAD;
    const at = (quadWords[to + 3] = this.records++) * RECORD;
    quadFloats[to] = quad.x;
    quadFloats[to + 1] = quad.y;
    quadWords[to + 2] = 0;
    floats[at] = quad.acrossX;
    floats[at + 1] = quad.acrossY;
    floats[at + 2] = quad.downX;
    floats[at + 3] = quad.downY;
    whole[at + 4] = colour;
    whole[at + 5] = kind;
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
