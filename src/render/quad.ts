import type { ShapePaint } from './draw-list.ts';

interface Quad {
  x: number;
  y: number;
  acrossX: number;
  acrossY: number;
  downX: number;
  downY: number;
}

/**
 * Where the box that was last placed lies on the canvas: its first corner, and the vectors of its top side
 * (across) and of its left side (down). There is one for everybody, so that placing allocates nothing.
 */
export const quad: Quad = { x: 0.5, y: 0.5, acrossX: 0.5, acrossY: 0.5, downX: 0.5, downY: 0.5 };

// Edges round at a fraction that nobody types. At a half, which is common, float noise would part flush tiles.
const ROUNDING = 0.5105;
// More than that noise. An edge this near to the turning point goes outward: an overlap shows less than a gap.
const NOISE = 0.0002;
// A side that strays less than this many pixels from an axis lies along it: the sine of 180 degrees is not quite 0.
const STRAIGHT = 0.001;

/** The boundary between canvas pixels that an edge goes to. `outward` is 1 for a far edge, and -1 for a near one. */
export function edge(position: number, outward = 0): number {
  return Math.floor(position + ROUNDING + outward * NOISE);
}

/** Sets `quad` to a box in the own pixels of the item whose numbers start at `at`. */
export function place(
  numbers: Float32Array, at: number, left: number, top: number, width: number, height: number,
): void {
  const a = numbers[at];
  const b = numbers[at + 1];
  const c = numbers[at + 2];
  const d = numbers[at + 3];
  quad.x = numbers[at + 4] + a * left + c * top;
  quad.y = numbers[at + 5] + b * left + d * top;
  quad.acrossX = a * width;
  quad.acrossY = b * width;
  quad.downX = c * height;
  quad.downY = d * height;
}

/** Rounds the edges of `quad` to canvas pixels if they lie along the axes, and says so. A sliver keeps one pixel. */
export function snap(): boolean {
  const upright = Math.abs(quad.acrossY) + Math.abs(quad.downX) < STRAIGHT;
  if (!upright && Math.abs(quad.acrossX) + Math.abs(quad.downY) > STRAIGHT) return false;
  const spanX = upright ? quad.acrossX : quad.downX;
  const spanY = upright ? quad.downY : quad.acrossY;
  const signX = Math.sign(spanX);
  const signY = Math.sign(spanY);
  const x = edge(quad.x, -signX);
  const y = edge(quad.y, -signY);
  const width = edge(quad.x + spanX, signX) - x || signX;
  const height = edge(quad.y + spanY, signY) - y || signY;
  quad.x = x;
  quad.y = y;
  quad.acrossX = upright ? width : 0;
  quad.acrossY = upright ? 0 : height;
  quad.downX = upright ? 0 : width;
  quad.downY = upright ? height : 0;
  return true;
}

/** Whether `quad` is neither turned nor flipped. */
export function isUpright(): boolean {
  return !quad.acrossY && !quad.downX && quad.acrossX > 0 && quad.downY > 0;
}

/** The colour of a shape's outline, or 0. A line has no inside, so it takes its fill if it has no stroke. */
export function strokeOf(paint: ShapePaint): number {
  return paint.strokeWidth > 0 ? paint.stroke || (paint.shape === 'line' ? paint.fill : 0) : 0;
}

/** Whether a shape is a bare rectangle, whose edges are rounded to canvas pixels like those of an image. */
export function isPlain(paint: ShapePaint): boolean {
  return paint.shape === 'rect' && !(paint.corner > 0) && !strokeOf(paint);
}
