import { paintFrame } from './canvas-painter.ts';
import type { DrawList } from './draw-list.ts';
import { clock } from './pictures.ts';

/** The canvas of one game, and the renderer that draws on it. */
export class Surface {
  canvas = document.createElement('canvas');
  choice: 'auto' | 'webgl' | 'canvas' = 'auto';
  readonly name: 'webgl' | 'canvas' = 'canvas';
  drawCalls = 0;
  readonly #invalidate: () => void;
  #frames = 0;

  constructor(invalidate: () => void) {
    this.#invalidate = invalidate;
    this.canvas.setAttribute('part', 'canvas');
  }

  draw(list: DrawList): void {
    clock.frame = ++this.#frames;
    this.canvas.addEventListener('contextrestored', this.#invalidate);
    paintFrame(this.canvas.getContext('2d')!, list);
    this.drawCalls = list.count;
  }

  dispose(): void {
    this.canvas.removeEventListener('contextrestored', this.#invalidate);
    this.canvas.width = 0;
  }
}
