import type { Loader } from '../assets/loader.ts';
import type { Colour, Picture } from '../render/draw-list.ts';
import { paintedPicture } from '../tilemap/painted.ts';
import { type Document, readDocument } from './document.ts';
import { checkLimit, MAX_LAYER_CELLS, MAX_MAP_CELLS, MAX_PLACED, MAX_TILE_KINDS } from './limits.ts';
import { firstFound, placesOf } from './paths.ts';
import { messageOf, nameOf, readingFile, type Warn } from './problem.ts';

/** What the reading of one map shares: the files that it names, each read once, its warnings and its limits. */
export class MapFiles {
  readonly url: string;
  readonly #loader: Loader;
  readonly #warn: Warn;
  readonly #said = new Set<string>();
  readonly #results = new Map<string, Promise<unknown>>();
  #cells = 0;
  #placed = 0;

  constructor(url: string, loader: Loader, warn: Warn) {
    this.url = url;
    this.#loader = loader;
    this.#warn = warn;
  }

  /** Says something of the map, once. The words follow its name, and only the first `example` of a fault is given. */
  warn(message: string, example = ''): void {
    if (!this.#said.has(message)) this.#warn(`${nameOf(this.url)} ${message}${example}`);
    this.#said.add(message);
  }

  /** Call this before a layer's cells are allocated. */
  claimCells(columns: number, rows: number): void {
    checkLimit(columns * rows, MAX_LAYER_CELLS, `cells (${columns} by ${rows}) in one layer`);
    checkLimit((this.#cells += columns * rows), MAX_MAP_CELLS, 'cells or more in all its layers');
  }

  claimPlaced(count: number): void {
    checkLimit((this.#placed += count), MAX_PLACED, 'objects and freely placed tiles or more');
  }

  /** Reads a file that the map cannot do without. */
  document<Result>(
    path: string, base: string, read: (document: Document, url: string) => Result | Promise<Result>,
  ): Promise<Result> {
    return firstFound(placesOf(path, base), async (url) => {
      const document = await readDocument(url, this.#loader, this.#warn);
      return readingFile(url, () => read(document, url));
    });
  }

  /** Reads a tileset or a template. If that fails it warns and gives null, so the rest of the map still loads. */
  optional<Result>(
    role: string, path: string, base: string, read: (document: Document, url: string) => Result | Promise<Result>,
  ): Promise<Result | null> {
    return this.#once(role, placesOf(path, base)[0], () => this.document(path, base, read));
  }

  /** An image, with the colour `key` made clear, or null and a warning. */
  picture(path: string, base: string, key: Colour = 0): Promise<Picture | null> {
    const places = placesOf(path, base);
    return this.#once('an image', `${key} ${places[0]}`, async () => {
      const picture = await firstFound(places, (url) => this.#decode(url));
      if (key && picture.tainted) this.warn(`needs CORS on ${nameOf(places[0])} to make its transparent colour clear.`);
      return key && !picture.tainted ? withoutColour(picture, key) : picture;
    });
  }

  async #decode(url: string): Promise<Picture> {
    if (!/\.ase(?:prite)?(?:\?|$)/i.test(url)) return this.#loader.picture(url);
    const [bytes, { asepritePicture }] = await Promise.all([this.#loader.bytes(url), import('./aseprite-image.ts')]);
    return readingFile(url, () => asepritePicture(bytes));
  }

  #once<Result>(role: string, key: string, load: () => Promise<Result>): Promise<Result | null> {
    const result = this.#results.get(role + key) ?? load().catch((error: unknown) => {
      this.warn(`is missing ${role}: ${messageOf(error)}`);
      return null;
    });
    this.#results.set(role + key, result);
    return result as Promise<Result | null>;
  }
}

function withoutColour({ source, width, height }: Picture, key: Colour): Picture {
  return paintedPicture(width, height, (context) => {
    context.drawImage(source, 0, 0);
    const pixels = context.getImageData(0, 0, width, height);
    const view = new DataView(pixels.data.buffer);
    for (let at = 0; at < view.byteLength; at += 4) if (view.getUint32(at) === key) view.setUint32(at, 0);
    context.putImageData(pixels, 0, 0);
  });
}

/** Renumbers cells in place from 1 up, leaving 0 for the empty ones, and gives the values that they stood for. */
export function toPalette(values: Uint32Array, isEmpty = (value: number): boolean => !value): number[] {
  const numbers = new Map<number, number>();
  // Neighbours are often alike, which saves most look-ups.
  let [previous, number] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    if (values[at] !== previous) {
      previous = values[at];
      number = isEmpty(previous) ? 0 : numbers.get(previous) ?? numbers.size + 1;
      if (number > numbers.size) numbers.set(previous, number);
      if (number > MAX_TILE_KINDS) checkLimit(number, MAX_TILE_KINDS, 'different tiles or more in one layer');
    }
    values[at] = number;
  }
  return [...numbers.keys()];
}
