import { grown } from './motion.ts';

/** A set of slots that a hot loop can read as a flat array. Removing one moves the last into its place. */
export class SlotSet {
  readonly slots: number[] = [];
  /** For each slot, one more than its index, or 0. */
  #places = new Int32Array(0);

  toggle(slot: number, present: boolean): void {
    const place = this.#places[slot];
    if (present === Boolean(place)) return;
    if (present) {
      if (slot >= this.#places.length) this.#places = grown(this.#places, slot * 2 + 64);
      this.#places[slot] = this.slots.push(slot);
      return;
    }
    const last = this.slots.pop()!;
    if (last !== slot) this.slots[place - 1] = last;
    this.#places[last] = place;
    this.#places[slot] = 0;
  }
}
