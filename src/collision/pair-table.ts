import type { Contact } from './physics.ts';

/** Two owners that touch. It is also the contact that began them. */
export interface Pair extends Contact {
  /** When in its step it began. */
  time: number;
  /** The last report for which it was seen to touch, or `ENDED`, and the two bodies that did. */
  seen: number;
  body: number;
  other: number;
  /** Like `second`, but a wall's own slot, since each wall makes a pair of its own. */
  secondOwner: number;
  announced: boolean;
}

/**
 * The pairs of each owner, oldest first. Most owners touch one thing at a time, and for a step or two, so that one pair
 * lies in a flat array. Only further ones need a map.
 */
export class PairTable {
  count = 0;
  #oldest: (Pair | undefined)[] = [];
  readonly #further = new Map<number, Map<number, Pair>>();

  clear(): void {
    this.count = 0;
    this.#oldest = [];
    this.#further.clear();
  }

  between(owner: number, other: number): Pair | undefined {
    const pair = this.#oldestOf(owner);
    if (pair && pair.first + pair.secondOwner === owner + other) return pair;
    return this.#further.get(owner)?.get(other);
  }

  of(owner: number): Pair[] {
    const pair = this.#oldestOf(owner);
    const pairs = pair ? [pair] : [];
    const further = this.#further.get(owner);
    return further ? [...pairs, ...further.values()] : pairs;
  }

  add(pair: Pair): void {
    this.count++;
    this.#attach(pair.first, pair.secondOwner, pair);
    this.#attach(pair.secondOwner, pair.first, pair);
  }

  remove(pair: Pair): void {
    this.count--;
    this.#detach(pair.first, pair.secondOwner, pair);
    this.#detach(pair.secondOwner, pair.first, pair);
  }

  #oldestOf(owner: number): Pair | undefined {
    // Filled up to the owner, since an array with holes is slow.
    while (this.#oldest.length <= owner) this.#oldest.push(undefined);
    return this.#oldest[owner];
  }

  #attach(owner: number, other: number, pair: Pair): void {
    const further = this.#further.get(owner);
    if (further || this.#oldestOf(owner)) this.#further.set(owner, (further ?? new Map()).set(other, pair));
    else this.#oldest[owner] = pair;
  }

  #detach(owner: number, other: number, pair: Pair): void {
    if (this.#oldestOf(owner) === pair) {
      this.#oldest[owner] = undefined;
      return;
    }
    const further = this.#further.get(owner)!;
    if (further.size > 1) further.delete(other);
    else this.#further.delete(owner);
  }
}
