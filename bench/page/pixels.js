import { demand } from './measure.js';

/** Returns once all that was drawn on `canvas` has really been rasterised. */
export function readBack(canvas) {
  const plain = canvas.getContext('2d');
  if (plain) return plain.getImageData(0, 0, 1, 1);
  const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  return gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

/** Call it in the task that drew, since WebGL's picture is gone after that. */
export function pixelsOf(canvas) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

/** Fails unless at least `share` of the canvas is brighter than the black or clear background. */
export function demandDrawn(canvas, share) {
  const pixels = pixelsOf(canvas);
  let drawn = 0;
  for (let at = 0; at < pixels.length; at += 4) drawn += pixels[at] + pixels[at + 1] + pixels[at + 2] > 100;
  const found = drawn / (pixels.length / 4);
  demand(found >= share, `${(found * 100).toFixed(1)}% of the pixels were drawn, not ${share * 100}%`);
}
