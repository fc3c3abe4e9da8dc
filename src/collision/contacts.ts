import type { Cast } from './cast.ts';
import {
  BENT, DYNAMIC, heardKinds, JUMP_THROUGH, LATE, LISTED, LOUD, MEETING_KINDS, MOVED, PRESENT, SOLID, WALL,
} from './flags.ts';
import { type Contact, type ContactListener, WALLS } from './physics.ts';
import type { Space } from './space.ts';

/** The most pairs that touch at once, and that begin in one step. */
const MAX_PAIRS = 250_000;
const MAX_NEW_PAIRS = 50_000;

/** Two owners that touch. It is also the contact that began them. */
class Pair implements Contact {
  first = 0;
  second = 0;
  normalX = 0.5;
  normalY = 0.5;
  depth = 0.5;
  pointX = 0.5;
  pointY = 0.5;
  /** When in its step it began. */
  time = 0.5;
  /** The last report for which it was seen to touch, and the two bodies that did. */
  seen = 0;
  body = 0;
  other = 0;
  /** Like `second`, but a wall's own slot, since each wall makes a pair of its own. */
  secondOwner = 0;
  announced = false;
  /** Its place in each owner's list, or -1 once it has ended. */
  firstIndex = 0;
  secondIndex = 0;
}

/** Keeps the pairs that touch, and tells when they begin and end. A pair at rest is never visited. */
export class Contacts {
  /** Set when a pair was dropped for being one too many, or for lack of time. */
  overflowed = false;
  readonly #space: Space;
  readonly #cast: Cast;
  readonly #pairsOf: (Pair[] | undefined)[] = [];
  #count = 0;
  #report = 1;
  #begun: Pair[] = [];
  /** The pairs seen since the last report, and in that one. Either may have been a passing touch. */
  #seen: Pair[] = [];
  #seenBefore: Pair[] = [];
  #ended: Pair[] = [];

  constructor(space: Space, cast: Cast) {
    this.#space = space;
    this.#cast = cast;
  }

  clear(): void {
    for (const pair of this.#begun) pair.firstIndex = -1;
    this.#pairsOf.length = this.#count = this.#begun.length = this.#seen.length = 0;
    this.#seenBefore.length = this.#ended.length = 0;
  }

  /** Records the cast's last hit, made on a move that took a share of the last `span` of the step. */
  note(body: number, other: number, moveX: number, moveY: number, span: number, share = 1): void {
    const { flags, owner } = this.#space;
    if (!((flags[body] | flags[other]) & LOUD)) return;
    // A sweep takes no time, but what it meets still has an order.
    const time = 1 - (span || 1e-6) * (1 - this.#cast.time * share);
    const pair = this.#find(owner[body], owner[other]) ?? this.#begin(body, other, moveX, moveY, time);
    if (!pair) return;
    if (pair.seen !== this.#report) this.#seen.push(pair);
    pair.seen = this.#report;
    pair.body = body;
    pair.other = other;
  }

  /**
   * Notes all that a body crossed on a straight way to where it is: a share of the last `span` of the step,
   * or, with no share, the whole step, when it also notes what the body has come to rest against.
   */
  cross(body: number, moveX: number, moveY: number, span = 1, share?: number): void {
    const cast = this.#cast;
    const isWholeStep = share === undefined;
    const { flags, motion, grid, startX, startY } = this.#space;
    cast.aim(body, motion.x[body] - moveX, motion.y[body] - moveY);
    for (let index = 0, count = cast.search(heardKinds(flags[body]), moveX, moveY); index < count; index++) {
      const other = grid.found[index];
      if (!this.#isHeard(body, other)) continue;
      const travels = isWholeStep && !(flags[other] & BENT);
      const travelX = travels ? motion.x[other] - startX[other] : 0;
      const travelY = travels ? motion.y[other] - startY[other] : 0;
      // The solver has noted the hits of a pair that blocks, and the straight line between its ends may cut a corner.
      const swept = !this.#blocks(body, other) && cast.meets(other, moveX, moveY, travelX, travelY);
      // An overlap at the start belongs to the last step, or to nobody if they have only parted since.
      if (swept && (cast.order >= 0 || cast.exit > 1)) this.note(body, other, moveX, moveY, span, share);
      else if (isWholeStep && this.#touchesNow(body, other)) this.note(body, other, 0, 0, 0);
      cast.aim(body, motion.x[body] - moveX, motion.y[body] - moveY);
    }
  }

  /** Ends the pairs of a body that is leaving, unless another body of its owner takes them over. */
  release(body: number): void {
    const space = this.#space;
    for (const pair of [...(this.#pairsOf[space.owner[body]] ?? [])]) {
      if (pair.body !== body && pair.other !== body) continue;
      if (space.owner[body] === body) {
        this.#end(pair);
      } else {
        pair.seen = 0;
        this.#seenBefore.push(pair);
        space.list(pair.body === body ? pair.other : pair.body);
      }
    }
  }

  /** Finds the pairs that have begun and ended since the last time. */
  update(): void {
    const space = this.#space;
    const { listed, flags, motion, startX, startY } = space;
    for (const body of listed) {
      if (!(flags[body] & PRESENT) || flags[body] & WALL) continue;
      const bent = flags[body] & BENT;
      this.cross(body, bent ? 0 : motion.x[body] - startX[body], bent ? 0 : motion.y[body] - startY[body]);
    }
    this.#endParted(this.#seenBefore);
    for (const body of listed) this.#endParted(this.#pairsOf[space.owner[body]]);
    for (const body of listed) {
      flags[body] &= ~(LISTED | BENT);
      if (!(flags[body] & (DYNAMIC | LATE))) space.restart(body);
    }
    listed.length = 0;
    this.#seenBefore = this.#seen;
    this.#seen = [];
    this.#report++;
  }

  touching(body: number): number[] {
    const { flags, motion, grid, owner } = this.#space;
    const found = new Set<number>();
    for (const pair of this.#pairsOf[body] ?? []) {
      if (pair.announced) found.add(pair.first === body ? pair.second : pair.first);
    }
    // No pair is kept between silent bodies, so they are looked up.
    if ((flags[body] & (PRESENT | LOUD)) === PRESENT) {
      this.#cast.aim(body, motion.x[body], motion.y[body]);
      this.#cast.search(MEETING_KINDS, 0, 0);
      for (const other of grid.found.slice(0, grid.foundCount)) {
        if (flags[other] & LOUD || !this.#isPair(body, other) || !this.#cast.touches(other)) continue;
        found.add(flags[other] & WALL ? WALLS : owner[other]);
      }
    }
    return [...found];
  }

  announce(listener: ContactListener): void {
    const begun = this.#begun;
    this.#begun = [];
    this.#announceEnds(listener);
    // In order of time, so that a bullet that destroys itself hits the nearest of those it crossed.
    for (const pair of begun.sort((first, second) => first.time - second.time)) {
      const { flags } = this.#space;
      if (pair.firstIndex < 0) continue;
      pair.announced = (flags[pair.body] & flags[pair.other] & PRESENT) !== 0;
      if (pair.announced) listener.began(pair);
      else this.#end(pair);
    }
  }

  #announceEnds(listener: ContactListener): void {
    const ended = this.#ended;
    this.#ended = [];
    for (const pair of ended) listener.ended(pair);
  }

  #isPair(body: number, other: number): boolean {
    const { flags } = this.#space;
    return ((flags[body] | flags[other]) & MOVED) !== 0 && this.#space.mayMeet(body, other);
  }

  #isHeard(body: number, other: number): boolean {
    const { flags } = this.#space;
    return ((flags[body] | flags[other]) & LOUD) !== 0 && this.#isPair(body, other);
  }

  #blocks(body: number, other: number): boolean {
    const { flags } = this.#space;
    if ((flags[body] | flags[other]) & JUMP_THROUGH) return false;
    return !!((flags[body] & DYNAMIC && flags[other] & SOLID) || (flags[body] & SOLID && flags[other] & DYNAMIC));
  }

  #touchesNow(body: number, other: number): boolean {
    const { x, y } = this.#space.motion;
    this.#cast.aim(body, x[body], y[body]);
    return this.#cast.touches(other);
  }

  #endParted(pairs: Pair[] = []): void {
    const { flags } = this.#space;
    for (let index = pairs.length - 1; index >= 0; index--) {
      const pair = pairs[index];
      const { body, other } = pair;
      if (pair.seen === this.#report || pair.firstIndex < 0) continue;
      const mayLast = flags[body] & flags[other] & PRESENT && this.#isHeard(body, other);
      if (!mayLast || !this.#touchesNow(body, other)) this.#end(pair);
    }
  }

  #find(first: number, second: number): Pair | undefined {
    const ofFirst = this.#pairsOf[first];
    const ofSecond = this.#pairsOf[second];
    if (!ofFirst || !ofSecond) return undefined;
    const pairs = ofFirst.length < ofSecond.length ? ofFirst : ofSecond;
    this.#space.grid.work += pairs.length;
    for (const pair of pairs) if (pair.first + pair.secondOwner === first + second) return pair;
    return undefined;
  }

  #begin(body: number, other: number, moveX: number, moveY: number, time: number): Pair | undefined {
    const { flags, owner } = this.#space;
    if (this.#count >= MAX_PAIRS || this.#begun.length >= MAX_NEW_PAIRS) {
      this.overflowed = true;
      return undefined;
    }
    const pair = new Pair();
    pair.first = owner[body];
    pair.secondOwner = owner[other];
    pair.second = flags[other] & WALL ? WALLS : owner[other];
    pair.time = time;
    pair.firstIndex = this.#attach(pair, pair.first);
    pair.secondIndex = this.#attach(pair, pair.secondOwner);
    this.#cast.describe(pair, other, moveX, moveY);
    this.#begun.push(pair);
    this.#count++;
    return pair;
  }

  #end(pair: Pair): void {
    this.#detach(pair.first, pair.firstIndex);
    this.#detach(pair.secondOwner, pair.secondIndex);
    pair.firstIndex = -1;
    this.#count--;
    if (pair.announced) this.#ended.push(pair);
  }

  #attach(pair: Pair, owner: number): number {
    const all = this.#pairsOf;
    while (all.length <= owner) all.push(undefined);
    if (all[owner]) return all[owner].push(pair) - 1;
    all[owner] = [pair];
    return 0;
  }

  /** The last pair of the list takes the place, so a floor under thousands of bodies lets one go at once. */
  #detach(owner: number, index: number): void {
    const pairs = this.#pairsOf[owner]!;
    const last = pairs.pop()!;
    if (!pairs.length) this.#pairsOf[owner] = undefined;
    if (index === pairs.length) return;
    pairs[index] = last;
    if (last.first === owner) last.firstIndex = index;
    else last.secondIndex = index;
  }
}
