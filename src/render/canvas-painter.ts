import { DrawList, STYLE_SIZE } from './draw-list.ts';
import type { Colour, ImagePaint, LivePaint, Pass, RasterPaint, ShapePaint } from './draw-list.ts';
import { cssColour, cutOut, placeImage, placeRaster, tinted } from './pictures.ts';
import { edge, isPlain, isUpright, place, quad, snap, strokeOf } from './quad.ts';

type Context = CanvasRenderingContext2D;

const OPERATIONS = ['source-over', 'lighter', 'multiply', 'screen'] as const;
/** Chromium's software canvas takes half as long over 10,000 sprites when it gets them this many at a time. */
const RUN = 1000;

let sink: Context | undefined;

/** Draws items on one context. It remembers the state that it set, since setting it costs as much as a small sprite. */
class Painter {
  readonly #context: Context;
  readonly #list: DrawList;
  readonly #numbers: Float32Array;
  #transformed = true;
  #fill = -1;
  #smooth?: boolean;

  constructor(context: Context, list: DrawList) {
    this.#context = context;
    this.#list = list;
    this.#numbers = list.numbers;
  }

  paint(start: number, end: number): void {
    const context = this.#context;
    const numbers = this.#numbers;
    const { paints, tints, blends, pixelated } = this.#list;
    const { globalAlpha, globalCompositeOperation } = context;
    let opacity = 1;
    let blend = 0;
    for (let index = start; index < end; index++) {
      const style = this.#list.select(index);
      const at = style * STYLE_SIZE;
      const paint = paints[style];
      const tint = (tints[style] | 255) >>> 0;
      const itemOpacity = Math.min(numbers[at + 8], 1) * (tints[style] & 255) / 255;
      // A context ignores a transform that is not finite, and would draw the item where the last one was.
      if (!(itemOpacity > 0 && isFinite(numbers[at] + numbers[at + 3] + numbers[at + 4] + numbers[at + 5]))) continue;
      if (opacity !== itemOpacity) context.globalAlpha = globalAlpha * (opacity = itemOpacity);
      if (blend !== blends[style]) {
        blend = blends[style];
        context.globalCompositeOperation = blend ? OPERATIONS[blend] : globalCompositeOperation;
      }
      if (paint.kind === 'image') {
        this.#image(placeImage(paint, numbers, at, pixelated), tint, !pixelated);
      } else if (paint.kind === 'shape') {
        this.#shape(paint, at, tint);
      } else {
        const raster = paint.kind === 'raster' && placeRaster(paint, numbers, at);
        if (raster) this.#image(raster, tint, true);
        else this.#custom(paint, at);
      }
    }
  }

  #useOwnPixels(at: number): void {
    const numbers = this.#numbers;
    this.#context.setTransform(
      numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3], numbers[at + 4], numbers[at + 5],
    );
    this.#transformed = true;
  }

  #useCanvasPixels(): void {
    if (this.#transformed) this.#context.resetTransform();
    this.#transformed = false;
  }

  #useFill(colour: Colour): void {
    if (this.#fill !== colour) this.#context.fillStyle = cssColour(this.#fill = colour);
  }

  #useSmoothing(smooth: boolean): void {
    if (this.#smooth !== smooth) this.#context.imageSmoothingEnabled = this.#smooth = smooth;
  }

  /** Draws a frame over `quad`. */
  #image(paint: ImagePaint, tint: Colour, smooth: boolean): void {
    const context = this.#context;
    const { width, height } = paint;
    if (!(width > 0 && height > 0)) return;
    const source = cutOut(paint, tint);
    this.#useSmoothing(smooth);
    if (isUpright()) {
      this.#useCanvasPixels();
      context.drawImage(source, quad.x, quad.y, quad.acrossX, quad.downY);
    } else {
      const { acrossX, acrossY, downX, downY } = quad;
      context.setTransform(acrossX / width, acrossY / width, downX / height, downY / height, quad.x, quad.y);
      this.#transformed = true;
      context.drawImage(source, 0, 0, width, height);
    }
  }

  #shape(paint: ShapePaint, at: number, tint: Colour): void {
    const context = this.#context;
    const width = this.#numbers[at + 6];
    const height = this.#numbers[at + 7];
    const stroke = strokeOf(paint);
    this.#useFill(tinted(paint.fill, tint));
    if (isPlain(paint)) {
      place(this.#numbers, at, 0, 0, width, height);
      if (snap()) {
        this.#useCanvasPixels();
        context.fillRect(quad.x, quad.y, quad.acrossX + quad.downX, quad.acrossY + quad.downY);
        return;
      }
    }
    this.#useOwnPixels(at);
    trace(context, paint, width, height);
    if (paint.fill && paint.shape !== 'line') context.fill();
    if (!stroke) return;
    context.strokeStyle = cssColour(tinted(stroke, tint));
    context.lineWidth = paint.strokeWidth;
    // Round, so that no sharp corner reaches further than half the stroke from its point.
    context.lineJoin = paint.shape === 'rect' ? 'miter' : 'round';
    context.lineCap = 'round';
    context.stroke();
  }

  /** Runs a paint's own calls from the default state, and undoes whatever they leave. */
  #custom(paint: LivePaint | RasterPaint, at: number): void {
    const context = this.#context;
    const { save, restore } = context;
    let depth = 0;
    this.#useOwnPixels(at);
    this.#useSmoothing(!this.#list.pixelated);
    // A context does not tell how deep its stack is, so its saves are counted, and restores stop at ours.
    context.save = () => {
      depth++;
      save.call(context);
    };
    context.restore = () => {
      if (depth < 2) return;
      depth--;
      restore.call(context);
    };
    context.save();
    context.fillStyle = context.strokeStyle = '#000';
    context.lineWidth = 1;
    context.lineJoin = 'miter';
    context.lineCap = 'butt';
    context.beginPath();
    paint.paint(context);
    while (depth--) restore.call(context);
    context.save = save;
    context.restore = restore;
  }
}

function trace(context: Context, { shape, corner, points }: ShapePaint, width: number, height: number): void {
  const radius = Math.abs(Math.min(width, height)) / 2;
  context.beginPath();
  if (shape === 'rect') {
    context.roundRect(0, 0, width, height, corner > 0 ? corner : 0);
  } else if (shape === 'circle') {
    context.arc(width / 2, height / 2, radius, 0, 2 * Math.PI);
  } else if (shape === 'ellipse') {
    context.ellipse(width / 2, height / 2, Math.abs(width / 2), Math.abs(height / 2), 0, 0, 2 * Math.PI);
  } else {
    for (let index = 0; index < points.length; index += 2) context.lineTo(points[index], points[index + 1]);
    if (shape === 'polygon') context.closePath();
  }
}

/** Draws all items of a list, without its passes, under the context's present transform, opacity and blend mode. */
export function paintItems(context: Context, list: DrawList): void {
  const { a, b, c, d, e, f } = context.getTransform();
  const { numbers, paints, tints, blends } = list;
  // Edges are rounded in the pixels of the canvas, so the transform goes into the items.
  const placed = new DrawList();
  placed.pixelated = list.pixelated;
  for (let index = 0; index < list.count; index++) {
    const style = list.select(index);
    const [acrossX, acrossY, downX, downY, x, y, width, height, opacity] = numbers.subarray(style * STYLE_SIZE);
    placed.add(
      paints[style], a * acrossX + c * acrossY, b * acrossX + d * acrossY, a * downX + c * downY, b * downX + d * downY,
      a * x + c * y + e, b * x + d * y + f, width, height, opacity, tints[style], blends[style],
    );
  }
  context.save();
  new Painter(context, placed).paint(0, list.count);
  context.restore();
}

/** The whole pixels of a pass: x, y, width and height. */
export function boxOf({ x, y, width, height }: Pass): [number, number, number, number] {
  return [edge(x), edge(y), edge(x + width) - edge(x), edge(y + height) - edge(y)];
}

/** Draws some items of a pass, over a background. */
export function paintPass(
  context: Context, list: DrawList, pass: Pass, start: number, end: number, background: Colour,
): void {
  const box = boxOf(pass);
  context.save();
  context.beginPath();
  context.rect(...box);
  context.clip();
  context.fillStyle = cssColour(background);
  if (background) context.fillRect(...box);
  new Painter(context, list).paint(start, end);
  context.restore();
}

/** Gives a canvas the size of a list. Setting a size, even the same, makes a new backing store. */
export function resize(canvas: HTMLCanvasElement, { width, height }: DrawList): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

export function clear(context: Context, list: DrawList): void {
  resize(context.canvas, list);
  context.clearRect(0, 0, list.width, list.height);
}

/** Draws a whole frame. `inSoftware` is asked only for long lists. */
export function paintFrame(context: Context, list: DrawList, inSoftware: () => boolean): void {
  const run = list.count > 2 * RUN && inSoftware() ? RUN : list.count;
  clear(context, list);
  list.passes.forEach((pass, index) => {
    const end = list.passes[index + 1]?.start ?? list.count;
    let { start, background } = pass;
    for (; start + run < end; start += run, background = 0) {
      paintPass(context, list, pass, start, start + run, background);
      // Copying from a canvas makes the browser carry out the calls that it has recorded. Resizing drops the copy.
      sink ??= document.createElement('canvas').getContext('2d')!;
      sink.drawImage(context.canvas, 0, 0);
      sink.canvas.width = sink.canvas.height = 1;
    }
    paintPass(context, list, pass, start, end, background);
  });
}
