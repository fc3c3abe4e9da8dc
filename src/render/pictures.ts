// Pictures that the renderers make for themselves: rasters at the scale they are seen at, and tinted frames.
import { NO_TINT } from './draw-list.ts';
import type { Colour, ImagePaint, RasterPaint } from './draw-list.ts';
import { place, snap } from './quad.ts';

/** The longest side of a raster. Anything larger is painted straight on the canvas, where only what shows costs. */
const MAX_RASTER = 4096;
/** How many sizes of one paint are made to the pixel. Further ones come from a ladder, so a zoom makes few. */
const EXACT_SIZES = 3;
/** A size that was not drawn for this many frames gives up its place. */
const IDLE_FRAMES = 30;
/** The most pixels in the tinted copies of one frame. */
const TINTED_PIXELS = 1 << 20;

interface Raster extends ImagePaint {
  drawn: number;
}

/** The number of the frame being drawn, which the surface sets. */
export const clock = { frame: 0 };

const tintedCopies = new WeakMap<ImagePaint, Map<Colour, HTMLCanvasElement>>();

export function cssColour(colour: Colour): string {
  return '#' + (colour >>> 0).toString(16).padStart(8, '0');
}

/** Multiplies two colours, channel by channel. */
export function tinted(colour: Colour, tint: Colour): Colour {
  if (tint === NO_TINT) return colour;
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

/** The next rung above a size, on a ladder with two rungs to each doubling. */
function rung(size: number): number {
  return Math.ceil(2 ** (Math.ceil(Math.log2(size) * 2) / 2));
}

/** Gives the picture of a raster paint for the item at `at`, and places `quad` for it; or nothing, if it cannot be kept. */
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
    const picture = { source: context.canvas, width: x, height: y, tainted: false };
    return sizes[sizes.length] = { kind: 'image', picture, x: 0, y: 0, width: x, height: y, drawn: 0 };
  };
  let raster = find(columns, rows);
  if (!raster) {
    sizes.push(...sizes.splice(0).filter((size) => Math.abs(clock.frame - size.drawn) < IDLE_FRAMES));
    if (sizes.length < EXACT_SIZES) raster = make(columns, rows);
  }
  // At its exact size it is drawn pixel for pixel, which is up to one pixel more than its box and so leaves no gap.
  const shownWidth = raster ? columns / scaleX : width;
  const shownHeight = raster ? rows / scaleY : height;
  raster ??= find(rung(columns), rung(rows)) ?? make(rung(columns), rung(rows));
  raster.drawn = clock.frame;
  place(numbers, at, left, top, shownWidth, shownHeight);
  snap();
  return raster;
}

/** A frame with its colours multiplied by an opaque tint. It reads no pixels, so it serves tainted pictures too. */
export function tintedCopy(paint: ImagePaint, tint: Colour): HTMLCanvasElement {
  const { width, height } = paint;
  let copies = tintedCopies.get(paint);
  if (!copies) tintedCopies.set(paint, copies = new Map());
  let copy = copies.get(tint);
  if (copy) return copy;

  const context = createContext(Math.ceil(width), Math.ceil(height));
  const drawFrame = () => context.drawImage(paint.picture.source, paint.x, paint.y, width, height, 0, 0, width, height);
  copy = context.canvas;
  drawFrame();
  // Multiplying is right only on opaque pixels. Drawn over itself, a translucent one keeps its colour and turns opaque.
  for (let round = 0; round < 6; round++) context.drawImage(copy, 0, 0);
  context.globalCompositeOperation = 'multiply';
  context.fillStyle = cssColour(tint);
  context.fillRect(0, 0, width, height);
  context.globalCompositeOperation = 'destination-in';
  drawFrame();
  // A small canvas costs more than its pixels.
  if ((copies.size - 3) * (width * height + 1024) > TINTED_PIXELS) copies.delete(copies.keys().next().value!);
  copies.set(tint, copy);
  return copy;
}
