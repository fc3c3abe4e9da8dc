import type { Picture } from './draw-list.ts';

/** The side of a texture that small pictures share. A picture is small up to half of it. */
const PAGE = 1024;
/** A mostly unused texture is deleted after this many frames, or sooner if such textures hold this many pixels. */
const IDLE_FRAMES = 300;
const IDLE_PIXELS = 1 << 23;

export interface Page {
  readonly texture: WebGLTexture;
  readonly area: number;
  /** Rows of pictures, from the top: where the next one in each would go, and the row's height. */
  readonly shelves: { x: number; y: number; height: number }[];
  /** The pixels that its pictures take, and those of the pictures drawn in this frame. */
  filled: number;
  shown: number;
  idleFrames: number;
}

/** Where a picture is kept. */
export interface Spot {
  readonly page: Page;
  readonly x: number;
  readonly y: number;
  frame: number;
  /** The last batch that drew it, and the slot of its texture there. */
  batch: number;
  slot: number;
}

/** Makes and binds a texture with no mipmaps. */
export function createTexture(gl: WebGL2RenderingContext, filter: number = gl.LINEAR): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter);
  return texture;
}

/**
 * The pictures that one context holds. Space is never freed picture by picture: a page that is mostly unused
 * goes as a whole, and what was still wanted from it is packed again when it is next drawn.
 */
export class Textures {
  readonly #gl: WebGL2RenderingContext;
  readonly #spots = new WeakMap<Picture, Spot>();
  readonly #pages = new Set<Page>();
  #open?: Page;
  #frame = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
  }

  /** Finds a picture, or uploads it. Throws if it is tainted. */
  use(picture: Picture): Spot {
    let spot = this.#spots.get(picture);
    if (!spot || !this.#pages.has(spot.page)) this.#spots.set(picture, spot = this.#upload(picture));
    if (spot.frame !== this.#frame) spot.page.shown += picture.width * picture.height;
    spot.frame = this.#frame;
    return spot;
  }

  /** Ends a frame. */
  sweep(): void {
    let idlePixels = 0;
    this.#frame++;
    for (const page of [...this.#pages].reverse()) {
      page.idleFrames = page.shown * 4 < page.filled ? page.idleFrames + 1 : 0;
      page.shown = 0;
      if (page.idleFrames && ((idlePixels += page.area) > IDLE_PIXELS || page.idleFrames > IDLE_FRAMES)) {
        this.#gl.deleteTexture(page.texture);
        this.#pages.delete(page);
      }
    }
  }

  #upload({ source, width, height }: Picture): Spot {
    const gl = this.#gl;
    const { page, x, y } = Math.max(width, height) > PAGE / 2
      ? { page: this.#addPage(width, height), x: 0, y: 0 }
      : this.#pack(width, height);
    page.filled += width * height;
    gl.bindTexture(gl.TEXTURE_2D, page.texture);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, source);
    return { page, x, y, frame: -1, batch: -1, slot: 0 };
  }

  /** Pictures need no gutter between them, as the shader never samples outside a region. */
  #pack(width: number, height: number): { page: Page; x: number; y: number } {
    if (!this.#pages.has(this.#open!)) this.#open = this.#addPage(PAGE, PAGE);
    const page = this.#open!;
    const { shelves } = page;
    // Heights are rounded up, so that pictures of nearly one height share a shelf.
    const shelfHeight = Math.ceil(height / 8) * 8;
    let shelf = shelves.find((other) => other.height === shelfHeight && other.x + width <= PAGE);
    if (!shelf) {
      const y = shelves.reduce((sum, other) => sum + other.height, 0);
      if (y + shelfHeight > PAGE) {
        this.#open = undefined;
        return this.#pack(width, height);
      }
      shelves.push(shelf = { x: 0, y, height: shelfHeight });
    }
    shelf.x += width;
    return { page, x: shelf.x - width, y: shelf.y };
  }

  #addPage(width: number, height: number): Page {
    const gl = this.#gl;
    const page = { texture: createTexture(gl), area: width * height, shelves: [], filled: 0, shown: 0, idleFrames: 0 };
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height);
    this.#pages.add(page);
    return page;
  }
}
