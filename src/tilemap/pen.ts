import type { Colour, DrawList, Paint } from '../render/draw-list.ts';
import { tinted } from '../render/pictures.ts';
import type { Box, Matrix } from './geometry.ts';
import type { Layer, Stamp, Tile } from './level.ts';

/** Frames change on the step that reaches their time, whatever the rounding of the sum of steps. */
const TIME_SLACK = 1e-6;

/** How a map is seen in one pass of one frame. */
export interface MapView {
  /** From the map's pixels to the canvas's. */
  readonly matrix: Matrix;
  /** What shows, in the canvas's pixels. */
  readonly clip: Box;
  readonly opacity: number;
  readonly tint: Colour;
  readonly blend: number;
  /** The time that animated tiles go by. */
  readonly seconds: number;
}

/** Adds items to a list, from the pixels of a layer. */
export class Pen {
  /** Canvas pixels to one of the layer's. */
  readonly scale: number;
  readonly pixelated: boolean;
  readonly #list: DrawList;
  readonly #matrix: Matrix;
  readonly #opacity: number;
  readonly #tint: Colour;
  readonly #blend: number;
  readonly #seconds: number;

  constructor(list: DrawList, view: MapView, layer: Layer, matrix: Matrix) {
    this.scale = Math.hypot(matrix.a, matrix.b);
    this.pixelated = list.pixelated;
    this.#list = list;
    this.#matrix = matrix;
    this.#opacity = view.opacity * layer.opacity;
    this.#tint = tinted(view.tint, layer.tint);
    this.#blend = layer.blend || view.blend;
    this.#seconds = view.seconds + TIME_SLACK;
  }

  stamp(stamp: Stamp, x: number, y: number): void {
    const { tile } = stamp;
    const paint = tile.frames.length ? frameAt(tile, this.#seconds) : tile.paint;
    if (paint && stamp.opacity) this.add(paint, stamp, x, y, tile.width, tile.height, stamp.opacity);
  }

  add(paint: Paint, own: Matrix, x: number, y: number, width: number, height: number, opacity: number): void {
    const { a, b, c, d, x: originX, y: originY } = this.#matrix;
    const left = x + own.x;
    const top = y + own.y;
    this.#list.add(
      paint,
      a * own.a + c * own.b, b * own.a + d * own.b, a * own.c + c * own.d, b * own.c + d * own.d,
      originX + a * left + c * top, originY + b * left + d * top,
      width, height, opacity * this.#opacity, this.#tint, this.#blend,
    );
  }
}

function frameAt({ frames }: Tile, seconds: number): Paint | null {
  const time = seconds % frames[frames.length - 1].until;
  let index = 0;
  while (frames[index].until <= time) index++;
  return frames[index].paint;
}
