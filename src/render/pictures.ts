// Pictures that the renderers make: rasters and images at the scale they are seen at, and frames cut from sheets.
import { NO_TINT } from './draw-list.ts';
import type { Colour, ImagePaint, RasterPaint } from './draw-list.ts';
import { place, quad, snap } from './quad.ts';

/** The longest side of a raster. Anything larger is painted straight on the canvas, where only what shows costs. */
const MAX_RASTER = 4096;
/**
 * How many sizes of one paint are made to the pixel: a few always, and more while the frame has pixels to spare.
 * Further ones are shrunk from the next size on a ladder, so that a zoom over many or large rasters stays fast.
 */
const FEW_SIZES = 3;
const MANY_SIZES = 40;
const SPARE_PIXELS = 1 << 18;
/** What making a canvas costs beside its pixels, in pixels. */
const CANVAS_COST = 1 << 14;
/** A size that was not drawn for this many frames gives up its place. */
const IDLE_FRAMES = 30;
/** The most pixels in the tinted copies of one frame. */
const TINTED_PIXELS = 1 << 20;

interface Raster extends ImagePaint {
  drawn?: number;
}

let frame = 0;
let sparePixels = 0;
const vectors = new WeakMap<ImagePaint, RasterPaint | false>();
const halves = new WeakMap<ImagePaint, ImagePaint>();
const cutOuts = new WeakMap<ImagePaint, Map<Colour, HTMLCanvasElement>>();

/** Each surface counts its own frames, so that rasters age alike however many games there are. */
export function beginFrame(number: number): void {
  frame = number;
  sparePixels = SPARE_PIXELS;
}

export function cssColour(colour: Colour): string {
  return '#' + (colour >>> 0).toString(16).padStart(8, '0');
}

/** Multiplies two colours, channel by channel. */
export function tinted(colour: Colour, tint: Colour): Colour {
  if (tint >>> 0 === NO_TINT) return colour;
  let product = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    product |= Math.round(((colour >>> shift) & 255) * ((tint >>> shift) & 255) / 255) << shift;
  }
  return product >>> 0;
}

function createContext(width: number, height: number): CanvasRenderingContext2D {
  // Kept in main memory, where a canvas is cheap to make and outlives a reset of the graphics card.
  return Object.assign(document.createElement('canvas'), { width, height })
    .getContext('2d', { willReadFrequently: true })!;
}

/** Whether it is tainted is found out where that matters: WebGL throws. */
function imageOf({ canvas: source }: CanvasRenderingContext2D): ImagePaint {
  const { width, height } = source;
  return { kind: 'image', picture: { source, width, height, tainted: false }, x: 0, y: 0, width, height };
}

/**
 * Places `quad` for the image item at `at`, and gives the paint to draw there. A smooth image that is shown at under
 * half its size gives way to a smaller copy, or it would sparkle: sampling looks at only four pixels.
 */
export function placeImage(paint: ImagePaint, numbers: Float32Array, at: number, pixelated: boolean): ImagePaint {
  const vector = vectors.get(paint) ?? rasterOfVector(paint);
  if (vector) {
    const scales = [numbers[at + 6] / paint.width, numbers[at + 7] / paint.height];
    const matrix = numbers.slice(at, at + 4).map((value, index) => value * scales[index >> 1]);
    paint = placeRaster(vector, matrix, 0) ?? paint;
  }
  place(numbers, at, 0, 0, numbers[at + 6], numbers[at + 7]);
  snap();
  while (
    !pixelated && paint.width > 2 * (Math.abs(quad.acrossX) + Math.abs(quad.acrossY)) + 1
    && paint.height > 2 * (Math.abs(quad.downX) + Math.abs(quad.downY)) + 1
  ) paint = halves.get(paint) ?? halve(paint);
  return paint;
}

/** An SVG image is painted as a raster is, at the size it is seen at, and so stays sharp. */
function rasterOfVector(paint: ImagePaint): RasterPaint | false {
  const { picture: { source }, x, y, width, height } = paint;
  const vector: RasterPaint | false = /^data:image.svg|\.svg($|[?#])/i.test((source as HTMLImageElement).src)
    && { kind: 'raster', left: 0, top: 0, width, height, paint: (context) => context.drawImage(source, -x, -y) };
  vectors.set(paint, vector);
  return vector;
}

function halve(paint: ImagePaint): ImagePaint {
  const context = createContext(Math.ceil(paint.width / 2), Math.ceil(paint.height / 2));
  const half = imageOf(context);
  context.drawImage(cutOut(paint, NO_TINT), 0, 0, half.width, half.height);
  halves.set(paint, half);
  return half;
}

/** The next rung above a size, on a ladder with two rungs to each doubling. */
function rung(size: number): number {
  return Math.ceil(2 ** (Math.ceil(Math.log2(size) * 2) / 2));
}

/** Gives the picture of a raster paint for the item at `at`, and places `quad` for it. A huge one has none. */
export function placeRaster(paint: RasterPaint, numbers: Float32Array, at: number): ImagePaint | undefined {
  // The box is whole in its own pixels and fills the picture, so that a whole scale keeps pixel art exact.
  const left = Math.floor(paint.left);
  const top = Math.floor(paint.top);
  const width = Math.ceil(paint.left + paint.width) - left;
  const height = Math.ceil(paint.top + paint.height) - top;
  const scaleX = Math.hypot(numbers[at], numbers[at + 1]);
  const scaleY = Math.hypot(numbers[at + 2], numbers[at + 3]);
  const columns = Math.ceil(width * scaleX - 0.01);
  const rows = Math.ceil(height * scaleY - 0.01);
  if (!(columns > 0 && rows > 0 && columns <= MAX_RASTER && rows <= MAX_RASTER)) return;

  const sizes = (paint.prepared ??= []) as Raster[];
  const find = (x: number, y: number) => sizes.find((size) => size.width === x && size.height === y);
  const make = (x: number, y: number): Raster => {
    const context = createContext(x, y);
    context.scale(x / width, y / height);
    context.translate(-left, -top);
    paint.paint(context);
    return sizes[sizes.length] = imageOf(context);
  };
  let raster = find(columns, rows);
  if (!raster) {
    sizes.push(...sizes.splice(0).filter((size) => Math.abs(frame - size.drawn!) < IDLE_FRAMES));
    sparePixels -= columns * rows + CANVAS_COST;
    if (sizes.length < (sparePixels < 0 ? FEW_SIZES : MANY_SIZES)) raster = make(columns, rows);
  }
  // At its exact size it is drawn pixel for pixel, which is up to one pixel more than its box and so leaves no gap.
  const shownWidth = raster ? columns / scaleX : width;
  const shownHeight = raster ? rows / scaleY : height;
  raster ??= find(rung(columns), rung(rows)) ?? make(rung(columns), rung(rows));
  raster.drawn = frame;
  place(numbers, at, left, top, shownWidth, shownHeight);
  snap();
  return raster;
}

/**
 * A frame on its own, multiplied by an opaque tint. No browser can then sample a neighbouring frame, and a software
 * rasteriser draws it a third faster than a part of a sheet. No pixel is read, so the picture may be tainted.
 */
export function cutOut(paint: ImagePaint, tint: Colour): CanvasImageSource {
  const { picture, width, height } = paint;
  const whole = width === picture.width && height === picture.height;
  // Even a whole image element is slower to draw than a canvas, which counts while it is small.
  if (tint === NO_TINT && whole && (width * height > CANVAS_COST || !('src' in picture.source))) return picture.source;
  let copies = cutOuts.get(paint);
  if (!copies) cutOuts.set(paint, copies = new Map());
  let copy = copies.get(tint);
  if (copy) return copy;

  const context = createContext(Math.ceil(width), Math.ceil(height));
  const drawFrame = () => context.drawImage(picture.source, -paint.x, -paint.y);
  copy = context.canvas;
  context.imageSmoothingEnabled = false;
  drawFrame();
  if (tint !== NO_TINT) {
    // Multiplying is right only on opaque pixels. Drawn over itself, a faint one keeps its colour and turns opaque.
    for (let round = 0; round < 6; round++) context.drawImage(copy, 0, 0);
    context.globalCompositeOperation = 'multiply';
    context.fillStyle = cssColour(tint);
    context.fillRect(0, 0, copy.width, copy.height);
    context.globalCompositeOperation = 'destination-in';
    drawFrame();
  }
  // A few are kept however large they are, and a small canvas costs more than its pixels.
  if ((copies.size - 3) * (width * height + 1024) > TINTED_PIXELS) copies.delete(copies.keys().next().value!);
  copies.set(tint, copy);
  return copy;
}
