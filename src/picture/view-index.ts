import { grown, type Motion } from '../scene/motion.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { Box, Point } from '../values/mathematics.ts';
import { recall } from '../values/recall.ts';
import { byDepth } from './depth.ts';

/** The side of the smallest cells. A still node is filed under that of its top left corner, and may reach one further. */
const CELL = 256;
/** As many as a key has room for. Parallax may take only half, so that plain nodes always find theirs. */
const MAX_SHELVES = 64;
/** Cells this far apart share a key, which only costs a test against the view. */
const WRAP = 4096;
/** A node that has not moved for this many steps is filed again. */
const REST_STEPS = 240;

const OUT = 0;
const FILED = 1;
/** Checked against the view on every frame: it moves, or found no shelf. */
const LOOSE = 2;
const LOOSE_AND_MOVING = 3;
/** Loose for good. */
const PINNED = 4;

/** A grid for the still nodes that need one size of cell, and that lag alike behind the camera. */
interface Shelf {
  readonly cell: number;
  readonly lag: number;
  count: number;
}

const keyOf = (shelf: number, column: number, row: number): number =>
  ((column & (WRAP - 1)) * WRAP + (row & (WRAP - 1))) * MAX_SHELVES + shelf;

/** Finds the nodes that may be in view, back to front, at a cost that does not grow with the still nodes outside it. */
export class ViewIndex {
  readonly #scene: Scene;
  #states = new Uint8Array(0);
  #keys = new Int32Array(0);
  #depths = new Float64Array(0);
  /** Marks slots while a list is put together. */
  #seen = new Uint8Array(0);
  readonly #shelves: Shelf[] = [];
  readonly #cells = new Map<number, number[]>();
  /** Sorted when a list is made. Until then it may hold slots that have left, or hold one twice. */
  #loose: number[] = [];
  /** The last lists, by their ranges of cells. Most frames ask for the same as the one before. */
  readonly #lists = new Map<string, number[]>();
  #restedAt = 0;
  /** How many of one step's moves have been noted. A frame and the next step both ask. */
  #noted = 0;
  #notedAt = 0;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  grow(capacity: number): void {
    this.#states = grown(this.#states, capacity);
    this.#keys = grown(this.#keys, capacity);
    this.#depths = grown(this.#depths, capacity);
    this.#seen = grown(this.#seen, capacity);
  }

  /** The order of nodes in the document changed. */
  reordered(): void {
    if (this.#lists.size) this.#lists.clear();
  }

  update({ slot, z }: SceneNode, absent: boolean, pinned: boolean): void {
    const state = this.#states[slot];
    // It may be filed again below, and then move again in the same step.
    this.#noted = 0;
    if (z !== this.#depths[slot]) this.reordered();
    this.#depths[slot] = z;
    if (absent) this.#set(slot, OUT);
    else if (pinned) this.#set(slot, PINNED);
    else if (state !== LOOSE_AND_MOVING) this.#file(slot);
  }

  noteMoves({ moved, movedCount }: Motion): void {
    const states = this.#states;
    const first = this.#notedAt === this.#scene.steps ? this.#noted : 0;
    this.#notedAt = this.#scene.steps;
    this.#noted = movedCount;
    for (let index = first; index < movedCount; index++) {
      const state = states[moved[index]];
      if (state === FILED || state === LOOSE) this.#set(moved[index], LOOSE_AND_MOVING);
    }
    if (this.#scene.steps - this.#restedAt >= REST_STEPS) this.#fileResting();
  }

  /** `scroll` is as in `View`. The caller must not change the list. */
  near({ x, y, width, height }: Box, scroll: Point): readonly number[] {
    const ranges = this.#shelves.map(({ cell, lag, count }) => {
      const left = x - scroll.x * lag;
      const top = y - scroll.y * lag;
      // One pixel more, for a node that is snapped into view.
      const edges = count ? [left - 1 - cell, top - 1 - cell, left + width + 1, top + height + 1] : [];
      return edges.map((edge) => Math.floor(edge / cell));
    });
    return recall(this.#lists, ranges.join(), () => this.#collect(ranges), 8);
  }

  #collect(ranges: number[][]): number[] {
    const { nodes } = this.#scene;
    const compare = (first: number, second: number): number => byDepth(nodes[first]!, nodes[second]!);
    this.#tidyLoose();
    const list = this.#loose.sort(compare).slice();
    const gather = (slots: number[] = []): void => slots.forEach((slot) => list.push(slot));
    ranges.forEach(([left, top, right, bottom], shelf) => {
      if ((right - left + 1) * (bottom - top + 1) > WRAP) {
        return this.#cells.forEach((slots, key) => key % MAX_SHELVES === shelf && gather(slots));
      }
      // Counted from 0, since parallax within parallax can make a cell's number too large to add 1 to.
      for (let row = 0; row <= bottom - top; row++) {
        for (let step = 0; step <= right - left; step++) gather(this.#cells.get(keyOf(shelf, left + step, top + row)));
      }
    });
    return list.length > this.#loose.length ? list.sort(compare) : list;
  }

  #tidyLoose(): void {
    const seen = this.#seen;
    this.#loose = this.#loose.filter((slot) => this.#states[slot] >= LOOSE && !seen[slot] && (seen[slot] = 1));
    for (const slot of this.#loose) seen[slot] = 0;
  }

  #fileResting(): void {
    this.#restedAt = this.#scene.steps;
    this.#tidyLoose();
    for (const slot of this.#loose) {
      if (this.#states[slot] === LOOSE) this.#file(slot);
      else if (this.#states[slot] === LOOSE_AND_MOVING && !this.#scene.motion.hasMoved[slot]) this.#states[slot] = LOOSE;
    }
  }

  /** The number of the shelf for such nodes, which is made if need be, or -1 if there is no room for it. */
  #shelfFor(size: number, lag: number): number {
    const shelves = this.#shelves;
    let cell = CELL;
    while (cell < size) cell *= 4;
    const known = shelves.findIndex((shelf) => shelf.cell === cell && shelf.lag === lag);
    if (known >= 0) return known;
    let free = 0;
    while (shelves[free]?.count) free++;
    if (free >= (lag ? MAX_SHELVES / 2 : MAX_SHELVES)) return -1;
    shelves[free] = { cell, lag, count: 0 };
    return free;
  }

  #file(slot: number): void {
    const { motion, looks: { extents }, nodes } = this.#scene;
    const left = extents[slot * 4];
    const top = extents[slot * 4 + 1];
    const size = Math.max(extents[slot * 4 + 2] - left, extents[slot * 4 + 3] - top);
    const shelf = this.#shelfFor(size, 1 - nodes[slot]!.parallax);
    if (shelf < 0) return this.#set(slot, LOOSE);
    const side = this.#shelves[shelf].cell;
    const key = keyOf(shelf, Math.floor((motion.x[slot] + left) / side), Math.floor((motion.y[slot] + top) / side));
    if (this.#states[slot] === FILED && this.#keys[slot] === key) return;
    this.#set(slot, OUT);
    this.#set(slot, FILED);
    this.#keys[slot] = key;
    this.#shelves[shelf].count++;
    const cell = this.#cells.get(key);
    if (cell) cell.push(slot);
    else this.#cells.set(key, [slot]);
  }

  #set(slot: number, state: number): void {
    const before = this.#states[slot];
    this.#states[slot] = state;
    if (state === before || (state >= LOOSE && before >= LOOSE)) return;
    this.reordered();
    if (state >= LOOSE) this.#loose.push(slot);
    if (before !== FILED) return;
    this.#shelves[this.#keys[slot] % MAX_SHELVES].count--;
    const cell = this.#cells.get(this.#keys[slot])!;
    cell[cell.lastIndexOf(slot)] = cell.at(-1)!;
    cell.pop();
    if (!cell.length) this.#cells.delete(this.#keys[slot]);
  }
}
