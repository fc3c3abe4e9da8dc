import type { Frame } from '../assets/sheet.ts';
import type { Brush } from '../picture/brush.ts';
import type { Colour, ImagePaint } from '../render/draw-list.ts';
import type { Box } from '../values/mathematics.ts';
import { recall } from '../values/recall.ts';

/** The most copies of a repeated frame that one view shows. */
export const MAX_TILES = 20_000;

export interface FrameStyle {
  flipX: boolean;
  flipY: boolean;
  tint: Colour;
}

/** The cut pieces at the far edges of repeated frames. A renderer prepares each paint once, so they are kept. */
const cutPaints = new WeakMap<Frame, Map<string, ImagePaint>>();

/**
 * Stretches a frame's untrimmed box over `box`. Only its first `keepX` by `keepY` pixels, as they are shown, are drawn.
 */
export function paintFrame(
  brush: Brush, frame: Frame, box: Box, style: FrameStyle, keepX = frame.width, keepY = frame.height,
): void {
  const { paint, rotated, offsetX, offsetY } = frame;
  const { flipX, flipY } = style;
  const fullWidth = rotated ? paint.height : paint.width;
  const fullHeight = rotated ? paint.width : paint.height;
  // The part that is kept, in the upright frame before it is flipped.
  const left = Math.max(offsetX, flipX ? frame.width - keepX : 0);
  const top = Math.max(offsetY, flipY ? frame.height - keepY : 0);
  const width = Math.min(offsetX + fullWidth, flipX ? frame.width : keepX) - left;
  const height = Math.min(offsetY + fullHeight, flipY ? frame.height : keepY) - top;
  if (width <= 0 || height <= 0) return;
  const part =
    width < fullWidth || height < fullHeight ? cut(frame, left - offsetX, top - offsetY, width, height) : paint;
  const scaleX = box.width / frame.width;
  const scaleY = box.height / frame.height;
  const signX = flipX ? -1 : 1;
  const signY = flipY ? -1 : 1;
  const x = box.x + (flipX ? frame.width - left : left) * scaleX;
  const y = box.y + (flipY ? frame.height - top : top) * scaleY;
  if (rotated) brush.addTurned(part, 0, -signY, signX, 0, x, y + height * scaleY * signY, height * scaleY, width * scaleX, style.tint);
  else brush.addTurned(part, signX, 0, 0, signY, x, y, width * scaleX, height * scaleY, style.tint);
}

/** Tiles a box with a frame at its own size, as far as it can be seen. Returns false if that took too many. */
export function repeatFrame(brush: Brush, frame: Frame, width: number, height: number, style: FrameStyle): boolean {
  const seen = brush.visible;
  const right = Math.min(width, seen.x + seen.width);
  const bottom = Math.min(height, seen.y + seen.height);
  const firstColumn = Math.max(0, Math.floor(seen.x / frame.width));
  if (firstColumn * frame.width >= right) return true;
  let tiles = 0;
  for (let y = Math.max(0, Math.floor(seen.y / frame.height)) * frame.height; y < bottom; y += frame.height) {
    for (let x = firstColumn * frame.width; x < right; x += frame.width) {
      if (++tiles > MAX_TILES) return false;
      const box = { x, y, width: frame.width, height: frame.height };
      paintFrame(brush, frame, box, style, Math.min(frame.width, width - x), Math.min(frame.height, height - y));
    }
  }
  return true;
}

/** Part of a frame's paint, given upright. */
function cut(frame: Frame, x: number, y: number, width: number, height: number): ImagePaint {
  const { paint, rotated } = frame;
  const region = rotated
    ? { x: paint.x + paint.width - y - height, y: paint.y + x, width: height, height: width }
    : { x: paint.x + x, y: paint.y + y, width, height };
  if (!cutPaints.has(frame)) cutPaints.set(frame, new Map());
  const make = (): ImagePaint => ({ kind: 'image', picture: paint.picture, ...region });
  return recall(cutPaints.get(frame)!, [x, y, width, height].join(), make, 64);
}
