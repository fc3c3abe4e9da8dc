import type { DrawList } from './draw-list.ts';
import { WebGLPainter } from './webgl-painter.ts';

/** Past 8 contexts on a phone, a browser takes the oldest away. So further games draw with Canvas 2D. */
const MAX_CONTEXTS = 8;
/** The buffer is preserved so that the picture can be read at any time, as that of a 2D canvas can. */
const OPTIONS: WebGLContextAttributes = { antialias: false, depth: false, preserveDrawingBuffer: true };
const EVENTS = ['webglcontextlost', 'webglcontextrestored'];

let contexts = 0;

/** One game's share of WebGL, through loss and restoration. */
export class WebGLContext {
  drawCalls = 0;
  readonly #invalidate: () => void;
  #gl?: WebGL2RenderingContext | null;
  #painter?: WebGLPainter;
  /** WebGL is missing, or has met a frame that it cannot show. */
  #refused = false;

  constructor(invalidate: () => void) {
    this.#invalidate = invalidate;
  }

  /** Gives the canvas that it drew on, or nothing if it cannot draw now. `fresh` gives a canvas with no context. */
  draw(
    list: DrawList, fresh: () => HTMLCanvasElement, spare: () => CanvasRenderingContext2D,
  ): HTMLCanvasElement | undefined {
    if (!this.#gl && !this.#refused && contexts < MAX_CONTEXTS) this.#open(fresh());
    const gl = this.#gl;
    if (!gl || gl.isContextLost()) return;
    try {
      (this.#painter ??= new WebGLPainter(gl)).draw(list, spare);
      this.drawCalls = this.#painter.drawCalls;
      return gl.canvas as HTMLCanvasElement;
    } catch {
      // A context that was lost on the way may yet come back.
      if (!gl.isContextLost()) this.dispose();
    }
  }

  dispose(): void {
    const gl = this.#gl;
    this.#refused = true;
    if (!gl) return;
    for (const type of EVENTS) gl.canvas.removeEventListener(type, this.#onChange);
    gl.getExtension('WEBGL_lose_context')?.loseContext();
    this.#gl = this.#painter = undefined;
    contexts--;
  }

  #open(canvas: HTMLCanvasElement): void {
    this.#gl = canvas.getContext('webgl2', OPTIONS);
    this.#refused = !this.#gl;
    if (this.#refused) return;
    for (const type of EVENTS) canvas.addEventListener(type, this.#onChange);
    contexts++;
  }

  readonly #onChange = (event: Event): void => {
    // Cancelling the loss is what asks for the context back.
    event.preventDefault();
    this.#painter = undefined;
    this.#invalidate();
  };
}
