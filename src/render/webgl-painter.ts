import { Batches } from './batches.ts';
import { boxOf, clear, paintPass, resize } from './canvas-painter.ts';
import { NO_TINT } from './draw-list.ts';
import type { DrawList, Pass } from './draw-list.ts';
import { FRAGMENT, PLAIN, ROW, SLOTS, VERTEX } from './shaders.ts';
import { createTexture, Textures } from './textures.ts';

// WebGL's blend factors, by number, so that the table needs no context.
const ZERO = 0;
const ONE = 1;
const ONE_MINUS_SRC_COLOR = 0x301;
const ONE_MINUS_SRC_ALPHA = 0x303;
const ONE_MINUS_DST_ALPHA = 0x305;
const DST_COLOR = 0x306;

const MULTIPLY = 2;
const REPLACE = 4;
/** For each of the list's blend modes, then for replacing: the factors of the new colour and of the old. */
const FACTORS = [
  [ONE, ONE_MINUS_SRC_ALPHA], [ONE, ONE], [DST_COLOR, ONE_MINUS_SRC_ALPHA], [ONE, ONE_MINUS_SRC_COLOR], [ONE, ZERO],
];

/** How many items the first detour of a frame takes along. Each further one takes four times more. */
const DETOUR_ITEMS = 16;

/**
 * Draws lists with one WebGL 2 context. What the shaders cannot draw (a live paint, an image beyond the texture
 * limit) takes a detour: the picture so far goes to a 2D canvas, is painted on there, and comes back. So a live
 * paint can erase, blend with and read what lies under it, as it can with the other renderer.
 */
export class WebGLPainter {
  drawCalls = 0;
  readonly #gl: WebGL2RenderingContext;
  readonly #textures: Textures;
  readonly #batches: Batches;
  readonly #view: WebGLUniformLocation | null;
  readonly #data: WebGLTexture;
  readonly #detoured: WebGLTexture;

  constructor(gl: WebGL2RenderingContext) {
    const program = gl.createProgram();
    for (const [type, source] of [[gl.VERTEX_SHADER, VERTEX], [gl.FRAGMENT_SHADER, FRAGMENT]] as const) {
      const shader = gl.createShader(type)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program)!);
    gl.useProgram(program);
    gl.uniform1iv(gl.getUniformLocation(program, 'T'), [0, 1, 2, 3, 4, 5, 6, 7]);
    gl.uniform1i(gl.getUniformLocation(program, 'D'), SLOTS);
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    this.#gl = gl;
    this.#view = gl.getUniformLocation(program, 'V');
    this.#data = createTexture(gl, gl.NEAREST);
    this.#detoured = createTexture(gl);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    this.#textures = new Textures(gl);
    this.#batches = new Batches(this.#textures, gl.getParameter(gl.MAX_TEXTURE_SIZE));
  }

  /** Throws if WebGL cannot show this frame: a picture is tainted, or the canvas is too large. */
  draw(list: DrawList, spare: () => CanvasRenderingContext2D): void {
    const gl = this.#gl;
    const batches = this.#batches;
    const { width, height, passes } = list;
    let detourItems = DETOUR_ITEMS;
    resize(gl.canvas as HTMLCanvasElement, list);
    if (!width || !height) return;
    if (gl.drawingBufferWidth < width || gl.drawingBufferHeight < height) throw new RangeError();
    gl.viewport(0, 0, width, height);
    gl.scissor(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    this.drawCalls = 0;
    passes.forEach((pass, number) => {
      const end = passes[number + 1]?.start ?? list.count;
      batches.begin(pass, 0);
      if (pass.background) batches.cover(list, PLAIN, pass.background);
      for (let index = pass.start; (index = batches.add(list, index, end)) < end; detourItems *= 4) {
        const start = index;
        index = Math.min(end, index + detourItems);
        this.#detour(list, pass, start, index, spare());
      }
    });
    this.#submit(list);
    this.#textures.sweep();
  }

  #detour(list: DrawList, pass: Pass, start: number, end: number, context: CanvasRenderingContext2D): void {
    const gl = this.#gl;
    this.#submit(list);
    clear(context, list);
    context.drawImage(gl.canvas, 0, 0);
    paintPass(context, list, pass, start, end, 0);
    gl.bindTexture(gl.TEXTURE_2D, this.#detoured);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, context.canvas);
    this.#batches.begin(pass, REPLACE, [this.#detoured]);
    this.#batches.cover(list, 0, NO_TINT);
    this.#batches.begin(pass, 0);
  }

  /** Uploads and draws what has been batched. */
  #submit(list: DrawList): void {
    const gl = this.#gl;
    const { all, quads, records } = this.#batches;
    const data = this.#batches.data();
    gl.activeTexture(gl.TEXTURE0 + SLOTS);
    gl.bindTexture(gl.TEXTURE_2D, this.#data);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32UI, ROW, data.length / ROW / 4, 0, gl.RGBA_INTEGER, gl.UNSIGNED_INT, data);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    gl.uniform4f(this.#view, list.width, list.height, quads + records * 3, quads);
    all.forEach(({ start, pass, blend, textures }, number) => {
      const end = all[number + 1]?.start ?? quads;
      if (start === end) return;
      const [x, y, width, height] = boxOf(pass);
      gl.scissor(x, list.height - y - height, width, height);
      textures.forEach((texture, slot) => {
        gl.activeTexture(gl.TEXTURE0 + slot);
        gl.bindTexture(gl.TEXTURE_2D, texture);
      });
      if (blend === MULTIPLY && (pass.background & 255) < 255) this.#multiplyOverClear(start, end);
      else this.#drawQuads(start, end, FACTORS[blend]);
    });
    this.#batches.clear();
  }

  /** Where the canvas is clear, a multiplied item shows its own colour. No one pair of factors does both. */
  #multiplyOverClear(start: number, end: number): void {
    for (let index = start; index < end; index++) {
      // The first leaves the alpha as it was, for the second to read.
      this.#drawQuads(index, index + 1, FACTORS[MULTIPLY]);
      this.#drawQuads(index, index + 1, [ONE_MINUS_DST_ALPHA, ONE]);
    }
  }

  #drawQuads(start: number, end: number, [source, destination]: number[]): void {
    this.#gl.blendFunc(source, destination);
    this.#gl.drawArrays(this.#gl.TRIANGLES, start * 6, (end - start) * 6);
    this.drawCalls++;
  }
}
