import { grown, type Motion } from '../scene/motion.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { Box } from '../values/mathematics.ts';
import { recall } from '../values/recall.ts';
import { byDepth } from './depth.ts';

/** A still node is filed under the cell of its top left corner, and may reach one cell further. */
const CELL = 256;
/** A node that has not moved for this many steps is filed again. */
const REST_STEPS = 240;

const OUT = 0;
const FILED = 1;
/** Checked against the view on every frame: it moves, or is too large for a cell. */
const LOOSE = 2;
const LOOSE_AND_MOVING = 3;
/** Loose for good. */
const PINNED = 4;

const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL);
/** Far cells may share a key, which only costs a test against the view. */
const keyOf = (column: number, row: number): number => ((column & 0x7fff) << 15) | (row & 0x7fff);

/** Finds the nodes that may be in view, back to front, at a cost that does not grow with the still nodes outside it. */
export class ViewIndex {
  readonly #scene: Scene;
  #states = new Uint8Array(0);
  #keys = new Int32Array(0);
  #depths = new Float64Array(0);
  /** Marks slots while a list is put together. */
  #seen = new Uint8Array(0);
  readonly #cells = new Map<number, number[]>();
  /** Sorted when a list is made. Until then it may hold slots that have left, or hold one twice. */
  #loose: number[] = [];
  /** The last lists, by their range of cells. Most frames ask for the same range as the one before. */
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

  /** The caller must not change the list. */
  near({ x, y, width, height }: Box): readonly number[] {
    // One pixel more, for a node that is snapped into view.
    const range = [cellOf(x - 1) - 1, cellOf(y - 1) - 1, cellOf(x + width + 1), cellOf(y + height + 1)];
    return recall(this.#lists, range.join(), () => this.#collect(range), 8);
  }

  #collect([left, top, right, bottom]: number[]): number[] {
    const { nodes } = this.#scene;
    const compare = (first: number, second: number): number => byDepth(nodes[first]!, nodes[second]!);
    this.#tidyLoose();
    const list = this.#loose.sort(compare).slice();
    const gather = (slots: number[] = []): void => slots.forEach((slot) => list.push(slot));
    const cellCount = (right - left + 1) * (bottom - top + 1);
    if (cellCount > Math.min(this.#cells.size, 0x7fff)) this.#cells.forEach((slots) => gather(slots));
    else {
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) gather(this.#cells.get(keyOf(column, row)));
      }
    }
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

  #file(slot: number): void {
    const { motion, looks } = this.#scene;
    const { extents } = looks;
    const left = extents[slot * 4];
    const top = extents[slot * 4 + 1];
    if (extents[slot * 4 + 2] - left > CELL || extents[slot * 4 + 3] - top > CELL) return this.#set(slot, LOOSE);
    const key = keyOf(cellOf(motion.x[slot] + left), cellOf(motion.y[slot] + top));
    if (this.#states[slot] === FILED && this.#keys[slot] === key) return;
    this.#set(slot, OUT);
    this.#set(slot, FILED);
    this.#keys[slot] = key;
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
    const cell = this.#cells.get(this.#keys[slot])!;
    cell[cell.lastIndexOf(slot)] = cell.at(-1)!;
    cell.pop();
    if (!cell.length) this.#cells.delete(this.#keys[slot]);
  }
}
