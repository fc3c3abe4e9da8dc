import { View } from '../../src/picture/view.ts';
import type { LivePaint } from '../../src/render/draw-list.ts';
import { Readout } from './debug-readout.ts';
import { Sketch } from './debug-sketch.ts';
import type { Stage } from './stage.ts';

/** Draws what the physics and the cameras see over each frame, and the timings over that. */
export function attach({ game, display }: Stage): () => void {
  const readout = new Readout(game);

  const paint = (context: CanvasRenderingContext2D, scale: number, progress: number): void => {
    const scene = game.director.active;
    // Canvas pixels to a CSS pixel: lines and letters keep their size on the page at any zoom.
    const pixel = display.fit!.canvasWidth / display.fit!.width;
    for (const camera of scene?.cameras.views ?? []) {
      const sketch = new Sketch(context, new View(scene!, camera, progress), scale, pixel);
      sketch.draw(camera);
    }
    context.scale(pixel, pixel);
    readout.draw(context, display.fit!.height);
  };

  const stop = game.hooks.on('overlay', (list, progress) => {
    const scale = Math.max(list.width / game.viewWidth, list.height / game.viewHeight);
    const overlay: LivePaint = { kind: 'live', paint: (context) => paint(context, scale, progress) };
    list.add(overlay, 1, 0, 0, 1, 0, 0, list.width, list.height);
  });
  game.invalidate();
  return () => {
    stop();
    game.invalidate();
  };
}
