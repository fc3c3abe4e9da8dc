import { paintFrame } from './canvas-painter.ts';
import type { DrawList } from './draw-list.ts';
import { beginFrame } from './pictures.ts';
import type { WebGLContext } from './webgl-context.ts';

const SOFTWARE = /swiftshader|llvmpipe|softpipe|software|basic render/i;

let accelerated: boolean | undefined;
let loading: Promise<void> | undefined;
let Context: typeof WebGLContext | undefined;

const createCanvas = (): HTMLCanvasElement => document.createElement('canvas');

/** The caveat is not enough: some browsers grant it to a software rasteriser. */
function probe(): boolean {
  const gl = createCanvas().getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  let name = gl.getParameter(gl.RENDERER);
  // Firefox tells the real name at once, and warns if it is asked for this extension.
  const info = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  if (info) name = gl.getParameter(info.UNMASKED_RENDERER_WEBGL);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !SOFTWARE.test(name);
}

const inSoftware = (): boolean => !(accelerated ??= probe());

/**
 * The canvas of one game, and the renderer that draws on it. A canvas keeps its first kind of context for good,
 * so there may be two, of which `canvas` is the one in use. Whenever WebGL cannot draw, Canvas 2D does.
 */
export class Surface {
  canvas = createCanvas();
  choice: 'auto' | 'webgl' | 'canvas' = 'auto';
  /** The renderer that drew the last frame, and its calls. Canvas 2D makes one for each item. */
  name: 'webgl' | 'canvas' = 'canvas';
  drawCalls = 0;
  readonly #invalidate: () => void;
  /** Whether `canvas` has no context yet. */
  #blank = true;
  #flat?: CanvasRenderingContext2D;
  #webgl?: WebGLContext;
  #waiting?: Promise<void>;
  #frames = 0;

  constructor(invalidate: () => void) {
    this.#invalidate = invalidate;
    this.canvas.setAttribute('part', 'canvas');
  }

  /** Loads the WebGL renderer, if the choice needs it and it is not here yet. Never rejects: Canvas 2D can go on. */
  prepare(): Promise<void> | undefined {
    if (Context || !this.#wantsWebGL()) return;
    loading ??= import('./webgl-context.ts').then((module) => void (Context = module.WebGLContext), () => {});
    return this.#waiting ??= loading.then(this.#invalidate);
  }

  draw(list: DrawList): void {
    beginFrame(++this.#frames);
    this.prepare();
    if (Context && this.#wantsWebGL()) this.#webgl ??= new Context(this.#invalidate);
    else this.#releaseWebGL();
    const drawn = this.#webgl?.draw(list, this.#freshCanvas, this.#flatContext);
    if (!drawn) paintFrame(this.#flatContext(), list, inSoftware);
    this.name = drawn ? 'webgl' : 'canvas';
    this.drawCalls = drawn ? this.#webgl!.drawCalls : list.count;
    this.#show(drawn ?? this.#flat!.canvas);
  }

  dispose(): void {
    this.#releaseWebGL();
    if (this.#flat) {
      this.#flat.canvas.removeEventListener('contextrestored', this.#invalidate);
      // This frees the pixels now, and not at some later collection.
      this.#flat.canvas.width = 0;
    }
    this.#show(this.#freshCanvas());
    this.#flat = undefined;
    this.#blank = true;
  }

  #wantsWebGL(): boolean {
    return this.choice === 'auto' ? !inSoftware() : this.choice === 'webgl';
  }

  #releaseWebGL(): void {
    this.#webgl?.dispose();
    this.#webgl = undefined;
  }

  readonly #flatContext = (): CanvasRenderingContext2D => {
    if (!this.#flat) {
      this.#flat = this.#freshCanvas().getContext('2d')!;
      this.#flat.canvas.addEventListener('contextrestored', this.#invalidate);
    }
    return this.#flat;
  };

  readonly #freshCanvas = (): HTMLCanvasElement => {
    const canvas = this.#blank ? this.canvas : createCanvas();
    this.#blank = false;
    return canvas;
  };

  #show(canvas: HTMLCanvasElement): void {
    if (canvas === this.canvas) return;
    canvas.setAttribute('part', 'canvas');
    this.canvas.replaceWith(this.canvas = canvas);
  }
}
