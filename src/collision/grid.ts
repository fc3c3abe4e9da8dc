import { grown } from '../scene/motion.ts';
import { FIXED_KINDS } from './flags.ts';

/** Ends a list, and stands for no body. */
export const NONE = -1;

/** Work is counted in bodies looked at. Past this much, a step leaves out dynamic bodies, and all but a few others. */
export const WORK_LIMIT = 5_000_000;
const FEW = 4;
/** A body that a search finds costs its caller about as much as looking at this many. */
const WORK_PER_FIND = 24;
/** The size of what mostly moves among still bodies, in pixels. */
const SMALL_SEARCHER = 20;
/** Cells are made anew when they should be this many times as large. */
const SLACK = 1.1;

/** Sizes up to 3, 12, 48, 192… share a layer. The bounds lie between usual sizes, so motion seldom crosses one. */
function sizeLimit(size: number): number {
  let limit = 3;
  while (limit < size) limit *= 4;
  return limit;
}

/**
 * A search reads two by two cells if a cell holds a body and the searcher side by side. Moving bodies are searched by
 * their like. Still ones are searched by small things, and a larger cell would only have more of them to pass over.
 */
function cellFor(kind: number, reach: number): number {
  return reach + Math.min(1.25 * reach, kind & FIXED_KINDS ? SMALL_SEARCHER : Infinity);
}

/** The bodies of one kind and of about one width and height, hashed by the cell of their top left corner. */
export class Layer {
  count = 0;
  /** The largest width and height so far: how far up and left of itself a search must look. */
  reachX = 0;
  reachY = 0;
  cellsPerX = 1;
  cellsPerY = 1;
  /** The first body of each bucket. A row of cells is a run of buckets, and rows lie `stride` apart. */
  heads = new Int32Array(1).fill(NONE);
  stride = 0;
  readonly kind: number;
  readonly limitX: number;
  readonly limitY: number;

  constructor(kind: number, limitX: number, limitY: number) {
    this.kind = kind;
    this.limitX = limitX;
    this.limitY = limitY;
  }

  bucketAt(x: number, y: number): number {
    const row = Math.imul(Math.floor(y * this.cellsPerY), this.stride);
    return (row + Math.floor(x * this.cellsPerX)) & (this.heads.length - 1);
  }
}

/**
 * Finds the boxes that meet a box. Each body is in one cell of one layer, whose cells suit its size: a huge floor costs
 * no more than a coin, a still body costs nothing, and a moving one is relinked only when it changes cell.
 */
export class Grid {
  /** Left, top, right, bottom of each body, side by side so that a test reads one cache line. */
  boxes = new Float64Array(0);
  /** The box to search: left, top, right, bottom. It is passed here because number arguments would be allocated. */
  readonly area = new Float64Array(4);
  /** What searches found, up to `foundCount`. A body may be there twice. */
  found = new Int32Array(4);
  foundCount = 0;
  /** The kinds that it holds. */
  kinds = 0;
  work = 0;
  layers: Layer[] = [];
  readonly layerOf: (Layer | undefined)[] = [];
  /** The bucket of each body, and its neighbours in that bucket's list. */
  bucket = new Int32Array(0);
  next = new Int32Array(0);
  #previous = new Int32Array(0);
  #count = 0;
  #smallestCell = 0;
  #queue = new Int32Array(4);

  grow(capacity: number): void {
    this.boxes = grown(this.boxes, capacity * 4);
    this.bucket = grown(this.bucket, capacity);
    this.next = grown(this.next, capacity);
    this.#previous = grown(this.#previous, capacity);
    while (this.layerOf.length < capacity) this.layerOf.push(undefined);
  }

  setCell(size: number): void {
    if (size === this.#smallestCell) return;
    this.#smallestCell = size;
    for (const layer of this.layers) this.#rehash(layer);
  }

  /** Files a body under the box that the caller has written to `boxes`. */
  file(body: number, kind: number): void {
    const { boxes } = this;
    const left = boxes[body * 4];
    const top = boxes[body * 4 + 1];
    const width = boxes[body * 4 + 2] - left;
    const height = boxes[body * 4 + 3] - top;
    const layer = this.layerOf[body];
    const fits = layer !== undefined && layer.kind === kind && width <= layer.reachX && height <= layer.reachY;
    if (!fits || (width + height + 1) * 16 < layer.limitX + layer.limitY) return this.#changeLayer(body, kind);
    const bucket = layer.bucketAt(left, top);
    if (bucket !== this.bucket[body]) this.relink(body, layer, bucket);
  }

  relink(body: number, layer: Layer, bucket: number): void {
    this.#unlink(body, layer);
    this.#link(body, layer, bucket);
  }

  remove(body: number): void {
    const layer = this.layerOf[body];
    if (!layer) return;
    this.#unlink(body, layer);
    this.layerOf[body] = undefined;
    this.#count--;
    if (--layer.count) {
      if (layer.count * 64 < layer.heads.length) this.#rehash(layer);
    } else {
      this.layers = this.layers.filter((other) => other !== layer);
      this.kinds = this.layers.reduce((kinds, other) => kinds | other.kind, 0);
    }
  }

  /**
   * Adds to `found` the bodies of some kinds that meet `area`.
   *
   * Whether a cell is empty, or a box is met, is a coin toss, which stalls the processor at every branch. So bodies
   * pass through lists that are always written to, and that grow by the value of a comparison.
   */
  search(kinds: number, except: number): void {
    const isOverloaded = this.work > WORK_LIMIT;
    // Twice over, since two cells of one search may share a bucket, and with room for the walls.
    const room = this.foundCount + this.#count * 2 + 1024;
    if (room > this.found.length) this.#makeRoom(room + (room >> 1));
    const { area, boxes, found, next } = this;
    const queue = this.#queue;
    const left = area[0];
    const top = area[1];
    const right = area[2];
    const bottom = area[3];
    const most = isOverloaded ? FEW * FEW : this.#count * 2;
    let length = this.#queueCells(isOverloaded ? kinds & FIXED_KINDS : kinds);
    let count = this.foundCount;
    for (let index = 0; index < length && index < most; index++) {
      const body = queue[index];
      const at = body * 4;
      length += ~(queue[length] = next[body]) >>> 31;
      found[count] = body;
      count +=
        +(boxes[at] <= right) & +(boxes[at + 1] <= bottom) & +(boxes[at + 2] >= left) & +(boxes[at + 3] >= top) &
        +(body !== except);
    }
    this.work += length + (count - this.foundCount) * WORK_PER_FIND;
    this.foundCount = count;
  }

  /** Sets `found` to the bodies of some kinds within a distance of a body's filed box, and gives their number. */
  around(body: number, kinds: number, distance: number): number {
    const { area, boxes } = this;
    for (let side = 0; side < 4; side++) area[side] = boxes[body * 4 + side] + (side < 2 ? -distance : distance);
    this.foundCount = 0;
    this.search(kinds, body);
    return this.foundCount;
  }

  /** Queues the first body of each cell that may hold a box that meets `area`, and gives their number. */
  #queueCells(kinds: number): number {
    const { area, layers } = this;
    const queue = this.#queue;
    let length = 0;
    for (let index = 0; index < layers.length; index++) {
      const layer = layers[index];
      if (!(layer.kind & kinds)) continue;
      const { heads, stride, cellsPerX, cellsPerY } = layer;
      const mask = heads.length - 1;
      const column = Math.floor((area[0] - layer.reachX) * cellsPerX);
      const row = Math.floor((area[1] - layer.reachY) * cellsPerY);
      const spanX = area[2] * cellsPerX - column;
      const spanY = area[3] * cellsPerY - row;
      let start = (Math.imul(row, stride) + column) | 0;
      if (spanX < 2 && spanY < 2 && mask) {
        // The usual case, written out, since a loop of one or two turns is another coin toss.
        length += ~(queue[length] = heads[start & mask]) >>> 31;
        length += ~(queue[length] = heads[(start + 1) & mask]) >>> 31;
        length += ~(queue[length] = heads[(start + stride) & mask]) >>> 31;
        length += ~(queue[length] = heads[(start + stride + 1) & mask]) >>> 31;
        continue;
      }
      // An area of about as many cells as there are buckets reads each bucket once, so no size of area is slow.
      const isWhole = (spanX + 1) * (spanY + 1) * 2 > mask;
      const columns = isWhole ? mask : spanX | 0;
      for (let rows = isWhole ? 0 : spanY | 0; rows >= 0; rows--, start = (start + stride) | 0) {
        for (let step = 0; step <= columns; step++) length += ~(queue[length] = heads[(start + step) & mask]) >>> 31;
      }
    }
    return length;
  }

  #makeRoom(length: number): void {
    this.found = grown(this.found, length);
    this.#queue = new Int32Array(length);
  }

  #changeLayer(body: number, kind: number): void {
    const { boxes } = this;
    const width = boxes[body * 4 + 2] - boxes[body * 4];
    const height = boxes[body * 4 + 3] - boxes[body * 4 + 1];
    const layer = this.#layerFor(kind, sizeLimit(width), sizeLimit(height));
    // Counted first, so that a layer does not vanish when its only body leaves it to come straight back.
    layer.count++;
    this.#count++;
    this.remove(body);
    this.layerOf[body] = layer;
    this.kinds |= kind;
    // With a little to spare, since rounding makes a body's size differ from place to place.
    layer.reachX = Math.max(layer.reachX, width + 0.001);
    layer.reachY = Math.max(layer.reachY, height + 0.001);
    this.#link(body, layer, layer.bucketAt(boxes[body * 4], boxes[body * 4 + 1]));
    const outgrown =
      cellFor(kind, layer.reachX) * layer.cellsPerX > SLACK || cellFor(kind, layer.reachY) * layer.cellsPerY > SLACK;
    const full = layer.count > FEW && layer.count * (kind & FIXED_KINDS ? 2 : 4) > layer.heads.length;
    if (outgrown || full) this.#rehash(layer);
  }

  #layerFor(kind: number, limitX: number, limitY: number): Layer {
    for (const layer of this.layers) {
      if (layer.kind === kind && layer.limitX === limitX && layer.limitY === limitY) return layer;
    }
    const layer = new Layer(kind, limitX, limitY);
    this.layers.push(layer);
    return layer;
  }

  #rehash(layer: Layer): void {
    const old = layer.heads;
    // Two to four buckets a body, and twice that where they move, since those layers are searched the most.
    const buckets = layer.count > FEW ? (layer.kind & FIXED_KINDS ? 2 : 4) << (32 - Math.clz32(layer.count)) : 1;
    layer.heads = new Int32Array(buckets).fill(NONE);
    // The golden ratio spreads the rows evenly, whatever the shape of the world.
    layer.stride = (buckets * 0.618034) | 1;
    layer.cellsPerX = 1 / Math.max(cellFor(layer.kind, layer.reachX), this.#smallestCell, 4);
    layer.cellsPerY = 1 / Math.max(cellFor(layer.kind, layer.reachY), this.#smallestCell, 4);
    for (let body of old) {
      while (body !== NONE) {
        const following = this.next[body];
        this.#link(body, layer, layer.bucketAt(this.boxes[body * 4], this.boxes[body * 4 + 1]));
        body = following;
      }
    }
  }

  #link(body: number, { heads }: Layer, bucket: number): void {
    const head = heads[bucket];
    if (head !== NONE) this.#previous[head] = body;
    this.next[body] = head;
    this.#previous[body] = NONE;
    this.bucket[body] = bucket;
    heads[bucket] = body;
  }

  #unlink(body: number, { heads }: Layer): void {
    const next = this.next[body];
    const previous = this.#previous[body];
    if (next !== NONE) this.#previous[next] = previous;
    if (previous !== NONE) this.next[previous] = next;
    else heads[this.bucket[body]] = next;
  }
}
