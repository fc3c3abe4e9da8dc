import { paintFrame } from './canvas-painter.ts';
import type { DrawList } from './draw-list.ts';
import { beginFrame } from './pictures.ts';
import { WebGLPainter } from './webgl-painter.ts';

/** Past 8 contexts on a phone, a browser takes the oldest away. So further games draw with Canvas 2D. */
const MAX_CONTEXTS = 8;
const SOFTWARE = /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i;

let contexts = 0;
let accelerated: boolean | undefined;

function release(gl: WebGL2RenderingContext | null | undefined): void {
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
}

/** Asks once for the whole page. The caveat is not enough: some browsers grant it to a software rasteriser. */
function isAccelerated(): boolean {
  if (accelerated === undefined) {
    const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
    let name = gl?.getParameter(gl.RENDERER);
    // Firefox tells the real name at once, and warns if it is asked for this extension.
    const info = /webkit/i.test(name) && gl!.getExtension('WEBGL_debug_renderer_info');
    if (info) name = gl!.getParameter(info.UNMASKED_RENDERER_WEBGL);
    accelerated = !!gl && !SOFTWARE.test(name);
    release(gl);
  }
  return accelerated;
}

/**
 * The canvas of one game, and the renderer that draws on it. A canvas keeps its first kind of context for good,
 * so there may be two, of which `canvas` is the one in use. Whenever WebGL cannot draw, Canvas 2D does.
 */
export class Surface {
  canvas = document.createElement('canvas');
  choice: 'auto' | 'webgl' | 'canvas' = 'auto';
  readonly #invalidate: () => void;
  /** Whether `canvas` has no context yet. */
  #blank = true;
  #flat?: CanvasRenderingContext2D;
  #gl?: WebGL2RenderingContext | null;
  #painter?: WebGLPainter;
  /** WebGL is missing, or has met a frame that it cannot show. It is not tried again until the choice changes. */
  #refused?: string;
  #items = 0;
  #frames = 0;

  constructor(invalidate: () => void) {
    this.#invalidate = invalidate;
    this.canvas.setAttribute('part', 'canvas');
  }

  /** The renderer that drew the last frame. */
  get name(): 'webgl' | 'canvas' {
    return this.canvas === this.#gl?.canvas ? 'webgl' : 'canvas';
  }

  /** Of the last frame. Canvas 2D makes one for each item. */
  get drawCalls(): number {
    return this.#painter?.drawCalls ?? this.#items;
  }

  draw(list: DrawList): void {
    beginFrame(++this.#frames);
    this.#items = list.count;
    if (this.#drawWithWebGL(list)) return this.#show(this.#gl!.canvas as HTMLCanvasElement);
    paintFrame(this.#flatContext(), list);
    this.#show(this.#flat!.canvas);
  }

  dispose(): void {
    this.#releaseWebGL();
    if (this.#flat) {
      this.#listen(this.#flat.canvas, 'removeEventListener');
      // This frees the pixels now, and not at some later collection.
      this.#flat.canvas.width = 0;
    }
    if (!this.#blank) this.#show(document.createElement('canvas'));
    this.#flat = this.#refused = undefined;
    this.#blank = true;
  }

  #drawWithWebGL(list: DrawList): boolean {
    const { choice } = this;
    if (this.#refused !== choice) this.#refused = undefined;
    if (this.#refused || choice === 'canvas' || choice === 'auto' && !isAccelerated()) {
      this.#releaseWebGL();
      return false;
    }
    try {
      if (!this.#gl && contexts < MAX_CONTEXTS) this.#openWebGL();
      if (!this.#gl || this.#gl.isContextLost()) return false;
      (this.#painter ??= new WebGLPainter(this.#gl)).draw(list, this.#flatContext);
      return true;
    } catch {
      // A context that was lost on the way may yet come back.
      if (this.#gl?.isContextLost()) return false;
      this.#refused = choice;
      this.#releaseWebGL();
      return false;
    }
  }

  #openWebGL(): void {
    // The buffer is preserved so that the picture can be read at any time, as that of a 2D canvas can.
    const options: WebGLContextAttributes = { antialias: false, depth: false, preserveDrawingBuffer: true };
    const gl = this.#freshCanvas().getContext('webgl2', options);
    if (!gl) throw new Error('No WebGL 2');
    this.#gl = gl;
    this.#adopt(gl.canvas as HTMLCanvasElement);
    contexts++;
  }

  #releaseWebGL(): void {
    if (!this.#gl) return;
    this.#listen(this.#gl.canvas, 'removeEventListener');
    release(this.#gl);
    this.#gl = this.#painter = undefined;
    contexts--;
  }

  readonly #flatContext = (): CanvasRenderingContext2D => {
    if (!this.#flat) {
      this.#flat = this.#freshCanvas().getContext('2d')!;
      this.#adopt(this.#flat.canvas);
    }
    return this.#flat;
  };

  #freshCanvas(): HTMLCanvasElement {
    return this.#blank ? this.canvas : document.createElement('canvas');
  }

  #adopt(canvas: HTMLCanvasElement): void {
    this.#blank = false;
    this.#listen(canvas, 'addEventListener');
  }

  #listen(canvas: EventTarget, method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of ['webglcontextlost', 'webglcontextrestored', 'contextrestored']) {
      canvas[method](type, this.#onContextChange);
    }
  }

  readonly #onContextChange = (event: Event): void => {
    // Cancelling the loss is what asks for the context back.
    event.preventDefault();
    this.#painter = undefined;
    this.#invalidate();
  };

  #show(canvas: HTMLCanvasElement): void {
    const shown = this.canvas;
    if (canvas === shown) return;
    for (const { name, value } of shown.attributes) {
      if (!/^(width|height|style)$/.test(name)) canvas.setAttribute(name, value);
    }
    // A content security policy may forbid the style attribute, but never this.
    canvas.style.cssText = shown.style.cssText;
    shown.replaceWith(this.canvas = canvas);
  }
}
