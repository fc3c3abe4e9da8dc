import type { Picture } from '../render/draw-list.ts';

/** A new picture, painted by `paint`. */
export function paintedPicture(
  width: number, height: number, paint: (context: CanvasRenderingContext2D) => void, tainted = false,
): Picture {
  const source = Object.assign(document.createElement('canvas'), { width, height });
  paint(source.getContext('2d') as CanvasRenderingContext2D);
  return { source, width, height, tainted };
}
