import { type Box, intersects, sizedBox, transformedBox } from './geometry.ts';
import type { Stamp } from './level.ts';

const BUCKET = 256;
/** A stamp that would lie in more buckets than this is kept apart, and always looked at. */
const MOST_BUCKETS = 64;

export function boxOfStamp(stamp: Stamp): Box {
  return transformedBox(sizedBox(stamp.tile.width, stamp.tile.height), stamp);
}

/** Finds the stamps near an area, in their order, without looking at the rest. */
export class StampIndex {
  readonly #stamps: readonly Stamp[];
  readonly #boxes: Box[];
  readonly #buckets = new Map<number, number[]>();
  readonly #large: number[] = [];
  /** The last few answers, by their buckets: each camera stays in the same ones for many frames. */
  readonly #recent: { range: Box; indices: ArrayLike<number> }[] = [];

  constructor(stamps: readonly Stamp[]) {
    this.#stamps = stamps;
    this.#boxes = stamps.map(boxOfStamp);
    this.#boxes.forEach((box, index) => {
      const range = bucketsOf(box);
      if (!(countOf(range) <= MOST_BUCKETS)) return void this.#large.push(index);
      for (const key of keysOf(range)) if (!this.#buckets.get(key)?.push(index)) this.#buckets.set(key, [index]);
    });
  }

  /** Visits, from the back to the front, each stamp whose box meets an area. */
  within(area: Box, visit: (stamp: Stamp) => void): void {
    const indices = this.#candidates(bucketsOf(area));
    for (let at = 0; at < indices.length; at++) {
      if (intersects(this.#boxes[indices[at]], area)) visit(this.#stamps[indices[at]]);
    }
  }

  #candidates(range: Box): ArrayLike<number> {
    const known = this.#recent.find(({ range: { left, top, right, bottom } }) =>
      left === range.left && top === range.top && right === range.right && bottom === range.bottom);
    if (known) return known.indices;
    const found = countOf(range) <= this.#buckets.size
      ? new Set([...this.#large, ...keysOf(range).flatMap((key) => this.#buckets.get(key) ?? [])])
      : this.#stamps.keys();
    const indices = Uint32Array.from(found).sort();
    if (this.#recent.unshift({ range, indices }) > 8) this.#recent.pop();
    return indices;
  }
}

function bucketsOf({ left, top, right, bottom }: Box): Box {
  const bucket = (pixel: number): number => Math.floor(pixel / BUCKET);
  return { left: bucket(left), top: bucket(top), right: bucket(right), bottom: bucket(bottom) };
}

function countOf({ left, top, right, bottom }: Box): number {
  return (right - left + 1) * (bottom - top + 1);
}

function keysOf({ left, top, right, bottom }: Box): number[] {
  const keys = [];
  for (let down = 0; down <= bottom - top; down++) {
    for (let across = 0; across <= right - left; across++) keys.push((top + down) * 2 ** 20 + left + across);
  }
  return keys;
}
