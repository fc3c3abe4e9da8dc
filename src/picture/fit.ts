import type { GameSettings } from '../game/game.ts';

/** Browsers refuse a larger canvas, or run out of memory on one. */
const MAX_CANVAS_SIDE = 8192;

/** How the view meets the element's box. */
export interface Fit {
  /** In game pixels. */
  viewWidth: number;
  viewHeight: number;
  /** The picture within the box, in CSS pixels that fall on device pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
  canvasWidth: number;
  canvasHeight: number;
}

export function fitView(
  { width, height, fit }: GameSettings, boxWidth: number, boxHeight: number, pixelRatio: number,
): Fit {
  const roomX = Math.round(boxWidth * pixelRatio);
  const roomY = Math.round(boxHeight * pixelRatio);
  let scale = fit === 'none' ? pixelRatio : Math.min(roomX / width, roomY / height);
  // A box whose height follows from its width is out by up to a pixel, which must not become a letterbox.
  const isSameShape = Math.abs((roomX / width) * height - roomY) <= 1;
  if (fit !== 'none' && isSameShape) scale = roomX / width;
  if (fit === 'integer' && scale > 1) scale = Math.floor(scale);
  const grows = fit === 'expand' && !isSameShape;
  const viewWidth = grows ? Math.max(width, roomX / scale) : width;
  const viewHeight = grows ? Math.max(height, roomY / scale) : height;
  const pixelsX = Math.max(1, Math.round(viewWidth * scale));
  const pixelsY = Math.max(1, Math.round(viewHeight * scale));
  const sharpness = Math.min(1, MAX_CANVAS_SIDE / Math.max(pixelsX, pixelsY));
  return {
    viewWidth,
    viewHeight,
    left: Math.trunc((roomX - pixelsX) / 2) / pixelRatio,
    top: Math.trunc((roomY - pixelsY) / 2) / pixelRatio,
    width: pixelsX / pixelRatio,
    height: pixelsY / pixelRatio,
    canvasWidth: Math.ceil(pixelsX * sharpness),
    canvasHeight: Math.ceil(pixelsY * sharpness),
  };
}
