import type { Cast } from './cast.ts';
import {
  BENT, DYNAMIC, heardKinds, JUMP_THROUGH, LATE, LISTED, LOUD, MEETING_KINDS, MOVED, PRESENT, SOLID, WALL,
} from './flags.ts';
import { type Pair, PairTable } from './pair-table.ts';
import { type ContactListener, WALLS } from './physics.ts';
import type { Space } from './space.ts';

/** The most pairs that touch at once, and that begin in one step. */
const MAX_PAIRS = 250_000;
const MAX_NEW_PAIRS = 50_000;

const ENDED = -1;

/** Keeps the pairs that touch, and tells when they begin and end. A pair at rest is never visited. */
export class Contacts {
  /** Set when a pair was dropped for being one too many, or for lack of time. */
  overflowed = false;
  readonly #space: Space;
  readonly #cast: Cast;
  readonly pairs = new PairTable();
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
    for (const pair of this.#begun) pair.seen = ENDED;
    this.pairs.clear();
    this.#begun.length = this.#seen.length = 0;
    this.#seenBefore.length = this.#ended.length = 0;
  }

  /** Records the cast's last hit, made on a move that took a share of the last `span` of the step. */
  note(body: number, other: number, moveX: number, moveY: number, span: number, share = 1): void {
    const { flags, owner } = this.#space;
    if (!((flags[body] | flags[other]) & LOUD)) return;
    // A sweep takes no time, but what it meets still has an order.
    const time = 1 - (span || 1e-6) * (1 - this.#cast.time * share);
    const pair = this.pairs.between(owner[body], owner[other]) ?? this.#begin(body, other, moveX, moveY, time);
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
    for (const pair of this.pairs.of(space.owner[body])) {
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
      if (!(flags[body] & PRESENT) || !space.isWatched(body)) continue;
      const bent = flags[body] & BENT;
      this.cross(body, bent ? 0 : motion.x[body] - startX[body], bent ? 0 : motion.y[body] - startY[body]);
    }
    this.#endParted(this.#seenBefore);
    for (const body of listed) this.#endParted(this.pairs.of(space.owner[body]));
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
    for (const pair of this.pairs.of(body)) {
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
    const begun = this.#begun.splice(0);
    listener.expect?.(begun);
    listener.expect?.(this.#ended);
    for (const pair of this.#ended.splice(0)) listener.ended(pair);
    // In order of time, so that a bullet that destroys itself hits the nearest of those it crossed.
    for (const pair of begun.sort((first, second) => first.time - second.time)) {
      const { flags } = this.#space;
      if (pair.seen === ENDED) continue;
      pair.announced = (flags[pair.body] & flags[pair.other] & PRESENT) !== 0;
      if (pair.announced) listener.began(pair);
      else this.#end(pair);
    }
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

  #endParted(pairs: Pair[]): void {
    const { flags } = this.#space;
    for (const pair of pairs) {
      const { body, other } = pair;
      if (pair.seen === this.#report || pair.seen === ENDED) continue;
      const mayLast = flags[body] & flags[other] & PRESENT && this.#isHeard(body, other);
      if (!mayLast || !this.#touchesNow(body, other)) this.#end(pair);
    }
  }

  #begin(body: number, other: number, moveX: number, moveY: number, time: number): Pair | undefined {
    const { flags, owner } = this.#space;
    if (this.pairs.count >= MAX_PAIRS || this.#begun.length >= MAX_NEW_PAIRS) {
      this.overflowed = true;
      return undefined;
    }
    const first = owner[body];
    const secondOwner = owner[other];
    const second = flags[other] & WALL ? WALLS : secondOwner;
    const { normalX, normalY, depth, pointX, pointY } = this.#cast.describe(other, moveX, moveY);
    const pair: Pair = {
      first, second, normalX, normalY, depth, pointX, pointY, time, seen: 0, body, other, secondOwner, announced: false,
    };
    this.pairs.add(pair);
    this.#begun.push(pair);
    return pair;
  }

  #end(pair: Pair): void {
    this.pairs.remove(pair);
    pair.seen = ENDED;
    if (pair.announced) this.#ended.push(pair);
  }
}
