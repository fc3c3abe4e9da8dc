import { type Cast, GROUND } from './cast.ts';
import type { Contacts } from './contacts.ts';
import {
  BENT, CRATE, DYNAMIC, INERT, JUMP_THROUGH, LOCK_X, LOCK_Y, MOVED, PUSHING, SOLID, SOLID_KINDS,
} from './flags.ts';
import { NONE } from './grid.ts';
import { Move } from './move.ts';
import { Response } from './response.ts';
import { NEAR, SHORT, SKIN, type Space } from './space.ts';

/** The most surfaces that one move meets. A body that would meet more waits out the step at the last. */
const MAX_LEGS = 16;
/** The longest row of bodies that moves as one within a step. */
export const MAX_DEPTH = 128;
/** How often one body gives way in a step. It keeps the work in a heap of bodies linear. */
const MAX_PUSHES = 4;

/** What the mover needs of the solver, to let a body that has not yet moved in this step go first. */
export interface Turns {
  isWaiting(body: number): boolean;
  /** Whether it is about to move along a normal. */
  isHeading(body: number, normalX: number, normalY: number): boolean;
  take(body: number, depth: number, pusher?: Move): void;
}

/**
 * Moves one body at a time as far as solids let it, so no body is ever inside another and nothing tunnels.
 *
 * Fixed solids move first, then solid dynamic bodies, then the other dynamic ones. A body sees the solids that came
 * before its own sort travel through the step, and those of its own sort, its peers, stand where they are.
 */
export class Mover {
  readonly response: Response;
  /** Where `travel` puts its answer. */
  travelX = 0;
  travelY = 0;
  readonly #space: Space;
  readonly #cast: Cast;
  readonly #contacts: Contacts;
  readonly #turns: Turns;
  readonly #moves: Move[] = [];

  constructor(space: Space, cast: Cast, contacts: Contacts, turns: Turns) {
    this.response = new Response(space);
    this.#space = space;
    this.#cast = cast;
    this.#contacts = contacts;
    this.#turns = turns;
  }

  /** Sets out a move. It is valid until the next one of the same depth. */
  plan(body: number, x: number, y: number, span: number, depth: number): Move {
    while (this.#moves.length <= depth) this.#moves.push(new Move());
    const move = this.#moves[depth];
    move.body = body;
    move.depth = depth;
    move.x = x;
    move.y = y;
    move.span = span;
    move.isHemmed = false;
    move.isDriven = !span;
    move.leg = move.later = move.carryX = move.carryY = move.lastNormalX = move.lastNormalY = move.lastAdvance = 0;
    return move;
  }

  /** `hasHit` is the answer of `findHit`, for a caller that has asked already. */
  run(move: Move, hasHit = this.findHit(move)): void {
    const { body } = move;
    const space = this.#space;
    for (; move.leg < MAX_LEGS; move.leg++) {
      if (!(move.leg ? this.findHit(move) : hasHit)) {
        this.#advance(move, 1);
        break;
      }
      const { other, normalX, normalY } = move;
      const isPeer = this.isPeer(body, other) && move.depth < MAX_DEPTH;
      if (isPeer && this.#turns.isWaiting(other) && !this.#turns.isHeading(other, normalX, normalY)) {
        // It may be about to leave: a row that moves together must not collide with itself.
        space.file(body);
        this.#turns.take(other, move.depth + 1);
        continue;
      }
      this.#arrive(move);
      if (isPeer) this.#push(move);
      else this.response.deflect(move);
    }
    space.file(body);
  }

  isPeer(body: number, other: number): boolean {
    const { flags } = this.#space;
    return (flags[body] & flags[other] & CRATE) === CRATE;
  }

  /** Finds how far a solid travels in this step, as a body sees it: for one that turns, at that body's place. */
  travel(other: number, body: number): void {
    const { motion, startX, startY, earlierPoses, poses, extent, flags } = this.#space;
    this.travelX = motion.x[other] - startX[other];
    this.travelY = motion.y[other] - startY[other];
    const earlier = earlierPoses.size ? earlierPoses.get(other) : undefined;
    if (earlier) {
      const { cosine, sine, offsetX, offsetY } = poses.get(other)!;
      const x = motion.x[body] + (extent[body * 4] + extent[body * 4 + 2]) / 2 - motion.x[other];
      const y = motion.y[body] + (extent[body * 4 + 1] + extent[body * 4 + 3]) / 2 - motion.y[other];
      const scale = cosine * cosine + sine * sine;
      const ownX = ((x - offsetX) * cosine + (y - offsetY) * sine) / scale;
      const ownY = ((y - offsetY) * cosine - (x - offsetX) * sine) / scale;
      this.travelX += x - (earlier.offsetX + ownX * earlier.cosine - ownY * earlier.sine);
      this.travelY += y - (earlier.offsetY + ownX * earlier.sine + ownY * earlier.cosine);
    }
    if (flags[body] & LOCK_X) this.travelX = 0;
    if (flags[body] & LOCK_Y) this.travelY = 0;
  }

  /** Tests a move against one solid, and leaves the answer in the cast. */
  meets(move: Move, other: number): boolean {
    const { body, span, later } = move;
    const cast = this.#cast;
    if (this.isPeer(body, other)) this.travelX = this.travelY = 0;
    else this.travel(other, body);
    const { travelX, travelY } = this;
    if (later) cast.shift(travelX * later, travelY * later);
    const meets = cast.meets(other, move.x, move.y, travelX * span, travelY * span);
    if (later) cast.shift(-travelX * later, -travelY * later);
    return meets && cast.isStopped(other);
  }

  /** Aims the cast, and finds the solids near a move, unless the grid's last search has. */
  search(move: Move, isSearched = false): number {
    const { body } = move;
    const { motion, flags, grid } = this.#space;
    const cast = this.#cast;
    cast.aim(body, motion.x[body], motion.y[body]);
    move.upX = cast.upX;
    move.upY = cast.upY;
    move.weight = cast.weight;
    return isSearched ? grid.foundCount : cast.search(flags[body] & INERT ? 0 : SOLID_KINDS, move.x, move.y);
  }

  /** Finds the first solid in the way, and leaves that hit in the cast and in the move. */
  findHit(move: Move, isSearched = false): boolean {
    const { body } = move;
    const cast = this.#cast;
    const space = this.#space;
    const { flags } = space;
    const count = this.search(move, isSearched);
    let earliest = Infinity;
    let tested = NONE;
    move.other = move.inside = NONE;
    // A body that is already inside a solid may leave it, but go no deeper.
    cast.onlyClosing = true;
    for (let index = 0; index < count; index++) {
      tested = space.grid.found[index];
      if (!(flags[tested] & SOLID)) continue;
      const meets = this.meets(move, tested);
      if (!(meets || cast.exit) || !space.mayMeet(body, tested)) continue;
      const hasPriority = move.inside === NONE || !(flags[tested] & DYNAMIC);
      if (cast.exit && hasPriority && !(flags[tested] & JUMP_THROUGH)) move.inside = tested;
      // Peers that are inside each other would otherwise hold each other there.
      if (!meets || cast.order >= earliest || (cast.gap < -NEAR && !move.span && this.isPeer(body, tested))) continue;
      earliest = cast.order;
      move.other = tested;
    }
    if (move.other === NONE) return false;
    if (move.other !== tested) this.meets(move, move.other);
    move.normalX = cast.normalX;
    move.normalY = cast.normalY;
    move.travelX = this.travelX;
    move.travelY = this.travelY;
    return true;
  }

  /** Keeps a walker on ground that falls away under it by no more than a slope could. */
  followGround(body: number, reach: number, depth: number): void {
    const { upX, upY } = this.#moves[depth];
    const move = this.plan(body, -upX * (reach + NEAR), -upY * (reach + NEAR), 0, depth);
    this.#space.ground[body] = NONE;
    if (!this.findHit(move) || move.upward <= GROUND) return;
    this.#arrive(move);
    if (this.isPeer(body, move.other)) this.response.exchange(move);
    else this.response.deflect(move);
    this.#space.file(body);
  }

  /** Goes up to the hit that `findHit` found. */
  #arrive(move: Move): void {
    const { body, other, normalX, normalY } = move;
    const { motion, flags } = this.#space;
    const { time, gap } = this.#cast;
    this.#contacts.note(body, other, move.x, move.y, move.span);
    if (Math.abs(move.x * time) + Math.abs(move.y * time) > SHORT && this.#space.isWatched(body)) flags[body] |= BENT;
    this.#advance(move, time);
    // Sinking into the skin is undone, or it would add up. Rounding makes a body on a floor at 160 stand at just that.
    const skin = flags[other] & JUMP_THROUGH ? NEAR : 2 * SKIN;
    const sunk = gap < 0 && gap > -skin && !this.isPeer(body, other) ? -gap : 0;
    motion.x[body] += normalX * sunk;
    motion.y[body] += normalY * sunk;
    if (!normalY) motion.x[body] = Math.round(motion.x[body] * 1e8) / 1e8 + 0;
    if (!normalX) motion.y[body] = Math.round(motion.y[body] * 1e8) / 1e8 + 0;
  }

  #advance(move: Move, share: number): void {
    const { body } = move;
    const { motion, flags } = this.#space;
    const x = move.x * share;
    const y = move.y * share;
    motion.x[body] += x;
    motion.y[body] += y;
    if (Math.abs(x) + Math.abs(y) > 2 * NEAR) move.lastNormalX = move.lastNormalY = move.lastAdvance = 0;
    if (flags[body] & BENT && (x || y)) this.#contacts.cross(body, x, y, move.span + move.later, share);
    move.x -= x;
    move.y -= y;
    move.span *= 1 - share;
    move.lastAdvance *= 1 - share;
  }

  /** Trades momentum with a peer, then has it make room for what is left of the move. */
  #push(move: Move): void {
    const { body, other, normalX, normalY } = move;
    const space = this.#space;
    const { motion, flags } = space;
    if (!this.response.exchange(move)) return this.response.slide(move);
    const needed = -(move.x * normalX + move.y * normalY);
    if (needed < 1e-9) return;
    const before = motion.x[other] * normalX + motion.y[other] * normalY;
    if (!(flags[other] & PUSHING) && space.pushes[other] < MAX_PUSHES) {
      space.file(body);
      flags[body] |= PUSHING;
      if (this.#turns.isWaiting(other)) this.#turns.take(other, move.depth + 1, move);
      else this.shove(other, -normalX * needed, -normalY * needed, move.depth + 1);
      flags[body] &= ~PUSHING;
    }
    const room = before - motion.x[other] * normalX - motion.y[other] * normalY;
    if (room > SKIN || room > needed - 1e-9) return;
    // It is held by something behind it, which it has learnt by now.
    this.response.exchange(move);
    this.response.slide(move);
  }

  /** Moves a body out of its turn. */
  shove(body: number, x: number, y: number, depth: number): void {
    const space = this.#space;
    const { flags, motion } = space;
    space.pushes[body]++;
    space.wake(body);
    this.run(this.plan(body, flags[body] & LOCK_X ? 0 : x, flags[body] & LOCK_Y ? 0 : y, 0, depth));
    motion.markMoved(body);
    flags[body] |= MOVED;
    if (space.isWatched(body)) space.list(body);
    space.wakeAround(body, Math.abs(x) + Math.abs(y));
  }
}
